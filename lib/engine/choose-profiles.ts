import type { AnyFormat } from "./format.ts";
import type { AnyProfile } from "./profile.ts";
import type { Results } from "./results.ts";
import type { ChosenBy } from "./schemas.ts";

/** The base profile, those that are required, those that the file claims, and those that any of them requires. */
export function chooseProfiles(
  format: AnyFormat,
  model: unknown,
  require: readonly string[],
  results: Results,
): AnyProfile[] {
  const chosen = new Map<string, ChosenBy>();
  const choose = (profile: AnyProfile, by: ChosenBy): void => {
    if (chosen.has(profile.id)) return;
    chosen.set(profile.id, by);
    for (const other of format.profiles) if (profile.requires?.includes(other.id)) choose(other, by);
  };
  choose(format.profiles[0] as AnyProfile, "format");
  for (const profile of format.profiles) if (require.includes(profile.id)) choose(profile, "required");
  for (const profile of format.profiles) {
    try {
      if (!chosen.has(profile.id) && profile.claims?.(model)) choose(profile, "claim");
    } catch (error) {
      results.interrupt(profile.rules, error);
    }
  }
  const profiles = format.profiles.filter(({ id }) => chosen.has(id));
  for (const { id, rules } of profiles) results.addProfile(id, chosen.get(id) as ChosenBy, rules);
  return profiles;
}
