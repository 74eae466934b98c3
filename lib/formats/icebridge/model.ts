import type { FaultLog } from "../shared/fault-log.ts";
import type { Box } from "../shared/text/box.ts";
import type { TextFile } from "../shared/text/form-rules.ts";
import type { Line } from "../shared/text/lines.ts";
import type { Coverage } from "../shared/text/scan.ts";
import type { Column } from "./columns.ts";

export type Delimiter = "comma" | "blank" | "semicolon";

/** The rules whose faults the reader logs. */
export type Logged =
  | "icebridge.data-present"
  | "icebridge.row-length"
  | "icebridge.stray-line"
  | "icebridge.coordinate-number"
  | "icebridge.coordinate-range"
  | "icebridge.date-value"
  | "icebridge.time-order"
  | "icebridge.midnight"
  | "icebridge.flags-declared";

/** The time of a row. */
export interface Moment {
  /** The Modified Julian Date of its date columns, or NaN. */
  day: number;
  seconds: number;
}

export interface IceBridgeFile extends TextFile {
  /** Bytes as stored. */
  readonly size: number;
  /** The product level, if the policy gives it. */
  readonly level: string | undefined;
  /** The leading lines that start with `#`. */
  readonly header: readonly Line[];
  /** Their text. */
  readonly prose: string;
  readonly firstRow: Line | undefined;
  readonly delimiter: Delimiter;
  /** The number of fields that a row should have. */
  readonly width: number;
  /** The line that names the columns. Without one there are no `columns`. */
  readonly namesLine: Line | undefined;
  readonly columns: readonly Column[];
  readonly log: FaultLog<Logged>;
  /** What the pass over the data has found. */
  readonly data: { coverage: Coverage; rows: number; readonly box: Box; readonly first: Moment; readonly last: Moment };
}
