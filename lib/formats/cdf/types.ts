// The data types and encodings of the CDF Internal Format Description, and the decoding of values.
import { vaxD, vaxF, vaxG } from "../shared/vax.ts";

export interface DataType {
  readonly name: string;
  /** The name that it shares with its synonyms: CDF_REAL4 for CDF_FLOAT. */
  readonly base: string;
  readonly bytes: number;
  readonly kind: "signed" | "unsigned" | "real" | "time" | "text" | "unknown";
}

/** INT8 and TT2000 values are BigInt. So are those of EPOCH16, as picoseconds since year 0. */
export type Value = number | bigint;
export type Values = ArrayLike<Value>;

const type = (name: string, bytes: number, kind: DataType["kind"], base = name): DataType => ({
  name: `CDF_${name}`,
  base: `CDF_${base}`,
  bytes,
  kind,
});

export const EPOCH = type("EPOCH", 8, "time");
export const EPOCH16 = type("EPOCH16", 16, "time");
export const TT2000 = type("TIME_TT2000", 8, "time");
export const UNKNOWN: DataType = { name: "unknown", base: "unknown", bytes: 0, kind: "unknown" };

export const TYPES: ReadonlyMap<number, DataType> = new Map([
  [1, type("INT1", 1, "signed")],
  [2, type("INT2", 2, "signed")],
  [4, type("INT4", 4, "signed")],
  [8, type("INT8", 8, "signed")],
  [11, type("UINT1", 1, "unsigned")],
  [12, type("UINT2", 2, "unsigned")],
  [14, type("UINT4", 4, "unsigned")],
  [21, type("REAL4", 4, "real")],
  [22, type("REAL8", 8, "real")],
  [31, EPOCH],
  [32, EPOCH16],
  [33, TT2000],
  [41, type("BYTE", 1, "signed", "INT1")],
  [44, type("FLOAT", 4, "real", "REAL4")],
  [45, type("DOUBLE", 8, "real", "REAL8")],
  [51, type("CHAR", 1, "text")],
  [52, type("UCHAR", 1, "text", "CHAR")],
]);

export interface Encoding {
  readonly name: string;
  readonly isBigEndian: boolean;
  /** Given where reals are in the VAX forms: the reader of its doubles. */
  readonly vaxDouble?: typeof vaxD;
}

const big = (name: string): Encoding => ({ name, isBigEndian: true });
const little = (name: string): Encoding => ({ name, isBigEndian: false });

export const ENCODINGS: ReadonlyMap<number, Encoding> = new Map([
  [1, big("NETWORK")],
  [2, big("SUN")],
  [3, { ...little("VAX"), vaxDouble: vaxD }],
  [4, little("DECSTATION")],
  [5, big("SGi")],
  [6, little("IBMPC")],
  [7, big("IBMRS")],
  [9, big("PPC")],
  [11, big("HP")],
  [12, big("NeXT")],
  [13, little("ALPHAOSF1")],
  [14, { ...little("ALPHAVMSd"), vaxDouble: vaxD }],
  [15, { ...little("ALPHAVMSg"), vaxDouble: vaxG }],
  [16, little("ALPHAVMSi")],
  [17, little("ARM_LITTLE")],
  [18, big("ARM_BIG")],
  [19, little("IA64VMSi")],
  [20, { ...little("IA64VMSd"), vaxDouble: vaxD }],
  [21, { ...little("IA64VMSg"), vaxDouble: vaxG }],
]);

export const PICOSECONDS = 10n ** 12n;
const UTF8 = new TextDecoder("utf-8", { fatal: true });

export function isNumeric({ kind }: DataType): boolean {
  return kind !== "text" && kind !== "unknown";
}

/** The values in `bytes`, which hold a whole number of them. */
export function valuesOf(type: DataType, encoding: Encoding, bytes: Buffer): Values {
  if (type.kind === "real" || type === EPOCH) return realsOf(type.bytes, encoding, bytes);
  if (type === EPOCH16) {
    const halves = realsOf(8, encoding, bytes);
    return Array.from({ length: halves.length / 2 }, (_, at) =>
      epoch16Of(halves[2 * at] as number, halves[2 * at + 1] as number),
    );
  }
  const buffer = inHostOrder(type.bytes, encoding, bytes);
  if (type.bytes === 8) return new BigInt64Array(buffer);
  const signed = type.bytes === 1 ? Int8Array : type.bytes === 2 ? Int16Array : Int32Array;
  const unsigned = type.bytes === 1 ? Uint8Array : type.bytes === 2 ? Uint16Array : Uint32Array;
  return new Float64Array(type.kind === "signed" ? new signed(buffer) : new unsigned(buffer));
}

export function epoch16Of(seconds: number, picoseconds: number): Value {
  if (!Number.isFinite(seconds + picoseconds)) return Number.NaN;
  return BigInt(Math.trunc(seconds)) * PICOSECONDS + BigInt(Math.trunc(picoseconds));
}

/** UTF-8 if it is that, else Latin-1, without the blanks and NULs that pad it. */
export function textOf(bytes: Buffer): string {
  let end = bytes.length;
  while (end > 0 && (bytes[end - 1] === 0 || bytes[end - 1] === 0x20)) end--;
  try {
    return UTF8.decode(bytes.subarray(0, end));
  } catch {
    return bytes.toString("latin1", 0, end);
  }
}

function realsOf(width: number, encoding: Encoding, bytes: Buffer): Float64Array {
  const { vaxDouble } = encoding;
  if (vaxDouble) {
    const realAt = width === 4 ? vaxF : vaxDouble;
    return new Float64Array(bytes.length / width).map((_, at) => realAt(bytes, at * width));
  }
  const buffer = inHostOrder(width, encoding, bytes);
  return width === 4 ? new Float64Array(new Float32Array(buffer)) : new Float64Array(buffer);
}

/** An aligned little-endian copy. */
function inHostOrder(width: number, { isBigEndian }: Encoding, bytes: Buffer): ArrayBuffer {
  const { buffer } = new Uint8Array(bytes);
  if (isBigEndian && width > 1) Buffer.from(buffer)[width === 2 ? "swap16" : width === 4 ? "swap32" : "swap64"]();
  return buffer;
}
