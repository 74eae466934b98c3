import { DATASET, isManifestName } from "../dataset/settings.ts";
import type { PolicyFiles } from "../engine/format.ts";
import type { Severity } from "../engine/schemas.ts";
import type { Settings } from "../engine/settings.ts";
import { digest } from "../util/digest.ts";
import { compileConvention } from "./conventions/compile.ts";
import { setSettingsOf } from "./datasets.ts";
import { type LoadedPolicy, unpack } from "./files.ts";
import { globMatcher, rulePattern } from "./patterns.ts";
import { NO_POLICY, type Policy } from "./policy.ts";
import { policyProfile, type Requirement } from "./policy-rules.ts";
import type { Collection } from "./schema.ts";
import { merged, subscribersOf } from "./subscribers.ts";

/** Makes a policy from a document that `parsePolicy` has accepted. */
export function compilePolicy({
  ignore = [],
  sweep,
  collections = [],
  files = {},
  loadedConventions = [],
}: LoadedPolicy): Policy {
  const judging = collections.map(({ notify, ...rest }) => rest).filter((rest) => Object.keys(rest).length > 1);
  const fileDigests = Object.values(files).flatMap((byPath) => Object.values(byPath).map((each) => each.digest));
  const conventions = new Map(loadedConventions.map((each) => [each.document.id, compileConvention(each)]));
  const ignored = ignore.map(globMatcher);
  const matchers = collections.map(({ match }) => globMatcher(match));
  const matching = (key: string) => collections.filter((_, index) => matchers[index]?.(key));
  const known = new Map<string, Settings>();
  function settingsFor(key: string): Settings {
    const answers = matchers.map((matches) => matches(key));
    const combination = answers.map((answer) => (answer ? 1 : 0)).join("");
    const own = () =>
      settingsOf(
        collections.filter((_, index) => answers[index]),
        files,
      );
    const settings = known.get(combination) ?? { ...own(), ...(conventions.size > 0 && { conventions }) };
    known.set(combination, settings);
    const undecided = collections[answers.indexOf(undefined)];
    return undecided ? withUndecided(settings, undecided.match) : settings;
  }
  const hasDatasets = collections.some(({ dataset }) => dataset);
  const datasetIn = (folder: string) =>
    hasDatasets ? setSettingsOf(matching(folder + DATASET), settingsFor(folder + DATASET)) : undefined;
  function isManifest(key: string): boolean {
    const start = key.lastIndexOf("/") + 1;
    return hasDatasets && isManifestName(key.slice(start)) && datasetIn(key.slice(0, start)) !== undefined;
  }
  return {
    digest:
      judging.length > 0
        ? digest([...judging, ...fileDigests, ...loadedConventions.map((each) => each.digest)], 16)
        : NO_POLICY.digest,
    deepEveryDays: sweep?.deepEveryDays ?? NO_POLICY.deepEveryDays,
    deepClasses: [...NO_POLICY.deepClasses, ...(sweep?.deepClasses ?? [])],
    hasCollections: collections.length > 0,
    globs: [...new Set(collections.map(({ match }) => match))],
    conventions,
    subscribers: subscribersOf(collections),
    hasDatasets,
    ignores: (key) => ignored.some((matches) => matches(key)) || isManifest(key),
    datasetIn,
    collectionsOf: (key) => [...new Set(matching(key).map(({ match }) => match))],
    settingsFor,
    subscribersFor: (key) => merged(subscribersOf(matching(key))),
  };
}

function withUndecided(settings: Settings, glob: string): Settings {
  const message = `The time ran out while the key was matched against the glob ${glob}, so it is not known whether that collection's rules apply. The curator should write the glob without a back-reference.`;
  return { ...settings, digest: digest([settings.digest, glob], 16), incomplete: { code: "limit", message } };
}

/** Later settings win, and lists add up. */
function settingsOf(collections: readonly Collection[], files: NonNullable<LoadedPolicy["files"]>): Settings {
  const overrides = collections.flatMap(({ rules = {} }) =>
    Object.entries(rules)
      // Within one collection, a rule's own id wins over a pattern wherever it stands.
      .sort(([one], [other]) => Number(other.includes("*")) - Number(one.includes("*")))
      .map(([id, severity]) => ({ id, pattern: rulePattern(id), severity })),
  );
  const severities = new Map<string, Severity | "off" | undefined>();
  const requirements = new Map<string, Requirement>();
  for (const [name, requirement] of collections.flatMap(({ metadata = {} }) => Object.entries(metadata))) {
    requirements.set(name, { ...requirements.get(name), ...requirement });
  }
  const depth = collections.findLast(({ depth }) => depth)?.depth ?? "auto";
  const require = [...new Set(collections.flatMap(({ require = [] }) => require))];
  const options = Object.fromEntries(
    collections.flatMap(({ options = {} }) => Object.entries(options).map(([name, value]) => [name, String(value)])),
  );
  const policyFiles: Record<string, PolicyFiles> = {};
  const askedOptions = Object.entries(options).map(([option, value]) => {
    const named = files[option]?.[value];
    // They are unpacked when a file of their format first asks. What they hold counts, and not where they lie.
    if (named) Object.defineProperty(policyFiles, option, { enumerable: true, get: () => unpack(named) });
    return [option, named?.digest ?? value];
  });
  const name = collections.findLast(({ name }) => name)?.name;
  // Only what the settings come to counts: not the globs that chose them, nor who is told.
  const asked = Object.entries({
    depth: depth === "auto" ? [] : [depth],
    require: require.toSorted(),
    options: askedOptions.sort(),
    rules: overrides.map(({ id, severity }) => [id, severity]),
    name: name === undefined ? [] : [name],
    metadata: [...requirements],
  }).filter(([, values]) => values.length > 0);
  return {
    digest: asked.length > 0 ? digest(asked, 16) : "",
    depth,
    require,
    options,
    policyFiles,
    override(rule) {
      if (!severities.has(rule))
        severities.set(rule, overrides.findLast(({ pattern }) => pattern.test(rule))?.severity);
      return severities.get(rule);
    },
    policyProfile: policyProfile(name, requirements),
  };
}
