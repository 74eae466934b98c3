// What the benchmark borrows from the tests, which have no types. from-tests.d.ts gives them some.
export { built, RELEASES } from "../test/compat/releases.ts";
export { ames } from "../test/formats/ames/build.ts";
export { cdf, compressed } from "../test/formats/cdf/build.ts";
export { cef, numeric, TIME } from "../test/formats/cef/build.ts";
export { dataset as df, object as dfObject } from "../test/formats/df/build.ts";
export {
  binaryTable,
  fits,
  image,
  imageExtension,
  numbers,
  primary,
  SUMS,
  summed,
} from "../test/formats/fits/build.ts";
export { tiledImage } from "../test/formats/fits/tiles.ts";
export { icartt } from "../test/formats/icartt/build.ts";
export { icebridge } from "../test/formats/icebridge/build.ts";
export { dataset as idfits } from "../test/formats/idfits/build.ts";
export { cdf2, classicLayout, netcdf4 } from "../test/formats/netcdf/build.ts";
export { GRID } from "../test/formats/netcdf/samples.ts";
export { sketch } from "../test/formats/netcdf/sketch.ts";
export { lvo } from "../test/formats/sfdu/build.ts";
export { image as xas } from "../test/formats/xas/build.ts";
export { monthly } from "../test/support/delivery.ts";
export { startFakeAws } from "../test/support/fake-aws.ts";
export { seeded } from "../test/support/random.ts";
export { BAD, GOOD } from "../test/support/samples.ts";
export { awsEnvironment, until } from "../test/support/servers.ts";
export { sparse } from "../test/support/sparse.ts";

export const largeFileOf = async (format) => (await import(`../test/formats/${format}/build.ts`)).large;
