import { testRule } from "../../support/test-rule.ts";
import { amended } from "./build.ts";

const shapes = amended(`shape = 1; part = 2; node = 6; / Conventions="CF-1.12"
  float v(shape) geometry="g"
  int g() geometry_type="polygon" node_coordinates="x y" node_count="nodes" part_node_count="parts" interior_ring="holes"
  double x(node) axis="X" : 0 9 0 1 1 3; double y(node) axis="Y" : 0 0 9 1 3 1
  int nodes(shape) : 6; int parts(part) : 3 3; int holes(part) : 0 1`);
testRule("cf.geometry-container", {
  valid: [shapes("g node_count=-")],
  invalid: [
    { file: shapes('g geometry_type="area"'), says: '"polygon"' },
    { file: shapes("g part_node_count=-"), says: "interior_ring" },
    { file: shapes("shape = 2; g node_count=-"), says: "several polygons", severity: "error" },
    { file: shapes('/ Conventions="CF-1.7"; v geometry="nadir"'), says: "`nadir`", severity: "warning" },
  ],
});
testRule("cf.geometry-nodes", {
  valid: [shapes()],
  invalid: [
    { file: shapes("y axis=-"), says: "`y`" },
    { file: shapes('y axis="X"'), says: "each have" },
    { file: shapes("double y(part)"), says: "same dimension" },
    {
      file: shapes('v coordinates="c"; float c(shape) nodes="holes"'),
      says: "not in the node_coordinates",
      where: { variable: "c", attribute: "nodes" },
    },
  ],
});
testRule("cf.geometry-dimensions", {
  valid: [shapes()],
  invalid: [
    { file: shapes("int holes(shape)"), says: "holes(shape)" },
    { file: shapes("int nodes(part) : 3"), says: "nodes(part)" },
    {
      file: shapes("int parts(part, shape)"),
      says: "must have one dimension",
      where: { variable: "g", attribute: "part_node_count" },
    },
  ],
});
testRule("cf.geometry-counts", {
  valid: [shapes()],
  invalid: [
    { file: shapes("nodes : 7"), says: "adds up to 7" },
    { file: shapes("parts : 4 2"), says: "at least 3" },
    { file: shapes("holes : 0 2"), says: "holds 2" },
  ],
});
testRule("cf.geometry-ring-order", {
  valid: [shapes()],
  invalid: [
    { file: shapes("holes : 0 0"), says: "clockwise: ring 1" },
    { file: shapes("holes : 1 1"), says: "a hole" },
  ],
});

const swath = amended(`x = 10; tp = 2; / Conventions="CF-1.12"
  float v(x) coordinate_interpolation="lat: lon: i"; float lat(tp); float lon(tp); int idx(tp) : 0 9
  int i() interpolation_name="quadratic" computational_precision="32" tie_point_mapping="x: idx tp"`);
testRule("cf.subsampling", {
  valid: [swath()],
  invalid: [
    { file: swath("-i"), says: "`i`" },
    { file: swath('v coordinate_interpolation="lat i"'), says: "groups" },
  ],
});
testRule("cf.interpolation-variable", {
  valid: [swath('i interpolation_name=- interpolation_description="own"')],
  invalid: [
    { file: swath('i interpolation_description="own"'), says: "both" },
    { file: swath('i computational_precision="16"'), says: '"32"' },
  ],
});
testRule("cf.tie-point-mapping", {
  valid: [swath()],
  invalid: [
    { file: swath("-idx"), says: "`idx`" },
    { file: swath("float idx(tp)"), says: "integer" },
    { file: swath('i tie_point_mapping="y: idx tp"'), says: "`y`" },
    {
      file: swath('i tie_point_mapping="x: idx"'),
      says: "must be groups",
      where: { variable: "i", attribute: "tie_point_mapping" },
    },
  ],
});
testRule("cf.tie-point-variable", {
  valid: [swath()],
  invalid: [
    { file: swath("float lon(x)"), says: "lon(x)" },
    { file: swath('lat bounds_tie_points="v"'), says: "v(x)" },
    {
      file: swath('float b(tp) _FillValue=-1f; lat bounds_tie_points="b"'),
      says: "no missing values",
      severity: "warning",
    },
    { file: swath("char lon(tp)"), says: "must be numeric", where: { variable: "lon" } },
  ],
});
testRule("cf.tie-point-indices", {
  valid: [swath()],
  invalid: [
    { file: swath("idx : 9 0"), says: "strictly rise" },
    { file: swath("idx : 0 10"), says: "0 to 9" },
  ],
});
testRule("cf.interpolation-parameters", {
  valid: [swath('i interpolation_parameters="w: lat"')],
  invalid: [
    { file: swath('i interpolation_parameters="ce: lat"'), says: '"ce"' },
    {
      file: swath('i interpolation_parameters="w"'),
      says: "must be pairs",
      where: { variable: "i", attribute: "interpolation_parameters" },
    },
  ],
});

