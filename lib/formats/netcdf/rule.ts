import { at, type Choice, type Extras, unlessOneOf } from "../../engine/place.ts";
import { type Fault, type Rule, ruleFor } from "../../engine/rule.ts";
import { listed } from "../../util/words.ts";
import { missingFrom } from "../shared/required.ts";
import type { Attribute, Part } from "./attribute.ts";
import { conventionTokens } from "./cf/conventions.ts";
import type { Watcher } from "./data/watcher.ts";
import { type AttributeStatement, type Owner, Variable } from "./data-model.ts";
import type { NetcdfFile } from "./model.ts";
import { type NcType, shortest } from "./types.ts";

export const rule = ruleFor<NetcdfFile, Watcher>();

/** A rule that only watches applies where it has something to watch, so that it is not listed as skipped elsewhere. */
export function whereItWatches<M>(each: Rule<M, Watcher>): Rule<M, Watcher> {
  const { applies = () => true, check, watch } = each;
  if (check || !watch) return each;
  return {
    ...each,
    applies(model) {
      const [first] = applies(model) ? watch(model, () => {}) : [];
      return first !== undefined;
    },
  };
}

/** A fault of a variable as a whole. `predicate` continues "Variable `tas`". */
export function about(variable: Variable, predicate: string, extras?: Extras): Fault {
  return at(variable, `${variable.label} ${predicate}`, extras);
}

/**
 * A fault in an attribute, which is quoted. `objection` continues ", but". Of a long value it shows `part`, or else what
 * the objection quotes first. Faults with the same objection have one cause, whatever their values.
 */
export function wrongValue(
  statement: AttributeStatement,
  objection: string,
  { part, ...extras }: Extras & { part?: Part } = {},
): Fault {
  const [, named, inQuotes] = /`([^`]+)`|"([^"]+)"/.exec(objection) ?? [];
  const { variable = "", attribute } = statement.where;
  const impersonal = objection
    .split(/([\w/]+)/)
    .map((word) => (word === variable || word === attribute ? "" : word))
    .join("");
  const message = `${statement.quoteAround(part ?? named ?? inQuotes)}, but ${objection}`;
  return at(statement, message, { cause: `${impersonal} ${extras.fix}`, ...extras });
}

export function wrongType(variable: Variable, { name, type }: Attribute): Fault {
  return wrongValue(
    variable.attr(name),
    `it must have the variable's own type: it is of type ${type} and the variable of type ${variable.type}.`,
    { cause: "type" },
  );
}

/** One fault for each of the attributes that is absent or blank. `why` ends the sentence: "which CF requires". */
export function* lacking(owner: Owner, names: readonly string[], why: string, extras?: Extras): Generator<Fault> {
  const subject = {
    label: owner.label,
    noun: owner instanceof Variable ? "attribute" : "global attribute",
    where: owner.where,
    names: () => owner.attributes.keys(),
    state: (name: string) => (owner.has(name) ? "present" : owner.attributes.has(name) ? "blank" : "absent"),
  } as const;
  for (const fault of missingFrom(subject, names, why)) yield { ...fault, ...extras };
}

/** The choices are in quotes. A text of one or two letters is near to any word, so it gets no hint. */
export function unlessWordOf(attribute: Choice, allowed: readonly string[], ignoreCase = false): Generator<Fault> {
  return unlessOneOf(attribute, allowed, { inQuotes: true, ignoreCase, suggests: String(attribute.value).length > 2 });
}

/** For a convention that builds on CF. */
export function* unlessDeclaresCf(file: NetcdfFile, convention: string, example: string): Generator<Fault> {
  yield* lacking(file.root, ["Conventions"], `which ${convention} requires`);
  if (file.root.has("Conventions") && !conventionTokens(file).some((token) => /^CF-\d/.test(token)))
    yield wrongValue(file.root.attr("Conventions"), `it must name a version of CF, such as "${example}".`);
}

/** `"up" or "down"`. */
export function choices(words: readonly string[]): string {
  const inQuotes = words.map((word) => `"${word}"`);
  return listed(inQuotes, "or");
}

/** Names from the file: `` `lat` and `lon` ``. */
export function named(
  things: Iterable<string | { readonly name: string; readonly id?: string }>,
  most?: number,
): string {
  const names = Array.from(things, (thing) => `\`${typeof thing === "string" ? thing : (thing.id ?? thing.name)}\``);
  return listed(names, "and", most);
}

/** A value from the data, without the noise of binary fractions. */
export function figure(value: number | bigint, type: NcType = "double"): string {
  if (typeof value === "bigint") return String(value);
  return String(
    Number.isInteger(value) && Math.abs(value) < 1e16 ? value : Number(shortest(value, type).toPrecision(12)),
  );
}
