// What a spreadsheet does to a CEF file. CEF has quotes of its own, and a semicolon may be its record marker.
import { KiB } from "../../bytes/source.ts";
import { withoutPadding } from "../shared/text/ascii.ts";
import { unquoted } from "../shared/text/cells.ts";
import { LINE_END } from "../shared/text/encoding.ts";
import type { Lines } from "../shared/text/lines.ts";
import { type CefFile, widthOf } from "./model.ts";

/** Lines that can never end in a delimiter, unless a spreadsheet has padded them. */
export const NEVER_A_LIST =
  /^\s*"?((START|END)_(META|VARIABLE)|FILE_NAME|FILE_FORMAT_VERSION|VALUE_TYPE|INCLUDE)\s*=[^!]*$/i;
const QUOTED_STATEMENT = /^\s*"(!|\w+\s*=)/;

/** Has `lines` undo the semicolons and the quotes that the start of a header shows. */
export async function undoInHeader(lines: Lines): Promise<void> {
  const [header = ""] = (await lines.ahead(16 * KiB)).split(/DATA_UNTIL|START_DATA/i, 1);
  if (!/;[ \t]*$|^[ \t]*"/m.test(header) || !/START_|FILE_|INCLUDE|ENTRY/i.test(header)) return;
  const start = header.split(LINE_END);
  const isPadded = start.filter((line) => line.trimEnd().endsWith(";") && NEVER_A_LIST.test(line)).length > 1;
  const isQuoted = start.some(
    (line, at) => QUOTED_STATEMENT.test(line) && unquoted(line) !== line && !start[at - 1]?.includes("\\"),
  );
  if (isPadded) lines.restore = () => lines.replaceSemicolons(",", !isQuoted);
  else if (isQuoted) lines.restore = () => lines.unquote();
}

/** The same for what only the first record shows. */
export async function undoInRecords({ lines, layout, dialect }: CefFile): Promise<void> {
  if (!layout || layout[0]?.type === "text") return;
  const rows = (await lines.ahead(4 * KiB)).split(LINE_END);
  const row = withoutPadding(rows.find((line) => /^\s*[^\s!]/.test(line)) ?? "");
  const keepsQuotes = !lines.seen.has("quotes") && dialect === 2;
  if (widthOf(layout) > 1 && /^[^,;!]*;\s*[-+."\w]/.test(row))
    lines.restore = () => lines.replaceSemicolons(",", keepsQuotes);
  else if (!lines.restore && (dialect === 1 ? /^\s*"/ : /^\s*"[^"]*,/).test(row)) lines.restore = () => lines.unquote();
  else return;
  // The first record has been seen already if no Start_data comes before it.
  if (lines.isHeld) lines.restore();
}
