import { MiB } from "../../bytes/source.ts";
import { byteSize } from "../../util/words.ts";
import type { Column } from "./columns.ts";
import type { Keywords } from "./keywords.ts";
import type { Encoding } from "./numbers.ts";

export const MINI_HEADER = 28;

/** The data types of each arrangement. */
export const KINDS: ReadonlyMap<string, readonly string[]> = new Map([
  ["IMG", ["INT", "FLO", "MAT"]],
  ["BIN", ["GEN", "SPE", "TIM", "PHO"]],
]);

/** The counts of the mini-header, and the places that follow from them. */
export interface Layout {
  readonly reclen: number;
  readonly datasize: number;
  readonly hdrsize: number;
  readonly isSensible: boolean;
  readonly dataStart: number;
  readonly headerStart: number;
  readonly end: number;
}

export interface XasFile {
  readonly name: string;
  readonly size: number;
  readonly head: Buffer;
  /** Then the content ends early, and its size says nothing. */
  readonly hasBrokenWrapper: boolean;
  /** Whether there is a whole mini-header that starts with XAS. */
  readonly isXas: boolean;
  /** The three fields of the magic number. */
  readonly arrangement: string;
  readonly type: string;
  readonly system: string;
  /** `type`, if it goes with `arrangement`. */
  readonly kind: string | undefined;
  /** The one that was used, which is the system's unless the counts fit only the other way round. */
  readonly encoding: Encoding;
  readonly layout: Layout;
  /** Where the first byte of the mini-header's padding is that is not zero, or -1. */
  readonly strayPadding: number;
  readonly keywords: Keywords;
  readonly columns: readonly Column[];
}

/** Asks for the data in pieces of `length` bytes. */
export interface Watcher {
  readonly length: number;
  piece(bytes: Buffer, at: number, index: number): void;
  end(): void;
}

/** A table's rows are streamed whole. */
export const WIDEST_ROW = MiB;
export const ROWS_TOO_WIDE = {
  code: "limit",
  message: `The rows are wider than the limit of ${byteSize(WIDEST_ROW)}.`,
} as const;

/** Whether the table is stored in a way that issue 2.0 withdrew, so that its records are not its rows. */
export function isSuperseded({ keywords }: XasFile): boolean {
  return (keywords.word("STORAGE") ?? "BYROW") !== "BYROW" || keywords.get("PACKING") !== undefined;
}
