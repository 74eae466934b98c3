// How a byte source turns the ranges that it is to prefetch into requests. Readers that keep to a budget count with it.
import { KiB, type Range } from "./source.ts";

/** Fetching a gap this small costs less than another request. */
export const BRIDGED_GAP = 64 * KiB;
export const PARALLEL_REQUESTS = 64;

/** In order, and joined over small gaps as long as that makes none longer than `longest`. */
export function bridged(ranges: readonly Range[], longest = Number.POSITIVE_INFINITY): Range[] {
  const joined: Range[] = [];
  for (const range of ranges.toSorted((one, other) => one.start - other.start)) {
    const last = joined.at(-1);
    if (last && range.start - last.end <= BRIDGED_GAP && range.end - last.start <= longest) {
      joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, range.end) };
    } else joined.push(range);
  }
  return joined;
}

export function summedLength(ranges: readonly Range[]): number {
  return ranges.reduce((sum, { start, end }) => sum + end - start, 0);
}
