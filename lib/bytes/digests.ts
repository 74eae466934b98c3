import { createHash, type Hash } from "node:crypto";
import { type ByteSource, MiB, type Range } from "./source.ts";

export type Algorithm = "md5" | "sha1" | "sha256" | "sha512";
export type Digests = Partial<Record<Algorithm, string>>;

/** A reader that steps over no more than this is still followed. */
const LONGEST_STEP = 16 * MiB;

/** A byte source that digests its bytes as they are read, so that only what a reader left out is read for the digests alone. */
export class DigestedSource implements ByteSource {
  readonly seekable: boolean;
  readonly isNear: boolean;
  readonly #hashes: (readonly [Algorithm, Hash])[];
  /** All before this has been digested. */
  #done = 0;
  #isFollowing = false;

  constructor(
    private readonly source: ByteSource,
    algorithms: readonly Algorithm[],
  ) {
    this.seekable = source.seekable;
    this.isNear = source.isNear;
    this.#hashes = algorithms.map((algorithm) => [algorithm, createHash(algorithm)]);
  }

  size(): Promise<number> {
    return this.source.size();
  }

  has(offset: number, length: number): boolean {
    return this.source.has(offset, length);
  }

  prefetch(ranges: Iterable<Range>): Promise<void> {
    return this.source.prefetch(ranges);
  }

  /** The digests need all the rest, so that is what is expected, and what the reader steps over is read on the way. */
  async expecting(ranges: Iterable<Range>, work: () => Promise<void>): Promise<void> {
    if (!this.seekable) return work();
    const rest = { start: this.#done, end: await this.size() };
    function* planned(): Generator<Range> {
      for (const range of ranges) {
        if (range.start >= rest.start) break;
        yield range;
      }
      yield rest;
    }
    this.#isFollowing = true;
    try {
      await this.source.expecting(planned(), async () => {
        await work();
        if (!this.isNear) await this.#follow(rest.end);
      });
    } finally {
      this.#isFollowing = false;
    }
  }

  async read(offset: number, length: number): Promise<Buffer> {
    if (this.#isFollowing) await this.#follow(Math.min(offset, await this.size()));
    const bytes = await this.source.read(offset, length);
    if (offset > this.#done && this.source.has(this.#done, offset - this.#done)) await this.#catchUp(offset);
    this.#take(offset, bytes);
    return bytes;
  }

  async *stream(start = 0, end?: number, borrows?: boolean): AsyncGenerator<Buffer> {
    if (start - this.#done <= LONGEST_STEP) await this.#catchUp(start);
    let offset = start;
    for await (const chunk of this.source.stream(start, end, borrows)) {
      this.#take(offset, chunk);
      offset += chunk.length;
      yield chunk;
    }
  }

  /** Reads what is left. */
  async finish(): Promise<Digests> {
    await this.#catchUp(await this.size());
    return Object.fromEntries(this.#hashes.map(([algorithm, hash]) => [algorithm, hash.digest("hex")]));
  }

  async #follow(end: number): Promise<void> {
    if (this.isNear && end - this.#done > MiB) return this.#catchUp(end);
    for (let offset = this.#done; offset < end; offset += MiB)
      this.#take(offset, await this.source.read(offset, Math.min(MiB, end - offset)));
  }

  async #catchUp(end: number): Promise<void> {
    let offset = this.#done;
    if (offset >= end) return;
    for await (const chunk of this.source.stream(offset, end, true)) {
      this.#take(offset, chunk);
      offset += chunk.length;
    }
  }

  #take(offset: number, bytes: Buffer): void {
    if (offset > this.#done || offset + bytes.length <= this.#done) return;
    const fresh = bytes.subarray(this.#done - offset);
    for (const [, hash] of this.#hashes) hash.update(fresh);
    this.#done += fresh.length;
  }
}
