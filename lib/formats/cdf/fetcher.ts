import { RangeCache } from "../../bytes/cache.ts";
import { type ByteSource, KiB, MiB, type Range } from "../../bytes/source.ts";

export type Bytes = Pick<ByteSource, "has" | "read" | "prefetch" | "expecting" | "stream">;

/** Up to this size, the first miss fetches all the rest: that is quicker than a second round trip. */
const SMALL_FILE = 2 * MiB;
/** Descriptors lie in clusters, and their lists run both ways. */
export const AROUND_DESCRIPTOR = { before: 16 * KiB, after: 80 * KiB };
export const AROUND_INDEX = { before: 0, after: 4 * KiB };
type Around = typeof AROUND_DESCRIPTOR;

/** Reads for many walks at once. When all of them have come to a miss, it fetches what they lack in one round trip. */
export class Fetcher {
  roundTrips = 0;
  #wanted: Range[] = [];
  #arrival: Promise<void> | undefined;
  #isExpecting = false;

  constructor(
    readonly bytes: Bytes,
    readonly size: number,
  ) {}

  async read(offset: number, length: number, { before, after }: Around): Promise<Buffer> {
    if (!this.#isExpecting && !this.bytes.has(offset, length)) {
      const near = { start: offset - before, end: offset + Math.max(length, after) };
      this.#wanted.push(this.size <= SMALL_FILE ? { start: 0, end: this.size } : near);
      this.#arrival ??= this.#fetch();
      await this.#arrival;
    }
    return this.bytes.read(offset, length);
  }

  /** Visits index records in the order of their offsets, which are fetched ahead. No other walk may be under way. */
  async inOrder<T extends { readonly offset: number }>(
    items: readonly T[],
    visit: (item: T) => Promise<void>,
  ): Promise<void> {
    const inside = items.filter(({ offset }) => offset >= 0 && offset < this.size);
    const ranges = inside.map(({ offset }) => ({
      start: offset,
      end: Math.min(this.size, offset + AROUND_INDEX.after),
    }));
    this.#isExpecting = true;
    try {
      await this.bytes.expecting(ranges, async () => {
        for (const item of items) await visit(item);
      });
    } finally {
      this.#isExpecting = false;
    }
  }

  async #fetch(): Promise<void> {
    await new Promise(setImmediate);
    this.#arrival = undefined;
    this.roundTrips++;
    await this.bytes.prefetch(this.#wanted.splice(0));
  }
}

/** Content that came as a stream and is held in memory, since a CDF can only be read by jumping about. */
export class HeldBytes implements Bytes {
  size = 0;
  readonly #chunks = new RangeCache();

  append(chunk: Buffer): void {
    this.#chunks.add(this.size, chunk);
    this.size += chunk.length;
  }

  has(): boolean {
    return true;
  }

  async read(offset: number, length: number): Promise<Buffer> {
    return this.#chunks.get(offset, Math.min(this.size, offset + length)) as Buffer;
  }

  async prefetch(): Promise<void> {}

  expecting(_: unknown, work: () => Promise<void>): Promise<void> {
    return work();
  }

  async *stream(start = 0, end = this.size): AsyncGenerator<Buffer> {
    yield* this.#chunks.parts(start, Math.min(this.size, end)) ?? [];
  }
}

/** Like `Promise.all`, but it leaves nothing running when it throws. */
export async function together<T extends readonly unknown[] | []>(
  tasks: T,
): Promise<{ -readonly [At in keyof T]: Awaited<T[At]> }> {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}
