import fc from "fast-check";
import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { fits, image, imageExtension, primary, table } from "./build.ts";
import { sky } from "./conventions/build.ts";

const summaryOf = async (file) => (await judge(file)).metadata.summary;
const extentOf = async (file) => (await summaryOf(file)).extent;
const near = (...values) => values.map((value) => expect.closeTo(value, 5));
const EQUATOR = { CRVAL1: 0, CRVAL2: 0 };
const CHIP = {
  NAXIS1: 10,
  NAXIS2: 10,
  CTYPE1: "RA---TAN",
  CTYPE2: "DEC--TAN",
  CRVAL1: 30,
  CRVAL2: 0,
  CDELT1: -0.001,
  CDELT2: 0.001,
  CRPIX2: 5.5,
};
const PARAMETERS = { ZPN: { PV2_1: 1, PV2_3: 40 }, AZP: { PV2_1: 2, PV2_2: 30 }, SZP: { PV2_1: 2, PV2_3: 60 } };
const parametersOf = (code) => PARAMETERS[code] ?? (/^(CO.|BON)$/.test(code) ? { PV2_1: 45 } : {});

test.each(
  "AZP SZP TAN STG SIN ARC ZPN ZEA AIR CYP CEA CAR MER SFL PAR MOL AIT COP COE COD COO BON PCO TSC CSC QSC HPX XPH NCP GLS TPV TNX".split(
    " ",
  ),
)("in %s the reference pixel lies at CRVAL", async (code) => {
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 359 }),
    fc.integer({ min: 20, max: 80 }),
    async (CRVAL1, CRVAL2) => {
      const extent = await extentOf(sky({ CRVAL1, CRVAL2, ...parametersOf(code) }, code));
      expect(extent).toMatchObject({ center: near(CRVAL1, CRVAL2), corners: { length: 4 }, projection: code });
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 3 });
});

// astropy 8.0 gives these for the pixel (0.5, 0.5).
test.each([
  ["AZP", 41.9194, 30.4349],
  ["SZP", 41.505, 30.0104],
  ["ZPN", 36.8054, 34.1569],
  ["AIR", 41.4254, 29.4178],
  ["CYP", 41.3199, 29.3908],
  ["PAR", 41.5229, 29.7919],
  ["MOL", 42.813, 30.1789],
  ["COP", 41.3241, 29.4868],
  ["COE", 41.3283, 29.3075],
  ["COD", 41.327, 29.3637],
  ["COO", 41.3256, 29.4234],
  ["BON", 41.4538, 28.902],
  ["PCO", 41.5082, 29.4968],
  ["TSC", 43.7392, 26.7961],
  ["CSC", 40.6292, 30.2813],
  ["QSC", 39.6811, 31.284],
  ["HPX", 41.537, 30.8338],
  ["XPH", 41.865, 28.9326],
  ["NCP", 41.2401, 26.4393],
  ["GLS", 41.547, 30.0],
])("the first corner in %s is at %f, %f", async (code, longitude, latitude) => {
  const extent = await extentOf(sky({ CDELT1: -2, CDELT2: 2, ...parametersOf(code) }, code));
  expect(extent.corners[0]).toEqual([longitude, latitude].map((value) => expect.closeTo(value, 3)));
});

test("SIP and TPV are applied, and other distortions make the extent approximate", async () => {
  const matrix = { CDELT1: undefined, CDELT2: undefined, CD1_1: -0.1, CD2_2: 0.1 };
  const [wider] = (await extentOf(sky({ ...matrix, CRPIX1: 6 }))).corners;
  const sip = await extentOf(sky({ ...matrix, A_ORDER: 2, B_ORDER: 2, A_2_0: -0.02 }, "TAN-SIP"));
  const tpv = await extentOf(sky({ ...matrix, PV1_4: 0.2 }, "TPV"));
  for (const extent of [sip, tpv]) {
    expect(extent).toMatchObject({ corners: { 0: near(...wider) }, distortion: "applied" });
    expect(extent.approximate).toBeUndefined();
  }
  expect(await extentOf(sky({ CPDIS1: "Lookup" }))).toMatchObject({ distortion: "ignored", approximate: true });
});

test("a footprint crosses longitude 0", async () => {
  const { corners, source } = await extentOf(sky(EQUATOR, "CAR"));
  expect(corners).toEqual([near(0.5, -0.5), near(359.5, -0.5), near(359.5, 0.5), near(0.5, 0.5)]);
  expect(source.split(", ")).toEqual(expect.arrayContaining(["CTYPE1", "CRVAL2", "CRPIX1", "CDELT2"]));
});

test("a map of the whole sky says so, and has no corners", async () => {
  const allSky = { allSky: true, corners: [] };
  const map = (keywords, code) => extentOf(sky({ ...EQUATOR, NAXIS1: 10, CDELT1: -36, CDELT2: 18, ...keywords }, code));
  for (const code of ["AIT", "MOL", "CAR", "HPX"]) expect(await map({}, code), code).toMatchObject(allSky);
  expect(await map({ CRPIX1: 0.5 }, "CAR")).toMatchObject(allSky);
  expect((await map({ CDELT2: 9 }, "CAR")).allSky).toBeUndefined();
  expect((await map({ CDELT1: -18 }, "SIN")).allSky).toBeUndefined();
  const healpix = (NSIDE) => table({ T: "12E" }, { keywords: { PIXTYPE: "HEALPIX", COORDSYS: "GALACTIC", NSIDE } });
  expect(await extentOf(healpix(1))).toMatchObject({ ...allSky, system: "galactic", center: null });
  expect(await extentOf(healpix(2))).toBeNull();
});

