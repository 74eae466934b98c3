import { bridged, PARALLEL_REQUESTS, summedLength } from "../../../bytes/ranges.ts";
import { type ByteSource, MiB, type Range } from "../../../bytes/source.ts";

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
    const all = bridged([...this.#ranges, ...absent]);
    if (all.length > PARALLEL_REQUESTS || summedLength(all) > this.left) return false;
    this.#ranges = all;
    return true;
  }

  /** False if there was nothing to fetch. */
  async fetch(): Promise<boolean> {
    const ranges = this.#ranges;
    this.#ranges = [];
    this.left -= summedLength(ranges);
    await this.bytes.prefetch(ranges);
    return ranges.length > 0;
  }
}
