import { jsonSafe } from "../engine/metadata.ts";
import type { Profile } from "../engine/profile.ts";
import { type Report, type RuleInfo, type Skip, skip } from "../engine/rule.ts";
import type { AnyFile } from "../engine/settings.ts";
import { didYouMean, misspellingOf } from "../util/nearest.ts";
import { listed, quoted, shortened } from "../util/words.ts";
import { MatchBudget, type PatternMatcher, patternMatcher } from "./matching/pattern.ts";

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
): Profile<AnyFile, object> | undefined {
  const rules: Profile<AnyFile, object>["rules"][number][] = [];
  if (name !== undefined) {
    const match = patternMatcher(name);
    rules.push({
      ...NAME,
      *check(file) {
        const [matches] = match([file.name], new MatchBudget());
        if (matches === undefined) yield outOfTime("the name", name);
        else if (!matches)
          yield { message: `The name ${quoted(file.name, 300)} does not match the collection's pattern, ${name}` };
      },
    });
  }
  if (requirements.size > 0) {
    const matchers = new Map<string, PatternMatcher>();
    for (const [key, { pattern }] of requirements)
      if (pattern !== undefined) matchers.set(key, patternMatcher(pattern));
    rules.push({
      ...METADATA,
      *check(file) {
        const attributes = file.view?.parts[0].attributes;
        const budget = new MatchBudget();
        if (!attributes) yield skip("No header could be read.");
        else
          for (const [key, requirement] of requirements)
            yield* unmet(key, requirement, attributes, (texts) => matchers.get(key)?.(texts, budget) ?? []);
      },
    });
  }
  return rules.length > 0 ? { ...POLICY_PROFILE, rules } : undefined;
}

function* unmet(
  key: string,
  { required, oneOf, pattern }: Requirement,
  attributes: ReadonlyMap<string, unknown>,
  match: (texts: readonly string[]) => ReturnType<PatternMatcher>,
): Generator<Report> {
  const where = { attribute: key };
  const isThere = attributes.get(key) !== undefined;
  const values = isThere
    ? [jsonSafe(attributes.get(key))].flat().filter((value) => value !== null && String(value).trim() !== "")
    : [];
  if (values.length === 0) {
    // Asking for a value is asking for the key, unless the policy says otherwise.
    if (!(required ?? (oneOf !== undefined || pattern !== undefined))) return;
    const alike = misspellingOf(key, attributes.keys());
    const hint = alike ? ` The file has ${alike}, which is spelt differently.` : "";
    yield {
      message: `${key} is ${isThere ? "blank" : "missing"}, but the collection requires it.${hint}`,
      where,
      missing: key,
    };
  }
  const texts = values.map((value) => (typeof value === "object" ? JSON.stringify(value) : String(value).trim()));
  const matches = match(texts);
  if (pattern !== undefined && matches.includes(undefined)) yield outOfTime(key, pattern);
  for (const [index, text] of texts.entries()) {
    const shown = typeof values[index] === "string" ? quoted(text) : shortened(text, 100);
    if (
      oneOf &&
      !oneOf.some((allowed) => String(allowed) === text || (typeof allowed === "number" && allowed === Number(text)))
    ) {
      const choices = listed(
        oneOf.map((allowed) => JSON.stringify(allowed)),
        "or",
      );
      yield {
        message: `${key} is ${shown}, but the collection allows only ${choices}.${didYouMean(text, oneOf.map(String))}`,
        where,
      };
    }
    if (matches[index] === false) {
      yield { message: `${key} is ${shown}, which does not match the collection's pattern, ${pattern}`, where };
    }
  }
}

function outOfTime(subject: string, pattern: string): Skip {
  const message =
    `The time for matching this file ran out at ${subject} and the collection's pattern ${quoted(pattern, 500)}. ` +
    "The file may well be sound. The curator should write the policy's patterns without back-references such as \\1, " +
    "and without repeats that count into the hundreds, such as {500}.";
  return skip(message, { code: "limit", message });
}
