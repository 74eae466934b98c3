import type { Place } from "../../engine/place.ts";

export const HEADER_LENGTH = 48;
export const CRC_OFFSET = 32;

/** One SFT of a file: its header, and what has been seen of the rest. */
export interface Block {
  /** Counts from 1. */
  readonly number: number;
  readonly offset: number;
  readonly littleEndian: boolean;
  readonly version: number;
  readonly gpsSec: number;
  readonly gpsNsec: number;
  readonly tbase: number;
  readonly firstFrequencyIndex: number;
  readonly nsamples: number;
  readonly crc64: bigint;
  readonly detector: string;
  /** Padding in version 2. */
  readonly windowspec: number;
  readonly commentLength: number;
  /** Set once all of the comment has been read. */
  comment: Comment | undefined;
  /** Set once all of the block has been read. */
  data: { readonly crc64: bigint; readonly notFinite: number; readonly firstNotFinite: number } | undefined;
}

export function placeOfBlock({ number, offset }: Pick<Block, "number" | "offset">): Place {
  return { where: { block: number, offset } };
}

export function dataViewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function isKnownVersion(version: number): boolean {
  return version === 2 || version === 3;
}

/** The version decides the byte order: the one in which it is a small whole number. */
export function versionAt(view: DataView, at: number): { version: number; littleEndian: boolean } {
  const swapped = view.getFloat64(at, false);
  const littleEndian = !(Number.isInteger(swapped) && swapped >= 1 && swapped <= 1e6);
  return { version: view.getFloat64(at, littleEndian), littleEndian };
}

export function blockOf(view: DataView, number: number, offset: number): Block {
  const { version, littleEndian } = versionAt(view, 0);
  return {
    number,
    offset,
    littleEndian,
    version,
    gpsSec: view.getInt32(8, littleEndian),
    gpsNsec: view.getInt32(12, littleEndian),
    tbase: view.getFloat64(16, littleEndian),
    firstFrequencyIndex: view.getInt32(24, littleEndian),
    nsamples: view.getInt32(28, littleEndian),
    crc64: view.getBigUint64(CRC_OFFSET, littleEndian),
    detector: String.fromCharCode(view.getUint8(40), view.getUint8(41)),
    windowspec: view.getUint16(42, littleEndian),
    commentLength: view.getInt32(44, littleEndian),
    comment: undefined,
    data: undefined,
  };
}

/** Undefined if the header does not say where the next block starts. */
export function lengthOf({ commentLength, nsamples }: Block): number | undefined {
  if (commentLength < 0 || commentLength % 8 !== 0 || nsamples < 1) return undefined;
  return HEADER_LENGTH + commentLength + 8 * nsamples;
}

/** The window as a file name spells it. Undefined for a windowspec that stands for none. */
export function windowOf({ version, windowspec }: Block): string | undefined {
  if (version === 2) return "UNKN";
  return windowspec >= 5001 && windowspec <= 10_001 ? `TKEY${windowspec - 5001}` : ["UNKN", "RECT", "HANN"][windowspec];
}

/** What the rules need to know of a comment, which may come in pieces and be of any length. */
export class Comment {
  /** Places in the comment, from 0, or -1. */
  nul = -1;
  hidden = -1;
  notAscii = -1;
  #length = 0;

  add(bytes: Buffer, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const byte = bytes[at] as number;
      if (byte === 0 ? this.nul >= 0 : byte < 128 && this.nul < 0) continue;
      const place = this.#length + at - start;
      if (byte === 0) this.nul = place;
      else if (this.nul >= 0 && this.hidden < 0) this.hidden = place;
      else if (this.nul < 0 && this.notAscii < 0) this.notAscii = place;
    }
    this.#length += end - start;
  }
}
