import type { Variable } from "../shared/ames/header.ts";
import type { Fields } from "../shared/text/fields.ts";
import { ABOVE_LIMIT, flagOf, MISSING } from "../shared/text/flags.ts";
import { BlankLines, type RowScanner, readsRows, scanRows } from "../shared/text/scan.ts";
import { scanning } from "../shared/text/watcher.ts";
import { type Column, type IcarttFile, LARGE_NEGATIVE, type Watcher } from "./model.ts";
import { Times } from "./times.ts";

export const scan = scanning<IcarttFile, Watcher>(async (file, watcher, input) => {
  if (!file.header.complete) return;
  const rows = new Rows(file, watcher);
  const coverage = await scanRows(file.lines, rows, input);
  if (!rows.lost) file.track.coverage = coverage;
  else {
    const reason = "After a row of the wrong length the next time cannot be found, so the rest was not judged.";
    input.gap({ reason, rules: readsRows });
  }
});

/** One record a line: the time with its variables, and in FFI 2110 and 2310 the rows of its profile. */
class Rows implements RowScanner {
  lost = false;
  readonly #fields: Fields;
  readonly #blanks: BlankLines;
  readonly #times: Times;
  readonly #primary: readonly Column[];
  readonly #beside: readonly Variable[];
  #nx = 0;
  /** The rows of the present profile that are still to come. */
  #due = 0;
  #isWhole = true;

  constructor(
    private readonly file: IcarttFile,
    private readonly watcher: Watcher,
  ) {
    this.#fields = file.splitter.fields;
    this.#blanks = new BlankLines(file.lines, watcher);
    this.#primary = file.columns.filter(({ kind }) => kind === "primary");
    this.#beside = file.beside.map(({ variable }) => variable as Variable);
    this.#times = new Times(file, watcher);
  }

  get resume(): (() => void) | undefined {
    return this.file.header.ffi === 1001 ? () => this.#times.forget() : undefined;
  }

  line(): void {
    if (this.lost || this.#blanks.skips()) return;
    const { header, splitter, track } = this.file;
    const fields = this.#fields;
    const { ffi, primary } = header;
    const wanted = this.#due === 0 ? this.#beside.length + 1 : ffi === 2110 ? primary.length + 1 : this.#nx;
    splitter.split(wanted);
    this.#isWhole = fields.count === wanted;
    if (fields.firstText === 0 && !fields.hasNumber()) {
      this.watcher.prose?.();
      return;
    }
    if (!this.#isWhole) {
      this.watcher.wrongLength?.({ count: fields.count, wanted, isInProfile: this.#due > 0 });
      this.#times.forget();
      this.lost = ffi !== 1001;
      return;
    }
    if (fields.firstText >= 0 || this.watcher.value) this.#handOnFields();
    if (this.#due > 0) {
      if (ffi === 2110) this.#values(primary);
      else
        for (let index = 0; index < wanted; index++)
          this.#value(primary[primary.length - this.#due] as Variable, index);
      this.#due--;
      return;
    }
    track.marks++;
    this.#times.row(fields.values);
    this.#values(this.#beside);
    if (ffi !== 1001) this.#startProfile();
  }

  end(): boolean {
    const isCut = this.#due > 0 && !this.lost;
    if (isCut) this.watcher.cutShort?.(this.#due);
    else this.watcher.endOfFile?.();
    return this.#isWhole && !isCut;
  }

  #values(variables: readonly Variable[]): void {
    for (let index = 0; index < variables.length; index++) this.#value(variables[index] as Variable, index + 1);
  }

  #value(variable: Variable, index: number): void {
    const value = this.#fields.values[index] as number;
    if (value === variable.missing) return;
    const flag = flagOf(value);
    if (flag === undefined) variable.coordinate?.add(value * variable.scale);
    if (!(value <= LARGE_NEGATIVE)) return;
    if (flag === undefined || flag === MISSING) this.watcher.largeNegative?.(value, this.#columnAt(index));
    else this.watcher.limitFlag?.(flag === ABOVE_LIMIT ? "ULOD" : "LLOD", value, this.#columnAt(index));
  }

  #startProfile(): void {
    const { header } = this.file;
    const count = this.#fields.values[1] as number;
    this.#nx = count === this.#beside[0]?.missing ? 0 : count;
    if (Number.isInteger(this.#nx) && this.#nx >= 0) {
      this.#due = header.ffi === 2110 || this.#nx === 0 ? this.#nx : header.primary.length;
      return;
    }
    this.lost = true;
    if (!Number.isNaN(count)) this.watcher.oddLevelCount?.(count, this.#columnAt(1));
  }

  #columnAt(index: number): Column {
    const { header, time, beside, columns } = this.file;
    if (this.#due === 0) return (index === 0 ? time : beside[index - 1]) as Column;
    if (header.ffi === 2310) return this.#primary[this.#primary.length - this.#due] as Column;
    return (index === 0 ? columns[0] : this.#primary[index - 1]) as Column;
  }

  #handOnFields(): void {
    const { values, count } = this.#fields;
    for (let index = 0; index < count; index++) {
      const column = this.#columnAt(index);
      if (Number.isNaN(values[index])) this.watcher.notANumber?.(index, column);
      this.watcher.value?.(values[index] as number, column.line);
    }
  }
}
