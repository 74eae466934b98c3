import { type Fault, ruleFor } from "../../engine/rule.ts";
import { loggedFor } from "../shared/fault-log.ts";
import { at, type Extras, type Line } from "../shared/text/lines.ts";
import type { CefFile, Logged, Variable } from "./model.ts";
import { TYPES } from "./values.ts";

export const rule = ruleFor<CefFile>();
export const logged = loggedFor<Logged, CefFile>();

export function section(number: string): string {
  return `Cluster Exchange Format, DS-QMW-TN-0010 issue 1.4, section ${number}`;
}

export const ARCHIVE = "CEF-2.0, as the Cluster archive's checkers cef-pass and cefmdd_v1 apply it";

/** A fault of a variable, in one of its lines or else in its first. */
export function inVariable(variable: Variable, line: Line | undefined, message: string, extras?: Extras): Fault {
  return at(line ?? variable.start, message, { ...extras, where: { variable: variable.name } });
}

/** Whether the file has data, and a header that could be read. */
export function hasData({ isHeader, isReadable }: CefFile): boolean {
  return isReadable && !isHeader;
}

/** The types that the file may use. A header alone may serve either dialect. */
export function typesOf({ dialect, isHeader }: CefFile): string[] {
  return isHeader ? [...Object.keys(TYPES[2]), "epoch"] : Object.keys(TYPES[dialect]);
}
