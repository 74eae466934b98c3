import { COMMA, isBlank, QUOTE, SEMICOLON, TAB } from "../shared/text/ascii.ts";
import { unquotedRow } from "../shared/text/cells.ts";
import { Fields } from "../shared/text/fields.ts";
import type { Lines } from "../shared/text/lines.ts";
import { Occurrences } from "../shared/text/occurrences.ts";

/** Splits lines of numbers at commas. It notes any other delimiter, and reads past it. */
export class Splitter {
  readonly fields: Fields;
  readonly seen = new Occurrences<"spaces">();

  constructor(private readonly lines: Lines) {
    this.fields = new Fields(lines);
  }

  split(wanted: number): void {
    this.fields.splitAtCommas();
    if (this.fields.firstText >= 0) this.#mend(wanted);
  }

  #mend(wanted: number): void {
    const { fields, lines, seen } = this;
    if (fields.holds(QUOTE) && !fields.holds(SEMICOLON) && lines.unquote(unquotedRow)) {
      fields.splitAtCommas();
      if (fields.firstText < 0) return;
    }
    if (fields.firstText >= wanted && fields.isEmpty(fields.firstText)) lines.unpad();
    else if (fields.holds(SEMICOLON) && /^[\s"]*[-+.\d][-+.,\dEe\s"]*;/.test(lines.text())) {
      lines.replaceSemicolons(",");
    } else if (fields.count < wanted && /^[-+.\d][-+.\dEe]*[ \t]+[-+.\d]/.test(fields.text(fields.firstText))) {
      const hasTab = fields.holds(TAB, fields.starts[fields.firstText], fields.ends[fields.firstText]);
      if (hasTab) lines.seen.add("tab", lines);
      else seen.add("spaces", lines);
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
