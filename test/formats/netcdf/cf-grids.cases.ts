import { testRule } from "../../support/test-rule.ts";
import { amended, cdf1, netcdf4, patched } from "./build.ts";
import { GRID } from "./samples.ts";

const grid = amended(GRID);
const old = (minor) => `/ Conventions="CF-1.${minor}"`;
const compound = (file) => file.create_dataset({ name: "pairs", data: new Map([["a", new Int32Array(2)]]) });

testRule("cf.file-name", {
  valid: [grid()],
  invalid: [{ file: grid(), says: "a.nc4", name: "a.nc4", alone: true }],
});
testRule("cf.conventions", {
  valid: [grid('/ Conventions="ACDD-1.3;CF-1.12-draft"')],
  invalid: [
    { file: grid('/ Conventions="CF 1.8"'), says: "CF-1.13", alone: true },
    { file: grid('/ Conventions=- conventions="CF-1.8"'), says: "spelt differently" },
  ],
});
testRule("cf.version", {
  valid: [grid(old(10)), grid(old(13))],
  invalid: [{ file: grid(old(14)), says: "later than" }],
});
testRule("cf.data-type", {
  valid: [grid('4:string s(nv) : "a"')],
  invalid: [{ file: () => netcdf4(GRID, { amend: compound }), name: "sample.nc", says: "compound" }],
});
testRule("cf.text-encoding", {
  valid: [grid('/ title="\u00c5"')],
  invalid: [
    { file: grid('/ title="A\u030a"'), says: "NFC", severity: "error" },
    { file: grid(`${old(11)} title="A\u030a"`), says: "NFC", severity: "info" },
    { file: grid(`/ history="${"x".repeat(300)} A\u030a"`), says: /"\.\.\.x+ A\u030a"/ },
    {
      file: patched(cdf1(GRID), "Grid", "Gr\xefd"),
      name: "sample.nc",
      says: "not UTF-8",
      where: { attribute: "title" },
    },
  ],
});
testRule("cf.attribute-type", {
  valid: [grid("wind valid_range=0f,99f"), grid(`${old(10)}; wind location=3`)],
  invalid: [
    { file: grid('wind valid_min="0"'), says: "numeric", alone: true },
    { file: grid("wind units=1"), says: "text", alone: true },
    { file: grid("wind valid_range=0f"), says: "two values" },
    { file: grid("wind location=3"), says: "text", severity: "error" },
    { file: grid('4:/ history="a","b"'), says: "array of 2" },
  ],
});
testRule("cf.attribute-place", {
  valid: [
    grid('wind positive="up"'),
    grid('/ location="Hilltop" geometry="flat"'),
    grid('wind algorithm="split window"'),
  ],
  invalid: [
    { file: grid('wind axis="Z"'), says: "only on coordinates or bounds, and" },
    { file: grid('/ units="m"'), says: "a global attribute", severity: "warning" },
    { file: grid('4:/g/ units="m"'), says: "on a group", severity: "warning" },
    { file: grid(`${old(7)} units="m"`), says: "a global attribute", severity: "info" },
    { file: grid('/ coordinates="lat"'), says: "a global attribute", severity: "info" },
    { file: grid('lat ancillary_variables="wind"'), says: "among the coordinates", severity: "info" },
  ],
});
testRule("cf.attribute-empty", {
  valid: [grid()],
  invalid: [{ file: grid('wind comment=" "'), says: "wind:comment" }],
});
testRule("cf.name-characters", {
  valid: [grid("wind _FillValue=-1f")],
  invalid: [
    { file: grid('wind my-note="x"'), says: "my-note" },
    { file: grid("2d = 1"), says: 'dimension name "2d"', where: { dimension: "2d" } },
    { file: grid('int a-b() long_name="x"'), says: 'variable name "a-b"', where: { variable: "a-b" } },
  ],
});
testRule("cf.name-case", {
  valid: [grid("int Winds()")],
  invalid: [{ file: grid("int Wind()"), says: "`wind`" }],
});
testRule("cf.dimension-repeat", {
  valid: [grid("int c(lat, nv)")],
  invalid: [{ file: grid("int c(lat, lat)"), says: "`lat` twice" }],
});
testRule("cf.dimension-order", {
  valid: [grid("int c(nv, lat, lon)")],
  invalid: [{ file: grid("int c(lon, lat)"), says: "X, Y" }],
});
testRule("cf.string-coordinate", {
  valid: [grid("m = 2; char label(m, nv)")],
  invalid: [{ file: grid("m = 2; char m(m, nv)"), says: "strings", severity: "error" }],
});
testRule("cf.valid-range-conflict", {
  valid: [grid("wind valid_min=0f valid_max=99f")],
  invalid: [{ file: grid("wind valid_min=0f valid_range=0f,99f"), says: "valid_min", alone: true }],
});
testRule("cf.fill-type", {
  valid: [grid("wind missing_value=-1f")],
  invalid: [{ file: grid("wind _FillValue=-1."), says: "type double", alone: true }],
});
testRule("cf.valid-range-type", {
  valid: [
    grid("byte b() valid_max=200s"),
    grid("short s() valid_range=0,65535"),
    grid("short s() valid_min=0 valid_max=40000"),
  ],
  invalid: [
    { file: grid("wind valid_min=0."), says: "stored as float" },
    { file: grid("short s() valid_range=0,100"), says: "stored as short" },
    { file: grid("short s() valid_range=-1,65535"), says: "stored as short" },
    { file: grid("wind valid_range=2f,1f"), says: "above the maximum" },
  ],
});
testRule("cf.fill-in-range", {
  valid: [
    grid("wind _FillValue=NaNf missing_value=NaNf valid_min=0f"),
    grid("5:int64 n() _FillValue=9007199254740992ll valid_min=9007199254740993ll"),
  ],
  invalid: [
    { file: grid("wind _FillValue=0f valid_min=0f"), says: "inside" },
    { file: grid("wind _FillValue=-1f missing_value=-2f"), says: "-2" },
  ],
});
testRule("cf.actual-range-type", {
  valid: [grid("wind actual_range=1f,12f valid_max=12f")],
  invalid: [
    { file: grid("wind actual_range=1.,12."), says: "double", alone: true },
    { file: grid("wind actual_range=1f,12f valid_max=11f"), says: "outside" },
    { file: grid("wind actual_range=1f"), says: "two values", where: { variable: "wind", attribute: "actual_range" } },
  ],
});
testRule("cf.actual-range-value", {
  valid: [
    grid("wind actual_range=1f,11f _FillValue=12f"),
    grid("short wind(time, lat, lon) scale_factor=0.1f actual_range=0.1f,1.2f"),
    grid('byte b(nv) _Unsigned="true" actual_range=1b,-1b : 1 -1'),
    grid("short wind(time, lat, lon) add_offset=200f valid_range=150f,350f actual_range=201f,212f"),
    grid("short s(nv) valid_range=0,65535 actual_range=1s,-1s : 1 -1"),
    grid("wind valid_range=99f,0f actual_range=1f,12f"),
  ],
  invalid: [
    { file: grid("wind actual_range=1f,11f"), says: "from 1 to 12", alone: true },
    {
      file: grid("short wind(time, lat, lon) add_offset=200f valid_range=150f,350f actual_range=201f,220f"),
      says: "from 201 to 212",
    },
    {
      file: grid("5:int64 n(nv) actual_range=1ll,9007199254740992ll : 1 9007199254740993"),
      says: "from 1 to 9007199254740993",
    },
    { file: grid("wind actual_range=1f,1f _FillValue=1f : 1"), says: "every value is missing" },
  ],
});
testRule("cf.description", {
  valid: [grid()],
  invalid: [{ file: grid("/ history=-"), says: "history" }],
});
testRule("cf.external-variables", {
  valid: [grid('/ external_variables="area"')],
  invalid: [{ file: grid('/ external_variables="area wind"'), says: "`wind`" }],
});
testRule("cf.group-root-attribute", {
  valid: [grid('4:/g/ title="x"')],
  invalid: [{ file: grid('4:/g/ Conventions="CF-1.12"'), says: "`/g`" }],
});
testRule("cf.group-dimension", {
  valid: [grid('4:int /g/v(lat) coordinates="lat"')],
  invalid: [
    { file: grid('4:/g/lat = 2; int /g/v(/g/lat) long_name="v" coordinates="/lat"'), says: "`/lat`", alone: true },
  ],
});
testRule("cf.group-lateral", {
  valid: [grid("4:int /g/v(lat)")],
  invalid: [{ file: grid("4:n = 2; int /a/n(n); int /b/v(n)"), says: "neighbouring" }],
});

