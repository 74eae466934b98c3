// One cause gives one finding, whichever profiles run.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { format } from "../../../lib/formats/netcdf/format.ts";
import { OVERLAPPING_RULES } from "../../../lib/formats/netcdf/profiles/overlaps.ts";
import { judge } from "../../support/judge.ts";
import { cdf1, netcdf4 } from "./build.ts";
import { AGGREGATED, ANOMALY, DISCOVERY, GRID, GRID_1_13, HEALPIX, MESH, OBS_2012, OBS_ODS, OCO } from "./samples.ts";

const verdictOf = async (file, name = "a.nc", options = {}) => (await judge(await file, { name, ...options })).verdict;
const flagged = ({ findings }) => findings.filter(({ severity }) => severity !== "info");

test.each(Object.entries({ GRID_1_13, AGGREGATED, ANOMALY, HEALPIX, MESH }))("%s is sound", async (_, text) => {
  expect(flagged(await verdictOf(cdf1(text)))).toEqual([]);
});

test("an aggregated coordinate is a coordinate, whose dummy value is not judged", async () => {
  const time = `int tm(one, f) : 1 1; char tu(f, text) : "a.nc"; wind cell_methods="time: point"
    double time() aggregated_dimensions="time" aggregated_data="map: tm uris: tu identifiers: ids" actual_range=15.,45. : 0`;
  const verdict = await verdictOf(cdf1(AGGREGATED, time));
  expect(flagged(verdict)).toEqual([]);
  expect(verdict.skipped).toEqual([
    { rules: expect.arrayContaining(["cf.actual-range-value"]), reason: expect.stringContaining("fragments") },
  ]);
});

test("the table of overlaps names only rules that exist", () => {
  const ids = format.profiles.flatMap(({ rules }) => rules.map(({ id }) => id));
  expect(OVERLAPPING_RULES.filter((id) => !ids.includes(id))).toEqual([]);
});

const OBS_NAME = "prw_mon_SOUNDER_BE_gn_200501-200502.nc";
const BASES = { oco: [OCO, "a.nc"], ods: [OBS_ODS, OBS_NAME], acdd: [DISCOVERY, "a.nc"] };

test.each([
  ["oco", "latitude _FillValue=-999f"],
  ["oco", "latitude : 47 47"],
  ["oco", 'latitude units="degrees"'],
  ["oco", 'latitude axis="P"'],
  ["oco", 'time units="seconds"'],
  ["oco", "XE _FillValue=0s"],
  ["oco", "XE scale_factor=2f valid_min=-100f"],
  ["oco", "XE valid_min=50s"],
  ["oco", 'XE cell_methods="area: average"'],
  ["oco", 'XE standard_name="depth error"'],
  ["oco", "/ title=1"],
  ["ods", "lat : 0.5 0.5; lat_bnds : 0 1"],
  ["ods", 'prw units="m"'],
  ["ods", 'prw standard_name="water"'],
  ["ods", "prw missing_value=-999f"],
  ["ods", "-lat_bnds; lat_bnds = 1"],
  ["ods", "double lat_bnds(bnds, lat)"],
  ["ods", "time bounds=-; -time_bnds"],
  ["ods", "-lat; -lat_bnds"],
  ["ods", '/ Conventions="CF ODS-2.1"'],
  ["acdd", 'float v(nv) units="1" coverage_content_type="image"'],
])("under %s, %s is said once", async (profile, amendment) => {
  const [base, name] = BASES[profile];
  const [before, after] = [await verdictOf(cdf1(base), name), await verdictOf(cdf1(base, amendment), name)];
  const messages = new Set(flagged(before).map(({ message }) => message));
  const added = flagged(after).filter(({ message }) => !messages.has(message));
  // The list of what a file lacks changes with most amendments.
  const rules = added.map(({ rule }) => rule).filter((rule) => !/^oco\.(attribute-missing|extent-agrees)$/.test(rule));
  expect(rules).toHaveLength(1);
});

