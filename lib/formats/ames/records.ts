import type { Where } from "../../engine/rule.ts";
import { hasProfiles, type Variable } from "../shared/ames/header.ts";
import type { Fields } from "../shared/text/fields.ts";
import type { Line, Lines } from "../shared/text/lines.ts";
import { BlankLines, type RowScanner, readsRows, scanRows } from "../shared/text/scan.ts";
import { scanning } from "../shared/text/watcher.ts";
import { layoutOf, type Step } from "./layout.ts";
import { type AmesFile, LONGEST_LINE, type Watcher } from "./model.ts";
import { Values } from "./values.ts";

export const scan = scanning<AmesFile, Watcher>(async (file, watcher, input) => {
  if (!file.header.complete) return;
  const records = new Records(file, watcher);
  const coverage = await scanRows(file.lines, records, input);
  if (!records.lost) file.track.coverage = records.seeksRecord ? "start" : coverage;
  else {
    const reason = "After a record of the wrong shape the marks cannot be found again, so the rest was not judged.";
    input.gap({ reason, rules: readsRows });
  }
});

/** Follows the groups of records, any of which may run over several lines. */
class Records implements RowScanner {
  readonly values: Values;
  lost = false;
  /** After a jump a short line may be the rest of a record, so none is judged before a line that is a whole one. */
  seeksRecord = false;
  readonly #lines: Lines;
  readonly #fields: Fields;
  readonly #blanks: BlankLines;
  readonly #steps: readonly Step[];
  /** The values of a row so far. They are judged once the row is known to be whole. */
  readonly #row: Float64Array;
  #step: Step;
  #stepIndex = 0;
  /** Records of this step, and values and characters of this record, so far. */
  #record = 0;
  #filled = 0;
  #characters = 0;
  #size: number;
  #nx = 0;
  /** Where the present record began, if it runs over several lines. */
  #began: Where = {};
  #wraps = false;
  /** The values of the last record that the next line showed to be short. */
  #short = 0;
  #hasGood = false;
  #hasMissing = false;
  /** The groups with only missing values since the last good one, and where they began. */
  #emptyMarks = 0;
  #emptyFrom: Where = {};
  #anyGood = false;

  constructor(
    private readonly file: AmesFile,
    private readonly watcher: Watcher,
  ) {
    const { lines, header } = file;
    this.#lines = lines;
    this.#fields = file.splitter.fields;
    this.#blanks = new BlankLines(lines, watcher);
    this.values = new Values(file, watcher);
    this.#steps = layoutOf(header);
    this.#step = this.#steps[0] as Step;
    this.#size = this.#step.size as number;
    this.#row = new Float64Array(1 + header.primary.length + header.auxiliary.length);
  }

