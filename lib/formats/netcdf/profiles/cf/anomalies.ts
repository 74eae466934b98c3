import { WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { groupedBy } from "../../../../util/lists.ts";
import { once } from "../../../../util/once.ts";
import { grouped } from "../../../../util/words.ts";
import { type Anomaly, anomaliesOf, axesOf } from "../../cf/anomalies.ts";
import { cellMethodsOf, parsedCellMethods, Unparsable } from "../../cf/cell-methods.ts";
import { axisOf } from "../../cf/kinds.ts";
import { findDimension, listedBy } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import { within } from "../../data/order.ts";
import type { Variable } from "../../data-model.ts";
import { about, lacking, named, wrongValue } from "../../rule.ts";
import { isInteger } from "../../types.ts";
import { haveSameDimensions, notFound, rule, section } from "./rule.ts";

export const anomaly = rule({
  id: "cf.anomaly",
  severity: "error",
  summary:
    "anomaly_wrt follows axes that have standard names, and names an ancillary variable. The two have one standard name, which does not end in _anomaly.",
  cites: section("7.5"),
  fix: 'Write as in "time: anomaly_wrt NORM", list NORM in ancillary_variables, and give both the standard name of the quantity itself.',
  *check(cf) {
    for (const { variable, names, normName, norm, axes } of anomaliesOf(cf)) {
      for (const name of names) {
        if (name === "area" ? axes.length > 0 : axes.some((axis) => axis.name === name)) continue;
        yield wrongValue(
          variable.attr("cell_methods"),
          `"${name}" stands for no coordinate variable or scalar coordinate of the anomaly.`,
          { topic: `the cell method name ${name}` },
        );
      }
      for (const axis of axes) yield* lacking(axis, ["standard_name"], "which the axis of an anomaly needs");
      if (!norm) yield notFound(variable, "cell_methods", normName);
      else if (!listedBy(variable, "ancillary_variables").includes(norm))
        yield wrongValue(variable.attr("ancillary_variables"), `it must name the norm \`${norm.id}\`.`);
      const suffixed = [variable, norm].filter((each) => each?.words("standard_name")[0]?.endsWith("_anomaly"));
      for (const each of suffixed as Variable[])
        yield wrongValue(each.attr("standard_name"), "with anomaly_wrt a standard name may not end in _anomaly.");
      const [own, other] = [variable, norm].map((each) => each?.text("standard_name"));
      if (norm && own && other && own !== other && suffixed.length === 0)
        yield wrongValue(
          norm.attr("standard_name"),
          `it is the norm of an anomaly with ${variable.attr("standard_name").quote}.`,
        );
    }
  },
});

const anomaliesByVariable = once((cf: Cf) => groupedBy(anomaliesOf(cf), ({ variable }) => variable));

/** A norm with one value along each axis of the anomaly. */
function* singleNormFaults(cf: Cf, { variable, axes, normCoordinates }: Anomaly, norm: Variable): Generator<Fault> {
  const role = `is the norm of \`${variable.id}\``;
  const [own, ofNorm] = [axesOf(cf, variable), axesOf(cf, norm)];
  for (const axis of axes) {
    const name = axis.text("standard_name");
    if (ofNorm.includes(axis))
      yield about(
        norm,
        `${role} along \`${axis.id}\`, so it may not have that coordinate, unless one with a select attribute picks its climatological times.`,
      );
    else if (name && !normCoordinates.some((each) => each.text("standard_name") === name))
      yield about(
        norm,
        `${role} along \`${axis.id}\`, so it needs a coordinate of its own with the standard name ${name}.`,
      );
  }
  for (const coordinate of normCoordinates) {
    if (coordinate.size !== 1)
      yield about(
        coordinate,
        `is a coordinate of the norm \`${norm.id}\`, so it must have one value, not ${grouped(coordinate.size)}.`,
      );
    else if (!own.includes(coordinate))
      yield about(
        variable,
        `must also have \`${coordinate.id}\`, the coordinate of its norm, as a dimension or in coordinates.`,
      );
    if (!coordinate.has("climatology"))
      yield* lacking(coordinate, ["bounds"], "which says what the norm was worked out over");
  }
  const isOther = (each: Variable) => !axes.includes(each) && !normCoordinates.includes(each);
  const [others, othersOfNorm] = [own.filter(isOther), ofNorm.filter(isOther)];
  // The coordinates of another norm are no axes of this one.
  const ofOtherNorms = (anomaliesByVariable(cf).get(variable) ?? []).flatMap((each) => each.normCoordinates);
  const unshared = [
    ...others.filter((each) => !ofNorm.includes(each) && !ofOtherNorms.includes(each)),
    ...othersOfNorm.filter((each) => !own.includes(each)),
  ];
  if (normCoordinates.length === axes.length && othersOfNorm.length > 0 && unshared.length > 0)
    yield about(
      norm,
      `${role}, so it must have all of that variable's other axes or none, but only one of the two has ${named(unshared)}.`,
    );
  const isDummy = othersOfNorm.length === 0 && others.length > 0;
  if (isDummy) yield* lacking(norm, ["_FillValue"], "which marks a norm that holds no data", WARNING);
  yield* methodFaults(norm, normCoordinates, isDummy);
}

function* methodFaults(norm: Variable, coordinates: readonly Variable[], isDummy: boolean): Generator<Fault> {
  yield* lacking(norm, ["cell_methods"], "which says how the norm was worked out");
  if (!norm.has("cell_methods") || parsedCellMethods(norm) instanceof Unparsable || coordinates.length === 0) return;
  const names = cellMethodsOf(norm).flatMap((method) => method.names);
  const standsFor = (name: string, coordinate: Variable) =>
    name === coordinate.name || (name === "area" && /^[XY]$/.test(axisOf(coordinate) ?? ""));
  const absent = coordinates.filter((coordinate) => !names.some((name) => standsFor(name, coordinate)));
  const extra = names.filter((name) => !coordinates.some((coordinate) => standsFor(name, coordinate)));
  if (absent.length > 0)
    yield wrongValue(norm.attr("cell_methods"), `as a norm it needs an entry for ${named(absent)}.`);
  else if (isDummy && extra.length > 0)
    yield wrongValue(
      norm.attr("cell_methods"),
      `a norm that holds no data may have no entry for ${named(new Set(extra))}.`,
    );
}

/** A norm with several climatological times. */
function* selectedNormFaults(
  { variable, axes, normCoordinates }: Anomaly,
  norm: Variable,
  selector: Variable,
): Generator<Fault> {
  const time = axes.find((axis) => axisOf(axis) === "T");
  for (const each of axes.length > 0 ? [norm, selector] : []) {
    if (!time || !haveSameDimensions(each, time))
      yield about(
        each,
        `ties \`${variable.id}\` to a climatology, so its one dimension must be the time of the anomaly, but it is ${each.declaration}.`,
      );
  }
  if (!isInteger(selector.type))
    yield wrongValue(selector.attr("select"), `that is for indices, and the variable is of type ${selector.type}.`);
  const [times] = normCoordinates;
  if (!times?.isCoordinateVariable) {
    yield wrongValue(
      selector.attr("select"),
      "it must name a dimension of climatological time that has a coordinate variable.",
    );
    return;
  }
  // The conformance list asks for climatology, but example 7.19 has bounds.
  if (!times.has("bounds")) yield* lacking(times, ["climatology"], "which says what the norm was worked out over");
  yield* methodFaults(norm, [times], true);
  if (cellMethodsOf(norm).some(({ names, isClimatological }) => names.includes(times.name) && !isClimatological))
    yield wrongValue(norm.attr("cell_methods"), 'the entries of a climatological norm need "within" and "over".');
}

export const anomalyNorm = rule({
  id: "cf.anomaly-norm",
  severity: "error",
  summary:
    "For each axis of the anomaly its norm has a coordinate of one value, with bounds and a cell method, or else selects climatological times. Of the other axes it has all or none.",
  cites: section("7.5.1 and 7.5.2"),
  fix: "Describe the norm as examples 7.15 to 7.19 of the CF Conventions do.",
  *check(cf) {
    for (const each of anomaliesOf(cf)) {
      const { norm, selector } = each;
      if (norm) yield* selector ? selectedNormFaults(each, norm, selector) : singleNormFaults(cf, each, norm);
    }
  },
});

export const anomalySelect = rule({
  id: "cf.anomaly-select",
  severity: "error",
  tier: "sample",
  summary: "The indices of a variable with select lie within the dimension that it names.",
  cites: section("7.5.2"),
  fix: "Count the climatological times from 0: in a monthly climatology January is 0.",
  *watch(cf, report) {
    for (const selector of new Set(anomaliesOf(cf).flatMap((each) => each.selector ?? []))) {
      const times = findDimension(selector, selector.text("select"));
      if (!times || !isInteger(selector.type)) continue;
      const last = times.length - 1;
      yield within(
        selector,
        report,
        [0, last],
        `the dimension \`${times.name}\` has indices from 0 to ${grouped(last)}`,
      );
    }
  },
});
