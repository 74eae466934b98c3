import { EMPTY } from "../../../bytes/cache.ts";

/** Takes ranges, in rising order, out of one stream. */
export class Cursor {
  readonly #chunks: AsyncIterator<Buffer>;
  #chunk = EMPTY;

  /** `offset` is where the stream starts. `observe` sees every chunk, wanted or not. */
  constructor(
    stream: AsyncIterable<Buffer>,
    private offset: number,
    private readonly observe: (chunk: Buffer) => void,
  ) {
    this.#chunks = stream[Symbol.asyncIterator]();
  }

  async *take(start: number, end: number): AsyncGenerator<Buffer> {
    do {
      const part = this.#chunk.subarray(Math.max(0, start - this.offset), end - this.offset);
      if (part.length > 0) yield part;
    } while (this.offset + this.#chunk.length < end && (await this.#advance()));
  }

  async drain(): Promise<void> {
    while (await this.#advance());
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }

  async #advance(): Promise<boolean> {
    const next = await this.#chunks.next();
    if (next.done) return false;
    this.offset += this.#chunk.length;
    this.#chunk = next.value;
    this.observe(next.value);
    return true;
  }
}
