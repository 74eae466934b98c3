// What the later versions of CF brought, and the rules that set the data beside their attributes.
import { testRule } from "../../support/test-rule.ts";
import { amended } from "./build.ts";
import { AGGREGATED, ANOMALY, GRID_1_13, HEALPIX, MESH } from "./samples.ts";

const grid = amended(GRID_1_13);
const declaring = (minor, text) => grid(`${text}; / Conventions="CF-1.${minor}"`);

testRule("cf.version-feature", {
  valid: [
    declaring(9, "5:int64 n(); ubyte b()"),
    declaring(8, '4:string /g/s() : "a"'),
    declaring(7, 'wind cell_methods="area: range" geometry="flat"'),
    amended(MESH)('/ Conventions="CF-1.8 UGRID-1.0"'),
  ],
  invalid: [
    { file: declaring(8, "5:int64 n(); ubyte b()"), says: /came with CF 1.9.*variable `b`/, count: 2 },
    { file: declaring(7, '4:string s() : "a"'), says: "string variables came with CF 1.8" },
    { file: declaring(7, '4:/g/ title="x"'), says: "groups came" },
    { file: declaring(5, '/ featureType="point"'), says: "came with CF 1.6" },
    { file: declaring(11, 'time calendar="TAI"'), says: "tai came with CF 1.12" },
    { file: declaring(6, 'wind cell_methods="area: range"'), says: "the method range" },
    { file: declaring(2, 'byte q() flag_masks=1b flag_meanings="a"'), says: "flag masks" },
    {
      file: declaring(6, 'int crs() grid_mapping_name="latitude_longitude"; wind grid_mapping="crs: lat"'),
      says: "that form",
    },
    { file: declaring(7, 'int g(); wind geometry="g"'), says: "geometries" },
    { file: declaring(8, 'int d() dimensions="lat"'), says: "domain variables" },
    { file: declaring(8, 'wind coordinate_interpolation="lat: i"'), says: "subsampled" },
    { file: amended(MESH)('/ Conventions="CF-1.10"'), says: "meshes" },
    { file: amended(HEALPIX)('/ Conventions="CF-1.12"'), says: "healpix came with CF 1.13", alone: true },
    { file: amended(AGGREGATED)('/ Conventions="CF-1.12"'), says: "aggregation variables", alone: true },
    { file: amended(ANOMALY)('/ Conventions="CF-1.12"'), says: "anomaly_wrt came", alone: true },
    {
      file: declaring(10, 'wind units_metadata="temperature: unknown"'),
      says: "units_metadata came",
      severity: "info",
    },
    { file: declaring(11, 'int q(); wind quantization="q"'), says: "quantization came", severity: "info" },
  ],
});

const since = (text, calendar = "standard") => `time units="seconds since ${text}" calendar="${calendar}"`;
testRule("cf.time-zone", {
  valid: [
    grid(since("2000-1-1 0:0:0Z", "utc")),
    grid(since("2000-1-1 0:0:0 +00:00", "tai")),
    declaring(12, since("2000-1-1 0:0:0 -6")),
  ],
  invalid: [
    { file: grid(since("2000-1-1 0:0:0 +1", "utc")), says: "utc calendar allows no", severity: "error", alone: true },
    { file: declaring(12, since("2000-1-1 0:0:0 -3:30", "tai")), says: "tai calendar", severity: "warning" },
    { file: grid(since("2000-1-1 +2")), says: "only follow a time of day", severity: "error", alone: true },
    { file: grid(since("2000-1-1 0:0:0 -6")), says: "recommends against", severity: "warning" },
    { file: grid(since("2000-1-1 0:0:0 UTC")), says: 'not "UTC"', severity: "warning" },
  ],
});
testRule("cf.time-values", {
  valid: [grid(`${since("1972-1-1", "utc")} : 0 1`), grid(`${since("1-1-1", "noleap")} : -1e9 0`)],
  invalid: [
    { file: grid(`${since("1972-1-1", "utc")} : -1 0`), says: "reaches 1971-12-31T23:59:59", alone: true },
    { file: grid(`${since("2000-1-1", "utc")} : 0 3e10`), says: "future" },
    { file: grid(`${since("1-1-1", "julian")} : -1e9 0`), says: "no negative years", depth: "header" },
  ],
});

const aggregated = amended(AGGREGATED);
const SCALAR =
  'int m() long_name="m" : 1; float u() : 3; float s() long_name="s" aggregated_dimensions="" aggregated_data="map: m unique_values: u"';
