import { at } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { grouped, listed, quoted } from "../../../../util/words.ts";
import { type Axis, axisOf, declaredAxis } from "../../cf/kinds.ts";
import { findDimension, listedBy } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import { encodingOf } from "../../data/encoding.ts";
import { element, within } from "../../data/order.ts";
import type { Sample } from "../../data/sample.ts";
import { ValueTally } from "../../data/tally.ts";
import { holding, labelling, streaming } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, choices, figure, lacking, named, unlessWordOf, wrongValue } from "../../rule.ts";
import { isInteger } from "../../types.ts";
import { errorFrom, notFound, originating, rule, section } from "./rule.ts";

const FEATURE_TYPES = ["point", "timeSeries", "trajectory", "profile", "timeSeriesProfile", "trajectoryProfile"];
const IDENTIFIERS = ["timeseries_id", "profile_id", "trajectory_id"];
const RAGGED = ["sample_dimension", "instance_dimension"];
const AXIS_NAMES = { X: "longitude (X)", Y: "latitude (Y)", Z: "vertical position (Z)", T: "time (T)" };

function featureOf({ root }: Cf): string | undefined {
  return FEATURE_TYPES.find((type) => type.toLowerCase() === root.lower("featureType"));
}

const neededBy = (feature: string): Axis[] => (/profile/i.test(feature) ? ["X", "Y", "Z", "T"] : ["X", "Y", "T"]);

/** The variable that gives one of the four positions: a coordinate if there is one, and the one with `axis` first. */
function locatorOf(cf: Cf, axis: Axis): Variable | undefined {
  const fitting = [...cf.coordinates, ...cf.data].filter((variable) => axisOf(variable) === axis);
  return fitting.find((variable) => declaredAxis(variable) === axis) ?? fitting[0];
}

export const featureType = rule({
  id: "cf.feature-type",
  severity: "error",
  ...errorFrom(6, "featureType is one of table 9.1, and a file with a ragged array has it."),
  cites: section("9.4"),
  fix: "Name the kind of discrete sampling geometry in the global attribute featureType. A grid has none.",
  *check(cf) {
    yield* unlessWordOf(cf.root.attr("featureType"), FEATURE_TYPES, true);
    const [ragged] = RAGGED.flatMap((attribute) => cf.having(attribute));
    if (ragged)
      yield* lacking(cf.root, ["featureType"], `which it needs because \`${ragged.id}\` describes a ragged array`);
  },
});

export const featureCoordinates = rule({
  id: "cf.feature-coordinates",
  severity: "error",
  ...errorFrom(6, "A file of features has X, Y and T coordinates, and for profiles also Z."),
  cites: section("9.1 and 9.5"),
  fix: "Add the coordinate, as a scalar if it does not vary, and mark it by its units, positive or axis.",
  *check(cf) {
    const feature = featureOf(cf);
    const absent = feature ? neededBy(feature).filter((axis) => !locatorOf(cf, axis)) : [];
    if (absent.length > 0)
      yield wrongValue(
        cf.root.attr("featureType"),
        `the file has no coordinate for ${listed(absent.map((axis) => AXIS_NAMES[axis]))}.`,
      );
  },
});

export const featureLocated = rule({
  id: "cf.feature-located",
  severity: "warning",
  summary:
    "Data along the element dimension name their position and time in coordinates, and some variable identifies the features.",
  cites: section("9.5"),
  fix: "List the time, latitude, longitude and vertical variables in the coordinates attribute of each data variable.",
  *check(cf) {
    const feature = featureOf(cf);
    if (!feature) return;
    if (
      feature !== "point" &&
      !cf.having("cf_role").some((variable) => IDENTIFIERS.includes(variable.text("cf_role") ?? ""))
    ) {
      const fix = `Give the variable that names each feature a cf_role of ${choices(IDENTIFIERS)}.`;
      yield at(
        cf.root,
        `${cf.root.attr("featureType").quote}, but no variable has a cf_role that identifies the features.`,
        { fix },
      );
    }
    const needed = neededBy(feature).filter((axis) => locatorOf(cf, axis));
    const elements = locatorOf(cf, needed.includes("Z") ? "Z" : "T")?.dimensions.at(-1);
    const ancillary = new Set(
      cf.having("ancillary_variables").flatMap((variable) => listedBy(variable, "ancillary_variables")),
    );
    for (const variable of cf.data) {
      const isStructural =
        ancillary.has(variable) || [...RAGGED, "cf_role", "geometry"].some((name) => variable.has(name));
      if (!elements || !variable.dimensions.includes(elements) || isStructural) continue;
      const found = new Set([variable, ...cf.coordinatesOf(variable)].map(axisOf));
      const absent = needed.filter((axis) => !found.has(axis)).map((axis) => AXIS_NAMES[axis]);
      if (absent.length > 0)
        yield wrongValue(variable.attr("coordinates"), `the data have to be tied to their ${listed(absent)}.`);
    }
  },
});

