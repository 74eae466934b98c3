// How a message tells of the allowed values, which may be hundreds.
import { closest, didYouMean } from "../../util/nearest.ts";
import { listed, quoted } from "../../util/words.ts";
import type { Scalar } from "./schema.ts";

export const MOST_CHOICES_SHOWN = 12;

export function shown(value: Scalar): string {
  return typeof value === "string" ? quoted(value, 200) : String(value);
}

/** Undefined if they are none, or too many for a message. */
export function choicesText(values: readonly Scalar[]): string | undefined {
  const text = values.length <= 40 ? listed(values.map(shown), "or") : "";
  return text !== "" && (values.length <= MOST_CHOICES_SHOWN || text.length <= 300) ? text : undefined;
}

/** A sentence to append. Where the choices are too many to show, it names the nearest even if that is no mere misspelling. */
export function hintAmong(text: string, choices: readonly string[]): string {
  // Any single letter is one away from every other.
  if (text.length < 2) return "";
  const other = choices.length > MOST_CHOICES_SHOWN ? closest(text, choices) : undefined;
  return didYouMean(text, choices) || (other === undefined ? "" : ` The nearest is ${quoted(other)}.`);
}
