// The options that narrow `report` and `baseline`. A misspelt one would match nothing, which looks like good news.
import { rulePattern } from "../policy/patterns.ts";
import type { Policy } from "../policy/policy.ts";
import { UsageError } from "../util/errors.ts";
import { didYouMean } from "../util/nearest.ts";
import { listed, quoted } from "../util/words.ts";
import type { Archive } from "./open-store.ts";

/** `given` is from the archive's root, or from the target. */
export function prefixWithin({ prefix, bucket }: Archive, given: string | undefined): string {
  const own = bucket ? (given ?? "") : (given ?? "").replace(/^(\.?\/)+/, "");
  if (!bucket && /(^|\/)\.\.(\/|$)/.test(own))
    throw new UsageError("--prefix is the start of a key, which has no `..`.");
  if (own.startsWith(prefix)) return own;
  return own === "" || prefix.startsWith(own) ? prefix : `${prefix.replace(/\/?$/, "/")}${own}`;
}

export function assertCollections({ globs }: Policy, collections: readonly string[] = []): void {
  const unknown = collections.find((glob) => !globs.includes(glob));
  if (unknown === undefined) return;
  if (globs.length === 0)
    throw new UsageError("--collection needs a policy that has collections. Name it with --policy.");
  const known = `A collection is named by its glob: ${listed(
    globs.map((glob) => quoted(glob)),
    "or",
  )}.`;
  throw new UsageError(`The policy has no collection ${quoted(unknown)}.${didYouMean(unknown, globs)} ${known}`);
}

/** A profile that is not known may be a convention of a policy that was not named, so only `--policy` makes that an error. */
export async function assertRules(policy: Policy, rules: readonly string[] = []): Promise<void> {
  if (rules.length === 0) return;
  const profiles = await (await import("./rules.ts")).allProfiles(policy);
  const ids = profiles.flatMap((profile) => profile.rules.map(({ id }) => id));
  for (const rule of rules) {
    const pattern = rulePattern(rule);
    const mayBeUnseen =
      !policy.hasCollections && /^[^.]+\./.test(rule) && !profiles.some(({ id }) => rule.startsWith(`${id}.`));
    if (mayBeUnseen || ids.some((id) => pattern.test(id))) continue;
    throw new UsageError(
      `There is no rule ${quoted(rule)}.${didYouMean(rule, ids)} \`headgate rules\` lists them all.`,
    );
  }
}
