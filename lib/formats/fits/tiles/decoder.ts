// What the decoders of tiles share. None of them throws, or trusts a number in its stream.
import { MiB } from "../../../bytes/source.ts";
import { byteSize, grouped, plural } from "../../../util/words.ts";

/** The most of one tile that is held in memory, as it is stored and again as it is decoded. */
export const LARGEST_TILE = 64 * MiB;

/** What keeps a tile from being sound. `text` continues "The tile ...". */
export interface Trouble {
  /** A "suspect" tile can be read, but no compressor would have written it so. */
  readonly kind: "damaged" | "suspect" | "not decoded";
  readonly text: string;
}

/** Takes a tile's stored values in their order, some at a time. They are valid during the call. */
export type Emit = (values: Int32Array | Float64Array) => void;

/** Decodes `count` values. Without `emit` it only follows the stream, and may spare itself the arithmetic. */
export type Decoder = (bytes: Buffer, count: number, emit?: Emit) => Trouble | undefined;

/** Values are emitted in batches of about this many, so that a large tile needs no large array. */
export const BATCH = 8192;

export const damaged = (text: string): Trouble => ({ kind: "damaged", text });
export const suspect = (text: string): Trouble => ({ kind: "suspect", text });
const notDecoded = (text: string): Trouble => ({ kind: "not decoded", text });

export const TOO_LARGE = notDecoded(`needs more than the limit of ${byteSize(LARGEST_TILE)}`);

/** The least and the greatest value that a tile can hold. */
export type ValueRange = readonly [least: number, most: number];

export function outOfRange(value: number): Trouble {
  return damaged(`decodes to the value ${grouped(value)}, which the type in ZBITPIX cannot hold`);
}

export function endsEarly(bytes: Buffer, count: number): Trouble {
  return damaged(`ends after ${plural(bytes.length, "byte")}, too soon to give its ${plural(count, "value")}`);
}

/** For a stream that should have ended after `used` bytes. Zeros that fill a last word are let be. */
export function unlessUsedUp(bytes: Buffer, used: number, count: number): Trouble | undefined {
  const left = bytes.length - used;
  if (left === 0 || (left < 8 && isZeros(bytes.subarray(used)))) return undefined;
  if (isZeros(bytes)) return damaged(`is nothing but ${grouped(bytes.length)} zero bytes, so its content was lost`);
  return suspect(`has ${plural(left, "byte")} left over after its ${plural(count, "value")}, which may be wrong`);
}

function isZeros(bytes: Buffer): boolean {
  return bytes.every((byte) => byte === 0);
}

let kept = new ArrayBuffer(0);

/** Room for one tile, with anything in it. Decoders do not wait, so all share it; only a small one is kept for the next. */
export function scratch(bytes: number): ArrayBuffer {
  if (bytes > MiB) return new ArrayBuffer(bytes);
  if (kept.byteLength < bytes) kept = new ArrayBuffer(2 * bytes);
  return kept;
}
