import bzip2 from "@openpgp/unbzip2-stream/lib/bzip2.js";
import { messageOf } from "../util/errors.ts";
import { InflateFault } from "./inflate.ts";
import { KiB } from "./source.ts";

/** A block holds this many bytes for each step of the level that the stream's header gives. */
const BLOCK_UNIT = 100_000;
const PIECE = 256 * KiB;

class OutOfBits extends Error {}

/** The input, which the decoder takes by bits and cannot wait for. */
class BitQueue {
  hasEnded = false;
  #bytes: Buffer = Buffer.alloc(0);
  #position = 0;

  constructor(private readonly input: AsyncIterator<Buffer>) {}

  get unread(): Buffer {
    return this.#bytes.subarray(this.#position >> 3);
  }

  async fill(length: number): Promise<void> {
    const parts = [this.unread];
    for (let held = this.unread.length; held < length && !this.hasEnded; ) {
      const next = await this.input.next();
      if (next.done) this.hasEnded = true;
      else held += (parts[parts.push(next.value) - 1] as Buffer).length;
    }
    if (parts.length > 1) [this.#bytes, this.#position] = [Buffer.concat(parts), this.#position & 7];
  }

  /** Runs `decode` on at least `length` bytes, and again on more for as long as they are too few. */
  async decode<T>(length: number, decode: (bits: (count: number | null) => number) => T): Promise<T> {
    for (let wanted = length; ; wanted = 2 * this.unread.length) {
      await this.fill(wanted);
      const bytes = this.#bytes;
      let position = this.#position;
      const bits = (count: number | null): number => {
        let value = 0;
        // Null asks for the rest of the byte.
        const end = position + (count ?? -position & 7);
        if (end > bytes.length * 8) throw new OutOfBits();
        for (; position < end; position++)
          value = (value << 1) | (((bytes[position >> 3] as number) >> (~position & 7)) & 1);
        return value;
      };
      try {
        const result = decode(bits);
        this.#position = position;
        return result;
      } catch (error) {
        if (!(error instanceof OutOfBits)) throw faultOf(error);
        if (this.hasEnded) throw InflateFault.cut();
      }
    }
  }
}

/** Decodes bzip2, with any number of streams, a block at a time. Like the program, it ignores other bytes after them. */
export async function* bunzipped(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const chunks = input[Symbol.asyncIterator]();
  const queue = new BitQueue(chunks);
  const work = new Int32Array(9 * BLOCK_UNIT);
  try {
    do {
      const size = BLOCK_UNIT * (await queue.decode(4, (bits) => bzip2.header(bits)));
      for (let crc: number | null = 0; crc !== null; ) {
        const before: number = crc;
        let [block, length] = [Buffer.alloc(0), 0];
        const put = (byte: number) => {
          // Runs make a block at most 51 times its size.
          if (length === block.length) block = Buffer.concat([block], Math.max(size, 2 * length));
          block[length++] = byte;
        };
        crc = await queue.decode(size + 32 * KiB, (bits) => {
          length = 0;
          return bzip2.decompress(bits, put, work, size, before);
        });
        for (let at = 0; at < length; at += PIECE) yield block.subarray(at, Math.min(length, at + PIECE));
      }
      await queue.fill(3);
    } while (queue.unread.length > 0 && "BZh".startsWith(queue.unread.toString("latin1", 0, 3)));
  } finally {
    await chunks.return?.();
  }
}

/** A block with a wrong CRC is not given out, so the content ends there. */
function faultOf(error: unknown): InflateFault {
  return /crc32/.test(messageOf(error))
    ? new InflateFault("corrupt", "does not match its own CRC-32, so it was damaged")
    : new InflateFault("corrupt", "is damaged");
}
