import { encodingOf } from "../data/encoding.ts";
import type { Variable } from "../data-model.ts";
import { atomsOf, isAtomic, isWide, type Values, widthOf } from "../types.ts";

/** A part of an array, along each of its dimensions. */
export interface Box {
  readonly start: readonly number[];
  readonly count: readonly number[];
}

/** HDF5 sets aside a few KiB for every chunk that a read touches. */
const MOST_CHUNKS = 1024;

export function volumeOf(count: readonly number[]): number {
  return count.reduce((product, each) => product * each, 1);
}

/**
 * The shape of a read of about `room` values. It is made of whole chunks, so that none is inflated twice, unless
 * the reads have to be `ordered`, each going on where the last one ended.
 */
export function tileOf(
  shape: readonly number[],
  chunks: readonly number[] | undefined,
  room: number,
  ordered: boolean,
): number[] {
  const tile = shape.map((length, axis) => (ordered ? 1 : Math.min(length, chunks?.[axis] ?? 1)));
  let chunksLeft = MOST_CHUNKS;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const [length, chunk, least] = [shape[axis] as number, chunks?.[axis], tile[axis] as number];
    const fitting = Math.min(Math.floor((room * least) / volumeOf(tile)), chunk ? chunksLeft * chunk : length);
    if (fitting < length) {
      tile[axis] = Math.max(least, chunk && fitting > chunk ? fitting - (fitting % chunk) : fitting);
      break;
    }
    tile[axis] = length;
    chunksLeft = Math.max(1, Math.floor(chunksLeft / Math.ceil(length / (chunk ?? length))));
  }
  return tile;
}

/** Covers `shape` with tiles, the last dimension running fastest. */
export function* boxesOf(shape: readonly number[], tile: readonly number[]): Generator<Box> {
  const start = shape.map(() => 0);
  for (let axis = 0; axis >= 0; ) {
    yield {
      start: [...start],
      count: start.map((from, each) => Math.min(tile[each] as number, (shape[each] as number) - from)),
    };
    for (axis = shape.length - 1; axis >= 0; axis--) {
      start[axis] = (start[axis] as number) + (tile[axis] as number);
      if ((start[axis] as number) < (shape[axis] as number)) break;
      start[axis] = 0;
    }
  }
}

export function offsetOf(start: readonly number[], shape: readonly number[]): number {
  return shape.reduce((offset, length, axis) => offset * length + (start[axis] as number), 0);
}

/** How much of a box lies inside a dataset, which can be shorter than its unlimited dimensions. */
export function storedPart({ start, count }: Box, extent: readonly number[]): number[] {
  return count.map((length, axis) => Math.max(0, Math.min(length, (extent[axis] as number) - (start[axis] as number))));
}

/** The values of a whole box, with fill values around the `part` of it that is stored. */
export function filledOut(
  variable: Variable,
  values: Values | undefined,
  part: readonly number[],
  { count }: Box,
): Values {
  const length = volumeOf(count);
  if (values?.length === length) return values;
  const { type } = variable;
  const whole: Values = isAtomic(type)
    ? atomsOf(type, new ArrayBuffer(length * widthOf(type)))
    : Array(length).fill("");
  const { fill } = encodingOf(variable);
  // As a double the default fill of uint64 is 2^64, which would wrap to 0.
  if (isWide(whole)) whole.fill(Number.isInteger(fill) ? BigInt(fill) - BigInt(fill >= 2 ** 63) : 0n);
  else if (!Array.isArray(whole)) whole.fill(fill);
  if (!values) return whole;
  const run = part.at(-1) as number;
  let from = 0;
  for (const { start } of boxesOf(
    part,
    part.map((_, axis) => (axis === part.length - 1 ? run : 1)),
  )) {
    const to = offsetOf(start, count);
    for (let index = 0; index < run; index++) whole[to + index] = values[from++] as never;
  }
  return whole;
}
