import { testRule } from "../../support/test-rule.ts";
import { cdf1, cdf5, netcdf4 } from "./build.ts";

/**
 * Cases that amend one sound file. `cases(rule, valid, ...invalid)` takes amendments in the notation of `sketch`, and each
 * invalid one as `[amendment, what the message says, further options]`. One that starts with "4:" or "5:" picks the container.
 */
export function amending(profile, base, options = {}) {
  const caseOf = (amendment, more) => {
    const text = `${base}\n${amendment.replace(/^\d:/, "")}`;
    const build = { "4:": netcdf4, "5:": cdf5 }[amendment.slice(0, 2)] ?? cdf1;
    return { file: () => build(text), name: "sample.nc", ...options, ...more };
  };
  return (rule, valid, ...invalid) =>
    testRule(`${profile}.${rule}`, {
      valid: [valid].flat().map((each) => (typeof each === "string" ? caseOf(each) : caseOf("", each))),
      invalid: invalid.map(([amendment, says, more]) => caseOf(amendment, { says, ...more })),
    });
}

export const WARNING = { severity: "warning" };
export const ERROR = { severity: "error" };
