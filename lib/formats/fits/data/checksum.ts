import type { Hdu } from "../hdu.ts";

const WORD = 2 ** 32;
/** So many words add up without loss in a double. */
const STEP = 4 * 2 ** 20;
const NEGATIVE_ZERO = WORD - 1;

/** A sum of 32-bit words with its carries wrapped round. */
export function wrapped(sum: number): number {
  let rest = sum;
  while (rest >= WORD) rest = (rest % WORD) + Math.floor(rest / WORD);
  return rest;
}

/** Adds big-endian words to a ones'-complement sum (FITS Standard 4.0, appendix J). `chunk` starts at byte `at`. */
export function addToSum(sum: number, chunk: Buffer, at: number): number {
  const view = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
  const lone = (index: number) => view.getUint8(index) * 256 ** (3 - ((at + index) % 4));
  let total = sum;
  let index = 0;
  for (; index < chunk.length && (at + index) % 4 !== 0; index++) total += lone(index);
  while (chunk.length - index >= 16) {
    const length = Math.min(STEP, (chunk.length - index) & ~15);
    total = wrapped(total + sumOfWords(view, index, index + length));
    index += length;
  }
  for (; index < chunk.length; index++) total += lone(index);
  return wrapped(total);
}

function sumOfWords(view: DataView, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at += 16) {
    sum += view.getUint32(at) + view.getUint32(at + 4) + (view.getUint32(at + 8) + view.getUint32(at + 12));
  }
  return sum;
}

export function hasChecksums(hdu: Hdu): boolean {
  return hdu.text("CHECKSUM") !== undefined || hdu.text("DATASUM") !== undefined;
}

export type SumState = "absent" | "not verified" | "matches" | "differs";

export function checksumState(hdu: Hdu): SumState {
  if (!hdu.text("CHECKSUM")) return "absent";
  if (!hdu.sums) return "not verified";
  return wrapped(hdu.sums.header + hdu.sums.data) === NEGATIVE_ZERO ? "matches" : "differs";
}

export function datasumState(hdu: Hdu): SumState {
  const declared = hdu.text("DATASUM");
  if (!declared) return "absent";
  if (!hdu.sums || !/^\d+$/.test(declared)) return "not verified";
  return Number(declared) === hdu.sums.data ? "matches" : "differs";
}
