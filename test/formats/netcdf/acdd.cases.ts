import { amending } from "./amending.ts";
import { DISCOVERY } from "./samples.ts";

const cases = amending("acdd", DISCOVERY);
const filled = (names) =>
  `/ ${names
    .split(/\s+/)
    .map((name) => `${name}="x"`)
    .join(" ")}`;
const OLD = '/ Conventions="CF-1.6, Unidata Dataset Discovery v1.0"';
const DEPTH = 'z = 2; float z(z) units="m" positive="down" : 10 20';
const lon = (min, max) => `/ geospatial_lon_min=${min}. geospatial_lon_max=${max}.`;

cases("highly-recommended", "", ['/ summary=" "', "blank global attribute summary"]);
cases("conventions", OLD, ['/ Conventions="CF-1.8"', "ACDD-1.3"]);
cases("conventions-form", "", ['/ Conventions="CF-1.8 ACDD-1.3"', "commas"], ['/ Metadata_Conventions="x"', "dropped"]);
cases(
  "recommended",
  `${OLD}; ${filled(`id naming_authority processing_level comment acknowledgment license standard_name_vocabulary date_created creator_name
    creator_email creator_url institution project geospatial_bounds time_coverage_duration time_coverage_resolution keywords_vocabulary`)}`,
  [DEPTH, "geospatial_vertical_min"],
);
cases(
  "suggested",
  `${OLD}; ${filled(`contributor_name contributor_role date_modified date_issued geospatial_lat_units geospatial_lat_resolution
    geospatial_lon_units geospatial_lon_resolution publisher_name publisher_email publisher_url`)}`,
  ["", "platform_vocabulary"],
);
const NAMED = 'time long_name="t"; lat long_name="y"; lon long_name="x"; wind long_name="w"';
cases("variable-attributes", `${NAMED} coverage_content_type="modelResult"`, [NAMED, "coverage_content_type"]);
cases("content-type", 'wind coverage_content_type="image"', [
  'wind coverage_content_type="model_result"',
  'Did you mean "modelResult"',
]);
cases("id-blanks", '/ id="a_b"', ['/ id="a b"', "white space"]);
cases("party-type", '/ creator_type="person, group"', ['/ publisher_type="person, firm"', '"firm"']);
cases(
  "contact-form",
  '/ contributor_name="\\"Lab, North\\", Desk" contributor_role="a, b"',
  ['/ creator_email="desk"', "e-mail"],
  ['/ creator_url="example.org"', "scheme"],
);
cases(
  "date-format",
  '/ date_created="2020-153" date_issued="2020-W23-1" time_coverage_duration="P4W"',
  ['/ date_created="2020-06-01 12:00 UTC"', '"T"'],
  ['/ time_coverage_resolution="1 day"', "duration"],
);
cases(
  "time-format",
  ['/ time_coverage_start="20000116T000000Z"', `${OLD} time_coverage_end="present"`],
  ['/ time_coverage_end="present"', "ISO 8601"],
  ['/ time_coverage_end="2000-02-30"', "real date"],
);
cases("time-order", '/ time_coverage_start="2000-02-15T12:00Z"', [
  '/ time_coverage_start="2000-02-16"',
  "time_coverage_end",
]);
cases("duration-agrees", '/ time_coverage_duration="P1M"', ['/ time_coverage_duration="P1Y"', "30.0 days"]);
cases("limit-number", '/ geospatial_lat_min="10" geospatial_lat_max=NaN', ['/ geospatial_lat_min="10N"', "one number"]);
cases("limit-range", '/ geospatial_lat_max=5000. geospatial_lat_units="km"', ["/ geospatial_lat_max=90.01", "±90"]);
cases("lat-order", lon(170, -175), ["/ geospatial_lat_min=21.", "geospatial_lat_max"]);
cases(
  "limit-form",
  "",
  ['/ geospatial_lat_min="10"', "not text"],
  ["/ geospatial_lat_min=-", "geospatial_lat_min"],
  ["/ geospatial_vertical_min=2 geospatial_vertical_max=1", "above"],
);
cases("vertical-positive", '/ geospatial_vertical_positive="Up"', ['/ geospatial_vertical_positive="top"', '"up"']);
const bounds = (text) => `/ geospatial_bounds="${text}"`;
cases(
  "bounds-wkt",
  bounds("GEOMETRYCOLLECTION (POINT Z (1 2 3), MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0))))"),
  [bounds("POLYGON (0 0, 1 0, 1 1, 0 0)"), "bracket"],
  [bounds("POLYGON ((0 0, 1 0, 1 1, 0 1))"), "end on its first"],
);
cases("bounds-agree", bounds("POINT (15 110)"), [bounds("POINT (110 15)"), "swapped"]);
const VERTICAL = `${bounds("POINT (15 110 1)")} geospatial_bounds_vertical_crs="EPSG:5831"`;
cases(
  "bounds-vertical-crs",
  `${VERTICAL} geospatial_bounds_crs="EPSG:4326"`,
  [VERTICAL, "geospatial_bounds_crs"],
  [`${VERTICAL} geospatial_bounds_crs="EPSG:4979"`, "vertical axis"],
);
cases(
  "lat-extent",
  ["lat : 20 30", 'lat : 60 61; float y(nv) units="degrees_north" : 11 12'],
  ["lat : 60 61", "60 to 61"],
  ["lat : 60 61", "60 to 61", { depth: "header" }],
);
cases(
  "lon-extent",
  [`lon : 170 180 185; ${lon(170, -175)}`, `lon : 289 290 291; ${lon(-71, -67)}`],
  [lon(-120, -100), "100 to 120"],
);
cases("time-extent", 'time calendar="360_day" : 15 59; / time_coverage_end="2000-02-30"', [
  "time : 100 101",
  "2000-04-10",
]);
cases("extent-wider", lon(95, 125), [lon(-180, 180), "only from 100 to 120"], ['/ time_coverage_end="2010"', "`time`"]);
cases(
  "vertical-extent",
  `${DEPTH}; / geospatial_vertical_min=-20 geospatial_vertical_max=-10 geospatial_vertical_positive="up"`,
  [`${DEPTH}; / geospatial_vertical_min=0 geospatial_vertical_max=99`, "10 to 20"],
);
