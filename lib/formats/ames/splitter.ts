import { COMMA, POINT, SPACE, TAB } from "../shared/text/ascii.ts";
import { unquotedRow } from "../shared/text/cells.ts";
import { Fields } from "../shared/text/fields.ts";
import type { Lines } from "../shared/text/lines.ts";
import { Occurrences } from "../shared/text/occurrences.ts";

const DECIMAL_COMMA = /^[+-]?\d*,\d+([Ee][+-]?\d+)?$/;
const COMMA_SEPARATED = /^[-+.\d]*([Ee][+-]?\d+)?,[-+.\dEe,]*$/;
const FORTRAN_DOUBLE = /^[+-]?(\d+(\.\d*)?|\.\d+)[Dd][+-]?\d+$/;

/** Splits lines of numbers at blanks. It notes tabs, commas, semicolons, quotes and D exponents, and reads past them. */
export class Splitter {
  readonly fields: Fields;
  readonly seen = new Occurrences<"d-exponent" | "decimal-comma" | "commas">();

  constructor(private readonly lines: Lines) {
    this.fields = new Fields(lines);
  }

  /** What follows the first `wanted` fields may be an annotation, and is left alone. */
  split(wanted: number): void {
    const { fields, lines } = this;
    fields.splitAtBlanks();
    if (fields.firstText >= 0 && fields.firstText < wanted) this.#mend(wanted);
    if (!lines.hasTab || fields.count === 0) return;
    if (fields.holds(TAB, lines.start, fields.ends[Math.min(wanted, fields.count) - 1])) lines.seen.add("tab", lines);
  }

  #mend(wanted: number): void {
    const { fields, lines } = this;
    const text = fields.text(fields.firstText);
    const hasSemicolons = /^"?[-+.\d][-+.,\dEe]*"?;/.test(text) || text === ";";
    if (hasSemicolons && !/[a-z]{4}/i.test(lines.text())) lines.replaceSemicolons(" ");
    if (hasSemicolons || (/^"[-+.\d]/.test(text) && lines.unquote(unquotedRow))) {
      fields.splitAtBlanks();
      if (fields.firstText < 0 || fields.firstText >= wanted) return;
    }
    this.#mendNumbers(wanted);
  }

  #mendNumbers(wanted: number): void {
    const { fields, lines, seen } = this;
    const text = fields.text(fields.firstText);
    if (FORTRAN_DOUBLE.test(text)) {
      seen.add("d-exponent", lines, () => ({ found: text }));
      for (let index = fields.firstText; index < Math.min(wanted, fields.count); index++) {
        const value = fields.text(index);
        if (FORTRAN_DOUBLE.test(value))
          lines.bytes.write(value.replace(/d/i, "E"), fields.starts[index] as number, "latin1");
      }
    } else if (
      DECIMAL_COMMA.test(text) &&
      // Once commas have separated numbers, "1,5" is two.
      !seen.has("commas") &&
      (fields.count > 1 || wanted === 1) &&
      !fields.holds(POINT, lines.start, fields.ends[Math.min(wanted, fields.count) - 1])
    ) {
      seen.add("decimal-comma", lines, () => ({ found: text }));
      fields.replace(COMMA, POINT);
    } else if (COMMA_SEPARATED.test(text)) {
      seen.add("commas", lines);
      fields.replace(COMMA, SPACE);
    } else return;
    fields.splitAtBlanks();
  }
}