testRule("cf.aggregation", {
  valid: [
    aggregated(),
    aggregated(SCALAR),
    aggregated('/ Conventions="CF-1.11 CFA-0.6.2"; wind aggregated_data="location: map"'),
  ],
  invalid: [
    { file: aggregated('wind aggregated_dimensions="time lat x"'), says: "no dimension `x`", alone: true },
    { file: aggregated("float wind(time)"), says: "must be a scalar" },
    { file: aggregated("wind aggregated_data=-"), says: "aggregated_data" },
    { file: aggregated("wind aggregated_dimensions=-"), says: "has to go with aggregated_data" },
    { file: aggregated('wind aggregated_data="map"'), says: "pairs" },
    { file: aggregated('wind aggregated_data="map: map uris: uris"'), says: "not map and uris" },
    { file: aggregated("-ids"), says: "no variable `ids`", alone: true },
    { file: aggregated(`${SCALAR}; wind grid_mapping="s"`), says: "container", severity: "warning" },
  ],
});
testRule("cf.aggregation-fragments", {
  valid: [aggregated(), aggregated(SCALAR), aggregated('char ids(f, one, one2, text) : "wind"')],
  invalid: [
    { file: aggregated("float map(rows, f) _FillValue=-1f"), says: "integer", alone: true },
    { file: aggregated("int map(f, f)"), says: "3 aggregated dimensions" },
    { file: aggregated(`${SCALAR}; int m(f)`), says: "be a scalar" },
    { file: aggregated("int uris(f, one, one2) : 1"), says: "hold strings" },
    { file: aggregated("char uris(f, text)"), says: "a dimension for each" },
    { file: aggregated("char ids(f, text)"), says: "the dimensions of uris(" },
  ],
});
testRule("cf.aggregation-values", {
  valid: [aggregated('uris : "file:///a.nc" "../b.nc"'), aggregated(SCALAR)],
  invalid: [
    {
      file: aggregated("map : 1 2 2 -1 3 -1"),
      says: "add up to 3, but the aggregated dimension `time` has the length 2",
      alone: true,
    },
    { file: aggregated("map : 1 1 1 1 3 -1"), says: "2 fragments along `lat`" },
    { file: aggregated(`${SCALAR}; m : 2`), says: "must hold 1" },
    { file: aggregated('uris : "/a.nc" "b.nc"'), says: '"/a.nc"' },
    { file: aggregated('uris : "a.nc" ""'), says: "missing value" },
  ],
});

const anomaly = amended(ANOMALY);
const WITH_DATA = 'float norm(lat, lon) standard_name="wind_speed" units="m s-1" _FillValue=-';
const SELECTED = `month = 3; wind coordinates=-; -era; -era_bounds; double month(month) standard_name="time" units="days since 1990-01-01" climatology="month_bounds"
  double month_bounds(month, nv); int pick(time) select="month" : 0 2
  int norm(time) coordinates="pick" cell_methods="month: mean within years month: mean over years"`;
const AREA = `wind cell_methods="area: anomaly_wrt norm" coordinates="x y"; norm coordinates="x y" cell_methods="area: minimum"; -era; -era_bounds
  float x() standard_name="longitude" units="degrees_east" bounds="b"; float y() standard_name="latitude" units="degrees_north" bounds="b"; float b(nv)`;
const SOUND_ANOMALIES = [anomaly(), anomaly(WITH_DATA), anomaly(SELECTED), anomaly(AREA)];
testRule("cf.anomaly", {
  valid: SOUND_ANOMALIES,
  invalid: [
    { file: anomaly('wind cell_methods="time: anomaly_wrt mean"'), says: "no variable `mean`" },
    { file: anomaly("wind ancillary_variables=-"), says: "must name the norm `norm`", alone: true },
    { file: anomaly('wind cell_methods="altitude: anomaly_wrt norm"'), says: "no coordinate variable" },
    { file: anomaly("time standard_name=-"), says: "axis of an anomaly" },
    {
      file: anomaly('wind standard_name="air_temperature_anomaly" units="K"'),
      says: "may not end in _anomaly",
      alone: true,
    },
    {
      file: anomaly(`${WITH_DATA} standard_name="eastward_wind"`),
      says: 'wind:standard_name = "wind_speed"',
      alone: true,
    },
  ],
});
testRule("cf.anomaly-norm", {
  valid: SOUND_ANOMALIES,
  invalid: [
    { file: anomaly("int norm(time)"), says: "may not have that coordinate" },
    { file: anomaly("era standard_name=-"), says: "with the standard name time" },
    { file: anomaly("era = 2; double era(era) bounds=-; int norm(era)"), says: "one value, not 2" },
    { file: anomaly("wind coordinates=-"), says: "must also have `era`", alone: true },
    { file: anomaly("era bounds=-"), says: "no attribute bounds" },
    { file: anomaly(`${WITH_DATA}; float norm(lat)`), says: "only one of the two has `lon`", alone: true },
    { file: anomaly("norm _FillValue=-"), says: "_FillValue", severity: "warning" },
    { file: anomaly("norm cell_methods=-"), says: "cell_methods" },
    { file: anomaly('norm cell_methods="area: mean"'), says: "an entry for `era`" },
    { file: anomaly('norm cell_methods="era: mean area: mean"'), says: "no entry for `area`" },
    { file: anomaly(`${SELECTED}; int norm(lat)`), says: "norm(lat)" },
    { file: anomaly(`${SELECTED}; float pick(time)`), says: "of type float" },
    { file: anomaly(`${SELECTED}; pick select="nv"`), says: "climatological time" },
    { file: anomaly(`${SELECTED}; month climatology=-`), says: "no attribute climatology" },
    { file: anomaly(`${SELECTED}; norm cell_methods="month: mean"`), says: '"within" and "over"' },
  ],
});
testRule("cf.anomaly-select", {
  valid: [anomaly(SELECTED)],
  invalid: [{ file: anomaly(`${SELECTED}; pick : 1 3`), says: "from 0 to 2", alone: true }],
});

