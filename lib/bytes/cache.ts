import { MiB, type Range } from "./source.ts";

interface Extent extends Range {
  readonly bytes: Buffer;
}

const CAPACITY = 32 * MiB;
export const EMPTY: Buffer = Buffer.alloc(0);

export function joined(parts: readonly Buffer[]): Buffer {
  return parts.length > 1 ? Buffer.concat(parts) : (parts[0] ?? EMPTY);
}

/** The parts of a file that have been read. The oldest go first when it is full. */
export class RangeCache {
  readonly #byOffset: Extent[] = [];
  readonly #byAge: Extent[] = [];
  #held = 0;
  #hasOverflowed = false;

  /** The bytes of a range, if every one of them is here. */
  get(start: number, end: number): Buffer | undefined {
    const parts = this.parts(start, end);
    return parts && joined(parts);
  }

  /** The same, without copying them together. */
  parts(start: number, end: number): Buffer[] | undefined {
    const parts: Buffer[] = [];
    for (let index = this.#indexOf(start), at = start; at < end; index++) {
      const extent = this.#byOffset[index];
      if (!extent || extent.start > at) return undefined;
      parts.push(extent.bytes.subarray(at - extent.start, Math.min(end, extent.end) - extent.start));
      at = extent.end;
    }
    return parts;
  }

  gaps(start: number, end: number): Range[] {
    const gaps: Range[] = [];
    for (let index = this.#indexOf(start), at = start; at < end; index++) {
      const extent = this.#byOffset[index];
      if (!extent || extent.start > at) gaps.push({ start: at, end: Math.min(end, extent?.start ?? end) });
      at = extent?.end ?? end;
    }
    return gaps;
  }

  add(offset: number, bytes: Buffer): void {
    for (const { start, end } of this.gaps(offset, offset + bytes.length)) {
      const extent = { start, end, bytes: bytes.subarray(start - offset, end - offset) };
      this.#byOffset.splice(this.#indexOf(start), 0, extent);
      this.#byAge.push(extent);
      this.#held += end - start;
    }
  }

  /**
   * Drops the oldest extents until what is left fits. Once it has had to, it also drops those that end by `passed`: the
   * garbage collector frees a young buffer at once, and lets 64 MB of old ones pile up.
   */
  trim(passed = 0): void {
    this.#hasOverflowed ||= this.#held > CAPACITY;
    if (!this.#hasOverflowed) return;
    while (this.#byOffset[0] && this.#byOffset[0].end <= passed) this.#drop(this.#byOffset[0]);
    while (this.#held > CAPACITY) this.#drop(this.#byAge[0] as Extent);
  }

  #drop(extent: Extent): void {
    this.#byAge.splice(this.#byAge.indexOf(extent), 1);
    this.#byOffset.splice(this.#indexOf(extent.start), 1);
    this.#held -= extent.bytes.length;
  }

  /** The first extent that ends after `offset`. */
  #indexOf(offset: number): number {
    let [low, high] = [0, this.#byOffset.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#byOffset[middle] as Extent).end <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
