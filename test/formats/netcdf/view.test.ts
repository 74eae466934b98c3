import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { viewed, watching } from "../../support/viewed.ts";
import { cdf1, netcdf4 } from "./build.ts";
import { GRID } from "./samples.ts";

const NAME = { name: "a.nc" };
const variableIn = (view, name) => view.parts[0].variables.find((each) => each.name === name);

test("each group is a part, and attributes have their values and places", async () => {
  const { view } = await viewed(await netcdf4(`${GRID}; /g/ title="Inner"; string /g/label(lat) long_name="L"`), NAME);
  const [root, group] = view.parts;
  expect([root.name, root.label, root.attributes.get("title")]).toEqual(["/", "The file", "Grid"]);
  expect(root.placeOf("absent").where).toEqual({ attribute: "absent" });
  expect([group.name, group.attributes.get("title")]).toEqual(["/g", "Inner"]);
  expect(group.placeOf("title").where).toEqual({ group: "/g", attribute: "title" });
  expect(group.variables).toMatchObject([{ name: "label", type: "text", watch: undefined }]);
  expect(group.variables[0].placeOf("long_name").where).toEqual({ variable: "/g/label", attribute: "long_name" });
  expect(variableIn(view, "wind")).toMatchObject({
    type: "real",
    units: "m s-1",
    dimensions: [
      { name: "time", length: 2 },
      { name: "lat", length: 2 },
      { name: "lon", length: 3 },
    ],
  });
});

test.each([
  ["classic", cdf1],
  ["netCDF-4", netcdf4],
])("values of a %s file are unpacked, with NaN for fill and missing values", async (_, build) => {
  const packed = "short p(time, lon) scale_factor=0.5f add_offset=10f _FillValue=-1s missing_value=-2s : 2 -1 4 -2 6 8";
  const { view, variables } = await viewed(await build(`${GRID}; ${packed}; int one() : 7`), NAME);
  expect([variableIn(view, "p").type, variableIn(view, "one").type]).toEqual(["real", "integer"]);
  expect(variables.p).toMatchObject({ values: [11, Number.NaN, 12, Number.NaN, 13, 14], hasEnded: true });
  expect(variables.p.places[4]).toEqual({ variable: "p", element: "1, 1" });
  expect(variables.one).toMatchObject({ values: [7], places: [{ variable: "one" }] });
});

// Inside a wrapper HDF5 reads them, at most 1,024 chunks at once, so the first tile is two rows of 1,024 columns.
test.each([
  ["chunk by chunk", (file) => file, 513],
  ["in tiles of chunks", gzipSync, 1031],
])("values that come %s have their own places", async (_, stored, later) => {
  const file = await netcdf4("y = 2; x = 1030; int v(y, x)", { storage: { v: { chunks: [2, 1] } } });
  const placed = new Map();
  const { settings } = watching();
  const [rule] = settings.policyProfile.rules;
  const values = (block, whereOf) => block.forEach((value, index) => void placed.set(value, whereOf(index).element));
  rule.watch = ({ view }) => variableIn(view, "v").watch({ values, skipped() {}, end() {} });
  await judge(stored(file), { ...NAME, ...settings });
  expect([...placed.keys()][1024]).toBe(later);
  expect([1025, 1031, 2060].map((value) => placed.get(value))).toEqual(["0, 1024", "1, 0", "1, 1029"]);
});

test("a variable that the end of the file cuts short says so", async () => {
  const { variables } = await viewed(cdf1(GRID).subarray(0, -4), NAME);
  expect(variables.wind).toMatchObject({ values: [], skips: [expect.stringContaining("cuts short")] });
});

test.each([
  ["wind", "m/s", true],
  ["wind", "km/s", false],
  ["warm", "celsius", true],
  ["warm", "K", false],
  ["lat", "degreeN", true],
  ["lat", "degrees_east", false],
  ["time", "day since 2000-1-1 00:00:00", true],
  ["time", "days since 2000-01-02", false],
  ["bare", "1", false],
])("whether %s has the units %s is %s", async (name, units, expected) => {
  const { view } = await viewed(cdf1(GRID, 'float warm() units="degC"; int bare()'), NAME);
  expect(variableIn(view, name).hasUnits(units)).toBe(expected);
});

test("the time axis is the coordinate, or else what the attributes state", async () => {
  const { view } = await viewed(cdf1(GRID), NAME);
  expect(view.time).toMatchObject({
    variable: { name: "time" },
    span: { start: "2000-01-16T00:00:00", end: "2000-02-15T00:00:00", calendar: "standard" },
  });
  const stated = await viewed(cdf1('/ time_coverage_start="2001-02-03"'), NAME);
  expect(stated.view.time).toMatchObject({ variable: undefined, span: { start: "2001-02-03T00:00:00", end: null } });
});
