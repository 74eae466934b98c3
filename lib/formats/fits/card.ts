import { type Keyword, keywordOf } from "./keyword.ts";

export const CARD = 80;
export const BLOCK = 36 * CARD;

/** "commentary" is any card without `= ` in bytes 9 and 10, and COMMENT, HISTORY and the blank keyword always. */
export type CardKind = "value" | "commentary" | "continue" | "hierarch";
/** "undefined" is an empty value field, "invalid" one that cannot be parsed, and "none" a card without one. */
export type ValueType = "string" | "logical" | "integer" | "real" | "complex" | "undefined" | "invalid" | "none";
export type Value = string | number | boolean | readonly [number, number];

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[ED][+-]?\d+)?`;
const INTEGER = /^[+-]?\d+$/;
const REAL = new RegExp(`^${NUMBER}$`);
const COMPLEX = new RegExp(String.raw`^\( *(${NUMBER}) *, *(${NUMBER}) *\)$`);
const BARE_VALUE = /\([^)/]*\)|[^ /]+/y;
const CONTROL = /[\x00-\x1f\x7f]/g;
const [BLANK, QUOTE, SLASH, ZERO, EQUALS] = [0x20, 0x27, 0x2f, 0x30, 0x3d];

export function realOf(text: string): number {
  return Number(text.includes("D") ? text.replace("D", "E") : text);
}

/** One line of a header, parsed as far as it can be. */
export class Card {
  readonly keyword: string;
  readonly root: string;
  readonly index: number | undefined;
  readonly family: string;
  readonly spelling: Keyword;
  readonly kind: CardKind;
  type: ValueType = "none";
  /** A string has lost its trailing blanks, and has been joined with its CONTINUE cards. */
  value: Value | undefined;
  /** Where the value is in the card, from 0. */
  start = 0;
  end = 0;
  /** For a CONTINUE card, the card that it continues. */
  continues: Card | undefined;
  /** The card with control characters as blanks, so that a stray tab or NUL is one fault. */
  readonly #line: string;

  /** `number` counts from 1 in each header. `image` is the 80 bytes as Latin-1. */
  constructor(
    readonly hdu: number,
    readonly number: number,
    readonly image: string,
    readonly isAscii: boolean,
  ) {
    const line = isAscii ? image : image.replace(CONTROL, " ");
    const spelling = keywordOf(line);
    const { keyword, isCommentary } = spelling;
    this.#line = line;
    this.spelling = spelling;
    this.keyword = keyword;
    this.root = spelling.root;
    this.index = spelling.index;
    this.family = spelling.family;

    if (line.charCodeAt(8) === EQUALS && line.charCodeAt(9) === BLANK && !isCommentary) {
      this.kind = "value";
      this.#parse(10);
    } else if (keyword === "CONTINUE") {
      this.kind = "continue";
      this.#parse(8);
    } else if (keyword === "HIERARCH") {
      this.kind = "hierarch";
      if (line.includes("=")) this.#parse(line.indexOf("=") + 1);
    } else this.kind = "commentary";
  }

  /** The keyword, or the words of a HIERARCH card's name with single blanks. */
  get name(): string {
    if (this.kind !== "hierarch" || this.type === "none") return this.keyword;
    return this.#line.slice(8, this.#line.indexOf("=")).trim().replace(/ +/g, " ");
  }

  /** The value as it is written, less the blanks that pad a string. */
  get text(): string {
    if (typeof this.value === "string") return `'${this.value}'`;
    return this.#line.slice(this.start, this.end);
  }

  /** What follows the value. In a sound card it is empty or starts with a slash. */
  get rest(): string {
    return this.#line.slice(this.type === "none" ? 8 : this.end).trim();
  }

  /** Whether something other than a comment follows the value. */
  get hasStrayText(): boolean {
    if (this.type === "none" || this.type === "invalid") return false;
    const next = this.#skipBlanks(this.end);
    return next < this.#line.length && this.#line.charCodeAt(next) !== SLASH;
  }

  /** False for nearly all cards: those with a sound name and either a sound value or plain commentary. */
  get isOdd(): boolean {
    const { isLegal, isPadded, isCommentary } = this.spelling;
    if (!this.isAscii || !isLegal || isPadded) return true;
    if (this.kind === "value") return this.value === undefined || this.hasStrayText;
    return !isCommentary || this.#line.charCodeAt(8) === EQUALS;
  }

  /** False where the value is empty or cannot be parsed. Rules on a value's type and meaning skip such a card. */
  get hasValue(): boolean {
    return this.value !== undefined;
  }

  #skipBlanks(from: number): number {
    let at = from;
    while (at < CARD && this.#line.charCodeAt(at) === BLANK) at++;
    return at;
  }

  #parse(from: number): void {
    const line = this.#line;
    const start = this.#skipBlanks(from);
    this.start = start;
    this.end = start;
    if (start >= line.length || line.charCodeAt(start) === SLASH) {
      this.type = "undefined";
      return;
    }
    if (line.charCodeAt(start) === QUOTE) {
      this.#parseString();
      return;
    }
    if (this.#parseDigits()) return;
    BARE_VALUE.lastIndex = start;
    BARE_VALUE.test(line);
    this.end = BARE_VALUE.lastIndex;
    const text = line.slice(start, this.end);
    if (text === "T" || text === "F") this.#set("logical", text === "T");
    else if (INTEGER.test(text)) this.#set("integer", Number(text));
    else if (REAL.test(text)) this.#set("real", realOf(text));
    else {
      const [, real, imaginary] = COMPLEX.exec(text) ?? [];
      if (real && imaginary) this.#set("complex", [realOf(real), realOf(imaginary)]);
      else this.#reject(line.indexOf(" /", start));
    }
  }

  /** The commonest value of all, a few digits, needs no pattern. */
  #parseDigits(): boolean {
    const line = this.#line;
    let value = 0;
    let at = this.start;
    for (; at < line.length && at < this.start + 9; at++) {
      const digit = line.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = 10 * value + digit;
    }
    if (at === this.start || at === line.length || line.charCodeAt(at) !== BLANK) return false;
    this.end = at;
    this.#set("integer", value);
    return true;
  }

  #parseString(): void {
    const line = this.#line;
    let close = line.indexOf("'", this.start + 1);
    let hasQuotes = false;
    for (; close >= 0 && line.charCodeAt(close + 1) === QUOTE; close = line.indexOf("'", close + 2)) hasQuotes = true;
    if (close < 0) {
      this.#reject(-1);
      return;
    }
    const text = line.slice(this.start + 1, close).trimEnd();
    this.end = close + 1;
    this.#set("string", hasQuotes ? text.replaceAll("''", "'") : text);
  }

  #set(type: ValueType, value: Value): void {
    this.type = type;
    this.value = value;
  }

  #reject(comment: number): void {
    this.type = "invalid";
    this.end = (comment < 0 ? this.#line : this.#line.slice(0, comment)).trimEnd().length;
  }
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