testRule("cf.units-missing", {
  valid: [grid('wind standard_name="wind_speed status_flag" units=-')],
  invalid: [{ file: grid("wind units=-"), says: '"m s-1"', alone: true }],
});
testRule("cf.units-syntax", {
  valid: [grid('wind units="knots"'), grid('wind standard_name="sound_pressure_level_in_water" units="dB"')],
  invalid: [
    { file: grid('wind units="meterz s-1"'), says: 'Did you mean "meter', alone: true },
    { file: grid('wind units="dB"'), says: '"dB"', alone: true },
    { file: grid('wind units="\u00baC"'), says: 'Did you mean "degC"' },
  ],
});
testRule("cf.units-deprecated", {
  valid: [grid('wind units="1e-3" standard_name=-')],
  invalid: [
    { file: grid('wind units="100 m/s"'), says: "factor" },
    { file: grid('wind units="K @ 273"'), says: "offset" },
    { file: grid('wind units="level"'), says: "COARDS" },
  ],
});
testRule("cf.units-canonical", {
  valid: [grid('wind units="m2 s-2" cell_methods="area: variance"')],
  invalid: [
    { file: grid('wind units="ms-1"'), says: "1000 s-1", alone: true },
    { file: grid('wind cell_methods="area: variance"'), says: "squares" },
    {
      file: grid('int g() grid_mapping_name="geostationary"; lon standard_name="projection_x_coordinate" units="rad"'),
      says: "geostationary",
      severity: "warning",
    },
  ],
});
testRule("cf.units-volume-ratio", {
  valid: [grid('wind units="ppbv" standard_name=-')],
  invalid: [
    { file: grid('wind units="ppbv" standard_name="mole_fraction_of_ozone_in_air"'), says: "ppbv", alone: true },
  ],
});
const WARM = 'wind standard_name="air_temperature" units="degC"';
testRule("cf.units-metadata", {
  valid: [grid(`${WARM} units_metadata="temperature: on_scale"`)],
  invalid: [
    { file: grid('wind units_metadata="temperature: on_scale"'), says: "no temperature" },
    { file: grid(`${WARM} units_metadata="temperature: on_scale" cell_methods="area: range"`), says: "difference" },
    { file: grid('time calendar="noleap"'), says: "noleap" },
    { file: grid(old(13)), says: "withdrawn", severity: "warning" },
    {
      file: grid(`${WARM} units_metadata="on_scale"`),
      says: 'it must be "temperature:"',
      where: { variable: "wind", attribute: "units_metadata" },
    },
  ],
});
testRule("cf.units-metadata-missing", {
  valid: [grid(`${old(10)}; ${WARM}`), grid(`${old(13)}; time units_metadata=-`)],
  invalid: [
    { file: grid(WARM), says: "`wind`" },
    { file: grid("time units_metadata=-"), says: "leap seconds" },
  ],
});
testRule("cf.long-name", {
  valid: [grid('int v() long_name="v"')],
  invalid: [{ file: grid("int v()"), says: "`v`" }],
});
testRule("cf.standard-name", {
  valid: [grid('wind standard_name="wind_speed standard_error"')],
  invalid: [
    { file: grid('wind standard_name="wind_sped"'), says: 'Did you mean "wind_speed"', alone: true },
    {
      file: grid('wind standard_name="gust"; / standard_name_vocabulary="CF Standard Name Table v999"'),
      says: "used version 999",
      severity: "warning",
    },
    {
      file: grid('wind standard_name="gust"; / standard_name_vocabulary="CF Standard Name Table v27"'),
      says: "version 92.",
      severity: "error",
    },
    { file: grid('wind standard_name="wind_speed error"'), says: "modifier" },
    {
      file: grid('wind standard_name="wind_speed standard_error mean"'),
      says: "at most one modifier",
      where: { variable: "wind", attribute: "standard_name" },
    },
  ],
});
testRule("cf.standard-name-alias", {
  valid: [grid(), grid(`${old(6)}; wind standard_name="wind_speed status_flag"`)],
  invalid: [
    { file: grid('wind standard_name="air_pressure_at_sea_level"'), says: "air_pressure_at_mean_sea_level" },
    { file: grid(`${old(7)}; wind standard_name="wind_speed status_flag"`), says: "deprecated" },
  ],
});
const REGION = 'n = 16; char r(nv, n) standard_name="region"';
testRule("cf.standard-values", {
  valid: [grid(`${REGION} : "africa" ""`)],
  invalid: [
    { file: grid(`${REGION} : "africa" "afrika"`), says: 'Did you mean "africa"' },
    { file: grid('int r() standard_name="area_type" flag_meanings="lnd"'), says: '"lnd"' },
  ],
});
testRule("cf.ancillary-variables", {
  valid: [grid('wind ancillary_variables="lat"')],
  invalid: [
    { file: grid('wind ancillary_variables="qc"'), says: "`qc`", severity: "error" },
    { file: grid('lat ancillary_variables="qc"'), says: "`qc`", severity: "info" },
    { file: grid(`wind ancillary_variables="${"lat ".repeat(60)}qc lon"`), says: /"\.\.\..* lat qc lon"/ },
    { file: grid('int qc(nv); wind ancillary_variables="qc"'), says: "`nv`", severity: "warning" },
  ],
});
const FLAG = 'byte q(lat) long_name="q" flag_values=1b,2b flag_meanings="good bad"';
testRule("cf.flag-type", {
  valid: [grid(FLAG)],
  invalid: [
    { file: grid(`${FLAG} flag_values=1,2`), says: "type int", alone: true },
    { file: grid("wind flag_masks=1f"), says: "integer" },
  ],
});
testRule("cf.flag-meanings", {
  valid: [grid(FLAG)],
  invalid: [
    { file: grid(`${FLAG} flag_meanings=-`), says: "flag_meanings" },
    { file: grid(`${FLAG} flag_meanings="good, bad"`), says: '","' },
  ],
});
const LETTERS = 'char q(lat, nv) flag_meanings="good bad odd" flag_values';
testRule("cf.flag-count", {
  valid: [
    grid(FLAG),
    grid(`${LETTERS}="GBO"`),
    grid(`${LETTERS}="G B O"`),
    grid(`4:${LETTERS}="ok no eh"; string q(lat)`),
  ],
  invalid: [
    { file: grid(`${FLAG} flag_meanings="good"`), says: "1 word for the 2 values" },
    { file: grid(`${LETTERS}="GB"`), says: "3 words for the 2 values" },
  ],
});
testRule("cf.flag-distinct", {
  valid: [grid(`${FLAG} flag_values=0b,0b flag_masks=1b,2b`), grid(`${LETTERS}="G B O"`)],
  invalid: [
    { file: grid(`${LETTERS}="G B G"`), says: "repeated" },
    { file: grid(`${FLAG} flag_values=1b,1b`), says: "repeated" },
    { file: grid(`${FLAG} flag_masks=0b,2b`), says: "0" },
  ],
});
testRule("cf.flag-mask-covers", {
  valid: [grid(`${FLAG} flag_masks=3b,3b`)],
  invalid: [{ file: grid(`${FLAG} flag_masks=1b,1b`), says: "2 has bits" }],
});

