import type { Fault, Report, Rule, RuleInfo } from "../../engine/rule.ts";
import { loggedFor } from "../shared/fault-log.ts";
import type { DataObject, DfFile, Logged, Place } from "./model.ts";
import type { TestRecord } from "./test-record.ts";

export const MEMO = "NASA TM 4467";

export const logged = loggedFor<Logged, DfFile>();

/** A rule on the TEST record, which does not apply if there is none. */
export function testRule({
  check,
  ...info
}: RuleInfo & { check(test: TestRecord, file: DfFile): Iterable<Fault> }): Rule<DfFile> {
  return { ...info, applies: ({ test }) => test !== undefined, check: (file) => check(file.test as TestRecord, file) };
}

/** A rule on each data object, as far as it was read. `base` is the first value of an index. */
export function objectRule({
  check,
  ...info
}: RuleInfo & { check(object: DataObject, base: number): Iterable<Report> }): Rule<DfFile> {
  return {
    ...info,
    *check({ objects, test }) {
      for (const object of objects) yield* check(object, test?.base ?? 0);
    },
  };
}

export function at(place: Place, message: string, severity?: Fault["severity"]): Fault {
  return { message, where: { ...place }, severity };
}
