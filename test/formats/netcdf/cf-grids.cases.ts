import { amending, ERROR, WARNING } from "./amending.ts";
import { netcdf4 } from "./build.ts";
import { GRID } from "./samples.ts";

const cases = amending("cf", GRID);
const ALONE = { alone: true };
const old = (minor) => `/ Conventions="CF-1.${minor}"`;
const compound = (file) => file.create_dataset({ name: "pairs", data: new Map([["a", new Int32Array(2)]]) });

cases("file-name", "", ["", "a.nc4", { name: "a.nc4", ...ALONE }]);
cases(
  "conventions",
  '/ Conventions="ACDD-1.3;CF-1.12-draft"',
  ['/ Conventions="CF 1.8"', "CF-1.12", ALONE],
  ['/ Conventions=- conventions="CF-1.8"', "spelt differently"],
);
cases("version", old(10), [old(13), "later than"]);
cases("data-type", '4:string s(nv) : "a"', ["", "compound", { file: () => netcdf4(GRID, { amend: compound }) }]);
cases(
  "text-encoding",
  '/ title="\u00c5"',
  ['/ title="A\u030a"', "NFC", ERROR],
  [`${old(11)} title="A\u030a"`, "NFC", WARNING],
);
cases(
  "attribute-type",
  "wind valid_range=0f,99f",
  ['wind valid_min="0"', "numeric", ALONE],
  ["wind units=1", "text", ALONE],
  ["wind valid_range=0f", "two values"],
  ["wind location=3", "text", ERROR],
  [`${old(10)}; wind location=3`, "text", WARNING],
  ['4:/ history="a","b"', "array of 2"],
);
cases(
  "attribute-place",
  'wind positive="up"',
  ['wind axis="Z"', "only on coordinates or bounds, and"],
  ['/ units="m"', "on a group"],
);
cases("attribute-empty", "", ['wind comment=" "', "wind:comment"]);
cases("name-characters", "wind _FillValue=-1f", ['wind my-note="x"', "my-note"]);
cases("name-case", "int Winds()", ["int Wind()", "`wind`"]);
cases("dimension-repeat", "int c(lat, nv)", ["int c(lat, lat)", "`lat` twice"]);
cases("dimension-order", "int c(nv, lat, lon)", ["int c(lon, lat)", "X, Y"]);
cases("string-coordinate", "m = 2; char label(m, nv)", ["m = 2; char m(m, nv)", "strings", ERROR]);
cases("valid-range-conflict", "wind valid_min=0f valid_max=99f", [
  "wind valid_min=0f valid_range=0f,99f",
  "valid_min",
  ALONE,
]);
cases("fill-type", "wind missing_value=-1f", ["wind _FillValue=-1.", "type double", ALONE]);
cases(
  "valid-range-type",
  "byte b() valid_max=200s",
  ["wind valid_min=0.", "stored as float"],
  ["wind valid_range=2f,1f", "above the maximum"],
);
cases(
  "fill-in-range",
  "wind _FillValue=NaNf missing_value=NaNf valid_min=0f",
  ["wind _FillValue=0f valid_min=0f", "inside"],
  ["wind _FillValue=-1f missing_value=-2f", "-2"],
);
cases(
  "actual-range-type",
  "wind actual_range=1f,12f valid_max=12f",
  ["wind actual_range=1.,12.", "double", ALONE],
  ["wind actual_range=1f,12f valid_max=11f", "outside"],
);
cases(
  "actual-range-value",
  [
    "wind actual_range=1f,11f _FillValue=12f",
    "short wind(time, lat, lon) scale_factor=0.1f actual_range=0.1f,1.2f",
    'byte b(nv) _Unsigned="true" actual_range=1b,-1b : 1 -1',
    "short wind(time, lat, lon) add_offset=200f valid_range=150f,350f actual_range=201f,212f",
    "wind valid_range=99f,0f actual_range=1f,12f",
  ],
  ["wind actual_range=1f,11f", "from 1 to 12", ALONE],
  ["short wind(time, lat, lon) add_offset=200f valid_range=150f,350f actual_range=201f,220f", "from 201 to 212"],
  ["wind actual_range=1f,1f _FillValue=1f : 1", "every value is missing"],
);
cases("description", "", ["/ history=-", "history"]);
cases("external-variables", '/ external_variables="area"', ['/ external_variables="area wind"', "`wind`"]);
cases("group-root-attribute", '4:/g/ title="x"', ['4:/g/ Conventions="CF-1.12"', "`/g`"]);
cases("group-dimension", '4:int /g/v(lat) coordinates="lat"', [
  '4:/g/lat = 2; int /g/v(/g/lat) long_name="v" coordinates="/lat"',
  "`/lat`",
  ALONE,
]);
cases("group-lateral", "4:int /g/v(lat)", ["4:n = 2; int /a/n(n); int /b/v(n)", "neighbouring"]);

