import { at, type Extras, INFO, type Place } from "../../../../engine/place.ts";
import { cellMethodsOf } from "../../cf/cell-methods.ts";
import { claimedCf, declares, LATEST_CF } from "../../cf/conventions.ts";
import { gridMappingsIn } from "../../cf/lists.ts";
import { namedBy } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import type { Variable } from "../../data-model.ts";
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

/** An everyday word is CF's attribute only where it `isUsed` as CF does. A reader that passes over a note loses only a remark. */
const LATER_ATTRIBUTES: readonly (readonly [
  name: string,
  feature: string,
  minor: number,
  more?: Extras & { isUsed?(variable: Variable, cf: Cf): unknown },
])[] = [
  ["flag_masks", "flag masks", 3],
  [
    "grid_mapping",
    "that form of grid_mapping",
    7,
    { isUsed: (variable) => gridMappingsIn(variable)?.[0]?.words.length },
  ],
  ["geometry", "geometries", 8, { isUsed: (variable) => namedBy(variable, "geometry") }],
  ["coordinate_interpolation", "subsampled coordinates", 9],
  ["mesh", "meshes", 11, { isUsed: (variable, { file }) => namedBy(variable, "mesh") && !declares(file, "UGRID") }],
  ["units_metadata", "units_metadata", 11, INFO],
  ["quantization", "quantization", 12, { isUsed: (variable) => namedBy(variable, "quantization"), ...INFO }],
];

/** `found` begins a sentence, and `feature` is what CF 1.`minor` brought. */
type Use = readonly [place: Place, found: string, feature: string, minor: number, extras?: Extras];

function* usesIn(cf: Cf): Generator<Use> {
  const { root, file } = cf;
  for (const group of file.groups.slice(1)) yield [group, `The file has the group \`${group.path}\``, "groups", 8];
  if (root.has("featureType") && root.lower("featureType") !== "grid")
    yield [root.attr("featureType"), root.attr("featureType").quote, "discrete sampling geometries", 6];
  const by = (variable: Variable, name: string, feature: string, minor: number, extras?: Extras): Use => {
    const attribute = variable.attr(name);
    return [attribute, attribute.quote, feature, minor, extras];
  };
  for (const variable of cf.variables) {
    const { type } = variable;
    if (type === "string" || LATER_INTEGERS.includes(type)) {
      const [feature, minor] = type === "string" ? ["string variables", 8] : ["unsigned and 64-bit integers", 9];
      yield [variable, `${variable.label} is of type ${type}`, feature, minor, topicOf("the type of")];
    }
    if (isDomain(variable)) yield by(variable, "dimensions", "domain variables", 9);
    if (variable.isAggregation && !declares(file, "CFA"))
      yield by(variable, "aggregated_dimensions", "aggregation variables", 13);
  }
  for (const [name, versions] of Object.entries(LATER_VALUES)) {
    for (const variable of cf.having(name)) {
      const value = (name === "calendar" ? variable.lower(name) : variable.text(name)) ?? "";
      const minor = versions.get(value);
      if (minor && !cf.isBounds(variable) && !variable.has("month_lengths")) yield by(variable, name, value, minor);
    }
  }
  for (const variable of cf.having("cell_methods")) {
    for (const { method } of cellMethodsOf(variable)) {
      const minor = LATER_METHODS.get(method);
      if (minor)
        yield by(variable, "cell_methods", `the method ${method}`, minor, topicOf("the value of", "cell_methods"));
    }
  }
  for (const [name, feature, minor, { isUsed, ...extras } = {}] of LATER_ATTRIBUTES) {
    for (const variable of minor > cf.version ? cf.having(name) : [])
      if (!isUsed || isUsed(variable, cf)) yield by(variable, name, feature, minor, extras);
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
