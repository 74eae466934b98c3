import type { Place } from "../../engine/place.ts";
import type { FaultLog } from "../shared/fault-log.ts";
import type { TestRecord } from "./test-record.ts";

/** The rules with a fault after which the next record cannot be found. */
export type ParseFault = `df.${
  | "magic"
  | "test-size"
  | "framing-unsupported"
  | "record-marks"
  | "truncated"
  | "record-order"
  | "object-count"
  | "objdesc-counts"
  | "comment-format"
  | "grid-points"
  | "desnum"
  | "descriptor-ndex"
  | "storg"
  | "level1-coverage"
  | "aux-application"
  | "format-code"
  | "data-records"}`;

export const UNBOUNDED = -1;
const MOST_SIGHTINGS = 50;

/** A record of the file. */
export interface RecordPlace extends Place {
  /** From 1. */
  readonly object: number;
  readonly record: string;
  readonly offset: number;
}

export function recordAt(object: number, record: string, offset: number): RecordPlace {
  return { object, record, offset, where: { object, record, offset } };
}

/** What may recur in every data record. The last that is kept stands for the rest, as `count` says. */
export class Sightings<T extends object> {
  readonly kept: (T & { count: number })[] = [];

  add(sighting: T): void {
    const last = this.kept[MOST_SIGHTINGS - 1];
    if (last) last.count += 1;
    else this.kept.push({ ...sighting, count: 1 });
  }
}

/** An integer that repeats one of the record that its own belongs to. */
interface Echo {
  readonly place: RecordPlace;
  readonly field: string;
  readonly found: number;
  readonly original: number;
}

/** START and END of one dimension, as they are written, where they are not a range of its grid points. */
interface OddRange {
  readonly place: RecordPlace;
  readonly level: number;
  readonly ndex: number;
  readonly extent: number;
  readonly written: readonly [number, number];
}

/** For each dimension of a range, its first and last grid point, from 0. The last may be infinite. */
export type Box = readonly (readonly [first: number, last: number])[];

/** A record that may repeat, and is sorted among its like. */
export interface Sorted {
  readonly place: RecordPlace;
  readonly recsort: number;
}

export interface Ranged extends Sorted {
  /** Undefined if START or END is at fault. */
  readonly box: Box | undefined;
}

export interface Descriptor extends Ranged {
  readonly level: number;
  /** From 0. */
  readonly ndex: number;
  readonly points: number;
  readonly avgcod: number | undefined;
  readonly grid: Grid;
  readonly alternatives: (Grid & { readonly dindex: number })[];
}

/** What a descriptor says of the values of a dimension. */
export interface Grid {
  readonly place: RecordPlace;
  readonly quantity: number;
  readonly units: number;
  /** The least and the greatest value, if they are known numbers. */
  readonly range: readonly [number, number] | undefined;
}

interface Supplement {
  readonly place: RecordPlace;
  readonly code: number;
  readonly count: number;
}

/** A dimension as an Auxgroup names it. */
export interface DimensionLink {
  readonly level: number;
  readonly dindex: number;
  /** As written. */
  readonly ndex: number;
}

export interface Packing extends Ranged {
  readonly code: number;
  readonly format: number;
  readonly parameters: readonly number[];
}

/** One data object, as far as it could be read. */
export class DataObject {
  quantity = 0;
  source = 0;
  readonly audit: {
    readonly place: RecordPlace;
    readonly site: number;
    readonly task: number;
    readonly date: number;
    readonly pointer: number;
  }[] = [];
  readonly comments: (Sorted & { readonly text: string })[] = [];
  /** DIMSPEC0 to DIMSPEC2. The points of a Level 1 dimension are the most that a descriptor gives it. */
  readonly levels: { readonly place: RecordPlace; readonly index: readonly number[]; readonly points: number[] }[] = [];
  readonly components: {
    readonly place: RecordPlace;
    readonly format: number;
    readonly quantity: number;
    readonly units: number;
  }[] = [];
  readonly descriptors: Descriptor[] = [];
  /** The descriptors of each dimension, by level and NDEX from 0. */
  readonly described: Descriptor[][][] = [[], [], [], []];
  /** "level ndex dindex" of each DESCRIP record. */
  readonly alternatives = new Set<string>();
  readonly supplements: Supplement[] = [];
  readonly badValues: Ranged[] = [];
  readonly processing: (Sorted & { readonly code: number; readonly duplicates: Sorted[] })[] = [];
  readonly auxiliary: (Sorted & {
    readonly quantity: number;
    readonly units: number;
    readonly references: readonly DimensionLink[];
  })[] = [];
  readonly packings: Packing[] = [];
  compression: { readonly place: RecordPlace; readonly code: number; readonly lengths: readonly number[] } | undefined;
  /** COMCOD, if there are comments and it is a character format. */
  commentCode: number | undefined;
  /** In DESCRIP, DESCVAL and DESCSUP; and in the further records of a group. */
  readonly echoes: Record<"descriptors" | "groups", Echo[]> = { descriptors: [], groups: [] };
  readonly oddRanges: OddRange[] = [];
  /** The last of the Packgroups, if they come before the Auxgroups. */
  earlyPacking: RecordPlace | undefined;
  /** Data records of another kind than the one that is due. `of` is infinite where a dimension is unbounded. */
  readonly otherKinds = new Sightings<{ place: RecordPlace; index: number; of: number; type: number }>();
  /** The last data record, where only the data tell how many there are. */
  openEnd: RecordPlace | undefined;
  /** Set once all the metadata have been read. */
  dataOffset: number | undefined;
  /** Set once the end of the data has been found. */
  records: number | undefined;

  constructor(readonly place: RecordPlace) {}

  /** The grid points of each dimension of these levels. An unbounded one has infinitely many. */
  extents(...levels: number[]): number[] {
    return levels
      .flatMap((level) => this.levels[level]?.points ?? [])
      .map((points) => (points === UNBOUNDED ? Number.POSITIVE_INFINITY : points));
  }

  /** Whether an Auxgroup's link names a dimension, or an alternative descriptor, that exists. */
  has({ level, ndex, dindex }: DimensionLink, base: number): boolean {
    if (level === 0) return dindex === 0 && this.levels[0]?.points[ndex - base] !== undefined;
    return (
      this.described[level]?.[ndex - base] !== undefined &&
      (dindex === 0 || this.alternatives.has(`${level} ${ndex - base} ${dindex}`))
    );
  }
}

export interface DfFile {
  readonly name: string;
  readonly test: TestRecord | undefined;
  readonly objects: DataObject[];
  readonly parseFaults: FaultLog<ParseFault>;
  /** The reserved integers that are not 0. */
  readonly reserved: { readonly place: RecordPlace; readonly name: string; readonly value: number }[];
  /** The f77 records whose two marks differ. One of the two is `length`. */
  readonly unlikeMarks: Sightings<{
    place: RecordPlace;
    length: number;
    leading: number | undefined;
    trailing: number;
  }>;
  /** What follows the last object. */
  rest?: { readonly offset: number; readonly length: number; readonly kind: "padding" | "data records" | "other" };
}

export type TestedFile = DfFile & { readonly test: TestRecord };
