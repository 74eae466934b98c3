import { MiB } from "../../../bytes/source.ts";
import type { Fault } from "../../../engine/rule.ts";
import type { Field, Hdu } from "../hdu.ts";
import type { Rows } from "./rows.ts";

/** The most of one row that is held in memory for a watcher. */
export const WIDEST_ROW = 16 * MiB;

/** A rule's share in the pass over one HDU's data. Make one with `watching` in rule.ts. It must not keep the bytes that it is shown. */
export interface Watcher {
  readonly hdu: Hdu;
  /** What it reads. Of a very wide row it is given nothing else. */
  readonly fields: readonly Field[];
  rows?(rows: Rows): void;
  /**
   * The elements of a variable-length cell of its first field, in one piece or several, and in the order of the heap.
   * `row` counts from 1. Return true to be spared the rest of this cell.
   */
  heap?(piece: Buffer, row: number, isLast: boolean): boolean;
  /** Asks for the tiles of a compressed image or table to be decoded. */
  readonly tiles?: TileListener;
  end?(): void;
}

export interface TileListener {
  /** A "damaged" tile cannot be decoded. A "suspect" one can, but no compressor would have written it so. */
  fault(kind: "damaged" | "suspect", describe: () => Fault): void;
  /** Why some tiles were not decoded. It continues "... were not all decoded:", and may come many times. */
  skipped(cause: string): void;
  /** Physical values of an image's tile, from its value `first` on, with NaN for a null. `row` counts from 1. */
  pixels?(values: Float64Array, row: number, first: number): void;
}

/** Takes the bytes of one HDU's data in order. `at` counts from the start of the data. */
export interface Feed {
  push(chunk: Buffer, at: number): void;
}
