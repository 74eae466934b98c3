import { didYouMean } from "../../../../util/nearest.ts";
import { plural, quoted } from "../../../../util/words.ts";
import { type CellMethod, cellMethodsOf, parsedCellMethods, Unparsable } from "../../cf/cell-methods.ts";
import { unitsOf } from "../../cf/kinds.ts";
import { pairsIn } from "../../cf/lists.ts";
import { findDimension, findVariable } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import type { Variable } from "../../data-model.ts";
import { about, lacking, wrongValue } from "../../rule.ts";
import { measures, unitsIn } from "../../units/parse.ts";
import { AREA_TYPES } from "../../vocabulary/cf-names.ts";
import { isDomain, isInPlace } from "./attribute-table.ts";
import { errorFrom, rule, section, unlessAlong, unlessSpaced } from "./rule.ts";

const MEASURES = new Map([
  ["area", "m2"],
  ["volume", "m3"],
]);

/** CF Conventions 1.13, table E.1. */
const METHODS =
  `point sum anomaly_wrt maximum maximum_absolute_value median mid_range minimum minimum_absolute_value mean mean_absolute_value
  mean_of_upper_decile mode range root_mean_square standard_deviation sum_of_squares variance`.split(/\s+/);

function* methodsIn(cf: Cf): Generator<[Variable, CellMethod]> {
  for (const variable of cf.having("cell_methods"))
    for (const method of cellMethodsOf(variable)) yield [variable, method];
}

function dimensionNamed(cf: Cf, variable: Variable, name: string) {
  return cf
    .domainOf(variable)
    .find((dimension) => dimension.name === name || dimension === findDimension(variable, name));
}

/** The coordinate variable or scalar coordinate that a name in cell_methods stands for. */
function coordinateNamed(cf: Cf, variable: Variable, name: string): Variable | undefined {
  const dimension = dimensionNamed(cf, variable, name);
  if (dimension) return cf.coordinateVariable(variable, dimension);
  // A norm may name the climatological time that it selects from.
  const selected = cf.auxiliariesOf(variable).find((each) => each.text("select") === name);
  if (selected) return findVariable(selected, name);
  // NCO leaves the method on the scalar that it has made of a coordinate.
  return [...cf.auxiliariesOf(variable), ...(cf.isCoordinate(variable) ? [variable] : [])].find(
    (each) => each.axes.length === 0 && (each.name === name || each === findVariable(variable, name)),
  );
}

export const cellMeasures = rule({
  id: "cf.cell-measures",
  severity: "error",
  summary: "cell_measures pairs area or volume with a variable that has such units, and only dimensions of the data.",
  cites: section("7.2"),
  fix: 'Write "area: NAME" or "volume: NAME", and give that variable units such as m2 or m3.',
  *check(cf) {
    const judged = new Set<string>();
    for (const variable of cf.having("cell_measures").filter((each) => each.text("cell_measures"))) {
      const pairs = pairsIn(variable, "cell_measures");
      if (!pairs) yield wrongValue(variable.attr("cell_measures"), 'it must be pairs of "measure: variable".');
      else yield* unlessSpaced(variable, "cell_measures");
      for (const [kind, name] of pairs ?? []) {
        const [unit, measure] = [MEASURES.get(kind), findVariable(variable, name)];
        if (!unit)
          yield wrongValue(
            variable.attr("cell_measures"),
            `the measure must be "area" or "volume", not ${quoted(kind)}.`,
          );
        if (!unit || !measure) continue;
        if (!isDomain(variable)) yield* unlessAlong(cf, variable, "cell_measures", measure);
        if (judged.has(`${kind} ${measure.id}`)) continue;
        judged.add(`${kind} ${measure.id}`);
        if (!measure.has("standard_name"))
          yield* lacking(measure, ["units"], `which it needs as the ${kind} of \`${variable.id}\``);
        if (unitsOf(measure) && !measures(unitsOf(measure), unit)) {
          yield wrongValue(
            variable.attr("cell_measures"),
            `${measure.attr("units").quote} cannot be converted to "${unit}".`,
          );
        }
      }
    }
  },
});

