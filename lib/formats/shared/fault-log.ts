import type { Fault } from "../../engine/rule.ts";

/** Faults kept for one rule and severity: more than a verdict lists. The rest are counted. */
const KEPT = 50;

/** The faults that stop a reader, kept for the rules that report them. Its size does not grow with the file. */
export class FaultLog<Id extends string> {
  readonly #faults = new Map<Id, Map<Fault["severity"], Fault[]>>();

  add(id: Id, fault: Fault): void {
    const bySeverity = this.#faults.get(id) ?? new Map<Fault["severity"], Fault[]>();
    const kept = bySeverity.get(fault.severity) ?? [];
    this.#faults.set(id, bySeverity.set(fault.severity, kept));
    const last = kept[KEPT - 1];
    if (last) kept[KEPT - 1] = { ...last, count: (last.count ?? 1) + (fault.count ?? 1) };
    else kept.push(fault);
  }

  of(id: Id): Fault[] {
    return [...(this.#faults.get(id)?.values() ?? [])].flat();
  }
}
