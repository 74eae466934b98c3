// The tests on a variable: its type, units and dimensions, and the range of its data.
import { at } from "../../engine/place.ts";
import { type Fault, type Report, skip, type Where } from "../../engine/rule.ts";
import type { Variable, View } from "../../engine/view.ts";
import { plural, quoted } from "../../util/words.ts";
import { constantOf, lookupOf, type Tables, type Wanted } from "./references.ts";
import type { Condition, Scalar } from "./schema.ts";
import { origin, type Range } from "./value-tests.ts";

const HOLDS = {
  integer: "integers",
  real: "real numbers",
  text: "text",
  time: "times",
  other: "values of another type",
};
const WANTED: Readonly<Record<string, string>> = { integer: "integers", real: "numbers", text: "text", date: "times" };

/** They throw a `DeadEnd`. */
export function variableTestsOf(
  { type, units, dimensions }: Condition,
  tables: Tables,
  by: string,
): (variable: Variable, view: View) => Iterable<Report> {
  const wantedType = type && constantOf(type, tables);
  const unitsLookup = units === undefined ? undefined : lookupOf(units, tables, false);
  const dimensionsLookup = dimensions === undefined ? undefined : lookupOf(dimensions, tables, true);
  return function* (variable, view) {
    const [root] = view.parts;
    if (wantedType && !hasType(variable, wantedType, view)) {
      const message = `${variable.label} holds ${HOLDS[variable.type]}, but ${by} asks for ${WANTED[wantedType]}.`;
      yield at(variable, message, { fix: `Store it as ${WANTED[wantedType]}.` });
    }
    if (unitsLookup) yield* wrongUnits(variable, unitsLookup(root), by);
    if (dimensionsLookup) yield* wrongDimensions(variable, dimensionsLookup(root), by);
  };
}

function hasType(variable: Variable, wanted: string, { time }: View): boolean {
  if (wanted === "date")
    return variable.type === "time" || variable === time?.variable || / since /.test(variable.units ?? "");
  return variable.type === wanted || (wanted === "real" && variable.type === "integer");
}

function* wrongUnits(variable: Variable, wanted: Wanted, by: string): Generator<Report> {
  const choices = wanted.values.map((value) => String(value).trim());
  const own = variable.units?.trim() ?? "";
  if (
    choices.some((units) => units === own || ((own !== "" || variable.hasUnitsInProse) && variable.hasUnits?.(units)))
  )
    return;
  if (variable.hasUnitsInProse) return yield skip("The format gives units only in prose, so they were not compared.");
  const must = choices.map((units) => (units ? quoted(units) : "none")).join(" or ");
  const message = `${variable.label} has ${own ? `the units ${quoted(own)}` : "no units"}, but ${by} asks for ${must}${origin(wanted)}.`;
  const fix = own ? `Convert the values to ${must}, and state those units.` : `State the units as ${must}.`;
  yield at(variable, message, { fix, ...(!own && { topic: "missing units" }) });
}

/** A number stands for a dimension of that length, and a star for any. A table may give them in one text. */
function* wrongDimensions(variable: Variable, wanted: Wanted, by: string): Generator<Report> {
  const [only] = wanted.values;
  const isText = wanted.source && wanted.values.length === 1 && typeof only === "string";
  const list: readonly Scalar[] = isText ? only.split(/[\s,]+/).filter(Boolean) : wanted.values;
  const own = variable.dimensions;
  const fits = (each: Scalar, index: number) =>
    each === "*" || (typeof each === "number" ? (own[index]?.length ?? each) === each : own[index]?.name === each);
  if (own.length === list.length && list.every(fits)) {
    if (list.some((each, index) => typeof each === "number" && own[index]?.length === undefined))
      yield skip("The length of a dimension is not known without all the data, so it was not compared.");
    return;
  }
  const names = own.map(
    ({ name, length }, index) => (typeof list[index] === "number" ? length : name) ?? length ?? "?",
  );
  const text = (all: readonly Scalar[]) => (all.length > 0 ? `(${all.join(", ")})` : "none");
  const message = `${variable.label} has ${own.length > 0 ? `the dimensions ${text(names)}` : "no dimensions"}, but ${by} asks for ${text(list)}${origin(wanted)}.`;
  yield at(variable, message, { fix: "Write it with those dimensions, in that order." });
}

/** A limit such as 0.1 is not a 32-bit number, and the nearest that is may lie beyond it. */
function isRoundedLimit(value: number, limit: number): boolean {
  return !Number.isInteger(value) && Math.abs(value - limit) <= Math.min(1e-3, Math.abs(limit) * 2 ** -23);
}

/** The watchers that hold a variable's data to a range. */
export function* watchRange(
  variable: Variable,
  { min, max, text }: Range,
  by: string,
  report: (report: Report) => void,
): Generator<object> {
  if (!variable.watch) {
    const cause = variable.type === "text" ? "its values are text" : "headgate does not decode its values";
    return report(skip(`${variable.label} was not held to its limits, since ${cause}.`));
  }
  let first: { value: number; where: Where } | undefined;
  let [count, least, most] = [0, Infinity, -Infinity];
  let isTold = false;
  const tell = () => {
    if (!first || isTold) return;
    isTold = true;
    report(outside(variable, first, { count, least, most }, `${by} asks for values ${text.replace(/^at/, "of at")}`));
  };
  yield* variable.watch({
    values(values, whereOf) {
      for (let index = 0; index < values.length; index++) {
        const value = values[index] as number;
        if (!(value < min || value > max) || isRoundedLimit(value, value < min ? min : max)) continue;
        first ??= { value, where: whereOf(index) };
        count += 1;
        if (value < least) least = value;
        if (value > most) most = value;
      }
    },
    skipped(reason) {
      report(reason);
      tell();
    },
    end: tell,
  });
}

function outside(
  { label }: Variable,
  { value, where }: { value: number; where: Where },
  { count, least, most }: { count: number; least: number; most: number },
  objection: string,
): Fault {
  const tidy = (number: number) =>
    Number(number.toPrecision(Math.fround(number) === number && !Number.isInteger(number) ? 7 : 15));
  const extent = least === most ? "" : `, from ${tidy(least)} to ${tidy(most)}`;
  const others = count > 1 ? ` In all, ${plural(count, "value")} are outside${extent}.` : "";
  const fix = "Correct the values, or mark them as missing. If all are outside, look at the units and the scaling.";
  return { message: `${label} holds ${tidy(value)}, but ${objection}.${others}`, where, count, fix };
}
