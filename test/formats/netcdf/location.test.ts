import { describe, expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { viewed } from "../../support/viewed.ts";
import { cdf1, netcdf4 } from "./build.ts";
import { AGGREGATED, ANOMALY, GRID, HEALPIX, MESH } from "./samples.ts";

const summaryOf = async (file, options) => (await judge(await file, { name: "a.nc", ...options })).metadata.summary;
const timeOf = async (...texts) => (await summaryOf(cdf1(...texts))).time;
const extentOf = async (...texts) => (await summaryOf(cdf1(...texts))).extent;
const cornersOf = ({ west, east, south, north }) => [west, east, south, north];
const series = (count, valueAt) => Array.from({ length: count }, (_, index) => valueAt(index)).join(" ");
const stating = (start, end) => `/ time_coverage_start="${start}" time_coverage_end="${end}"`;
const limits = (west, east, south, north) =>
  `/ geospatial_lon_min=${west}. geospatial_lon_max=${east}. geospatial_lat_min=${south}. geospatial_lat_max=${north}.`;

const FORECAST = `step = 3; double time() standard_name="forecast_reference_time" units="hours since 2024-01-01" : 0
  double step(step) standard_name="forecast_period" units="days" : 1 2 10; float t(step) coordinates="time"`;
const VALID = `${FORECAST}; double valid(step) standard_name="time" units="hours since 2024-01-01" : 24 48 240`;
const INSTANT = `${GRID}; time = 1*; time : 15`;

describe("the time", () => {
  test.each([
    ["valid time before reference time", `${VALID}; t coordinates="time valid"`, "2024-01-02", "2024-01-11", "valid"],
    ["a valid time that nothing names", VALID, "2024-01-02", "2024-01-11", "valid"],
    ["a reference time and its periods", FORECAST, "2024-01-02", "2024-01-11", "time, step"],
    [
      "a coordinate known by its units",
      'n = 2; float X(n) units="minutes since 2021-06-01" : 0 1440; float t(n) coordinates="X"',
      "2021-06-01",
      "2021-06-02",
      "X",
    ],
    [
      "the coordinate, and not another date",
      `${GRID}; double made(time) units="days since 1978-01-01"`,
      "2000-01-16",
      "2000-02-15",
      "time",
    ],
    [
      "two axes",
      `${GRID}; t2 = 1; double t2(t2) units="days since 2000-03-01" : 0; float v(t2)`,
      "2000-01-16",
      "2000-03-01",
      "time, t2",
    ],
    ["the anomaly, and not its norm", ANOMALY, "2000-01-16", "2000-02-15", "time"],
    [
      "the coordinate before stale attributes",
      `${GRID}; ${stating("1950-01-01", "2020-01-01")}`,
      "2000-01-16",
      "2000-02-15",
      "time",
    ],
    [
      "a stated span before one instant",
      `${INSTANT}; ${stating("2000-01-01T00:00Z", "2000-02-01T00:00Z")}`,
      "2000-01-01",
      "2000-02-01",
      "time_coverage_start, time_coverage_end",
    ],
    [
      "the bounds of one instant before a stated span",
      `${INSTANT}; time bounds="b"; int b(time, nv) : 14 16; ${stating("2000", "2001")}`,
      "2000-01-15",
      "2000-01-17",
      "time, b",
    ],
  ])("is %s", async (_, text, start, end, source) => {
    const time = await timeOf(text);
    expect(time).toMatchObject({ start: `${start}T00:00:00`, end: `${end}T00:00:00`, source });
    expect([time.sampled, time.approximate]).toEqual([undefined, undefined]);
  });

  test.each([
    ["a reference time alone", `${FORECAST}; -step`, "2024-01-01T00:00:00"],
    ["bounds that lie somewhere else", `${GRID}; time bounds="b"; int b(time, nv) : 0`, "2000-02-15T00:00:00"],
    ["a stated end without a time of day", stating("2000-01", "2000-02"), "2000-02-29T23:59:59"],
    [
      "an instant that was never set",
      `${INSTANT}; time : 0; ${stating("2011-05-01T00:00Z", "2011-05-02T00:00Z")}`,
      "2011-05-02T00:00:00",
    ],
  ])("is approximate from %s", async (_, text, end) => {
    expect(await timeOf(text)).toMatchObject({ end, approximate: true });
  });

  test.each([
    ["attributes that are years from the coordinate", `${GRID}; ${stating("2011-01-01", "2011-02-01")}`],
    ["one instant outside the stated span", `${INSTANT}; ${stating("2011-01-01", "2011-02-01")}`],
    ["two calendars", `${GRID}; t2 = 1; double t2(t2) units="days since 2000-03-01" calendar="360_day"; float v(t2)`],
    ["a stated start after the end", stating("2011-02-01", "2011-01-01")],
    ["a coordinate that is in fragments", `${AGGREGATED}; double time() aggregated_dimensions="time"`],
  ])("is null with %s", async (_, text) => {
    expect(await timeOf(text)).toBeNull();
  });

  test("is that of the view, whose variable holds the valid times", async () => {
    const { view } = await viewed(cdf1(`${VALID}; t coordinates="time valid"`), { name: "a.nc" });
    expect(view.time).toMatchObject({ variable: { name: "valid" }, span: { start: "2024-01-02T00:00:00" } });
  });
});

test("every group counts", async () => {
  const group = (
    name,
    days,
    degrees,
  ) => `/${name}/n = 2; double /${name}/n(/${name}/n) units="days since 2024-01-01" : ${days}
    float /${name}/y(/${name}/n) units="degrees_north" : ${degrees}; float /${name}/x(/${name}/n) units="degrees_east" : ${degrees}
    float /${name}/v(/${name}/n) coordinates="x y"`;
  const { time, extent } = await summaryOf(netcdf4(`${group("a", "0 1", "10 20")}; ${group("b", "100 101", "50 60")}`));
  expect(time).toMatchObject({ start: "2024-01-01T00:00:00", end: "2024-04-11T00:00:00", source: "/a/n, /b/n" });
  expect(extent).toEqual({ type: "box", west: 10, east: 60, south: 10, north: 60, source: "/a/y, /a/x, /b/y, /b/x" });
});

const POINTS =
  'n = 3; float y(n) standard_name="latitude" units="degrees_north"; float x(n) standard_name="longitude" units="degrees_east"; float v(n) coordinates="x y"';
const position = (prefix) =>
  `float ${prefix}lat() standard_name="latitude" units="degrees_north" : 0; float ${prefix}lon() standard_name="longitude" units="degrees_east" : -75`;

describe("the extent", () => {
  test.each([
    ["a grid that closes the circle", `lon = 36; lon : ${series(36, (index) => 5 + 10 * index)}`, -180, 180],
    ["a fine one that falls", `lon = 1440; lon : ${series(1440, (index) => 179.875 - index / 4)}`, -180, 180],
    ["four meridians", "lon = 4; lon : 0 90 180 270", -180, 180],
    ["a grid that lacks a column", `lon = 35; lon : ${series(35, (index) => 5 + 10 * index)}`, 5, -15],
    ["a fine one that does", `lon = 1439; lon : ${series(1439, (index) => index / 4)}`, 0, -0.5],
    ["a grid that is cut at Greenwich", "lon = 5; lon : 0.5 325.5 335.5 345.5 355.5", -34.5, 0.5],
    ["one cell all the way round", 'lon = 1; lon bounds="b" : 180; double b(lon, nv) : 0 360', -180, 180],
    [
      "cells on both sides of the antimeridian",
      'lon = 2; lon bounds="b" : -175 175; double b(lon, nv) : -180 -170 170 180',
      170,
      -170,
    ],
    ["a first cell that wraps", 'lon bounds="b" : 0 10 20; double b(lon, nv) : 355 5 5 15 15 25', -5, 25],
    ["degrees west", 'lon standard_name=- units="degrees_west" : 70 71 72', -72, -70],
  ])("of %s", async (_, text, west, east) => {
    expect(await extentOf(GRID, text)).toMatchObject({ west, east });
  });

  test.each([
    ["radians", `${POINTS}; y units="radian" : 0 0.5 1; x units="rad" : -1 0 1`, [-57.29578, 57.29578, 0, 57.29578]],
    ["three stations far apart", `${POINTS}; x : 0 115 230`, [0, -130, 1, 3]],
    ["a fill value that is not declared", `${POINTS}; y : 1 -99 2; x : 4 -999 5`, [4, 5, 1, 2]],
    [
      "the data, and not their satellite",
      `${POINTS}; ${position("sat_")}; v coordinates="sat_lat sat_lon x y"`,
      [1, 3, 1, 3],
    ],
    [
      "the data, and not a heading",
      `${POINTS}; v coordinates=-; float course(n) units="degrees_north" : 80`,
      [1, 3, 1, 3],
    ],
    [
      "one profile that names no coordinates",
      `${POINTS}; n = 1; v coordinates=-; a = 2; b = 2; float log(a, b)`,
      [1, 1, 1, 1],
    ],
    ["the nodes of a mesh", MESH, [4, 5, 50, 51]],
    ["a whole HEALPix grid", HEALPIX, [-180, 180, -90, 90]],
    [
      "the attributes, and not a satellite",
      `a = 2; b = 2; float v(a, b); ${position("")}; ${limits(-97, -90, 31, 37)}`,
      [-97, -90, 31, 37],
    ],
    ["the coordinates before stale attributes", `${GRID}; ${limits(0, 180, -90, 90)}`, [100, 120, 10, 20]],
  ])("is that of %s", async (_, text, corners) => {
    expect(cornersOf(await extentOf(text))).toEqual(corners);
  });

  test("of a station whose position nothing names is approximate", async () => {
    expect(await extentOf(`time = 2; float v(time); ${position("")}`)).toMatchObject({ west: -75, approximate: true });
  });

  test.each([
    ["a satellite's position alone", `time = 2; float v(time); ${position("sat_")}`],
    ["a radar's position alone", `time = 2; range = 2; float v(time, range); ${position("")}`],
    ["attributes that are somewhere else", `${GRID}; ${limits(-120, -100, 10, 20)}`],
    ["latitudes past the pole", `${POINTS}; y : 80 100 110`],
    ["a latitude in metres", `${POINTS}; y units="m"`],
    ["four zeros", limits(0, 0, 0, 0)],
    ["part of a HEALPix grid", `${HEALPIX}; crs refinement_level=1`],
  ])("is null with %s", async (_, text) => {
    expect(await extentOf(text)).toBeNull();
  });
});

const mapped = (
  mapping,
  xs,
  ys,
  units = "m",
) => `x = 2; y = 2; float v(y, x) grid_mapping="crs"; int crs() grid_mapping_name=${mapping}
  double x(x) axis="X" units="${units}" : ${xs}; double y(y) axis="Y" units="${units}" : ${ys}`;
const WGS84 = "semi_major_axis=6378137. inverse_flattening=298.257223563";
const ORIGIN = `longitude_of_projection_origin=170. latitude_of_projection_origin=40. ${WGS84}`;
const CONIC = `standard_parallel=30.,60. longitude_of_central_meridian=-97. latitude_of_projection_origin=40. ${WGS84}`;
const POLAR = `"polar_stereographic" straight_vertical_longitude_from_pole=-45. latitude_of_projection_origin=90. standard_parallel=70. ${WGS84}`;
const VIEW = `"geostationary" perspective_point_height=35786023. longitude_of_projection_origin=-75. ${WGS84}`;
const ROTATED = '"rotated_latitude_longitude" grid_north_pole_latitude=39.25 grid_north_pole_longitude=-162.';
const UTM = `"transverse_mercator" scale_factor_at_central_meridian=0.9996 longitude_of_central_meridian=9. latitude_of_projection_origin=0. ${WGS84}`;
const WIDE = ["-2e6 1.5e6", "-1e6 2e6"];

describe("a mapped grid", () => {
  // The corners are those that PROJ gives for a fine lattice over each rectangle.
  test.each([
    ["Albers", mapped(`"albers_conical_equal_area" ${CONIC}`, ...WIDE), [-129.11, -72.39, 28.91, 57.46]],
    ["Lambert conformal", mapped(`"lambert_conformal_conic" ${CONIC}`, ...WIDE), [-129.62, -71.94, 28.5, 58.5]],
    ["equidistant", mapped(`"azimuthal_equidistant" ${ORIGIN}`, ...WIDE), [138.65, -165.91, 29.04, 57.98]],
    ["Lambert azimuthal", mapped(`"lambert_azimuthal_equal_area" ${ORIGIN}`, ...WIDE), [138.31, -165.7, 28.99, 58.06]],
    ["Mercator", mapped(`"mercator" ${ORIGIN} standard_parallel=20.`, ...WIDE), [150.89, -175.67, -9.57, 18.88]],
    [
      "oblique Mercator",
      mapped(`"oblique_mercator" ${ORIGIN} azimuth_of_central_line=30. scale_factor_at_projection_origin=1.`, ...WIDE),
      [139.7, -165.85, 29.27, 57.92],
    ],
    [
      "cylindrical",
      mapped(`"lambert_cylindrical_equal_area" ${CONIC} standard_parallel=30.`, ...WIDE),
      [-117.73, -81.45, -7.86, 15.87],
    ],
    [
      "stereographic",
      mapped(`"stereographic" ${ORIGIN} scale_factor_at_projection_origin=0.99`, ...WIDE),
      [138.93, -166.02, 29.05, 58.01],
    ],
    ["sinusoidal", mapped(`"sinusoidal" ${ORIGIN}`, ...WIDE), [151.11, -175.83, -9.04, 18.08]],
    [
      "orthographic",
      mapped(`"orthographic" ${ORIGIN} inverse_flattening=0.`, ...WIDE),
      [137.12, -164.95, 28.81, 58.27],
    ],
    [
      "seen from above",
      mapped(`"vertical_perspective" ${ORIGIN} inverse_flattening=0. perspective_point_height=3e7`, ...WIDE),
      [136.04, -164.3, 28.62, 58.48],
    ],
    [
      "UTM in kilometres",
      mapped(`${UTM} false_easting=500.`, "400 510", "5600 5710", "km"),
      [7.56, 9.14, 50.54, 51.54],
    ],
    ["beside the pole", mapped(POLAR, "-7e5 9e5", "-3.3e6 -6e5"), [-94.4, 11.31, 59.16, 84.47]],
    ["round the pole", mapped(POLAR, ...WIDE), [-180.0, 180.0, 64.31, 90.0]],
    [
      "geostationary",
      mapped(`${VIEW} sweep_angle_axis="x"`, "-0.08 0.03", "0.04 0.1", "rad"),
      [-112.04, -62.49, 13.12, 37.06],
    ],
    ["geostationary in metres", mapped(`${VIEW} fixed_angle_axis="x"`, ...WIDE), [-94.75, -60.4, -9.2, 18.82]],
    ["rotated", mapped(ROTATED, "-28 18", "-23 21", "degrees"), [-42.89, 63.42, 22.47, 71.75]],
    [
      "rotated, with the units of true coordinates",
      `${mapped(ROTATED, "332 378", "-23 21", "degrees_east")}; y units="degrees_north"`,
      [-42.89, 63.42, 22.47, 71.75],
    ],
  ])("%s", async (_, text, corners) => {
    const extent = await extentOf(text);
    expect(extent.source).toBe("x, y, crs");
    expect(cornersOf(extent)).toEqual(corners.map((corner) => expect.closeTo(corner, 1.7)));
  });

  test("reaches the limb of the Earth, and is then approximate", async () => {
    const extent = await extentOf(mapped(`${VIEW} sweep_angle_axis="x"`, "-0.16 0.16", "-0.16 0.16", "rad"));
    expect(cornersOf(extent)).toEqual([-156.3, 6.3, -81.3, 81.3].map((corner) => expect.closeTo(corner, 1)));
    expect(extent.approximate).toBe(true);
  });

  const WEB =
    `PROJCS["WGS 84 / Pseudo-Mercator",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],
    UNIT["degree",0.0174532925199433]],PROJECTION["Mercator_1SP"],UNIT["metre",1],AUTHORITY["EPSG","3857"]]`.replace(
      /\n */,
      "",
    );

  test.each([
    ["alone", `- crs_wkt=${JSON.stringify(WEB)}`],
    [
      "before parameters that cannot say the same",
      `"mercator" ${ORIGIN} standard_parallel=0. spatial_ref=${JSON.stringify(WEB)}`,
    ],
  ])("is placed by well-known text %s", async (_, mapping) => {
    const extent = await extentOf(mapped(mapping, "0 1e6", "5e6 6e6"));
    expect(cornersOf(extent)).toEqual([0, 8.98315, 40.91627, 47.3537].map((corner) => expect.closeTo(corner, 4)));
  });

  test("without a figure of the Earth is approximate", async () => {
    expect(await extentOf(mapped(`${UTM} semi_major_axis=-`, "0 1", "0 1"))).toMatchObject({ approximate: true });
  });

  test("gives way to the latitudes and longitudes of its points", async () => {
    const planes = 'float a(y, x) units="degrees_north"; float b(y, x) units="degrees_east"; v coordinates="a b"';
    expect(await extentOf(mapped(UTM, "0 1", "0 1"), planes)).toMatchObject({ north: 4, source: "a, b" });
  });

  test.each([
    ["a parameter", mapped(`${UTM} longitude_of_central_meridian=-`, "0 1", "0 1")],
    ["units of length", mapped(UTM, "0 1", "0 1", "1")],
    ["a projection of CF", mapped('"mollweide"', "0 1", "0 1")],
    ["well-known text that can be read", mapped('- crs_wkt="PROJCS[["', "0 1", "0 1")],
    ["a possible height", mapped(`${VIEW} sweep_angle_axis="x" perspective_point_height=-1.`, "0 1", "0 1")],
    ["a point on the Earth", mapped(`${VIEW} sweep_angle_axis="x"`, "0.2 0.3", "0 0.1", "rad")],
  ])("has no extent without %s", async (_, text) => {
    expect(await extentOf(text)).toBeNull();
  });
});

const TILES = { chunks: [300, 60] };

describe.each([
  ["classic", cdf1],
  ["netCDF-4", netcdf4],
  [
    "tiled netCDF-4",
    (text) => netcdf4(text, { storage: text.includes("lat(y, x)") ? { lat: TILES, lon: TILES } : {} }),
  ],
])("at header depth a %s file", (_, build) => {
  // It goes north to 70 degrees halfway along, and comes back.
  const [ROWS, COLUMNS] = [801, 200];
  const latitudes = series(ROWS * COLUMNS, (index) => 70 - Math.abs(Math.floor(index / COLUMNS) - 400) * 0.15);
  const located = (axes) => `float lat(${axes}) units="degrees_north" : ${latitudes}
    float lon(${axes}) units="degrees_east" : ${series(COLUMNS, (index) => 170 + index / 8)}; byte v(${axes}) coordinates="lat lon" : 1`;
  const SWATH = `y = ${ROWS}; x = ${COLUMNS}; ${located("y, x")}`;
  const atHeaderDepth = async (text) => (await summaryOf(build(text), { depth: "header" })).extent;

  test.each([
    ["a swath", SWATH],
    ["a swath in one record", `t = 1*; y = ${ROWS}; x = ${COLUMNS}; ${located("t, y, x")}`],
    ["a track", `n = ${ROWS * COLUMNS}; ${located("n")}`],
  ])("has the extent of samples of %s", async (_, text) => {
    const extent = await atHeaderDepth(text);
    expect(extent).toMatchObject({ west: 170, east: -165.125, south: 10, north: 70, sampled: true });
  });

  test("has stated limits that hold the samples, unless they are the whole Earth", async () => {
    const stated = await atHeaderDepth(`${SWATH}; ${limits(170, -165, 10, 71)}`);
    expect(stated).toMatchObject({ north: 71, approximate: true });
    expect(await atHeaderDepth(`${SWATH}; ${limits(-180, 180, -90, 90)}`)).toMatchObject({ north: 70, sampled: true });
  });
});
