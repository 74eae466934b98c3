import type { Fault } from "../../../engine/rule.ts";
import type { Variable } from "../data-model.ts";
import { about } from "../rule.ts";

/** Counts the repeats of one fault in a variable's values. It yields the first, with the count of all. */
export class ValueTally {
  count = 0;
  #first = "";

  constructor(private readonly variable: Variable) {}

  /** `predicate` continues "Variable `tas`", and is called only for the first. */
  add(predicate: () => string): void {
    if (this.count++ === 0) this.#first = predicate();
  }

  *[Symbol.iterator](): Generator<Fault> {
    if (this.count > 0) yield about(this.variable, this.#first, { count: this.count });
  }
}
