// Reads the data of a netCDF-4 file in the order in which they lie in it, and without HDF5, which would go variable by variable
// and wait for each chunk. It judges nothing: what it cannot read is left to HDF5.
import { KiB, MiB, type Range } from "../../../../bytes/source.ts";
import type { Input } from "../../../../engine/format.ts";
import type { Feed } from "../../data/watcher.ts";
import { type AtomicType, atomsOf, isAtomic, swapped, type Values, widthOf } from "../../types.ts";
import { type Box, boxesOf, offsetOf, storedPart, tileOf, volumeOf } from "../boxes.ts";
import { isUniversal } from "../filters.ts";
import { addressAt, type Space, USUAL_HEADER } from "../object-header.ts";
import type { Excerpt } from "../session.ts";
import type { DatasetNode } from "../structure.ts";
import { type Chunk, chunksOf, MOST_CHUNKS, type Tree } from "./chunk-index.ts";
import { decoded } from "./decode.ts";
import { layoutOf } from "./layout.ts";

/** Data that lie in one piece are read in parts of this length. */
const PART = 2 * MiB;
/** What is being inflated, or waits to be delivered. */
const UNDER_WAY = { bytes: 24 * MiB, chunks: 16 };
/** A larger chunk is left to HDF5, which gives its values a part at a time. */
const LARGEST_CHUNK = 16 * MiB;
/** Under a filter that only HDF5 has, each chunk is a task of its thread. Smaller ones are left to it, to read many in one task. */
const SMALLEST_FOR_A_TASK = 4 * KiB;

/** A variable whose every stored value has a known place. */
interface Placed {
  readonly feed: Feed;
  readonly node: DatasetNode;
  readonly type: AtomicType;
  readonly isBigEndian: boolean;
  /** Undefined if it lies in one piece. */
  readonly tree?: Tree;
}

interface Piece extends Chunk {
  readonly of: Placed;
}

type Cell = Pick<Piece, "of" | "cell">;

export interface Receiver {
  /** `values` are those of the box's stored part. */
  deliver(feed: Feed, box: Box, values: Values): void;
  /** Has HDF5 read a box, and deliver it or say why it cannot. `chunk` has the bytes that it will ask for. */
  defer(feed: Feed, box: Box, chunk?: Excerpt): Promise<void>;
}

/** Gives the feeds that it has not read. */
export async function readDirectly(
  space: Space,
  feeds: ReadonlyMap<Feed, DatasetNode>,
  receiver: Receiver,
  clock: Input["clock"],
): Promise<Feed[]> {
  const { placed, pieces, unwritten } = await locate(space, feeds);
  pieces.sort((one, other) => one.start - other.start);
  const isDue = ({ of: { feed, node } }: Piece) =>
    !feed.variable.unreadable && (feed.isWanted || node.dataset.filters.length > 0);
  function* due(): Generator<Piece> {
    for (const piece of pieces) if (isDue(piece)) yield piece;
  }

  const underWay: { piece: Piece; stored: Buffer; bytes: Promise<Buffer | undefined> }[] = [];
  let held = 0;
  async function finishFirst(): Promise<void> {
    const { piece, stored, bytes } = underWay.shift() as (typeof underWay)[number];
    held -= lengthOf(piece);
    const whole = await bytes;
    if (!isDue(piece)) return;
    if (!whole) await receiver.defer(piece.of.feed, boxOf(piece), { offset: piece.start, bytes: stored });
    else if (piece.of.feed.isWanted) deliver(piece, whole, receiver);
  }
  await space.bytes.expecting(due(), async () => {
    for (const piece of due()) {
      clock.checkTime();
      const { feed, node } = piece.of;
      const stored = await space.bytes.read(piece.start, piece.end - piece.start);
      const [mask, length] = [piece.mask, lengthOf(piece)];
      const bytes = decoded(stored, node.dataset.filters, { mask, length, isWanted: feed.isWanted });
      underWay.push({ piece, stored, bytes });
      held += length;
      while (underWay.length >= UNDER_WAY.chunks || held > UNDER_WAY.bytes) await finishFirst();
    }
    while (underWay.length > 0) await finishFirst();
  });
  // What stands for a chunk that was never written is for HDF5 to say.
  for (const { of, cell } of unwritten)
    if (of.feed.isWanted && !of.feed.variable.unreadable) await receiver.defer(of.feed, boxOf({ of, cell }));
  for (const { feed, node } of placed) await deferBeyondExtent(feed, node, receiver);
  const read = new Set(placed.map(({ feed }) => feed));
  return [...feeds.keys()].filter((feed) => !read.has(feed));
}

