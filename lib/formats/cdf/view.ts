import { skip } from "../../engine/rule.ts";
import {
  type Dimension,
  flatView,
  owner,
  type ValueListener,
  type View,
  type Variable as ViewVariable,
} from "../../engine/view.ts";
import type { CdfFile, Watcher } from "./model.ts";
import { recordAt } from "./rule.ts";
import { cadenceOf, spanOf, timeOf } from "./time-span.ts";
import { shown } from "./times.ts";
import { isNumeric, type Value } from "./types.ts";
import { type Entry, fillOf, noTimeTest, textIn, type Variable } from "./variable.ts";
import { holderOf } from "./virtual-epoch.ts";

const TYPE_OF_KIND = {
  signed: "integer",
  unsigned: "integer",
  real: "real",
  time: "time",
  text: "text",
  unknown: "other",
} as const;

/**
 * A dimension is named by the variable's DEPEND_i. The values are those of the records that were written, and times are
 * the numbers that their type stores. Of several time axes, the span covers all and the first stands for them.
 */
export function view(file: CdfFile): View<Watcher> | undefined {
  if (!file.descriptor || !file.records) return undefined;
  const attributes = new Map([...file.globals].map(([name, entries]) => [name, oneOrAll(entries.map(jsonValueOf))]));
  const variables = file.variables.map((variable) => variableOf(variable, file));
  const { axes, span } = timeOf(file);
  const axis = axes[0] && holderOf(file, axes[0]);
  const ends = span && spanOf(axes);
  const variable = axis && variables[file.variables.indexOf(axis)];
  const time =
    axis || span
      ? { variable, span, first: ends?.start.iso, last: ends?.end.iso, ...cadenceOf(file, axes) }
      : undefined;
  const typeOf = (name: string) => typeOfEntry(file.globals.get(name)?.[0]);
  return flatView({ ...owner("The file", {}, attributes), typeOf }, variables, time);
}

function variableOf(variable: Variable, file: CdfFile): ViewVariable<Watcher> {
  const { name, where, type } = variable;
  const attributes = new Map([...variable.attributes].map(([attribute, entry]) => [attribute, jsonValueOf(entry)]));
  return {
    ...owner(`Variable ${name}`, where, attributes),
    typeOf: (attribute) => typeOfEntry(variable.attributes.get(attribute)),
    name,
    type: TYPE_OF_KIND[type.kind],
    dimensions: dimensionsOf(variable, file),
    units: textIn(variable, "UNITS"),
    watch: isNumeric(type) ? (listener) => watchValues(variable, file, listener) : undefined,
  };
}

function typeOfEntry(entry: Entry | undefined): ViewVariable["type"] | undefined {
  return entry && TYPE_OF_KIND[entry.type.kind];
}

function dimensionsOf(variable: Variable, { descriptor }: CdfFile): Dimension[] {
  const own = variable.dimensions.map((length, index) => ({ name: textIn(variable, `DEPEND_${index + 1}`), length }));
  if (!descriptor?.isRowMajor) own.reverse();
  return variable.isRecordVarying ? [{ name: textIn(variable, "DEPEND_0"), length: variable.records }, ...own] : own;
}

function* watchValues(variable: Variable, { descriptor }: CdfFile, listener: ValueListener): Generator<Watcher> {
  const refuse = (cause: string) =>
    listener.skipped(skip(`The values of ${variable.name} were not all read: ${cause}.`));
  if (!variable.isSound) return refuse("its descriptor is at fault");
  if (!descriptor?.encoding) return refuse("the encoding is unknown");
  if (!descriptor.isSingleFile) return refuse("they are in another file");
  const fill = fillOf(variable);
  const isMissing = variable.type.kind === "time" ? noTimeTest(variable) : (value: Value) => value === fill;
  yield {
    variable,
    values(stored, first) {
      const values = new Float64Array(stored.length);
      for (let index = 0; index < values.length; index++)
        values[index] = isMissing(stored[index] as Value) ? Number.NaN : Number(stored[index]);
      listener.values(values, (index) => ({ ...variable.where, record: recordAt(variable, first + index) }));
    },
    end: () => listener.end(),
    damaged: () => refuse("its data are damaged or lost"),
  };
}

function jsonValueOf({ type, text, strings, values }: Entry): unknown {
  return strings ?? text ?? oneOrAll(values.map((value) => shown(type, value)));
}

function oneOrAll(values: readonly unknown[]): unknown {
  return values.length === 1 ? values[0] : values;
}
