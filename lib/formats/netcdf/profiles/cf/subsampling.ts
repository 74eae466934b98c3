import { WARNING } from "../../../../engine/place.ts";
import { grouped, listed } from "../../../../util/words.ts";
import { interpolationsIn, keyedList, pairsIn } from "../../cf/lists.ts";
import { findDimension, findVariable } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import { monotonic, within } from "../../data/order.ts";
import type { Variable } from "../../data-model.ts";
import { about, lacking, unlessWordOf, wrongValue } from "../../rule.ts";
import { isInteger } from "../../types.ts";
import { notFound, rule, section, theOneNamed, unlessFound } from "./rule.ts";

/** The methods of CF Conventions 1.13, appendix J, with their parameter terms. */
const METHODS = new Map([
  ["linear", []],
  ["bi_linear", []],
  ["quadratic", ["w"]],
  ["quadratic_latitude_longitude", ["ce", "ca", "interpolation_subarea_flags"]],
  ["bi_quadratic_latitude_longitude", ["ce1", "ca1", "ce2", "ca2", "ce3", "ca3", "interpolation_subarea_flags"]],
]);

const interpolationsOf = (cf: Cf) => cf.playing("interpolation").keys();

function mappingsOf(interpolation: Variable) {
  const list = keyedList(interpolation.text("tie_point_mapping"));
  if (!list?.every(({ words }) => words.length === 2 || words.length === 3)) return undefined;
  return list.map(({ key, words: [index = "", ...coarse] }) => ({ dimension: key, index, coarse }));
}

export const subsampling = rule({
  id: "cf.subsampling",
  severity: "error",
  summary: "coordinate_interpolation is groups of tie point variables and an interpolation variable, and all exist.",
  cites: section("8.3.2"),
  fix: 'Write groups such as "lat: lon: interpolation", and add the variables that they name.',
  *check(cf) {
    for (const variable of cf.having("coordinate_interpolation")) {
      const groups = interpolationsIn(variable);
      if (!groups)
        yield wrongValue(
          variable.attr("coordinate_interpolation"),
          'it must be groups of "tie_point: [tie_point: ...] interpolation".',
        );
      yield* unlessFound(
        variable,
        "coordinate_interpolation",
        groups?.flatMap(({ tiePoints, interpolation }) => [...tiePoints, interpolation]) ?? [],
      );
    }
  },
});

export const interpolationVariable = rule({
  id: "cf.interpolation-variable",
  severity: "error",
  summary:
    "An interpolation variable either names a method of appendix J or describes one, and has a computational_precision of 32 or 64.",
  cites: section("8.3.3 and appendix J"),
  fix: 'Give interpolation_name or interpolation_description, and computational_precision = "32" or "64".',
  *check(cf) {
    for (const variable of interpolationsOf(cf)) {
      if (variable.has("interpolation_name") === variable.has("interpolation_description")) {
        yield about(
          variable,
          `must have one of interpolation_name and interpolation_description, but has ${variable.has("interpolation_name") ? "both" : "neither"}.`,
        );
      }
      yield* unlessWordOf(variable.attr("interpolation_name"), [...METHODS.keys()]);
      yield* lacking(variable, ["computational_precision"], "which an interpolation variable needs");
      const precision = variable.written("computational_precision");
      if (!["", "32", "64"].includes(precision))
        yield wrongValue(variable.attr("computational_precision"), 'it must be "32" or "64".');
    }
  },
});

export const tiePointMapping = rule({
  id: "cf.tie-point-mapping",
  severity: "error",
  summary:
    "tie_point_mapping ties each interpolated dimension to an integer index variable on its subsampled dimension, and all exist.",
  cites: section("8.3.5"),
  fix: 'Write groups of "dimension: index_variable subsampled_dimension [subarea_dimension]".',
  *check(cf) {
    for (const variable of interpolationsOf(cf)) {
      yield* lacking(variable, ["tie_point_mapping"], "which an interpolation variable needs");
      const mappings = mappingsOf(variable);
      if (!mappings)
        yield wrongValue(
          variable.attr("tie_point_mapping"),
          'it must be groups of "dimension: index_variable subsampled_dimension [subarea_dimension]".',
        );
      for (const { dimension, index, coarse } of mappings ?? []) {
        for (const name of [dimension, ...coarse])
          if (!findDimension(variable, name)) yield notFound(variable, "tie_point_mapping", name, "dimension");
        const [indices, subsampled] = [findVariable(variable, index), findDimension(variable, coarse[0])];
        if (!indices) yield notFound(variable, "tie_point_mapping", index);
        else if (
          subsampled &&
          (!isInteger(indices.type) || indices.dimensions.length !== 1 || indices.dimensions[0] !== subsampled)
        ) {
          yield wrongValue(
            variable.attr("tie_point_mapping"),
            `${indices.type} ${indices.declaration} must be an integer variable on \`${subsampled.name}\` alone.`,
          );
        }
      }
    }
  },
});

