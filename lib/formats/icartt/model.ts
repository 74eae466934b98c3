import type { Place } from "../../engine/place.ts";
import type { Header, Variable } from "../shared/ames/header.ts";
import type { Track } from "../shared/ames/track.ts";
import type { FaultLog } from "../shared/fault-log.ts";
import type { Line, TextFile } from "../shared/text/lines.ts";
import type { RowLength, RowWatcher } from "../shared/text/watcher.ts";
import type { Splitter } from "./splitter.ts";

/** In the order that the standard gives them. */
export const KEYWORDS = [
  "PI_CONTACT_INFO",
  "PLATFORM",
  "LOCATION",
  "ASSOCIATED_DATA",
  "INSTRUMENT_INFO",
  "DATA_INFO",
  "UNCERTAINTY",
  "ULOD_FLAG",
  "ULOD_VALUE",
  "LLOD_FLAG",
  "LLOD_VALUE",
  "DM_CONTACT_INFO",
  "PROJECT_INFO",
  "STIPULATIONS_ON_USE",
  "OTHER_COMMENTS",
  "REVISION",
] as const;

export type KeywordName = (typeof KEYWORDS)[number];

export interface Keyword {
  readonly line: Line;
  readonly spelling: string;
  /** With the lines that continue it. */
  value: string;
}

/** What a variable's line says. */
export interface Column extends Place {
  readonly line: Line;
  readonly kind: "independent" | "primary" | "auxiliary";
  readonly name: string;
  readonly units: string;
  readonly standardName: string | undefined;
  readonly longName: string | undefined;
  /** Its scale factor and missing value. An independent variable has none. */
  readonly variable: Variable | undefined;
}

export const LARGE_NEGATIVE = -500;

export interface Watcher extends RowWatcher<Column, RowLength & { readonly isInProfile: boolean }> {
  /** The flag for a value above or below a limit of detection. */
  limitFlag?(limit: "ULOD" | "LLOD", value: number, column: Column): void;
  /** A value of `LARGE_NEGATIVE` or less that is neither the variable's missing value nor the flag of a limit. */
  largeNegative?(value: number, column: Column): void;
  /** A number of levels that cannot be one. The rest is not read. */
  oddLevelCount?(count: number, column: Column): void;
  /** The file has ended inside a profile. */
  cutShort?(rowsDue: number): void;
  firstTime?(time: number): void;
  missingTime?(time: number): void;
  timeDoesNotRise?(from: number, to: number): void;
  /** Between two records in a row, the time rises by something else than the interval. */
  otherStep?(from: number, to: number): void;
  /** A record's start, middle and stop are in another order. NaN is for one that it does not have. */
  timesReversed?(start: number, mid: number, stop: number): void;
}

export type ParseFault = "icartt.first-line" | "icartt.nlhead" | "icartt.date" | "icartt.counts";

export interface IcarttFile extends TextFile {
  readonly header: Header;
  /** The third field of line 1, which only version 2.0 has. */
  readonly version: string | undefined;
  /** In the order of the header. */
  readonly columns: readonly Column[];
  /** The unbounded independent variable. */
  readonly time: Column | undefined;
  /** The variables that share a line with the time, and those of them that are the middle and stop times. */
  readonly beside: readonly Column[];
  readonly mid: Column | undefined;
  readonly stop: Column | undefined;
  /** The first appearance of each, in the order of the header. */
  readonly keywords: ReadonlyMap<KeywordName, Keyword>;
  readonly parseFaults: FaultLog<ParseFault>;
  readonly splitter: Splitter;
  readonly track: Track;
}

/** DX of the time. */
export function intervalOf({ header }: IcarttFile): number {
  return header.items.DX?.values.at(-1) ?? 0;
}
