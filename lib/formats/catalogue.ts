import type { RuleInfo } from "../engine/rule.ts";
import { wrongFormatRule } from "../engine/wrong-format.ts";
import { UsageError } from "../util/errors.ts";
import { didYouMean } from "../util/nearest.ts";
import { listed, quoted } from "../util/words.ts";
import { formats } from "./index.ts";

export interface ProfileInfo {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  /** Null for rules that hold in every format. */
  readonly format: string | null;
  readonly rules: readonly (RuleInfo & {
    readonly partial?: boolean;
    readonly optIn?: boolean;
    readonly isForSets?: boolean;
  })[];
}

export const PROFILE_IDS: readonly string[] = formats.flatMap(({ profiles }) => profiles);

/** `conventions` are the ids of the policy's. */
export function assertProfile(id: string, conventions: Iterable<string>): void {
  const ids = [...PROFILE_IDS, ...conventions];
  if (ids.includes(id)) return;
  const known = `The profiles are ${listed(ids.toSorted(), "and", 60)}.`;
  throw new UsageError(`There is no profile ${quoted(id)}.${didYouMean(id, ids)} ${known}`);
}

/** Every profile with its rules. This loads every format. */
export async function loadCatalogue(): Promise<ProfileInfo[]> {
  const profiles: ProfileInfo[] = [];
  for (const entry of formats) {
    const { setRules = [] } = (await entry.loadSetRules?.()) ?? {};
    for (const { id, title, about, rules } of (await entry.load()).format.profiles) {
      const own = setRules.filter((rule) => rule.id.startsWith(`${id}.`)).map((rule) => ({ ...rule, isForSets: true }));
      profiles.push({
        id,
        title,
        about,
        format: entry.id,
        rules: [...rules, ...own, wrongFormatRule(id, entry.title)],
      });
    }
  }
  return profiles;
}
