import { expect, test } from "vitest";
import { viewed } from "../../support/viewed.ts";
import { edit } from "../shared/build.ts";
import { icartt, NAME } from "./build.ts";

const seen = (file) => viewed(file, { name: NAME });

test("the attributes are at their header lines, and the time axis is the independent variable", async () => {
  const { view } = await seen(icartt());
  const [root] = view.parts;
  expect(["MNAME", "DATE", "PLATFORM"].map((name) => [root.attributes.get(name), root.placeOf(name).where])).toEqual([
    ["EXAMPLE", { line: 5 }],
    ["2019-07-22", { line: 7 }],
    ["DC-8", { line: 19 }],
  ]);
  const [time, ozone] = root.variables;
  expect(ozone).toMatchObject({
    name: "O3",
    type: "real",
    units: "ppbv",
    dimensions: [{ name: "Start_UTC", length: 3 }],
  });
  expect(
    ["scale", "missing", "units"].map((name) => [ozone.attributes.get(name), ozone.placeOf(name).where.line]),
  ).toEqual([
    [1, 11],
    [-9999, 12],
    ["ppbv", 13],
  ]);
  expect(view.time.variable).toBe(time);
  expect(view.time.span).toEqual({
    start: "2019-07-22T23:59:59",
    end: "2019-07-23T00:00:01",
    scale: "UTC",
    source: "DATE, Start_UTC",
  });
});

test("values are scaled, and missing values and flags are NaN", async () => {
  const { variables } = await seen(edit(icartt(), "1, 1, 1", "0.1, 1, 1"));
  expect(variables.Start_UTC.values).toEqual([86399, 86400, 86401]);
  expect(variables.O3).toMatchObject({
    values: [4.12, NaN, NaN],
    places: [{ line: 36, variable: "O3" }, { line: 37 }, { line: 38 }],
    skips: [],
    hasEnded: true,
  });
});

test("a flag that the file declares is NaN too", async () => {
  const file = edit(icartt({ variables: ["O3, ppbv"], data: ["1, -888", "2, -1"] }), "-8888", "-888");
  expect((await seen(file)).variables.O3.values).toEqual([NaN, -1]);
});

test("a profile has a dimension for its levels", async () => {
  const [levelled, spaced] = [await seen(icartt({ ffi: 2110 })), await seen(icartt({ ffi: 2310 }))];
  expect(levelled.view.parts[0].variables[2].dimensions).toEqual([
    { name: "Start_UTC", length: 3 },
    { name: "Height", length: undefined },
  ]);
  expect([levelled.variables.Height.values, levelled.variables.Levels.values]).toEqual([[100], [1, 0, NaN]]);
  expect([spaced.variables.O3.values, spaced.variables.Longitude.values]).toEqual([
    [41, 42],
    [10, 10],
  ]);
});

test("values that cannot be had are said to be left out", async () => {
  const short = await seen(icartt({ variables: ["O3, ppbv"], data: ["1, 5", "2", "3, 7"] }));
  expect(short.variables.O3).toMatchObject({ values: [5, 7], skips: [expect.stringContaining("wrong length")] });
  const unscaled = await seen(edit(icartt(), "1, 1, 1", "1, 1"));
  expect(unscaled.variables.O3).toMatchObject({ values: [], skips: [expect.stringContaining("scale factor")] });
});