const DEPTH = 'z = 2; float z(z) standard_name="depth" units="m" axis="Z" positive="down"';
testRule("cf.axis-value", {
  valid: [grid('lat axis="y"')],
  invalid: [{ file: grid('lat axis="P"'), says: '"X"', alone: true }],
});
testRule("cf.axis-consistent", {
  valid: [grid(DEPTH)],
  invalid: [{ file: grid('lat axis="Z"'), says: "degrees_north" }],
});
testRule("cf.axis-duplicate", {
  valid: [grid('int y(lat); wind coordinates="y lat"')],
  invalid: [{ file: grid('int y(lat) axis="Y"; wind coordinates="y"'), says: "`wind`" }],
});
testRule("cf.axis-missing", {
  valid: [grid()],
  invalid: [{ file: grid("lat axis=-"), says: "`lat`" }],
});
testRule("cf.latlon-units", {
  valid: [grid('lat units="degreeN"')],
  invalid: [
    { file: grid('lat units="degrees"'), says: "degrees_north", alone: true },
    { file: grid("lat units=-"), says: "units", alone: true },
    { file: grid('lat standard_name="grid_latitude"'), says: "true", severity: "warning" },
  ],
});
testRule("cf.latlon-range", {
  valid: [grid("lat : -90 90")],
  invalid: [
    { file: grid("lat : 0 91"), says: "91" },
    { file: grid("lon : 0 1 361"), says: "±360" },
  ],
});
testRule("cf.positive-value", {
  valid: [grid(`${DEPTH} positive="DOWN"`)],
  invalid: [{ file: grid(`${DEPTH} positive="downward"`), says: '"down"', alone: true }],
});
testRule("cf.positive-missing", {
  valid: [grid(DEPTH)],
  invalid: [
    { file: grid(`${DEPTH} positive=-`), says: "positive", severity: "error" },
    { file: grid(`${DEPTH} positive=- axis=-`), says: "positive", severity: "warning" },
  ],
});
testRule("cf.positive-sense", {
  valid: [grid(DEPTH)],
  invalid: [{ file: grid(`${DEPTH} positive="up"`), says: "downward" }],
});
const SIGMA =
  'z = 2; float ps(lat) units="Pa"; float z(z) standard_name="atmosphere_sigma_coordinate" formula_terms="sigma: z PS: ps"';
