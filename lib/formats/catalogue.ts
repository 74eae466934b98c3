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
  readonly rules: readonly (RuleInfo & { readonly partial?: boolean; readonly optIn?: boolean })[];
}

export const PROFILE_IDS: readonly string[] = formats.flatMap(({ profiles }) => profiles);

export function assertProfile(id: string): void {
  if (PROFILE_IDS.includes(id)) return;
  const known = `The profiles are ${listed(PROFILE_IDS.toSorted())}.`;
  throw new UsageError(`There is no profile ${quoted(id)}.${didYouMean(id, PROFILE_IDS)} ${known}`);
}

/** Every profile with its rules. This loads every format. */
export async function loadCatalogue(): Promise<ProfileInfo[]> {
  const profiles: ProfileInfo[] = [];
  for (const entry of formats) {
    for (const { id, title, about, rules } of (await entry.load()).format.profiles) {
      profiles.push({ id, title, about, format: entry.id, rules: [...rules, wrongFormatRule(id, entry.title)] });
    }
  }
  return profiles;
}