/** Which feature each element of `time` belongs to. Elements are asked for in order. */
function featureIndexer(cf: Cf, time: Variable, helper: Sample | undefined): (element: number) => number {
  if (helper?.variable.has("instance_dimension")) {
    const count = findDimension(helper.variable, helper.variable.text("instance_dimension"))?.length ?? 0;
    return (element) => {
      const feature = helper.values[helper.indexOf(element) ?? -1] ?? Number.NaN;
      return feature >= 0 && feature < count ? feature : Number.NaN;
    };
  }
  if (helper) {
    let [feature, end] = [-1, 0];
    return (element) => {
      while (element >= end && feature < helper.length) end += helper.values[++feature] || 0;
      return helper.isComplete && element < end ? feature : Number.NaN;
    };
  }
  const { rowSize, dimensions } = time;
  if (dimensions.length === 1) return () => 0;
  const [instances] = [...cf.having("cf_role"), locatorOf(cf, "Y")].flatMap((variable) =>
    variable?.axes.length === 1 ? variable.axes : [],
  );
  return dimensions[1] === instances ? (element) => element % rowSize : (element) => Math.floor(element / rowSize);
}

export const featureTimeOrder = rule({
  id: "cf.feature-time-order",
  severity: "warning",
  tier: "deep",
  summary: "Time rises within each time series and each trajectory.",
  cites: section("9.1"),
  fix: "Sort each feature's samples by time, and drop repeated ones.",
  *watch(cf, report) {
    const feature = featureOf(cf);
    const time = feature === "timeSeries" || feature === "trajectory" ? locatorOf(cf, "T") : undefined;
    if (!time?.isNumeric || time.dimensions.length < 1 || time.dimensions.length > 2) return;
    const [along] = time.dimensions;
    const helper =
      cf
        .having("sample_dimension")
        .find((counts) => findDimension(counts, counts.text("sample_dimension")) === along) ??
      cf.having("instance_dimension").find((indices) => indices.dimensions[0] === along);
    if (helper && (helper.dimensions.length !== 1 || !helper.isNumeric)) return;
    if (!helper && time.dimensions.length === 1 && RAGGED.some((name) => cf.having(name).length > 0)) return;
    yield holding("rows", helper ? [time, helper] : [time], report, (...[times, helping]) => {
      const { values, width } = times as Sample;
      const featureAt = featureIndexer(cf, time, helping);
      // For each feature, the index of its latest time so far.
      const latest = new Map<number, number>();
      const exactAt = (index: number) => (times as Sample).exactAt(index);
      const tally = new ValueTally(time);
      values.forEach((value, index) => {
        const place = (times as Sample).rowAt(Math.floor(index / width)) * width + (index % width);
        const owner = featureAt(place);
        if (Number.isNaN(value) || Number.isNaN(owner)) return;
        const before = latest.get(owner) ?? -1;
        latest.set(owner, index);
        if (before >= 0 && value <= (values[before] as number) && exactAt(index) <= exactAt(before))
          tally.add(
            () =>
              `goes from ${figure(exactAt(before), time.type)} to ${figure(exactAt(index), time.type)} at ${element(time, place)}, but within one ${feature} time must rise.`,
          );
      });
      // A coordinate variable that is out of order in part is reported as such.
      return time.isCoordinateVariable && tally.count < values.length - 1 ? [] : tally;
    });
  },
});