  /** Only where each line is a record can one be found from the end of the file. */
  get resume(): (() => void) | undefined {
    if (this.#steps.length > 1 || this.#wraps) return undefined;
    return () => {
      this.#filled = this.#characters = this.#emptyMarks = 0;
      this.#anyGood = this.seeksRecord = true;
      this.values.forget();
    };
  }

  line(): void {
    const lines = this.#lines;
    const fields = this.#fields;
    if (this.lost) return;
    if (lines.end - lines.start > LONGEST_LINE) this.file.tooLong.add("line", lines, this.#lengthOfLine);
    const step = this.#step;
    if ((step.kind !== "text" || step.lead) && this.#blanks.skips()) return;
    if (step.kind === "text") {
      this.#text(step);
      return;
    }
    const wanted = this.#size - this.#filled;
    this.file.splitter.split(wanted);
    if (this.seeksRecord && fields.count < wanted) return;
    this.seeksRecord = false;
    if (fields.count > wanted && !Number.isNaN(fields.values[wanted]) && fields.firstText !== 0) {
      this.#overfull();
      return;
    }
    const count = Math.min(wanted, fields.count);
    if (fields.firstText >= 0 && fields.firstText < count && !this.#words(count)) return;
    if (fields.firstLong >= 0 && fields.firstLong < count) this.watcher.manyDigits?.(fields.firstLong);
    if (step.kind === "series") this.#series(step, count);
    else if (count < this.#size)
      for (let index = 0; index < count; index++) this.#row[this.#filled + index] = fields.values[index] as number;
    if (this.#filled === 0 && count < wanted) this.#began = lines.where;
    this.#filled += count;
    this.#characters += lines.end - lines.start;
    if (this.#filled < this.#size) return;

    if (count < this.#size) this.#wraps = true;
    if (this.#characters > (this.watcher.longestRecord ?? this.#characters))
      this.watcher.longRecord?.(this.#characters);
    if (step.kind === "row") this.#wholeRow(step, count < this.#size ? this.#row : fields.values);
    this.#advance();
  }

  end(): boolean {
    const { watcher } = this;
    if (this.lost || this.seeksRecord) return false;
    const values = { count: this.#filled, wanted: this.#size };
    // A last record that is as short as the others is no sign of a cut.
    if (this.#filled > 0 && this.#filled === this.#short)
      watcher.wrongLength?.({ ...values, place: { where: this.#began } });
    else if (this.#filled > 0) watcher.cutShort?.("value", values, this.#began);
    else if (this.#record > 0 || this.#stepIndex > 0) {
      const records = { count: this.#record, wanted: this.#recordsOf(this.#step) };
      watcher.cutShort?.(this.#step.isPrimary ? "primary record" : "auxiliary record", records, this.#lines.where);
    } else {
      if (this.#emptyMarks > 0) watcher.emptyMarks?.(this.#anyGood ? "end" : "all", this.#emptyMarks, this.#emptyFrom);
      watcher.endOfFile?.();
      return true;
    }
    return false;
  }

  readonly #lengthOfLine = () => ({ length: this.#lines.end - this.#lines.start });

  #recordsOf({ records, size }: Step): number {
    if (records === "NX") return this.#nx;
    return size === "NX" && this.#nx === 0 ? 0 : records;
  }

  #advance(): void {
    this.#filled = this.#characters = 0;
    this.#record++;
    while (this.#record >= this.#recordsOf(this.#step)) {
      this.#record = 0;
      if (++this.#stepIndex === this.#steps.length) this.#endGroup();
      this.#step = this.#steps[this.#stepIndex] as Step;
    }
    this.#size = this.#step.size === "NX" ? this.#nx : this.#step.size;
  }

  #endGroup(): void {
    this.#stepIndex = 0;
    this.file.track.marks++;
    if (this.#hasGood) {
      if (this.#emptyMarks > 0 && !this.#anyGood) this.watcher.emptyMarks?.("start", this.#emptyMarks, this.#emptyFrom);
      this.#anyGood = true;
      this.#emptyMarks = 0;
    } else if (this.#hasMissing && this.#emptyMarks++ === 0) this.#emptyFrom = this.#lines.where;
    this.#hasGood = this.#hasMissing = false;
  }

  #wholeRow(step: Step, row: Float64Array): void {
    const { variables, lead, isPrimary } = step;
    if (this.watcher.value) this.#handOn(step, row, this.#size);
    const { values } = this;
    const skipped = lead ? 1 : 0;
    if (lead === "mark") values.mark(row[0] as number);
    else if (lead === "bounded") values.level(row[0] as number, this.#record === 0);
    let hasGood = false;
    for (let index = 0; index < variables.length; index++) {
      if (values.value(variables[index] as Variable, row[index + skipped] as number)) hasGood = true;
    }
    if (!isPrimary) {
      if (hasProfiles(this.file.header.ffi)) this.#takeNx(variables[0] as Variable, row[skipped] as number);
      if (this.file.header.ffi === 2310) this.#locateLevels(variables, row);
    } else if (hasGood) this.#hasGood = true;
    else this.#hasMissing = true;
  }

  /** In FFI 2310 the second and third auxiliary values are the first level and the step. */
  #locateLevels(variables: readonly Variable[], row: Float64Array): void {
    const coordinate = this.file.independent[0];
    if (!coordinate) return;
    const [first = 0, step = 0] = variables
      .slice(1, 3)
      .map(({ missing, scale }, index) =>
        row[index + 2] === missing ? Number.NaN : (row[index + 2] as number) * scale,
      );
    coordinate.addRun(first, step, this.#nx);
  }

  #series(step: Step, count: number): void {
    const variable = this.#variableAt(step, 0) as Variable;
    if (this.watcher.value) this.#handOn(step, this.#fields.values, count);
    for (let index = 0; index < count; index++) {
      if (this.values.value(variable, this.#fields.values[index] as number)) this.#hasGood = true;
      else this.#hasMissing = true;
    }
  }

  #handOn(step: Step, values: Float64Array, count: number): void {
    const lead = this.file.header.independent.at(step.lead === "mark" ? -1 : 0) as Line;
    for (let index = 0; index < count; index++)
      this.watcher.value?.(values[index] as number, this.#variableAt(step, index)?.name ?? lead);
  }

  #variableAt({ kind, variables, records, lead }: Step, place: number): Variable | undefined {
    if (kind === "row") return variables[place - (lead ? 1 : 0)];
    return variables[Math.floor((this.#record * variables.length) / (records as number))];
  }

  #takeNx({ missing }: Variable, value: number): void {
    this.#nx = value === missing ? 0 : value;
    if (Number.isInteger(this.#nx) && this.#nx >= 0) return;
    if (!Number.isNaN(value)) this.watcher.oddLevelCount?.(value);
    this.#nx = 0;
    this.lost = true;
  }

  #text({ variables }: Step): void {
    const { header, tooLong } = this.file;
    const variable = variables[this.#record];
    const most = variable ? variable.text?.length : header.items.LENX?.values[0];
    const lines = this.#lines;
    if (most && lines.end - lines.start > most && lines.text().trim().length > most)
      tooLong.add(variable ? "LENA" : "LENX", lines, () => ({ found: lines.text().trim(), usual: most }));
    this.#advance();
  }

  /** Hands on the fields that are no numbers. False if the line is prose, and no part of a record. */
  #words(count: number): boolean {
    const fields = this.#fields;
    const startsWithWord =
      fields.firstText === 0 && this.#filled === 0 && /^(?!nan|inf)[^-+.\d*]/i.test(fields.text(0));
    if (startsWithWord && (fields.count !== this.#size || fields.count === 1 || Number.isNaN(fields.values[1]))) {
      this.watcher.prose?.();
      return false;
    }
    for (let index = fields.firstText; index < count; index++)
      if (Number.isNaN(fields.values[index]))
        this.watcher.notANumber?.(index, this.#variableAt(this.#step, this.#filled + index));
    return true;
  }

  #overfull(): void {
    const [fields, filled, wanted] = [this.#fields, this.#filled, this.#size];
    const numbers = fields.firstText > wanted - filled ? fields.firstText : fields.count;
    if (filled === 0) this.watcher.wrongLength?.({ count: numbers, wanted, place: this.#lines });
    else this.watcher.wrongLength?.({ count: filled, wanted, place: { where: this.#began }, next: numbers });
    this.#short = filled;
    this.#filled = this.#characters = 0;
    this.values.forget();
    if (this.#steps.length > 1) this.lost = true;
    else if (filled > 0) this.line();
  }
}