const healpix = amended(HEALPIX);
const scheme = (name) => `crs indexing_scheme="${name}" refinement_level=-`;
testRule("cf.healpix", {
  valid: [healpix(), healpix("crs refinement_level=29"), healpix(scheme("zuniq"))],
  invalid: [
    { file: healpix("crs indexing_scheme=-"), says: "indexing_scheme", alone: true },
    { file: healpix('crs indexing_scheme="nest"'), says: '"nested"' },
    { file: healpix(scheme("ring")), says: "no attribute refinement_level" },
    { file: healpix('crs indexing_scheme="nuniq"'), says: "its own level" },
    { file: healpix("crs refinement_level=30"), says: "0 to 29" },
    { file: healpix("crs refinement_level=1."), says: "one integer" },
    { file: healpix("-cell"), says: "healpix_index" },
    { file: healpix("float cell(cell)"), says: "not float" },
  ],
});
const FINEST = "5:cell = 1; crs refinement_level=29; int64 cell(cell)";
testRule("cf.healpix-indices", {
  valid: [healpix(), healpix(`${FINEST} : 3458764513820540927`)],
  invalid: [
    { file: healpix("cell : 1 2 3 4 5 6 7 8 9 10 11 12"), says: "holds 12, but refinement level 0", alone: true },
    { file: healpix(`${FINEST} : 3458764513820540928`), says: "holds 3458764513820540928" },
    { file: healpix(scheme("nuniq")), says: "from 4" },
    { file: healpix("wind grid_mapping=-; cell = 1; cell : -1"), says: "negative" },
  ],
});
const LISTED = '-cell; int index(cell) standard_name="healpix_index"; wind coordinates="index"; index';
testRule("cf.healpix-coordinate", {
  valid: [healpix(), healpix(`${LISTED} : 1 2`)],
  invalid: [{ file: healpix(`cell = 3; ${LISTED} : 2 0 1`), says: "all differ" }],
});

const mesh = amended(MESH);
const SUBSET = `some = 2; int part(some) long_name="p" cf_role="location_index_set" mesh="mesh" location="node" : 0 3
  float gauge(some) long_name="g" location_index_set="part"`;
const EDGES =
  'edge = 2; two = 2; int edges(two, edge) long_name="e"; mesh edge_node_connectivity="edges" edge_dimension="edge"';
