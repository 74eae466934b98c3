import type { Coordinate } from "../shared/text/box.ts";
import type { Fields } from "../shared/text/fields.ts";
import type { Line, TextFile } from "../shared/text/lines.ts";
import type { Coverage } from "../shared/text/scan.ts";
import type { RowWatcher } from "../shared/text/watcher.ts";
import type { Column } from "./columns.ts";
import type { TimeForm } from "./time-form.ts";
import type { Times } from "./times.ts";

export type Delimiter = "comma" | "blank" | "semicolon";

export const PATTERNS: Readonly<Record<Delimiter, RegExp>> = { comma: /,/, blank: /[ \t]+/, semicolon: /;/ };

/** The numbers that a column may hold without a call of `outside`. */
export interface Bounds {
  readonly index: number;
  readonly least: number;
  readonly most: number;
  readonly isWhole?: boolean;
  /** For any other field, a flag or a word too. */
  outside(): void;
}

export interface Watcher extends RowWatcher, Partial<Bounds> {
  headerLine?(): void;
  emptyField?(index: number): void;
  /** A field holds one of the three flags, given in its shortest form, or "NaN". */
  flag?(index: number, flag: string): void;
  /** These fields of a row give a date, or a time of day, that does not exist. */
  unrealDate?(indices: readonly number[]): void;
  unrealTime?(indices: readonly number[]): void;
  /** A row's time is before the last one, whose date is `days` earlier. */
  timeFalls?(days: number, seconds: number): void;
  /** A row's date is the day after that of the last row, and its time counts seconds. */
  nextDay?(seconds: number): void;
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
  /** The column that tags the rows with their time, and how the header says that it is written. */
  readonly time: Column | undefined;
  readonly timeForm: TimeForm | undefined;
  /** Each latitude and longitude, by its place in a row. */
  readonly coordinates: readonly { readonly index: number; readonly values: Coordinate }[];
  readonly fields: Fields;
  /** What the pass over the data has found. */
  readonly data: { coverage: Coverage; rows: number; readonly times: Times };
}

/** The lines of the header but the one that names the columns. */
export function commentLinesOf({ header, namesLine }: IceBridgeFile): Line[] {
  return header.filter((line) => line !== namesLine);
}
