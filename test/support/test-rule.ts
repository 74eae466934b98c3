import { judge } from "./judge.ts";

/** Every case that the `*.cases.ts` files have given, by rule id. The rule tests run them, and the fuzzer mutates them. */
export const CASES = new Map();

/**
 * The one notation for cases. A case is a file, or `{ file, ...options }` with the options of `judge`. A file is bytes, text,
 * a function that gives those (async too), or itself such an object, as builders give with a name. An invalid case may also
 * have `where` (part of the place), `says` (part of the message, or a pattern), `severity` and `count`, all of one finding;
 * and `alone: true` if no other rule may find an error or a warning. Anything beside `valid` and `invalid` holds for every case.
 */
export function testRule(id, { valid, invalid, ...defaults }) {
  const known = CASES.get(id) ?? { valid: [], invalid: [] };
  const whole = (cases) => cases.map((each) => ({ ...defaults, ...flattened(each) }));
  CASES.set(id, { valid: [...known.valid, ...whole(valid)], invalid: [...known.invalid, ...whole(invalid)] });
}

/** `testRule`, with what holds for all the cases of a file of them. */
export function testRuleWith(defaults) {
  return (id, cases) => testRule(id, { ...defaults, ...cases });
}

function flattened(testCase) {
  if (!Object.hasOwn(Object(testCase), "file")) return { file: testCase };
  const { file, ...own } = testCase;
  return { ...flattened(file), ...own };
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
