import { at } from "../../engine/place.ts";
import { quoted } from "../../util/words.ts";
import { withoutPadding } from "../shared/text/ascii.ts";
import type { Line, Lines } from "../shared/text/lines.ts";
import { Statement, type Syntax } from "./model.ts";
import { NEVER_A_LIST } from "./saved.ts";
import { unquoted } from "./values.ts";

const NUMBERS_WITH_SEMICOLONS =
  /^\s*(SIZES|DATA|DELTA_\w+)\s*=\s*[-+.\d][-+.,\dEe\s]*;[-+.,;\dEe\s\\]*$|^[-+.,\dEe\s]+;[-+.,;\dEe\s\\]*$/i;
/** A line that cannot be part of a text which runs over several. */
const NEW_STATEMENT = /^\s*((START|END)_\w+\s*=|(ENTRY|DATA_UNTIL)\s*=|\w+\s*=\s*"[^"])/i;
/** The most lines that are searched for the end of such a text. */
const LONGEST_TEXT = 200;
const BLOCK_KEY = /^\s*((?:START|END)_(?:META|VARIABLE))\s+(\S+)\s*$/i;

/** The header of one file, before its includes are followed. */
export interface HeaderLines {
  readonly lines: readonly Line[];
  /** The keys that it uses, in capitals. */
  readonly keys: ReadonlySet<string>;
  /** The first record, if it comes without START_DATA or DATA_UNTIL. It stays unread. */
  readonly strayRecord: Line | undefined;
}

/** Reads up to START_DATA or DATA_UNTIL. How quotes are read depends on the dialect, which only then is known. */
export async function readHeaderLines(source: Lines, mayHaveData: boolean): Promise<HeaderLines> {
  const lines: Line[] = [];
  const keys = new Set<string>();
  let [inBlock, continues] = [false, false];
  for (let line = await source.read(); line; line = await source.read()) {
    const key = /^\s*(\w+)\s*=/.exec(line.text)?.[1]?.toUpperCase();
    if (mayHaveData && !key && !inBlock && !continues && /^\s*"?[-+.]?\d/.test(line.text)) {
      source.unread();
      return { lines, keys, strayRecord: line };
    }
    if (/^\s*(!|$)/.test(line.text)) continue;
    lines.push(line);
    continues = line.text.includes("\\");
    if (!key) continue;
    keys.add(key);
    if (key === "START_DATA" || key === "DATA_UNTIL") break;
    if (/^(START|END)_(META|VARIABLE)$/.test(key)) inBlock = key.startsWith("START");
  }
  return { lines, keys, strayRecord: undefined };
}

export function isPadded({ lines }: HeaderLines): boolean {
  return lines.filter(({ text }) => text.trimEnd().endsWith(",") && NEVER_A_LIST.test(text)).length > 1;
}

export function statementsOf(header: HeaderLines, source: Lines, dialect: 1 | 2, syntax: Syntax): Statement[] {
  const statements: Statement[] = [];
  const padded = isPadded(header);
  let open: { line: Line; parts: string[] } | undefined;
  const close = (): void => {
    const statement = open && statementOf(open.line, open.parts.join(""), syntax);
    if (statement) statements.push(statement);
    open = undefined;
  };
  for (let index = 0; index < header.lines.length; index++) {
    const line = header.lines[index] as Line;
    const opened = syntax.openQuotes.length;
    let text = withoutComment(line, dialect, syntax);
    // The rest of a text that runs over several lines is part of the same fault.
    if (syntax.openQuotes.length > opened) index += linesToClose(header.lines.slice(index + 1, index + LONGEST_TEXT));
    if (NUMBERS_WITH_SEMICOLONS.test(text)) {
      source.seen.add("semicolons", line);
      text = text.replace(/(\d),(\d)/g, "$1.$2").replaceAll(";", ",");
    }
    if (padded && text.endsWith(",") && !/^\w+_DELIMITER\s*=\s*,$/i.test(text)) {
      source.seen.add("padded-commas", line);
      text = withoutPadding(text) + (/^\w+_DELIMITER\s*=[\s,]+$/i.test(text) ? "," : "");
    }
    if (text === "") continue;
    const continues = dialect === 2 && text.endsWith("\\");
    open ??= { line, parts: [] };
    open.parts.push(continues ? text.slice(0, -1) : text);
    if (!continues) close();
  }
  close();
  return statements;
}

/** How many of these lines it takes to close a quote. 0 if they do not. */
function linesToClose(lines: readonly Line[]): number {
  const end = lines.findIndex(({ text }) => NEW_STATEMENT.test(text) || text.split('"').length % 2 === 0);
  return end < 0 || NEW_STATEMENT.test((lines[end] as Line).text) ? 0 : end + 1;
}

function withoutComment(line: Line, dialect: 1 | 2, syntax: Syntax): string {
  const { text } = line;
  let inQuotes = false;
  for (let place = 0; place < text.length; place++) {
    if (text[place] === '"' && dialect === 2) inQuotes = !inQuotes;
    else if (text[place] === "!" && !inQuotes) return text.slice(0, place).trim();
  }
  if (!inQuotes) return text.trim();
  syntax.openQuotes.push(line);
  return `${text.trim()}"`;
}

function statementOf(line: Line, text: string, syntax: Syntax): Statement | undefined {
  const equals = text.indexOf("=");
  let [spelling, raw] = [text.slice(0, Math.max(0, equals)).trim(), text.slice(equals + 1).trim()];
  if (!/^[!#-~][ !#-~]*$/.test(spelling)) {
    const fault =
      equals < 0
        ? 'has no "="'
        : spelling === ""
          ? 'has no parameter before its "="'
          : "has a parameter that is not a plain ASCII name";
    const message = `The line ${quoted(text, 60)} ${fault}, but a header line must be "parameter = value".`;
    syntax.parseFaults.add("cef.line-syntax", at(line, message));
    // What was meant is plain for the first and last line of a block, and losing it would spoil the whole block.
    const [, key, name] = BLOCK_KEY.exec(text) ?? [];
    if (!key || !name) return undefined;
    [spelling, raw] = [key, name];
  }
  return new Statement(line, spelling.toUpperCase(), spelling, raw, unquoted(raw));
}

/** A header alone has no keyword that tells, so its quotes and types do. */
export function dialectOf({ keys, lines }: HeaderLines, isHeader: boolean): 1 | 2 {
  if (["FILE_FORMAT_VERSION", "DATA_UNTIL", "INCLUDE"].some((key) => keys.has(key))) return 2;
  const isLoose = isHeader || !keys.has("START_DATA");
  return isLoose && lines.some(({ text }) => /^\s*\w+\s*=\s*("|ISO_TIME)/i.test(text)) ? 2 : 1;
}
