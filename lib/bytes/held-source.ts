import { EMPTY } from "./cache.ts";
import { checkRead } from "./ranged-source.ts";
import type { ByteSource } from "./source.ts";

/** A byte source over a file that has been read whole. */
export class HeldSource implements ByteSource {
  readonly seekable = true;
  readonly isNear = true;

  constructor(private readonly bytes: Buffer) {}

  async size(): Promise<number> {
    return this.bytes.length;
  }

  has(): boolean {
    return true;
  }

  async read(offset: number, length: number): Promise<Buffer> {
    if (offset >= this.bytes.length) return EMPTY;
    const end = Math.min(this.bytes.length, offset + length);
    checkRead(offset, end - offset);
    return this.bytes.subarray(offset, end);
  }

  async prefetch(): Promise<void> {}

  expecting(_: unknown, work: () => Promise<void>): Promise<void> {
    return work();
  }

  async *stream(start = 0, end = this.bytes.length): AsyncGenerator<Buffer> {
    if (start < Math.min(end, this.bytes.length)) yield this.bytes.subarray(start, end);
  }
}
