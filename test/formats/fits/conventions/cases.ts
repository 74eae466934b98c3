import { testRule } from "../../../support/test-rule.ts";

export const keywords = (values) => ({ keywords: values });
export const columns = (forms) => ({ columns: forms });
export const rows = (...cells) => ({ rows: cells });

/** For each rule of a profile: a valid file, and then invalid ones as [file, part of the message, severity]. */
export function testProfile(profile, rules) {
  for (const [name, [valid, ...invalid]] of Object.entries(rules)) {
    testRule(`${profile}.${name}`, {
      valid: [valid],
      invalid: invalid.map(([file, says, severity]) => ({ file, says, severity })),
    });
  }
}
