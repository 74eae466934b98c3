import { at } from "../../engine/place.ts";
import { quoted } from "../../util/words.ts";
import { withoutPadding } from "../shared/text/ascii.ts";
import type { Line, Lines } from "../shared/text/lines.ts";
import { Statement, type Syntax } from "./model.ts";
import { unquoted } from "./values.ts";

/** Lines that can never end in a comma, unless a spreadsheet has padded them. */
const NEVER_A_LIST = /^\s*((START|END)_(META|VARIABLE)|FILE_NAME|FILE_FORMAT_VERSION|VALUE_TYPE|INCLUDE)\s*=[^!]*$/i;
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
  for (const line of header.lines) {
    let text = withoutComment(line, dialect, syntax);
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
