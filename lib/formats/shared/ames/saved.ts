import { unquoted, unquotedRow } from "../text/cells.ts";
import { LINE_END } from "../text/encoding.ts";
import type { Lines } from "../text/lines.ts";

/** NLHEAD, FFI and any version, with nothing but delimiters and quotes beside them. */
const BARE_FIRST_LINE = /^[\s"]*\d+[\s",;]+\d+([\s",;]+V\d\w*)?[\s",;]*$/;

/** Tells from the line of NLHEAD what a spreadsheet has done to the whole file, and has `lines` undo it. */
export async function undoSpreadsheet(lines: Lines, delimiter: string): Promise<void> {
  const start = (await lines.ahead(4096)).split(LINE_END, 2);
  const first = start.find((line) => BARE_FIRST_LINE.test(line)) ?? "";
  if (/[\d"];/.test(first)) lines.restore = () => lines.replaceSemicolons(delimiter);
  else if (first.includes('"')) lines.restore = () => lines.unquote(unquotedLine);
}

function unquotedLine(line: string): string {
  return /[a-df-z]/i.test(line) ? unquoted(line) : unquotedRow(line);
}