export const raggedVariable = rule({
  id: "cf.ragged-variable",
  severity: "error",
  summary:
    "The count or index variable of a ragged array is a one-dimensional integer, and the dimension that it names exists.",
  cites: section("9.3.3 and 9.3.4"),
  fix: "Store the counts or indices as integers along one dimension, and name an existing dimension in the attribute.",
  *check(cf) {
    for (const attribute of RAGGED) {
      for (const variable of cf.having(attribute)) {
        const name = variable.text(attribute);
        if (name && !findDimension(variable, name)) yield notFound(variable, attribute, name, "dimension");
        if (!isInteger(variable.type) || variable.dimensions.length !== 1) {
          yield wrongValue(
            variable.attr(attribute),
            `that is for a one-dimensional integer variable, and this is ${variable.type} ${variable.declaration}.`,
          );
        }
      }
    }
  },
});

export const raggedValues = rule({
  id: "cf.ragged-values",
  severity: "error",
  tier: "sample",
  summary: "Counts are not negative and fit in the sample dimension, and indices lie in the instance dimension.",
  cites: section("9.3.3 and 9.3.4"),
  fix: "Write the counts or indices again from the samples in this file. Indices count from 0.",
  *watch(cf, report) {
    for (const variable of cf.having("instance_dimension").filter(({ type }) => isInteger(type))) {
      const instances = findDimension(variable, variable.text("instance_dimension"));
      if (instances)
        yield within(
          variable,
          report,
          [0, instances.length - 1],
          `the dimension ${named([instances])} has indices from 0 to ${grouped(instances.length - 1)}`,
        );
    }
    for (const variable of cf.having("sample_dimension").filter(({ type }) => isInteger(type))) {
      const samples = findDimension(variable, variable.text("sample_dimension"));
      if (!samples) continue;
      const { isMissing } = encodingOf(variable);
      let sum = 0;
      yield within(variable, report, [0, Number.POSITIVE_INFINITY], "a count of samples cannot be negative");
      yield streaming(variable, report, {
        block(values) {
          for (const count of values) if (count > 0 && !isMissing(count)) sum += count;
        },
        *end() {
          if (sum > samples.length)
            yield about(
              variable,
              `counts ${grouped(sum)} samples, but the dimension ${named([samples])} has only ${grouped(samples.length)}.`,
            );
        },
      });
    }
  },
});

export const cfRole = rule({
  id: "cf.cf-role",
  severity: "error",
  summary: "cf_role is timeseries_id, profile_id, trajectory_id, or a role in a mesh.",
  cites: section("9.5 and appendix K"),
  fix: "Use the role that fits the feature type: a station is a timeseries_id.",
  *check(cf) {
    for (const variable of originating(cf, "cf_role")) {
      const role = variable.text("cf_role");
      if (!role || IDENTIFIERS.includes(role) || /^(mesh_topology|location_index_set|\w+_connectivity)$/.test(role))
        continue;
      yield wrongValue(
        variable.attr("cf_role"),
        `it must be ${choices(IDENTIFIERS)}, or a role in a mesh.${didYouMean(role, IDENTIFIERS)}`,
      );
    }
  },
});

export const cfRoleUnique = rule({
  id: "cf.cf-role-unique",
  severity: "error",
  tier: "sample",
  summary: "The identifiers of features are distinct.",
  cites: section("9.5"),
  fix: "Give each feature an identifier of its own, once, along the instance dimension.",
  *watch(cf, report) {
    for (const variable of cf.having("cf_role")) {
      if (!IDENTIFIERS.includes(variable.text("cf_role") ?? "") || variable.axes.length !== 1) continue;
      yield labelling(variable, report, function* (labels, sample) {
        const firsts = new Map<string, number>();
        let [count, pair] = [0, ""];
        labels.forEach((label, index) => {
          const first = firsts.get(label);
          if (first === undefined) firsts.set(label, index);
          else if (label !== "" && count++ === 0)
            pair = `${element(variable, sample.rowAt(first))} and ${element(variable, sample.rowAt(index))} are both ${quoted(label)}.`;
        });
        if (count > 0) yield wrongValue(variable.attr("cf_role"), pair, { count });
      });
    }
  },
});
