// HDF5 asks for one piece of metadata at a time. This follows the pointers between the pieces beforehand, and fetches all of one
// generation in one round trip. It only fills the cache, so a wrong guess costs bytes and nothing else. The structures are those
// of the HDF5 File Format Specification 3.0, sections III.A to III.G and IV.A.2.

import { bridged, summedLength } from "../../../bytes/ranges.ts";
import { KiB, MiB, type Range } from "../../../bytes/source.ts";
import {
  addressAt,
  type Block,
  firstBlockOf,
  LONGEST_PREFIX,
  lengthAt,
  MESSAGE,
  type Message,
  messagesIn,
  nextBlockOf,
  type Space,
  USUAL_HEADER,
} from "./object-header.ts";

/** All that is fetched must fit in the cache. */
const MOST = { rounds: 24, bytes: 24 * MiB, pieces: 100_000, piece: MiB };
/** What lies just after a piece is often its own next part, or the next object. */
const FETCHED = USUAL_HEADER;
const HEAP_HEADER = 146;

/** A part of the file, and the parts that it points to. */
interface Piece extends Range {
  leadsTo?(bytes: Buffer): Iterable<Piece | undefined>;
}

export async function fetchMetadata(space: Space, root: number): Promise<void> {
  const { bytes } = space;
  const seen = new Set<number>();
  let left = MOST.bytes;
  let pieces = [new Structures(space).objectAt(root)];
  for (let round = 0; round < MOST.rounds; round++) {
    const absent: Piece[] = [];
    for (const piece of pieces) {
      if (!piece || seen.has(piece.start)) continue;
      const length = piece.end - piece.start;
      if (!(length >= 0 && length <= MOST.piece)) continue;
      if (pieces.length > MOST.pieces) return;
      if (!bytes.has(piece.start, length)) {
        absent.push(piece);
        continue;
      }
      seen.add(piece.start);
      const content = await bytes.read(piece.start, length);
      if (content.length === length) for (const next of piece.leadsTo?.(content) ?? []) pieces.push(next);
    }
    const ranges = absent.map(({ start, end }) => ({ start, end: Math.max(end, start + FETCHED) }));
    left -= summedLength(bridged(ranges));
    if (absent.length === 0 || left < 0) return;
    await bytes.prefetch(ranges);
    pieces = absent;
  }
}

/** How a fractal heap is divided into blocks. */
interface Heap {
  readonly hasLinks: boolean;
  readonly width: number;
  readonly first: number;
  readonly largest: number;
  /** The bytes before a block's content. */
  readonly head: number;
  readonly checksum: number;
}

class Structures {
  constructor(private readonly space: Space) {}

  objectAt(address: number | undefined): Piece | undefined {
    return pieceAt(address, LONGEST_PREFIX, (bytes) => [this.#block(firstBlockOf(address as number, bytes))]);
  }

  #at(bytes: Buffer, offset: number): number | undefined {
    return addressAt(this.space, bytes, offset);
  }

  /** With the signature and the checksum that may lie around it. */
  #block(block: Block | undefined): Piece | undefined {
    if (!block) return undefined;
    const margin = block.prefix === 8 ? 0 : 4;
    return pieceAt(block.start - margin, block.end - block.start + 2 * margin, (bytes) =>
      [...messagesIn(block, bytes.subarray(margin, bytes.length - margin))].flatMap((message) =>
        this.#after(block, message),
      ),
    );
  }