testRule("cf.mesh", {
  valid: [mesh(), declaring(10, 'wind mesh="fine"')],
  invalid: [
    { file: mesh('mesh edge_node_connectivity="edges"'), says: "`edges`" },
    { file: mesh('wind location="cell"'), says: '"face"', alone: true },
    { file: mesh("mesh cf_role=-"), says: '"mesh_topology"', where: { variable: "mesh", attribute: "cf_role" } },
    { file: mesh('mesh topology_dimension="2"'), says: "one integer" },
    { file: mesh('mesh face_dimension="cells"'), says: "no dimension `cells`" },
  ],
});
testRule("cf.mesh-connectivity", {
  valid: [mesh(EDGES), mesh(SUBSET), mesh('int faces(corner, face); mesh face_dimension="face"')],
  invalid: [
    { file: mesh("mesh face_node_connectivity=-"), says: "topology_dimension = 2 needs", alone: true },
    { file: mesh("int faces(face)"), says: "two dimensions" },
    { file: mesh("int faces(corner, face)"), says: "3 indices or more" },
    { file: mesh(`${EDGES}; two = 3`), says: "2 indices" },
    { file: mesh("float faces(face, corner) _FillValue=-1f"), says: "not float" },
    { file: mesh("faces start_index=2"), says: "0 or 1", alone: true },
    { file: mesh(`${SUBSET}; part location=-`), says: "location" },
    { file: mesh(`${SUBSET}; int part(some, face)`), says: "one dimension" },
  ],
});
testRule("cf.mesh-location", {
  valid: [mesh(), mesh(SUBSET), mesh(`${EDGES}; float wind(edge) location="edge"`)],
  invalid: [
    { file: mesh('wind location="node"'), says: "run along `node`, which wind(face) does not", alone: true },
    { file: mesh('wind location="edge"'), says: "has no edges", alone: true },
    { file: mesh(`${SUBSET}; float gauge(node)`), says: "along `some`" },
    { file: mesh(`${SUBSET}; part cf_role=-`), says: '"location_index_set"' },
    { file: mesh('mesh face_coordinates="x y"'), says: "along `face` alone" },
  ],
});
testRule("cf.mesh-indices", {
  valid: [mesh("faces : 0 1 2 -1 -1 -1"), mesh("faces start_index=1 : 1 2 3 2 3 4"), mesh(SUBSET)],
  invalid: [
    {
      file: mesh("faces : 1 2 3 2 3 4"),
      says: "holds 4, but the nodes of `mesh` are numbered from 0 to 3",
      alone: true,
    },
    { file: mesh("faces start_index=1"), says: "holds 0" },
    { file: mesh(`${SUBSET}; part location="face"`), says: "the faces of `mesh`" },
  ],
});

const VIEW = `wind grid_mapping="crs"; lon standard_name="projection_x_coordinate" units="m"; lat standard_name="projection_y_coordinate" units="km"
  int crs() grid_mapping_name="geostationary" perspective_point_height=35786023. latitude_of_projection_origin=0. longitude_of_projection_origin=0. sweep_angle_axis="y"`;
const IN_RADIANS = `${VIEW}; lon units="rad" : 0 0.01 0.02; lat units="rad" : 0 0.01`;
testRule("cf.grid-mapping-axes", {
  valid: [grid(IN_RADIANS), grid(`${VIEW} grid_mapping_name="vertical_perspective"`)],
  invalid: [{ file: grid(VIEW), says: "scanning angles", count: 2, alone: true }],
});

const measured = (units, name = "reading") => grid(`float v() long_name="${name}" units="${units}"`);
testRule("cf.units-misread", {
  valid: ["degC", "mbar", "m s-1", "ms", "C", "Pa", "ha", "kg ha-1", "ppt", "m/ha"].map((units) => measured(units)),
  invalid: [
    { file: measured("degrees C"), says: "an angle times", alone: true },
    { file: measured("mb"), says: "millibarn" },
    { file: measured("ms-1"), says: "millisecond" },
    { file: measured("C", "Water temperature"), says: "coulomb" },
    { file: measured("m a-1"), says: "the are" },
    { file: measured("mph"), says: "phot" },
    { file: grid('wind standard_name="air_temperature" units="degree K"'), says: "times a kelvin" },
  ],
});

testRule("cf.valid-range-data", {
  valid: [
    grid("wind valid_max=2f"),
    grid("wind valid_min=0f : 5 -9 -9 -9 -9 -9 -9 -9 -9 -9 -9 -9"),
    grid("short s(nv) valid_range=0,65535 : -1 -2"),
  ],
  invalid: [
    {
      file: grid('short p(nv) long_name="p" scale_factor=0.01f valid_range=180s,330s : 27000 28000'),
      says: "from 27000 to 28000",
      alone: true,
    },
    { file: grid("wind valid_max=1f"), says: "11 of its 12 values" },
  ],
});
const FLAG = 'byte q(lon) long_name="q" flag_meanings="good bad" _FillValue=-1b';
testRule("cf.flag-data", {
  valid: [grid(`${FLAG} flag_values=1b,2b : 1 2 -1`), grid(`${FLAG} flag_masks=1b,-128b : 0 -127 1`)],
  invalid: [
    { file: grid(`${FLAG} flag_values=1b,2b : 1 9 7`), says: "holds 9 and 7, not among", count: 2, alone: true },
    { file: grid(`${FLAG} flag_masks=1b,2b : 3 4 0`), says: "holds 4, with bits outside" },
    {
      file: grid('5:int64 q(nv) flag_meanings="top" flag_masks=1152921504606846976ll : 1152921504606846977'),
      says: "holds 1152921504606846977",
    },
  ],
});
