import type { Input } from "../../engine/format.ts";
import { grouped, plural } from "../../util/words.ts";
import type { Variable } from "../shared/ames/header.ts";
import { type Fields, notANumber, tidy } from "../shared/text/fields.ts";
import { ABOVE_LIMIT, flagOf, MISSING } from "../shared/text/flags.ts";
import type { Lines } from "../shared/text/lines.ts";
import { BlankLines, type RowScanner, scanRows } from "../shared/text/scan.ts";
import type { Column, IcarttFile } from "./model.ts";
import { Times } from "./times.ts";

export async function scan(file: IcarttFile, _: unknown, input: Input): Promise<void> {
  if (!file.header.complete) return;
  const rows = new Rows(file);
  const coverage = await scanRows(file.lines, rows, input);
  if (!rows.lost) file.track.coverage = coverage;
  else {
    const reason = "After a row of the wrong length the next time cannot be found, so the rest was not judged.";
    input.gap({ reason, rules: ({ tier }) => tier === "sample" || tier === "deep" });
  }
}

/** One record a line: the time with its variables, and in FFI 2110 and 2310 the rows of its profile. */
class Rows implements RowScanner {
  lost = false;
  readonly #lines: Lines;
  readonly #fields: Fields;
  readonly #blanks: BlankLines;
  readonly #times: Times;
  readonly #primary: readonly Column[];
  /** The variables that share a line with the time, and their columns. */
  readonly #beside: readonly Variable[];
  readonly #besideColumns: readonly Column[];
  #nx = 0;
  /** The rows of the present profile that are still to come. */
  #due = 0;
  #isWhole = true;

  constructor(private readonly file: IcarttFile) {
    const { lines, header, log, columns } = file;
    this.#lines = lines;
    this.#fields = file.splitter.fields;
    this.#blanks = new BlankLines(lines, (describe) => log.tally("icartt.row-length", describe, "blank"));
    this.#primary = columns.filter(({ kind }) => kind === "primary");
    this.#beside = header.ffi === 1001 ? header.primary : header.auxiliary;
    this.#besideColumns = header.ffi === 1001 ? this.#primary : columns.filter(({ kind }) => kind === "auxiliary");
    this.#times = new Times(file, this.#besideColumns, this.#beside);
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
    if (this.#isProse()) return;
    if (!this.#isWhole) {
      this.#wrongLength(wanted);
      return;
    }
    if (fields.firstText >= 0) this.#words();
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
    const { log, track } = this.file;
    if (this.#due > 0 && !this.lost) {
      const message = `The file ends with ${plural(this.#due, "row")} of the last profile still to come: it was probably cut short.`;
      log.add("icartt.row-length", { message, where: this.#lines.where });
      return false;
    }
    if (track.marks === 0 && this.#isWhole && !log.has("icartt.row-length") && !log.has("icartt.data-number")) {
      log.add("icartt.data-present", { message: "No data record follows the header." });
    }
    return this.#isWhole;
  }

  #values(variables: readonly Variable[]): void {
    for (let index = 0; index < variables.length; index++) this.#value(variables[index] as Variable, index + 1);
  }

  #value(variable: Variable, index: number): void {
    const value = this.#fields.values[index] as number;
    if (value === variable.missing) return;
    const flag = flagOf(value);
    if (flag === undefined) this.file.track.locate(variable, value);
    else if (flag !== MISSING) this.#beyond(flag === ABOVE_LIMIT ? "ULOD" : "LLOD", value, index);
  }

  #beyond(limit: "ULOD" | "LLOD", value: number, index: number): void {
    if (this.file.keywords.get(`${limit}_VALUE`)?.value.toUpperCase() !== "N/A") return;
    const describe = () => {
      const { name } = this.#columnAt(index);
      return this.#lines.fault(`${name} holds the flag ${value}, but ${limit}_VALUE is N/A.`, {
        where: { variable: name },
      });
    };
    this.file.log.tally("icartt.lod-value", describe, limit);
  }

  #startProfile(): void {
    const { header, log } = this.file;
    const count = this.#fields.values[1] as number;
    this.#nx = count === this.#beside[0]?.missing ? 0 : count;
    if (Number.isInteger(this.#nx) && this.#nx >= 0) {
      this.#due = header.ffi === 2110 || this.#nx === 0 ? this.#nx : header.primary.length;
      return;
    }
    this.lost = true;
    if (Number.isNaN(count)) return;
    const message = `${this.#columnAt(1).name} is ${tidy(count)}, but it counts the levels that follow: it must be a whole number, 0 or more.`;
    log.add("icartt.row-length", this.#lines.fault(message));
  }

  #columnAt(index: number): Column {
    const { header, time, columns } = this.file;
    if (this.#due === 0) return (index === 0 ? time : this.#besideColumns[index - 1]) as Column;
    if (header.ffi === 2310) return this.#primary[this.#primary.length - this.#due] as Column;
    return (index === 0 ? columns[0] : this.#primary[index - 1]) as Column;
  }

  /** A line of words gives one finding, and not one for each variable. */
  #isProse(): boolean {
    return this.#fields.firstText === 0 && this.#noteProse();
  }

  #noteProse(): boolean {
    const fields = this.#fields;
    if (fields.values.subarray(0, fields.count).some((value) => !Number.isNaN(value))) return false;
    const hint = this.file.track.marks === 0 ? " If it belongs to the header, NLHEAD and NNCOML must count it." : "";
    this.file.log.tally("icartt.data-number", () =>
      this.#lines.fault(`A line without a number stands where a record should.${hint}`),
    );
    return true;
  }

  #words(): void {
    const fields = this.#fields;
    for (let index = fields.firstText; index < fields.count; index++) {
      if (!Number.isNaN(fields.values[index])) continue;
      const { name, line } = this.#columnAt(index);
      const describe = () =>
        this.#lines.fault(`${name} is ${notANumber(fields.text(index))}, but it must be a number.`, {
          where: { variable: name },
        });
      this.file.log.tally("icartt.data-number", describe, line.where.line);
    }
  }

  #wrongLength(wanted: number): void {
    const { header, log } = this.file;
    const { count } = this.#fields;
    log.tally("icartt.row-length", () => {
      const beside = header.ffi === 1001 ? "the time and NV variables" : "the time and NAUXV variables";
      const profile = header.ffi === 2110 ? "the bounded variable and NV variables" : "one for each level";
      const text = this.#lines.text();
      const hint = count > wanted && /\d,\d/.test(text) && !text.includes(".") ? " Are there decimal commas?" : "";
      const message = `The row has ${plural(count, "field")}, but it must have ${grouped(wanted)}: ${this.#due > 0 ? profile : beside}.${hint}`;
      return this.#lines.fault(message);
    });
    this.#times.forget();
    if (header.ffi !== 1001) this.lost = true;
  }
}
