import { WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { grouped, listed, plural, quoted } from "../../../../util/words.ts";
import { declares } from "../../cf/conventions.ts";
import { pairsIn } from "../../cf/lists.ts";
import { findDimension, findVariable } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import type { Sample } from "../../data/sample.ts";
import { ValueTally } from "../../data/tally.ts";
import { holding, IN_FRAGMENTS, labelling } from "../../data/watcher.ts";
import type { Dimension, Variable } from "../../data-model.ts";
import { about, lacking, wrongValue } from "../../rule.ts";
import { isInteger, isText } from "../../types.ts";
import { errorFrom, notFound, rule, section, unlessFound, unlessSpaced } from "./rule.ts";

const FEATURE_SETS = ["identifiers map uris", "map unique_values"];
const CONTAINERS = ["grid_mapping", "mesh", "geometry", "interpolation", "quantization"] as const;

/** The CFA conventions, from which CF took these attributes, fill them otherwise. */
const followsCf = ({ version, file }: Cf) => version >= 13 || !declares(file, "CFA");

/** Those whose dimensions all exist, with the variables of their features. */
function* aggregationsOf(cf: Cf) {
  for (const variable of cf.variables.filter(({ isAggregation }) => isAggregation)) {
    const dimensions = variable.words("aggregated_dimensions").map((name) => findDimension(variable, name));
    if (dimensions.includes(undefined)) continue;
    const names = new Map(pairsIn(variable, "aggregated_data"));
    const [map, uris, identifiers, values] = ["map", "uris", "identifiers", "unique_values"].map((feature) =>
      findVariable(variable, names.get(feature)),
    );
    yield { variable, dimensions: dimensions as Dimension[], map, uris, identifiers, values };
  }
}

const fitsMap = ({ shape }: Variable, { length }: readonly Dimension[]) =>
  length === 0 ? shape.length === 0 : shape.length === 2 && shape[0] === length;

export const aggregation = rule({
  id: "cf.aggregation",
  severity: "error",
  ...errorFrom(
    13,
    "An aggregation variable is a scalar whose aggregated dimensions exist, and whose aggregated_data names a map with uris and identifiers, or with unique_values.",
  ),
  cites: section("2.8.1"),
  fix: 'Write aggregated_data as "map: A uris: B identifiers: C" or "map: A unique_values: B", and add the dimensions and variables that are named.',
  applies: followsCf,
  *check(cf) {
    for (const variable of cf.variables) {
      if (!variable.isAggregation) {
        if (variable.has("aggregated_data"))
          yield* lacking(variable, ["aggregated_dimensions"], "which has to go with aggregated_data");
        continue;
      }
      yield IN_FRAGMENTS;
      if (variable.dimensions.length > 0)
        yield about(variable, `is an aggregation variable, so it must be a scalar, not ${variable.declaration}.`, {
          fix: "Declare it without dimensions: aggregated_dimensions lists them.",
        });
      if (cf.plays(variable, ...CONTAINERS) || variable.attributes.has("dimensions"))
        yield about(
          variable,
          "is a container whose value means nothing, so it should not be an aggregation variable.",
          {
            ...WARNING,
            fix: "Remove aggregated_dimensions and aggregated_data from it.",
          },
        );
      for (const name of new Set(variable.words("aggregated_dimensions")))
        if (!findDimension(variable, name)) yield notFound(variable, "aggregated_dimensions", name, "dimension");
      yield* lacking(variable, ["aggregated_data"], "which an aggregation variable needs");
      if (!variable.text("aggregated_data")) continue;
      const pairs = pairsIn(variable, "aggregated_data");
      const features = pairs?.map(([feature]) => feature) ?? [];
      if (!pairs) yield wrongValue(variable.attr("aggregated_data"), 'it must be pairs of "feature: variable".');
      else if (!FEATURE_SETS.includes(features.toSorted().join(" ")))
        yield wrongValue(
          variable.attr("aggregated_data"),
          `its features must be map, uris and identifiers, or map and unique_values, not ${listed(features)}.`,
        );
      yield* unlessSpaced(variable, "aggregated_data");
      yield* unlessFound(variable, "aggregated_data", pairs?.map(([, name]) => name) ?? []);
    }
  },
});

export const aggregationFragments = rule({
  id: "cf.aggregation-fragments",
  severity: "error",
  ...errorFrom(
    13,
    "The map is an integer variable with a row for each aggregated dimension; uris are text; uris and unique_values have a dimension for each; identifiers are a scalar or have the dimensions of the uris.",
  ),
  cites: section("2.8.1"),
  fix: "Declare the variable in the type and shape that its feature needs.",
  applies: followsCf,
  *check(cf) {
    for (const { variable, dimensions, map, uris, identifiers, values } of aggregationsOf(cf)) {
      const object = (helper: Variable, feature: string, wanted: string) =>
        about(
          helper,
          `is the ${feature} of \`${variable.id}\`, so it must ${wanted}, but it is ${helper.type} ${helper.declaration}.`,
          {
            cause: `${helper.id} ${wanted}`,
          },
        );
      const count = plural(dimensions.length, "aggregated dimension");
      if (map && !isInteger(map.type)) yield object(map, "map", "be of an integer type");
      if (map && !fitsMap(map, dimensions))
        yield object(
          map,
          "map",
          dimensions.length > 0 ? `have two dimensions, with a row for each of the ${count}` : "be a scalar",
        );
      if (uris && !isText(uris.type)) yield object(uris, "uris", "hold strings");
      for (const [helper, feature] of [
        [uris, "uris"],
        [values, "unique_values"],
      ] as const)
        if (helper && helper.axes.length !== dimensions.length)
          yield object(helper, feature, `have a dimension for each of the ${count}`);
      const { axes = [] } = identifiers ?? {};
      const isAlike = axes.length === uris?.axes.length && axes.every((each, index) => each === uris.axes[index]);
      if (identifiers && uris && axes.length > 0 && !isAlike)
        yield object(identifiers, "identifiers", `be a scalar or have the dimensions of ${uris.declaration}`);
    }
  },
});

function* mapFaults(
  { variable: map, values, width }: Sample,
  dimensions: readonly Dimension[],
  fragments?: Variable,
): Generator<Fault> {
  if (dimensions.length === 0 && values[0] !== 1) yield about(map, "is the map of a scalar, so it must hold 1.");
  for (const [row, { name, length }] of dimensions.entries()) {
    const sizes = values.subarray(row * width, (row + 1) * width).filter((size) => !Number.isNaN(size));
    const [sum, along] = [sizes.reduce((all, size) => all + size, 0), fragments?.axes[row]];
    if (sum !== length || sizes.some((size) => size < 0))
      yield about(
        map,
        `has fragment sizes in row ${row} that ${sum === length ? "include a negative one" : `add up to ${grouped(sum)}`}, but the aggregated dimension \`${name}\` has the length ${grouped(length)}.`,
      );
    else if (along && fragments?.axes.length === dimensions.length && along.length !== sizes.length)
      yield about(
        map,
        `has ${plural(sizes.length, "fragment")} along \`${name}\` in row ${row}, but ${fragments.declaration} has ${grouped(along.length)} along \`${along.name}\`.`,
      );
  }
}

export const aggregationValues = rule({
  id: "cf.aggregation-values",
  severity: "error",
  tier: "sample",
  ...errorFrom(
    13,
    "Each row of the map adds up to its aggregated dimension and has a size for each fragment, and each fragment has an identifier and a URI that is absolute or a relative path.",
  ),
  cites: section("2.8.1"),
  fix: "Write the variable again from the fragments. Pad the rows of the map with missing values, and write an absolute path as file:///path.",
  applies: followsCf,
  *watch(cf, report) {
    const watched = new Set<Variable>();
    for (const { dimensions, map, uris, identifiers, values } of aggregationsOf(cf)) {
      if (map && isInteger(map.type) && fitsMap(map, dimensions))
        yield holding("whole", [map], report, (sizes) => mapFaults(sizes, dimensions, uris ?? values));
      for (const helper of [uris && isText(uris.type) ? uris : undefined, identifiers]) {
        if (!helper || watched.has(helper)) continue;
        watched.add(helper);
        yield labelling(helper, report, (labels) => {
          const [holes, paths] = [new ValueTally(helper), new ValueTally(helper)];
          for (const label of labels) {
            if (label === "") holes.add(() => "has a missing value, but every fragment needs one.");
            else if (helper === uris && /^[/#]/.test(label))
              paths.add(() => `holds ${quoted(label)}, which is neither an absolute URI nor a relative path.`);
          }
          return [...holes, ...paths];
        });
      }
    }
  },
});
