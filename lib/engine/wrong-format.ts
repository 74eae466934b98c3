import type { RuleInfo } from "./rule.ts";

/** Every profile has this rule. It can only be broken where the profile is required. */
export function wrongFormatRule(profile: string, formatTitle: string): RuleInfo {
  return {
    id: `${profile}.wrong-format`,
    severity: "error",
    tier: "header",
    summary: `A file that is required to meet ${profile} is in the format ${formatTitle}.`,
    cites: "The archive's policy, or the --profile option",
    fix: `Send the data as ${formatTitle}, or put the file in a collection that takes its format.`,
  };
}
