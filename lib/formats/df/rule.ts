import { type Report, ruleFor } from "../../engine/rule.ts";
import type { DataObject, DfFile } from "./model.ts";

export const rule = ruleFor<DfFile>();

export const MEMO = "NASA TM 4467";

/** A `check` of each data object, as far as it was read. `base` is the first value of an index. */
export function eachObject(check: (object: DataObject, base: number) => Iterable<Report>) {
  return function* ({ objects, test }: DfFile): Generator<Report> {
    for (const object of objects) yield* check(object, test?.base ?? 0);
  };
}
