import { EMPTY, RangeCache } from "./cache.ts";
import { checkRead } from "./ranged-source.ts";
import { type ByteSource, KiB } from "./source.ts";

const STREAM_CHUNK = 256 * KiB;

/** A byte source over bytes that only come in order. Going back past the cache starts them again. */
export class ForwardSource implements ByteSource {
  readonly seekable = false;
  readonly isNear = false;
  readonly #cache = new RangeCache();
  #chunks: AsyncIterator<Buffer> | undefined;
  #position = 0;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly start: () => AsyncIterable<Buffer>,
    private length = Number.POSITIVE_INFINITY,
  ) {}

  async size(): Promise<number> {
    if (!Number.isFinite(this.length)) await this.read(Number.MAX_SAFE_INTEGER - 1, 1);
    return this.length;
  }

  has(offset: number, length: number): boolean {
    return this.#cache.gaps(offset, Math.min(this.length, offset + length)).length === 0;
  }

  read(offset: number, length: number): Promise<Buffer> {
    const result = this.#turn.then(() => this.#read(Math.min(offset, Number.MAX_SAFE_INTEGER - 1), length));
    this.#turn = result.catch(() => this.close());
    return result;
  }

  /** There are no round trips to save. */
  async prefetch(): Promise<void> {}

  expecting(_: unknown, work: () => Promise<void>): Promise<void> {
    return work();
  }

  async *stream(start = 0, end = Number.POSITIVE_INFINITY): AsyncGenerator<Buffer> {
    for (let offset = start; offset < end; ) {
      const chunk = await this.read(offset, Math.min(STREAM_CHUNK, end - offset));
      if (chunk.length === 0) return;
      offset += chunk.length;
      yield chunk;
    }
  }

  async close(): Promise<void> {
    const chunks = this.#chunks;
    this.#chunks = undefined;
    this.#position = 0;
    await chunks?.return?.();
  }

  async #read(offset: number, length: number): Promise<Buffer> {
    if (offset >= this.length) return EMPTY;
    const end = () => Math.min(this.length, offset + length);
    checkRead(offset, Math.min(length, this.length - offset));
    const [gap] = this.#cache.gaps(offset, end());
    if (gap && gap.start < this.#position) await this.close();
    while (gap && this.#position < end()) {
      // Trimming stops where the wanted bytes begin, so none of them is dropped before the last has come.
      if (this.#position <= offset) this.#cache.trim();
      this.#chunks ??= this.start()[Symbol.asyncIterator]();
      const next = await this.#chunks.next();
      if (next.done) this.length = this.#position;
      else {
        this.#cache.add(this.#position, next.value);
        this.#position += next.value.length;
      }
    }
    const bytes = this.#cache.get(offset, end()) as Buffer;
    this.#cache.trim();
    return bytes;
  }
}
