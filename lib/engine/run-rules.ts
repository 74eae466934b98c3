import type { AnyFormat, Gap, Input } from "./format.ts";
import type { AnyProfile } from "./profile.ts";
import type { Results } from "./results.ts";
import type { RuleInfo } from "./rule.ts";
import { Step, stepsOf } from "./step.ts";
import { reportBrokenWrapper } from "./wrapper.ts";

const NOT_AT_THIS_DEPTH = "These rules read all the data, which a check at header depth does not.";
const IN_PART = "At header depth these rules judged only the part of the file that was read.";
/** Most rules take less time than a look at the clock. */
const RULES_BETWEEN_LOOKS_AT_THE_CLOCK = 16;

/** Runs the rules of `profiles`: first the pass over the data that they share, then each rule's own check. */
export async function runRules(
  format: AnyFormat,
  model: unknown,
  profiles: readonly AnyProfile[],
  { input, gaps, results }: { input: Input; gaps: readonly Gap[]; results: Results },
): Promise<void> {
  addEasings(profiles, model, results);
  const applying = applyingSteps(profiles, model, results);
  let steps = unblocked(applying, gaps);
  if (input.depth !== "deep") steps = steps.filter((step) => runsAtHeaderDepth(step, results));
  const gatherers = profiles
    .filter(({ gathers }) => gathers)
    .map((profile) => ({ step: gathererOf(profile), discarded: results.scratch() }));

  try {
    const watchers = watchersOf(steps, model, results);
    for (const { step, discarded } of gatherers) step.addWatchers(watchers, model, discarded);
    await format.scan?.(model, watchers, input);
    // The checksum of a wrapper comes last, and a reader may have had no need to go that far.
    if (input.wrapper && input.depth === "deep" && gaps.length === 0) await input.bytes.size();
  } catch (error) {
    results.interrupt(
      rulesIn(steps.filter(({ watches, isDeep, rule }) => watches || isDeep || rule.tier === "sample")),
      error,
    );
    // What a pass that was cut short left in the model would make a deep rule blame the file.
    steps = steps.filter(({ isDeep }) => !isDeep);
  }

  reportBrokenWrapper(format, model, input, results);
  // The pass may have found more gaps.
  steps = unblocked(steps, gaps);
  const checks = new Checks(steps, model, results, input.clock);
  try {
    for (let pending = checks.run(); pending; pending = checks.run()) await pending;
  } catch (error) {
    results.interrupt(rulesIn(checks.remaining), error);
  }
  results.findings.addUncovered((rule) => steps.some(({ id }) => id === rule) && !results.isIncomplete(rule));
  for (const { step, discarded } of gatherers) await step.check(model, discarded);
  for (const gap of gaps) {
    const affected = rulesIn(applying).filter((rule) => affects(gap, rule));
    if (gap.blocks) results.block(affected);
    if (affected.length > 0 || !gap.rules) results.skip(affected, gap.reason, gap.unchecked);
  }
}

/** The rules' own checks, in their order. The loop is apart from the async code around it, which V8 is slow to compile. */
class Checks {
  #started = 0;

  constructor(
    private readonly steps: readonly Step[],
    private readonly model: unknown,
    private readonly results: Results,
    private readonly clock: Input["clock"],
  ) {}

  get remaining(): readonly Step[] {
    return this.steps.slice(this.#started);
  }

  /** Goes on until a rule has to be waited for, or to the end. */
  run(): Promise<void> | undefined {
    while (this.#started < this.steps.length) {
      if (this.#started % RULES_BETWEEN_LOOKS_AT_THE_CLOCK === 0) this.clock.checkTime();
      const pending = (this.steps[this.#started++] as Step).check(this.model, this.results);
      if (pending) return pending;
    }
    return undefined;
  }
}

function unblocked(steps: readonly Step[], gaps: readonly Gap[]): readonly Step[] {
  return gaps.length === 0 ? steps : steps.filter(({ rule }) => !gaps.some((gap) => gap.blocks && affects(gap, rule)));
}

function watchersOf(steps: readonly Step[], model: unknown, results: Results): object[] {
  const watchers: object[] = [];
  for (const step of steps) if (step.watches) step.addWatchers(watchers, model, results);
  return watchers;
}

function addEasings(profiles: readonly AnyProfile[], model: unknown, results: Results): void {
  for (const profile of profiles) {
    try {
      for (const easing of profile.eases?.(model) ?? []) results.findings.ease({ ...easing, profile: profile.id });
    } catch (error) {
      results.interrupt(profile.rules, error);
    }
  }
}

/** Neighbours that share one condition have it tested once. */
function applyingSteps(profiles: readonly AnyProfile[], model: unknown, results: Results): Step[] {
  const applying: Step[] = [];
  const tested: { applies?: Step["applies"]; prefilter?: Step["prefilter"] } = {};
  let [doesApply, mayFind] = [true, true];
  const { hasOverrides } = results;
  for (const { rules } of profiles) {
    for (const step of stepsOf(rules)) {
      const { applies, prefilter } = step;
      if (hasOverrides ? !results.allows(step.rule) : step.isOptIn) continue;
      try {
        if (applies && applies !== tested.applies) {
          doesApply = applies(model);
          tested.applies = applies;
        }
        if (applies && !doesApply) continue;
        if (prefilter && prefilter !== tested.prefilter) {
          mayFind = prefilter(model);
          tested.prefilter = prefilter;
        }
        if (!prefilter || mayFind) applying.push(step);
      } catch (error) {
        results.interrupt([step.rule], error);
      }
    }
  }
  return applying;
}

function runsAtHeaderDepth({ rule, isPartial, isDeep }: Step, results: Results): boolean {
  if (isPartial || isDeep) results.skip([rule], isPartial ? IN_PART : NOT_AT_THIS_DEPTH);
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
