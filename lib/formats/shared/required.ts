import type { Fault, Where } from "../../engine/rule.ts";
import { misspellingOf } from "../../util/nearest.ts";

/** Whatever carries attributes or keywords: a file, a variable, an HDU. */
export interface Owner {
  /** The subject of a sentence: "The file", "Variable `tas`", "HDU 2". */
  readonly label: string;
  /** What the format calls them: "global attribute", "attribute", "keyword". */
  readonly noun: string;
  readonly where: Where;
  /** The names that it has, among which a misspelling is sought. */
  names(): Iterable<string>;
  /** Each convention decides whether a blank value counts as "blank" or as "present". */
  state(name: string): "present" | "blank" | "absent";
}

/** One fault for each of `names` that `owner` lacks. `why` ends the sentence: "which ACDD 1.3 recommends". */
export function* missingFrom(owner: Owner, names: readonly string[], why: string): Generator<Fault> {
  for (const name of names) {
    const state = owner.state(name);
    if (state === "present") continue;
    const where = { ...owner.where, [owner.noun.endsWith("keyword") ? "keyword" : "attribute"]: name };
    const lack = state === "blank" ? `has a blank ${owner.noun}` : `has no ${owner.noun}`;
    const isNear = (other: string) => Math.abs(other.length - name.length) <= 3 && !names.includes(other);
    const other = state === "absent" ? misspellingOf(name, [...owner.names()].filter(isNear), true) : undefined;
    const hint = other === undefined ? "" : ` It has ${other}, which is spelt differently.`;
    yield { message: `${owner.label} ${lack} ${name}, ${why}.${hint}`, where, missing: name };
  }
}
