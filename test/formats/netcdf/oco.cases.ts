import { amending, WARNING } from "./amending.ts";
import { OCO } from "./samples.ts";

const cases = amending("oco", OCO);
const DEPTH =
  'depth = 2; float depth(depth) standard_name="depth" long_name="depth" units="m" axis="Z" positive="down" : 0 10';
const LEVEL =
  'level = 2; float level(level) standard_name="ocean_sigma_coordinate" formula_terms="sigma: level eta: XE depth: XE"';
const FLAG =
  'byte q() standard_name="sea_water_temperature status_flag" flag_values=1b,9b flag_meanings="good missing"';
const OTHERS = `title netcdf_version product_name creation_date product_version software_version references history comment area easting
  northing grid_projection latitude_resolution longitude_resolution institution institution_references data_centre
  data_centre_references contact distribution_statement operational_status quality_index`;

cases("data-type", '/ data_type="OCO spectra"', ['/ data_type="OCO grid"', "OCO straight grid"]);
cases("kind-not-covered", "", ['/ data_type="OCO spectra"', "not the layout"]);
cases("conventions", "", ['/ Conventions="OCO-1.4"', "CF"]);
cases("file-format", "4:", ["", "netCDF-3"], ["5:", "CDF-5", WARNING]);
cases("date-format", '/ run_time="N/A"', ['/ run_time="2006-02-30T00:00:00Z"', "real date"]);
cases("attribute-text", "", ["/ threads=1", "type int"]);
cases("coordinate-fill", "", ["latitude _FillValue=-999f", "latitude:_FillValue"]);
cases("coordinate-values", "latitude : 48 47", ["latitude : 47 47", "latitude[1]"]);
cases("fill-in-range", "XE _FillValue=101s", ["XE _FillValue=100s", "between"]);
cases("packed-types", "XE scale_factor=0.1f", ["XE scale_factor=0.1f valid_min=-10f", "valid_min"]);
cases("packing-identity", "XE scale_factor=1f add_offset=1f", ["XE scale_factor=1f add_offset=0f", "do nothing"]);
cases("fill-suggested", "float v() _FillValue=-3.4e38f", ["XE _FillValue=999s", "`XE`"]);
cases("cell-method", 'XE cell_methods="time: mean"', ['XE cell_methods="time: range"', '"range"']);
cases(
  "name-modifier",
  FLAG,
  ['XE standard_name="depth error"', "second word"],
  ['XE standard_name="depth number_of_observations"', '"1"'],
);
cases("status-flag", FLAG, [`${FLAG} flag_values=-`, "flag_masks"]);
cases("quality-scale", FLAG, [`${FLAG} flag_values=1b,6b`, "0 to 5"]);
cases("format-version", '/ format_version=- data_type="OCO spectra"', ["/ format_version=-", "format_version"]);
cases("format-version-known", "/ format_version=1.3f", ['/ format_version="1.2"', "1.4"]);
cases(
  "attribute-missing",
  `/ ${OTHERS.split(/\s+/)
    .map((name) => `${name}="n/a"`)
    .join(" ")}`,
  ["", "data_centre_references"],
);
cases("altitude-attributes", "", [DEPTH, "altitude_resolution"]);
cases(
  "extent-value",
  '/ westernmost_longitude="179"',
  ['/ westernmost_longitude="181"', "±180"],
  ['/ southernmost_latitude="49"', "north of"],
);
cases("date-order", '/ stop_date="2006-03-01T00:00:00Z"', ['/ stop_date="2006-02-01T00:00:00Z"', "stop_date"]);
cases("quality-index", "/ quality_index=3", ['/ quality_index="4"', "suspect"]);
cases(
  "attribute-value",
  '/ field_type="3-hourly"',
  ['/ field_type="often"', "hourly"],
  ['/ easting="x"', '"longitude"'],
);
cases("history-lines", '/ history="2006-03-01T00:00:00Z: made"', ['/ history="2006-03-01: made\\nncks"', '"ncks"']);
cases("product-name", '/ product_name="sample.nc"', ['/ product_name="other.nc"', "sample.nc"]);
cases(
  "extent-agrees",
  `${DEPTH}; / minimum_altitude="-10 m" latitude_resolution="1"`,
  ['/ northernmost_latitude="50"', "reaches 48"],
  ['/ latitude_resolution="0.9"', "mean step"],
  [`${DEPTH}; / minimum_altitude="10"`, "-10 m"],
);
cases("dates-agree", '/ stop_date="2006-03-01T02:00:00Z"', [
  '/ stop_date="2006-03-01T02:00:01Z"',
  "2006-03-01T01:00:00",
]);
amending("oco", "time = 1*; latitude = 1")("dimension-missing", "longitude = 1", ["x = 1", "`longitude`"]);
cases("time-unlimited", "", ["time = 2", "fixed length 2"]);
cases("vertical-one", DEPTH, [`${DEPTH}; layer = 1`, "`depth` and `layer`"]);
cases("coordinate-missing", DEPTH, ["depth = 1", "`depth`"]);
cases("coordinate-type", "double latitude(latitude)", ["float time(time)", "double"]);
cases(
  "coordinate-attribute",
  `${DEPTH}; depth units="metres"`,
  ["latitude axis=-", "axis"],
  [`${DEPTH}; depth positive="up"`, '"down"'],
);
cases("coordinate-detail", DEPTH, ["time conventions=-", "conventions"], ["float depth()", "no dimension"]);
cases(
  "time-units",
  'time units="days since 1950-01-01 00:00:00 +00:00"',
  ['time units="hours since 1950-01-01"', "seconds since"],
  ['time units="days since 1950-01-01 00:00:00 +01:00"', "UTC"],
);
cases("time-whole-seconds", "", ["time : 0 0.5", "time[1] = 0.5"]);
cases("latitude-range", "latitude : 89 90", ["latitude : 90 91", "91"]);
cases("longitude-range", "longitude : 179 180", ["longitude valid_max=90f : 180 181", "181"]);
cases(
  "formula-terms",
  [LEVEL, `${LEVEL} formula_terms="sigma: level ETA: XE Depth: XE"`],
  [`${LEVEL} formula_terms="sigma: level eta: XE"`, "needs depth"],
  [`${LEVEL}; -XE`, "`XE`"],
);
cases("variable-dimensions", "short XE(latitude, longitude)", [
  "short XE(time, longitude, latitude)",
  "XE(time, longitude, latitude)",
]);
cases("variable-type", "byte XE(latitude, longitude)", ["5:ushort XE(latitude, longitude)", "ushort"]);
cases("variable-attributes", "", ["XE valid_max=-", "valid_max"]);
cases("valid-range-data", "XE : 100 -32768", ["XE : 100 101", "4 stored values", { count: 4 }]);
