import type { Statement as Quotable } from "../../engine/place.ts";
import { shortened } from "../../util/words.ts";
import { SPELLINGS } from "./vocabulary.ts";

/** `name = value;` */
export interface Statement extends Quotable {
  readonly name: string;
  /** The name as the document spells it, whatever its case in the file. */
  readonly spelling: string;
  /** The name in lower case. */
  readonly key: string;
  /** Without its quotes. */
  readonly value: string;
  readonly isQuoted: boolean;
  /** From the name to the semicolon. */
  readonly text: string;
  readonly offset: number;
  /** Why it could not be parsed whole, continuing "The statement ...". */
  readonly syntaxFault: string | undefined;
  readonly endsLine: boolean;
}

export const UNQUOTED_BLANKS = "has blanks in a value that is not in quotes";

const FILL = /[ \t\r\n\0]*/y;
const NAME = /(\w+)[ \t\r\n]*=[ \t]*(?:\r?\n[ \t]*(?=["(]))?/y;
/** A semicolon before a digit is a VMS version, which has a rule of its own. */
const VALUE = /"[^"]*"(?=\s*;)|"[^"\r\n]*"|\((?:"[^"]*"|[^"();]|;\d)*\)|[^\s\0;"(][^\s\0;"]*/y;
const END = /\s*;/y;
const NEXT = /[ \t\0]*(?:[\r\n]|$|\w+[ \t]*=)/y;
const REST = /[^;\r\n]*;?/y;

/** The statements of a value that starts at byte `base`. One that is malformed spoils no other. */
export function parseStatements(text: string, base: number): Statement[] {
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match && pattern !== NEXT) at = pattern.lastIndex;
    return match;
  };
  const statements: Statement[] = [];
  for (take(FILL); at < text.length; take(FILL)) {
    const start = at;
    const name = take(NAME)?.[1] ?? "";
    let value = (name && take(VALUE)?.[0]) || "";
    let syntaxFault: string | undefined;
    if (!value || !take(END)) {
      const isWhole = value !== "" && take(NEXT) !== null;
      const rest = isWhole ? "" : (take(REST)?.[0].replace(/;$/, "") ?? "");
      syntaxFault = isWhole ? "does not end in a semicolon" : syntaxFaultOf(name, value, rest);
      value += rest;
    }
    const isQuoted = value.startsWith('"');
    const [spelling, offset] = [SPELLINGS.get(name.toLowerCase()) ?? name, base + start];
    if (isQuoted) value = value.slice(1).replace(/"$/, "");
    statements.push({
      where: { parameter: spelling || undefined, offset },
      excerpt: text.slice(start, at),
      quote: `${spelling} = ${isQuoted ? `"${shortened(value, 100)}"` : shortened(value, 100)}`,
      name,
      spelling,
      key: name.toLowerCase(),
      value,
      isQuoted,
      text: text.slice(start, at),
      offset,
      syntaxFault,
      endsLine: text.startsWith("\r\n", at),
    });
  }
  return statements;
}

function syntaxFaultOf(name: string, value: string, rest: string): string {
  if (!name) return "is not of the form name = value;";
  if (value) return /^["(]/.test(value) || rest.includes('"') ? "has more text after its value" : UNQUOTED_BLANKS;
  return rest
    ? `opens a ${rest.startsWith("(") ? "parenthesis" : "quotation mark"} that it does not close`
    : "has no value";
}
