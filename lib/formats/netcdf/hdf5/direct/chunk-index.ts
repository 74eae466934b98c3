// The addresses of a dataset's chunks, from its B-tree of version 1: HDF5 File Format Specification 3.0, section III.A.1.
import type { Range } from "../../../../bytes/source.ts";
import { offsetOf } from "../boxes.ts";
import { addressAt, lengthAt, type Space } from "../object-header.ts";

const HEAD = 24;
/** As many children as the library gives a node, unless it is told otherwise. */
const USUAL_CHILDREN = 64;
const NODES_AT_ONCE = 1024;
/** In one file. The datasets past this are left to HDF5, which holds no list. */
export const MOST_CHUNKS = 1_000_000;

export interface Chunk extends Range {
  /** Its place in the dataset's grid of chunks, the last dimension running fastest. */
  readonly cell: number;
  /** A bit for each filter that it was not put through. */
  readonly mask: number;
}

export interface Tree {
  readonly root: number;
  /** The shape of a chunk, and how many the dataset has along each dimension. */
  readonly chunk: readonly number[];
  readonly grid: readonly number[];
}

interface Node {
  readonly tree: Tree;
  readonly address: number;
  /** What its parent says of it: its level, and the keys between which its own must lie. */
  readonly level?: number;
  readonly from?: readonly number[] | undefined;
  readonly before?: readonly number[] | undefined;
}

/**
 * Reads all the trees side by side, a level at a time. A tree that is in any way out of order has no entry: HDF5, which searches
 * it by its keys, may then find other chunks, and must be the judge.
 */
export async function chunksOf(space: Space, trees: readonly Tree[]): Promise<Map<Tree, Chunk[]>> {
  const found = new Map<Tree, Chunk[]>(trees.map((tree) => [tree, []]));
  let room = MOST_CHUNKS;
  for (let nodes: Node[] = trees.map((tree) => ({ tree, address: tree.root })); nodes.length > 0; ) {
    const children: Node[] = [];
    for (let from = 0; from < nodes.length; from += NODES_AT_ONCE) {
      const batch = nodes.slice(from, from + NODES_AT_ONCE).filter(({ tree }) => found.has(tree));
      await space.bytes.prefetch(
        batch.map(({ tree, address }) => ({ start: address, end: address + lengthOf(tree, USUAL_CHILDREN) })),
      );
      for (const node of batch) {
        const chunks = found.get(node.tree);
        const count = chunks && (await readNode(space, node, chunks, children));
        room -= count ?? 0;
        if (count === undefined || room < 0) found.delete(node.tree);
      }
    }
    nodes = children;
  }
  return found;
}

function keyLength({ chunk }: Tree): number {
  return 8 + 8 * (chunk.length + 1);
}

function lengthOf(tree: Tree, children: number): number {
  return HEAD + children * (keyLength(tree) + 8) + keyLength(tree);
}

/** Adds its chunks, or its children, and gives their number. Undefined if it is not sound. */
async function readNode(space: Space, node: Node, chunks: Chunk[], children: Node[]): Promise<number | undefined> {
  const { tree, address } = node;
  const head = await space.bytes.read(address, HEAD);
  if (head.length < HEAD || head.toString("latin1", 0, 5) !== "TREE\x01") return undefined;
  const [level, count] = [head[5] as number, head.readUInt16LE(6)];
  if (level !== (node.level ?? level) || count > USUAL_CHILDREN) return undefined;
  const bytes = await space.bytes.read(address, lengthOf(tree, count));
  if (bytes.length < lengthOf(tree, count)) return undefined;
  const placeOf = (index: number) => HEAD + index * (keyLength(tree) + 8);
  const lengths = [...tree.chunk, 1];
  const keyAt = (index: number) =>
    lengths.map((length, axis) => lengthAt(bytes, placeOf(index) + 8 + 8 * axis) / length);

  let key = keyAt(0);
  if (node.from && count > 0 && compare(key, node.from) < 0) return undefined;
  for (let index = 0; index < count; index++) {
    const [next, target] = [keyAt(index + 1), addressAt(space, bytes, placeOf(index) + keyLength(tree))];
    const isInOrder = compare(key, next) < 0 && !(node.before && compare(key, node.before) >= 0);
    if (target === undefined || !isInOrder || !key.every(Number.isInteger) || key.at(-1) !== 0) return undefined;
    if (level > 0) children.push({ tree, address: target, level: level - 1, from: key, before: next });
    else if (tree.grid.every((length, axis) => (key[axis] as number) < length)) {
      const [length, mask] = [bytes.readUInt32LE(placeOf(index)), bytes.readUInt32LE(placeOf(index) + 4)];
      if (length === 0 || target + length > space.size) return undefined;
      chunks.push({ start: target, end: target + length, cell: offsetOf(key, tree.grid), mask });
    }
    key = next;
  }
  return count;
}

function compare(one: readonly number[], other: readonly number[]): number {
  const axis = one.findIndex((value, at) => value !== other[at]);
  return axis < 0 ? 0 : (one[axis] as number) - (other[axis] as number);
}
