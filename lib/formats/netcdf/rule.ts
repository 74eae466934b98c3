import { type Fault, type Report, type Rule, type RuleInfo, ruleFor } from "../../engine/rule.ts";
import { didYouMean } from "../../util/nearest.ts";
import { listed } from "../../util/words.ts";
import { missingFrom } from "../shared/required.ts";
import { shown } from "./attribute.ts";
import type { Reporter, Watcher } from "./data/watcher.ts";
import { type NetcdfFile, type Owner, Variable } from "./model.ts";
import { type NcType, shortest } from "./types.ts";

export type NetcdfRule = Rule<NetcdfFile, Watcher>;

export const rule = ruleFor<NetcdfFile, Watcher>();

/** A rule over a convention's own view of a file. */
export interface ViewRule<View> extends RuleInfo {
  readonly partial?: boolean;
  applies?(view: View): boolean;
  check?(view: View): Iterable<Report>;
  watch?(view: View, report: Reporter): Iterable<Watcher>;
}

/** A convention's `rule(...)`. One that only watches applies where it has something to watch. */
export function rulesOver<View>(viewOf: (file: NetcdfFile) => View): (rule: ViewRule<View>) => NetcdfRule {
  return ({ applies, check, watch, ...info }) => ({
    ...info,
    applies(file) {
      const view = viewOf(file);
      if (applies && !applies(view)) return false;
      return (
        check !== undefined ||
        !watch?.(view, () => {})
          [Symbol.iterator]()
          .next().done
      );
    },
    ...(check && { check: (file: NetcdfFile) => check(viewOf(file)) }),
    ...(watch && { watch: (file: NetcdfFile, report: Reporter) => watch(viewOf(file), report) }),
  });
}

export type Extras = Pick<Fault, "severity" | "fix" | "count">;

export const WARNING: Extras = { severity: "warning" };

/** An attribute as a message quotes it: `tas:units = "K"`. */
export function said(owner: Owner, name: string): string {
  const attribute = owner.attributes.get(name);
  return attribute ? `${owner.qualified(name)} = ${shown(attribute)}` : `${owner.qualified(name)} is absent`;
}

/** A fault of a variable or group, in the attribute of that name if one is given. */
export function at(owner: Owner, attribute: string | undefined, message: string, extras?: Extras): Fault {
  return { message, where: { ...owner.where, attribute }, ...extras };
}

/** A fault in an attribute, which is quoted. `objection` continues ", but". */
export function but(owner: Owner, attribute: string, objection: string, extras?: Extras): Fault {
  return at(owner, attribute, `${said(owner, attribute)}, but ${objection}`, extras);
}

/** A fault of a variable as a whole. `predicate` continues "Variable `tas`". */
export function about(variable: Variable, predicate: string, extras?: Extras): Fault {
  return at(variable, undefined, `${variable.label} ${predicate}`, extras);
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

/** A fault if the attribute is text that is none of `allowed`. */
export function* unlessOneOf(
  owner: Owner,
  name: string,
  allowed: readonly string[],
  ignoreCase = false,
): Generator<Fault> {
  const text = owner.text(name);
  const fold = (word: string) => (ignoreCase ? word.toLowerCase() : word);
  if (text === undefined || allowed.some((word) => fold(word) === fold(text))) return;
  yield but(owner, name, `it must be ${choices(allowed)}.${text.length > 2 ? didYouMean(text, allowed) : ""}`);
}

/** `"up" or "down"`. */
export function choices(words: readonly string[]): string {
  return listed(
    words.map((word) => `"${word}"`),
    "or",
  );
}

/** Names from the file: `` `lat` and `lon` ``. */
export function named(things: Iterable<string | { readonly name: string; readonly id?: string }>): string {
  return listed(Array.from(things, (thing) => `\`${typeof thing === "string" ? thing : (thing.id ?? thing.name)}\``));
}

/** A value from the data, without the noise of binary fractions. */
export function figure(value: number, type: NcType = "double"): string {
  return String(
    Number.isInteger(value) && Math.abs(value) < 1e16 ? value : Number(shortest(value, type).toPrecision(12)),
  );
}
