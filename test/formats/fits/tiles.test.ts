import fc from "fast-check";
import { expect, test } from "vitest";
import { faultsOf, judge } from "../../support/judge.ts";
import { seeded } from "../../support/random.ts";
import { viewed } from "../../support/viewed.ts";
import { fits, numbers, primary } from "./build.ts";
import { gzip, hcompress, lineList, plio, rice, tiledImage, withHeap } from "./tiles.ts";

async function pixelsOf(file) {
  const { verdict, variables } = await viewed(file);
  expect(faultsOf(verdict)).toEqual([]);
  expect(variables.data.skips).toEqual([]);
  return variables.data.values.map((value) => value + 0);
}

const oneRow = (tile, ZNAXIS1, keywords, columns) => tiledImage([tile], { ZNAXIS1, ZNAXIS2: 1, ...keywords }, columns);
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 3, numRuns: 40 });
const skippedIn = async (file, options) =>
  (await judge(file, options)).verdict.skipped
    .filter(({ rules }) => rules.includes("fits.tile-data"))
    .map(({ reason }) => reason);

test.each([1, 2, 4])("Rice gives back values of %i bytes", async (width) => {
  const limit = 2 ** (8 * width - 1);
  const value = width === 1 ? fc.nat(255) : fc.integer({ min: -limit, max: limit - 1 });
  const run = fc.oneof(
    ...[value, fc.nat(9), fc.constant(7)].map((each) => fc.array(each, { minLength: 1, maxLength: 70, size: "max" })),
  );
  await holds(fc.array(run, { minLength: 1, maxLength: 4 }), fc.constantFrom(16, 32), async (runs, block) => {
    const values = runs.flat();
    const keywords = { ZBITPIX: 8 * width, ZNAME1: "BLOCKSIZE", ZVAL1: block, ZNAME2: "BYTEPIX", ZVAL2: width };
    expect(await pixelsOf(oneRow(rice(values, { width, block }), values.length, keywords))).toEqual(values);
  });
});

test("Rice is read as it was worked out by hand, and through long runs of zeros", async () => {
  // 5, then the code 2 for one low bit, and the differences 0, +1 and -2, which fold to 0, 2 and 3.
  const byHand = Buffer.from([5, 0b010_10_010, 0b011_00000]);
  expect(await pixelsOf(oneRow(byHand, 3, { ZBITPIX: 8, ZNAME1: "BYTEPIX", ZVAL1: 1 }))).toEqual([5, 6, 4]);
  for (const low of [0, 3]) expect(await pixelsOf(oneRow(rice([0, 900, -7], { low }), 3))).toEqual([0, 900, -7]);
});

test("HCOMPRESS gives back an image of any shape", async () => {
  const side = fc.integer({ min: 2, max: 19 });
  await holds(side, side, fc.nat(), async (ZNAXIS1, ZNAXIS2, seed) => {
    const random = seeded(seed);
    const image = Array.from({ length: ZNAXIS2 }, () =>
      Array.from({ length: ZNAXIS1 }, () => random(3) && random(600) - 300),
    );
    const keywords = { ZCMPTYPE: "HCOMPRESS_1", ZNAXIS1, ZNAXIS2, ZTILE2: ZNAXIS2 };
    expect(await pixelsOf(tiledImage([hcompress(image)], keywords))).toEqual(image.flat());
  });
});

test("PLIO has eight instructions", async () => {
  const list = lineList([0, 2], [4, 1], [1, 5], 1, [4, 2], [3, 4000], [5, 3], [2, 9], [6, 1], [7, 11]);
  const file = oneRow(list, 10, { ZCMPTYPE: "PLIO_1" }, { COMPRESSED_DATA: "1PI" });
  expect(await pixelsOf(file)).toEqual([0, 0, 1, 4101, 4101, 0, 0, 101, 111, 100]);
  expect(await pixelsOf(oneRow(plio([40_000]), 1, { ZCMPTYPE: "PLIO_1", BZERO: 32_768 }))).toEqual([40_000]);
});

