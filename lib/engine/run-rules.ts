import type { ProfileEasing } from "./findings.ts";
import type { AnyFormat, Gap, Input } from "./format.ts";
import type { Ledger } from "./ledger.ts";
import type { AnyProfile } from "./profile.ts";
import type { RuleInfo } from "./rule.ts";
import { Step, stepsOf } from "./step.ts";

const NOT_AT_THIS_DEPTH = "These rules read all the data, which a check at header depth does not.";
const IN_PART = "At header depth these rules judged only the part of the file that was read.";
/** Most rules take less time than a look at the clock. */
const RULES_BETWEEN_LOOKS_AT_THE_CLOCK = 16;

/** Runs the rules of `profiles`: first the pass over the data that they share, then each rule's own check. */
export async function runRules(
  format: AnyFormat,
  model: unknown,
  profiles: readonly AnyProfile[],
  { input, gaps, ledger }: { input: Input; gaps: readonly Gap[]; ledger: Ledger },
): Promise<void> {
  ledger.findings.easings = easingsOf(profiles, model, ledger);
  const applying = applyingSteps(profiles, model, ledger);
  const isBlocked = ({ rule }: Step) => gaps.some((gap) => gap.blocks && affects(gap, rule));
  let steps = gaps.length > 0 ? applying.filter((step) => !isBlocked(step)) : applying;
  if (input.depth !== "deep") steps = steps.filter((step) => runsAtHeaderDepth(step, ledger));
  const gatherers = profiles
    .filter(({ gathers }) => gathers)
    .map((profile) => ({ step: gathererOf(profile), unheard: ledger.scratch() }));

  try {
    const watchers: object[] = [];
    for (const step of steps) if (step.watches) step.addWatchers(watchers, model, ledger);
    for (const { step, unheard } of gatherers) step.addWatchers(watchers, model, unheard);
    await format.scan?.(model, watchers, input);
  } catch (error) {
    ledger.interrupt(
      rulesIn(steps.filter(({ watches, isDeep, rule }) => watches || isDeep || rule.tier === "sample")),
      error,
    );
    // What a pass that was cut short left in the model would make a deep rule blame the file.
    steps = steps.filter(({ isDeep }) => !isDeep);
  }

  let done = 0;
  try {
    for (; done < steps.length; done++) {
      const step = steps[done] as Step;
      if (done % RULES_BETWEEN_LOOKS_AT_THE_CLOCK === 0) input.clock.checkTime();
      const pending = gaps.length > 0 && isBlocked(step) ? undefined : step.check(model, ledger);
      if (pending) await pending;
    }
  } catch (error) {
    ledger.interrupt(rulesIn(steps.slice(done)), error);
  }
  for (const { step, unheard } of gatherers) await step.check(model, unheard);
  for (const gap of gaps) {
    const affected = rulesIn(applying).filter((rule) => affects(gap, rule));
    if (gap.blocks) ledger.block(affected);
    if (affected.length > 0 || !gap.rules) ledger.skip(affected, gap.reason, gap.unchecked);
  }
}

function easingsOf(profiles: readonly AnyProfile[], model: unknown, ledger: Ledger): ProfileEasing[] {
  const easings: ProfileEasing[] = [];
  for (const profile of profiles) {
    try {
      for (const easing of profile.eases?.(model) ?? []) easings.push({ ...easing, profile: profile.id });
    } catch (error) {
      ledger.interrupt(profile.rules, error);
    }
  }
  return easings;
}

/** Neighbours that share one condition have it tested once. */
function applyingSteps(profiles: readonly AnyProfile[], model: unknown, ledger: Ledger): Step[] {
  const applying: Step[] = [];
  let tested: Step["applies"];
  let holds = false;
  const { hasOverrides } = ledger;
  for (const { rules } of profiles) {
    for (const step of stepsOf(rules)) {
      const { applies } = step;
      if (hasOverrides ? !ledger.allows(step.rule) : step.isOptIn) continue;
      try {
        if (applies && applies !== tested) {
          holds = applies(model);
          tested = applies;
        }
        if (!applies || holds) applying.push(step);
      } catch (error) {
        ledger.interrupt([step.rule], error);
      }
    }
  }
  return applying;
}

function runsAtHeaderDepth({ rule, isPartial, isDeep }: Step, ledger: Ledger): boolean {
  if (isPartial || isDeep) ledger.skip([rule], isPartial ? IN_PART : NOT_AT_THIS_DEPTH);
  return isPartial || !isDeep;
}

/** Nothing that it reports is kept, so any rule's description will do for it. */
function gathererOf({ rules, gathers }: AnyProfile): Step {
  return new Step({ ...(rules[0] as RuleInfo), watch: gathers?.watch, check: gathers?.check });
}

function rulesIn(steps: readonly Step[]): RuleInfo[] {
  return steps.map(({ rule }) => rule);
}

function affects({ rules }: Gap, rule: RuleInfo): boolean {
  if (rules === undefined) return rule.tier !== "name";
  return typeof rules === "function" ? rules(rule) : rules.includes(rule.id);
}
