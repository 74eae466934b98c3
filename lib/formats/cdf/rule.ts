import { at, type Extras } from "../../engine/place.ts";
import { type Fault, type Report, ruleFor, Tally } from "../../engine/rule.ts";
import { quoted } from "../../util/words.ts";
import type { CdfFile, Watcher } from "./model.ts";
import { shown } from "./times.ts";
import type { Values } from "./types.ts";
import type { Entry, Variable } from "./variable.ts";

export const rule = ruleFor<CdfFile, Watcher>();

/** The topics of faults that both ISTP and Solar Orbiter report. */
export const NAMED_DAY = "the day in the name";
export const NO_EPOCH = "no epoch";
export const topicOfValue = (attribute: string) => `value of ${attribute}`;

export function inGlobal(attribute: string, message: string, extras?: Extras): Fault {
  return at({ where: { attribute } }, message, extras);
}

/** A fault in a text of a global attribute. `rest` continues 'NAME is "text", ...'. */
export function wrongGlobal(attribute: string, text: string, rest: string, extras?: Extras): Fault {
  return inGlobal(attribute, `${attribute} is ${quoted(text)}, ${rest}`, { topic: topicOfValue(attribute), ...extras });
}

/** A fault of a variable, or of one of its attributes. `problem` continues "Variable X ...". */
export function inVariable(variable: Variable, attribute: string | undefined, problem: string, extras?: Extras): Fault {
  return at({ where: { ...variable.where, attribute } }, `Variable ${variable.name} ${problem}`, extras);
}

/** A fault in an attribute that a variable has. `rest` continues 'Variable X has NAME "text", ...'. */
export function wrongEntry(variable: Variable, attribute: string, rest: string, extras?: Extras): Fault {
  return inVariable(
    variable,
    attribute,
    `has ${attribute} ${quotedValue(variable.attributes.get(attribute) as Entry)}, ${rest}`,
    { topic: topicOfValue(attribute), ...extras },
  );
}

/** An entry's value as a message quotes it. */
export function quotedValue({ type, text, values }: Entry): string {
  if (text !== undefined) return quoted(text);
  const some = values.slice(0, 6).map((value) => shown(type, value));
  return values.length === 1 ? String(some[0]) : `[${some.join(", ")}${values.length > 6 ? ", ..." : ""}]`;
}

/** The same `problem` in each of `variables`, which makes one finding. */
export function inVariables(
  variables: readonly Variable[],
  attribute: string | undefined,
  problem: string,
  extras?: Extras,
): Fault[] {
  return variables.map((variable) => inVariable(variable, attribute, problem, { cause: problem, ...extras }));
}

interface Watch {
  values(values: Values, first: number, tally: Tally): void;
  /** Reports what else was found. */
  end?(): void;
}

/** Watches a variable's values. What is added to the tally is reported once, with its count. */
export function watching(variable: Variable, report: (report: Report) => void, { values, end }: Watch): Watcher {
  const tally = new Tally();
  return {
    variable,
    values: (batch, first) => values(batch, first, tally),
    end() {
      tally.flush(report);
      end?.();
    },
  };
}

/** The record, from 1, that holds the value at `place` among all of a variable's. */
export function recordAt({ valuesPerRecord }: Variable, place: number): number {
  return Math.floor(place / valuesPerRecord) + 1;
}

/** A fault in a variable's data. `problem` continues "Variable X ...". */
export function inRecord(variable: Variable, record: number, problem: string, cause?: string): Fault {
  return inVariable(variable, undefined, problem, { where: { record }, cause });
}
