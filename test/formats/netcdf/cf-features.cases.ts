import { amending, ERROR, WARNING } from "./amending.ts";

const shapes = amending(
  "cf",
  `shape = 1; part = 2; node = 6; / Conventions="CF-1.12"
  float v(shape) geometry="g"
  int g() geometry_type="polygon" node_coordinates="x y" node_count="nodes" part_node_count="parts" interior_ring="holes"
  double x(node) axis="X" : 0 9 0 1 1 3; double y(node) axis="Y" : 0 0 9 1 3 1
  int nodes(shape) : 6; int parts(part) : 3 3; int holes(part) : 0 1`,
);
shapes(
  "geometry-container",
  "g node_count=-",
  ['g geometry_type="area"', '"polygon"'],
  ["g part_node_count=-", "interior_ring"],
  ["shape = 2; g node_count=-", "several polygons", ERROR],
  ['/ Conventions="CF-1.7"; v geometry="nadir"', "`nadir`", WARNING],
);
shapes("geometry-nodes", "", ["y axis=-", "`y`"], ['y axis="X"', "each have"], ["double y(part)", "same dimension"]);
shapes("geometry-dimensions", "", ["int holes(shape)", "holes(shape)"], ["int nodes(part) : 3", "nodes(part)"]);
shapes("geometry-counts", "", ["nodes : 7", "adds up to 7"], ["parts : 4 2", "at least 3"], ["holes : 0 2", "holds 2"]);
shapes("geometry-ring-order", "", ["holes : 0 0", "clockwise: ring 1"], ["holes : 1 1", "a hole"]);

const swath = amending(
  "cf",
  `x = 10; tp = 2; / Conventions="CF-1.12"
  float v(x) coordinate_interpolation="lat: lon: i"; float lat(tp); float lon(tp); int idx(tp) : 0 9
  int i() interpolation_name="quadratic" computational_precision="32" tie_point_mapping="x: idx tp"`,
);
swath("subsampling", "", ["-i", "`i`"], ['v coordinate_interpolation="lat i"', "groups"]);
swath(
  "interpolation-variable",
  'i interpolation_name=- interpolation_description="own"',
  ['i interpolation_description="own"', "both"],
  ['i computational_precision="16"', '"32"'],
);
swath(
  "tie-point-mapping",
  "",
  ["-idx", "`idx`"],
  ["float idx(tp)", "integer"],
  ['i tie_point_mapping="y: idx tp"', "`y`"],
);
swath("tie-point-variable", "", ["float lon(x)", "lon(x)"], ['lat bounds_tie_points="v"', "v(x)"]);
swath("tie-point-indices", "", ["idx : 9 0", "strictly rise"], ["idx : 0 10", "0 to 9"]);
swath("interpolation-parameters", 'i interpolation_parameters="w: lat"', [
  'i interpolation_parameters="ce: lat"',
  '"ce"',
]);

const stations = amending(
  "cf",
  `station = 2; obs = 4; n = 4; / Conventions="CF-1.12" featureType="timeSeries"
  char id(station, n) cf_role="timeseries_id" : "a" "b"; int rows(station) sample_dimension="obs" : 2 2
  float lat(station) units="degrees_north"; float lon(station) units="degrees_east"
  double t(obs) units="days since 2000-01-01" : 1 2 1 2; float v(obs) coordinates="t lat lon id"`,
);
const INDEXED = '-rows; int which(obs) instance_dimension="station"';
stations("coordinates-dimensions", ["", `${INDEXED} : 0 1`], ["-rows", "`station`"]);
stations(
  "feature-type",
  '/ featureType="TIMESERIES"',
  ["/ featureType=-", "ragged"],
  ['/ featureType="grid"', '"point"'],
);
stations("feature-coordinates", "", ['/ featureType="profile"', "vertical"]);
stations("feature-located", "", ['v coordinates="t lon"', "latitude"], ["id cf_role=-", "cf_role"]);
stations(
  "feature-time-order",
  ["", `${INDEXED} : 0 1; t : 1 1 2 2`, "-rows; double t(obs, station) : 1 1 2 2 3 3 4 4"],
  ["t : 1 2 2 2", "t[3]"],
  [`${INDEXED} : 0 1`, "t[2]"],
);
stations("ragged-variable", "", ["float rows(station)", "integer"], ['rows sample_dimension="x"', "`x`"]);
stations(
  "ragged-values",
  "rows _FillValue=-1 : 4 -1",
  ["rows : 3 2", "counts 5"],
  ["rows : -2 2", "negative"],
  [`${INDEXED} : 0 2`, "0 to 1"],
);
stations("cf-role", "", ['id cf_role="station_id"', "timeseries_id"]);
stations("cf-role-unique", 'id : "" ""', ['id : "a" "a"', 'both "a"'], ['4:string id(station) : "é" "é"', 'both "é"']);
