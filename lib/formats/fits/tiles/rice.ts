// RICE_1: FITS Standard 4.0, section 10.4.1. After a first value, each block starts with a code that says how the
// differences between its neighbours are written: not at all, in full, or split into a unary part and some low bits.
import { BATCH, type Decoder, damaged, endsEarly, scratch, unlessUsedUp } from "./decoder.ts";

export const LARGEST_BLOCK = 1024;
/** By the bytes in a value: the bits of a block's code, and the code of a block that is written in full. */
const CODES = { 1: [3, 7], 2: [4, 15], 4: [5, 26] } as const;
/** A word that is read from a byte's boundary holds at least so many bits from any position. */
const WINDOW = 25;

const values = new Int32Array(BATCH + LARGEST_BLOCK);

export type RiceWidth = keyof typeof CODES;

export function isRiceWidth(bytes: number): bytes is RiceWidth {
  return bytes in CODES;
}

export function riceDecoder(width: RiceWidth, blockSize: number): Decoder {
  const [codeBits, inFull] = CODES[width];
  const bits = 8 * width;
  // Set bits follow the stream, so that a block may run past its end without a test for each value.
  const margin = 4 * blockSize + 16;
  return (bytes, count, emit) => {
    const room = scratch(bytes.length + margin);
    const [stream, view] = [new Uint8Array(room), new DataView(room)];
    stream.set(bytes);
    stream.fill(0xff, bytes.length, bytes.length + margin);

    let [position, last, filled] = [bits, bitsAt(view, 0, bits), 0];
    for (let left = count; left > 0; left -= blockSize) {
      const end = filled + Math.min(left, blockSize);
      const code = bitsAt(view, position, codeBits);
      position += codeBits;
      if (code === 0) values.fill(0, filled, end);
      else if (code < inFull) position = readSplit(view, position, code - 1, values, filled, end);
      else if (code === inFull) position = readInFull(view, position, bits, values, filled, end);
      else if (position <= 8 * bytes.length) return damaged(`has a block with the code ${code}, which Rice never uses`);
      if (position > 8 * bytes.length) return endsEarly(bytes, count);
      filled = end;
      if (filled < BATCH && left > blockSize) continue;
      if (emit) {
        last = addUp(filled, last, bits);
        emit(values.subarray(0, filled));
      }
      filled = 0;
    }
    return unlessUsedUp(bytes, Math.ceil(position / 8), count);
  };
}

/** From 1 to 32 bits. */
function bitsAt(view: DataView, position: number, count: number): number {
  const [at, skipped] = [position >>> 3, position & 7];
  return (((view.getInt32(at) << skipped) | (view.getUint8(at + 4) >>> (8 - skipped))) >>> (32 - count)) | 0;
}

function readInFull(view: DataView, start: number, bits: number, into: Int32Array, from: number, to: number): number {
  for (let at = from; at < to; at++) into[at] = bitsAt(view, start + (at - from) * bits, bits);
  return start + (to - from) * bits;
}

/** Nearly all the time goes here. It gives the position after the block. */
function readSplit(view: DataView, start: number, low: number, into: Int32Array, from: number, to: number): number {
  const mask = (1 << low) - 1;
  let position = start;
  for (let at = from; at < to; at++) {
    const window = view.getInt32(position >>> 3) << (position & 7);
    const zeros = Math.clz32(window);
    const length = zeros + 1 + low;
    if (length <= WINDOW) {
      into[at] = (zeros << low) | ((window >>> (32 - length)) & mask);
      position += length;
    } else {
      const high = zerosAt(view, position);
      into[at] = (high << low) | (low > 0 ? bitsAt(view, position + high + 1, low) : 0);
      position += high + 1 + low;
    }
  }
  return position;
}

function zerosAt(view: DataView, start: number): number {
  let position = start;
  while (bitsAt(view, position, 32) === 0) position += 32;
  return position - start + Math.clz32(bitsAt(view, position, 32));
}

/** Turns differences, whose lowest bit is their sign, into values. Bytes have no sign. It gives the last value. */
function addUp(count: number, first: number, bits: number): number {
  const [unused, mask] = [32 - bits, bits === 8 ? 0xff : -1];
  let value = first;
  for (let at = 0; at < count; at++) {
    const folded = values[at] as number;
    value = (((value + ((folded >>> 1) ^ -(folded & 1))) << unused) >> unused) & mask;
    values[at] = value;
  }
  return value;
}