cases("units-missing", 'wind standard_name="wind_speed status_flag" units=-', ["wind units=-", '"m s-1"', ALONE]);
cases(
  "units-syntax",
  ['wind units="knots"', 'wind standard_name="sound_pressure_level_in_water" units="dB"'],
  ['wind units="meterz s-1"', 'Did you mean "meter', ALONE],
  ['wind units="dB"', '"dB"', ALONE],
  ['wind units="\u00baC"', 'Did you mean "degC"'],
);
cases(
  "units-deprecated",
  'wind units="1e-3" standard_name=-',
  ['wind units="100 m/s"', "factor"],
  ['wind units="K @ 273"', "offset"],
  ['wind units="level"', "COARDS"],
);
cases(
  "units-canonical",
  'wind units="m2 s-2" cell_methods="area: variance"',
  ['wind units="ms-1"', "1000 s-1", ALONE],
  ['wind cell_methods="area: variance"', "squares"],
  [
    'int g() grid_mapping_name="geostationary"; lon standard_name="projection_x_coordinate" units="rad"',
    "geostationary",
    WARNING,
  ],
);
cases("units-volume-ratio", 'wind units="ppbv" standard_name=-', [
  'wind units="ppbv" standard_name="mole_fraction_of_ozone_in_air"',
  "ppbv",
  ALONE,
]);
const WARM = 'wind standard_name="air_temperature" units="degC"';
cases(
  "units-metadata",
  `${WARM} units_metadata="temperature: on_scale"`,
  ['wind units_metadata="temperature: on_scale"', "no temperature"],
  [`${WARM} units_metadata="temperature: on_scale" cell_methods="area: range"`, "difference"],
  ['time calendar="noleap"', "noleap"],
);
cases("units-metadata-missing", `${old(10)}; ${WARM}`, [WARM, "`wind`"], ["time units_metadata=-", "leap seconds"]);
cases("long-name", 'int v() long_name="v"', ["int v()", "`v`"]);
cases(
  "standard-name",
  'wind standard_name="wind_speed standard_error"',
  ['wind standard_name="wind_sped"', 'Did you mean "wind_speed"', ALONE],
  ['wind standard_name="wind_speed error"', "modifier"],
);
cases("standard-name-alias", "", ['wind standard_name="air_pressure_at_sea_level"', "air_pressure_at_mean_sea_level"]);
const REGION = 'n = 16; char r(nv, n) standard_name="region"';
cases(
  "standard-values",
  `${REGION} : "africa" ""`,
  [`${REGION} : "africa" "afrika"`, 'Did you mean "africa"'],
  ['int r() standard_name="area_type" flag_meanings="lnd"', '"lnd"'],
);
cases(
  "ancillary-variables",
  'wind ancillary_variables="lat"',
  ['wind ancillary_variables="qc"', "`qc`", ERROR],
  ['int qc(nv); wind ancillary_variables="qc"', "`nv`", WARNING],
);
const FLAG = 'byte q(lat) long_name="q" flag_values=1b,2b flag_meanings="good bad"';
cases("flag-type", FLAG, [`${FLAG} flag_values=1,2`, "type int", ALONE], ["wind flag_masks=1f", "integer"]);
cases(
  "flag-meanings",
  FLAG,
  [`${FLAG} flag_meanings=-`, "flag_meanings"],
  [`${FLAG} flag_meanings="good, bad"`, '","'],
);
const LETTERS = 'char q(lat, nv) flag_meanings="good bad odd" flag_values';
cases(
  "flag-count",
  [FLAG, `${LETTERS}="GBO"`, `${LETTERS}="G B O"`, `4:${LETTERS}="ok no eh"; string q(lat)`],
  [`${FLAG} flag_meanings="good"`, "1 word for the 2 values"],
  [`${LETTERS}="GB"`, "3 words for the 2 values"],
);
cases(
  "flag-distinct",
  [`${FLAG} flag_values=0b,0b flag_masks=1b,2b`, `${LETTERS}="G B O"`],
  [`${LETTERS}="G B G"`, "repeated"],
  [`${FLAG} flag_values=1b,1b`, "repeated"],
  [`${FLAG} flag_masks=0b,2b`, "0"],
);
cases("flag-mask-covers", `${FLAG} flag_masks=3b,3b`, [`${FLAG} flag_masks=1b,1b`, "2 has bits"]);

