import { type ByteSource, KiB, MiB, type Range } from "../../../bytes/source.ts";

/** The byte source fetches a gap this small along with the ranges on either side, so it has to be paid for. */
export const BRIDGED_GAP = 64 * KiB;
/** As many as the byte source sends at once. */
const MOST_REQUESTS = 64;
/** Inside a wrapper a sample costs all the bytes before it. */
const FURTHEST_IN_WRAPPER = 24 * MiB;
const LONGEST_FREE_RANGE = MiB;

/** What the samples of one check may still fetch, and the ranges that the next round trip will bring. */
export class Allowance {
  #ranges: Range[] = [];

  constructor(
    private readonly bytes: ByteSource,
    private left: number,
  ) {}

  grant(bytes: number): void {
    this.left += bytes;
  }

  /** Takes on all of the ranges, or none. */
  admit(ranges: readonly Range[]): boolean {
    if (ranges.some(({ start, end }) => end - start > LONGEST_FREE_RANGE || end > Number.MAX_SAFE_INTEGER))
      return false;
    if (!this.bytes.seekable) return ranges.every(({ end }) => end <= FURTHEST_IN_WRAPPER);
    const absent = ranges.filter(({ start, end }) => !this.bytes.has(start, end - start));
    if (absent.length === 0) return true;
    const all = merged([...this.#ranges, ...absent]);
    if (all.length > MOST_REQUESTS || lengthOf(all) > this.left) return false;
    this.#ranges = all;
    return true;
  }

  /** False if there was nothing to fetch. */
  async fetch(): Promise<boolean> {
    const ranges = this.#ranges;
    this.#ranges = [];
    this.left -= lengthOf(ranges);
    await this.bytes.prefetch(ranges);
    return ranges.length > 0;
  }
}

/** What the byte source would fetch for these, with the gaps that it bridges. */
export function fetchedLength(ranges: Range[]): number {
  return lengthOf(merged(ranges));
}

function lengthOf(ranges: readonly Range[]): number {
  return ranges.reduce((sum, { start, end }) => sum + end - start, 0);
}

function merged(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const range of ranges.sort((one, other) => one.start - other.start)) {
    const last = result.at(-1);
    if (last && range.start - last.end <= BRIDGED_GAP) {
      result[result.length - 1] = { start: last.start, end: Math.max(last.end, range.end) };
    } else result.push(range);
  }
  return result;
}
