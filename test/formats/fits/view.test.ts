import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { viewed, watching } from "../../support/viewed.ts";
import { binaryTable, fits, groups, image, numbers, table, textTable } from "./build.ts";

const NAN = Number.NaN;

test("each HDU is a part, with its keywords and their cards", async () => {
  const first = image([{ "DATE-OBS": "2020-01-02" }, "HIERARCH ESO DET ID = 7"]);
  const { view } = await viewed(fits(first, binaryTable({ A: "J" }, { keywords: { EXTNAME: "EVENTS" } })));
  const [primary, events] = view.parts;
  expect([primary.attributes.get("ESO DET ID"), events.name, events.label]).toEqual([7, "EVENTS", "HDU 1 (EVENTS)"]);
  expect(primary.placeOf("DATE-OBS").where).toEqual({ hdu: 0, card: 6, keyword: "DATE-OBS" });
  expect(events.placeOf("ORIGIN").where).toEqual({ hdu: 1, keyword: "ORIGIN" });
  expect(view.time).toEqual({
    variable: undefined,
    span: { start: "2020-01-02", end: null, scale: "UTC", source: "DATE-OBS", approximate: true },
  });
});

test("an image gives its pixels scaled, with NaN for BLANK", async () => {
  const keywords = { NAXIS1: 3, CTYPE1: "RA", BSCALE: 0.5, BZERO: 10, BLANK: -1, BUNIT: "K" };
  const { view, variables } = await viewed(image(keywords, numbers("I", [0, 1, 2, -1, 4, 5])));
  const dimensions = [{ length: 2 }, { name: "RA", length: 3 }];
  expect(view.parts[0].variables).toMatchObject([{ name: "data", type: "real", units: "K", dimensions }]);
  expect(variables.data.values).toEqual([10, 10.5, 11, NAN, 12, 12.5]);
  expect(variables.data.places[3]).toEqual({ hdu: 0, pixel: "1,2" });
});

test("a column gives its cells scaled, with NaN for TNULL, and its keywords without the index", async () => {
  const rows = [
    [1, [1, 2, 3, 4, 5, 6], "ab"],
    [-9, [7, 8, 9, 10, 11, 12], "cd"],
  ];
  const keywords = { TZERO1: 100, TNULL1: -9, TDIM2: "(3,2)" };
  const { view, variables } = await viewed(table({ PHA: "I", FLUX: "6E", NAME: "2A", FLAG: "L" }, { rows, keywords }));
  const [pha, flux, ...others] = view.parts[1].variables;
  expect(
    [pha, flux, ...others].map(({ type, dimensions }) => [type, ...dimensions.map(({ length }) => length)]),
  ).toEqual([
    ["integer", 2],
    ["real", 2, 2, 3],
    ["text", 2],
    ["other", 2],
  ]);
  expect([pha.attributes.get("TZERO"), pha.placeOf("TUNIT").where]).toEqual([
    100,
    { hdu: 1, column: "PHA", keyword: "TUNIT1" },
  ]);
  expect(Object.keys(variables)).toEqual(["PHA", "FLUX"]);
  expect(variables.PHA).toMatchObject({ values: [101, NAN], places: [{ row: 1 }, { hdu: 1, column: "PHA", row: 2 }] });
  expect([variables.FLUX.values[7], variables.FLUX.places[7]]).toEqual([
    8,
    { hdu: 1, column: "FLUX", row: 2, element: 2 },
  ]);
});

test("so do an ASCII table and random groups", async () => {
  const text = await viewed(textTable({ A: "F4.1" }, { rows: [" 1.5", "   -"], keywords: { TNULL1: "-" } }));
  expect(text.variables.A.values).toEqual([1.5, NAN]);
  const { view, variables } = await viewed(groups({ PTYPE1: "UU", PSCAL1: 2 }, numbers("E", [1, 2, 3, 4, 5, 6, 7, 8])));
  expect([variables.UU.values, variables.data.values]).toEqual([
    [2, 10],
    [2, 3, 4, 6, 7, 8],
  ]);
  expect(view.parts[0].variables[1].dimensions).toMatchObject([{ name: "group", length: 2 }, { length: 3 }]);
});

const withHeap = (...cells) => table({ A: "PI" }, { rows: cells.map((cell) => [cell]), heap: numbers("I", [1, 2, 3]) });

test("a variable-length column gives the elements in the heap, or says why not", async () => {
  expect((await viewed(withHeap([1, 0], [2, 2]))).variables.A).toMatchObject({
    values: [1, 2, 3],
    places: [{ row: 1 }, { row: 2, element: 1 }, { row: 2, element: 2 }],
    skips: [],
  });
  expect((await viewed(withHeap([1, 4], [2, 0]))).variables.A.skips).toEqual([expect.stringContaining("out of order")]);
  expect((await viewed(withHeap([4, 0]))).variables.A.skips).toEqual([expect.stringContaining("outside the heap")]);
});

test("data that are cut short are skipped", async () => {
  const { variables } = await viewed(image().subarray(0, 2884));
  expect(variables.data).toMatchObject({ values: [], skips: [expect.stringContaining("does not hold them all")] });
});

test.each([
  ["m/s", "s-1 m", true],
  ["ct/pix", "count pixel**-1", true],
  ["km/s", "m/s", false],
  ["10**3 m", "m", false],
  ["log(Hz)", "log(m)", false],
  ["DEGREES", "DEGREES", true],
])("the unit %s against %s", async (unit, other, isSame) => {
  const { view } = await viewed(table({ A: { form: "E", unit } }));
  expect(view.parts[1].variables[0].hasUnits(other)).toBe(isSame);
});

test("a variable-length cell is put together where a chunk ends inside one of its elements", async () => {
  const count = 2 ** 21;
  const heap = Buffer.concat([Buffer.alloc(1), Buffer.alloc(8 * count, numbers("D", [0.1]))]);
  const seen = { distinct: new Set(), last: undefined };
  const listener = {
    values(values, whereOf) {
      for (const value of values) seen.distinct.add(value);
      seen.last = whereOf(values.length - 1);
    },
    skipped: expect.unreachable,
    end() {},
  };
  const watch = ({ view }) => view.parts[1].variables[0].watch(listener);
  const { policyProfile } = watching().settings;
  const rules = [{ ...policyProfile.rules[0], watch }];
  await judge(table({ A: "PD" }, { rows: [[[count, 1]]], heap }), { policyProfile: { ...policyProfile, rules } });
  expect([[...seen.distinct], seen.last]).toEqual([[0.1], { hdu: 1, column: "A", row: 1, element: count }]);
});
