import { COMMA, HASH, pastBlanks, QUOTE } from "../shared/text/ascii.ts";
import { unquotedRow } from "../shared/text/cells.ts";
import { flagOf, LARGEST_FLAG } from "../shared/text/flags.ts";
import { BlankLines, type RowScanner, readsRows, scanRows } from "../shared/text/scan.ts";
import { scanning } from "../shared/text/watcher.ts";
import { Clock } from "./clock.ts";
import { isHeaderLine, isProse } from "./columns.ts";
import type { Bounds, IceBridgeFile, Watcher } from "./model.ts";

export const scan = scanning<IceBridgeFile, Watcher>(async (file, watcher, input, watchers) => {
  const bounds = watchers.filter((each): each is Bounds => each.outside !== undefined);
  if (file.header.length > 0) file.data.coverage = await scanRows(file.lines, new Rows(file, watcher, bounds), input);
  else input.gap({ reason: "The file has no header, so its rows were not judged.", rules: readsRows });
});

class Rows implements RowScanner {
  readonly #blanks: BlankLines;
  readonly #clock: Clock;
  #isWhole = true;

  constructor(
    private readonly file: IceBridgeFile,
    private readonly watcher: Watcher,
    private readonly bounds: readonly Bounds[],
  ) {
    this.#blanks = new BlankLines(file.lines, watcher);
    this.#clock = new Clock(file, watcher);
  }

  /** Times only rise, so the last one before the jump still bounds those after it. */
  resume(): void {}

  line(): void {
    const { lines, fields, width, data, columns, coordinates } = this.file;
    const { watcher } = this;
    if (this.#blanks.skips()) return;
    if (lines.bytes[pastBlanks(lines.bytes, lines.start)] === HASH && isHeaderLine(lines.text())) {
      watcher.headerLine?.();
      return;
    }
    this.#split();
    if (lines.isBlank) return;
    if (fields.firstText === 0 && (this.#isOnlyCommas() || this.#isProse())) return;
    this.#isWhole = fields.count === width || this.#isPadded();
    if (!this.#isWhole) {
      watcher.wrongLength?.({ count: fields.count, wanted: width });
      return;
    }
    data.rows++;
    const { values, count } = fields;
    for (let index = 0; index < count; index++) if (!((values[index] as number) > LARGEST_FLAG)) this.#handOn(index);
    for (const { index, least, most, isWhole, outside } of this.bounds) {
      const value = values[index] as number;
      if (!(value >= least && value <= most) || (isWhole && !Number.isInteger(value))) outside();
    }
    for (const coordinate of coordinates) coordinate.values.add(values[coordinate.index] as number);
    if (watcher.value) for (const column of columns) watcher.value(values[column.index] as number, column);
    this.#clock.row();
  }

  end(): boolean {
    this.watcher.endOfFile?.();
    return this.#isWhole;
  }

  #split(): void {
    const { delimiter, fields, lines } = this.file;
    if (delimiter === "semicolon") lines.replaceSemicolons(",");
    if (delimiter === "blank") fields.splitAtBlanks();
    else fields.splitAtCommas();
    if (fields.firstText < 0 || !this.#hasQuotedValue() || !lines.unquote(unquotedRow)) return;
    if (delimiter === "blank") fields.splitAtBlanks();
    else fields.splitAtCommas();
  }

  /** A column of text may have quotes, as long as they hide no delimiter. */
  #hasQuotedValue(): boolean {
    const { fields, lines, columns, width } = this.file;
    for (let index = fields.firstText; index < fields.count; index++) {
      if (lines.bytes[fields.starts[index] as number] !== QUOTE) continue;
      if (fields.count !== width || columns[index]?.role || !fields.text(index).endsWith('"')) return true;
    }
    return false;
  }

  /** An empty row of a spreadsheet is noted as padding, and not as an empty field in each column. */
  #isOnlyCommas(): boolean {
    const { lines } = this.file;
    if (lines.bytes[pastBlanks(lines.bytes, lines.start)] !== COMMA || !/^[\s,]*$/.test(lines.text())) return false;
    lines.unpad();
    return true;
  }

  #isProse(): boolean {
    if (this.file.fields.hasNumber() || !isProse(this.file.lines.text())) return false;
    this.watcher.prose?.();
    return true;
  }

  /** Removes empty fields at the end of a row that is too long. True if it is then right. */
  #isPadded(): boolean {
    const { lines, fields, width } = this.file;
    if (fields.count < width || !fields.isEmpty(width) || !fields.isEmpty(fields.count - 1)) return false;
    lines.unpad();
    fields.splitAtCommas();
    return fields.count === width;
  }

  /** For a field that is no number, or that may be a flag. */
  #handOn(index: number): void {
    const { fields } = this.file;
    const flag = flagOf(fields.values[index] as number) ?? (fields.isNaN(index) ? "NaN" : undefined);
    if (flag) this.watcher.flag?.(index, flag);
    else if (fields.isEmpty(index)) this.watcher.emptyField?.(index);
  }
}
