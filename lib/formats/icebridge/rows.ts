import type { Input } from "../../engine/format.ts";
import { grouped, plural } from "../../util/words.ts";
import { COMMA, HASH, POINT, pastBlanks, SEMICOLON } from "../shared/text/ascii.ts";
import { Fields, notANumber, tidy } from "../shared/text/fields.ts";
import { ABOVE_LIMIT, BELOW_LIMIT, flagOf, LARGEST_FLAG, MISSING } from "../shared/text/flags.ts";
import type { Extras, Lines } from "../shared/text/lines.ts";
import { BlankLines, type RowScanner, scanRows } from "../shared/text/scan.ts";
import { Clock } from "./clock.ts";
import { type Column, isProse } from "./columns.ts";
import type { IceBridgeFile, Logged } from "./model.ts";

const DATE_PARTS = new Map([
  ["year", { least: 1000, most: 9999, wanted: "a four-digit year" }],
  ["month", { least: 1, most: 12, wanted: "a whole number from 1 to 12" }],
  ["day", { least: 1, most: 31, wanted: "a whole number from 1 to 31" }],
  ["doy", { least: 1, most: 366, wanted: "a day from 1 to 366" }],
]);

export async function scan(file: IceBridgeFile, _: unknown, input: Input): Promise<void> {
  if (file.header.length > 0) file.data.coverage = await scanRows(file.lines, new Rows(file), input);
  else
    input.gap({
      reason: "The file has no header, so its rows were not judged.",
      rules: ({ tier }) => tier === "sample" || tier === "deep",
    });
}

class Rows implements RowScanner {
  readonly #lines: Lines;
  readonly #fields: Fields;
  readonly #blanks: BlankLines;
  readonly #clock: Clock;
  readonly #coordinates: readonly { index: number; least: number; most: number; bounds: boolean }[];
  readonly #dateParts: readonly { index: number; least: number; most: number; wanted: string; whole: boolean }[];
  /** The flags, and NaN, that the header does not mention. */
  readonly #undeclared: ReadonlySet<string>;
  #isWhole = true;