async function locate(
  space: Space,
  feeds: ReadonlyMap<Feed, DatasetNode>,
): Promise<{ placed: Placed[]; pieces: Piece[]; unwritten: Cell[] }> {
  const candidates = [...feeds].flatMap(([feed, node]) => {
    const { type, shape, chunks, filters, width } = node.dataset;
    const header = addressAt(space, Buffer.from(node.address, "hex"), 0);
    const isRegular =
      volumeOf(shape) > 0 &&
      shape.every((length, axis) => axis === 0 || length === feed.variable.shape[axis]) &&
      volumeOf(chunks ?? []) * width <= LARGEST_CHUNK;
    const isWorthIt = filters.every(isUniversal) || volumeOf(chunks ?? []) * width >= SMALLEST_FOR_A_TASK;
    const isReadable = isAtomic(type) && filters.length < 32 && isWorthIt && (chunks || feed.isWanted);
    return header !== undefined && isRegular && isReadable ? { feed, node, type, header } : [];
  });
  await space.bytes.prefetch(candidates.map(({ header }) => ({ start: header, end: header + USUAL_HEADER })));

  const [placed, chunked, pieces]: [Placed[], (Placed & { tree: Tree })[], Piece[]] = [[], [], []];
  let cells = 0;
  for (const { header, ...candidate } of candidates) {
    const { shape, chunks: chunk, width } = candidate.node.dataset;
    const layout = await layoutOf(space, header);
    if (layout?.kind === "contiguous" && !chunk) {
      const { start, end } = layout.range;
      if (end - start !== volumeOf(shape) * width || end > space.size) continue;
      const of = { ...candidate, isBigEndian: layout.isBigEndian };
      placed.push(of);
      for (const piece of partsOf(of, layout.range)) pieces.push(piece);
    } else if (layout?.kind === "chunked" && chunk) {
      const grid = shape.map((length, axis) => Math.ceil(length / (chunk[axis] as number)));
      if (cells + volumeOf(grid) > MOST_CHUNKS) continue;
      cells += volumeOf(grid);
      chunked.push({ ...candidate, isBigEndian: layout.isBigEndian, tree: { root: layout.tree, chunk, grid } });
    }
  }
  const found = await chunksOf(
    space,
    chunked.map(({ tree }) => tree),
  );
  const unwritten: Cell[] = [];
  for (const of of chunked) {
    const chunks = found.get(of.tree);
    if (!chunks || !isFit(of, chunks)) continue;
    placed.push(of);
    for (const { start, end, cell, mask } of chunks) pieces.push({ start, end, cell, mask, of });
    for (const cell of of.feed.isWanted ? cellsWithout(chunks, of.tree) : []) unwritten.push({ of, cell });
  }
  return { placed, pieces, unwritten };
}

/** The chunks are in the order of their cells. */
function cellsWithout(chunks: readonly Chunk[], { grid }: Tree): number[] {
  const cells: number[] = [];
  for (let cell = 0, next = 0, count = volumeOf(grid); cell < count; cell++) {
    if (chunks[next]?.cell === cell) next++;
    else cells.push(cell);
  }
  return cells;
}

