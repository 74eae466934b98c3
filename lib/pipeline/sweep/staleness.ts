import { rulesetOf } from "../../engine/ruleset.ts";
import type { Settings } from "../../engine/settings.ts";
import type { Policy } from "../../policy/policy.ts";
import { digest } from "../../util/digest.ts";
import type { LastVerdict, Row } from "../index/row.ts";
import type { Entry } from "../store.ts";

const DAY = 86_400_000;
/** A shorter wait is none, so that someone who is mending the cause can sweep at once. */
const SHORTEST_WAIT = DAY / 2;
const LONGEST_WAIT = 29.5 * DAY;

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
  /** As the listing showed it. */
  readonly archived?: boolean | undefined;
  readonly isRestored?: boolean | undefined;
}

export function planSweep(options: Omit<Plan, "started">): Plan {
  return { started: new Date().toISOString(), ...options };
}

/** What is known of where a file's bytes are kept. */
type Storage = Pick<Task, "archived" | "isRestored"> & Pick<Entry, "storageClass">;

/** The check that a sweep owes a file whose verdict is about its bytes, its companions aside. */
export function checkDue(policy: Policy, plan: Plan, row: Row, storage: Storage): "usual" | "deep" | undefined {
  if (plan.all) return "usual";
  if (!storage.isRestored && isBackingOff(policy, row, plan.started)) return undefined;
  const mustRetry = row.wasInterrupted && row.checkedAt < plan.started;
  // An archived file keeps a complete verdict: it could not be read for a better one.
  if (storage.archived) return mustRetry ? "usual" : undefined;
  if (isDueDeep(row, plan.started, policy.deepEveryDays) && isRead(policy, storage)) return "deep";
  return mustRetry || isOutdated(policy, row) ? "usual" : undefined;
}

/** Whether it is the file's night for the rolling check, and its storage class keeps it from that. */
export function isLeftOut(policy: Policy, plan: Plan, row: Row, storage: Storage): boolean {
  return !isRead(policy, storage) && isDueDeep(row, plan.started, policy.deepEveryDays);
}

function isRead({ deepClasses }: Policy, { storageClass = "STANDARD", archived }: Storage): boolean {
  return !archived && deepClasses.includes(storageClass);
}

/** A check that keeps being cut short waits most of the time for which it has been: nightly, it comes on days 1, 2, 4, 7, 12 and 21. */
function isBackingOff(policy: Policy, { key, format, retries }: Row, now: string): boolean {
  if (!retries || retries.ruleset !== rulesetOf(format, policy.settingsFor(key))) return false;
  const last = Date.parse(retries.last);
  const wait = Math.min(0.7 * (last - Date.parse(retries.since)), LONGEST_WAIT);
  return wait >= SHORTEST_WAIT && Date.parse(now) < last + wait;
}

/** Whether the rules have changed since the verdict, or its metadata is lost. */
export function isOutdated(policy: Policy, row: Row): boolean {
  return row.lacksMetadata === true || hasOtherRules(policy, row);
}

/** Whether the verdict is from another policy or release. */
export function hasOtherRules(policy: Policy, { key, format, ruleset }: Row): boolean {
  return ruleset !== rulesetOf(format, policy.settingsFor(key));
}

/** Tonight's share of the rolling check, unless the file was checked today. */
function isDueDeep({ key, checkedAt }: Row, now: string, everyDays: number): boolean {
  if (everyDays === 0 || checkedAt >= now.slice(0, "YYYY-MM-DD".length)) return false;
  return Number.parseInt(digest(key, 8), 16) % everyDays === Math.floor(Date.parse(now) / DAY) % everyDays;
}
