import type { Cf } from "../../cf/model.ts";
import { Group, type Variable } from "../../data-model.ts";

/**
 * CF Conventions 1.13, table A.1. The type is S (text), N (numeric) or D (the variable's own). The uses are G (global),
 * Gr (group), C (coordinate), D (data), M (geometry container), Do (domain), Q (quantization container),
 * A (aggregation variable),
 * BI (bounds, inherited) and BO (bounds, their own); "-" is any variable.
 */
const TABLE: readonly (readonly [type: "S" | "N" | "D", uses: string, names: string])[] = [
  ["S", "G", "Conventions external_variables featureType"],
  ["S", "G Gr", "history title"],
  ["S", "G D", "institution references source"],
  ["S", "G C D", "comment"],
  ["S", "C", "bounds climatology compress nodes select"],
  ["S", "C BI", "axis calendar cf_role computed_standard_name positive"],
  ["N", "C BI", "leap_month leap_year month_lengths"],
  ["S", "C BO", "formula_terms"],
  ["S", "C D BI", "standard_name units units_metadata"],
  ["S", "C D Do BI", "long_name"],
  ["N", "C D BO", "actual_range add_offset scale_factor valid_max valid_min valid_range"],
  ["D", "C D BO", "_FillValue missing_value"],
  ["S", "C D Do", "geometry"],
  ["S", "D", "ancillary_variables cell_methods flag_meanings quantization"],
  ["D", "D", "flag_masks flag_values"],
  ["N", "D", "quantization_nsb quantization_nsd standard_error_multiplier"],
  ["S", "D Do", "cell_measures coordinate_interpolation location location_index_set mesh"],
  ["S", "D M Do", "coordinates grid_mapping"],
  ["S", "Do", "dimensions"],
  ["S", "M", "geometry_type interior_ring node_coordinates node_count part_node_count"],
  ["S", "Q", "algorithm implementation"],
  ["S", "A", "aggregated_data aggregated_dimensions"],
  ["S", "-", "instance_dimension sample_dimension"],
];

export const ATTRIBUTES = new Map(
  TABLE.flatMap(([type, uses, names]) => names.split(" ").map((name) => [name, { type, uses: uses.split(" ") }])),
);

/** The minor version of CF 1 that took up an everyday word. In an earlier file the attribute may be the producer's own. */
export const INTRODUCED = {
  geometry: 8,
  nodes: 8,
  dimensions: 9,
  location: 11,
  mesh: 11,
  quantization: 12,
  algorithm: 12,
  implementation: 12,
  select: 13,
} as const;

export const USE_NAMES: Readonly<Record<string, string>> = {
  G: "the root group",
  Gr: "groups",
  C: "coordinates",
  D: "data variables",
  M: "geometry containers",
  Do: "domain variables",
  Q: "quantization containers",
  A: "aggregation variables",
  BI: "bounds",
  BO: "bounds",
  "-": "variables",
};

export function isDomain(variable: Variable): boolean {
  return variable.dimensions.length === 0 && variable.attributes.has("dimensions");
}

/** The uses of the table that fit a group or a variable, the chief one first. */
export function usesOf(cf: Cf, owner: Group | Variable): string[] {
  return owner instanceof Group ? ["G", "Gr"] : [...usesOfVariable(cf, owner), ...(owner.isAggregation ? ["A"] : [])];
}

export function isInPlace(cf: Cf, variable: Variable, attribute: string): boolean {
  return usesOf(cf, variable).some((use) => ATTRIBUTES.get(attribute)?.uses.includes(use));
}

function usesOfVariable(cf: Cf, owner: Variable): string[] {
  if (cf.isBounds(owner)) return ["BI", "BO", "-"];
  // Data that list themselves among their coordinates are still data.
  if (cf.playing("coordinates").get(owner) === owner && !owner.isCoordinateVariable) return ["C", "D", "-"];
  if (cf.isCoordinate(owner)) return ["C", "-"];
  if (cf.plays(owner, "geometry") || owner.has("geometry_type")) return ["M", "-"];
  if (cf.plays(owner, "quantization")) return ["Q", "-"];
  if (isDomain(owner)) return ["Do", "-"];
  // Terms and identifiers are coordinates in all but being listed as such, and a mesh has node_coordinates.
  if (owner.has("cf_role")) return ["D", "C", "M", "-"];
  return cf.plays(owner, "formula_terms") ? ["D", "C", "-"] : ["D", "-"];
}
