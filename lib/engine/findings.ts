import { topicOf } from "./causes.ts";
import { FindingList, type Weighed } from "./finding-list.ts";
import { placeKey } from "./place.ts";
import type { Covering, Easing, Lowering } from "./profile.ts";
import type { Fault, RuleInfo } from "./rule.ts";
import type { Finding, Severity } from "./schemas.ts";

/** Faults that wait to see whether another rule says the same. Those past this many are listed whether or not. */
const MOST_WITH_A_TOPIC = 10_000;

const RANK: Readonly<Record<Severity, number>> = { error: 0, warning: 1, info: 2 };

export type ProfileEasing = Easing & { readonly profile: string };

/** A fault that waits to see whether another rule reports it. */
interface Held {
  readonly rule: RuleInfo;
  readonly fault: Fault;
  readonly override: Severity | undefined;
  readonly covering: Covering;
}

/** Turns faults into findings: applies easings and then overrides, and keeps one of the rules that say the same thing. */
export class Findings {
  /** For each profile, the gravest of its faults that is listed under another profile's rule. */
  readonly unlisted = new Map<string, Severity>();
  readonly #list = new FindingList();
  readonly #withTopic: (Weighed & { readonly topic: string })[] = [];
  readonly #lowerings: (Lowering & ProfileEasing)[] = [];
  readonly #coverings: Covering[] = [];
  readonly #held: Held[] = [];
  /** For each rule that covers another, the rank of its gravest fault at each place. */
  readonly #reported = new Map<string, Map<string, number>>();
  #count = 0;

  ease(easing: ProfileEasing): void {
    if ("by" in easing) {
      this.#coverings.push(easing);
      for (const id of easing.by) this.#reported.set(id, new Map());
    } else this.#lowerings.push(easing);
  }

  add(rule: RuleInfo, fault: Fault, override: Severity | undefined): void {
    const covering = this.#coverings.find((easing) => holdsFor(easing, rule, fault));
    if (covering) this.#held.push({ rule, fault, override, covering });
    else this.#enter(rule, fault, override);
  }

  /** Once the rules have run, enters the faults that turn out not to be covered. */
  addUncovered(hasRun: (rule: string) => boolean): void {
    for (const { rule, fault, override, covering } of this.#held.splice(0)) {
      const ranks = covering.by.flatMap((id) => this.#reported.get(id)?.get(placeKey(fault.where)) ?? []);
      const own = RANK[override ?? this.#loweringOf(rule, fault)?.to ?? fault.severity ?? rule.severity];
      const isReplaced = covering.to === "replaced" && ranks.length === 0 && covering.by.every(hasRun);
      if (!isReplaced && !ranks.some((rank) => rank <= own)) this.#enter(rule, fault, override);
    }
  }

  #loweringOf(rule: RuleInfo, fault: Fault): (Lowering & ProfileEasing) | undefined {
    const usual = RANK[fault.severity ?? rule.severity];
    return this.#lowerings.find((easing) => RANK[easing.to] > usual && holdsFor(easing, rule, fault));
  }

  #enter(rule: RuleInfo, fault: Fault, override: Severity | undefined): void {
    const usual = fault.severity ?? rule.severity;
    const easing = this.#loweringOf(rule, fault);
    const severity = override ?? easing?.to ?? usual;
    const ranks = this.#reported.get(rule.id);
    ranks?.set(placeKey(fault.where), Math.min(RANK[severity], ranks.get(placeKey(fault.where)) ?? RANK.info));

    const easedBy = easing && !override ? { profile: easing.profile, reason: easing.reason } : undefined;
    const topic = this.#withTopic.length < MOST_WITH_A_TOPIC && topicOf(fault);
    const weighed = { rule, fault, severity, easedBy, order: this.#count++ };
    if (topic) this.#withTopic.push({ ...weighed, topic });
    else this.#list.add(weighed);
  }

  /**
   * Errors first, and then in the order of the profiles and their rules. Of the rules that share a topic the gravest is
   * listed, then that of the profile which comes last in `preferred`, and then the first to report it.
   */
  list(profiles: readonly (readonly RuleInfo[])[], preferred: readonly string[]): Finding[] {
    const faults = this.#withTopic.splice(0);
    const preference = ({ rule }: Weighed) => preferred.lastIndexOf(profileOf(rule));
    const topics = new Map<string, { best: Weighed; rules: Set<string> }>();
    for (const fault of faults) {
      const { best, rules } = topics.get(fault.topic) ?? { best: fault, rules: new Set<string>() };
      const lead = RANK[best.severity] - RANK[fault.severity] || preference(fault) - preference(best);
      topics.set(fault.topic, { best: lead > 0 ? fault : best, rules: rules.add(fault.rule.id) });
    }
    for (const fault of faults) {
      const { best, rules } = topics.get(fault.topic) as { best: Weighed; rules: Set<string> };
      const profile = profileOf(fault.rule);
      if (fault.rule.id === best.rule.id)
        this.#list.add({ ...fault, alsoBreaks: [...rules].filter((id) => id !== best.rule.id) });
      else if (RANK[fault.severity] < RANK[this.unlisted.get(profile) ?? "info"])
        this.unlisted.set(profile, fault.severity);
    }
    return this.#list.list(profiles);
  }
}

function profileOf({ id }: RuleInfo): string {
  return id.slice(0, id.indexOf("."));
}

function holdsFor({ rule: id, at }: Easing, rule: RuleInfo, { where = {} }: Fault): boolean {
  return id === rule.id && (at?.(where) ?? true);
}