testRule("cf.formula-terms", {
  valid: [grid(SIGMA)],
  invalid: [
    { file: grid(`${SIGMA} formula_terms="eta: z"`), says: '"eta"' },
    { file: grid(`${SIGMA}; -ps`), says: "`ps`" },
    { file: grid(`${SIGMA} standard_name=-`), says: "parametric" },
    { file: grid(`${SIGMA} formula_terms="z"`), says: "pairs" },
    { file: grid(`${SIGMA} formula_terms="sigma:z"`), says: "a blank", severity: "warning" },
  ],
});
testRule("cf.formula-units", {
  valid: [grid(SIGMA)],
  invalid: [{ file: grid(`${SIGMA}; ps units="m"`), says: "a pressure" }],
});
testRule("cf.formula-names", {
  valid: [grid(`${SIGMA}; ps standard_name="surface_air_pressure"`)],
  invalid: [
    { file: grid(`${SIGMA}; ps standard_name="air_pressure"`), says: "surface_air_pressure" },
    {
      file: grid('z = 2; int n(); float z(z) standard_name="ocean_sigma_z_coordinate" formula_terms="nsigma: n"'),
      says: "deprecated",
      where: { variable: "z", attribute: "formula_terms" },
    },
  ],
});
testRule("cf.computed-standard-name", {
  valid: [grid(`${SIGMA} computed_standard_name="air_pressure"`)],
  invalid: [
    { file: grid(`${SIGMA} computed_standard_name="altitude"`), says: "air_pressure" },
    { file: grid('lat computed_standard_name="altitude"'), says: "no formula_terms" },
  ],
});
const SIGMA_Z =
  'z = 2; float z(z) standard_name="ocean_sigma_z_coordinate" formula_terms="sigma: s zlev: l"; float s(z) : 1 NaN; float l(z)';
