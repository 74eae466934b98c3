import { at, type Extras } from "../../engine/place.ts";
import { type Fault, type Report, ruleFor, Tally } from "../../engine/rule.ts";
import { listed, quoted } from "../../util/words.ts";
import type { CdfFile, Watcher } from "./model.ts";
import { shown } from "./times.ts";
import type { Values } from "./types.ts";
import type { Entry, Variable } from "./variable.ts";

export const rule = ruleFor<CdfFile, Watcher>();

export function inGlobal(attribute: string, message: string, extras?: Extras): Fault {
  return at({ where: { attribute } }, message, extras);
}

/** A fault in a text of a global attribute. `rest` continues 'NAME is "text", ...'. */
export function wrongGlobal(attribute: string, text: string, rest: string, extras?: Extras): Fault {
  return inGlobal(attribute, `${attribute} is ${quoted(text)}, ${rest}`, extras);
}

/** A fault of a variable, or of one of its attributes. `problem` continues "Variable X ...". */
export function inVariable(variable: Variable, attribute: string | undefined, problem: string, extras?: Extras): Fault {
  return at({ where: { ...variable.where, attribute } }, `Variable ${variable.name} ${problem}`, extras);
}

/** A fault in an attribute that a variable has. `rest` continues 'Variable X has NAME "text", ...'. */
export function wrongEntry(variable: Variable, attribute: string, rest: string): Fault {
  return inVariable(
    variable,
    attribute,
    `has ${attribute} ${quotedValue(variable.attributes.get(attribute) as Entry)}, ${rest}`,
  );
}

/** An entry's value as a message quotes it. */
export function quotedValue({ type, text, values }: Entry): string {
  if (text !== undefined) return quoted(text);
  const some = values.slice(0, 6).map((value) => shown(type, value));
  return values.length === 1 ? String(some[0]) : `[${some.join(", ")}${values.length > 6 ? ", ..." : ""}]`;
}

/** The fault of the first of `variables`, with the names of the others: the cap on findings would hide those. */
export function* forAll(variables: readonly Variable[], faultOf: (first: Variable) => Fault): Generator<Fault> {
  const [first, ...others] = variables;
  if (!first) return;
  const fault = faultOf(first);
  const also = others.length > 0 ? ` The same holds for ${listed(others.map(({ name }) => name))}.` : "";
  yield { ...fault, message: fault.message + also, count: variables.length };
}

/** One fault for all of `variables`, where the same `problem` fits each. */
export function inVariables(
  variables: readonly Variable[],
  attribute: string | undefined,
  problem: string,
  extras?: Extras,
) {
  return forAll(variables, (first) => inVariable(first, attribute, problem, extras));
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
export function inRecord(variable: Variable, record: number, problem: string): Fault {
  return inVariable(variable, undefined, problem, { where: { record } });
}
