import { CheckError, ObjectChanged } from "../bytes/errors.ts";
import { messageOf, rawStackOf } from "../util/errors.ts";
import { printable, shortened } from "../util/words.ts";
import { requiredConventions } from "./conventions.ts";
import { Findings } from "./findings.ts";
import type { Report, RuleInfo } from "./rule.ts";
import type { ChosenBy, Reason, Severity, Verdict } from "./schemas.ts";
import type { Settings } from "./settings.ts";
import { statusOf } from "./statuses.ts";

/** Reasons listed for one rule. A file with a thousand unreadable variables needs no more. */
const SKIPS_PER_RULE = 10;
const MOST_STACKS = 3;

/** Why `error` kept a check from being completed. A changed object is no reason: the check starts again. */
export function reasonOf(error: unknown): Reason & { readonly stack?: string | undefined } {
  if (error instanceof ObjectChanged) throw error;
  if (error instanceof CheckError) return { code: error.code, message: error.message };
  const message = `headgate failed on this file, which may well be sound. Please report this: ${messageOf(error)}`;
  return { code: "internal", message, stack: rawStackOf(error) };
}

export type Conclusion = Pick<Verdict, "status" | "reason" | "profiles" | "findings" | "skipped">;

/** What one check has come to so far: the profiles chosen, what was found, and what was not looked at. */
export class Results {
  readonly findings = new Findings();
  /** Of internal errors. */
  readonly stacks: string[] = [];
  /** Whether a rule that reads the data has found something, which a check at header depth might not. */
  hasDataFinding = false;
  readonly #profiles: { id: string; chosenBy: ChosenBy; rules: readonly RuleInfo[] }[] = [];
  readonly #skipped = new Map<string, Set<string>>();
  readonly #skipCounts = new Map<string, number>();
  readonly #incomplete = new Set<string>();
  readonly #blocked = new Set<string>();
  #reason: Reason | undefined;

  constructor(private readonly settings: Settings) {
    if (settings.incomplete) this.stop(settings.incomplete);
  }

  get hasOverrides(): boolean {
    return this.settings.override !== undefined;
  }

  /** Results that go nowhere. */
  scratch(): Results {
    return new Results({ ...this.settings, override: undefined });
  }

  /** Rules that could not run at all. Where a fault of the file is the cause, their profile is not said to pass. */
  block(rules: readonly RuleInfo[]): void {
    for (const { id } of rules) this.#blocked.add(id);
  }

  isIncomplete(rule: string): boolean {
    return this.#incomplete.has(rule);
  }

  addProfile(id: string, chosenBy: ChosenBy, rules: readonly RuleInfo[]): void {
    this.#profiles.push({ id, chosenBy, rules });
  }

  /** Whether the policy lets a rule run. One that it turns off is listed as skipped. */
  allows(rule: RuleInfo & { readonly optIn?: boolean }): boolean {
    const override = this.settings.override?.(rule.id);
    if (override === "off") this.skip([rule], "Turned off by the policy.");
    return override !== "off" && (override !== undefined || !rule.optIn);
  }

  record(rule: RuleInfo, report: Report): void {
    this.hasDataFinding ||= "message" in report && readsData(rule);
    if ("skipped" in report) this.skip([rule], report.skipped, report.unchecked);
    else this.findings.add(rule, report, this.settings.override?.(rule.id) as Severity | undefined);
  }

  skip(rules: readonly RuleInfo[], reason: string, unchecked?: Reason): void {
    if (unchecked) this.stop(unchecked);
    for (const { id } of rules) {
      if (unchecked) this.#incomplete.add(id);
      if (this.#skipped.get(reason)?.has(id)) continue;
      const count = (this.#skipCounts.get(id) ?? 0) + 1;
      this.#skipCounts.set(id, count);
      const said = count > SKIPS_PER_RULE ? "Further parts of the file were skipped for like reasons." : reason;
      this.#skipped.set(said, (this.#skipped.get(said) ?? new Set()).add(id));
    }
  }

  /** Rules that threw, or that a store's error cut short. */
  interrupt(rules: readonly RuleInfo[], error: unknown): void {
    const reason = reasonOf(error);
    this.skip(rules, reason.message, reason);
  }

  /** The first reason stands, except that an internal error is never hidden behind another. */
  stop(reason: ReturnType<typeof reasonOf>): void {
    const { stack } = reason;
    if (stack && this.stacks.length < MOST_STACKS && !this.stacks.includes(stack)) this.stacks.push(stack);
    if (!this.#reason || (reason.code === "internal" && this.#reason.code !== "internal")) {
      this.#reason = { code: reason.code, message: printable(shortened(reason.message, 1000)) };
    }
  }

  close(): Conclusion {
    const { require, policyProfile } = this.settings;
    // The archive's own words come last, and so win.
    const preferred = [
      ...require,
      ...[...requiredConventions(this.settings), policyProfile ?? []].flat().map(({ id }) => id),
    ];
    const findings = this.findings.list(
      this.#profiles.map(({ rules }) => rules),
      preferred,
    );
    if (findings[0]?.severity === "error") for (const id of this.#blocked) this.#incomplete.add(id);
    const profiles = this.#profiles.map(({ id, chosenBy, rules }) => {
      const own = findings.filter(({ rule }) => rule[id.length] === "." && rule.startsWith(id));
      const incomplete = this.#incomplete.size > 0 && rules.some((rule) => this.#incomplete.has(rule.id));
      const severity = this.findings.unlisted.get(id);
      return { id, status: statusOf(severity ? [...own, { severity }] : own, incomplete), chosenBy };
    });
    return {
      status: statusOf(findings, this.#reason !== undefined),
      ...(this.#reason && { reason: this.#reason }),
      profiles,
      findings,
      skipped: [...this.#skipped].map(([reason, ids]) => ({
        rules: [...ids],
        reason: printable(shortened(reason, 1000)),
      })),
    };
  }
}

function readsData(rule: RuleInfo & { readonly partial?: boolean; readonly watch?: unknown }): boolean {
  return rule.tier === "deep" || rule.tier === "sample" || rule.partial === true || rule.watch !== undefined;
}
