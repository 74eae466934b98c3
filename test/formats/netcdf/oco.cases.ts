import { testRule } from "../../support/test-rule.ts";
import { amended } from "./build.ts";
import { OCO } from "./samples.ts";

const oco = amended(OCO);
const bare = amended("time = 1*; latitude = 1");
const DEPTH =
  'depth = 2; float depth(depth) standard_name="depth" long_name="depth" units="m" axis="Z" positive="down" : 0 10';
const LEVEL =
  'level = 2; float level(level) standard_name="ocean_sigma_coordinate" formula_terms="sigma: level eta: XE depth: XE"';
const FLAG =
  'byte q() standard_name="sea_water_temperature status_flag" flag_values=1b,9b flag_meanings="good missing"';
const OTHERS = `title netcdf_version product_name creation_date product_version software_version references history comment area easting
  northing grid_projection latitude_resolution longitude_resolution institution institution_references data_centre
  data_centre_references contact distribution_statement operational_status quality_index`;

testRule("oco.data-type", {
  valid: [oco('/ data_type="OCO spectra"')],
  invalid: [
    { file: oco('/ data_type="OCO grid"'), says: "OCO straight grid" },
    { file: oco("/ data_type=1"), says: "must be text", where: { attribute: "data_type" } },
  ],
});
testRule("oco.kind-not-covered", {
  valid: [oco()],
  invalid: [{ file: oco('/ data_type="OCO spectra"'), says: "not the layout" }],
});
testRule("oco.conventions", {
  valid: [oco()],
  invalid: [{ file: oco('/ Conventions="OCO-1.4"'), says: "CF" }],
});
testRule("oco.file-format", {
  valid: [oco("4:")],
  invalid: [
    { file: oco(), says: "netCDF-3" },
    { file: oco("5:"), says: "CDF-5", severity: "warning" },
  ],
});
testRule("oco.date-format", {
  valid: [oco('/ run_time="N/A"')],
  invalid: [{ file: oco('/ run_time="2006-02-30T00:00:00Z"'), says: "real date" }],
});
testRule("oco.attribute-text", {
  valid: [oco()],
  invalid: [{ file: oco("/ threads=1"), says: "type int" }],
});
testRule("oco.coordinate-fill", {
  valid: [oco()],
  invalid: [{ file: oco("latitude _FillValue=-999f"), says: "latitude:_FillValue" }],
});
testRule("oco.coordinate-values", {
  valid: [oco("latitude : 48 47")],
  invalid: [{ file: oco("latitude : 47 47"), says: "latitude[1]" }],
});
testRule("oco.fill-in-range", {
  valid: [oco("XE _FillValue=101s")],
  invalid: [{ file: oco("XE _FillValue=100s"), says: "between" }],
});
testRule("oco.packed-types", {
  valid: [oco("XE scale_factor=0.1f")],
  invalid: [{ file: oco("XE scale_factor=0.1f valid_min=-10f"), says: "valid_min" }],
});
testRule("oco.packing-identity", {
  valid: [oco("XE scale_factor=1f add_offset=1f")],
  invalid: [{ file: oco("XE scale_factor=1f add_offset=0f"), says: "do nothing" }],
});
testRule("oco.fill-suggested", {
  valid: [oco("float v() _FillValue=-3.4e38f")],
  invalid: [{ file: oco("XE _FillValue=999s"), says: "`XE`" }],
});
testRule("oco.cell-method", {
  valid: [oco('XE cell_methods="time: mean"')],
  invalid: [{ file: oco('XE cell_methods="time: range"'), says: '"range"' }],
});
testRule("oco.name-modifier", {
  // CF says the same, and more gravely.
  override: (id) => (id.startsWith("cf.") ? "off" : undefined),
  valid: [oco(FLAG)],
  invalid: [
    { file: oco('XE standard_name="depth error"'), says: "second word" },
    { file: oco('XE standard_name="depth number_of_observations"'), says: '"1"' },
  ],
});
testRule("oco.status-flag", {
  valid: [oco(FLAG)],
  invalid: [{ file: oco(`${FLAG} flag_values=-`), says: "flag_masks" }],
});
testRule("oco.quality-scale", {
  valid: [oco(FLAG)],
  invalid: [{ file: oco(`${FLAG} flag_values=1b,6b`), says: "0 to 5" }],
});
testRule("oco.format-version", {
  valid: [oco('/ format_version=- data_type="OCO spectra"')],
  invalid: [{ file: oco("/ format_version=-"), says: "format_version" }],
});
testRule("oco.format-version-known", {
  valid: [oco("/ format_version=1.3f")],
  invalid: [{ file: oco('/ format_version="1.2"'), says: "1.4" }],
});
testRule("oco.attribute-missing", {
  valid: [
    oco(
      `/ ${OTHERS.split(/\s+/)
        .map((name) => `${name}="n/a"`)
        .join(" ")}`,
    ),
  ],
  invalid: [{ file: oco(), says: "data_centre_references" }],
});
testRule("oco.altitude-attributes", {
  valid: [oco()],
  invalid: [{ file: oco(DEPTH), says: "altitude_resolution" }],
});
testRule("oco.extent-value", {
  valid: [oco('/ westernmost_longitude="179"')],
  invalid: [
    { file: oco('/ westernmost_longitude="181"'), says: "±180" },
    { file: oco('/ southernmost_latitude="49"'), says: "north of" },
  ],
});
testRule("oco.date-order", {
  valid: [oco('/ stop_date="2006-03-01T00:00:00Z"')],
  invalid: [{ file: oco('/ stop_date="2006-02-01T00:00:00Z"'), says: "stop_date" }],
});
testRule("oco.quality-index", {
  valid: [oco("/ quality_index=3")],
  invalid: [{ file: oco('/ quality_index="4"'), says: "suspect" }],
});
testRule("oco.attribute-value", {
  valid: [oco('/ field_type="3-hourly"')],
  invalid: [
    { file: oco('/ field_type="often"'), says: "hourly" },
    { file: oco('/ easting="x"'), says: '"longitude"' },
    { file: oco('/ minimum_altitude="low"'), says: "start with a number", where: { attribute: "minimum_altitude" } },
    {
      file: oco('/ minimum_altitude="2" maximum_altitude="1"'),
      says: "is above",
      where: { attribute: "minimum_altitude" },
    },
  ],
});
testRule("oco.history-lines", {
  valid: [oco('/ history="2006-03-01T00:00:00Z: made"')],
  invalid: [{ file: oco('/ history="2006-03-01: made\\nncks"'), says: '"ncks"' }],
});
testRule("oco.product-name", {
  valid: [oco('/ product_name="sample.nc"')],
  invalid: [{ file: oco('/ product_name="other.nc"'), says: "sample.nc" }],
});
testRule("oco.extent-agrees", {
  valid: [oco(`${DEPTH}; / minimum_altitude="-10 m" latitude_resolution="1"`)],
  invalid: [
    { file: oco('/ northernmost_latitude="50"'), says: "reaches 48" },
    { file: oco('/ latitude_resolution="0.9"'), says: "mean step" },
    { file: oco(`${DEPTH}; / minimum_altitude="10"`), says: "-10 m" },
  ],
});
testRule("oco.dates-agree", {
  valid: [oco('/ stop_date="2006-03-01T02:00:00Z"')],
  invalid: [{ file: oco('/ stop_date="2006-03-01T02:00:01Z"'), says: "2006-03-01T01:00:00" }],
});
testRule("oco.dimension-missing", {
  valid: [bare("longitude = 1")],
  invalid: [{ file: bare("x = 1"), says: "`longitude`" }],
});
testRule("oco.time-unlimited", {
  valid: [oco()],
  invalid: [{ file: oco("time = 2"), says: "fixed length 2" }],
});
testRule("oco.vertical-one", {
  valid: [oco(DEPTH)],
  invalid: [{ file: oco(`${DEPTH}; layer = 1`), says: "`depth` and `layer`" }],
});
testRule("oco.coordinate-missing", {
  valid: [oco(DEPTH)],
  invalid: [{ file: oco("depth = 1"), says: "`depth`" }],
});
testRule("oco.coordinate-type", {
  valid: [oco("double latitude(latitude)")],
  invalid: [{ file: oco("float time(time)"), says: "double" }],
});
testRule("oco.coordinate-attribute", {
  valid: [oco(`${DEPTH}; depth units="metres"`)],
  invalid: [
    { file: oco("latitude axis=-"), says: "axis" },
    { file: oco(`${DEPTH}; depth positive="up"`), says: '"down"' },
    { file: oco("latitude axis=1"), says: 'must be "Y"', where: { variable: "latitude", attribute: "axis" } },
  ],
});
testRule("oco.coordinate-detail", {
  valid: [oco(DEPTH)],
  invalid: [
    { file: oco("time conventions=-"), says: "conventions" },
    { file: oco("float depth()"), says: "no dimension" },
    { file: oco(`${DEPTH}; double depth(depth)`), says: "should be float", where: { variable: "depth" } },
  ],
});
testRule("oco.time-units", {
  valid: [oco('time units="days since 1950-01-01 00:00:00 +00:00"')],
  invalid: [
    { file: oco('time units="hours since 1950-01-01"'), says: "seconds since" },
    { file: oco('time units="days since 1950-01-01 00:00:00 +01:00"'), says: "UTC" },
  ],
});
testRule("oco.time-whole-seconds", {
  valid: [oco()],
  invalid: [{ file: oco("time : 0 0.5"), says: "time[1] = 0.5" }],
});
testRule("oco.latitude-range", {
  valid: [oco("latitude : 89 90")],
  invalid: [{ file: oco("latitude : 90 91"), says: "91" }],
});
testRule("oco.longitude-range", {
  valid: [oco("longitude : 179 180")],
  invalid: [{ file: oco("longitude valid_max=90f : 180 181"), says: "181" }],
});
testRule("oco.formula-terms", {
  valid: [oco(LEVEL), oco(`${LEVEL} formula_terms="sigma: level ETA: XE Depth: XE"`)],
  invalid: [
    { file: oco(`${LEVEL} formula_terms="sigma: level eta: XE"`), says: "needs depth" },
    { file: oco(`${LEVEL}; -XE`), says: "`XE`" },
    {
      file: oco(`${LEVEL} formula_terms="level"`),
      says: "must be pairs",
      where: { variable: "level", attribute: "formula_terms" },
    },
  ],
});
testRule("oco.variable-dimensions", {
  valid: [oco("short XE(latitude, longitude)")],
  invalid: [{ file: oco("short XE(time, longitude, latitude)"), says: "XE(time, longitude, latitude)" }],
});
testRule("oco.variable-type", {
  valid: [oco("byte XE(latitude, longitude)")],
  invalid: [{ file: oco("5:ushort XE(latitude, longitude)"), says: "ushort" }],
});
testRule("oco.variable-attributes", {
  valid: [oco()],
  invalid: [{ file: oco("XE valid_max=-"), says: "valid_max" }],
});
testRule("oco.valid-range-data", {
  valid: [oco("XE : 100 -32768")],
  invalid: [{ file: oco("XE : 100 101"), says: "4 stored values", count: 4 }],
});
testRule("oco.field-type-agrees", {
  valid: [
    oco('/ field_type="hourly"'),
    oco('/ field_type="6-hourly"; time = 4*; time : 0 21600 43200 172800'),
    oco('/ field_type="monthly"; time : 0 2419200'),
    oco('/ field_type="permanent"'),
  ],
  invalid: [
    { file: oco('/ field_type="daily"'), says: "1 hour apart" },
    { file: oco('/ field_type="3-hourly"; time : 0 21600'), says: "6 hours apart", depth: "header" },
  ],
});
