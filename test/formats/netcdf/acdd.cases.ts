import { testRule } from "../../support/test-rule.ts";
import { amended } from "./build.ts";
import { DISCOVERY } from "./samples.ts";

const discovery = amended(DISCOVERY);
const filled = (names) =>
  `/ ${names
    .split(/\s+/)
    .map((name) => `${name}="x"`)
    .join(" ")}`;
const OLD = '/ Conventions="CF-1.6, Unidata Dataset Discovery v1.0"';
const DEPTH = 'z = 2; float z(z) units="m" positive="down" : 10 20';
const ROTATED = `lat standard_name="grid_latitude" units="degrees"; lon standard_name="grid_longitude" units="degrees" : 0 1 2; wind grid_mapping="crs"
  int crs() grid_mapping_name="rotated_latitude_longitude" grid_north_pole_latitude=40. grid_north_pole_longitude=-70.`;
const lon = (min, max) => `/ geospatial_lon_min=${min}. geospatial_lon_max=${max}.`;

testRule("acdd.highly-recommended", {
  valid: [discovery()],
  invalid: [{ file: discovery('/ summary=" "'), says: "blank global attribute summary" }],
});
testRule("acdd.conventions", {
  valid: [discovery(OLD)],
  invalid: [{ file: discovery('/ Conventions="CF-1.8"'), says: "ACDD-1.3" }],
});
testRule("acdd.conventions-form", {
  valid: [discovery()],
  invalid: [
    { file: discovery('/ Conventions="CF-1.8 ACDD-1.3"'), says: "commas" },
    { file: discovery('/ Metadata_Conventions="x"'), says: "dropped" },
    { file: discovery('/ Conventions="CF-1.8, ACDD 1.3"'), says: "exactly", where: { attribute: "Conventions" } },
  ],
});
testRule("acdd.recommended", {
  valid: [
    discovery(
      `${OLD}; ${filled(`id naming_authority processing_level comment acknowledgment license standard_name_vocabulary date_created creator_name
    creator_email creator_url institution project geospatial_bounds time_coverage_duration time_coverage_resolution keywords_vocabulary`)}`,
    ),
  ],
  invalid: [{ file: discovery(DEPTH), says: "geospatial_vertical_min" }],
});
testRule("acdd.suggested", {
  valid: [
    discovery(
      `${OLD}; ${filled(`contributor_name contributor_role date_modified date_issued geospatial_lat_units geospatial_lat_resolution
    geospatial_lon_units geospatial_lon_resolution publisher_name publisher_email publisher_url`)}`,
    ),
  ],
  invalid: [{ file: discovery(), says: "platform_vocabulary" }],
});
const NAMED = 'time long_name="t"; lat long_name="y"; lon long_name="x"; wind long_name="w"';
testRule("acdd.variable-attributes", {
  valid: [discovery(`${NAMED} coverage_content_type="modelResult"`)],
  invalid: [{ file: discovery(NAMED), says: "coverage_content_type" }],
});
testRule("acdd.content-type", {
  valid: [discovery('wind coverage_content_type="image"')],
  invalid: [{ file: discovery('wind coverage_content_type="model_result"'), says: 'Did you mean "modelResult"' }],
});
testRule("acdd.id-blanks", {
  valid: [discovery('/ id="a_b"')],
  invalid: [{ file: discovery('/ id="a b"'), says: "white space" }],
});
testRule("acdd.party-type", {
  valid: [discovery('/ creator_type="person, group"')],
  invalid: [{ file: discovery('/ publisher_type="person, firm"'), says: '"firm"' }],
});
testRule("acdd.contact-form", {
  valid: [discovery('/ contributor_name="\\"Lab, North\\", Desk" contributor_role="a, b"')],
  invalid: [
    { file: discovery('/ creator_email="desk"'), says: "e-mail" },
    { file: discovery('/ creator_url="example.org"'), says: "scheme" },
    {
      file: discovery('/ contributor_name="A, B" contributor_role="a"'),
      says: "1 role for the 2 names",
      where: { attribute: "contributor_role" },
    },
  ],
});
testRule("acdd.date-format", {
  valid: [discovery('/ date_created="2020-153" date_issued="2020-W23-1" time_coverage_duration="P4W"')],
  invalid: [
    { file: discovery('/ date_created="2020-06-01 12:00 UTC"'), says: '"T"' },
    { file: discovery('/ time_coverage_resolution="1 day"'), says: "duration" },
  ],
});
testRule("acdd.time-format", {
  valid: [discovery('/ time_coverage_start="20000116T000000Z"'), discovery(`${OLD} time_coverage_end="present"`)],
  invalid: [
    { file: discovery('/ time_coverage_end="present"'), says: "ISO 8601" },
    { file: discovery('/ time_coverage_end="2000-02-30"'), says: "real date" },
    { file: discovery('/ time_coverage_end="2000-02-15T00:00+60"'), says: "real date" },
  ],
});
testRule("acdd.time-order", {
  valid: [discovery('/ time_coverage_start="2000-02-15T12:00Z"')],
  invalid: [{ file: discovery('/ time_coverage_start="2000-02-16"'), says: "time_coverage_end" }],
});
testRule("acdd.duration-agrees", {
  valid: [discovery('/ time_coverage_duration="P1M"')],
  invalid: [{ file: discovery('/ time_coverage_duration="P1Y"'), says: "30.0 days" }],
});
testRule("acdd.limit-number", {
  valid: [discovery('/ geospatial_lat_min="10" geospatial_lat_max=NaN')],
  invalid: [{ file: discovery('/ geospatial_lat_min="10N"'), says: "one number" }],
});
testRule("acdd.limit-range", {
  valid: [discovery('/ geospatial_lat_max=5000. geospatial_lat_units="km"')],
  invalid: [{ file: discovery("/ geospatial_lat_max=90.01"), says: "±90" }],
});
testRule("acdd.lat-order", {
  valid: [discovery(lon(170, -175))],
  invalid: [{ file: discovery("/ geospatial_lat_min=21."), says: "geospatial_lat_max" }],
});
testRule("acdd.limit-form", {
  valid: [discovery()],
  invalid: [
    { file: discovery('/ geospatial_lat_min="10"'), says: "not text" },
    { file: discovery("/ geospatial_vertical_max=1"), says: "geospatial_vertical_min" },
    { file: discovery("/ geospatial_vertical_min=2 geospatial_vertical_max=1"), says: "above" },
    {
      file: discovery('/ geospatial_vertical_min="low" geospatial_vertical_max=1'),
      says: "one number",
      where: { attribute: "geospatial_vertical_min" },
    },
  ],
});
testRule("acdd.vertical-positive", {
  valid: [discovery('/ geospatial_vertical_positive="Up"')],
  invalid: [
    { file: discovery('/ geospatial_vertical_positive="top"'), says: '"up"' },
    {
      file: discovery("/ geospatial_vertical_positive=1"),
      says: '"up" or "down"',
      where: { attribute: "geospatial_vertical_positive" },
    },
  ],
});
const bounds = (text) => `/ geospatial_bounds="${text}"`;
testRule("acdd.bounds-wkt", {
  valid: [discovery(bounds("GEOMETRYCOLLECTION (POINT Z (1 2 3), MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0))))"))],
  invalid: [
    { file: discovery(bounds("POLYGON (0 0, 1 0, 1 1, 0 0)")), says: "bracket" },
    { file: discovery(bounds("POLYGON ((0 0, 1 0, 1 1, 0 1))")), says: "end on its first" },
  ],
});
testRule("acdd.bounds-agree", {
  valid: [discovery(bounds("POINT (15 110)"))],
  invalid: [{ file: discovery(bounds("POINT (110 15)")), says: "swapped" }],
});
const VERTICAL = `${bounds("POINT (15 110 1)")} geospatial_bounds_vertical_crs="EPSG:5831"`;
testRule("acdd.bounds-vertical-crs", {
  valid: [discovery(`${VERTICAL} geospatial_bounds_crs="EPSG:4326"`)],
  invalid: [
    { file: discovery(VERTICAL), says: "geospatial_bounds_crs" },
    { file: discovery(`${VERTICAL} geospatial_bounds_crs="EPSG:4979"`), says: "vertical axis" },
  ],
});
testRule("acdd.lat-extent", {
  valid: [discovery("lat : 20 30"), discovery('float sat_lat() standard_name="latitude" units="degrees_north" : 60')],
  invalid: [
    { file: discovery("lat : 60 61"), says: "60 to 61" },
    { file: discovery("lat : 60 61"), says: "60 to 61", depth: "header" },
    { file: discovery('lat : 60 61; float y(nv) units="degrees_north" : 11 12'), says: "`lat` runs from 60 to 61" },
    {
      file: discovery(
        '4:float /g/lat(nv) units="degrees_north" : 60 61; float /g/lon(nv) units="degrees_east" : 100 101',
      ),
      says: "`lat` and `/g/lat` run from 10 to 61",
    },
    { file: discovery(ROTATED), says: "the grid that `crs` maps", severity: "warning" },
  ],
});
testRule("acdd.lon-extent", {
  valid: [discovery(`lon : 170 180 185; ${lon(170, -175)}`), discovery(`lon : 289 290 291; ${lon(-71, -67)}`)],
  invalid: [{ file: discovery(lon(-120, -100)), says: "100 to 120" }],
});
testRule("acdd.time-extent", {
  valid: [discovery('time calendar="360_day" : 15 59; / time_coverage_end="2000-02-30"')],
  invalid: [{ file: discovery("time : 100 101"), says: "2000-04-10" }],
});
testRule("acdd.extent-wider", {
  valid: [discovery(lon(95, 125)), discovery(`lon : 0 120 240; ${lon(-180, 180)}`)],
  invalid: [
    { file: discovery(lon(-180, 180)), says: "only from 100 to 120" },
    { file: discovery('/ time_coverage_end="2010"'), says: "`time`" },
  ],
});
testRule("acdd.vertical-extent", {
  valid: [
    discovery(`${DEPTH}; / geospatial_vertical_min=-20 geospatial_vertical_max=-10 geospatial_vertical_positive="up"`),
  ],
  invalid: [{ file: discovery(`${DEPTH}; / geospatial_vertical_min=0 geospatial_vertical_max=99`), says: "10 to 20" }],
});