export const cellMeasuresExist = rule({
  id: "cf.cell-measures-exist",
  severity: "error",
  ...errorFrom(
    7,
    "A cell measure is in the file, or is listed in external_variables, or before CF 1.7 in associated_files.",
  ),
  cites: section("7.2"),
  fix: "Add the variable, or list its name in the global attribute external_variables.",
  *check(cf) {
    const external = new Set(cf.root.words("external_variables"));
    for (const variable of cf.having("cell_measures")) {
      for (const [, name] of pairsIn(variable, "cell_measures") ?? []) {
        if (findVariable(variable, name) || external.has(name)) continue;
        // Before external_variables, CMIP5 and obs4MIPs named the file of a measure here.
        if (cf.version < 7 && variable.text("associated_files")?.includes(name)) continue;
        yield {
          ...wrongValue(
            variable.attr("cell_measures"),
            `\`${name}\` is neither in the file nor in external_variables.`,
          ),
          missing: name,
        };
      }
    }
  },
});

export const cellMethodsSyntax = rule({
  id: "cf.cell-methods-syntax",
  severity: "error",
  summary:
    "cell_methods is a list of: name: [name: ...] method [where type [over type]] [within|over days|years] [(comment)]. No blank after a colon is a warning.",
  cites: section("7.3 and 7.4"),
  fix: 'Write entries such as "time: mean" or "lat: lon: maximum", and put any other words in brackets after the method.',
  *check(cf) {
    for (const variable of cf.having("cell_methods")) {
      const parsed = parsedCellMethods(variable);
      if (parsed instanceof Unparsable)
        yield wrongValue(variable.attr("cell_methods"), `${parsed.reason}.`, { part: parsed.index });
      else yield* unlessSpaced(variable, "cell_methods");
    }
  },
});

export const cellMethodsName = rule({
  id: "cf.cell-methods-name",
  severity: "error",
  summary:
    "A name in cell_methods is a dimension of the variable, one of its scalar coordinates, a standard name, or area.",
  cites: section("7.3 and 7.3.4"),
  fix: "Name the dimension that the method was applied along. If that is gone, use its standard name, such as time or longitude.",
  *check(cf) {
    for (const [variable, { names }] of methodsIn(cf)) {
      for (const name of names) {
        if (
          name === "area" ||
          dimensionNamed(cf, variable, name) ||
          coordinateNamed(cf, variable, name) ||
          cf.file.standardNames.has(name)
        )
          continue;
        const hint = didYouMean(
          name,
          variable.dimensions.map((dimension) => dimension.name),
        );
        yield wrongValue(
          variable.attr("cell_methods"),
          `${quoted(name)} is no dimension of ${variable.declaration}, none of its scalar coordinates, and no standard name.${hint}`,
          { topic: `the cell method name ${name}`, cause: name },
        );
      }
    }
  },
});

export const cellMethodsMethod = rule({
  id: "cf.cell-methods-method",
  severity: "error",
  summary: "A cell method is one of table E.1.",
  cites: section("appendix E"),
  fix: `Use one of ${METHODS.join(", ")}.`,
  *check(cf) {
    for (const [variable, { method }] of methodsIn(cf)) {
      if (!METHODS.includes(method))
        yield wrongValue(
          variable.attr("cell_methods"),
          `CF has no method ${quoted(method)}.${didYouMean(method, METHODS)}`,
        );
    }
  },
});

