import { widthOf } from "../types.ts";
import type { Entry, Header } from "./header.ts";

/** Sizes stop growing here, past any file, so that a thousand huge dimensions cost no more than two. */
const HUGE = 2n ** 80n;

/** Where a variable's data lie, worked out from its dimensions. */
export interface Placement extends Entry {
  readonly isRecord: boolean;
  /** Of one record, for a record variable. Without padding. */
  readonly bytes: bigint;
  /** Just past its last value. Zero if it has none. */
  readonly end: bigint;
}

export interface Overlap {
  readonly placement: Placement;
  /** What it runs into. Without this, the header. */
  readonly before: Placement | undefined;
  /** The first byte that it may start at. */
  readonly free: bigint;
}

export interface Layout {
  readonly fixed: readonly Placement[];
  readonly records: readonly Placement[];
  readonly recordSize: bigint;
  readonly recordCount: bigint;
  readonly overlaps: readonly Overlap[];
  /** Just past the last value, and just past its padding. */
  readonly end: bigint;
  readonly paddedEnd: bigint;
}

export function padded(bytes: bigint): bigint {
  return ((bytes + 3n) / 4n) * 4n;
}

const larger = (one: bigint, other: bigint) => (one > other ? one : other);

/** `size` is the file's length, which counts the records of a streamed file. */
export function layoutOf({ entries, numrecs, length = 0 }: Header, size: number | undefined): Layout {
  const sized = entries.map((entry) => {
    const { dimensions } = entry.variable;
    const isRecord = dimensions[0]?.unlimited === true;
    const bytes = dimensions
      .slice(isRecord ? 1 : 0)
      .reduce(
        (product, { length }) => (product > HUGE ? product : product * BigInt(length)),
        BigInt(widthOf(entry.type)),
      );
    return { ...entry, isRecord, bytes };
  });
  const inRecord = sized.filter(({ isRecord }) => isRecord);
  const [first] = inRecord;
  const recordSize =
    first && inRecord.length === 1 ? first.bytes : inRecord.reduce((sum, { bytes }) => sum + padded(bytes), 0n);
  // The last record's padding may be absent.
  const slack =
    recordSize - inRecord.reduce((end, { begin, bytes }) => larger(end, begin + bytes - (first?.begin ?? 0n)), 0n);
  const streamed = first && size !== undefined ? larger(0n, (BigInt(size) - first.begin + slack) / recordSize) : 0n;
  const recordCount = numrecs === "streaming" ? streamed : BigInt(numrecs);

  const placements = sized.map((each): Placement => {
    if (!each.isRecord) return { ...each, end: each.begin + each.bytes };
    return { ...each, end: recordCount === 0n ? 0n : each.begin + (recordCount - 1n) * recordSize + each.bytes };
  });
  const fixed = placements.filter(({ isRecord }) => !isRecord);
  const records = placements.filter(({ isRecord }) => isRecord);
  const end = placements.reduce((last, each) => larger(last, each.end), BigInt(length));
  const recordsEnd = first ? first.begin + recordCount * recordSize : 0n;
  const overlaps = overlapsOf([...fixed, ...records], BigInt(length));
  return { fixed, records, recordSize, recordCount, overlaps, end, paddedEnd: padded(larger(end, recordsEnd)) };
}

function overlapsOf(placements: readonly Placement[], headerLength: bigint): Overlap[] {
  const overlaps: Overlap[] = [];
  let before: Placement | undefined;
  for (const placement of placements) {
    const free = before ? before.begin + padded(before.bytes) : headerLength;
    if (placement.begin < headerLength) overlaps.push({ placement, before: undefined, free: headerLength });
    else {
      if (placement.begin < free) overlaps.push({ placement, before, free });
      before = placement;
    }
  }
  return overlaps;
}
