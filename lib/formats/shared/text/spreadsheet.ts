import type { Fault } from "../../../engine/rule.ts";
import { listed } from "../../../util/words.ts";
import type { Lines, SpreadsheetMark } from "./lines.ts";
import { atFirst } from "./occurrences.ts";

/** Every fault that comes of saving from a spreadsheet has it, so that only one is listed. */
const SPREADSHEET = "spreadsheet";

const MARKS: Readonly<Record<SpreadsheetMark, string>> = {
  semicolons: "semicolons in place of its delimiter",
  quotes: "quotes round cells",
  "padded-commas": "commas at the ends of lines",
};

/** The fault for one mark of a spreadsheet, if the file has it. It names the others too, since it may stand for them. */
export function spreadsheetFaults({ seen }: Lines, mark: SpreadsheetMark, message: string, fix?: string): Fault[] {
  const others = seen
    .of(...(Object.keys(MARKS) as SpreadsheetMark[]))
    .filter(({ kind }) => kind !== mark)
    .map(({ kind, where }) => `${MARKS[kind as SpreadsheetMark]}${where.line ? ` (from line ${where.line})` : ""}`);
  const also = others.length > 0 ? ` The file also has ${listed(others)}, which must be undone too.` : "";
  return seen.of(mark).map((first) => atFirst(first, message + also, { fix, topic: SPREADSHEET }));
}

/** For a format's rule on its delimiter. `wanted` is what must separate values. */
export function semicolonFaults(lines: Lines, wanted: string): Fault[] {
  const message = `The values are separated by semicolons, as a spreadsheet saves them in many countries, but only ${wanted} may separate them.`;
  const fix = `Save the file with ${wanted} between values and points as decimal signs, and edit it in a text editor.`;
  return spreadsheetFaults(lines, "semicolons", message, fix);
}
