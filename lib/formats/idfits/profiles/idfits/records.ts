import { at } from "../../../../engine/place.ts";
import { hex, listed, quoted } from "../../../../util/words.ts";
import { BITPIX, type Header, MOST_AXES } from "../../model.ts";
import { DOCUMENT, rule } from "../../rule.ts";

const LONGEST_RECORD = 80;

export const record = rule({
  id: "idfits.record",
  severity: "error",
  summary: "Each record has at most 80 characters, all printable ASCII.",
  cites: `${DOCUMENT}, parts I.A and II`,
  fix: "Shorten the line, going on with CONTINUE or COMMENT, and write it in plain ASCII without tabs.",
  *check({ header, end }) {
    for (const each of end ? [...header.records, end] : header.records) {
      const { text, line } = each;
      if (text.length > LONGEST_RECORD)
        yield at(each, `Line ${line} has ${text.length} characters, but a record has at most ${LONGEST_RECORD}.`);
      const place = text.search(/[^ -~]/);
      if (place >= 0)
        yield at(
          each,
          `Line ${line} has the byte ${hex(text.charCodeAt(place))} in column ${place + 1}, which is not printable ASCII.`,
        );
    }
  },
});

export const spreadsheet = rule({
  id: "idfits.spreadsheet",
  severity: "error",
  summary: "The header has none of the quotes, semicolons and padding that a spreadsheet adds.",
  cites: `${DOCUMENT}, part I.A`,
  fix: "Remove them, with commas between the values of an array, and edit the header in a text editor.",
  *check({ marks }) {
    const [first] = marks.values();
    if (first) yield at(first, `The header has ${listed(marks.keys())}, as a spreadsheet writes when it saves CSV.`);
  },
});

export const syntax = rule({
  id: "idfits.syntax",
  severity: "error",
  summary: "A record is a keyword, = in column 9, and values that are logical, numbers or strings in quotes.",
  cites: `${DOCUMENT}, part I.A`,
  fix: "Write KEYWORD = value, with the keyword in columns 1 to 8, strings in single quotes, and a slash before a comment.",
  *check({ header: { records } }) {
    for (const [n, each] of records.entries()) {
      const { kind, keyword, written, equals, unreadable, line } = each;
      if (kind === "text") continue;
      if (kind === "bare")
        yield at(
          each,
          `Line ${line} starts with ${quoted(written)} but has no = in column 9, and is not a COMMENT or HISTORY record.`,
        );
      else if (!/^[A-Z0-9_-]{1,8}$/.test(written))
        yield at(
          each,
          `The keyword ${quoted(written)} must have 1 to 8 capital letters, digits, hyphens or underscores, from column 1.`,
        );
      else if (kind === "value" && equals !== 9)
        yield at(each, `${keyword} has its = in column ${equals}, where column 9 is expected.`, {
          severity: "warning",
        });
      if (unreadable !== undefined) {
        const why = /^'[^']*$/.test(unreadable)
          ? "a string without its closing quote"
          : "not T, F, a number or a string in quotes";
        yield at(each, `${keyword} has ${quoted(unreadable)}, which is ${why}.`);
      }
      const before = records[n - 1];
      if (
        kind === "continue" &&
        before?.kind !== "continue" &&
        !(before?.kind === "value" && (before.values.length > 0 || before.unreadable))
      ) {
        yield at(each, `CONTINUE on line ${line} does not follow a record with a value.`);
      }
    }
  },
});

export const mandatory = rule({
  id: "idfits.mandatory",
  severity: "error",
  summary: "The first records are SIMPLE, BITPIX, NAXIS and each NAXISn, in that order.",
  cites: `${DOCUMENT}, recommended keywords, part I`,
  fix: "Start the header with SIMPLE, BITPIX, NAXIS, NAXIS1 and so on, one to a line.",
  *check({ header, unreadable, headerName }) {
    if (headerName) {
      const message = `The file is named as IDFITS data, but no header ${quoted(headerName)} that declares data is beside it.`;
      return yield {
        message,
        fix: "Put its header in the same folder, with the same name and its ending in the same case.",
      };
    }
    if (unreadable)
      return yield {
        message: `An IDFITS header is lines of text that start with SIMPLE, but the file is ${unreadable}.`,
      };
    const due = ["SIMPLE", "BITPIX", "NAXIS", ...axisKeywords(header)];
    const records = header.records.filter(({ kind }) => kind !== "continue");
    // A record that has lost its = is a fault of syntax.
    const names = new Set(records.map(({ keyword }) => keyword));
    const absent = due.filter((keyword) => !names.has(keyword));
    for (const keyword of absent)
      yield { message: `The header lacks the mandatory keyword ${keyword}.`, where: { keyword }, missing: keyword };
    const place = absent.length > 0 ? -1 : due.findIndex((keyword, n) => records[n]?.keyword !== keyword);
    const found = records[place];
    if (found) yield at(found, `Line ${found.line} must be ${due[place]}, but is ${found.keyword || "blank"}.`);
  },
});

export const mandatoryValue = rule({
  id: "idfits.mandatory-value",
  severity: "error",
  summary: "SIMPLE is F, BITPIX is 8, 16, 32 or 64, NAXIS is 0 to 999, and each NAXISn is 0 or more.",
  cites: `${DOCUMENT}, part I.B and recommended keywords, part I`,
  fix: "Correct the value. Floating-point data have a positive BITPIX, with PIXTYPE = 'FLOATING'.",
  *check({ header }) {
    const due: [keyword: string, isSound: boolean, wanted: string][] = [
      ["SIMPLE", header.value("SIMPLE")?.type === "logical", "the logical value F"],
      ["BITPIX", BITPIX.includes(header.count("BITPIX") ?? 0), "8, 16, 32 or 64"],
      ["NAXIS", header.count("NAXIS", MOST_AXES) !== undefined, `an integer from 0 to ${MOST_AXES}`],
    ];
    for (const keyword of axisKeywords(header))
      due.push([keyword, header.count(keyword) !== undefined, "an integer of 0 or more"]);
    for (const [keyword, isSound, wanted] of due) {
      const found = header.keywords.get(keyword);
      if (!found || found.unreadable !== undefined) continue;
      if (!isSound) yield at(found, `${found.quote}, but it must be ${wanted}.`);
      else if (found.values[0]?.value === true)
        yield at(found, "SIMPLE = T says that this is standard FITS, which an IDFITS header is not.", {
          severity: "warning",
          fix: "Write SIMPLE  = F.",
        });
    }
  },
});

export const end = rule({
  id: "idfits.end",
  severity: "error",
  summary: "END is the last record.",
  cites: `${DOCUMENT}, recommended keywords, part II`,
  fix: "End the header with a line that holds only END. The data belong in the .DAT file.",
  *check({ header, end: last, afterEnd }) {
    if (!last)
      yield {
        message: `The header has no END record after its last line, ${header.records.length}: it may have been cut short.`,
        where: { keyword: "END" },
        missing: "END",
      };
    else if (afterEnd)
      yield at(afterEnd, `Line ${afterEnd.line} follows the END of line ${last.line}, which must be the last record.`);
  },
});

function axisKeywords(header: Header): string[] {
  return Array.from({ length: header.count("NAXIS", MOST_AXES) ?? 0 }, (_, at) => `NAXIS${at + 1}`);
}
