import type { Statement } from "../../engine/place.ts";
import type { Where } from "../../engine/rule.ts";
import { type Keyword, keywordOf } from "./keyword.ts";

export const CARD = 80;
export const BLOCK = 36 * CARD;

/** "commentary" is any card without `= ` in bytes 9 and 10, and COMMENT, HISTORY and the blank keyword always. */
export type CardKind = "value" | "commentary" | "continue" | "hierarch";
/** "undefined" is an empty value field, "invalid" one that cannot be parsed, and "none" a card without one. */
export type ValueType = "string" | "logical" | "integer" | "real" | "complex" | "undefined" | "invalid" | "none";
export type Value = string | number | boolean | readonly [number, number];

const LONGEST_SHOWN = 160;
const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[ED][+-]?\d+)?`;
const INTEGER = /^[+-]?\d+$/;
const REAL = new RegExp(`^${NUMBER}$`);
const COMPLEX = new RegExp(String.raw`^\( *(${NUMBER}) *, *(${NUMBER}) *\)`);
const CONTROL = /[\x00-\x1f\x7f]/g;
const [BLANK, QUOTE, SLASH, ZERO, EQUALS] = [0x20, 0x27, 0x2f, 0x30, 0x3d];

export function realOf(text: string): number {
  return Number(text.includes("D") ? text.replace("D", "E") : text);
}

/** One block of a header. It is read as bytes, since that is several times quicker, and kept as text. */
export interface Block {
  /** As Latin-1. */
  readonly text: string;
  /** The same, with control characters as blanks, so that a stray tab or NUL is one fault. */
  readonly plain: string;
  readonly bytes: Buffer;
}

export function blockOf(stored: Buffer, text: string, isAscii: boolean): Block {
  if (isAscii) return { text, plain: text, bytes: stored };
  const plain = text.replace(CONTROL, " ");
  return { text, plain, bytes: Buffer.from(plain, "latin1") };
}

/** One line of a header, parsed as far as it can be. */
export class Card implements Statement {
  readonly spelling: Keyword;
  readonly keyword: string;
  readonly root: string;
  readonly index: number | undefined;
  readonly family: string;
  readonly kind: CardKind;
  type: ValueType = "none";
  /** A string has lost its trailing blanks, and has been joined with its CONTINUE cards. */
  value: Value | undefined;
  /** Where the value is in the card, from 0. */
  start = 0;
  end = 0;
  /** Whether something other than a comment follows the value. */
  hasStrayText = false;
  /** For a CONTINUE card, the card that it continues. */
  continues: Card | undefined;
  /** False for nearly all cards: those with a sound name, and either a sound value or plain commentary. */
  readonly isOdd: boolean;
  readonly #text: string;
  readonly #plain: string;
  readonly #at: number;

  /** `number` counts from 1 in each header. The card starts at byte `at` of its block. */
  constructor(
    readonly hdu: number,
    readonly number: number,
    { text, plain, bytes }: Block,
    at: number,
    readonly isAscii: boolean,
  ) {
    const spelling = keywordOf(plain.slice(at, at + 8));
    const { keyword, isCommentary } = spelling;
    this.#text = text;
    this.#plain = plain;
    this.#at = at;
    this.spelling = spelling;
    this.keyword = keyword;
    this.root = spelling.root;
    this.index = spelling.index;
    this.family = spelling.family;

    const hasEquals = bytes[at + 8] === EQUALS;
    if (hasEquals && bytes[at + 9] === BLANK && !isCommentary) {
      this.kind = "value";
      this.#parse(bytes, 10);
    } else if (keyword === "CONTINUE") {
      this.kind = "continue";
      this.#parse(bytes, 8);
    } else if (keyword === "HIERARCH") {
      this.kind = "hierarch";
      const equals = this.#line.indexOf("=");
      if (equals >= 0) this.#parse(bytes, equals + 1);
    } else this.kind = "commentary";
    const isSound =
      this.kind === "value"
        ? this.hasValue && !this.hasStrayText && keyword !== "CONTINUE"
        : isCommentary && !hasEquals;
    this.isOdd = !(isSound && isAscii && spelling.isLegal) || spelling.isPadded;
  }

  get where(): Where {
    return { hdu: this.hdu, card: this.number, keyword: this.name || undefined };
  }

  get quote(): string {
    return `${this.name} = ${this.shown}`;
  }

  /** The value for a message, in which the whole of a continued string would bury what is said of it. */
  get shown(): string {
    const { text } = this;
    return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN - 24)}...${text.slice(-21)}` : text;
  }

  /** The 80 bytes as Latin-1. */
  get excerpt(): string {
    return this.#text.slice(this.#at, this.#at + CARD);
  }

  /** The keyword, or the words of a HIERARCH card's name with single blanks. */
  get name(): string {
    if (this.kind !== "hierarch" || this.type === "none") return this.keyword;
    return this.#line.slice(8, this.#line.indexOf("=")).trim().replace(/ +/g, " ");
  }

  /** The value as it is written, less the blanks that pad a string. */
  get text(): string {
    return typeof this.value === "string" ? `'${this.value}'` : this.#part(this.start, this.end);
  }

  /** What follows the value. In a sound card it is empty or starts with a slash. */
  get rest(): string {
    return this.#part(this.type === "none" ? 8 : this.end, CARD).trim();
  }

  /** False where the value is empty or cannot be parsed. Rules on a value's type and meaning skip such a card. */
  get hasValue(): boolean {
    return this.value !== undefined;
  }

  get #line(): string {
    return this.#part(0, CARD);
  }

  #part(start: number, end: number): string {
    return this.#plain.slice(this.#at + start, this.#at + end);
  }

  #parse(bytes: Buffer, from: number): void {
    const at = this.#at;
    this.start = nextNotBlank(bytes, at, from);
    this.end = this.start;
    if (this.start === CARD || bytes[at + this.start] === SLASH) this.type = "undefined";
    else if (bytes[at + this.start] === QUOTE) this.#parseString(bytes);
    else this.#parseBare(bytes);
    if (!this.hasValue) return;
    const next = nextNotBlank(bytes, at, this.end);
    this.hasStrayText = next < CARD && bytes[at + next] !== SLASH;
  }

  #parseString(bytes: Buffer): void {
    const at = this.#at;
    let close = this.start + 1;
    let hasQuotes = false;
    for (; close < CARD; close++) {
      if (bytes[at + close] !== QUOTE) continue;
      if (close === CARD - 1 || bytes[at + close + 1] !== QUOTE) break;
      hasQuotes = true;
      close++;
    }
    const text = this.#part(this.start + 1, close).trimEnd();
    if (close === CARD) this.#reject(-1);
    else this.#set("string", hasQuotes ? text.replaceAll("''", "'") : text, close + 1);
  }

  #parseBare(bytes: Buffer): void {
    const { start } = this;
    let end = start;
    // The commonest value of all, a few digits, needs no pattern.
    let digits = 0;
    for (; end < CARD; end++) {
      const byte = bytes[this.#at + end] as number;
      if (byte === BLANK || byte === SLASH) break;
      digits = digits >= 0 && byte >= ZERO && byte <= ZERO + 9 && end - start < 9 ? 10 * digits + byte - ZERO : -1;
    }
    const text = digits < 0 ? this.#part(start, end) : "";
    if (digits >= 0) this.#set("integer", digits, end);
    else if (text === "T" || text === "F") this.#set("logical", text === "T", end);
    else if (REAL.test(text)) this.#set(INTEGER.test(text) ? "integer" : "real", realOf(text), end);
    else this.#parseComplex();
  }

  #parseComplex(): void {
    const { start } = this;
    const [pair, real, imaginary] = COMPLEX.exec(this.#part(start, CARD)) ?? [];
    if (pair && real && imaginary) this.#set("complex", [realOf(real), realOf(imaginary)], start + pair.length);
    else this.#reject(this.#line.indexOf(" /", start));
  }

  #set(type: ValueType, value: Value, end: number): void {
    this.type = type;
    this.value = value;
    this.end = end;
  }

  #reject(comment: number): void {
    this.type = "invalid";
    this.end = this.#part(0, comment < 0 ? CARD : comment).trimEnd().length;
  }
}

/** In the card that starts at byte `at`, the first place from `from` on that is no blank, or else 80. */
function nextNotBlank(bytes: Buffer, at: number, from: number): number {
  let next = from;
  while (next < CARD && bytes[at + next] === BLANK) next++;
  return next;
}

/** The value of a card that holds a string. */
export function stringOf(card: Card | undefined): string | undefined {
  return typeof card?.value === "string" ? card.value : undefined;
}

/** A string without its outer blanks. Undefined if it is blank. */
export function textOf(card: Card | undefined): string | undefined {
  return stringOf(card)?.trim() || undefined;
}

/** The value of a card that holds an integer or a real. */
export function numberOf(card: Card | undefined): number | undefined {
  return typeof card?.value === "number" ? card.value : undefined;
}

export function integerOf(card: Card | undefined): number | undefined {
  return card?.type === "integer" ? (card.value as number) : undefined;
}

/** An integer with all its digits, however large. */
export function bigintOf(card: Card | undefined): bigint | undefined {
  return card?.type === "integer" ? BigInt(card.text) : undefined;
}
