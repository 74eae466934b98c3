import type { Header } from "../shared/ames/header.ts";
import type { Track } from "../shared/ames/track.ts";
import type { TextFile } from "../shared/text/form-rules.ts";
import type { Line } from "../shared/text/lines.ts";
import type { Notes } from "../shared/text/notes.ts";
import type { Splitter } from "./splitter.ts";

export const LONGEST_LINE = 132;

export type Note =
  | "first-line"
  | "ffi"
  | "nlhead"
  | "delimiter"
  | "header-number"
  | "header-surplus"
  | "list-length"
  | "counts"
  | "string-length"
  | "line-length"
  | "record-size"
  | "data-present"
  | "data-number"
  | "record-shape"
  | "record-complete"
  | "nx-value"
  | "monotonic"
  | "dx-marks"
  | "missing-largest"
  | "number-range"
  | "padding-records"
  | "blank-line";

export interface AmesFile extends TextFile {
  /** The line that NDACC puts before the header. */
  readonly preamble: Line | undefined;
  readonly header: Header;
  readonly notes: Notes<Note>;
  readonly splitter: Splitter;
  readonly track: Track;
}