testRule("cf.sigma-z", {
  valid: [grid(`${SIGMA_Z} : NaN 5`), grid(`${old(8)}; ${SIGMA_Z} : 4 5`)],
  invalid: [
    { file: grid(`${SIGMA_Z} : 4 5`), says: "both have a value" },
    {
      file: grid(`${SIGMA_Z} : NaN 5; int n() : 2; z formula_terms="sigma: s zlev: l nsigma: n"`),
      says: "missing at 1 level",
    },
  ],
});
const BOUNDED = `${SIGMA} bounds="zb"; float zb(z, nv)`;
testRule("cf.bounds-formula-terms", {
  valid: [grid(`${BOUNDED} formula_terms="sigma: zb ps: ps"`)],
  invalid: [
    { file: grid(BOUNDED), says: "formula_terms" },
    { file: grid(`${BOUNDED} formula_terms="sigma: z ps: ps"`), says: "depends on the level" },
    {
      file: grid(`${BOUNDED} formula_terms="sigma: zb"`),
      says: "the same terms",
      where: { variable: "zb", attribute: "formula_terms" },
    },
    {
      file: grid(`${BOUNDED} formula_terms="sigma: zb ps: lat"`),
      says: "does not depend on the level",
      where: { variable: "zb", attribute: "formula_terms" },
    },
  ],
});

const since = (text, calendar = "standard") =>
  `time units="days since ${text}" calendar="${calendar}" units_metadata=-`;
testRule("cf.time-units", {
  valid: [grid()],
  invalid: [
    { file: grid('time units="days" units_metadata=-'), says: "since", alone: true },
    { file: grid("time units=- standard_name=-"), says: "axis" },
  ],
});
testRule("cf.time-units-style", {
  valid: [grid(since("2000-1-1T0:0:0Z"))],
  invalid: [
    { file: grid('time units="months since 2000-01-01"'), says: "twelfth" },
    { file: grid('time units="days after 2000-01-01"'), says: "after" },
    { file: grid(since("20000101")), says: "y-m-d" },
    { file: grid(`${old(13)}; ${since("2000-1-1", "utc")}`), says: "may have a leap second" },
    { file: grid(`${old(13)}; time units="kilodays since 2000-1-1" units_metadata=-`), says: "prefix" },
    {
      file: grid(`${old(13)}; time units="ms since 2016-12-31 23:59:60" calendar="utc" units_metadata=-`),
      says: "lie in a leap second",
    },
  ],
});
testRule("cf.time-reference", {
  valid: [grid(since("2001-02-30", "360_day")), grid(since("1500-02-29")), grid(since("0-1-1", "noleap"))],
  invalid: [
    { file: grid(since("2000-02-29", "noleap")), says: "28 days", alone: true },
    { file: grid(since("2000-13-01")), says: "month 13" },
    { file: grid(since("1582-10-10")), says: "1582-10-15" },
    { file: grid(since("1957-12-31", "utc")), says: "1958" },
    { file: grid(`${old(13)}; ${since("1971-12-31", "utc")}`), says: "1972" },
    { file: grid(since("2999-1-1", "utc")), says: "future" },
    { file: grid(`${old(8)}; ${since("0-1-1")}`), says: "year 0", severity: "info" },
    { file: grid(since("0-1-1")), says: "year 0", severity: "warning" },
    { file: grid(since("-1-1-1")), says: "no negative years", where: { variable: "time", attribute: "units" } },
  ],
});
testRule("cf.time-reference-range", {
  valid: [grid(since("2016-12-31 23:59:60", "utc"))],
  invalid: [
    { file: grid(since("2016-12-31 23:59:60")), says: "second" },
    { file: grid(since("2000-1-1 24:00:00")), says: "hour", alone: true },
  ],
});
const MONTHS = `${since("1-1-1", "mars")} month_lengths=${Array(12).fill(56)}`;
testRule("cf.calendar", {
  valid: [grid(MONTHS)],
  invalid: [{ file: grid(since("1-1-1", "no_leap")), says: 'Did you mean "noleap"', alone: true }],
});
testRule("cf.calendar-style", {
  valid: [grid(`${old(8)}; time calendar="gregorian"`)],
  invalid: [
    { file: grid('time calendar="gregorian"'), says: "deprecated" },
    { file: grid("time calendar=-"), says: "assumed" },
    { file: grid(since("1582-10-01")), says: "across" },
  ],
});
testRule("cf.calendar-explicit", {
  valid: [grid(`${MONTHS} leap_year=1 leap_month=12`)],
  invalid: [
    { file: grid(`${MONTHS} month_lengths=30,30`), says: "12 integers" },
    { file: grid(`${MONTHS} leap_month=13`), says: "1 to 12" },
    { file: grid(`${MONTHS} leap_month=2`), says: "without leap_year", severity: "warning" },
    { file: grid(`${MONTHS} calendar="julian"`), says: "name" },
  ],
});

