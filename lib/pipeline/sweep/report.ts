import type { Status } from "../../engine/schemas.ts";
import { noCounts, STATUSES, type StatusCounts } from "../../engine/statuses.ts";
import { CODE_DIGESTS } from "../../util/build-info.ts";
import { digest } from "../../util/digest.ts";
import type { Pipeline } from "../context.ts";
import { REPORTS } from "../keys.ts";
import type { Outcome } from "../settle.ts";
import { entriesOf, jsonOf, jsonText, type Store, type Unlisted } from "../store.ts";
import type { Page } from "./scan.ts";
import type { Plan, Task } from "./staleness.ts";

export const MOST_CHANGES_LISTED = 1000;

/** `listed` counts files. `changed` counts those whose status is not that of their last verdict. */
export interface Totals extends StatusCounts {
  listed: number;
  checked: number;
  changed: number;
  /** The statuses of all the files, checked or not. One whose status the sweep did not get to learn is unchecked. */
  readonly archive: StatusCounts;
}

export interface Change {
  readonly key: string;
  readonly from: Status;
  readonly to: Status;
  /** The first finding's message, or the reason. */
  readonly why: string | null;
}

/** What a sweep, or a part of one, has done. */
export interface Progress {
  readonly totals: Totals;
  /** Files that had gone, and whose sidecars were removed. */
  removed: number;
  /** Files whose sidecars could not be read or written, and files and folders that could not be listed. */
  errors: number;
  readonly changes: Change[];
  /** The first of those that could not be listed. */
  readonly unlisted: Unlisted[];
  /** By storage class, what was due for the rolling deep check and was not read. */
  readonly leftOut: Record<string, { files: number; bytes: number }>;
}

export interface Report extends Progress {
  readonly schemaVersion: 1;
  readonly started: string;
  readonly finished: string;
  readonly complete: boolean;
  readonly prefix: string;
  /** A digest of all the rules and the policy. A verdict's own is of the part that bears on its file. */
  readonly ruleset: string;
}

export function noProgress(): Progress {
  return {
    totals: { listed: 0, checked: 0, changed: 0, ...noCounts(), archive: noCounts() },
    removed: 0,
    errors: 0,
    changes: [],
    unlisted: [],
    leftOut: {},
  };
}

export function countLeftOut({ leftOut }: Progress, storageClass: string, files: number, bytes: number): void {
  const sum = Object.hasOwn(leftOut, storageClass) ? leftOut[storageClass] : undefined;
  leftOut[storageClass] = { files: (sum?.files ?? 0) + files, bytes: (sum?.bytes ?? 0) + bytes };
}

export function countPage(progress: Progress, { listed, current, leftOut = [] }: Page): void {
  const { totals } = progress;
  for (const { storageClass = "archived", size } of leftOut) countLeftOut(progress, storageClass, 1, size);
  totals.listed += listed;
  for (const status of STATUSES) totals.archive[status] += current?.[status] ?? 0;
}

export function countOutcome(progress: Progress, task: Task, outcome: Outcome): void {
  if ("row" in outcome) progress.totals.archive[outcome.row.status] += 1;
  else if (outcome.kind === "nothing" && task.why === "doubt") progress.totals.archive.unchecked += 1;
  if (outcome.kind === "current" && outcome.leftOut) countLeftOut(progress, outcome.leftOut, 1, outcome.row.size);
  if (outcome.kind === "removed") progress.removed += 1;
  if (outcome.kind !== "checked") return;
  const { totals, changes } = progress;
  const { verdict, changedFrom: from } = outcome;
  totals.checked += 1;
  totals[verdict.status] += 1;
  if (!from) return;
  totals.changed += 1;
  const why = verdict.findings.find(({ severity }) => severity !== "info")?.message ?? verdict.reason?.message ?? null;
  if (changes.length < MOST_CHANGES_LISTED) changes.push({ key: task.key, from, to: verdict.status, why });
}

export function countUnlisted(progress: Progress, part: Unlisted): void {
  progress.errors += 1;
  if (progress.unlisted.length < MOST_CHANGES_LISTED) progress.unlisted.push(part);
}

/** A sweep's name in keys, which sorts by time. */
export function sweepName({ started }: Pick<Plan, "started">): string {
  return started.replaceAll(":", "");
}

export function reportKey(plan: Plan, ending: "json" | "html" = "json"): string {
  return `${REPORTS}${sweepName(plan)}.${ending}`;
}

export async function writeReport(
  { store, policy }: Pipeline,
  plan: Plan,
  progress: Progress,
  complete: boolean,
): Promise<Report> {
  const { started, prefix } = plan;
  const report: Report = {
    schemaVersion: 1,
    started,
    finished: new Date().toISOString(),
    complete,
    prefix,
    ruleset: digest([CODE_DIGESTS, policy.digest], 8),
    ...progress,
  };
  report.changes.sort((one, other) => (one.key < other.key ? -1 : 1));
  await store.write(reportKey(plan), jsonText(report));
  return report;
}

/** Undefined if there is none, or the last is damaged. */
export async function lastReport(store: Store): Promise<Report | undefined> {
  let last: string | undefined;
  for await (const { key } of entriesOf(store, REPORTS)) if (key.endsWith(".json")) last = key;
  const report = last === undefined ? undefined : jsonOf<Report>(await store.read(last));
  const { started, totals, changes } = report ?? {};
  const isWhole =
    typeof started === "string" &&
    typeof totals?.listed === "number" &&
    Array.isArray(changes) &&
    changes.every((change) => typeof change?.key === "string");
  return isWhole ? (report as Report) : undefined;
}
