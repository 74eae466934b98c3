import { cached } from "../../util/cached.ts";

/** The letters of TFORMn. In an ASCII table I is any integer, and F, E and D are any real. */
export type ElementType = "L" | "X" | "B" | "I" | "J" | "K" | "A" | "E" | "D" | "C" | "M" | "F";

/** What a TFORMn says. */
export interface Form {
  /** For a variable-length column, the type of its elements. */
  readonly type: ElementType;
  readonly repeat: number;
  /** Bytes in a row. */
  readonly width: number;
  /** The kind of descriptor, if the elements lie in the heap. */
  readonly heap?: "P" | "Q";
  /** The greatest length that a variable-length column declares. */
  readonly max?: number | undefined;
  /** What follows the letter; in an ASCII table, what follows the width. */
  readonly suffix: string;
}

/** FITS Standard 4.0, table 18. */
export const ELEMENT_BYTES: Readonly<Record<ElementType, number>> = {
  L: 1,
  X: 1 / 8,
  B: 1,
  A: 1,
  I: 2,
  J: 4,
  E: 4,
  F: 4,
  K: 8,
  D: 8,
  C: 8,
  M: 16,
};

export const TYPE_OF_BITPIX: ReadonlyMap<number, ElementType> = new Map([
  [8, "B"],
  [16, "I"],
  [32, "J"],
  [64, "K"],
  [-32, "E"],
  [-64, "D"],
]);

export const INTEGER_RANGE: Readonly<Partial<Record<ElementType, readonly [bigint, bigint]>>> = {
  B: [0n, 255n],
  I: [-(2n ** 15n), 2n ** 15n - 1n],
  J: [-(2n ** 31n), 2n ** 31n - 1n],
  K: [-(2n ** 63n), 2n ** 63n - 1n],
};

export const BINARY_FORM = /^(\d*)([LXBIJKAEDCMPQ])(.*)$/;
const HEAP_SUFFIX = /^([LXBIJKAEDCM])(?:\((\d+)\))?$/;
const ASCII_FORM = /^(?:([AI])(\d+)|([FED])(\d+)(\.\d+(?:E\d+)?)?)$/;

export function bytesOf(type: ElementType, count: number): number {
  return Math.ceil(count * ELEMENT_BYTES[type]);
}

export const binaryForm = cached((text): Form | undefined => {
  const [, digits, letter, suffix = ""] = BINARY_FORM.exec(text) ?? [];
  if (!letter) return undefined;
  const repeat = digits ? Number(digits) : 1;
  if (letter !== "P" && letter !== "Q") {
    return { type: letter as ElementType, repeat, width: bytesOf(letter as ElementType, repeat), suffix };
  }
  const [, type, max] = HEAP_SUFFIX.exec(suffix) ?? [];
  if (!type || repeat > 1) return undefined;
  const width = repeat * (letter === "P" ? 8 : 16);
  return { type: type as ElementType, repeat, width, heap: letter, max: max ? Number(max) : undefined, suffix };
});

export function asciiForm(text: string): Form | undefined {
  const [, plain, plainWidth, real, realWidth, suffix = ""] = ASCII_FORM.exec(text) ?? [];
  const [type, width] = [(plain ?? real) as ElementType | undefined, Number(plainWidth ?? realWidth)];
  if (!type || width < 1 || (type === "F" && suffix.includes("E"))) return undefined;
  return { type, repeat: type === "A" ? width : 1, width, suffix };
}

/** The lengths in a TDIMn. */
export function dimensionsOf(text: string): number[] | undefined {
  return /^\( *\d+ *(, *\d+ *)*\)$/.test(text) ? text.slice(1, -1).split(",").map(Number) : undefined;
}

export function product(factors: readonly number[]): number {
  return factors.includes(0) ? 0 : factors.reduce((all, factor) => all * factor, 1);
}
