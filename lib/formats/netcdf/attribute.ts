import { isUtf8 } from "node:buffer";
import { quoted } from "../../util/words.ts";
import { type Atoms, isText, isWide, type NcType, shortest } from "./types.ts";

const NONE: readonly never[] = [];
const VALUES_QUOTED = 12;
const LONGEST_QUOTED = 160;
/** Characters on either side of the part of a long text that is at fault. */
const [SHOWN_BEFORE, SHOWN_AFTER] = [60, 20];

export interface Attribute {
  readonly name: string;
  readonly type: NcType;
  /** How many values it has. For char, how many bytes. */
  readonly length: number;
  readonly numbers: readonly number[];
  /** The same, where a double could not hold them. */
  readonly wide?: readonly bigint[];
  /** One for char, without its trailing NULs. */
  readonly strings: readonly string[];
  /** All of them, trimmed. Undefined if that leaves nothing. */
  readonly text?: string | undefined;
  /** The bytes are not UTF-8, and were read as Latin-1. */
  readonly isLatin1?: boolean;
}

export function withoutTrailingNuls(bytes: Buffer): Buffer {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === 0) end--;
  return end === bytes.length ? bytes : bytes.subarray(0, end);
}

export function decoded(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

export function textAttribute(name: string, type: "char" | "string", parts: readonly Buffer[]): Attribute {
  const strings = parts.map((part) => decoded(withoutTrailingNuls(part)));
  return {
    name,
    type,
    length: type === "char" ? (parts[0]?.length ?? 0) : parts.length,
    numbers: NONE,
    strings,
    text: trimmed(strings.join(" ")) || undefined,
    isLatin1: !parts.every((part) => isUtf8(part)),
  };
}

/** Without `values`, an attribute of a user-defined type, whose content is not read. */
export function numericAttribute(name: string, type: NcType, values?: Atoms): Attribute {
  const numbers = Array.from<number | bigint, number>(values ?? NONE, Number);
  const attribute = { name, type, length: values?.length ?? 1, numbers, strings: NONE };
  return values && isWide(values) ? { ...attribute, wide: [...values] } : attribute;
}

/** Without blanks and NULs at either end. */
export function trimmed(text: string): string {
  const isPadding = (index: number) => " \0\t\n\r".includes(text.charAt(index));
  let [start, end] = [0, text.length];
  while (start < end && isPadding(start)) start++;
  while (end > start && isPadding(end - 1)) end--;
  return text.slice(start, end);
}

export function wordsOf(text: string | undefined): string[] {
  return text ? text.split(/[\s\0]+/).filter(Boolean) : [];
}

function valuesOf({ type, strings, wide, numbers }: Attribute): readonly (string | number | bigint)[] {
  return isText(type) ? strings : (wide ?? numbers.map((value) => shortest(value, type)));
}

/** For the sidecar: one value by itself, several as a list, and null for a type whose content is not read. */
export function plainValue(attribute: Attribute): unknown {
  const values = valuesOf(attribute);
  if (values.length === 0 && attribute.length > 0) return null;
  return values.length === 1 ? values[0] : values;
}

/** Some text of a value, or the index of a character in it. */
export type Part = string | number;

/** A long text is cut so that `part` shows. A name is sought as a whole word first. */
function excerpt(text: string, part: Part = 0): string {
  if (text.length <= LONGEST_QUOTED) return text;
  const at = typeof part === "number" ? part : indexOfWord(text, part);
  const length = typeof part === "number" ? 1 : part.length;
  return at + length < LONGEST_QUOTED - SHOWN_AFTER || at < SHOWN_BEFORE ? text : `...${text.slice(at - SHOWN_BEFORE)}`;
}

function indexOfWord(text: string, word: string): number {
  const at = ` ${text} `.replace(/[\s:]/g, " ").indexOf(` ${word} `);
  return at < 0 ? text.indexOf(word) : at;
}

/** The value as a message quotes it. */
export function shown(attribute: Attribute, part?: Part): string {
  const values = valuesOf(attribute);
  if (values.length === 0) return attribute.length > 0 ? `(${attribute.type})` : '""';
  const first = values
    .slice(0, VALUES_QUOTED)
    .map((each) => (typeof each === "string" ? quoted(excerpt(trimmed(each), part), LONGEST_QUOTED) : each));
  return first.join(", ") + (values.length > VALUES_QUOTED ? ", ..." : "");
}
