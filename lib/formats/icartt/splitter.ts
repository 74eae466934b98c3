import type { FaultLog } from "../shared/fault-log.ts";
import { COMMA, isBlank, POINT, SEMICOLON, TAB } from "../shared/text/ascii.ts";
import { Fields } from "../shared/text/fields.ts";
import type { Lines } from "../shared/text/lines.ts";
import type { Logged } from "./model.ts";

/** Splits lines of numbers at commas. It notes any other delimiter, and reads past it. */
export class Splitter {
  readonly fields: Fields;

  constructor(
    private readonly lines: Lines,
    private readonly log: FaultLog<Logged>,
  ) {
    this.fields = new Fields(lines);
  }

  split(wanted: number): void {
    this.fields.splitAtCommas();
    if (this.fields.firstText >= 0) this.#mend(wanted);
  }

  #mend(wanted: number): void {
    const { fields, lines, log } = this;
    const message = (found: string) =>
      lines.fault(`The values are separated by ${found}, but they must be separated by commas.`);
    if (fields.firstText >= wanted && fields.isEmpty(fields.firstText)) lines.unpad();
    else if (fields.holds(SEMICOLON) && /^\s*[-+.\d][-+.,\dEe\s]*;/.test(lines.text())) {
      const fix = "Save the file with commas between values and points as decimal signs.";
      log.tally("icartt.comma-delimiter", () => ({ ...message("semicolons"), fix }), "semicolon");
      fields.replace(COMMA, POINT);
      fields.replace(SEMICOLON, COMMA);
    } else if (fields.count < wanted && /^[-+.\d][-+.\dEe]*[ \t]+[-+.\d]/.test(fields.text(fields.firstText))) {
      const hasTab = fields.holds(TAB, fields.starts[fields.firstText], fields.ends[fields.firstText]);
      if (hasTab) lines.forms.tally("tab", () => message("tabs"));
      else log.tally("icartt.comma-delimiter", () => message("spaces"));
      this.#commasForBlanks();
    } else return;
    fields.splitAtCommas();
  }

  #commasForBlanks(): void {
    const { bytes, start, end } = this.lines;
    let afterValue = false;
    for (let place = start; place < end; place++) {
      const byte = bytes[place];
      if (isBlank(byte)) continue;
      if (afterValue && byte !== COMMA && isBlank(bytes[place - 1])) bytes[place - 1] = COMMA;
      afterValue = byte !== COMMA;
    }
  }
}
