import type { Box } from "../shared/text/box.ts";
import type { Fields } from "../shared/text/fields.ts";
import type { Line, TextFile } from "../shared/text/lines.ts";
import type { Coverage } from "../shared/text/scan.ts";
import type { RowWatcher } from "../shared/text/watcher.ts";
import type { Column } from "./columns.ts";

export type Delimiter = "comma" | "blank" | "semicolon";

/** The time of a row. */
export interface Moment {
  /** The Modified Julian Date of its date columns, or NaN. */
  day: number;
  seconds: number;
}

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
  semicolons?(): void;
  emptyField?(index: number): void;
  /** A field holds one of the three flags, given in its shortest form, or "NaN". */
  flag?(index: number, flag: string): void;
  /** A row's time is before `data.last`, whose date is `days` earlier. */
  timeFalls?(days: number, seconds: number): void;
  /** A row's date is the day after that of `data.last`, and no column holds the hour. */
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
  /** The first column of times. */
  readonly time: Column | undefined;
  readonly fields: Fields;
  /** What the pass over the data has found. */
  readonly data: { coverage: Coverage; rows: number; readonly box: Box; readonly first: Moment; readonly last: Moment };
}

/** The lines of the header but the one that names the columns. */
export function commentLinesOf({ header, namesLine }: IceBridgeFile): Line[] {
  return header.filter((line) => line !== namesLine);
}
