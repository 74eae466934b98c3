import { type Fault, ruleFor } from "../../engine/rule.ts";
import type { Block, CefFile, Variable, Watcher } from "./model.ts";
import { TYPES } from "./values.ts";

export const rule = ruleFor<CefFile, Watcher>();

export function section(number: string): string {
  return `Cluster Exchange Format, DS-QMW-TN-0010 issue 1.4, section ${number}`;
}

export const ARCHIVE = "CEF-2.0, as the Cluster archive's checkers cef-pass and cefmdd_v1 apply it";

/** A `check` that looks at each variable in turn. */
export function eachVariable(faultsIn: (variable: Variable, file: CefFile) => Iterable<Fault>) {
  return function* (file: CefFile): Generator<Fault> {
    for (const variable of file.variables) yield* faultsIn(variable, file);
  };
}

/** Whether the file has data, and a header that could be read. */
export function hasData({ isHeader, isReadable }: CefFile): boolean {
  return isReadable && !isHeader;
}

/** The types that the file may use. A header alone may serve either dialect. */
export function typesOf({ dialect, isHeader }: CefFile): string[] {
  return isHeader ? [...Object.keys(TYPES[2]), "epoch"] : Object.keys(TYPES[dialect]);
}

/** "line 7 of a.ceh". */
export function lineOf({ start: { where } }: Block): string {
  return `line ${where.line} of ${where.file ?? "the file"}`;
}
