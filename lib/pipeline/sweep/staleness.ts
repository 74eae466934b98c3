import { rulesetOf } from "../../engine/ruleset.ts";
import type { Settings } from "../../engine/settings.ts";
import type { Policy } from "../../policy/policy.ts";
import { digest } from "../../util/digest.ts";
import type { LastVerdict, Row } from "../index/row.ts";

const DAY = 86_400_000;

/** One sweep. It is plain data, since on AWS it travels in every message. */
export interface Plan {
  /** When it began, in ISO 8601. It names the sweep. */
  readonly started: string;
  readonly prefix: string;
  readonly all?: boolean | undefined;
  readonly depth?: Settings["depth"] | undefined;
}

/** A key to look at. What is done is decided from the store as it is then. */
export interface Task {
  readonly key: string;
  /** "orphan" is for sidecars or a row whose file the listing did not show. If it is there after all, it is left alone. */
  readonly why: "doubt" | "orphan";
  readonly last?: LastVerdict | undefined;
  readonly archived?: boolean | undefined;
}

export function planSweep(options: Omit<Plan, "started">): Plan {
  return { started: new Date().toISOString(), ...options };
}

/** The check that a sweep owes a file whose verdict is about its bytes, its companions aside. */
export function checkDue(policy: Policy, plan: Plan, row: Row, archived = false): "usual" | "deep" | undefined {
  if (plan.all) return "usual";
  const mustRetry = row.wasInterrupted && row.checkedAt < plan.started;
  // An archived file keeps a complete verdict: it could not be read for a better one.
  if (archived) return mustRetry ? "usual" : undefined;
  if (isDueDeep(row, plan.started, policy.deepEveryDays)) return "deep";
  return mustRetry || isOutdated(policy, row) ? "usual" : undefined;
}

/** Whether the rules have changed since the verdict, or its metadata is lost. */
export function isOutdated(policy: Policy, { key, format, ruleset, lacksMetadata }: Row): boolean {
  return lacksMetadata === true || ruleset !== rulesetOf(format, policy.settingsFor(key));
}

/** Tonight's share of the rolling check, unless the file was checked today. */
function isDueDeep({ key, checkedAt }: Row, now: string, everyDays: number): boolean {
  if (everyDays === 0 || checkedAt >= now.slice(0, "YYYY-MM-DD".length)) return false;
  return Number.parseInt(digest(key, 8), 16) % everyDays === Math.floor(Date.parse(now) / DAY) % everyDays;
}