  constructor(private readonly file: IceBridgeFile) {
    const { lines, log, columns, prose } = file;
    this.#lines = lines;
    this.#fields = new Fields(lines);
    this.#blanks = new BlankLines(lines, (describe) => log.tally("icebridge.stray-line", describe, "blank"));
    this.#clock = new Clock(file, this.#fields);
    this.#coordinates = (["latitude", "longitude"] as const).flatMap((role) =>
      columns
        .filter((column) => column.role === role)
        .map(({ index }, order) => ({
          index,
          least: role === "latitude" ? -90 : -180,
          most: role === "latitude" ? 90 : 360,
          bounds: order === 0,
        })),
    );
    const hasMonth = columns.some(({ name }) => /^month$/i.test(name));
    this.#dateParts = columns.flatMap(({ name, index }) => {
      // Without a month, a day can only be the day of the year.
      const key = name.toLowerCase() === "day" && !hasMonth ? "doy" : name.toLowerCase();
      const part = DATE_PARTS.get(key);
      return part ? [{ index, ...part, whole: key !== "doy" }] : [];
    });
    const flags = [MISSING, BELOW_LIMIT, ABOVE_LIMIT].filter((flag) => !prose.includes(flag));
    this.#undeclared = new Set(/\bnan\b/i.test(prose) ? flags : [...flags, "NaN"]);
  }

  /** Times only rise, so the last one before the jump still bounds those after it. */
  resume(): void {}

  line(): void {
    const lines = this.#lines;
    const fields = this.#fields;
    if (this.#blanks.skips()) return;
    if (lines.bytes[pastBlanks(lines.bytes, lines.start)] === HASH) {
      this.#note("icebridge.stray-line", () => "A header line stands among the rows.");
      return;
    }
    this.#split();
    if (fields.firstText === 0 && (this.#isOnlyCommas() || this.#isProse())) return;
    if (fields.count !== this.file.width && !this.#mend()) return;
    this.#isWhole = true;
    this.file.data.rows++;
    const { values, count } = fields;
    if (fields.firstText >= 0) this.#words();
    for (let index = 0; index < count; index++) if ((values[index] as number) <= LARGEST_FLAG) this.#flag(index);
    for (const { index, least, most, bounds } of this.#coordinates) {
      const value = values[index] as number;
      if (!(value >= least && value <= most)) this.#coordinate(index, least, most);
      else if (bounds && most === 90) this.file.data.box.addLatitude(value);
      else if (bounds) this.file.data.box.addLongitude(value);
    }
    for (const { index, least, most, wanted, whole } of this.#dateParts) {
      const value = values[index] as number;
      if (!(value >= least && value < most + 1) || (whole && !Number.isInteger(value))) this.#datePart(index, wanted);
    }
    this.#clock.row();
  }

  end(): boolean {
    if (!this.file.firstRow) this.file.log.add("icebridge.data-present", { message: "No row follows the header." });
    return this.#isWhole;
  }

  #split(): void {
    const { delimiter } = this.file;
    if (delimiter === "semicolon") {
      const fix = "Save the file with commas between values and points as decimal signs.";
      this.#note(
        "icebridge.row-length",
        () => "Semicolons separate the values, but only commas, tabs or spaces may.",
        { fix },
        "semicolon",
      );
      this.#fields.replace(COMMA, POINT);
      this.#fields.replace(SEMICOLON, COMMA);
    }
    if (delimiter === "blank") this.#fields.splitAtBlanks();
    else this.#fields.splitAtCommas();
  }

  /** An empty row of a spreadsheet is noted as padding, and not as an empty field in each column. */
  #isOnlyCommas(): boolean {
    if (this.#lines.bytes[pastBlanks(this.#lines.bytes, this.#lines.start)] !== COMMA) return false;
    if (!/^[\s,]*$/.test(this.#lines.text())) return false;
    this.#lines.unpad();
    return true;
  }

  /** A line of words gives one finding, and none if it is the names that lack their `#`. */
  #isProse(): boolean {
    const { values, count } = this.#fields;
    for (let index = 1; index < count; index++) if (!Number.isNaN(values[index])) return false;
    if (!isProse(this.#lines.text())) return false;
    if (!this.file.namesLine && this.file.data.rows === 0) return true;
    const fix = "Remove the line, or move it into the header and start it with #.";
    this.#note("icebridge.row-length", () => "A line of text without # stands where a row should.", { fix }, "prose");
    return true;
  }

  /** Notes a row of the wrong length. True if it was only padded, and is now right. */
  #mend(): boolean {
    const fields = this.#fields;
    const { width, delimiter } = this.file;
    if (fields.count > width && fields.isEmpty(width) && fields.isEmpty(fields.count - 1)) {
      this.#lines.unpad();
      fields.splitAtCommas();
      if (fields.count === width) return true;
    }
    this.#isWhole = false;
    this.#note("icebridge.row-length", () => {
      const hasOther = fields.count === 1 && (delimiter === "blank" ? /,/ : /\S\s+\S/).test(this.#lines.text());
      const hint = hasOther
        ? ` The first row has ${delimiter === "blank" ? "blanks" : "commas"} as its delimiter, and so must all.`
        : "";
      return `The row has ${plural(fields.count, "field")}, but the file has ${plural(width, "column")}.${hint}`;
    });
    return false;
  }

  #words(): void {
    const fields = this.#fields;
    for (let index = fields.firstText; index < fields.count; index++) {
      if (fields.isEmpty(index))
        this.#inColumn("icebridge.row-length", index, "is empty, but each field must hold a value or a flag");
      else if (this.#undeclared.has("NaN") && this.#isNaN(index)) {
        this.#inColumn(
          "icebridge.flags-declared",
          index,
          "holds NaN, which the header does not mention",
          "NaN",
          "warning",
        );
      }
    }
  }

  #isNaN(index: number): boolean {
    const { starts, ends, values } = this.#fields;
    const length = (ends[index] as number) - (starts[index] as number);
    return Number.isNaN(values[index]) && length <= 4 && /^[-+]?nan$/i.test(this.#fields.text(index));
  }

  #isMissing(index: number): boolean {
    return flagOf(this.#fields.values[index] as number) !== undefined || this.#isNaN(index);
  }

  #flag(index: number): void {
    const value = this.#fields.values[index] as number;
    const flag = flagOf(value);
    if (flag && this.#undeclared.has(flag))
      this.#inColumn("icebridge.flags-declared", index, `holds the flag ${value}, which no header line defines`, flag);
  }

  #coordinate(index: number, least: number, most: number): void {
    const fields = this.#fields;
    const value = fields.values[index] as number;
    if (this.#isMissing(index))
      this.#inColumn(
        "icebridge.coordinate-range",
        index,
        "is missing, but every row should have a position",
        "missing",
        "warning",
      );
    else if (!Number.isNaN(value))
      this.#inColumn(
        "icebridge.coordinate-range",
        index,
        () => `is ${tidy(value)}, but it must be from ${least} to ${most}`,
      );
    else if (!fields.isEmpty(index)) {
      this.#inColumn(
        "icebridge.coordinate-number",
        index,
        () => `is ${notANumber(fields.text(index))}, but it must be a number of degrees`,
      );
    }
  }

  #datePart(index: number, wanted: string): void {
    if (this.#isMissing(index) || this.#fields.isEmpty(index)) return;
    this.#inColumn(
      "icebridge.date-value",
      index,
      () => `is ${notANumber(this.#fields.text(index))}, but it must be ${wanted}`,
    );
  }

  #inColumn(
    kind: Logged,
    index: number,
    says: string | (() => string),
    variant: string | number = index,
    severity?: "warning",
  ): void {
    const column: Column | undefined = this.file.columns[index];
    const describe = () =>
      `${column?.name ?? `Column ${grouped(index + 1)}`} ${typeof says === "string" ? says : says()}.`;
    this.#note(
      kind,
      describe,
      { severity, where: { column: column?.name ?? index + 1 } },
      column || typeof variant === "string" ? variant : "unnamed",
    );
  }

  #note(kind: Logged, describe: () => string, extras?: Extras, variant?: string | number): void {
    this.file.log.tally(kind, () => this.#lines.fault(describe(), extras), variant);
  }
}