const DEPTH = 'z = 2; float z(z) standard_name="depth" units="m" axis="Z" positive="down"';
cases("axis-value", 'lat axis="y"', ['lat axis="P"', '"X"', ALONE]);
cases("axis-consistent", DEPTH, ['lat axis="Z"', "degrees_north"]);
cases("axis-duplicate", 'int y(lat); wind coordinates="y lat"', [
  'int y(lat) axis="Y"; wind coordinates="y"',
  "`wind`",
]);
cases("axis-missing", "", ["lat axis=-", "`lat`"]);
cases(
  "latlon-units",
  'lat units="degreeN"',
  ['lat units="degrees"', "degrees_north", ALONE],
  ["lat units=-", "units", ALONE],
  ['lat standard_name="grid_latitude"', "true", WARNING],
);
cases("latlon-range", "lat : -90 90", ["lat : 0 91", "91"], ["lon : 0 1 361", "±360"]);
cases("positive-value", `${DEPTH} positive="DOWN"`, [`${DEPTH} positive="downward"`, '"down"', ALONE]);
cases(
  "positive-missing",
  DEPTH,
  [`${DEPTH} positive=-`, "positive", ERROR],
  [`${DEPTH} positive=- axis=-`, "positive", WARNING],
);
cases("positive-sense", DEPTH, [`${DEPTH} positive="up"`, "downward"]);
const SIGMA =
  'z = 2; float ps(lat) units="Pa"; float z(z) standard_name="atmosphere_sigma_coordinate" formula_terms="sigma: z PS: ps"';
cases(
  "formula-terms",
  SIGMA,
  [`${SIGMA} formula_terms="eta: z"`, '"eta"'],
  [`${SIGMA}; -ps`, "`ps`"],
  [`${SIGMA} standard_name=-`, "parametric"],
  [`${SIGMA} formula_terms="z"`, "pairs"],
);
cases("formula-units", SIGMA, [`${SIGMA}; ps units="m"`, "a pressure"]);
cases("formula-names", `${SIGMA}; ps standard_name="surface_air_pressure"`, [
  `${SIGMA}; ps standard_name="air_pressure"`,
  "surface_air_pressure",
]);
cases(
  "computed-standard-name",
  `${SIGMA} computed_standard_name="air_pressure"`,
  [`${SIGMA} computed_standard_name="altitude"`, "air_pressure"],
  ['lat computed_standard_name="altitude"', "no formula_terms"],
);
const SIGMA_Z =
  'z = 2; float z(z) standard_name="ocean_sigma_z_coordinate" formula_terms="sigma: s zlev: l"; float s(z) : 1 NaN; float l(z)';
cases("sigma-z", `${SIGMA_Z} : NaN 5`, [`${SIGMA_Z} : 4 5`, "both have a value"]);
const BOUNDED = `${SIGMA} bounds="zb"; float zb(z, nv)`;
cases(
  "bounds-formula-terms",
  `${BOUNDED} formula_terms="sigma: zb ps: ps"`,
  [BOUNDED, "formula_terms"],
  [`${BOUNDED} formula_terms="sigma: z ps: ps"`, "depends on the level"],
);

const since = (text, calendar = "standard") =>
  `time units="days since ${text}" calendar="${calendar}" units_metadata=-`;
cases(
  "time-units",
  "",
  ['time units="days" units_metadata=-', "since", ALONE],
  ["time units=- standard_name=-", "axis"],
);
cases(
  "time-units-style",
  since("2000-1-1T0:0:0Z"),
  ['time units="months since 2000-01-01"', "twelfth"],
  ['time units="days after 2000-01-01"', "after"],
  [since("20000101"), "y-m-d"],
);
cases(
  "time-reference",
  [since("2001-02-30", "360_day"), since("1500-02-29"), since("0-1-1", "noleap")],
  [since("2000-02-29", "noleap"), "28 days", ALONE],
  [since("2000-13-01"), "month 13"],
  [since("1582-10-10"), "1582-10-15"],
  [since("1957-12-31", "utc"), "1958"],
  [since("0-1-1"), "year 0", WARNING],
);
cases(
  "time-reference-range",
  since("2016-12-31 23:59:60", "utc"),
  [since("2016-12-31 23:59:60"), "second"],
  [since("2000-1-1 24:00:00"), "hour", ALONE],
);
const MONTHS = `${since("1-1-1", "mars")} month_lengths=${Array(12).fill(56)}`;
cases("calendar", MONTHS, [since("1-1-1", "no_leap"), 'Did you mean "noleap"', ALONE]);
cases(
  "calendar-style",
  `${old(8)}; time calendar="gregorian"`,
  ['time calendar="gregorian"', "deprecated"],
  ["time calendar=-", "assumed"],
  [since("1582-10-01"), "across"],
);
cases(
  "calendar-explicit",
  `${MONTHS} leap_year=1 leap_month=12`,
  [`${MONTHS} month_lengths=30,30`, "12 integers"],
  [`${MONTHS} leap_month=13`, "1 to 12"],
  [`${MONTHS} calendar="julian"`, "name"],
);

