// Each worker of a fanned-out sweep leaves a part of its report. The counts are in the part's name, so that one listing adds them up.
import { STATUSES } from "../../engine/statuses.ts";
import { inParallel } from "../../util/async.ts";
import { digest } from "../../util/digest.ts";
import { REPORT_PARTS } from "../keys.ts";
import { Conflict, entriesOf, jsonOf, jsonText, type Store } from "../store.ts";
import { countLeftOut, MOST_CHANGES_LISTED, noProgress, type Progress, sweepName } from "./report.ts";
import type { Plan } from "./staleness.ts";

export interface Part {
  readonly progress: Progress;
  /** Jobs sent, jobs finished, and chains that came to their end. */
  queued: number;
  done: number;
  ended: number;
}

const TOTALS = ["listed", "checked", "changed", "pass", "warn", "fail", "unchecked"] as const;

/** `work` is what the worker did: the same work done twice is counted once. */
export async function writePart(
  store: Store,
  plan: Plan,
  work: unknown,
  { progress, queued, done, ended }: Part,
): Promise<void> {
  const counts = [
    queued,
    done,
    ended,
    progress.removed,
    progress.errors,
    ...TOTALS.map((name) => progress.totals[name]),
    ...STATUSES.map((status) => progress.totals.archive[status]),
    Object.keys(progress.leftOut).length,
  ];
  await store.write(
    `${workFolder(plan)}parts/${digest(work)}_${counts.join("_")}`,
    jsonText({ changes: progress.changes, leftOut: progress.leftOut }),
  );
}

/** The first result of a step stands. Listed again, a bucket that has changed would fork the sweep at another cursor. */
export async function firstResultOf<T>(store: Store, plan: Plan, step: unknown, take: () => Promise<T>): Promise<T> {
  const known = await resultOf<T>(store, plan, step);
  if (known) return known;
  const result = await take();
  return store.write(resultKey(plan, step), jsonText(result), null).then(
    () => result,
    async (error: unknown) => {
      if (!(error instanceof Conflict)) throw error;
      return (await resultOf<T>(store, plan, step)) ?? result;
    },
  );
}

export async function resultOf<T>(store: Store, plan: Plan, step: unknown): Promise<T | undefined> {
  return jsonOf<T>(await store.read(resultKey(plan, step))) as T | undefined;
}

function resultKey(plan: Plan, step: unknown): string {
  return `${workFolder(plan)}steps/${digest(step)}.json`;
}

export async function gatherParts(store: Store, plan: Plan): Promise<Part> {
  const sum: Part = { progress: noProgress(), queued: 0, done: 0, ended: 0 };
  const { progress } = sum;
  let lastWork: string | undefined;
  for await (const { key } of entriesOf(store, `${workFolder(plan)}parts/`)) {
    const [work, ...counts] = key.slice(key.lastIndexOf("/") + 1).split("_");
    if (work === lastWork) continue;
    lastWork = work;
    const [queued = 0, done = 0, ended = 0, removed = 0, errors = 0, ...totals] = counts.map(Number);
    sum.queued += queued;
    sum.done += done;
    sum.ended += ended;
    progress.removed += removed;
    progress.errors += errors;
    for (const [index, name] of TOTALS.entries()) progress.totals[name] += totals[index] ?? 0;
    for (const [index, status] of STATUSES.entries())
      progress.totals.archive[status] += totals[TOTALS.length + index] ?? 0;
    const room = MOST_CHANGES_LISTED - progress.changes.length;
    const hasLeftOut = totals[TOTALS.length + STATUSES.length];
    if (!hasLeftOut && !(totals[TOTALS.indexOf("changed")] && room > 0)) continue;
    const { changes = [], leftOut = {} } = jsonOf<Progress>(await store.read(key)) ?? {};
    progress.changes.push(...changes.slice(0, room));
    for (const [name, { files, bytes }] of Object.entries(leftOut)) countLeftOut(progress, name, files, bytes);
  }
  return sum;
}

/** The rows stay until they are in the index. */
export function removeParts(store: Store, plan: Plan): Promise<void> {
  return inParallel(entriesOf(store, workFolder(plan)), 64, async ({ key }) => {
    if (!key.startsWith(rowsFolder(plan))) await store.remove(key);
  });
}

export function workFolder(plan: Plan): string {
  return `${REPORT_PARTS}${sweepName(plan)}/`;
}

export function rowsFolder(plan: Plan): string {
  return `${workFolder(plan)}rows/`;
}
