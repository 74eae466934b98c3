import { CheckError } from "../../bytes/errors.ts";
import { grouped } from "../../util/words.ts";
import type { Cursor } from "./cursor.ts";
import type { Box, DataObject, Ranged } from "./model.ts";

/** Pairs of ranges compared in one search for an overlap. */
const MOST_COMPARISONS = 20_000_000;

export const product = (numbers: readonly number[]) => numbers.reduce((all, each) => all * each, 1);

/** -1 stands for the last grid point. */
export const isOutside = (point: number, base: number, extent: number) =>
  point !== -1 && (point < base || point - base >= extent);

/** Reads START and END over these levels, and gives the grid points that they cover. Undefined if they are no range of those. */
export async function readBox(cursor: Cursor, object: DataObject, levels: readonly number[]): Promise<Box | undefined> {
  const count = object.extents(...levels).length;
  const [start, end] = [await cursor.array(count), await cursor.array(count)];
  const { base } = cursor.test;
  const box: [number, number][] = [];
  for (const level of levels) {
    for (const [ndex, extent] of object.extents(level).entries()) {
      const written = [start[box.length], end[box.length]] as [number, number];
      const [first, last] = written.map((value) => (value === -1 ? extent - 1 : value - base)) as [number, number];
      if (!written.some((value) => isOutside(value, base, extent)) && first <= last) box.push([first, last]);
      else return void object.oddRanges.push({ place: cursor.place, level, ndex, extent, written });
    }
  }
  return box;
}

type Boxed = Ranged & { readonly box: Box };

export function withBoxes<R extends Ranged>(records: readonly R[]): (R & Boxed)[] {
  return records.filter((record): record is R & Boxed => record.box !== undefined);
}

/** Two records whose ranges share a grid point, the earlier first. It sweeps along the dimension that parts them best. */
export function overlapOf(records: readonly Boxed[]): [Boxed, Boxed] | undefined {
  const spreads = (records[0]?.box ?? []).map((_, axis) => new Set(records.map(({ box }) => box[axis]?.[0])).size);
  const axis = spreads.indexOf(Math.max(...spreads));
  const along = ({ box }: Boxed) => box[axis] as Box[number];
  const sorted = records.toSorted((one, other) => along(one)[0] - along(other)[0]);
  let comparisons = 0;
  for (const [index, one] of sorted.entries()) {
    for (let next = index + 1; next < sorted.length; next++) {
      const other = sorted[next] as Boxed;
      if (along(other)[0] > along(one)[1]) break;
      if (++comparisons > MOST_COMPARISONS)
        throw new CheckError(
          "limit",
          `Comparing the ranges takes more than the limit of ${grouped(MOST_COMPARISONS)} steps.`,
        );
      const meets = one.box.every(
        ([first, last], at) => first <= (other.box[at]?.[1] ?? 0) && last >= (other.box[at]?.[0] ?? 0),
      );
      if (meets) return one.place.offset < other.place.offset ? [one, other] : [other, one];
    }
  }
  return undefined;
}

/** The extents, with an unbounded one cut where the ranges stop telling its points apart. */
export function finiteExtents(extents: readonly number[], records: readonly Boxed[]): number[] {
  return extents.map((extent, axis) => {
    if (Number.isFinite(extent)) return extent;
    const marks = records.flatMap(({ box }) => box[axis] ?? []);
    const named = marks.reduce((most, mark) => (Number.isFinite(mark) ? Math.max(most, mark + 1) : most), 0);
    return named + (marks.every(Number.isFinite) ? 0 : 1);
  });
}

export function clipped(box: Box, extents: readonly number[]): Box {
  return box.map(([first, last], axis) => [
    Math.min(first, (extents[axis] as number) - 1),
    Math.min(last, (extents[axis] as number) - 1),
  ]);
}

/** How many grid points ranges that do not overlap leave out. */
export function uncovered(extents: readonly number[], records: readonly Boxed[]): bigint {
  const volume = (sides: readonly number[]) => sides.reduce((all, side) => all * BigInt(side), 1n);
  return records.reduce(
    (left, { box }) => left - volume(clipped(box, extents).map(([first, last]) => last - first + 1)),
    volume(extents),
  );
}
