// An attribute or keyword of any format, as the archive's rules read it and speak of it.
import { jsonSafe } from "../../engine/metadata.ts";
import { at } from "../../engine/place.ts";
import type { Fault } from "../../engine/rule.ts";
import type { Owner } from "../../engine/view.ts";
import { misspellingOf } from "../../util/nearest.ts";

/** One of an attribute's values, and its text without the blanks round it. */
export interface Value {
  readonly raw: unknown;
  readonly text: string;
}

/** None if it is absent or blank. */
export function valuesOf(owner: Owner, name: string): Value[] {
  const value = owner.attributes.get(name);
  if (typeof value !== "object") return unlessBlank(value);
  return (ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : [value].flat(2)).flatMap(unlessBlank);
}

function unlessBlank(raw: unknown): Value[] {
  if (raw === undefined || raw === null) return [];
  const text = typeof raw === "object" ? JSON.stringify(jsonSafe(raw)) : String(raw).replaceAll("\0", " ").trim();
  return text === "" ? [] : [{ raw, text }];
}

export function textsOf(owner: Owner, name: string): string[] {
  return valuesOf(owner, name).map(({ text }) => text);
}

/** The format's own word. */
export function nounOf(owner: Owner, name: string): string {
  return "keyword" in owner.placeOf(name).where ? "keyword" : "attribute";
}

/** A sentence to append, if one of `others` is the missing name spelt differently. */
export function spellingHint(name: string, others: Iterable<string>): string {
  const alike = misspellingOf(name, others, true);
  return alike ? ` It has ${alike}, which is spelt differently.` : "";
}

/** `why` is a clause such as "which the collection requires". */
export function missingAttribute(owner: Owner, name: string, why: string): Fault {
  const noun = nounOf(owner, name);
  const isBlank = owner.attributes.get(name) !== undefined;
  const lack = isBlank ? `has no value in the ${noun}` : `has no ${noun}`;
  const hint = isBlank ? "" : spellingHint(name, owner.attributes.keys());
  const fix = isBlank ? `Give the ${noun} a value.` : `${hint ? "Rename" : "Add"} the ${noun}.`;
  return at(owner.placeOf(name), `${owner.label} ${lack} ${name}, ${why}.${hint}`, { missing: name, fix });
}
