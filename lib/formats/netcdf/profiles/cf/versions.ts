import { at, type Extras, INFO, type Place } from "../../../../engine/place.ts";
import { cellMethodsOf } from "../../cf/cell-methods.ts";
import { claimedCf, declares, LATEST_CF } from "../../cf/conventions.ts";
import { gridMappingsIn } from "../../cf/lists.ts";
import { namedBy } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import { topicOf } from "../overlaps.ts";
import { isDomain } from "./attribute-table.ts";
import { rule, section } from "./rule.ts";

const since = (minor: number, words: string) => words.split(/\s+/).map((word) => [word, minor] as const);

/** The minor version of CF 1 that brought a value of an attribute, from the revision history of CF 1.13. */
const LATER_VALUES = {
  calendar: new Map(since(12, "utc tai")),
  grid_mapping_name: new Map([...since(7, "geostationary oblique_mercator sinusoidal"), ...since(13, "healpix")]),
  standard_name: new Map(since(7, "ocean_s_coordinate_g1 ocean_s_coordinate_g2")),
};
const LATER_METHODS = new Map([
  ...since(
    7,
    "maximum_absolute_value minimum_absolute_value mean_absolute_value mean_of_upper_decile range root_mean_square sum_of_squares",
  ),
  ...since(13, "anomaly_wrt"),
]);
const LATER_INTEGERS = ["ubyte", "ushort", "uint", "int64", "uint64"];

/** `found` begins a sentence, and `feature` is what CF 1.`minor` brought. */
type Use = readonly [place: Place, found: string, feature: string, minor: number, extras?: Extras];

function* usesIn(cf: Cf): Generator<Use> {
  const { root, file } = cf;
  for (const group of file.groups.slice(1)) yield [group, `The file has the group \`${group.path}\``, "groups", 8];
  if (root.has("featureType") && root.lower("featureType") !== "grid")
    yield [root.attr("featureType"), root.attr("featureType").quote, "discrete sampling geometries", 6];
  for (const variable of cf.variables) {
    const { type, label } = variable;
    const by = (name: string, feature: string, minor: number, extras?: Extras): Use => [
      variable.attr(name),
      variable.attr(name).quote,
      feature,
      minor,
      extras,
    ];
    if (type === "string")
      yield [variable, `${label} is of type string`, "string variables", 8, topicOf("the type of")];
    if (LATER_INTEGERS.includes(type))
      yield [variable, `${label} is of type ${type}`, "unsigned and 64-bit integers", 9, topicOf("the type of")];
    for (const [name, versions] of Object.entries(LATER_VALUES)) {
      const value = (name === "calendar" ? variable.lower(name) : variable.text(name)) ?? "";
      const minor = versions.get(value);
      if (minor && !cf.isBounds(variable) && !variable.has("month_lengths")) yield by(name, value, minor);
    }
    for (const { method } of variable.has("cell_methods") ? cellMethodsOf(variable) : []) {
      const minor = LATER_METHODS.get(method);
      if (minor) yield by("cell_methods", `the method ${method}`, minor, topicOf("the value of", "cell_methods"));
    }
    if (variable.has("flag_masks")) yield by("flag_masks", "flag masks", 3);
    if (variable.has("grid_mapping") && gridMappingsIn(variable)?.[0]?.words.length)
      yield by("grid_mapping", "that form of grid_mapping", 7);
    if (namedBy(variable, "geometry")) yield by("geometry", "geometries", 8);
    if (isDomain(variable)) yield by("dimensions", "domain variables", 9);
    if (variable.has("coordinate_interpolation")) yield by("coordinate_interpolation", "subsampled coordinates", 9);
    if (namedBy(variable, "mesh") && !declares(file, "UGRID")) yield by("mesh", "meshes", 11);
    if (variable.isAggregation && !declares(file, "CFA"))
      yield by("aggregated_dimensions", "aggregation variables", 13);
    // A reader that does not know these loses nothing but a remark.
    if (variable.has("units_metadata")) yield by("units_metadata", "units_metadata", 11, INFO);
    if (namedBy(variable, "quantization")) yield by("quantization", "quantization", 12, INFO);
  }
}

export const version = rule({
  id: "cf.version",
  severity: "warning",
  summary: `The declared version of CF is one from 1.0 to 1.${LATEST_CF}.`,
  cites: section("2.6.1"),
  fix: `Check the version number. If it is right, features that are newer than CF 1.${LATEST_CF} were not checked.`,
  *check({ root, file }) {
    const { major = 1, minor = 0 } = claimedCf(file) ?? {};
    if (major === 1 && minor <= LATEST_CF) return;
    const fault = major === 0 ? "never existed" : `is later than CF 1.${LATEST_CF}, or never existed`;
    yield at(
      root.attr("Conventions"),
      `The file declares CF ${major}.${minor}, which ${fault}. The rules of CF 1.${LATEST_CF} were applied.`,
    );
  },
});

export const versionFeature = rule({
  id: "cf.version-feature",
  severity: "warning",
  summary: "The file uses no type or feature that came after the version of CF that it declares.",
  cites: section("2.2 and 2.6.1, and the revision history"),
  fix: "Declare that version or a later one in Conventions, or do without the feature: software for the earlier version may not read it.",
  applies: ({ version }) => version < LATEST_CF,
  *check(cf) {
    for (const [place, found, feature, minor, extras] of usesIn(cf)) {
      if (minor <= cf.version) continue;
      const message = `${found}, but ${feature} came with CF 1.${minor}, and the file declares CF 1.${cf.version}.`;
      yield at(place, message, { cause: feature, ...extras });
    }
  },
});