testRule("cf.coordinate-values", {
  valid: [grid("lon : 3 2 1"), grid("5:int64 time(time) : 9007199254740992 9007199254740993")],
  invalid: [
    { file: grid("lon : 1 2 2"), says: "lon[2] = 2", alone: true },
    {
      file: grid("5:int64 lon(lon) : 1 1700000000000000003 1700000000000000001"),
      says: "lon[1] = 1700000000000000003 is followed by lon[2] = 1700000000000000001",
    },
    { file: grid("4:time : 1 NaN"), says: "time[1] is NaN" },
    { file: grid("lon : 1 3 2"), says: "lon[1]", depth: "header" },
  ],
});
testRule("cf.coordinate-fill", {
  valid: [grid("wind _FillValue=NaNf")],
  invalid: [{ file: grid("lat _FillValue=NaN"), says: "NaN" }],
});
testRule("cf.coordinate-missing", {
  valid: [grid()],
  invalid: [
    { file: grid("-lat"), says: "latitude" },
    { file: grid('lon standard_name="projection_x_coordinate" units="m"'), says: "grid_mapping" },
  ],
});
testRule("cf.coordinates-exist", {
  valid: [grid('4:int /g/v(lat) coordinates="../lat lat"')],
  invalid: [
    { file: grid('wind coordinates="height"'), says: "`height`", alone: true },
    { file: grid('4:int /a/h(); int /b/v() coordinates="h"'), says: "`h`" },
  ],
});
testRule("cf.coordinates-dimensions", {
  valid: [grid('char label(lat, nv); wind coordinates="label"')],
  invalid: [{ file: grid('int label(lat, nv); wind coordinates="label"'), says: "`nv`" }],
});
testRule("cf.coordinate-name", {
  valid: [grid("m = 2; int m(m)")],
  invalid: [{ file: grid("m = 2; int m(m, lat)"), says: "m(m, lat)" }],
});
const CRS =
  'wind grid_mapping="crs"; int crs() grid_mapping_name="mercator" longitude_of_projection_origin=0. standard_parallel=0.';
testRule("cf.grid-mapping", {
  valid: [grid(`${CRS}; wind grid_mapping="crs: lat lon"`)],
  invalid: [
    { file: grid('wind grid_mapping="crs"'), says: "`crs`" },
    { file: grid(`${CRS}; int x(); wind grid_mapping="crs: x"`), says: "not one of its coordinates" },
    {
      file: grid('wind grid_mapping="a b"'),
      says: "must be one name",
      where: { variable: "wind", attribute: "grid_mapping" },
    },
    {
      file: grid(`${CRS}; wind grid_mapping="crs: x"`),
      says: "no variable `x`",
      where: { variable: "wind", attribute: "grid_mapping" },
    },
  ],
});
testRule("cf.grid-mapping-name", {
  valid: [grid(CRS)],
  invalid: [{ file: grid(`${CRS} grid_mapping_name="merkator"`), says: 'Did you mean "mercator"', alone: true }],
});
testRule("cf.grid-mapping-type", {
  valid: [grid(CRS)],
  invalid: [
    { file: grid(`${CRS} standard_parallel="0"`), says: "numeric", alone: true },
    { file: grid(`${CRS} geoid_name=1`), says: "must be text", where: { variable: "crs", attribute: "geoid_name" } },
  ],
});
const POLAR = `${CRS} grid_mapping_name="polar_stereographic" latitude_of_projection_origin=90. longitude_of_projection_origin=-`;
testRule("cf.grid-mapping-parameters", {
  valid: [grid(CRS), grid(`${old(10)}; ${POLAR} straight_vertical_longitude_from_pole=0.`)],
  invalid: [
    { file: grid(`${CRS} standard_parallel=-`), says: "scale_factor_at_projection_origin" },
    { file: grid(`${old(6)}; ${POLAR}`), says: "no attribute straight_vertical_longitude_from_pole" },
    { file: grid(`${CRS} standard_parallel=91.`), says: "-90 to 90" },
    { file: grid(`${CRS}; int crs(nv)`), says: "declared as crs(nv)", where: { variable: "crs" } },
    {
      file: grid(`${CRS} grid_mapping_name="polar_stereographic" latitude_of_projection_origin=60.`),
      says: "90 or -90",
      where: { variable: "crs", attribute: "latitude_of_projection_origin" },
    },
    {
      file: grid(`${CRS} straight_vertical_longitude_from_pole=0.`),
      says: "deprecates",
      where: { variable: "crs", attribute: "straight_vertical_longitude_from_pole" },
    },
    {
      file: grid(`${CRS} grid_mapping_name="lambert_cylindrical_equal_area" scale_factor_at_projection_origin=1.`),
      says: "in favour of standard_parallel",
      where: { variable: "crs", attribute: "scale_factor_at_projection_origin" },
    },
  ],
});
testRule("cf.grid-mapping-crs-names", {
  valid: [grid(CRS)],
  invalid: [
    { file: grid(`${CRS} horizontal_datum_name="WGS_1984"`), says: "prime_meridian_name" },
    { file: grid(`${CRS} projected_crs_name="x"`), says: "geographic_crs_name" },
  ],
});
testRule("cf.crs-wkt", {
  valid: [grid(`${CRS} crs_wkt="GEOGCS[\\"a]\\",UNIT[\\"b\\",1]]"`)],
  invalid: [
    { file: grid(`${CRS} crs_wkt="GEOGCS[UNIT[1]"`), says: "closed" },
    { file: grid(`${CRS} crs_wkt="EPSG:4326"`), says: "keyword" },
    {
      file: grid(`${CRS} crs_wkt="GEOGCS[1)"`),
      says: "character 9 has no partner",
      where: { variable: "crs", attribute: "crs_wkt" },
    },
    {
      file: grid(`${CRS} crs_wkt="GEOGCS[1] x"`),
      says: '"x" follows its end',
      where: { variable: "crs", attribute: "crs_wkt" },
    },
    {
      file: grid(`${CRS} crs_wkt="GEOGCS[\\"a]"`),
      says: "quotation mark",
      where: { variable: "crs", attribute: "crs_wkt" },
    },
  ],
});
testRule("cf.domain", {
  valid: [grid('int d() dimensions="lat" coordinates="lat"')],
  invalid: [
    { file: grid('int d() dimensions="y"'), says: "`y`" },
    { file: grid('int d() dimensions="lat" coordinates="lon"'), says: "`lon`" },
  ],
});

