import { type Fault, Tally } from "../../engine/rule.ts";

/** Faults kept for one rule and severity: more than a verdict lists. The rest are counted. */
const KEPT = 50;

/** The faults that stop a reader, kept for the rules that report them. Its size does not grow with the file. */
export class FaultLog<Id extends string> {
  readonly #faults = new Map<Id, Map<Fault["severity"], Fault[]>>();
  readonly #tallies = new Map<Id, Map<string | number, Tally>>();

  /** Records a fault that deserves a finding of its own. */
  add(id: Id, fault: Fault): void {
    const bySeverity = this.#faults.get(id) ?? new Map<Fault["severity"], Fault[]>();
    const kept = bySeverity.get(fault.severity) ?? [];
    this.#faults.set(id, bySeverity.set(fault.severity, kept));
    const last = kept[KEPT - 1];
    if (last) kept[KEPT - 1] = { ...last, count: (last.count ?? 1) + (fault.count ?? 1) };
    else kept.push(fault);
  }

  /** Counts a fault that may recur on every row. Each `variant`, such as a column, is described once. */
  tally(id: Id, describe: () => Fault, variant: string | number = ""): void {
    let variants = this.#tallies.get(id);
    if (!variants) {
      variants = new Map();
      this.#tallies.set(id, variants);
    }
    let tally = variants.get(variant);
    if (!tally) {
      tally = new Tally();
      variants.set(variant, tally);
    }
    tally.add(describe);
  }

  has(id: Id, variant?: string | number): boolean {
    if (variant !== undefined) return this.#tallies.get(id)?.has(variant) ?? false;
    return this.#faults.has(id) || this.#tallies.has(id);
  }

  of(id: Id): Fault[] {
    const faults = [...(this.#faults.get(id)?.values() ?? [])].flat();
    for (const tally of this.#tallies.get(id)?.values() ?? []) tally.flush((fault) => faults.push(fault));
    return faults;
  }
}
