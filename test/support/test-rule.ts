import { judge } from "./judge.ts";

/** Every case that the `*.cases.ts` files have given, by rule id. The rule tests run them, and the fuzzer mutates them. */
export const CASES = new Map();

/**
 * A case is a file (bytes or text), or `{ file, ...options }` with the options of `judge`. `file` may be a function,
 * async too. An invalid case may also give `where` (part of the place), `says` (part of the message, or a pattern),
 * `severity` and `count`, all of one finding; and `alone: true` if no other rule may find an error or a warning.
 */
export function testRule(id, { valid, invalid }) {
  const known = CASES.get(id) ?? { valid: [], invalid: [] };
  const whole = (each) => (Object.hasOwn(Object(each), "file") ? each : { file: each });
  CASES.set(id, { valid: [...known.valid, ...valid.map(whole)], invalid: [...known.invalid, ...invalid.map(whole)] });
}

export async function fileOf({ file }) {
  return typeof file === "function" ? file() : file;
}

/** Checks a case, or other bytes in its place, with the rule's profile required and the rule turned on. */
export async function judgeCase(rule, testCase, bytes) {
  const { file, where, says, severity, count, alone, ...options } = testCase;
  const override = (id) => (id === rule.id && rule.optIn ? rule.severity : undefined);
  return judge(bytes ?? (await fileOf(testCase)), { require: [rule.id.split(".")[0]], override, ...options });
}