const CELLS = 'lat bounds="b"; double b(lat, nv) : 5 15 15 25; b';
testRule("cf.bounds-exist", {
  valid: [grid(CELLS)],
  invalid: [{ file: grid('lat bounds="b"'), says: "`b`", alone: true }],
});
testRule("cf.bounds-shape", {
  valid: [grid(CELLS)],
  invalid: [
    { file: grid(`${CELLS}; double b(nv, lat)`), says: "b(nv, lat)", alone: true },
    { file: grid(`${CELLS}; double b(lat, lon)`), says: "not 3" },
    { file: grid('lat bounds="b"; char b(lat, nv)'), says: "must be numeric", where: { variable: "b" } },
  ],
});
testRule("cf.bounds-agree", {
  valid: [grid(`${CELLS} axis="y"`)],
  invalid: [{ file: grid(`${CELLS} units="degrees"`), says: "degrees_north", alone: true }],
});
testRule("cf.bounds-inherit", {
  valid: [grid(`${CELLS} units="degrees_north"`)],
  invalid: [{ file: grid(`${CELLS} long_name="edges"`), says: "inherit", alone: true }],
});
testRule("cf.bounds-order", {
  valid: [grid(`${CELLS} : 25 15 15 5; lat : 20 10`)],
  invalid: [{ file: grid(`${CELLS} : 5 15 25 15`), says: "cell 1", alone: true }],
});
const CORNERS = 'float y(nv) bounds="c"; float c(nv, lon) _FillValue=-1f';
testRule("cf.bounds-fill", {
  valid: [grid(`${CORNERS} : 1 2 -1`)],
  invalid: [{ file: grid(`${CORNERS} : 1 2 3 1 -1 3`), says: "cell 1" }],
});
testRule("cf.bounds-contain", {
  valid: [grid('lon bounds="b" : 0 10 20; double b(lon, nv) : 355 5 5 15 15 25')],
  invalid: [{ file: grid(`${CELLS} : 5 15 21 25`), says: "value 20" }],
});
const AREA = 'wind cell_measures="area: a"; float a(lat, lon) units="km2"';
testRule("cf.cell-measures", {
  valid: [grid(AREA)],
  invalid: [
    { file: grid(`${AREA} units="m"`), says: '"m2"' },
    { file: grid(`${AREA}; float a(nv)`), says: "`nv`" },
    { file: grid('wind cell_measures="mass: a"'), says: '"mass"' },
    {
      file: grid('wind cell_measures="area"'),
      says: "must be pairs",
      where: { variable: "wind", attribute: "cell_measures" },
    },
  ],
});
testRule("cf.cell-measures-exist", {
  valid: [
    grid('wind cell_measures="area: a"; / external_variables="a"'),
    grid(`${old(4)}; wind cell_measures="area: areacella" associated_files="areacella: fx.nc"`),
  ],
  invalid: [
    { file: grid(`${AREA}; -a`), says: "`a`", severity: "error" },
    { file: grid(`${AREA}; -a; ${old(6)}`), says: "`a`", severity: "warning" },
  ],
});
const methods = (text) => `wind cell_methods="${text}"`;
testRule("cf.cell-methods-syntax", {
  valid: [grid(methods("area: mean where sea_ice over sea time: mean over years (a:b (c))"))],
  invalid: [
    { file: grid(methods("time mean")), says: '"time"', alone: true },
    { file: grid(methods("time: mean (a")), says: "not closed" },
    { file: grid(methods("area: mean time:point")), says: "a blank has to follow", severity: "warning", alone: true },
    { file: grid(methods("time: anomaly_wrt")), says: "the name of the norm" },
    { file: grid(methods(`area: mean (${"x ".repeat(100)}) where land`)), says: /"\.\.\..* x \) where land"/ },
  ],
});
testRule("cf.cell-methods-name", {
  valid: [grid(methods("altitude: lat: point")), grid('float y() cell_methods="y: mean"; wind coordinates="y"')],
  invalid: [
    { file: grid(methods("month: point")), says: '"month"', alone: true },
    { file: grid('lat cell_methods="month: point"'), says: '"month"', severity: "info", alone: true },
  ],
});
testRule("cf.cell-methods-method", {
  valid: [grid(methods("area: MEAN"))],
  invalid: [{ file: grid(methods("area: maximun")), says: 'Did you mean "maximum"', alone: true }],
});
testRule("cf.cell-methods-where", {
  valid: [grid(methods("area: mean where land"))],
  invalid: [
    { file: grid(methods("area: mean where continent")), says: '"continent"', alone: true },
    {
      file: grid(`char t(nv, lon) standard_name="area_type" : "sea"; ${methods("area: mean where land over t")}`),
      says: "holds several",
    },
  ],
});
testRule("cf.cell-methods-repeat", {
  valid: [grid(methods("time: mean within years time: mean over years"))],
  invalid: [{ file: grid(methods("time: mean time: sum")), says: "2 times" }],
});
testRule("cf.cell-methods-interval", {
  valid: [grid(methods("lat: lon: mean (interval: 1 km interval: 2 km comment: x)"))],
  invalid: [
    { file: grid(methods("time: mean (interval: 1)")), says: '"1"' },
    { file: grid(methods("time: mean (interval: 1 s interval: 1 s)")), says: "2 intervals" },
  ],
});
testRule("cf.cell-methods-bounds", {
  valid: [grid(methods("time: point"))],
  invalid: [{ file: grid(methods("time: mean")), says: "`time`" }],
});
const CLIMATE = 'time climatology="c"; double c(time, nv)';
testRule("cf.bounds-inherit", {
  valid: [grid(`${CLIMATE} axis="T"; / Conventions="CF-1.13"`)],
  invalid: [{ file: grid(`${CLIMATE} axis="Z"; / Conventions="CF-1.13"`), says: 'time:axis = "T"' }],
});
testRule("cf.climatology", {
  valid: [grid(CLIMATE)],
  invalid: [
    { file: grid(`${CLIMATE}; double c(time, lon)`), says: "length 2" },
    { file: grid(`${CLIMATE} calendar="noleap"`), says: "parent" },
    { file: grid(`${CLIMATE} _FillValue=-1.`), says: "missing", severity: "warning" },
    {
      file: grid('lat climatology="c"; double c(lat, nv)'),
      says: "only a time coordinate",
      where: { variable: "lat", attribute: "climatology" },
    },
  ],
});