const shareDimensions = (one: Variable, other: Variable) =>
  one.dimensions.length === other.dimensions.length &&
  one.dimensions.every((dimension) => other.dimensions.includes(dimension));

export const tiePointVariable = rule({
  id: "cf.tie-point-variable",
  severity: "error",
  summary: "The tie points of one interpolation are numeric and share their dimensions, as do their bounds_tie_points.",
  cites: section("8.3.4 and 8.3.9"),
  fix: "Give the tie point variables, and their bounds, a numeric type and the same dimensions.",
  *check(cf) {
    const told = new Set<Variable>();
    for (const variable of cf.having("coordinate_interpolation")) {
      for (const { tiePoints } of interpolationsIn(variable) ?? []) {
        const [first, ...others] = tiePoints.flatMap((name) => findVariable(variable, name) ?? []);
        for (const other of others.filter((each) => !told.has(each) && !shareDimensions(each, first as Variable))) {
          told.add(other);
          yield about(
            other,
            `is ${other.declaration}, but it is interpolated together with ${first?.declaration}, so it needs the same dimensions.`,
          );
        }
      }
    }
    for (const points of cf.playing("tie_point").keys()) {
      if (!points.isNumeric) yield about(points, `holds tie points, so it must be numeric, not ${points.type}.`);
      const bounds = yield* theOneNamed(points, "bounds_tie_points");
      for (const name of ["_FillValue", "missing_value"])
        if (bounds?.has(name))
          yield wrongValue(bounds.attr(name), "the bounds of tie points may have no missing values.", {
            ...WARNING,
            fix: `Remove ${name}.`,
          });
      if (bounds && !(bounds.isNumeric && shareDimensions(bounds, points))) {
        yield wrongValue(
          points.attr("bounds_tie_points"),
          `${bounds.type} ${bounds.declaration} must be numeric, with the dimensions of ${points.declaration}.`,
        );
      }
    }
  },
});

export const tiePointIndices = rule({
  id: "cf.tie-point-indices",
  severity: "error",
  tier: "sample",
  summary: "Tie point indices strictly rise, within the interpolated dimension.",
  cites: section("8.3.7"),
  fix: "List the indices in rising order, counted from 0.",
  *watch(cf, report) {
    const watched = new Set<Variable>();
    for (const variable of interpolationsOf(cf)) {
      for (const { dimension, index } of mappingsOf(variable) ?? []) {
        const [indices, length] = [findVariable(variable, index), findDimension(variable, dimension)?.length];
        if (!indices?.isNumeric || indices.dimensions.length !== 1 || length === undefined || watched.has(indices))
          continue;
        watched.add(indices);
        yield monotonic(indices, report, 1);
        yield within(
          indices,
          report,
          [0, length - 1],
          `the dimension \`${dimension}\` has indices from 0 to ${grouped(length - 1)}`,
        );
      }
    }
  },
});

export const interpolationParameters = rule({
  id: "cf.interpolation-parameters",
  severity: "error",
  summary: "interpolation_parameters pairs the method's own terms with variables that exist.",
  cites: section("8.3.8 and appendix J"),
  fix: 'Write pairs of "term: variable", with the terms that appendix J gives for the method.',
  *check(cf) {
    for (const variable of interpolationsOf(cf)) {
      const [pairs, method] = [
        pairsIn(variable, "interpolation_parameters"),
        variable.text("interpolation_name") ?? "",
      ];
      const terms = METHODS.get(method);
      if (!pairs) yield wrongValue(variable.attr("interpolation_parameters"), 'it must be pairs of "term: variable".');
      for (const [term] of pairs ?? []) {
        if (!terms || terms.includes(term.toLowerCase())) continue;
        yield wrongValue(
          variable.attr("interpolation_parameters"),
          `${method} has no term "${term}": ${terms.length > 0 ? `it has ${listed(terms)}` : "it takes none"}.`,
        );
      }
      yield* unlessFound(variable, "interpolation_parameters", pairs?.map(([, name]) => name) ?? []);
    }
  },
});