test("what the obs4MIPs tables ask for is no warning of CF", async () => {
  const verdict = await verdictOf(cdf1(OBS_2012, 'prw associated_files="areacella: a.nc"'));
  expect(flagged(verdict).filter(({ rule }) => rule.startsWith("cf."))).toEqual([]);
  expect(verdict.findings).toContainEqual(
    expect.objectContaining({
      rule: "cf.standard-name-alias",
      easedBy: expect.objectContaining({ profile: "obs4mips" }),
    }),
  );
});

test("a fault that many variables share is one finding, whatever their values", async () => {
  const variables = Array.from(
    { length: 30 },
    (_, index) =>
      `float v${index}(nv) long_name="v" units="psu" missing_value=${-index} _FillValue=${-index}f : ${-index}`,
  );
  const findings = flagged(await verdictOf(cdf1(GRID, ...variables)));
  expect(findings.map(({ rule, count }) => [rule, count])).toEqual([
    ["cf.fill-type", 30],
    ["cf.units-syntax", 30],
    ["netcdf.never-written", 30],
  ]);
  for (const { message } of findings) expect(message).toContain("v29");
});

test("a container that was never written is not reported", async () => {
  const containers =
    'one = 1; int mesh(one) _FillValue=0 : 0; / platform="ship"; int ship(one) long_name="s" _FillValue=0 : 0';
  expect(flagged(await verdictOf(cdf1(MESH, containers)))).toEqual([]);
});

test.each([
  ["classic", cdf1],
  ["netCDF-4", netcdf4],
])("a %s file in a cut gzip has one error, wherever the cut is", async (_, build) => {
  const whole = gzipSync(await build(GRID), { level: 0 });
  for (const length of [17, 20, 30, 100, 400, whole.length - 30, whole.length - 4]) {
    for (const depth of ["header", "deep"]) {
      const verdict = await verdictOf(whole.subarray(0, length), "a.nc.gz", { depth });
      expect(flagged(verdict), `${length} bytes`).toMatchObject([
        { rule: "netcdf.truncated", message: expect.stringContaining("gzip") },
      ]);
    }
  }
});

const DEPTHS = `${DISCOVERY}; z = 2; float z(z) units="km" positive="down" : 1 2
  / geospatial_vertical_min=1 geospatial_vertical_max=2`;
const POINT = `${DISCOVERY}; / geospatial_bounds="POINT (15 110)"`;
const UNMAPPED = `lat standard_name="projection_y_coordinate" units="m"; lon standard_name="projection_x_coordinate" units="m"
  wind grid_mapping="crs"; int crs() grid_mapping_name="mercator"`;
const RING = `node = 3; / Conventions="CF-1.12"; float v() geometry="g"; int g() geometry_type="polygon" node_coordinates="x y"
  double x(node) axis="X" units="degrees_east" : 0 9 0; double y(node) axis="Y" : 0 0 9`;

test.each([
  ["acdd.vertical-extent", `${DEPTHS} geospatial_vertical_units="km"`, '/ geospatial_vertical_units="m"', "units"],
  ["acdd.extent-wider", DISCOVERY, UNMAPPED, "latitudes"],
  ["acdd.bounds-agree", POINT, '/ geospatial_bounds_crs="EPSG:3857"', "EPSG:4326"],
  ["cf.geometry-ring-order", RING, "x : 175 -175 175", "180 degrees"],
])("%s is listed as skipped where it cannot judge", async (rule, sound, change, cause) => {
  const reasons = async (...texts) =>
    (await verdictOf(cdf1(...texts))).skipped.filter(({ rules }) => rules.includes(rule)).map(({ reason }) => reason);
  expect(await reasons(sound)).toEqual([]);
  expect(await reasons(sound, change)).toContainEqual(expect.stringContaining(cause));
});