test("there are four corners or none", async () => {
  const withoutPixels = { center: [30, 0], corners: [], approximate: true };
  expect(await extentOf(primary({ ...CHIP, NAXIS1: undefined, NAXIS2: undefined }))).toMatchObject(withoutPixels);
  expect((await extentOf(sky({ CRPIX1: 1, CRPIX2: 1, CDELT1: -6, CDELT2: 6 }, "SIN"))).corners).toEqual([]);
  expect((await extentOf(sky({ PC1_1: 1, CD1_1: -0.1, CD2_2: 0.1 }))).corners).toHaveLength(4);
  expect((await extentOf(sky({ PC1_1: 1, CD1_1: -0.2, CD2_2: 0.1 }))).corners).toEqual([]);
});

test("a mosaic takes in all its chips, but not their companions, nor a field far away", async () => {
  const mosaic = (...chips) => extentOf(fits(primary(), ...chips.map((own) => imageExtension({ ...CHIP, ...own }))));
  expect(await mosaic({ CRPIX1: 11.5 }, { CRPIX1: -0.5 }, { CRPIX1: 90, EXTNAME: "DQ" })).toMatchObject({
    center: near(30, 0),
    corners: [near(30.011, -0.005), near(29.989, -0.005), near(29.989, 0.005), near(30.011, 0.005)],
    parts: [{ hdu: 1, center: near(30.006, 0) }, { hdu: 2 }],
    approximate: true,
  });
  expect(await mosaic({ CRPIX1: 3 }, { CRPIX1: 3 })).toEqual(await mosaic({ CRPIX1: 3 }));
  expect(await mosaic({}, { CRVAL1: 200 })).toMatchObject({ center: null, corners: [], parts: { length: 2 } });
});

test("a pixel list has the footprint of the same image", async () => {
  const column = (n, TCTYP, TCRVL, TCDLT) =>
    Object.entries({ TCTYP, TCRVL, TCDLT, TCRPX: 5.5, TLMIN: 1, TLMAX: 10 }).map(([root, value]) => [root + n, value]);
  const keywords = Object.fromEntries([...column(1, "RA---TAN", 30, -0.1), ...column(2, "DEC--TAN", 40, 0.1)]);
  const { corners } = await extentOf(table({ X: "1I", Y: "1I" }, { keywords }));
  expect(corners).toEqual((await extentOf(sky())).corners.map((corner) => near(...corner)));
});

test.each([
  { CTYPE1: "Solar-X", CTYPE2: "Solar-Y", CUNIT1: "arcsec", CUNIT2: "arcsec" },
  { CTYPE1: "SOLAR_X", CTYPE2: "SOLAR_Y" },
  { CTYPE1: "arcsec", CTYPE2: "arcsec", OBJECT: "Sun" },
  { CTYPE1: "HPLN-TAN", CTYPE2: "HPLT-TAN" },
])("the axes %j are on the Sun, in arcseconds", async (types) => {
  const extent = await extentOf(sky({ ...types, CRVAL1: -360, CRVAL2: 720, CDELT1: 72, CDELT2: 72 }));
  expect(extent).toMatchObject({ system: "helioprojective", center: near(-0.1, 0.2), corners: { 0: near(-0.2, 0.1) } });
});

test.each([
  [{ RA: 210.5, DEC: -12.25 }, [210.5, -12.25]],
  [{ TARG_RA: -10, TARG_DEC: 1 }, [350, 1]],
  [{ OBJCTRA: "14 02 00", OBJCTDEC: "-00 30 00" }, [210.5, -0.5]],
  [{ RA: "14:02:00.0", DEC: "+12:15" }, [210.5, 12.25]],
  [
    ["RA      = 14.0 / [hours]", { DEC: 1 }],
    [210, 1],
  ],
  [{ RA_OBJ: 0, DEC_OBJ: 0, RA_PNT: 5, DEC_PNT: 6 }, [5, 6]],
  [{ TELESCOP: "HINODE", XCEN: -360, YCEN: 720 }, [-0.1, 0.2]],
  [{ XCEN: 512, YCEN: 512 }, undefined],
  [{ RA: 0, DEC: 0 }, undefined],
  [{ RA: 10, DEC: 95 }, undefined],
  [{ RA_PNT: 10, DEC_PNT: 5, RA: 100, DEC: 5 }, undefined],
])("the pointing %j is %j", async (keywords, center) => {
  expect((await extentOf(image(keywords)))?.center).toEqual(center && near(...center));
});

test.each([
  [{ TARGNAME: "NGC-104", EXTNAME: "SCI" }, "NGC-104"],
  [{ OBJECT: "Unknown", SRC_NAME: "B1937+21" }, "B1937+21"],
  [{ TITLE: "A survey" }, "A survey"],
  [{ EXTNAME: "SCI" }, null],
  [{ EXTNAME: "QUASAR_CATALOGUE" }, "QUASAR_CATALOGUE"],
])("the title of %j is %s", async (keywords, title) => {
  expect((await summaryOf(image(keywords))).title).toBe(title);
});
