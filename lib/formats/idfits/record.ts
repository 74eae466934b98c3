// One line of an IDFITS header: Data Formats for IRAM Telescopes (1983), part I.A.
import type { Statement } from "../../engine/place.ts";
import { shortened } from "../../util/words.ts";

export interface Value {
  readonly type: "string" | "logical" | "integer" | "real";
  readonly value: string | boolean | number;
  /** As it is written. */
  readonly text: string;
}

export interface HeaderRecord extends Statement {
  /** From 1. */
  readonly line: number;
  readonly text: string;
  /** Trimmed and in upper case, so that a misspelt name is one fault and not also a missing keyword. */
  readonly keyword: string;
  /** The keyword as it is written, without trailing blanks. */
  readonly written: string;
  /** "bare" has a keyword but no `=`. */
  readonly kind: "value" | "continue" | "text" | "end" | "bare";
  /** Where the `=` is, from 1. 0 without one. */
  readonly equals: number;
  /** With those of the CONTINUE records that follow. */
  readonly values: Value[];
  /** The part of the record from which no value could be read. */
  readonly unreadable: string | undefined;
}

/** Of a longer line only this much is parsed. It is already too long for a record. */
const LONGEST_PARSED = 1000;
const NAMED = /^([^=/']{1,12})=/;
const TOKEN = /[ ,]*(?:('(?:[^']|'')*')(?=[ ,/]|$)|([^ ,/']+)(?=[ ,/]|$)|(\/|$))/y;
const REAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ED][+-]?\d+)?$/;

export function parseRecord(text: string, line: number): HeaderRecord {
  const parts = partsOf(text.slice(0, LONGEST_PARSED));
  return {
    ...parts,
    line,
    text,
    where: { line, keyword: parts.keyword || undefined },
    excerpt: text,
    get quote() {
      return `${parts.keyword} = ${shortened(parts.values.map((value) => value.text).join(", "), 100) || "(no value)"}`;
    },
  };
}

function partsOf(text: string): Omit<HeaderRecord, "line" | "text" | keyof Statement> {
  // A stray tab or NUL is one fault, and not also a broken value.
  const clean = text.replace(/[\x00-\x1f\x7f]/g, " ");
  const head = clean.slice(0, 8).trimEnd();
  const plain = {
    keyword: head.trim().toUpperCase(),
    written: head,
    equals: 0,
    values: [],
    unreadable: undefined,
  };
  if (plain.keyword === "" || /^(COMMENT|HISTORY)\b/.test(plain.keyword)) return { ...plain, kind: "text" };
  if (plain.keyword === "END") return { ...plain, kind: "end" };
  if (plain.keyword === "CONTINUE")
    return { ...plain, kind: "continue", ...valuesOf(clean.slice(8).replace(/^ *=/, "")) };
  const [opening, name] = NAMED.exec(clean) ?? [];
  if (!opening || !name) return { ...plain, kind: "bare" };
  const named = { keyword: name.trim().toUpperCase(), written: name.trimEnd(), equals: opening.length };
  return { ...plain, ...named, kind: "value", ...valuesOf(clean.slice(opening.length)) };
}

function valuesOf(field: string): Pick<HeaderRecord, "values" | "unreadable"> {
  const values: Value[] = [];
  for (let at = 0; ; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [, string, bare, end] = TOKEN.exec(field) ?? [];
    if (end !== undefined) return { values, unreadable: undefined };
    const value = string ? stringValue(string) : bareValue(bare ?? "");
    if (!value) return { values, unreadable: field.slice(at).trim() };
    values.push(value);
  }
}

function stringValue(text: string): Value {
  return { type: "string", value: text.slice(1, -1).replaceAll("''", "'").trimEnd(), text };
}

function bareValue(text: string): Value | undefined {
  if (text === "T" || text === "F") return { type: "logical", value: text === "T", text };
  if (!REAL.test(text)) return undefined;
  return { type: /^[+-]?\d+$/.test(text) ? "integer" : "real", value: Number(text.replace("D", "E")), text };
}
