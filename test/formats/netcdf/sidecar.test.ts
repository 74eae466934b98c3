import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { NetCDFReader } from "netcdfjs";
import { describe, expect, test } from "vitest";
import { faultsOf, judge } from "../../support/judge.ts";
import { cdf1, cdf2, cdf5, classicOf, netcdf4 } from "./build.ts";
import { DISCOVERY, GRID, OBS_ODS, OCO } from "./samples.ts";

const sidecarOf = async (file, options) => (await judge(await file, { name: "a.nc", ...options })).metadata;
const summaryOf = async (amendment) => (await sidecarOf(cdf1(GRID, amendment))).summary;

describe.each([
  ["CDF-1", cdf1],
  ["CDF-2", cdf2],
  ["CDF-5", cdf5],
  ["netCDF-4", netcdf4],
  ["netCDF-4", async (text) => gzipSync(await netcdf4(text))],
])("%s", (container, build) => {
  test("keeps text and signed bytes intact", async () => {
    const sidecar = await sidecarOf(build(`${GRID}; / title="Ångström"; wind note="°C" low=-128b tenth=0.1f odd=NaN`));
    expect(sidecar).toMatchObject({ container, summary: { title: "Ångström" } });
    expect(sidecar.dimensions).toContainEqual({ name: "time", path: "/time", length: 2, unlimited: true });
    expect(sidecar.variables.at(-1)).toMatchObject({
      path: "/wind",
      type: "float",
      dimensions: ["time", "lat", "lon"],
      shape: [2, 2, 3],
      attributes: { note: "°C", low: -128, tenth: 0.1, odd: "NaN" },
    });
  });

  test.each(["header", "deep"])("finds a sound grid sound at %s depth, and measures it", async (depth) => {
    const { verdict, metadata } = await judge(await build(GRID), { name: "a.nc", depth });
    expect(faultsOf(verdict)).toEqual([]);
    expect(metadata.summary).toMatchObject({
      time: { start: "2000-01-16T00:00:00", end: "2000-02-15T00:00:00", calendar: "standard" },
      extent: { type: "box", west: 100, east: 120, south: 10, north: 20 },
    });
  });
});

test("has groups, chunks, filters and 64-bit integers", async () => {
  const storage = { "/g/v": { chunks: [2], compression: "gzip" } };
  const sidecar = await sidecarOf(netcdf4('n = 4; /g/ big=9007199254740993ll names="a","b"; int /g/v(n)', { storage }));
  expect(sidecar.groups).toEqual([
    { name: "g", path: "/g", attributes: { big: "9007199254740993", names: ["a", "b"] } },
  ]);
  expect(sidecar.variables).toMatchObject([{ path: "/g/v", chunks: [2], filters: [{ name: "deflate" }] }]);
});

test.each([
  ['time calendar="360_day" : 59 360', "2000-02-30T00:00:00", "2001-01-01T00:00:00"],
  ['time calendar="noleap" : -1 59', "1999-12-31T00:00:00", "2000-03-01T00:00:00"],
  ['time units="days since 1582-10-04" : 0 1', "1582-10-04T00:00:00", "1582-10-15T00:00:00"],
  ['time units="s since 2016-12-31 23:59:59" calendar="utc" : 0 3', "2016-12-31T23:59:59", "2017-01-01T00:00:01"],
  [
    'time units="hours since 2000-1-1 0:0:0 -6:00" bounds="b"; double b(time, nv) : 0 30 30 60.5',
    "2000-01-01T06:00:00",
    "2000-01-03T18:30:00",
  ],
  [
    '-time; / time_coverage_start="2020-153" time_coverage_end="2020-W53-7"',
    "2020-06-01T00:00:00",
    "2021-01-03T23:59:59",
  ],
])("the time span of %s", async (amendment, start, end) => {
  expect((await summaryOf(amendment)).time).toMatchObject({ start, end });
});

test.each([
  ["lon : 170 180 190", 170, -170],
  ['lon bounds="b" : 60 180 300; double b(lon, nv) : 0 120 120 240 240 360', -180, 180],
  ['-lon; float x(lon) units="degrees_east" : 179 -179 -178', 179, -178],
])("the box of %s", async (amendment, west, east) => {
  expect((await summaryOf(amendment)).extent).toMatchObject({ west, east });
});

test("each convention adds its part", async () => {
  expect((await sidecarOf(cdf1(DISCOVERY))).conventions.acdd).toMatchObject({
    version: "1.3",
    keywords: ["wind", '"sea, air"'],
    stated: { crossesAntimeridian: false },
  });
  expect(await sidecarOf(cdf1(OCO))).toMatchObject({
    summary: { instrument: "MARS" },
    conventions: { cf: { judgedBy: "CF-1.5" }, oco: { format_version: "1.4" } },
  });
  expect(await sidecarOf(cdf1(OBS_ODS))).toMatchObject({
    summary: { title: "Water Vapor Path, SOUNDER" },
    conventions: { obs4mips: { edition: "ODS 2.1", table: "Amon" } },
  });
});

test("what the builder writes reads back, and netcdfjs reads the same", async () => {
  const name = fc.stringMatching(/^[a-z]\w{0,9}$/);
  const values = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 2, maxLength: 5 });
  const type = fc.constantFrom("short", "int", "float", "double");
  const attributes = fc
    .uniqueArray(fc.tuple(name, fc.record({ type, values })), { selector: ([key]) => key, maxLength: 4 })
    .map((pairs) => new Map(pairs));
  const variable = fc.record({ type, attributes, axes: fc.subarray(["t", "y", "x"]) });
  const variables = fc.uniqueArray(fc.tuple(name, variable), { selector: ([key]) => key, minLength: 1, maxLength: 6 });
  const length = fc.integer({ min: 1, max: 5 });
  const property = fc.asyncProperty(
    variables,
    length,
    length,
    fc.constantFrom(1, 2, 5),
    async (list, t, x, version) => {
      const dimensions = new Map([
        ["t", { length: t, unlimited: true }],
        ["y", { length: 3 }],
        ["x", { length: x }],
      ]);
      const file = classicOf({ dimensions, variables: new Map(list), groups: new Map([["/", new Map()]]) }, version);
      const { verdict, metadata } = await judge(file);
      expect(faultsOf(verdict)).toEqual([]);
      const read = metadata.variables.map((each) => [each.name, each.type, each.dimensions, each.attributes]);
      const plain = (map) => Object.fromEntries([...map].map(([key, attribute]) => [key, attribute.values]));
      expect(read).toEqual(list.map(([key, each]) => [key, each.type, each.axes, plain(each.attributes)]));
      if (version === 5) return;
      const other = new NetCDFReader(file);
      const theirs = other.variables.map((each) => [
        each.name,
        each.type,
        each.dimensions.map((id) => other.dimensions[id].name),
        Object.fromEntries(each.attributes.map((attribute) => [attribute.name, attribute.value])),
      ]);
      expect(read).toEqual(theirs);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 60 });
});

test("an obs4MIPs verdict names its edition", async () => {
  const { verdict } = await judge(cdf1(OBS_ODS));
  expect(verdict.skipped).toEqual([
    { rules: expect.arrayContaining(["obs4mips.netcdf3"]), reason: expect.stringContaining("ODS 2.1") },
  ]);
});
