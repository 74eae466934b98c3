import { expect, test } from "vitest";
import { viewed } from "../../support/viewed.ts";
import { edit } from "../shared/build.ts";
import { ames } from "./build.ts";

const seen = (file) => viewed(file, { name: "a.na" });
const [TIME, OZONE, LATITUDE] = ["Time (UT seconds from 0 hours)", "Ozone (ppb)", "Latitude (deg)"];

test("the attributes are at their header lines, and the time axis is the independent variable", async () => {
  const { view } = await seen(ames());
  const [root] = view.parts;
  expect([root.attributes.get("SNAME"), root.placeOf("SNAME").where]).toEqual(["Photometer", { line: 4 }]);
  const latitude = root.variables[2];
  expect(latitude).toMatchObject({ name: LATITUDE, where: { line: 14 }, dimensions: [{ name: TIME, length: 3 }] });
  expect([latitude.attributes.get("scale"), latitude.placeOf("scale").where]).toEqual([0.1, { line: 11 }]);
  expect(view.time).toMatchObject({
    variable: { name: TIME },
    span: { start: "1991-01-16T00:00:10", end: "1991-01-16T00:00:30" },
  });
});

test("values are scaled, a missing one is NaN, and a record may run over lines", async () => {
  const { variables } = await seen(ames(1001, { data: ["10 41 435", "20 999", "436"] }));
  expect([variables[TIME].values, variables[OZONE].values]).toEqual([
    [10, 20],
    [41, NaN],
  ]);
  expect(variables[LATITUDE]).toMatchObject({
    values: [43.5, 43.6],
    places: [{ line: 18, variable: LATITUDE }, { line: 20 }],
  });
});

test.each([
  [1010, [2], [41, 42]],
  [1020, [4], [41, 42, 43, 44]],
  [2010, [1, 3], [41, 42, 43]],
  [2110, [3, undefined], [41, 42]],
  [2160, [1, undefined], [41]],
  [2310, [2, undefined], [41, 42]],
  [3010, [1, 2, 2], [1, 2, 3, 4]],
  [4010, [1, 2, 1, 2], [1, 2, 3, 4]],
])("FFI %i gives a primary variable its shape and its values", async (ffi, shape, values) => {
  const { view, variables } = await seen(ames(ffi));
  const { dimensions } = view.parts[0].variables.find(({ name }) => name === OZONE);
  expect([dimensions.map(({ length }) => length), variables[OZONE].values]).toEqual([shape, values]);
});

test("a bounded variable has its values from the header or from the records", async () => {
  expect((await seen(ames(2010))).variables["Height (m)"].values).toEqual([100, 200, 300]);
  expect((await seen(ames(2110))).variables["Height (m)"].values).toEqual([100, 200]);
  expect((await seen(ames(3010))).variables.Y.values).toEqual([5, 6]);
  const huge = await seen(edit(ames(3010), "\n2 2\n", "\n2 9000000000\n"));
  expect(huge.variables.Y).toMatchObject({ values: [], skips: [expect.any(String)] });
});

test("the marks of FFI 2160 are text, and no time axis", async () => {
  const { view } = await seen(ames(2160));
  const texts = view.parts[0].variables.filter(({ type }) => type === "text").map(({ name }) => name);
  expect([texts, view.time.variable]).toEqual([["Station", "Name"], undefined]);
});
