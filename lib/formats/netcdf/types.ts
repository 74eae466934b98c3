import { single } from "../shared/single.ts";

/** The atomic types in the order of their codes, from 1. CDF-1 and CDF-2 have the first six. */
export const ATOMIC_TYPES = [
  "byte",
  "char",
  "short",
  "int",
  "float",
  "double",
  "ubyte",
  "ushort",
  "uint",
  "int64",
  "uint64",
] as const;

export type AtomicType = (typeof ATOMIC_TYPES)[number];
export type NcType = AtomicType | "string" | "enum" | "compound" | "opaque" | "vlen";

/** The default fills are those of the NetCDF Users Guide, appendix C, and of the CDF-5 specification. */
const ATOMS = {
  byte: { array: Int8Array, fill: -127 },
  char: { array: Uint8Array, fill: 0 },
  short: { array: Int16Array, fill: -32767 },
  int: { array: Int32Array, fill: -2147483647 },
  float: { array: Float32Array, fill: 15 * 2 ** 119 },
  double: { array: Float64Array, fill: 15 * 2 ** 119 },
  ubyte: { array: Uint8Array, fill: 255 },
  ushort: { array: Uint16Array, fill: 65535 },
  uint: { array: Uint32Array, fill: 4294967295 },
  int64: { array: BigInt64Array, fill: Number(-9223372036854775806n) },
  uint64: { array: BigUint64Array, fill: Number(18446744073709551614n) },
} as const;

export type Atoms = InstanceType<(typeof ATOMS)[AtomicType]["array"]>;

/** A run of a variable's values, as stored. */
export type Values = Atoms | string[];

export function isAtomic(type: NcType): type is AtomicType {
  return type in ATOMS;
}

export function isNumeric(type: NcType): boolean {
  return type !== "char" && isAtomic(type);
}

export function isFloating(type: NcType): boolean {
  return type === "float" || type === "double";
}

export function isInteger(type: NcType): boolean {
  return isNumeric(type) && !isFloating(type);
}

export function isText(type: NcType): boolean {
  return type === "char" || type === "string";
}

/** char and string are one type here. */
export const isSameType = (one: NcType, other: NcType) => one === other || (isText(one) && isText(other));

export function isWide(values: Values): values is BigInt64Array<ArrayBuffer> | BigUint64Array<ArrayBuffer> {
  return values instanceof BigInt64Array || values instanceof BigUint64Array;
}

export function widthOf(type: AtomicType): number {
  return ATOMS[type].array.BYTES_PER_ELEMENT;
}

export function defaultFill(type: AtomicType): number {
  return ATOMS[type].fill;
}

/** A view of little-endian bytes. */
export function atomsOf(type: AtomicType, bytes: ArrayBuffer): Atoms {
  return new ATOMS[type].array(bytes);
}

/** Turns big-endian bytes into values, in place. */
export function swapped(type: AtomicType, bytes: ArrayBuffer): Atoms {
  const [buffer, width] = [Buffer.from(bytes), widthOf(type)];
  if (width === 2) buffer.swap16();
  else if (width === 4) buffer.swap32();
  else if (width === 8) buffer.swap64();
  return atomsOf(type, bytes);
}

/** The shortest decimal that stands for the same value of the type: 0.1 for a float, not 0.10000000149011612. */
export function shortest(value: number, type: NcType): number {
  return type === "float" && Math.fround(value) === value ? single(value) : value;
}