test.each([
  ["GZIP_1", 16, gzip("I", [1, -2, 300])],
  ["GZIP_1", 16, gzip("J", [1, -2, 300])],
  ["GZIP_2", 64, gzip("K", [1, -2, 300], { isShuffled: true })],
  ["GZIP_2", -32, gzip("E", [1, -2, 300], { isShuffled: true })],
  ["NOCOMPRESS", -64, numbers("D", [1, -2, 300])],
])("%s gives back pixels of ZBITPIX %i", async (ZCMPTYPE, ZBITPIX, tile) => {
  expect(await pixelsOf(oneRow(tile, 3, { ZCMPTYPE, ZBITPIX }))).toEqual([1, -2, 300]);
});

test("quantized tiles are scaled, and those in a fallback column are not", async () => {
  const columns = {
    COMPRESSED_DATA: "1PB",
    GZIP_COMPRESSED_DATA: "1PB",
    UNCOMPRESSED_DATA: "1PE",
    ZSCALE: "D",
    ZZERO: "D",
  };
  const none = undefined;
  const tiles = [
    [rice([4, -9]), none, none, 0.5, 10],
    [none, gzip("E", [1.5, 2.5]), none, 3, 3],
    [none, none, numbers("E", [3.5, 4.5]), 3, 3],
  ];
  const keywords = { ZBITPIX: -32, ZNAXIS1: 2, ZNAXIS2: 3, ZBLANK: -9 };
  expect(await pixelsOf(tiledImage(tiles, keywords, columns))).toEqual([12, Number.NaN, 1.5, 2.5, 3.5, 4.5]);
});

test("dithering takes off the standard's random numbers, and its second kind keeps zeros", async () => {
  const keywords = { ZBITPIX: -64, ZSCALE: 1, ZZERO: 0, ZQUANTIZ: "SUBTRACTIVE_DITHER_2", ZDITHER0: 1 };
  // The series starts 16807 / (2^31 - 1), 0.131538, 0.755605.
  const wanted = [expect.closeTo(10.499_992, 5), 0, expect.closeTo(9.744_395, 5)];
  expect(await pixelsOf(oneRow(rice([10, -2_147_483_646, 10]), 3, keywords))).toEqual(wanted);
});

test("the tiles at the edges are smaller, and such tiles give no values in order", async () => {
  const file = tiledImage(
    [4, 2, 2, 1].map((count) => rice(Array(count).fill(1))),
    { ZNAXIS1: 3, ZNAXIS2: 3, ZTILE1: 2, ZTILE2: 2 },
  );
  const { verdict, variables } = await viewed(file);
  expect(faultsOf(verdict)).toEqual([]);
  expect(variables.data.skips).toEqual([expect.stringContaining("do not keep the order")]);
});

test("a tile may be larger than a batch and than the chunks that the file comes in", async () => {
  const values = Array.from({ length: 409_600 }, (_, at) => at);
  const tile = Buffer.concat([
    numbers("J", [0]),
    ...Array(values.length / 256).fill(rice(values.slice(0, 256), { low: "all" }).subarray(4)),
  ]);
  expect(faultsOf((await judge(oneRow(tile, values.length, { ZBITPIX: 32 }))).verdict)).toEqual([]);
  expect(faultsOf((await judge(oneRow(tile, values.length + 1, { ZBITPIX: 32 }))).verdict)).toEqual(["fits.tile-data"]);
});

test("a huge tile is never allocated on the word of its header", async () => {
  for (const [ZCMPTYPE, tile] of [
    ["RICE_1", rice([1, 2])],
    ["GZIP_1", gzip("I", [1, 2])],
    [
      "HCOMPRESS_1",
      hcompress([
        [1, 2],
        [3, 4],
      ]),
    ],
    ["PLIO_1", plio([1, 2])],
  ])
    expect(faultsOf((await judge(oneRow(tile, 2 ** 45, { ZCMPTYPE }))).verdict)).toEqual(["fits.tile-data"]);
});