cases(
  "coordinate-values",
  ["lon : 3 2 1", "5:int64 time(time) : 1 2"],
  ["lon : 1 2 2", "lon[2] = 2", ALONE],
  ["4:time : 1 NaN", "time[1] is NaN"],
  ["lon : 1 3 2", "lon[1]", { depth: "header" }],
);
cases("coordinate-fill", "wind _FillValue=NaNf", ["lat _FillValue=NaN", "NaN"]);
cases(
  "coordinate-missing",
  "",
  ["-lat", "latitude"],
  ['lon standard_name="projection_x_coordinate" units="m"', "grid_mapping"],
);
cases(
  "coordinates-exist",
  '4:int /g/v(lat) coordinates="../lat lat"',
  ['wind coordinates="height"', "`height`", ALONE],
  ['4:int /a/h(); int /b/v() coordinates="h"', "`h`"],
);
cases("coordinates-dimensions", 'char label(lat, nv); wind coordinates="label"', [
  'int label(lat, nv); wind coordinates="label"',
  "`nv`",
]);
cases("coordinate-name", "m = 2; int m(m)", ["m = 2; int m(m, lat)", "m(m, lat)"]);
const CRS =
  'wind grid_mapping="crs"; int crs() grid_mapping_name="mercator" longitude_of_projection_origin=0. standard_parallel=0.';
cases(
  "grid-mapping",
  `${CRS}; wind grid_mapping="crs: lat lon"`,
  ['wind grid_mapping="crs"', "`crs`"],
  [`${CRS}; int x(); wind grid_mapping="crs: x"`, "not one of its coordinates"],
);
cases("grid-mapping-name", CRS, [`${CRS} grid_mapping_name="merkator"`, 'Did you mean "mercator"', ALONE]);
cases("grid-mapping-type", CRS, [`${CRS} standard_parallel="0"`, "numeric", ALONE]);
cases(
  "grid-mapping-parameters",
  CRS,
  [`${CRS} standard_parallel=-`, "scale_factor_at_projection_origin"],
  [`${CRS} standard_parallel=91.`, "-90 to 90"],
);
cases(
  "grid-mapping-crs-names",
  CRS,
  [`${CRS} horizontal_datum_name="WGS_1984"`, "prime_meridian_name"],
  [`${CRS} projected_crs_name="x"`, "geographic_crs_name"],
);
cases(
  "crs-wkt",
  `${CRS} crs_wkt="GEOGCS[\\"a]\\",UNIT[\\"b\\",1]]"`,
  [`${CRS} crs_wkt="GEOGCS[UNIT[1]"`, "closed"],
  [`${CRS} crs_wkt="EPSG:4326"`, "keyword"],
);
cases(
  "domain",
  'int d() dimensions="lat" coordinates="lat"',
  ['int d() dimensions="y"', "`y`"],
  ['int d() dimensions="lat" coordinates="lon"', "`lon`"],
);
const MESH =
  'wind mesh="m" location="node"; int m() cf_role="mesh_topology" topology_dimension=1 node_coordinates="lon"';
cases("mesh", MESH, [`${MESH} edge_node_connectivity="edges"`, "`edges`"], [`${MESH}; wind location="cell"`, '"face"']);

