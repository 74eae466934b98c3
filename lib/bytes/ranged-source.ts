import { inParallel } from "../util/async.ts";
import { byteSize } from "../util/words.ts";
import { EMPTY, joined, RangeCache } from "./cache.ts";
import type { Downloader } from "./download.ts";
import { CheckError } from "./errors.ts";
import { Lookahead } from "./lookahead.ts";
import type { Meter } from "./meter.ts";
import { bridged, PARALLEL_REQUESTS } from "./ranges.ts";
import { type ByteSource, KiB, MiB, type Range } from "./source.ts";

export const FIRST_READ = 64 * KiB;
const LONGEST_READ_AHEAD = 4 * MiB;
const LONGEST_READ = 64 * MiB;
/** A reader that steps back no further than this still counts as going forward. */
const LONGEST_STEP_BACK = MiB;
/** Guesses stop here, so that the reads that are sure to be needed still fit. */
const BUDGET_KEPT_FROM_PREFETCH = 0.25;

/** Refuses a read whose numbers came from a file and were not checked. */
export function checkRead(offset: number, length: number): void {
  if (!(offset >= 0 && length >= 0 && Number.isInteger(offset) && Number.isInteger(length))) {
    throw new RangeError(`Cannot read ${length} bytes at offset ${offset}.`);
  }
  if (length > LONGEST_READ) {
    throw new CheckError("limit", `One part of the file is larger than the limit of ${byteSize(LONGEST_READ)}.`);
  }
}

export async function collected(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const parts: Buffer[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return joined(parts);
}

/** A byte source over a store that honours ranges. */
export class RangedSource implements ByteSource {
  readonly seekable = true;
  readonly #cache = new RangeCache();
  #readAhead = FIRST_READ;
  #lastEnd: number;
  #lookahead: Lookahead | undefined;
  /** What lies before this has been left behind. Undefined once the reader has come back for any of it. */
  #passed: number | undefined = 0;

  constructor(
    private readonly downloader: Downloader,
    private readonly meter: Meter,
    private readonly length: number,
    head: Buffer,
    readonly isNear = false,
  ) {
    this.#cache.add(0, head);
    this.#lastEnd = head.length;
  }

  async size(): Promise<number> {
    return this.length;
  }

  has(offset: number, length: number): boolean {
    return this.#cache.gaps(offset, Math.min(this.length, offset + length)).length === 0;
  }

  async read(offset: number, length: number): Promise<Buffer> {
    if (offset >= this.length) return EMPTY;
    const end = Math.min(this.length, offset + length);
    checkRead(offset, end - offset);
    // A look at something that is here already must not make the lookahead drop what lies before it.
    const expected = this.#lookahead && !this.has(offset, length) && (await this.#lookahead.read(offset, end));
    if (expected) return expected;
    if (this.#passed !== undefined) {
      this.#passed = offset < this.#passed ? undefined : Math.max(this.#passed, offset - LONGEST_STEP_BACK);
    }
    for (;;) {
      const bytes = this.#cache.get(offset, end);
      this.#cache.trim(this.#passed);
      if (bytes) return bytes;
      const missing = this.#missing(offset, end) as Range;
      await this.#fetch(this.#withReadAhead(missing), missing.end - missing.start);
    }
  }

  async prefetch(ranges: Iterable<Range>): Promise<void> {
    const wanted = [...ranges].flatMap(({ start, end }) => this.#missing(Math.max(0, start), end) ?? []);
    const merged = bridged(wanted, LONGEST_READ_AHEAD);
    await inParallel(merged, Math.min(merged.length, PARALLEL_REQUESTS), async (range) => {
      const length = range.end - range.start;
      if (length > LONGEST_READ || !this.meter.affords(length, BUDGET_KEPT_FROM_PREFETCH)) return;
      await this.#fetch(range, 0);
      this.#cache.trim();
    });
  }

  async expecting(ranges: Iterable<Range>, work: () => Promise<void>): Promise<void> {
    if (this.isNear || this.has(0, this.length)) return work();
    const lookahead = new Lookahead(ranges, ({ start, end }) => this.stream(start, end));
    this.#lookahead = lookahead;
    try {
      await work();
    } finally {
      this.#lookahead = undefined;
      await lookahead.close();
    }
  }

  async *stream(start = 0, end = this.length, borrows = false): AsyncGenerator<Buffer> {
    const stop = Math.min(end, this.length);
    const firstMissing = this.#missing(start, stop)?.start ?? stop;
    if (start < firstMissing) yield* this.#cache.parts(start, firstMissing) ?? [];
    if (firstMissing < stop) yield* this.downloader.chunks({ start: firstMissing, end: stop, borrows });
  }

  /** From the first byte that is not in the cache to the last. */
  #missing(start: number, end: number): Range | undefined {
    const gaps = this.#cache.gaps(start, Math.min(end, this.length));
    return gaps[0] && { start: gaps[0].start, end: (gaps.at(-1) as Range).end };
  }

  /** Misses that follow one another mean a sequential reader, which is given more each time. */
  #withReadAhead({ start, end }: Range): Range {
    const sequential = start >= this.#lastEnd && start - this.#lastEnd < FIRST_READ / 2;
    this.#readAhead = sequential ? Math.min(LONGEST_READ_AHEAD, this.#readAhead * 2) : FIRST_READ;
    const ahead = this.meter.affords(this.#readAhead, 0) ? this.#readAhead : 0;
    const range = this.#missing(start, Math.max(end, start + ahead)) as Range;
    this.#lastEnd = range.end;
    return range;
  }

  /** On a disk, only the bytes that were `needed` are charged, and no request. */
  async #fetch(range: Range, needed: number): Promise<void> {
    if (this.isNear) this.meter.charge(needed, 0);
    else this.meter.charge(range.end - range.start);
    this.#cache.add(range.start, await collected(this.downloader.chunks(range)));
  }
}
