import type { ByteSource } from "../../bytes/source.ts";

/** Streams `count` records of `length` bytes, and shows where each one starts in a buffer that holds all of it. */
export async function eachRecord(
  source: ByteSource,
  { start, count, length }: { readonly start: number; readonly count: number; readonly length: number },
  visit: (bytes: Buffer, at: number, index: number) => void,
): Promise<void> {
  let rest: Buffer = Buffer.alloc(0);
  let index = 0;
  for await (const chunk of source.stream(start, start + count * length)) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let at = 0;
    for (; at + length <= bytes.length; at += length) visit(bytes, at, index++);
    rest = bytes.subarray(at);
  }
}

/** Where the first byte of a range is that is neither `fill` nor `other`, or -1. */
export function firstUnlike(bytes: Buffer, start: number, end: number, fill = 0, other = fill): number {
  for (let at = start; at < end && at < bytes.length; at++) if (bytes[at] !== fill && bytes[at] !== other) return at;
  return -1;
}
