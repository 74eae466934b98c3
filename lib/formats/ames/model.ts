import type { Place } from "../../engine/place.ts";
import type { Where } from "../../engine/rule.ts";
import { shortened } from "../../util/words.ts";
import type { Header, Variable } from "../shared/ames/header.ts";
import type { Track } from "../shared/ames/track.ts";
import type { FaultLog } from "../shared/fault-log.ts";
import type { Coordinate } from "../shared/text/box.ts";
import type { Line, TextFile } from "../shared/text/lines.ts";
import type { Occurrences } from "../shared/text/occurrences.ts";
import type { RowLength, RowWatcher } from "../shared/text/watcher.ts";
import type { Splitter } from "./splitter.ts";

export const LONGEST_LINE = 132;

interface WrongRecord extends RowLength {
  readonly place: Place;
  /** The values on the line after it, if that is what showed it to be short. */
  readonly next?: number;
}

export interface Watcher extends RowWatcher<Variable | undefined, WrongRecord> {
  /** The most characters that a record may have without a call of `longRecord`. */
  readonly longestRecord?: number;
  longRecord?(characters: number): void;
  /** The sizes that a value other than 0 may have without a call of `otherSize`. */
  readonly sizes?: { readonly least: number; readonly most: number };
  otherSize?(value: number): void;
  /** The first field of a line that has more than seven significant digits. */
  manyDigits?(index: number): void;
  aboveMissing?(value: number, variable: Variable): void;
  /** An NX(1) that cannot be a count. The rest is not read. */
  oddLevelCount?(count: number): void;
  /** Two marks in a row, in the usual order, are apart by something else than the interval. */
  otherStep?(from: number, to: number, interval: number): void;
  /** A run of marks without a primary value, before the first that has one, after the last, or throughout. */
  emptyMarks?(position: "start" | "end" | "all", count: number, where: Where): void;
  /** The file has ended after `count` of the values of a record, or of the primary or auxiliary records of a mark. */
  cutShort?(part: "value" | "primary record" | "auxiliary record", length: RowLength, where: Where): void;
}

/** The steps from mark to mark that go one way. */
interface MarkSteps {
  count: number;
  first?: { readonly from: number; readonly to: number; readonly place: Place };
}

export type ParseFault = "ames.first-line" | "ames.ffi" | "ames.nlhead" | "ames.header-number" | "ames.counts";

export interface AmesFile extends TextFile {
  /** The line that NDACC puts before the header. */
  readonly preamble: Line | undefined;
  readonly header: Header;
  readonly parseFaults: FaultLog<ParseFault>;
  readonly splitter: Splitter;
  readonly track: Track;
  /** For each independent variable that is a latitude or a longitude, what takes its values. */
  readonly independent: readonly (Coordinate | undefined)[];
  /** The variable that gives the end of each record. */
  readonly stop: Variable | undefined;
  readonly steps: Readonly<Record<"rises" | "falls" | "repeats", MarkSteps>>;
  /** In FFI 2110 and 2160, the steps of the bounded variable that are not DX(1). */
  readonly unevenLevels: MarkSteps;
  /** The lines of the data that are longer than `LONGEST_LINE`, and the texts that are longer than LENX or LENA. */
  readonly tooLong: Occurrences<"line" | "LENX" | "LENA">;
}

export function labelOf({ name }: Variable): string {
  return shortened(name.text.trim(), 60);
}

/** A variable's name as the summary gives it: whole, as the view has it, unless it is longer than a line may be. */
export function sourceOf({ text }: Line): string {
  return shortened(text.trim(), LONGEST_LINE);
}
