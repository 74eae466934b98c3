import type { Header } from "../shared/ames/header.ts";
import type { Track } from "../shared/ames/track.ts";
import type { TextFile } from "../shared/text/form-rules.ts";
import type { Line } from "../shared/text/lines.ts";
import type { Notes } from "../shared/text/notes.ts";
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
export interface Column {
  readonly line: Line;
  readonly kind: "independent" | "primary" | "auxiliary";
  readonly name: string;
  readonly units: string;
  readonly standardName: string | undefined;
  readonly longName: string | undefined;
}

export type Note =
  | "first-line"
  | "comma-delimiter"
  | "nlhead"
  | "volume"
  | "date"
  | "interval"
  | "counts"
  | "list-length"
  | "lod-value"
  | "data-present"
  | "row-length"
  | "data-number"
  | "time-order"
  | "time-step"
  | "time-interval";

export interface IcarttFile extends TextFile {
  readonly header: Header;
  /** The third field of line 1, which only version 2.0 has. */
  readonly version: string | undefined;
  /** In the order of the header. */
  readonly columns: readonly Column[];
  /** The unbounded independent variable. */
  readonly time: Column | undefined;
  /** The first appearance of each, in the order of the header. */
  readonly keywords: ReadonlyMap<KeywordName, Keyword>;
  readonly notes: Notes<Note>;
  readonly splitter: Splitter;
  readonly track: Track;
  /** The last stop time that was read, or NaN. */
  lastStop: number;
}
