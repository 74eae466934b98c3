import type { Input } from "../../engine/format.ts";
import type { Where } from "../../engine/rule.ts";
import { grouped, plural, quoted } from "../../util/words.ts";
import { hasProfiles, type Variable } from "../shared/ames/header.ts";
import { type Fields, notANumber, tidy } from "../shared/text/fields.ts";
import type { Lines } from "../shared/text/lines.ts";
import { BlankLines, type RowScanner, scanRows } from "../shared/text/scan.ts";
import { layoutOf, type Step } from "./layout.ts";
import { type AmesFile, LONGEST_LINE } from "./model.ts";
import { labelOf, Values } from "./values.ts";

const LONGEST_RECORD = 32_766;

export async function scan(file: AmesFile, _: unknown, input: Input): Promise<void> {
  if (!file.header.complete) return;
  const records = new Records(file);
  const coverage = await scanRows(file.lines, records, input);
  records.values.close();
  if (!records.lost) file.track.coverage = records.isAdrift ? "start" : coverage;
  else {
    const reason = "After a record of the wrong shape the marks cannot be found again, so the rest was not judged.";
    input.gap({ reason, rules: ({ tier }) => tier === "sample" || tier === "deep" });
  }
}

/** Follows the groups of records, any of which may run over several lines. */
class Records implements RowScanner {
  readonly values: Values;
  lost = false;
  /** After a jump a short line may be the rest of a record, so none is judged before a line that is a whole one. */
  isAdrift = false;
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
  #idle = 0;
  #idleFrom: Where = {};
  #anyGood = false;

  constructor(private readonly file: AmesFile) {
    const { lines, header, log } = file;
    this.#lines = lines;
    this.#fields = file.splitter.fields;
    this.#blanks = new BlankLines(lines, (describe) => log.tally("ames.blank-line", describe));
    this.values = new Values(file);
    this.#steps = layoutOf(header);
    this.#step = this.#steps[0] as Step;
    this.#size = this.#step.size as number;
    this.#row = new Float64Array(1 + header.primary.length + header.auxiliary.length);
  }

