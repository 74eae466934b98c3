import { quoted } from "../../../util/words.ts";
import { COMMA, isBlank, isDigit, MINUS, PLUS, POINT, pastBlanks, ZERO } from "./ascii.ts";
import type { Lines } from "./lines.ts";

const POWERS = Float64Array.from({ length: 309 }, (_, power) => Number(`1e${power}`));
/** Powers of ten are exact up to here. */
const EXACT_POWER = 22;
/** One more digit still leaves an exact integer. */
const EXACT_DIGITS = 9e14;
const LOWER_E = 101;

/** A decimal number. `Number` is no test: it takes "", "0x10" and "Infinity". */
export const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([Ee][+-]?\d+)?$/;
export const INTEGER = /^[+-]?\d+$/;
export const NAN = /^[-+]?nan$/i;

/** The fields of the present line and their values, found without making a string. */
export class Fields {
  count = 0;
  /** NaN for a field that is no number. */
  values = new Float64Array(64);
  starts = new Int32Array(64);
  ends = new Int32Array(64);
  /** The first field that is no number, or -1. */
  firstText = -1;
  /** The first field with more than seven significant digits, or -1. */
  firstLong = -1;

  constructor(readonly lines: Lines) {}

  text(index: number): string {
    return this.lines.text(this.starts[index], this.ends[index]);
  }

  isEmpty(index: number): boolean {
    return this.starts[index] === this.ends[index];
  }

  /** Whether the field is the word NaN. */
  isNaN(index: number): boolean {
    const length = (this.ends[index] as number) - (this.starts[index] as number);
    return Number.isNaN(this.values[index]) && length <= 4 && NAN.test(this.text(index));
  }

  hasNumber(): boolean {
    for (let index = 0; index < this.count; index++) if (!Number.isNaN(this.values[index])) return true;
    return false;
  }

  splitAtBlanks(): void {
    const { bytes, start, end } = this.lines;
    this.#reset();
    for (let place = pastBlanks(bytes, start); place < end; place = pastBlanks(bytes, place)) {
      place = this.#number(bytes, place);
      if (place < end && !isBlank(bytes[place])) {
        while (place < end && !isBlank(bytes[place])) place++;
        this.#markAsText();
      }
      this.ends[this.count++] = place;
    }
  }

  splitAtCommas(): void {
    const { bytes, start, end } = this.lines;
    this.#reset();
    for (let place = start; place <= end; place++) {
      const from = pastBlanks(bytes, place);
      let stop = this.#number(bytes, from);
      place = pastBlanks(bytes, stop);
      if (stop === from || (place < end && bytes[place] !== COMMA)) {
        while (place < end && bytes[place] !== COMMA) place++;
        for (stop = place; stop > from && isBlank(bytes[stop - 1]); ) stop--;
        this.#markAsText();
      }
      this.ends[this.count++] = stop;
    }
  }

  /** Whether the line holds a byte. `Buffer.indexOf` would search on past the line's end. */
  holds(byte: number, from = this.lines.start, to = this.lines.end): boolean {
    const { bytes } = this.lines;
    for (let place = from; place < to; place++) if (bytes[place] === byte) return true;
    return false;
  }

  /** Rewrites one byte as another throughout the line. */
  replace(byte: number, by: number): void {
    const { bytes, start, end } = this.lines;
    for (let place = start; place < end; place++) if (bytes[place] === byte) bytes[place] = by;
  }

  #reset(): void {
    this.count = 0;
    this.firstText = -1;
    this.firstLong = -1;
  }

  #markAsText(): void {
    this.values[this.count] = Number.NaN;
    if (this.firstText < 0) this.firstText = this.count;
    if (this.firstLong === this.count) this.firstLong = -1;
  }

  /** Starts a field, and reads as much of it as is a number. It returns where that ends: at `from` if none is there. */
  #number(bytes: Buffer, from: number): number {
    if (this.count === this.values.length) this.#grow();
    this.starts[this.count] = from;
    let place = from;
    const sign = bytes[place];
    if (sign === MINUS || sign === PLUS) place++;
    const first = place;
    let digits = 0;
    let power = 0;
    let digit = (bytes[place] as number) - ZERO;
    for (; digit >>> 0 <= 9; digit = (bytes[++place] as number) - ZERO) {
      if (digits < EXACT_DIGITS) digits = digits * 10 + digit;
      else power++;
    }
    if (digit === POINT - ZERO) {
      if (place === first && !isDigit(bytes[place + 1])) return from;
      for (digit = (bytes[++place] as number) - ZERO; digit >>> 0 <= 9; digit = (bytes[++place] as number) - ZERO) {
        if (digits >= EXACT_DIGITS) continue;
        digits = digits * 10 + digit;
        power--;
      }
    } else if (place === first) return from;

    if (((digit + ZERO) | 32) === LOWER_E) {
      const exponentSign = bytes[place + 1];
      let next = place + (exponentSign === MINUS || exponentSign === PLUS ? 2 : 1);
      let exponent = 0;
      for (; isDigit(bytes[next]); place = ++next)
        exponent = Math.min(9999, exponent * 10 + (bytes[next] as number) - ZERO);
      power += exponentSign === MINUS ? -exponent : exponent;
    }
    if (digits >= 1e7 && this.firstLong < 0 && isLong(digits)) this.firstLong = this.count;
    // An index of -0 would have V8 throw its optimised code away over and over, at a sixth of the speed on Node.js 24.
    const size = power <= 0 && power >= -EXACT_POWER ? digits / (POWERS[0 - power] as number) : scaled(digits, power);
    this.values[this.count] = sign === MINUS ? -size : size;
    return place;
  }

  #grow(): void {
    const { values, starts, ends } = this;
    this.values = new Float64Array(2 * values.length);
    this.starts = new Int32Array(2 * values.length);
    this.ends = new Int32Array(2 * values.length);
    this.values.set(values);
    this.starts.set(starts);
    this.ends.set(ends);
  }
}

function endsInZero(whole: number): boolean {
  return Math.floor(whole / 10) * 10 === whole;
}

function isLong(digits: number): boolean {
  let rest = digits;
  while (rest >= 1e7 && endsInZero(rest)) rest /= 10;
  return rest >= 1e7;
}

/** The product may be rounded, so zeros are dropped first: then 9.90E+99 and 99E98 round alike, and compare equal. */
function scaled(digits: number, power: number): number {
  if (digits === 0) return 0;
  let rest = digits;
  let exponent = power;
  for (; endsInZero(rest); exponent++) rest /= 10;
  const factor = POWERS[Math.abs(exponent)] ?? Number.POSITIVE_INFINITY;
  return exponent < 0 ? rest / factor : rest * factor;
}

/** A computed number without the noise of binary fractions. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

/** What stands in place of a number. It continues "The value is ...". */
export function notANumber(text: string): string {
  if (text === "") return "empty";
  const causes: readonly (readonly [RegExp, string])[] = [
    [/^\*+$/, ", which Fortran writes when a value overflows its format"],
    [/^[+-]?\d+,\d+([Ee][+-]?\d+)?$/, ", with a decimal comma in place of the point"],
    [/^#[A-Z/0]+[!?]?$/, ", an error value of a spreadsheet"],
    [/^"[^"]*"$/, ", in quotes"],
    [/[^\t -~]/, ", with a character that is not ASCII"],
  ];
  return `${quoted(text, 40)}${causes.find(([form]) => form.test(text))?.[1] ?? ""}`;
}
