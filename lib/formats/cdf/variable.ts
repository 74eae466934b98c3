import type { Place } from "../../engine/place.ts";
import type { Compression } from "./compression/inflate.ts";
import { type Instant, isStandardTimeFill } from "./times.ts";
import type { DataType, Value } from "./types.ts";

/** One value of an attribute. Its type is unknown if it cannot be read. */
export interface Entry {
  readonly type: DataType;
  /** For a character type: the text without the blanks and NULs round it. */
  readonly text: string | undefined;
  /** Given if the text is several strings. */
  readonly strings?: readonly string[] | undefined;
  readonly values: readonly Value[];
}

/** A variable as its VDR describes it, with its attributes. */
export interface Variable extends Place {
  readonly name: string;
  /** That of its VDR. */
  readonly offset: number;
  readonly family: "r" | "z";
  readonly number: number;
  readonly typeCode: number;
  readonly type: DataType;
  /** Characters in one value of a character type, else 1. */
  readonly elements: number;
  /** The sizes of the dimensions whose variance is true. */
  readonly dimensions: readonly number[];
  readonly valuesPerRecord: number;
  readonly records: number;
  readonly isRecordVarying: boolean;
  /** What a record that was never written reads as. */
  readonly sparse: "pad" | "previous" | undefined;
  readonly pad: Value | undefined;
  readonly compression: Compression | undefined;
  /** False if its type, shape or compression is at fault, so that its data cannot be laid out. */
  readonly isSound: boolean;
  /** The offsets of its first and last VXR. */
  readonly index: { readonly head: number; readonly tail: number };
  readonly attributes: Map<string, Entry>;
  /** For a time variable: its first and last times other than fill, once they have been sampled. */
  times?: Ends<Instant>;
  /** For a time axis: its earliest and its latest time, once all have been read. */
  extremes?: Ends<Instant>;
}

export interface Ends<T> {
  readonly first: T | undefined;
  readonly last: T | undefined;
}

/** The archive computes its values. */
export function isVirtual(variable: Variable): boolean {
  return textIn(variable, "VIRTUAL")?.toUpperCase() === "TRUE";
}

export function recordBytes({ type, elements, valuesPerRecord }: Variable): number {
  return type.bytes * elements * valuesPerRecord;
}

/** The text of a variable's attribute. Undefined if it is absent, blank or not text. */
export function textIn(variable: Variable, attribute: string): string | undefined {
  return variable.attributes.get(attribute)?.text || undefined;
}

/** FILLVAL as the variable would store it. */
export function fillOf({ attributes, type }: Variable): Value | undefined {
  const fill = attributes.get("FILLVAL")?.values[0];
  return fill === undefined ? undefined : asStored(type, fill);
}

/** An attribute's value at the precision of a variable's type, and as a BigInt where the type's values are. */
export function asStored(type: DataType, value: Value): Value {
  if (type.base === "CDF_REAL4") return Math.fround(Number(value));
  const isBig = type.bytes >= 8 && type.kind !== "real" && type.base !== "CDF_EPOCH";
  return isBig && Number.isInteger(Number(value)) ? BigInt(value) : Number(value);
}

/** A test for the values of a time variable that stand for no time: fill and pad values. */
export function noTimeTest(variable: Variable): (value: Value) => boolean {
  const { type, pad } = variable;
  const fill = fillOf(variable);
  // For TT2000, 0 is a time like any other.
  const defaultPad = type.base === "CDF_TIME_TT2000" ? undefined : asStored(type, 0);
  // Among the seconds of a virtual epoch, 0 is its base time, though it be the pad value too.
  if (type.kind !== "time") return (value) => value === fill || !(Math.abs(Number(value)) < 1e29);
  return (value) =>
    value === fill || value === pad || value === defaultPad || Number.isNaN(value) || isStandardTimeFill(type, value);
}