  #after(block: Block, message: Message): (Piece | undefined)[] {
    const { type, body } = message;
    if (type === MESSAGE.continuation) return [this.#block(nextBlockOf(this.space, block, message))];
    if (type === MESSAGE.link) return [this.#link(body, 0)?.target];
    // The last of a variable's dimensions ends the message, with the address of the heap that holds it.
    if (type === MESSAGE.attribute && body.includes("DIMENSION_LIST\0"))
      return [pieceAt(this.#at(body, body.length - 12), FETCHED)];
    if (type === MESSAGE.symbolTable) return [this.#oldTree(this.#at(body, 0)), this.#localHeap(this.#at(body, 8))];
    if (type !== MESSAGE.linkInfo && type !== MESSAGE.attributeInfo) return [];
    const [hasLinks, flags] = [type === MESSAGE.linkInfo, body[1] ?? 0];
    const at = 2 + (flags & 1 ? (hasLinks ? 8 : 2) : 0);
    const trees = [at + 8, ...(flags & 2 ? [at + 16] : [])].map((offset) => this.#tree(this.#at(body, offset)));
    return [this.#heap(this.#at(body, at), hasLinks), ...trees];
  }

  #link(bytes: Buffer, start: number): { target: Piece | undefined; end: number } | undefined {
    const flags = bytes[start + 1] ?? 0;
    const width = Math.min(6, 1 << (flags & 3));
    const at = start + 2 + (flags & 8 ? 1 : 0) + (flags & 4 ? 8 : 0) + (flags & 16 ? 1 : 0);
    if (bytes[start] !== 1 || at + width > bytes.length) return undefined;
    const value = at + width + bytes.readUIntLE(at, width);
    if (value + 2 > bytes.length) return undefined;
    const isHard = !(flags & 8) || bytes[start + 2] === 0;
    return isHard
      ? { target: this.objectAt(this.#at(bytes, value)), end: value + 8 }
      : { target: undefined, end: value + 2 + bytes.readUInt16LE(value) };
  }

  #heap(address: number | undefined, hasLinks: boolean): Piece | undefined {
    return signed("FRHP", address, HEAP_HEADER, (bytes) => {
      const [width, first, largest] = [bytes.readUInt16LE(110), lengthAt(bytes, 112), lengthAt(bytes, 120)];
      const head = 13 + Math.ceil(bytes.readUInt16LE(128) / 8);
      const heap = { hasLinks, width, first, largest, head, checksum: (bytes[9] as number) & 2 ? 4 : 0 };
      const [root, rows] = [this.#at(bytes, 132), bytes.readUInt16LE(140)];
      return [rows === 0 ? this.#directBlock(heap, root, first) : this.#indirectBlock(heap, root, rows)];
    });
  }

  #indirectBlock(heap: Heap, address: number | undefined, rows: number): Piece | undefined {
    const { width, first, largest, head } = heap;
    return signed("FHIB", address, head + 8 * rows * width + 4, (bytes) =>
      Array.from({ length: rows * width }, (_, index) => {
        const [child, length] = [
          this.#at(bytes, head + 8 * index),
          first * 2 ** Math.max(0, Math.floor(index / width) - 1),
        ];
        if (length <= largest) return this.#directBlock(heap, child, length);
        return this.#indirectBlock(heap, child, Math.floor(Math.log2(length / (first * width))) + 1);
      }),
    );
  }

  /** Links lie one after another, up to the first free space. */
  #directBlock({ hasLinks, head, checksum }: Heap, address: number | undefined, length: number): Piece | undefined {
    return signed("FHDB", address, length, (bytes) => {
      const targets: (Piece | undefined)[] = [];
      for (
        let link = hasLinks ? this.#link(bytes, head + checksum) : undefined;
        link;
        link = this.#link(bytes, link.end)
      )
        targets.push(link.target);
      return targets;
    });
  }

  /** A B-tree of version 2. The width of a node's pointers follows from how many records can lie below it. */
  #tree(address: number | undefined): Piece | undefined {
    return signed("BTHD", address, 38, (bytes) => {
      const [length, record, depth] = [bytes.readUInt32LE(6), bytes.readUInt16LE(10), bytes.readUInt16LE(12)];
      if (record === 0 || length < 10 + record || length > 64 * KiB || depth > 8) return [];
      const widthOf = (count: number) => Math.floor(Math.log2(Math.max(1, count)) / 8) + 1;
      let below = Math.floor((length - 10) / record);
      const countWidth = widthOf(below);
      const pointers = [0];
      for (let level = 1; level <= depth; level++) {
        const pointer = 8 + countWidth + (level > 1 ? widthOf(below) : 0);
        const most = Math.floor((length - 10 - pointer) / (record + pointer));
        below = (most + 1) * below + most;
        pointers.push(pointer);
      }
      const node = (at: number | undefined, level: number, records: number): Piece | undefined =>
        signed(level > 0 ? "BTIN" : "BTLF", at, length, (content) => {
          const [start, pointer] = [6 + records * record, pointers[level] as number];
          if (level === 0 || start + (records + 1) * pointer > length) return [];
          return Array.from({ length: records + 1 }, (_, index) => start + index * pointer).map((offset) =>
            node(this.#at(content, offset), level - 1, content.readUIntLE(offset + 8, countWidth)),
          );
        });
      return [node(this.#at(bytes, 16), depth, bytes.readUInt16LE(24))];
    });
  }

  /** A group's B-tree of version 1, with the usual 32 children to a node and 8 entries to a leaf. */
  #oldTree(address: number | undefined): Piece | undefined {
    const entries = (bytes: Buffer, most: number) =>
      Array.from({ length: Math.min(most, bytes.readUInt16LE(6)) }, (_, at) => at);
    const leaf = (at: number | undefined) =>
      signed("SNOD", at, 8 + 8 * 40, (bytes) =>
        entries(bytes, 8).map((index) => this.objectAt(this.#at(bytes, 16 + 40 * index))),
      );
    return signed("TREE", address, 32 + 32 * 16, (bytes) =>
      entries(bytes, 32)
        .map((index) => this.#at(bytes, 32 + 16 * index))
        .map((child) => (bytes[5] === 0 ? leaf(child) : this.#oldTree(child))),
    );
  }

  #localHeap(address: number | undefined): Piece | undefined {
    return signed("HEAP", address, 32, (bytes) => [pieceAt(this.#at(bytes, 24), lengthAt(bytes, 8))]);
  }
}

function pieceAt(start: number | undefined, length: number, leadsTo?: Piece["leadsTo"]): Piece | undefined {
  return start === undefined ? undefined : { start, end: start + length, ...(leadsTo && { leadsTo }) };
}

/** A piece that leads on only if it starts with its signature. */
function signed(
  signature: string,
  start: number | undefined,
  length: number,
  leadsTo: NonNullable<Piece["leadsTo"]>,
): Piece | undefined {
  return pieceAt(start, length, (bytes) => (bytes.toString("latin1", 0, 4) === signature ? leadsTo(bytes) : []));
}
