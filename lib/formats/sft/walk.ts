import {
  type Block,
  blockOf,
  Comment,
  CRC_OFFSET,
  dataViewOf,
  HEADER_LENGTH,
  isKnownVersion,
  lengthOf,
  versionAt,
} from "./block.ts";
import { Crc64 } from "./crc64.ts";
import type { Ending } from "./model.ts";

const EXPONENT = 0x7f800000;
const SWAPPED_EXPONENT = 0x807f;

/** Follows the blocks through bytes that come in pieces. Every part of a block is a whole number of 8-byte words. */
export class Walk {
  /** Set once the walk cannot go on. */
  stopped: Ending | undefined;
  readonly #header = Buffer.alloc(HEADER_LENGTH);
  readonly #headerView = dataViewOf(this.#header);
  #spare: Buffer = Buffer.alloc(0);
  #block: Block | undefined;
  /** How many bytes of the present block have come. */
  #seen = 0;
  #comment = new Comment();
  #crc = new Crc64();
  #notFinite = 0;
  #firstNotFinite = 0;

  constructor(
    private readonly visit: (block: Block) => void,
    private number = 1,
    private offset = 0,
  ) {}

  add(chunk: Buffer): void {
    const bytes = this.#spare.length > 0 ? Buffer.concat([this.#spare, chunk]) : chunk;
    const usable = bytes.length - (bytes.length % 8);
    this.#spare = bytes.subarray(usable);
    const view = dataViewOf(bytes);
    for (let at = 0; at < usable && !this.stopped; ) {
      at = this.#block ? this.#body(this.#block, bytes, view, at, usable) : this.#head(bytes, at, usable);
    }
  }

  /** No more bytes will come. The answer holds if that is because the file has ended. */
  close(): Ending {
    if (this.stopped) return this.stopped;
    const { offset, number } = this;
    const rest = this.#seen + this.#spare.length;
    if (this.#block) this.visit(this.#block);
    else if (this.#seen > 0 && number === 1) {
      const { version } = versionAt(this.#headerView, 0);
      if (!isKnownVersion(version)) return { kind: "version", offset, number, version };
    }
    return rest === 0 ? { kind: "clean" } : { kind: "cut", offset, size: offset + rest, block: this.#block };
  }

  #head(bytes: Buffer, at: number, usable: number): number {
    const end = Math.min(usable, at + HEADER_LENGTH - this.#seen);
    this.#seen += bytes.copy(this.#header, this.#seen, at, end);
    if (this.#seen < HEADER_LENGTH) return end;
    const block = blockOf(this.#headerView, this.number, this.offset);
    if (!isKnownVersion(block.version)) {
      this.stopped = { kind: "version", offset: block.offset, number: block.number, version: block.version };
    } else if (lengthOf(block) === undefined) {
      this.visit(block);
      this.stopped = { kind: "unknown" };
    } else {
      this.#block = block;
      this.#comment = new Comment();
      this.#crc = new Crc64();
      this.#notFinite = 0;
      this.#headerView.setFloat64(CRC_OFFSET, 0);
      this.#crc.add(this.#headerView, 0, HEADER_LENGTH);
    }
    return end;
  }

  #body(block: Block, bytes: Buffer, view: DataView, at: number, usable: number): number {
    const dataStart = HEADER_LENGTH + block.commentLength;
    const length = dataStart + 8 * block.nsamples;
    const inComment = this.#seen < dataStart;
    const end = Math.min(usable, at + (inComment ? dataStart : length) - this.#seen);
    this.#crc.add(view, at, end);
    if (inComment) this.#comment.add(bytes, at, end);
    else this.#samples(view, at, end, block.littleEndian ? EXPONENT : SWAPPED_EXPONENT, this.#seen - dataStart);
    this.#seen += end - at;
    if (this.#seen >= dataStart) block.comment = this.#comment;
    if (this.#seen < length) return end;

    block.data = { crc64: this.#crc.value, notFinite: this.#notFinite, firstNotFinite: this.#firstNotFinite };
    this.visit(block);
    this.#block = undefined;
    this.#seen = 0;
    this.number++;
    this.offset += length;
    return end;
  }

  #samples(view: DataView, start: number, end: number, mask: number, before: number): void {
    for (let at = start; at < end; at += 8) {
      if ((view.getInt32(at, true) & mask) !== mask && (view.getInt32(at + 4, true) & mask) !== mask) continue;
      if (this.#notFinite++ === 0) this.#firstNotFinite = (before + at - start) / 8;
    }
  }
}
