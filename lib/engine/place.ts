// How a rule says where a fault is, in any format.
import { didYouMean } from "../util/nearest.ts";
import { listed } from "../util/words.ts";
import type { Fault, Where } from "./rule.ts";

/** Whatever a finding can point at: a card, a line, an attribute, a variable, an HDU. */
export interface Place {
  readonly where: Where;
  /** The card or line itself. */
  readonly excerpt?: string | undefined;
}

/** A keyword or an attribute, with its value. */
export interface Statement extends Place {
  /** As a message quotes it: `BLANK = -32768`. */
  readonly quote: string;
}

/** What a fault may have beyond its message. A `where` here adds to that of its place. */
export type Extras = Partial<Omit<Fault, "message">>;

export const WARNING = { severity: "warning" } as const;
export const INFO = { severity: "info" } as const;

/** The same for equal places, whatever the order of their fields. It is for sets and maps, and is never stored. */
export function placeKey(where: Where = {}): string {
  return JSON.stringify(where, Object.keys(where).sort());
}

export function at({ where, excerpt }: Place, message: string, extras?: Extras): Fault {
  return { message, excerpt, ...extras, where: extras?.where ? { ...where, ...extras.where } : where };
}

/** A fault in a keyword or an attribute, which is quoted. `objection` continues ", but". */
export function wrongValue(statement: Statement, objection: string, extras?: Extras): Fault {
  return at(statement, `${statement.quote}, but ${objection}`, extras);
}

/** A keyword or an attribute whose value can be compared. It has none if that is absent, or not of a type to compare. */
export interface Choice extends Statement {
  readonly value: unknown;
}

interface Wording extends Extras {
  /** What continues ", but it". By default, "must be" and the allowed values. */
  wanted?(choices: string): string;
  /** Whether the allowed values are shown in quotes. */
  readonly inQuotes?: boolean;
  readonly ignoreCase?: boolean;
  /** False leaves out the nearest allowed word. */
  readonly suggests?: boolean;
}

/** A fault if there is a value, and it is none of `allowed`. */
export function* unlessOneOf(
  choice: Choice | undefined,
  allowed: readonly (string | number)[],
  { wanted = (choices) => `must be ${choices}`, inQuotes, ignoreCase, suggests = true, ...extras }: Wording = {},
): Generator<Fault> {
  const value = choice?.value;
  const folded = (each: unknown) => (ignoreCase && typeof each === "string" ? each.toLowerCase() : each);
  if (!choice || value === undefined || allowed.some((each) => folded(each) === folded(value))) return;
  const choices = listed(inQuotes ? allowed.map((each) => `"${each}"`) : allowed, "or");
  const hint = suggests && typeof value === "string" ? didYouMean(value, allowed.map(String)) : "";
  yield wrongValue(choice, `it ${wanted(choices)}.${hint}`, extras);
}