const CELLS = 'lat bounds="b"; double b(lat, nv) : 5 15 15 25; b';
cases("bounds-exist", CELLS, ['lat bounds="b"', "`b`", ALONE]);
cases(
  "bounds-shape",
  CELLS,
  [`${CELLS}; double b(nv, lat)`, "b(nv, lat)", ALONE],
  [`${CELLS}; double b(lat, lon)`, "not 3"],
);
cases("bounds-agree", `${CELLS} axis="y"`, [`${CELLS} units="degrees"`, "degrees_north", ALONE]);
cases("bounds-inherit", `${CELLS} units="degrees_north"`, [`${CELLS} long_name="edges"`, "inherit", ALONE]);
cases("bounds-order", `${CELLS} : 25 15 15 5; lat : 20 10`, [`${CELLS} : 5 15 25 15`, "cell 1", ALONE]);
const CORNERS = 'float y(nv) bounds="c"; float c(nv, lon) _FillValue=-1f';
cases("bounds-fill", `${CORNERS} : 1 2 -1`, [`${CORNERS} : 1 2 3 1 -1 3`, "cell 1"]);
cases("bounds-contain", 'lon bounds="b" : 0 10 20; double b(lon, nv) : 355 5 5 15 15 25', [
  `${CELLS} : 5 15 21 25`,
  "value 20",
]);
const AREA = 'wind cell_measures="area: a"; float a(lat, lon) units="km2"';
cases(
  "cell-measures",
  AREA,
  [`${AREA} units="m"`, '"m2"'],
  [`${AREA}; float a(nv)`, "`nv`"],
  ['wind cell_measures="mass: a"', '"mass"'],
);
cases(
  "cell-measures-exist",
  'wind cell_measures="area: a"; / external_variables="a"',
  [`${AREA}; -a`, "`a`", ERROR],
  [`${AREA}; -a; ${old(6)}`, "`a`", WARNING],
);
const methods = (text) => `wind cell_methods="${text}"`;
cases(
  "cell-methods-syntax",
  methods("area: mean where sea_ice over sea time: mean over years (a: (b))"),
  [methods("time mean"), '"time"', ALONE],
  [methods("time: mean (a"), "not closed"],
);
cases("cell-methods-name", methods("altitude: lat: point"), [methods("month: point"), '"month"', ALONE]);
cases("cell-methods-method", methods("area: MEAN"), [methods("area: maximun"), 'Did you mean "maximum"', ALONE]);
cases("cell-methods-where", methods("area: mean where land"), [
  methods("area: mean where continent"),
  '"continent"',
  ALONE,
]);
cases("cell-methods-repeat", methods("time: mean within years time: mean over years"), [
  methods("time: mean time: sum"),
  "2 times",
]);
cases(
  "cell-methods-interval",
  methods("lat: lon: mean (interval: 1 km interval: 2 km comment: x)"),
  [methods("time: mean (interval: 1)"), '"1"'],
  [methods("time: mean (interval: 1 s interval: 1 s)"), "2 intervals"],
);
cases("cell-methods-bounds", methods("time: point"), [methods("time: mean"), "`time`"]);
const CLIMATE = 'time climatology="c"; double c(time, nv)';
cases(
  "climatology",
  CLIMATE,
  [`${CLIMATE}; double c(time, lon)`, "length 2"],
  [`${CLIMATE} calendar="noleap"`, "parent"],
  [`${CLIMATE} _FillValue=-1.`, "missing", WARNING],
);

cases(
  "packing-type",
  "short p() scale_factor=2f add_offset=1f",
  ["short p() scale_factor=2f add_offset=1.", "double"],
  ["wind scale_factor=2.", "float", ALONE],
);
cases("packing-strict", "int p() scale_factor=2.", ["int p() scale_factor=2f", "type int", ERROR]);
const LAND = 'land = 2; int land(land) compress="lat lon"';
cases("gather", LAND, [`${LAND} compress="lat x"`, "`x`"], [`${LAND}; float land(land)`, "integer"]);
cases("gather-range", `${LAND} : 0 5`, [`${LAND} : 0 6`, "0 to 5"]);
const ROUNDED = 'wind quantization="q" quantization_nsb=23; char q() algorithm="bitround" implementation="x"';
cases(
  "quantization-container",
  ROUNDED,
  [`${ROUNDED} algorithm="chop"`, "bitround", { ...ALONE, ...ERROR }],
  [`${old(11)}; wind quantization="8 bits"`, "one variable", WARNING],
);
cases(
  "quantization-target",
  ROUNDED,
  [`${ROUNDED}; lat quantization="q"`, "a coordinate"],
  [`${ROUNDED}; int wind(lat)`, "type int", ERROR],
  [`${old(11)}; int v() quantization="8 bits"`, "type int", WARNING],
);
cases(
  "quantization-precision",
  ROUNDED,
  [`${ROUNDED}; wind quantization_nsb=24`, "1 to 23"],
  [`${ROUNDED} algorithm="bitgroom"`, "quantization_nsd"],
);
