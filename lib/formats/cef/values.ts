import { INTEGER, NUMBER } from "../shared/text/fields.ts";
import { instantOf, rangeOf } from "./time.ts";

export type ValueType = "time" | "range" | "real" | "integer" | "text";

/** The types of each dialect, as it spells them. */
export const TYPES: Readonly<Record<1 | 2, Readonly<Record<string, ValueType>>>> = {
  1: { epoch: "time", float: "real", double: "real", char: "text", byte: "integer" },
  2: {
    ISO_TIME: "time",
    ISO_TIME_RANGE: "range",
    FLOAT: "real",
    DOUBLE: "real",
    INT: "integer",
    CHAR: "text",
    BYTE: "integer",
  },
};

/** What a value of each type must be. */
export const WANTED: Readonly<Record<ValueType, string>> = {
  time: "a real time of the form yyyy-mm-ddTHH:MM:ss.sssZ",
  range: "two real times of the form yyyy-mm-ddTHH:MM:ss.sssZ with a / between them",
  real: "a number",
  integer: "an integer",
  text: "text",
};

/** A type of either dialect, whatever its case. */
export function typeOf(name: string): ValueType | undefined {
  return [...Object.entries(TYPES[1]), ...Object.entries(TYPES[2])].find(([known]) => sameName(known, name))?.[1];
}

export function sameName(one: string, other: string): boolean {
  return one.toUpperCase() === other.toUpperCase();
}

export function isTime(type: ValueType | undefined): boolean {
  return type === "time" || type === "range";
}

export function parsesAs(type: ValueType, text: string): boolean {
  if (type === "time") return instantOf(text) !== undefined;
  if (type === "range") return rangeOf(text) !== undefined;
  return type === "text" || (type === "real" ? NUMBER : INTEGER).test(text.trim());
}

/** The marker that End_of_record_marker gives: "" for the end of the line, and undefined if it cannot be one. */
export function markerOf(value: string): string | undefined {
  const marker = value.trim().replace(/^\\n$/, "");
  return /^[#-+\--~]?$/.test(marker) ? marker : undefined;
}

export function unquoted(text: string): string {
  return /^"[^"]*"$/.test(text) ? text.slice(1, -1) : text;
}

/** The values of a list, split at the commas outside quotes. A comma at its end leads to the next line's values. */
export function listOf(raw: string): string[] {
  const values: string[] = [];
  let [from, inQuotes] = [0, false];
  for (let at = 0; at <= raw.length; at++) {
    if (raw[at] === '"') inQuotes = !inQuotes;
    if (at < raw.length && (inQuotes || raw[at] !== ",")) continue;
    const value = raw.slice(from, at).trim();
    if (value !== "" || at < raw.length) values.push(unquoted(value));
    from = at + 1;
  }
  return values;
}
