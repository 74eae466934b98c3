import type { Reason, Severity } from "./schemas.ts";

export type Tier = "name" | "header" | "sample" | "deep";

/** A place in a file, from the outside in. Undefined entries are left out. */
export type Where = Readonly<Record<string, string | number | undefined>>;

/** One fault that a rule has found. */
export interface Fault {
  /** What was found, where, and what was expected, in whole sentences. */
  readonly message: string;
  readonly where?: Where;
  /** The card or line itself. */
  readonly excerpt?: string | undefined;
  /** For a case that weighs more or less than the rule's usual one. */
  readonly severity?: Severity | undefined;
  /** For a case that the rule's usual advice does not mend. */
  readonly fix?: string | undefined;
  /** How many places this report stands for. */
  readonly count?: number;
  /** The name of a required thing that is absent. The cap on findings never hides such a name. */
  readonly missing?: string;
  /** Makes one finding of this rule's faults that have it, though their messages differ in more than their places. */
  readonly cause?: string | undefined;
  /** What is wrong, in words that other rules use for it too. Only one of them is listed for a variable, a column or an HDU. */
  readonly topic?: string | undefined;
}

/** A rule's word that it could not judge something that it applies to. */
export interface Skip {
  readonly skipped: string;
  /** Given if that makes the verdict `unchecked`. */
  readonly unchecked?: Reason | undefined;
}

export type Report = Fault | Skip;

export function skip(reason: string, unchecked?: Reason): Skip {
  return { skipped: reason, unchecked };
}

/** What `headgate rules`, `headgate explain` and the rule pages are made from. */
export interface RuleInfo {
  /** `profile.name`. Released ids never change. */
  readonly id: string;
  readonly severity: Severity;
  readonly tier: Tier;
  /** What a good file does. */
  readonly summary: string;
  /** A public document and its section. */
  readonly cites: string;
  readonly fix: string;
}

/** A rule that does not meet these is neither run nor listed as skipped. */
export interface Conditions<M> {
  /** False if the rule is not for this file. Its `check` and `watch` may rely on it. */
  applies?(model: M): boolean;
  /** False if the rule would find nothing. It only saves time: a test runs every rule without it, and must find the same. */
  prefilter?(model: M): boolean;
}

/** A rule over a format's model `M`. `W` is what that format's pass over the data calls back. */
export interface Rule<M, W = never> extends RuleInfo, Conditions<M> {
  /** At header depth the rule judges what was read, and the verdict lists it as checked in part. */
  readonly partial?: boolean;
  /** The rule does not run unless the policy gives it a severity. */
  readonly optIn?: boolean;
  /** For a file in which its faults weigh more or less, such as one of an older version. A fault's own severity wins. */
  severityFor?(model: M): Severity | undefined;
  /** Runs after the pass over the data. It is async only where it asks the model for a sample. */
  check?(model: M): Iterable<Report> | AsyncIterable<Report>;
  /** Joins the one pass over the data. Each watcher is a plain object of values and synchronous callbacks. */
  watch?(model: M, report: (report: Report) => void): Iterable<W>;
}

/** Most rules judge the header, and need not say so. One that watches the data must name its tier. */
type Declaration<M, W> = Omit<Rule<M, W>, "tier"> & ({ tier: Tier } | { watch?: undefined });

/** The one way to declare a rule: `const rule = ruleFor<Model, Watcher>()`. */
export function ruleFor<M, W = never>(): (rule: Declaration<M, W>) => Rule<M, W> {
  return (rule) => ({ tier: "header", ...rule });
}

/** Counts repeats of one fault in a hot loop, and builds a report only for the first. */
export class Tally {
  count = 0;
  #first: Fault | undefined;

  add(describe: () => Fault): void {
    if (this.count++ === 0) this.#first = describe();
  }

  /** Reports the first, if there was one, with the count of all. */
  flush(report: (fault: Fault) => void): void {
    if (this.#first) report({ ...this.#first, count: this.count });
  }
}