export const cellMethodsWhere = rule({
  id: "cf.cell-methods-where",
  severity: "error",
  summary: "What follows where or over is an area type, or a coordinate with the standard name area_type.",
  cites: section("7.3.3"),
  fix: "Use an area type such as land, sea or sea_ice.",
  *check(cf) {
    for (const [variable, { types }] of methodsIn(cf)) {
      const over = findVariable(variable, types[1]);
      if (over?.text("standard_name") === "area_type" && over.axes.some(({ length }) => length > 1))
        yield wrongValue(
          variable.attr("cell_methods"),
          `what follows "over" must be one area type, and ${over.declaration} holds several.`,
        );
      for (const type of types) {
        if (AREA_TYPES.has(type) || findVariable(variable, type)?.text("standard_name") === "area_type") continue;
        yield wrongValue(
          variable.attr("cell_methods"),
          `${quoted(type)} is neither in ${AREA_TYPES.source}, nor an area_type coordinate.${AREA_TYPES.hint(type)}`,
        );
      }
    }
  },
});

export const cellMethodsRepeat = rule({
  id: "cf.cell-methods-repeat",
  severity: "error",
  summary: "A dimension comes once in cell_methods, except for a climatological time and an anomaly.",
  cites: section("7.3"),
  fix: 'Keep one method for the dimension and put the rest in a comment, or describe a climatology with "within" and "over".',
  *check(cf) {
    for (const variable of cf.having("cell_methods")) {
      const methods = cellMethodsOf(variable).filter(({ norm }) => norm === undefined);
      const climatological = new Set(methods.flatMap(({ names, isClimatological }) => (isClimatological ? names : [])));
      const counts = new Map<string, number>();
      for (const name of methods.flatMap(({ names }) => names)) counts.set(name, (counts.get(name) ?? 0) + 1);
      for (const [name, count] of counts) {
        if (
          count < 2 ||
          climatological.has(name) ||
          !dimensionNamed(cf, variable, name) ||
          coordinateNamed(cf, variable, name)?.has("climatology")
        )
          continue;
        yield wrongValue(
          variable.attr("cell_methods"),
          `the dimension \`${name}\` comes ${count} times, which only a climatological time may.`,
        );
      }
    }
  },
});

export const cellMethodsInterval = rule({
  id: "cf.cell-methods-interval",
  severity: "error",
  summary: "An interval in cell_methods is a number and a unit, and there is one, or one for each name.",
  cites: section("7.3.2"),
  fix: 'Write "(interval: 1 hour)", and put any other words after "comment:".',
  *check(cf) {
    for (const [variable, { names, comment = "" }] of methodsIn(cf)) {
      const [before, ...intervals] = (comment.split("comment:", 1)[0] as string)
        .split("interval:")
        .map((part) => part.trim());
      if (before !== "") continue;
      for (const interval of intervals) {
        const [number = "", ...unit] = interval.split(/\s+/);
        if (number !== "" && Number.isFinite(Number(number)) && unitsIn(unit.join(" "))) continue;
        yield wrongValue(
          variable.attr("cell_methods"),
          `the interval ${quoted(interval)} is not a number, a blank and a unit that UDUNITS can read.`,
        );
      }
      if (intervals.length > 1 && intervals.length !== names.length) {
        yield wrongValue(
          variable.attr("cell_methods"),
          `there are ${intervals.length} intervals for ${plural(names.length, "name")}.`,
        );
      }
    }
  },
});

export const cellMethodsBounds = rule({
  id: "cf.cell-methods-bounds",
  severity: "warning",
  summary: "A numeric coordinate with a cell method other than point has bounds or climatology.",
  cites: section("7.3"),
  fix: "Add a bounds variable, so that readers know what each value covers.",
  *check(cf) {
    const told = new Set<Variable>();
    for (const [variable, { names, method }] of methodsIn(cf)) {
      for (const name of method === "point" || method === "anomaly_wrt" || !isInPlace(cf, variable, "cell_methods")
        ? []
        : names) {
        const coordinate = coordinateNamed(cf, variable, name);
        if (!coordinate?.isNumeric || coordinate.has("bounds") || coordinate.has("climatology") || told.has(coordinate))
          continue;
        told.add(coordinate);
        yield about(coordinate, `has no bounds, but \`${variable.id}\` is a ${method} over its cells.`, {
          topic: "missing bounds",
        });
      }
    }
  },
});
