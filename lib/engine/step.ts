import { once } from "../util/once.ts";
import type { Ledger } from "./ledger.ts";
import type { Report, Rule, RuleInfo } from "./rule.ts";

type AnyRule = Rule<unknown, object>;

/** Each generator function has a prototype of its own, so looking `next` up on a thousand kinds of generator is slow. */
const GENERATOR: Generator<Report> = Object.getPrototypeOf(function* () {}).prototype;
const { next } = GENERATOR;

/** A rule, ready to run. Rules come in many shapes, and the loops over them are quick only on one. */
export class Step {
  readonly id: string;
  readonly applies: AnyRule["applies"];
  readonly isDeep: boolean;
  readonly isPartial: boolean;
  readonly isOptIn: boolean;
  readonly watches: boolean;
  readonly #check: AnyRule["check"];
  readonly #isGenerator: boolean;

  constructor(readonly rule: AnyRule) {
    this.id = rule.id;
    this.applies = rule.applies;
    this.isDeep = rule.tier === "deep";
    this.isPartial = rule.partial === true;
    this.isOptIn = rule.optIn === true;
    this.watches = rule.watch !== undefined;
    this.#check = rule.check;
    this.#isGenerator = rule.check !== undefined && Object.getPrototypeOf(rule.check).prototype === GENERATOR;
  }

  /** Runs the rule's check. It returns a promise only for an async rule, since a thousand awaits a file add up. */
  check(model: unknown, ledger: Ledger): Promise<void> | undefined {
    const { rule } = this;
    try {
      const reports = this.#check?.(model);
      if (this.#isGenerator) {
        for (let step = next.call(reports); !step.done; step = next.call(reports)) ledger.record(rule, step.value);
      } else if (reports && Symbol.iterator in reports) {
        for (const report of reports) ledger.record(rule, report);
      } else if (reports) return recordAll(rule, reports, ledger);
    } catch (error) {
      ledger.interrupt([rule], error);
    }
    return undefined;
  }

  /** Adds the rule's watchers to a list, with every callback fenced: one that throws stops its own rule and no other. */
  addWatchers(watchers: object[], model: unknown, ledger: Ledger): void {
    const { rule } = this;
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
      for (const watcher of rule.watch?.(model, (report) => ledger.record(rule, report)) ?? []) {
        const fenced: Record<string, unknown> = {};
        for (const [key, value] of Object.entries(watcher))
          fenced[key] = typeof value === "function" ? fence(value) : value;
        watchers.push(fenced);
      }
    } catch (error) {
      fail(error);
    }
  }
}

async function recordAll(rule: RuleInfo, reports: AsyncIterable<Report>, ledger: Ledger): Promise<void> {
  try {
    for await (const report of reports) ledger.record(rule, report);
  } catch (error) {
    ledger.interrupt([rule], error);
  }
}

export const stepsOf = once((rules: readonly AnyRule[]): readonly Step[] => rules.map((rule) => new Step(rule)));
