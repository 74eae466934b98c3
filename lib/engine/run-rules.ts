import type { AnyFormat, Gap, Input } from "./format.ts";
import type { Ledger } from "./ledger.ts";
import type { Profile } from "./profile.ts";
import type { Rule, RuleInfo } from "./rule.ts";
import type { ChosenBy } from "./schemas.ts";

type AnyProfile = Profile<unknown, object>;
type AnyRule = Rule<unknown, object>;

const NOT_AT_THIS_DEPTH = "These rules read all the data, which a check at header depth does not.";
const IN_PART = "At header depth these rules judged only the part of the file that was read.";

/** The base profile, those that are required, those that the file claims, and those that any of them requires. */
export function chooseProfiles(
  format: AnyFormat,
  model: unknown,
  require: readonly string[],
  ledger: Ledger,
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
      ledger.interrupt(profile.rules, error);
    }
  }
  const profiles = format.profiles.filter(({ id }) => chosen.has(id));
  for (const { id, rules } of profiles) ledger.enrol(id, chosen.get(id) as ChosenBy, rules);
  return profiles;
}

/** Runs the rules of `profiles`: first the pass over the data that they share, then each rule's own check. */
export async function runRules(
  format: AnyFormat,
  model: unknown,
  profiles: readonly AnyProfile[],
  { input, gaps, ledger }: { input: Input; gaps: readonly Gap[]; ledger: Ledger },
): Promise<void> {
  ledger.findings.easings = profiles.flatMap((profile) => {
    try {
      return [...(profile.eases?.(model) ?? [])].map((easing) => ({ ...easing, profile: profile.id }));
    } catch (error) {
      ledger.interrupt(profile.rules, error);
      return [];
    }
  });

  const applying = profiles.flatMap(({ rules }) => rules).filter((rule) => applies(rule, model, ledger));
  const isBlocked = (rule: AnyRule) => gaps.some((gap) => gap.blocks && affects(gap, rule));
  let rules = applying.filter((rule) => !isBlocked(rule) && fitsDepth(rule, input, ledger));

  const gatherers = profiles.flatMap(({ rules, gathers }) =>
    gathers ? { ...(rules[0] as RuleInfo), applies: undefined, watch: gathers.watch, check: gathers.check } : [],
  );
  const unheard = ledger.scratch();

  try {
    const watchers = rules.flatMap((rule) => (rule.watch ? watchersOf(rule, model, ledger) : []));
    for (const gatherer of gatherers)
      for (const watcher of watchersOf(gatherer, model, unheard)) watchers.push(watcher);
    await format.scan?.(model, watchers, input);
  } catch (error) {
    const needsData = ({ watch, tier }: AnyRule) => watch !== undefined || tier === "deep" || tier === "sample";
    ledger.interrupt(rules.filter(needsData), error);
    // What a pass that was cut short left in the model would make a deep rule blame the file.
    rules = rules.filter(({ tier }) => tier !== "deep");
  }

  for (const rule of rules) {
    if (!rule.check || isBlocked(rule)) continue;
    const pending = check(rule, model, ledger, input.clock);
    if (pending) await pending;
  }
  for (const gatherer of gatherers) await check(gatherer, model, unheard);
  for (const gap of gaps) {
    const affected = applying.filter((rule) => affects(gap, rule));
    if (gap.blocks) ledger.block(affected);
    if (affected.length > 0 || !gap.rules) ledger.skip(affected, gap.reason, gap.unchecked);
  }
}

/** Runs one rule's check. It returns a promise only for an async rule, since a thousand awaits a file add up. */
export function check<M>(
  rule: Rule<M, object>,
  model: M,
  ledger: Ledger,
  clock?: Input["clock"],
): Promise<void> | undefined {
  try {
    clock?.checkTime();
    const reports = rule.check?.(model) ?? [];
    if (Symbol.iterator in reports) {
      for (const report of reports) ledger.record(rule, report);
      return undefined;
    }
    return (async () => {
      for await (const report of reports) ledger.record(rule, report);
    })().catch((error: unknown) => ledger.interrupt([rule], error));
  } catch (error) {
    ledger.interrupt([rule], error);
    return undefined;
  }
}

function applies(rule: AnyRule, model: unknown, ledger: Ledger): boolean {
  try {
    return (rule.applies?.(model) ?? true) && ledger.allows(rule);
  } catch (error) {
    ledger.interrupt([rule], error);
    return false;
  }
}

function fitsDepth(rule: AnyRule, { depth }: Input, ledger: Ledger): boolean {
  if (depth === "deep") return true;
  if (rule.partial) ledger.skip([rule], IN_PART);
  else if (rule.tier === "deep") ledger.skip([rule], NOT_AT_THIS_DEPTH);
  return rule.partial === true || rule.tier !== "deep";
}

function affects({ rules }: Gap, rule: RuleInfo): boolean {
  if (rules === undefined) return rule.tier !== "name";
  return typeof rules === "function" ? rules(rule) : rules.includes(rule.id);
}

/** A rule's watchers, with every callback fenced: one that throws stops its own rule and no other. */
function watchersOf(rule: AnyRule, model: unknown, ledger: Ledger): object[] {
  let failed = false;
  const fail = (error: unknown): void => {
    failed = true;
    ledger.interrupt([rule], error);
  };
  const fence =
    (callback: (...values: unknown[]) => unknown) =>
    (...values: unknown[]) => {
      try {
        return failed ? undefined : callback(...values);
      } catch (error) {
        return fail(error);
      }
    };
  try {
    return Array.from(rule.watch?.(model, (report) => ledger.record(rule, report)) ?? [], (watcher) =>
      Object.fromEntries(
        Object.entries(watcher).map(([key, value]) => [key, typeof value === "function" ? fence(value) : value]),
      ),
    );
  } catch (error) {
    fail(error);
    return [];
  }
}
