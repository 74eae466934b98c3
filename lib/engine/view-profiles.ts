// The profiles that judge a file's view, and so hold in any format: the archive's conventions, and the policy's own rules.
import { isFor, requiredConventions } from "./conventions.ts";
import { over } from "./groups.ts";
import type { AnyProfile } from "./profile.ts";
import type { Results } from "./results.ts";
import type { AnyFile, Settings, ViewProfile } from "./settings.ts";
import { stepsOf } from "./step.ts";

export function viewProfilesFor(format: string | null, settings: Settings): ViewProfile[] {
  const conventions = requiredConventions(settings).filter((each) => isFor(each, format));
  return settings.policyProfile ? [...conventions, settings.policyProfile] : conventions;
}

/** The rules that want values, as profiles of the format, which join its own in the pass. */
export function watchingParts(profiles: readonly ViewProfile[], fileOf: () => AnyFile): AnyProfile[] {
  let file: AnyFile | undefined;
  return profiles.flatMap(({ id, title, about, rules }) => {
    const watching = rules.flatMap(({ check, ...rule }) => (rule.watch ? rule : []));
    if (watching.length === 0) return [];
    file ??= fileOf();
    return { id, title, about, rules: over(() => file, watching) };
  });
}

/** Their checks come last, whatever was read. */
export function checkView(profiles: readonly ViewProfile[], file: AnyFile, results: Results): void {
  for (const { id, rules } of profiles) {
    results.addProfile(id, "required", rules);
    for (const step of stepsOf(rules)) if (results.allows(step.rule)) step.check(file, results);
  }
}