testRule("cf.packing-type", {
  valid: [grid("short p() scale_factor=2f add_offset=1f")],
  invalid: [
    { file: grid("short p() scale_factor=2f add_offset=1."), says: "double" },
    { file: grid("wind scale_factor=2."), says: "float", alone: true },
  ],
});
testRule("cf.packing-strict", {
  valid: [grid("int p() scale_factor=2.")],
  invalid: [
    { file: grid("int p() scale_factor=2f"), says: "type int", severity: "error" },
    { file: grid(`${old(10)}; int p() scale_factor=2f`), says: "type int", severity: "info" },
  ],
});
const LAND = 'land = 2; int land(land) compress="lat lon"';
testRule("cf.gather", {
  valid: [grid(LAND)],
  invalid: [
    { file: grid(`${LAND} compress="lat x"`), says: "`x`" },
    { file: grid(`${LAND}; float land(land)`), says: "integer" },
    {
      file: grid(`${LAND} bounds="b"; int b(land, nv)`),
      says: "may have no bounds",
      where: { variable: "land", attribute: "bounds" },
    },
  ],
});
testRule("cf.gather-range", {
  valid: [grid(`${LAND} : 0 5`)],
  invalid: [{ file: grid(`${LAND} : 0 6`), says: "0 to 5" }],
});
const ROUNDED = 'wind quantization="q" quantization_nsb=23; char q() algorithm="bitround" implementation="x version 1"';
testRule("cf.quantization-container", {
  valid: [grid(ROUNDED)],
  invalid: [
    { file: grid(`${ROUNDED} algorithm="chop"`), says: "bitround", alone: true, severity: "error" },
    { file: grid(`${ROUNDED} implementation="x"`), says: "SOFTWARE version", severity: "warning" },
    { file: grid(`${old(11)}; wind quantization="8 bits"`), says: "one variable", severity: "warning" },
  ],
});
testRule("cf.quantization-target", {
  valid: [grid(ROUNDED)],
  invalid: [
    { file: grid(`${ROUNDED}; lat quantization="q"`), says: "a coordinate" },
    { file: grid(`${ROUNDED}; int wind(lat)`), says: "type int", severity: "error" },
    { file: grid(`${old(11)}; int v() quantization="8 bits"`), says: "type int", severity: "warning" },
    {
      file: grid(`${ROUNDED}; ${SIGMA}; ps quantization="q"`),
      says: "a formula term",
      where: { variable: "ps", attribute: "quantization" },
    },
  ],
});
testRule("cf.quantization-precision", {
  valid: [grid(ROUNDED)],
  invalid: [
    { file: grid(`${ROUNDED}; wind quantization_nsb=24`), says: "1 to 23" },
    { file: grid(`${ROUNDED} algorithm="bitgroom"`), says: "quantization_nsd" },
  ],
});
