import { vaxD, vaxF } from "../shared/vax.ts";

export type Encoding = "big-endian" | "little-endian" | "VAX";

/** By the system code in the magic number. */
export const ENCODINGS: ReadonlyMap<string, Encoding> = new Map([
  ["SUN", "big-endian"],
  ["DEC", "little-endian"],
  ["VAX", "VAX"],
]);

export type NumberType = "I*2" | "I*4" | "R*4" | "R*8";
type Decode = (bytes: Buffer, at: number) => number;

const LITTLE: Record<NumberType, Decode> = {
  "I*2": (bytes, at) => bytes.readInt16LE(at),
  "I*4": (bytes, at) => bytes.readInt32LE(at),
  "R*4": (bytes, at) => bytes.readFloatLE(at),
  "R*8": (bytes, at) => bytes.readDoubleLE(at),
};

export const DECODERS: Readonly<Record<Encoding, Readonly<Record<NumberType, Decode>>>> = {
  "big-endian": {
    "I*2": (bytes, at) => bytes.readInt16BE(at),
    "I*4": (bytes, at) => bytes.readInt32BE(at),
    "R*4": (bytes, at) => bytes.readFloatBE(at),
    "R*8": (bytes, at) => bytes.readDoubleBE(at),
  },
  "little-endian": LITTLE,
  VAX: { ...LITTLE, "R*4": vaxF, "R*8": vaxD },
};

export function widthOf(type: NumberType): number {
  return Number(type.at(-1));
}