test("what is not decoded is listed as skipped", async () => {
  const wide = hcompress([
    [0, 0],
    [0, 0],
  ]);
  wide.writeInt32BE(2 ** 24, 2);
  const table = { ZTABLE: true, ZNAXIS1: 8, ZNAXIS2: 1, ZPCOUNT: 0, ZTILELEN: 1, ZFORM1: "1PJ" };
  for (const [file, words] of [
    [oneRow(wide, 2 ** 25, { ZCMPTYPE: "HCOMPRESS_1" }), "limit of 64 MiB"],
    [oneRow(rice([1]), 1, { ZNAME1: "BYTEPIX", ZVAL1: 8 }), "BYTEPIX = 8"],
    [oneRow(rice([1]), 1, { ZCMPTYPE: "BZIP2_1" }), "no known algorithm"],
    [oneRow(rice([1]), 1, { ZNAXIS2: 2 }), "does not say for sure"],
    [oneRow([[5, 900]], 1), "outside the heap"],
    [oneRow(rice([1]), 1, {}, { COMPRESSED_DATA: "1PB", NULL_PIXEL_MASK: "1PB" }), "NULL_PIXEL_MASK"],
    [fits(primary(), withHeap({ A: "1QB" }, [[gzip("J", [0, 0, 0, 0, 0, 0])]], table)), "variable-length arrays"],
  ])
    expect(await skippedIn(file)).toEqual([expect.stringContaining(words)]);
  expect(await skippedIn(oneRow(rice([1]), 1))).toEqual([]);
  expect(await skippedIn(oneRow(rice([1]), 1), { depth: "header" })).toHaveLength(1);
});

const rangeOf = async (file) => {
  const { findings, skipped } = (await judge(file)).verdict;
  return [
    ...findings.filter(({ rule }) => rule === "fits.data-range").map(({ message, count }) => `${message} (${count})`),
    ...skipped.filter(({ rules }) => rules.includes("fits.data-range")).map(({ reason }) => reason),
  ];
};

test("the pixels of a lossless image are compared with DATAMIN and DATAMAX, scaled and without nulls", async () => {
  const limited = (limits) => oneRow(rice([1, 2, 3, 99]), 4, { BZERO: 100, BLANK: 99, ...limits });
  expect(await rangeOf(limited({ DATAMIN: 101, DATAMAX: 103 }))).toEqual([]);
  expect(await rangeOf(limited({ DATAMAX: 101 }))).toEqual(["DATAMAX = 101, but the array holds 102. (2)"]);
  expect(await rangeOf(limited({ DATAMIN: 102 }))).toEqual(["DATAMIN = 102, but the array holds 101. (1)"]);
  const reals = gzip("E", [0.1, Number.NaN, Number.POSITIVE_INFINITY]);
  expect(await rangeOf(oneRow(reals, 3, { ZCMPTYPE: "GZIP_1", ZBITPIX: -32, DATAMAX: 0.1 }))).toEqual([]);
});

test.each([
  ["quantized", oneRow(rice([1, 9]), 2, { ZBITPIX: -32, ZSCALE: 0.5, ZZERO: 0, DATAMAX: 1 }), "lossy"],
  [
    "smoothed",
    oneRow(hcompress([[1, 9]]), 2, { ZCMPTYPE: "HCOMPRESS_1", ZNAME1: "SCALE", ZVAL1: 4, DATAMAX: 1 }),
    "lossy",
  ],
  ["damaged", tiledImage([rice([1, 9]), Buffer.alloc(0)], { ZNAXIS1: 2, DATAMAX: 1 }), "damaged"],
  [
    "masked",
    oneRow([rice([1, 9]), rice([0, 1])], 2, { DATAMAX: 1 }, { COMPRESSED_DATA: "1PB", NULL_PIXEL_MASK: "1PB" }),
    "NULL_PIXEL_MASK",
  ],
])("the range of a %s image is listed as skipped, and not judged", async (_, file, cause) => {
  expect(await rangeOf(file)).toEqual([expect.stringContaining(cause)]);
});

test("the range of a compressed table is listed as skipped, and nothing is where no limits are given", async () => {
  const layout = { ZTABLE: true, ZNAXIS1: 4, ZNAXIS2: 2, ZPCOUNT: 0, ZTILELEN: 2, ZFORM1: "1J", ZCTYP1: "GZIP_1" };
  const compressed = (limits) => withHeap({ A: "1QB" }, [[gzip("J", [1, 9])]], { ...layout, ...limits });
  expect(await rangeOf(fits(primary(), compressed({ TDMAX1: 1 })))).toEqual([
    expect.stringContaining("compressed table"),
  ]);
  const quantized = oneRow(rice([1, 9]), 2, { ZBITPIX: -32, ZSCALE: 0.5, ZZERO: 0 }).subarray(2880);
  expect(await rangeOf(fits(primary({ DATAMAX: 1 }), compressed(), quantized))).toEqual([]);
});
