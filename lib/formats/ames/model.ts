import type { Header } from "../shared/ames/header.ts";
import type { Track } from "../shared/ames/track.ts";
import type { FaultLog } from "../shared/fault-log.ts";
import type { TextFile } from "../shared/text/form-rules.ts";
import type { Line } from "../shared/text/lines.ts";
import type { Splitter } from "./splitter.ts";

export const LONGEST_LINE = 132;

/** The rules whose faults the reader logs. */
export type Logged =
  | "ames.first-line"
  | "ames.ffi"
  | "ames.nlhead"
  | "ames.delimiter"
  | "ames.header-number"
  | "ames.header-surplus"
  | "ames.list-length"
  | "ames.counts"
  | "ames.string-length"
  | "ames.line-length"
  | "ames.record-size"
  | "ames.data-present"
  | "ames.data-number"
  | "ames.record-shape"
  | "ames.record-complete"
  | "ames.nx-value"
  | "ames.monotonic"
  | "ames.dx-marks"
  | "ames.missing-largest"
  | "ames.number-range"
  | "ames.padding-records"
  | "ames.blank-line";

export interface AmesFile extends TextFile {
  /** The line that NDACC puts before the header. */
  readonly preamble: Line | undefined;
  readonly header: Header;
  readonly log: FaultLog<Logged>;
  readonly splitter: Splitter;
  readonly track: Track;
}
