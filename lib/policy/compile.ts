import type { Severity } from "../engine/schemas.ts";
import type { Settings } from "../engine/settings.ts";
import { STATUSES } from "../engine/statuses.ts";
import { digest } from "../util/digest.ts";
import { type Demand, houseProfile } from "./house-rules.ts";
import { globMatcher, rulePattern } from "./patterns.ts";
import { NO_POLICY, type Policy, type Subscriber } from "./policy.ts";
import type { Collection, PolicyDocument, SubscriberEntry } from "./schema.ts";

/** Makes a policy from a document that `parsePolicy` has accepted. */
export function compilePolicy({ ignore = [], sweep, collections = [] }: PolicyDocument): Policy {
  // Who is told does not change a verdict, so a new subscriber does not set off a check of the whole archive.
  const judging = collections.map(({ notify, ...rest }) => rest).filter((rest) => Object.keys(rest).length > 1);
  const ruleset = judging.length > 0 ? digest([NO_POLICY.ruleset, judging], 8) : NO_POLICY.ruleset;
  const ignored = ignore.map(globMatcher);
  const matchers = collections.map(({ match }) => globMatcher(match));
  const matching = (key: string) => collections.filter((_, index) => matchers[index]?.(key));
  const known = new Map<string, Settings>();
  return {
    ruleset,
    deepEveryDays: sweep?.deepEveryDays ?? NO_POLICY.deepEveryDays,
    hasCollections: collections.length > 0,
    subscribers: collections.flatMap(({ notify = [] }) => notify.map(subscriberOf)),
    ignores: (key) => ignored.some((matches) => matches(key)),
    collectionsOf: (key) => [...new Set(matching(key).map(({ match }) => match))],
    settingsFor(key) {
      const combination = matchers.map((matches) => Number(matches(key))).join("");
      const settings = known.get(combination) ?? settingsOf(matching(key), ruleset);
      known.set(combination, settings);
      return settings;
    },
    subscribersFor: (key) => merged(matching(key).flatMap(({ notify = [] }) => notify.map(subscriberOf))),
  };
}

/** Later settings win, and lists add up. */
function settingsOf(collections: readonly Collection[], ruleset: string): Settings {
  const overrides = collections.flatMap(({ rules = {} }) =>
    Object.entries(rules)
      // Within one collection, a rule's own id wins over a pattern wherever it stands.
      .sort(([one], [other]) => Number(other.includes("*")) - Number(one.includes("*")))
      .map(([id, severity]) => ({ pattern: rulePattern(id), severity })),
  );
  const severities = new Map<string, Severity | "off" | undefined>();
  const demands = new Map<string, Demand>();
  for (const [name, demand] of collections.flatMap(({ metadata = {} }) => Object.entries(metadata))) {
    demands.set(name, { ...demands.get(name), ...demand });
  }
  return {
    ruleset,
    depth: collections.findLast(({ depth }) => depth)?.depth ?? "auto",
    require: [...new Set(collections.flatMap(({ require = [] }) => require))],
    options: Object.fromEntries(
      collections.flatMap(({ options = {} }) => Object.entries(options).map(([name, value]) => [name, String(value)])),
    ),
    override(rule) {
      if (!severities.has(rule))
        severities.set(rule, overrides.findLast(({ pattern }) => pattern.test(rule))?.severity);
      return severities.get(rule);
    },
    house: houseProfile(collections.findLast(({ name }) => name)?.name, demands),
  };
}

function subscriberOf({
  url,
  secret = [],
  statuses = [...STATUSES],
  format = "standard",
  allowPrivate = false,
}: SubscriberEntry): Subscriber {
  return { id: digest([url, format], 16), url, secrets: [secret].flat(), statuses, format, allowPrivate };
}

/** An endpoint that two collections name is told once, under the secrets of both. */
function merged(subscribers: readonly Subscriber[]): Subscriber[] {
  const byId = new Map<string, Subscriber>();
  for (const later of subscribers) {
    const { statuses = [], secrets = [] } = byId.get(later.id) ?? {};
    byId.set(later.id, {
      ...later,
      statuses: [...statuses, ...later.statuses],
      secrets: [...new Set([...secrets, ...later.secrets])],
    });
  }
  return [...byId.values()];
}
