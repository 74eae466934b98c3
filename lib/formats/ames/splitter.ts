import type { FaultLog } from "../shared/fault-log.ts";
import { COMMA, POINT, SPACE, TAB } from "../shared/text/ascii.ts";
import { Fields } from "../shared/text/fields.ts";
import type { Lines } from "../shared/text/lines.ts";
import type { Logged } from "./model.ts";

const DECIMAL_COMMA = /^[+-]?\d*,\d+([Ee][+-]?\d+)?$/;
const COMMA_SEPARATED = /^[-+.\d]*([Ee][+-]?\d+)?,[-+.\dEe,]*$/;
const FORTRAN_DOUBLE = /^[+-]?(\d+(\.\d*)?|\.\d+)[Dd][+-]?\d+$/;

/** Splits lines of numbers at blanks. It notes tabs, commas and D exponents, and reads past them. */
export class Splitter {
  readonly fields: Fields;
  /** Whether commas have been seen to separate numbers, so that "1,5" is two. */
  #commasSeparate = false;

  constructor(
    private readonly lines: Lines,
    private readonly log: FaultLog<Logged>,
  ) {
    this.fields = new Fields(lines);
  }

  /** What follows the first `wanted` fields may be an annotation, and is left alone. */
  split(wanted: number): void {
    const { fields } = this;
    fields.splitAtBlanks();
    if (fields.firstText >= 0 && fields.firstText < wanted) this.#mend(wanted);
    if (this.lines.hasTab && fields.count > 0) this.#noteTab(Math.min(wanted, fields.count) - 1);
  }

  #noteTab(last: number): void {
    const { fields, lines } = this;
    if (!fields.holds(TAB, lines.start, fields.ends[last])) return;
    lines.forms.tally("tab", () => lines.fault("Tabs stand between the values, where the format asks for spaces."));
  }

  #mend(wanted: number): void {
    const { fields, lines, log } = this;
    const text = fields.text(fields.firstText);
    if (FORTRAN_DOUBLE.test(text)) {
      const message = `The value ${text} has the exponent letter D, which only Fortran reads.`;
      log.tally(
        "ames.data-number",
        () => lines.fault(message, { severity: "warning", fix: "Write the exponent with E." }),
        "D",
      );
      for (let index = fields.firstText; index < Math.min(wanted, fields.count); index++) {
        const value = fields.text(index);
        if (FORTRAN_DOUBLE.test(value))
          lines.bytes.write(value.replace(/d/i, "E"), fields.starts[index] as number, "latin1");
      }
    } else if (
      DECIMAL_COMMA.test(text) &&
      !this.#commasSeparate &&
      (fields.count > 1 || wanted === 1) &&
      !fields.holds(POINT, lines.start, fields.ends[Math.min(wanted, fields.count) - 1])
    ) {
      const message = `The value ${text} has a decimal comma, but numbers must have a decimal point.`;
      log.tally(
        "ames.delimiter",
        () => lines.fault(message, { fix: "Save the file with points as decimal signs." }),
        "decimal",
      );
      fields.replace(COMMA, POINT);
    } else if (COMMA_SEPARATED.test(text)) {
      log.tally("ames.delimiter", () =>
        lines.fault("Commas stand between the values, but only spaces may separate them."),
      );
      this.#commasSeparate = true;
      fields.replace(COMMA, SPACE);
    } else return;
    fields.splitAtBlanks();
  }
}
