import { type Fault, type Rule, Tally } from "../../../engine/rule.ts";

/** Faults of one kind and severity that `put` keeps apart. The rest are counted with the last. */
const KEPT_APART = 12;

/** What a reader saw in passing, by the name of the rule that reports it. Its size does not grow with the rows. */
export class Notes<Kind extends string> {
  readonly #tallies = new Map<Kind, Map<string | number, Tally>>();

  /** Counts a fault that may recur on every row. Each `variant`, such as a column, is described once. */
  add(kind: Kind, describe: () => Fault, variant: string | number = ""): void {
    let variants = this.#tallies.get(kind);
    if (!variants) {
      variants = new Map();
      this.#tallies.set(kind, variants);
    }
    let tally = variants.get(variant);
    if (!tally) {
      tally = new Tally();
      variants.set(variant, tally);
    }
    tally.add(describe);
  }

  /** Records a fault that deserves a finding of its own. */
  put(kind: Kind, fault: Fault): void {
    const place = Math.min(KEPT_APART, this.#tallies.get(kind)?.size ?? 0);
    this.add(kind, () => fault, `${fault.severity} ${place}`);
  }

  has(kind: Kind, variant?: string | number): boolean {
    const variants = this.#tallies.get(kind);
    return variants !== undefined && (variant === undefined || variants.has(variant));
  }

  of(kind: Kind): Fault[] {
    const faults: Fault[] = [];
    for (const tally of this.#tallies.get(kind)?.values() ?? []) tally.flush((fault) => faults.push(fault));
    return faults;
  }
}

type Noted<M, Kind extends string> = Omit<Rule<M>, "check" | "watch"> & { readonly id: `${string}.${Kind}` };

/** A format's `noted(...)`: a rule that reports what the reader noted under its name. */
export function notedFor<Kind extends string, M extends { readonly notes: Notes<Kind> }>() {
  return (rule: Noted<M, Kind>): Rule<M> => ({
    partial: rule.tier === "sample" || rule.tier === "deep",
    ...rule,
    check: ({ notes }) => notes.of(rule.id.slice(rule.id.indexOf(".") + 1) as Kind),
  });
}
