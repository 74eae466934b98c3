import type { Fault, Rule, RuleInfo } from "../../engine/rule.ts";

/** Faults kept for one rule and severity: more than a verdict lists. The rest are counted. */
const KEPT = 50;

/** What a reader found wrong with a file's framing, kept for the rule that reports it. */
export class FaultLog<Id extends string> {
  readonly #faults = new Map<Id, Map<Fault["severity"], Fault[]>>();

  add(id: Id, fault: Fault): void {
    const bySeverity = this.#faults.get(id) ?? new Map<Fault["severity"], Fault[]>();
    const kept = bySeverity.get(fault.severity) ?? [];
    this.#faults.set(id, bySeverity.set(fault.severity, kept));
    const last = kept[KEPT - 1];
    if (last) kept[KEPT - 1] = { ...last, count: (last.count ?? 1) + 1 };
    else kept.push(fault);
  }

  of(id: Id): Fault[] {
    return [...(this.#faults.get(id)?.values() ?? [])].flat();
  }
}

/** A format's maker of rules that report what its reader logged under their id. */
export function loggedFor<Id extends string, M extends { readonly log: FaultLog<Id> }>() {
  return (rule: RuleInfo & { readonly id: Id } & Pick<Rule<M>, "applies" | "partial">): Rule<M> => ({
    ...rule,
    check: ({ log }) => log.of(rule.id),
  });
}
