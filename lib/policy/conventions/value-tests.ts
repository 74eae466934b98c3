// The tests on the value of an attribute or keyword.
import { at } from "../../engine/place.ts";
import { type Report, type Skip, skip } from "../../engine/rule.ts";
import type { Owner } from "../../engine/view.ts";
import { cached } from "../../util/cached.ts";
import { grouped, listed, quoted, shortened } from "../../util/words.ts";
import { type MatchBudget, patternMatcher } from "../matching/pattern.ts";
import { type Value, valuesOf } from "./attributes.ts";
import { choicesText, hintAmong, MOST_CHOICES_SHOWN, shown } from "./choices.ts";
import { isIsoDate } from "./dates.ts";
import { constantOf, isReference, type Lookup, lookupOf, type Tables, type Wanted } from "./references.ts";
import type { Condition, Given, Scalar } from "./schema.ts";

/** What the tests of one rule share on one file. */
export interface Context {
  readonly root: Owner;
  readonly budget: MatchBudget;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([eEdD][+-]?\d+)?$/;
/** Nobody reads the faults of more values than this, and a hint for each takes time. */
const MOST_FAULTS = 20;

export const TYPE_WORDS: Readonly<Record<string, string>> = {
  text: "text",
  integer: "an integer",
  real: "a number",
  date: "a date in ISO 8601",
};

export function numberIn(text: string): number {
  return text.length < 400 && NUMBER.test(text) ? Number(text.replace(/d/i, "e")) : Number.NaN;
}

function isEqual({ raw, text }: Value, wanted: Scalar): boolean {
  if (typeof wanted === "number") return wanted === Number(text);
  if (text === String(wanted).trim()) return true;
  if (typeof raw === "boolean") return wanted === (raw ? "T" : "F");
  // Tables hold numbers as text. Leading zeros are meant, as in a version.
  return typeof raw === "number" && typeof wanted === "string" && !/^0\d/.test(wanted) && numberIn(wanted) === raw;
}

/** One value that fails: what continues its quotation, and how to mend it. */
type Objection = readonly [value: string, objection: string, fix: string];
type Test = (values: readonly Value[], context: Context, owner: Owner, name: string) => Iterable<Objection | Skip>;

const quote = ({ raw, text }: Value) => (typeof raw === "string" ? quoted(text, 200) : shortened(text, 100));
export const origin = ({ source }: Wanted) => (source ? ` (from ${shortened(source, 300)})` : "");

function equals(lookup: Lookup, by: string): Test {
  return function* (values, { root }) {
    const wanted = lookup(root);
    const all = wanted.values;
    const must = listed(all.map(shown), "and", MOST_CHOICES_SHOWN);
    const objection = (text: string) => `but ${by} asks for ${must}${origin(wanted)}.${difference(text, all)}`;
    if (all.length === 1) {
      for (const value of values)
        if (!isEqual(value, all[0] as Scalar)) yield [quote(value), objection(value.text), `Write ${must}.`];
    } else if (values.length !== all.length || values.some((value, index) => !isEqual(value, all[index] as Scalar)))
      yield [listed(values.map(quote), "and", MOST_CHOICES_SHOWN), objection(""), `Write ${must}.`];
  };
}

/** Two long texts are both cut short in a message, and may look the same. */
function difference(text: string, [wanted]: readonly Scalar[]): string {
  if (typeof wanted !== "string" || Math.min(text.length, wanted.length) < 60) return "";
  let from = 0;
  while (from < text.length && text[from] === wanted[from]) from++;
  return ` From character ${grouped(from + 1)} it has ${quoted(text.slice(from), 40)} in place of ${quoted(wanted.slice(from), 40)}.`;
}

function oneOf(lookup: Lookup, by: string): Test {
  return function* (values, { root }) {
    const wanted = lookup(root);
    const all = wanted.values;
    const texts = new Set(values.length > 1 ? all.map(String) : []);
    for (const value of values) {
      if (texts.has(value.text) || all.some((each) => isEqual(value, each))) continue;
      const choices = choicesText(all);
      const objection = choices
        ? `but ${by} allows only ${choices}`
        : `which is none of the ${grouped(all.length)} values that ${by} allows`;
      const examples = choices || all.length === 0 ? "" : ` Some are ${listed(all.slice(0, 3).map(shown))}.`;
      const hint = hintAmong(value.text, all.map(String)) || examples;
      yield [quote(value), `${objection}${origin(wanted)}.${hint}`, "Write one of the allowed values."];
    }
  };
}

/** Undefined if a table holds what is no regular expression. */
const matcherOf = (pattern: string) => {
  try {
    return patternMatcher(pattern);
  } catch {
    return undefined;
  }
};
const matcherFromTable = cached(matcherOf);

/** A table may list several patterns, of which one must match. */
function pattern(given: Given, tables: Tables, by: string): Test {
  const lookup = isReference(given) ? lookupOf(given, tables, false) : undefined;
  const own = lookup ? undefined : matcherOf(String(given));
  return function* (values, { root, budget }, _, name) {
    const patterns = lookup?.(root).values.map(String) ?? [String(given)];
    const texts = values.map(({ text }) => text);
    const answers = patterns.map((each) => (own ?? matcherFromTable(each))?.(texts, budget));
    const said = shortened(patterns.join(" or "), 500);
    if (answers.includes(undefined)) return yield unusable(`the pattern ${said}, which is no regular expression`);
    let isLate = false;
    for (const [index, value] of values.entries()) {
      const matches = answers.map((each) => each?.[index]);
      if (matches.includes(true)) continue;
      if (matches.includes(undefined)) isLate = true;
      else
        yield [
          quote(value),
          `which does not match ${by}'s pattern, ${said}`,
          "Write a value that matches the pattern.",
        ];
    }
    if (isLate) yield outOfTime(name, said, by);
  };
}

function unusable(what: string): Skip {
  const message = `For this file the convention's tables give ${what}. The curator should mend them.`;
  return skip(message, { code: "limit", message });
}

export function outOfTime(subject: string, pattern: string, by: string): Skip {
  const message =
    `The time for matching this file ran out at ${subject} and ${by}'s pattern ${quoted(pattern, 500)}. ` +
    "The file may well be sound. The curator should write the policy's patterns without back-references such as \\1, " +
    "and without repeats that count into the hundreds, such as {500}.";
  return skip(message, { code: "limit", message });
}

/** Where a format has no types, or the value is a part of a text, its form tells. */
function type(wanted: string, isSplit: boolean, by: string): Test {
  return function* (values, _, owner, name) {
    for (const value of values) {
      const { raw, text } = value;
      const stored = isSplit && typeof raw === "string" ? undefined : owner.typeOf?.(name);
      const isNumber = stored ? stored === "integer" || stored === "real" : !Number.isNaN(numberIn(text));
      const holds = {
        text: stored ? stored === "text" : typeof raw === "string",
        integer: stored ? stored === "integer" : /^[+-]?\d+$/.test(text),
        real: isNumber,
        date: stored === "time" || (typeof raw === "string" && isIsoDate(text)),
      }[wanted];
      if (holds) continue;
      const found =
        wanted !== "date" && stored && { text: "text", integer: "an integer", real: "a real number" }[stored as string];
      const example = wanted === "date" ? ", such as 2024-03-01 or 2024-03-01T12:00:00Z" : "";
      const objection = `${found ? `stored as ${found}, ` : ""}but ${by} asks for ${TYPE_WORDS[wanted]}.`;
      yield [quote(value), objection, `Write it as ${TYPE_WORDS[wanted]}${example}.`];
    }
  };
}

export interface Range {
  readonly min: number;
  readonly max: number;
  /** "at least 0", "from 0 to 1". */
  readonly text: string;
}

/** An empty entry of a table sets no limit. */
export function rangeOf({ min, max }: Condition, tables: Tables): ((root: Owner) => Range | Skip) | undefined {
  if (min === undefined && max === undefined) return undefined;
  const lookups = [min, max].map((given) => (given === undefined ? undefined : lookupOf(given, tables, false)));
  return (root) => {
    const texts = lookups.map((lookup) => lookup?.(root).values.join(" ").trim() ?? "");
    const odd = texts.find((text) => text !== "" && Number.isNaN(numberIn(text)));
    if (odd !== undefined) return unusable(`the limit ${quoted(odd)}, which is no number`);
    const [least, most] = texts;
    const text = least && most ? `from ${least} to ${most}` : least ? `at least ${least}` : `at most ${most}`;
    return { min: least ? numberIn(least) : -Infinity, max: most ? numberIn(most) : Infinity, text };
  };
}

function within(lookup: (root: Owner) => Range | Skip, by: string): Test {
  return function* (values, { root }) {
    const range = lookup(root);
    if ("skipped" in range) return yield range;
    if (range.min === -Infinity && range.max === Infinity) return;
    for (const value of values) {
      const number = typeof value.raw === "number" ? value.raw : numberIn(value.text);
      if (!(number >= range.min && number <= range.max))
        yield [
          quote(value),
          `but ${by} asks for a number ${range.text.replace(/^at/, "of at")}.`,
          "Write a value within the limits.",
        ];
    }
  };
}

type ValueTests = (owner: Owner, name: string, context: Context) => Iterable<Report>;

/** A value of the wrong type gets that finding alone. They throw a `DeadEnd`. */
export function valueTestsOf(condition: Condition, tables: Tables, by: string): ValueTests {
  const { split } = condition;
  const range = rangeOf(condition, tables);
  const ofType = condition.type && type(constantOf(condition.type, tables), split !== undefined, by);
  const others = [
    condition.equals !== undefined && equals(lookupOf(condition.equals, tables, false), by),
    condition.oneOf !== undefined && oneOf(lookupOf(condition.oneOf, tables, true), by),
    condition.pattern !== undefined && pattern(condition.pattern, tables, by),
    range && within(range, by),
  ].filter((test) => typeof test === "function");

  return function* (owner, name, context) {
    const whole = valuesOf(owner, name);
    const values = split === undefined ? whole : whole.flatMap((value) => partsOf(value, split));
    const isPart = values.length > whole.length || (whole.length > 1 && !Array.isArray(condition.equals));
    const subject = owner === context.root ? name : `${owner.label} has ${name}`;
    const verb = isPart ? (owner === context.root ? "holds" : "with") : owner === context.root ? "is" : "=";
    let count = 0;
    for (const test of ofType ? [ofType, ...others] : others) {
      for (const result of test(values, context, owner, name)) {
        if ("skipped" in result) yield result;
        else if (++count > MOST_FAULTS) return;
        else yield at(owner.placeOf(name), `${subject} ${verb} ${result[0]}, ${result[1]}`, { fix: result[2] });
      }
      if (test === ofType && count > 0) return;
    }
  };
}

function partsOf(value: Value, separator: string): Value[] {
  if (typeof value.raw !== "string") return [value];
  const parts = value.text.split(separator.trim() === "" ? /\s+/ : separator).map((part) => part.trim());
  const full = parts.filter(Boolean).map((text) => ({ raw: text, text }));
  return full.length > 0 ? full : [value];
}
