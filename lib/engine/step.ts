import { once } from "../util/once.ts";
import type { Results } from "./results.ts";
import type { Report, Rule } from "./rule.ts";

type AnyRule = Rule<unknown, object>;

/** A rule, ready to run. Rules come in many shapes, and the loops over them are quick only on one. */
export class Step {
  readonly id: string;
  readonly applies: AnyRule["applies"];
  readonly prefilter: AnyRule["prefilter"];
  readonly isDeep: boolean;
  readonly isPartial: boolean;
  readonly isOptIn: boolean;
  readonly watches: boolean;
  readonly #check: AnyRule["check"];

  constructor(readonly rule: AnyRule) {
    this.id = rule.id;
    this.applies = rule.applies;
    this.prefilter = rule.prefilter;
    this.isDeep = rule.tier === "deep";
    this.isPartial = rule.partial === true;
    this.isOptIn = rule.optIn === true;
    this.watches = rule.watch !== undefined;
    this.#check = rule.check;
  }

  /** Runs the rule's check. It returns a promise only for an async rule, since a thousand awaits a file add up. */
  check(model: unknown, results: Results): Promise<void> | undefined {
    const { rule } = this;
    try {
      const reports = this.#check?.(model);
      if (reports && Symbol.iterator in reports) {
        for (const report of reports) this.#record(report, model, results);
      } else if (reports) return this.#recordAll(reports, model, results);
    } catch (error) {
      results.interrupt([rule], error);
    }
    return undefined;
  }

  /** Adds the rule's watchers to a list, with every callback fenced: one that throws stops its own rule and no other. */
  addWatchers(watchers: object[], model: unknown, results: Results): void {
    const { rule } = this;
    let failed = false;
    const fail = (error: unknown): void => {
      failed = true;
      results.interrupt([rule], error);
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
      for (const watcher of rule.watch?.(model, (report) => this.#record(report, model, results)) ?? []) {
        const fenced: Record<string, unknown> = {};
        for (const [key, value] of Object.entries(watcher))
          fenced[key] = typeof value === "function" ? fence(value) : value;
        watchers.push(fenced);
      }
    } catch (error) {
      fail(error);
    }
  }

  async #recordAll(reports: AsyncIterable<Report>, model: unknown, results: Results): Promise<void> {
    try {
      for await (const report of reports) this.#record(report, model, results);
    } catch (error) {
      results.interrupt([this.rule], error);
    }
  }

  #record(report: Report, model: unknown, results: Results): void {
    const severity = "skipped" in report || report.severity ? undefined : this.rule.severityFor?.(model);
    results.record(this.rule, severity ? { ...report, severity } : report);
  }
}

export const stepsOf = once((rules: readonly AnyRule[]): readonly Step[] => rules.map((rule) => new Step(rule)));