/** HDF5 is quicker with values that are mostly unwritten. Those that must come in order must all be there, and lie in order. */
function isFit({ feed, node, tree }: Placed & { tree: Tree }, chunks: readonly Chunk[]): boolean {
  const { shape, width, filters } = node.dataset;
  const length = volumeOf(tree.chunk) * width;
  // No filter makes a chunk much longer.
  const isSized = ({ start, end }: Chunk) =>
    filters.length > 0 ? end - start <= 2 * length + 64 : end - start === length;
  const share = chunks.length / volumeOf(tree.grid);
  if (!chunks.every(isSized)) return false;
  if (!feed.isOrdered) return !feed.isWanted || share >= 1 / 2;
  const lastCut = tree.grid.findLastIndex((count) => count > 1);
  const isRun = shape.every((extent, axis) => axis >= lastCut || Math.min(extent, tree.chunk[axis] as number) === 1);
  return share === 1 && isRun && chunks.every(({ start }, at) => at === 0 || start > (chunks[at - 1] as Chunk).start);
}

/** The `cell` of such a part is the number of values before it. */
function* partsOf(of: Placed, { start, end }: Range): Generator<Piece> {
  for (let from = start; from < end; from += PART)
    yield { of, start: from, end: Math.min(end, from + PART), cell: (from - start) / widthOf(of.type), mask: 0 };
}

function lengthOf({ start, end, of: { tree, type } }: Piece): number {
  return tree ? volumeOf(tree.chunk) * widthOf(type) : end - start;
}

/** The part of the dataset that a chunk holds. */
function boxOf({ cell, of: { node, tree } }: Cell): Box {
  const { shape } = node.dataset;
  if (!tree) return { start: shape.map(() => 0), count: shape };
  const { chunk, grid } = tree;
  const start = grid.map(
    (count, axis) => (Math.floor(cell / volumeOf(grid.slice(axis + 1))) % count) * (chunk[axis] as number),
  );
  return { start, count: storedPart({ start, count: chunk }, shape) };
}

function deliver(piece: Piece, bytes: Buffer, receiver: Receiver): void {
  const { feed, type, isBigEndian, tree } = piece.of;
  const valuesIn = (own: ArrayBuffer) => (isBigEndian ? swapped : atomsOf)(type, own);
  const box = boxOf(piece);
  if (tree) receiver.deliver(feed, box, valuesIn(cropped(bytes, tree.chunk, box.count, widthOf(type))));
  else feed.take(valuesIn(new Uint8Array(bytes).buffer), piece.cell);
}

/** A copy of the corner of a chunk that lies inside its dataset. */
function cropped(bytes: Buffer, chunk: readonly number[], count: readonly number[], width: number): ArrayBuffer {
  if (volumeOf(count) * width === bytes.length) return new Uint8Array(bytes).buffer;
  const result = new Uint8Array(volumeOf(count) * width);
  const lastCut = Math.max(
    0,
    count.findLastIndex((length, axis) => length !== chunk[axis]),
  );
  const run = volumeOf(count.slice(lastCut)) * width;
  let to = 0;
  for (const { start } of boxesOf(
    count,
    count.map((length, axis) => (axis < lastCut ? 1 : length)),
  )) {
    const from = offsetOf(start, chunk) * width;
    to += bytes.copy(result, to, from, from + run);
  }
  return result.buffer;
}

/** The rows that another variable has added to an unlimited dimension. They hold nothing but the fill. */
async function deferBeyondExtent(feed: Feed, { dataset }: DatasetNode, receiver: Receiver): Promise<void> {
  const { shape } = feed.variable;
  const [stored = 0, rows = 0] = [dataset.shape[0], shape[0]];
  if (stored >= rows) return;
  const rest = shape.with(0, rows - stored);
  for (const { start, count } of boxesOf(rest, tileOf(rest, undefined, PART / dataset.width, true))) {
    if (!feed.isWanted || feed.variable.unreadable) return;
    await receiver.defer(feed, { start: start.with(0, (start[0] as number) + stored), count });
  }
}
