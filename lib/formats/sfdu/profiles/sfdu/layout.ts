import { at } from "../../../../engine/place.ts";
import { grouped, hex, listed, plural, quoted } from "../../../../util/words.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import type { Header } from "../../header.ts";
import { rule } from "../../rule.ts";
import { type Statement, UNQUOTED_BLANKS } from "../../statements.ts";
import { QUOTED } from "../../vocabulary.ts";

const RECORD = 512;
const LONGEST_STATEMENT = 510;

const isTooLong = ({ key, text }: Statement) => key !== "reference" && text.length > LONGEST_STATEMENT;

/** The first match in each object of the header. */
function* firstMatches({ cio, reference }: Header, pattern: RegExp) {
  for (const [title, section] of [
    ["The CIO", cio],
    ["The reference object", reference],
  ] as const) {
    const index = section?.text.search(pattern) ?? -1;
    if (section && index >= 0) yield { title, offset: section.offset + index, byte: section.text.charCodeAt(index) };
  }
}

export const structure = rule({
  id: "sfdu.structure",
  severity: "error",
  summary: "An ISTP header is an envelope that holds a CIO and then a reference object.",
  cites: `${DFCD}, sections 2.4.1 and 2.5`,
  fix: "Write the label CCSD1Z000001, and within it NSSD1K000060 with the parameters and CCSD1R000003 with the references.",
  *check({ file: { objects } }) {
    const found = objects.map(({ depth, label }) => `${depth} ${label.class} ${label.class === "K" ? "" : label.adi}`);
    if (found.join() === "0 Z CCSD0001,1 K ,1 R CCSD0003") return;
    const labels = listed(
      objects.map(({ label, depth }) => `${label.text.slice(0, 12)} (${depth === 0 ? "outermost" : "inner"})`),
      "and",
      6,
    );
    yield {
      message: `The header has the labels ${labels}, but must be one CCSD Z 0001 object that holds one class K object (the CIO) and then one CCSD R 0003 object.`,
    };
  },
});

export const recordSize = rule({
  id: "sfdu.record-size",
  severity: "warning",
  summary: "A header is whole records of 512 bytes.",
  cites: `${DFCD}, section 2.4.1`,
  fix: "Fill the last record with blanks, and count them in the lengths.",
  *check({ file: { size } }) {
    if (size % RECORD !== 0)
      yield { message: `The header has ${plural(size, "byte")}, which is not a multiple of 512.` };
  },
});

export const recordWrap = rule({
  id: "sfdu.record-wrap",
  severity: "warning",
  summary: "No statement but REFERENCE runs from one record into the next.",
  cites: `${DFCD}, sections 2.4.2 and 2.4.3`,
  fix: "Fill the record with blanks, and start the statement in the next.",
  *check({ statements }) {
    for (const each of statements) {
      const boundary = (Math.floor(each.offset / RECORD) + 1) * RECORD;
      if (each.key === "reference" || each.syntaxFault || isTooLong(each) || each.offset + each.text.length <= boundary)
        continue;
      yield at(each, `${each.spelling} runs across the end of a 512-byte record, at byte ${grouped(boundary)}.`);
    }
  },
});

export const recordFill = rule({
  id: "sfdu.record-fill",
  severity: "warning",
  summary: "Records are filled with blanks.",
  cites: `${DFCD}, section 2.4.1`,
  fix: "Replace the NULs with blanks.",
  *check(header) {
    for (const { title, offset } of firstMatches(header, /\0/))
      yield {
        message: `${title} is filled with NUL from byte ${grouped(offset)}, where blanks are expected.`,
        where: { offset },
      };
  },
});

export const ascii = rule({
  id: "sfdu.ascii",
  severity: "error",
  summary: "A header is printable ASCII.",
  cites: `${DFCD}, section 2.1`,
  fix: "Write the text in plain ASCII, without accents or typographic quotes, and correct the lengths.",
  *check(header) {
    for (const { title, offset, byte } of firstMatches(header, /[^ -~\t\r\n\0]/))
      yield {
        message: `${title} has ${hex(byte)} at byte ${grouped(offset)}, which is not printable ASCII.`,
        where: { offset },
      };
    for (const each of header.statements)
      if (each.value.includes("\0")) yield at(each, `The value of ${each.spelling} holds a NUL.`);
  },
});

export const statementSyntax = rule({
  id: "sfdu.statement-syntax",
  severity: "error",
  summary: "Each statement is name = value; with a quoted string, a list in parentheses or one word as its value.",
  cites: `${DFCD}, section 2.4.2`,
  fix: "Write name = value; and put a value that has blanks in double quotes.",
  *check({ statements }) {
    for (const each of statements) {
      if (!each.syntaxFault || (each.syntaxFault === UNQUOTED_BLANKS && QUOTED.includes(each.key))) continue;
      yield at(each, `The statement ${quoted(each.text)} ${each.syntaxFault}.`);
    }
  },
});

export const lineEnd = rule({
  id: "sfdu.line-end",
  severity: "warning",
  summary: "CR LF follows each statement.",
  cites: `${DFCD}, sections 2.4.2 and 2.4.3`,
  fix: "Put CR LF after each semicolon, and count it in the lengths.",
  *check({ statements }) {
    const bare = statements.filter(({ syntaxFault, endsLine }) => !syntaxFault && !endsLine);
    if (bare[0]) yield { ...at(bare[0], `No CR LF follows the semicolon of ${bare[0].spelling}.`), count: bare.length };
  },
});

export const statementLength = rule({
  id: "sfdu.statement-length",
  severity: "error",
  summary: "A statement other than REFERENCE has at most 510 bytes.",
  cites: `${DFCD}, section 2.4.2`,
  fix: "Shorten it. A long comment can be several Comment statements.",
  *check({ statements }) {
    for (const each of statements.filter(isTooLong))
      yield at(
        each,
        `The ${each.spelling} statement has ${plural(each.text.length, "byte")}, but at most 510 fit in a record.`,
      );
  },
});