const stations = amended(`station = 2; obs = 4; n = 4; / Conventions="CF-1.12" featureType="timeSeries"
  char id(station, n) cf_role="timeseries_id" : "a" "b"; int rows(station) sample_dimension="obs" : 2 2
  float lat(station) units="degrees_north"; float lon(station) units="degrees_east"
  double t(obs) units="days since 2000-01-01" : 1 2 1 2; float v(obs) coordinates="t lat lon id"`);
const INDEXED = '-rows; int which(obs) instance_dimension="station"';
testRule("cf.coordinates-dimensions", {
  valid: [stations(), stations(`${INDEXED} : 0 1`)],
  invalid: [{ file: stations("-rows"), says: "`station`" }],
});
testRule("cf.feature-type", {
  valid: [stations('/ featureType="TIMESERIES"')],
  invalid: [
    { file: stations("/ featureType=-"), says: "ragged" },
    { file: stations('/ featureType="grid"'), says: '"point"' },
  ],
});
testRule("cf.feature-coordinates", {
  valid: [stations()],
  invalid: [{ file: stations('/ featureType="profile"'), says: "vertical" }],
});
testRule("cf.feature-located", {
  valid: [stations()],
  invalid: [
    { file: stations('v coordinates="t lon"'), says: "latitude" },
    { file: stations("id cf_role=-"), says: "cf_role" },
  ],
});
testRule("cf.feature-time-order", {
  valid: [
    stations(),
    stations(`${INDEXED} : 0 1; t : 1 1 2 2`),
    stations(`${INDEXED} : 8 8 0 0; t : 2 1 1 2`),
    stations("-rows; double t(obs, station) : 1 1 2 2 3 3 4 4"),
  ],
  invalid: [
    { file: stations("t : 1 2 2 2"), says: "t[3]" },
    { file: stations(`${INDEXED} : 0 1`), says: "t[2]" },
    { file: stations(`station = 9; ${INDEXED} : 8 8 0 0; t : 2 1 1 2`), says: "t[1]" },
  ],
});
testRule("cf.ragged-variable", {
  valid: [stations()],
  invalid: [
    { file: stations("float rows(station)"), says: "integer" },
    { file: stations('rows sample_dimension="x"'), says: "`x`" },
  ],
});
testRule("cf.ragged-values", {
  valid: [stations("rows _FillValue=-1 : 4 -1")],
  invalid: [
    { file: stations("rows : 3 2"), says: "counts 5" },
    { file: stations("rows : -2 2"), says: "negative" },
    { file: stations(`${INDEXED} : 0 2`), says: "0 to 1" },
  ],
});
testRule("cf.cf-role", {
  valid: [stations()],
  invalid: [{ file: stations('id cf_role="station_id"'), says: "timeseries_id" }],
});
testRule("cf.cf-role-unique", {
  valid: [stations('id : "" ""')],
  invalid: [
    { file: stations('id : "a" "a"'), says: 'both "a"' },
    { file: stations('4:string id(station) : "é" "é"'), says: 'both "é"' },
  ],
});
