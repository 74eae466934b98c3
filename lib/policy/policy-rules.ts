import type { Report, Rule, RuleInfo } from "../engine/rule.ts";
import type { AnyFile, ViewProfile } from "../engine/settings.ts";
import { quoted } from "../util/words.ts";
import { NO_HEADER } from "./conventions/compile.ts";
import { judgeOf, plainScope } from "./conventions/condition.ts";
import { escaped } from "./conventions/placeholders.ts";
import { outOfTime } from "./conventions/value-tests.ts";
import { MatchBudget, patternMatcher } from "./matching/pattern.ts";

const SCOPE = plainScope("the collection");

/** What the policy asks of one keyword or attribute. */
export interface Requirement {
  readonly required?: boolean | undefined;
  readonly oneOf?: readonly (string | number | boolean)[] | undefined;
  readonly pattern?: string | undefined;
}

const NAME: RuleInfo = {
  id: "policy.name",
  severity: "error",
  tier: "name",
  summary: "The file's name matches the pattern of its collection.",
  cites: "The archive's policy",
  fix: "Rename the file to match the pattern, or put it in the collection that it belongs to.",
};

const METADATA: RuleInfo = {
  id: "policy.metadata",
  severity: "error",
  tier: "header",
  summary: "The primary keywords or global attributes are those that the collection asks for.",
  cites: "The archive's policy",
  fix: "Write the keyword or attribute as the archive asks, in the primary header or among the global attributes.",
};

export const POLICY_PROFILE = {
  id: "policy",
  title: "The archive's own rules",
  about: "The rules on names and metadata that a policy sets for a collection. They hold in every format.",
  rules: [NAME, METADATA],
};

/** The rules that one collection's `name` and `metadata` make. Undefined if it has neither. */
export function policyProfile(
  name: string | undefined,
  requirements: ReadonlyMap<string, Requirement>,
): ViewProfile | undefined {
  const rules: Rule<AnyFile, object>[] = [];
  if (name !== undefined) {
    const match = patternMatcher(name);
    rules.push({
      ...NAME,
      *check(file) {
        const [matches] = match([file.name], new MatchBudget());
        if (matches === undefined) yield outOfTime("the name", name, SCOPE.by);
        else if (!matches)
          yield { message: `The name ${quoted(file.name, 300)} does not match the collection's pattern, ${name}` };
      },
    });
  }
  if (requirements.size > 0) {
    const judges = [...requirements].map(
      ([key, requirement]) => [key, judgeOf(conditionOf(key, requirement), SCOPE)] as const,
    );
    rules.push({
      ...METADATA,
      *check({ view, ...file }) {
        if (!view) return yield NO_HEADER;
        const budget = new MatchBudget();
        for (const [key, judge] of judges)
          for (const report of judge({ ...file, view }, budget).reports) yield inAnyFormat(report, key);
      },
    });
  }
  return rules.length > 0 ? { ...POLICY_PROFILE, rules } : undefined;
}

/** The policy's texts are plain: a brace or a star in them stands for itself. */
function conditionOf(key: string, { required, oneOf, pattern }: Requirement) {
  return {
    attribute: escaped(key),
    // Asking for a value is asking for the key, unless the policy says otherwise.
    required: required ?? (oneOf !== undefined || pattern !== undefined),
    oneOf: oneOf?.map((each) => (typeof each === "string" ? escaped(each) : each)),
    pattern,
  };
}

/** The place is `attribute` for a keyword too, and the fix is the rule's. */
function inAnyFormat(report: Report, attribute: string): Report {
  return "message" in report ? { ...report, where: { attribute }, fix: undefined } : report;
}
