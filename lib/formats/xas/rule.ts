import { type Fault, ruleFor } from "../../engine/rule.ts";
import { listed, quoted } from "../../util/words.ts";
import type { Keyword, Keywords } from "./keywords.ts";
import type { Watcher, XasFile } from "./model.ts";

export const REPORT = "DAWG-REP 20/92 issue 2.0";

export const rule = ruleFor<XasFile, Watcher>();

/** For `applies`: files of these data types. */
export function ofKind(...kinds: string[]): (file: XasFile) => boolean {
  return ({ kind }) => kinds.includes(kind ?? "");
}

export function at({ name, offset }: Keyword, message: string, severity?: Fault["severity"]): Fault {
  return { message, where: { keyword: name || undefined, offset }, severity };
}

/** A fault that is about a keyword, whether or not it is there. */
export function about(keywords: Keywords, name: string, message: string, severity?: Fault["severity"]): Fault {
  const keyword = keywords.get(name);
  return keyword ? at(keyword, message, severity) : { message, where: { keyword: name }, missing: name, severity };
}

/** A keyword as a message quotes it: `BITPIX = -32`. */
export function said({ name, value }: Keyword): string {
  return value === undefined ? name : `${name} = ${typeof value === "string" ? quoted(value) : value.join(", ")}`;
}

/** A fault if the keyword is there with none of these values. `context` follows "should be ...". */
export function* unlessOneOf(
  keywords: Keywords,
  name: string,
  allowed: readonly (string | number)[],
  context = "",
): Generator<Fault> {
  const keyword = keywords.get(name);
  const value = keywords.word(name) ?? keywords.number(name);
  if (keyword && value !== undefined && !allowed.includes(value))
    yield at(keyword, `${said(keyword)}, but it should be ${listed(allowed, "or")}${context}.`);
}

/** Whether the table is stored in a way that issue 2.0 withdrew, so that its records are not its rows. */
export function isSuperseded({ keywords }: XasFile): boolean {
  return (keywords.word("STORAGE") ?? "BYROW") !== "BYROW" || keywords.get("PACKING") !== undefined;
}
