import { once } from "../util/once.ts";
import { printable, shortened } from "../util/words.ts";
import type { Covering, Easing, Lowering } from "./profile.ts";
import type { Fault, RuleInfo, Where } from "./rule.ts";
import type { Finding, Severity } from "./schemas.ts";

/** Findings listed for one rule and severity. The rest are counted. */
const CAP = 10;
/** Of those, how many may say the very same thing about different places. */
const SAME_MESSAGE_CAP = 3;
/** Missing names pass the cap. No specification asks for as many as this. */
const MISSING_CAP = 2000;
const LONGEST = { message: 2000, excerpt: 240, place: 300 };

const SEVERITIES = ["error", "warning", "info"] as const;
const RANK: Readonly<Record<Severity, number>> = { error: 0, warning: 1, info: 2 };

export type ProfileEasing = Easing & { readonly profile: string };

/** A fault that waits to see whether another rule reports it. */
interface Held {
  readonly rule: RuleInfo;
  readonly fault: Fault;
  readonly override: Severity | undefined;
  readonly covering: Covering;
}

interface Group {
  readonly rule: string;
  readonly listed: Finding[];
  /** By missing name, or else by message. */
  readonly alike: Map<string, Finding[]>;
}

/** Each rule's place in its profile. */
const placesOf = once((rules: readonly RuleInfo[]) => new Map(rules.map(({ id }, place) => [id, place])));

/** Turns faults into findings: applies easings and then overrides, and caps the repeats. */
export class Findings {
  readonly #groups: Record<Severity, Map<string, Group>> = { error: new Map(), warning: new Map(), info: new Map() };
  readonly #lowerings: (Lowering & ProfileEasing)[] = [];
  readonly #coverings: Covering[] = [];
  readonly #held: Held[] = [];
  /** For each rule that covers another, the rank of its gravest fault at each place. */
  readonly #reported = new Map<string, Map<string, number>>();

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
      const ranks = covering.by.flatMap((id) => this.#reported.get(id)?.get(placeOf(fault)) ?? []);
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
    ranks?.set(placeOf(fault), Math.min(RANK[severity], ranks.get(placeOf(fault)) ?? RANK.info));

    const groups = this.#groups[severity];
    const group: Group = groups.get(rule.id) ?? { rule: rule.id, listed: [], alike: new Map() };
    groups.set(rule.id, group);
    const likeness = fault.missing ?? fault.message;
    const alike = group.alike.get(likeness) ?? [];
    const isNewName = fault.missing !== undefined && alike.length === 0 && group.listed.length < MISSING_CAP;
    if (!isNewName && (group.listed.length >= CAP || alike.length >= SAME_MESSAGE_CAP)) {
      ((alike.at(-1) ?? group.listed.at(-1)) as Finding).count += fault.count ?? 1;
      return;
    }

    const finding: Finding = {
      rule: rule.id,
      severity,
      ...(severity !== usual && { defaultSeverity: usual }),
      ...(easing && !override && { easedBy: { profile: easing.profile, reason: easing.reason } }),
      message: clean(fault.message, LONGEST.message),
      fix: fault.fix === undefined ? rule.fix : clean(fault.fix, LONGEST.message),
      where: plainPlace(fault.where ?? {}),
      ...(fault.excerpt && { excerpt: clean(fault.excerpt.trimEnd(), LONGEST.excerpt) }),
      cites: rule.cites,
      count: fault.count ?? 1,
    };
    group.listed.push(finding);
    alike.push(finding);
    group.alike.set(likeness, alike);
  }

  /** Errors first, and then in the order of the profiles and their rules. */
  list(profiles: readonly (readonly RuleInfo[])[]): Finding[] {
    let findings: Finding[] = [];
    for (const severity of SEVERITIES) {
      const groups = this.#groups[severity];
      for (const rules of groups.size > 0 ? profiles : []) {
        const places = placesOf(rules);
        const own = [...groups.values()].filter(({ rule }) => places.has(rule));
        own.sort((one, other) => (places.get(one.rule) as number) - (places.get(other.rule) as number));
        for (const { listed } of own) findings = findings.concat(listed);
      }
    }
    return findings;
  }
}

function holdsFor({ rule: id, at }: Easing, rule: RuleInfo, { where = {} }: Fault): boolean {
  return id === rule.id && (at?.(where) ?? true);
}

function placeOf({ where = {} }: Fault): string {
  return JSON.stringify(where, Object.keys(where).sort());
}

function clean(text: string, most: number): string {
  return printable(shortened(text, most));
}

function plainPlace(where: Where): Finding["where"] {
  const plain: Finding["where"] = {};
  for (const key in where) {
    const value = where[key];
    if (value === undefined) continue;
    plain[key] = Number.isFinite(value) ? value : clean(String(value), LONGEST.place);
  }
  return plain;
}