  /** Only where each line is a record can one be found from the end of the file. */
  get resume(): (() => void) | undefined {
    if (this.#steps.length > 1 || this.#wraps) return undefined;
    return () => {
      this.#filled = this.#characters = this.#idle = 0;
      this.#anyGood = this.isAdrift = true;
      this.values.forget();
    };
  }

  line(): void {
    const lines = this.#lines;
    const fields = this.#fields;
    if (this.lost) return;
    if (lines.end - lines.start > LONGEST_LINE) this.#longLine();
    const step = this.#step;
    if ((step.kind !== "text" || step.lead) && this.#blanks.skips()) return;
    if (step.kind === "text") {
      this.#text(step);
      return;
    }
    const wanted = this.#size - this.#filled;
    this.file.splitter.split(wanted);
    if (this.isAdrift && fields.count < wanted) return;
    this.isAdrift = false;
    if (fields.count > wanted && !Number.isNaN(fields.values[wanted]) && fields.firstText !== 0) {
      this.#overfull();
      return;
    }
    const count = Math.min(wanted, fields.count);
    if (fields.firstText >= 0 && fields.firstText < count && !this.#words(count)) return;
    if (fields.firstLong >= 0 && fields.firstLong < count) this.#manyDigits();
    if (step.kind === "series") this.#series(step, count);
    else if (count < this.#size)
      for (let index = 0; index < count; index++) this.#row[this.#filled + index] = fields.values[index] as number;
    if (this.#filled === 0 && count < wanted) this.#began = lines.where;
    this.#filled += count;
    this.#characters += lines.end - lines.start;
    if (this.#filled < this.#size) return;

    if (count < this.#size) this.#wraps = true;
    if (this.#characters > LONGEST_RECORD) this.#longRecord();
    if (step.kind === "row") this.#wholeRow(step, count < this.#size ? this.#row : fields.values);
    this.#advance();
  }

  end(): boolean {
    const { log, track } = this.file;
    if (this.lost || this.isAdrift) return false;
    if (this.#filled > 0 && this.#filled === this.#short) {
      // The last record is like the others, and so no sign of a cut.
      log.tally("ames.record-shape", () => ({ message: this.#wrongShape(this.#filled), where: this.#began }));
      return false;
    }
    if (this.#filled > 0 || this.#record > 0 || this.#stepIndex > 0) {
      const step = this.#step;
      const lack =
        this.#filled > 0
          ? `inside a record, after ${grouped(this.#filled)} of its ${plural(this.#size, "value")}`
          : `after ${grouped(this.#record)} of the ${plural(this.#recordsOf(step), `${step.isPrimary ? "primary" : "auxiliary"} record`)} of the last mark`;
      const where = this.#filled > 0 ? this.#began : this.#lines.where;
      log.add("ames.record-complete", { message: `The file ends ${lack}: it was probably cut short.`, where });
      return false;
    }
    if (track.marks === 0 && !log.has("ames.record-shape") && !log.has("ames.data-number")) {
      log.add("ames.data-present", { message: "No data record follows the header." });
    }
    if (this.#idle > 0) this.#padding(this.#anyGood ? "end with" : "consist of");
    return true;
  }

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
      if (this.#idle > 0 && !this.#anyGood) this.#padding("begin with");
      this.#anyGood = true;
      this.#idle = 0;
    } else if (this.#hasMissing && this.#idle++ === 0) this.#idleFrom = this.#lines.where;
    this.#hasGood = this.#hasMissing = false;
  }

  #wholeRow({ variables, lead, isPrimary }: Step, row: Float64Array): void {
    const { values } = this;
    const skipped = lead ? 1 : 0;
    if (lead === "mark") values.mark(row[0] as number);
    let hasGood = false;
    for (let index = 0; index < variables.length; index++) {
      if (values.value(variables[index] as Variable, row[index + skipped] as number)) hasGood = true;
    }
    if (!isPrimary) {
      if (hasProfiles(this.file.header.ffi)) this.#takeNx(variables[0] as Variable, row[skipped] as number);
    } else if (hasGood) this.#hasGood = true;
    else this.#hasMissing = true;
  }

  #series(step: Step, count: number): void {
    const variable = this.#variableAt(step, 0) as Variable;
    for (let index = 0; index < count; index++) {
      if (this.values.value(variable, this.#fields.values[index] as number)) this.#hasGood = true;
      else this.#hasMissing = true;
    }
  }

  #variableAt({ kind, variables, records, lead }: Step, place: number): Variable | undefined {
    if (kind === "row") return variables[place - (lead ? 1 : 0)];
    return variables[Math.floor((this.#record * variables.length) / (records as number))];
  }

  #takeNx({ missing }: Variable, value: number): void {
    this.#nx = value === missing ? 0 : value;
    if (Number.isInteger(this.#nx) && this.#nx >= 0) return;
    if (!Number.isNaN(value)) {
      const message = `NX(1), the first auxiliary value, is ${tidy(value)}, but it must be a whole number, 0 or more.`;
      this.file.log.add("ames.nx-value", this.#lines.fault(message));
    }
    this.#nx = 0;
    this.lost = true;
  }

  #text({ variables }: Step): void {
    const { header, log } = this.file;
    const variable = variables[this.#record];
    const [name, most] = variable ? ["LENA", variable.text?.length] : ["LENX", header.items.LENX?.values[0]];
    const lines = this.#lines;
    if (most && lines.end - lines.start > most && lines.text().trim().length > most) {
      const describe = () =>
        lines.fault(`The text ${quoted(lines.text().trim())} is longer than its ${name} of ${most}.`);
      log.tally("ames.string-length", describe, name);
    }
    this.#advance();
  }

  /** Notes the fields that are no numbers. False if the line is prose, and no part of a record. */
  #words(count: number): boolean {
    const { log, track } = this.file;
    const [lines, fields] = [this.#lines, this.#fields];
    if (
      fields.firstText === 0 &&
      this.#filled === 0 &&
      /^[^-+.\d*]/.test(fields.text(0)) &&
      !/^(nan|inf)/i.test(fields.text(0))
    ) {
      if (fields.count !== this.#size || fields.count === 1 || Number.isNaN(fields.values[1])) {
        const hint = track.marks === 0 ? " If it belongs to the header, NLHEAD and NNCOML must count it." : "";
        log.tally(
          "ames.data-number",
          () => lines.fault(`A line of text stands where a data record should.${hint}`),
          "prose",
        );
        return false;
      }
    }
    for (let index = fields.firstText; index < count; index++) {
      if (!Number.isNaN(fields.values[index])) continue;
      const variable = this.#variableAt(this.#step, this.#filled + index);
      const describe = () => {
        const subject = variable ? `The value of ${quoted(labelOf(variable))}` : "The independent variable";
        const message = `${subject} is ${notANumber(fields.text(index))}, but it must be a number.`;
        return lines.fault(message, { where: { variable: variable && labelOf(variable) } });
      };
      log.tally("ames.data-number", describe, variable?.name.where.line);
    }
    return true;
  }

  #overfull(): void {
    const [fields, filled] = [this.#fields, this.#filled];
    const numbers = fields.firstText > this.#size - filled ? fields.firstText : fields.count;
    this.file.log.tally("ames.record-shape", () => {
      if (filled === 0) return this.#lines.fault(this.#wrongShape(numbers));
      const next = `The next line, with ${grouped(numbers)}, is too long to be its rest.`;
      return { message: `${this.#wrongShape(filled)} ${next}`, where: this.#began };
    });
    this.#short = filled;
    this.#filled = this.#characters = 0;
    this.values.forget();
    if (this.#steps.length > 1) this.lost = true;
    else if (filled > 0) this.line();
  }

  #wrongShape(values: number): string {
    const cause =
      this.#steps.length > 1 ? "unless a whole record before it is lost or extra" : "the mark and NV values";
    return `The record has ${plural(values, "value")}, but it must have ${grouped(this.#size)} (${cause}).`;
  }

  #padding(verb: string): void {
    const message = `The data ${verb} ${plural(this.#idle, "mark")} at which every primary value is missing.`;
    this.file.log.add("ames.padding-records", { message, where: this.#idleFrom });
  }

  #manyDigits(): void {
    const fields = this.#fields;
    const describe = () =>
      this.#lines.fault(`The value ${fields.text(fields.firstLong)} has more than 7 significant digits.`);
    this.file.log.tally("ames.number-range", describe);
  }

  #longLine(): void {
    const lines = this.#lines;
    this.file.log.tally("ames.line-length", () => lines.fault(tooLong(lines.end - lines.start)));
  }

  #longRecord(): void {
    const describe = () =>
      this.#lines.fault(
        `The record has ${grouped(this.#characters)} characters, but at most ${grouped(LONGEST_RECORD)} are allowed.`,
      );
    this.file.log.tally("ames.record-size", describe);
  }
}

export function tooLong(length: number): string {
  return `The line has ${grouped(length)} characters, but at most ${LONGEST_LINE} are allowed.`;
}
