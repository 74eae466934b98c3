import { at, type Extras } from "../../../../engine/place.ts";
import { type Fault, ruleFor } from "../../../../engine/rule.ts";
import type { Keywords } from "../../keywords.ts";
import type { Watcher, XasFile } from "../../model.ts";

export const REPORT = "DAWG-REP 20/92 issue 2.0";

export const rule = ruleFor<XasFile, Watcher>();

/** For `applies`: files of these data types. */
export function ofKind(...kinds: string[]): (file: XasFile) => boolean {
  return ({ kind }) => kinds.includes(kind ?? "");
}

/** A fault that is about a keyword, whether or not it is there. */
export function about(keywords: Keywords, name: string, message: string, extras?: Extras): Fault {
  return at(keywords.placeOf(name), message, keywords.get(name) ? extras : { ...extras, missing: name });
}

/** The wording of `unlessOneOf` for a listed value. `context` follows "should be ...". */
export function should(context = "") {
  return { wanted: (choices: string) => `should be ${choices}${context}`, suggests: false };
}
