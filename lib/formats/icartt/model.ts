import type { Header } from "../shared/ames/header.ts";
import type { Track } from "../shared/ames/track.ts";
import type { FaultLog } from "../shared/fault-log.ts";
import type { TextFile } from "../shared/text/form-rules.ts";
import type { Line } from "../shared/text/lines.ts";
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

/** The rules whose faults the reader logs. */
export type Logged =
  | "icartt.first-line"
  | "icartt.comma-delimiter"
  | "icartt.nlhead"
  | "icartt.volume"
  | "icartt.date"
  | "icartt.interval"
  | "icartt.counts"
  | "icartt.list-length"
  | "icartt.lod-value"
  | "icartt.data-present"
  | "icartt.row-length"
  | "icartt.data-number"
  | "icartt.time-order"
  | "icartt.time-step"
  | "icartt.time-interval";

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
  readonly log: FaultLog<Logged>;
  readonly splitter: Splitter;
  readonly track: Track;
  /** The last stop time that was read, or NaN. */
  lastStop: number;
}
