import type { FaultLog } from "../shared/fault-log.ts";
import type { TestRecord } from "./test-record.ts";

/** The rules whose faults show while the records are followed. */
export type Logged = `df.${
  | "magic"
  | "test-size"
  | "reserved"
  | "framing-unsupported"
  | "record-marks"
  | "truncated"
  | "record-order"
  | "object-count"
  | "trailing-bytes"
  | "objdesc-counts"
  | "comment-format"
  | "grid-points"
  | "desnum"
  | "descriptor-ndex"
  | "descriptor-link"
  | "storg"
  | "start-end"
  | "level1-coverage"
  | "group-recsort"
  | "aux-application"
  | "format-code"
  | "data-records"}`;

export const UNBOUNDED = -1;

/** A record of the file. */
export interface Place {
  /** From 1. */
  readonly object: number;
  readonly record: string;
  readonly offset: number;
}

/** For each dimension of a range, its first and last grid point, from 0. The last may be infinite. */
export type Box = readonly (readonly [first: number, last: number])[];

/** A record that may repeat, and is sorted among its like. */
export interface Sorted {
  readonly place: Place;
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
  readonly place: Place;
  readonly quantity: number;
  readonly units: number;
  /** The least and the greatest value, if they are known numbers. */
  readonly range: readonly [number, number] | undefined;
}

interface Supplement {
  readonly place: Place;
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
    readonly place: Place;
    readonly site: number;
    readonly task: number;
    readonly date: number;
    readonly pointer: number;
  }[] = [];
  readonly comments: (Sorted & { readonly text: string })[] = [];
  /** DIMSPEC0 to DIMSPEC2. The points of a Level 1 dimension are the most that a descriptor gives it. */
  readonly levels: { readonly place: Place; readonly index: readonly number[]; readonly points: number[] }[] = [];
  readonly components: {
    readonly place: Place;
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
  compression: { readonly place: Place; readonly code: number; readonly lengths: readonly number[] } | undefined;
  /** Set once all the metadata have been read. */
  dataOffset: number | undefined;
  /** Set once the end of the data has been found. */
  records: number | undefined;

  constructor(readonly place: Place) {}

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
  readonly objects: readonly DataObject[];
  readonly log: FaultLog<Logged>;
}
