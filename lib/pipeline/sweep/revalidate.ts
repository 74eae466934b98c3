import type { Verdict } from "../../engine/schemas.ts";
import type { Pipeline } from "../context.ts";
import { haveCompanionsChanged, isProvisional, remind, reminderKey, wasInterrupted } from "../reminders.ts";
import { untilAfter } from "../ruleset.ts";
import { type Outcome, settle } from "../settle.ts";
import { isAbout, sidecarsOf, verdictOf } from "../sidecars.ts";
import { Conflict } from "../store.ts";
import { isWanted } from "./listing.ts";
import type { Plan, Task } from "./staleness.ts";

/** Does one task of a sweep. */
export async function revalidate(
  pipeline: Pipeline,
  plan: Plan,
  { key, why }: Task,
  deadline?: number,
): Promise<Outcome> {
  const isSure = why === "stale" || why === "deep";
  const depth = plan.depth ?? (why === "deep" ? "deep" : undefined);
  const outcome: Outcome =
    isSure || (await isStale(pipeline, plan, { key, why }))
      ? await settle(pipeline, key, { cause: "sweep", depth, deadline })
      : { kind: "nothing" };
  if (why === "reminder") await dropReminder(pipeline, key);
  return outcome;
}

async function isStale(pipeline: Pipeline, plan: Plan, { key, why }: Task): Promise<boolean> {
  const { store, policy } = pipeline;
  const verdictKey = sidecarsOf(store, key).verdict;
  const [file, stored] = await Promise.all([
    isWanted(pipeline, key) ? store.head(key) : undefined,
    store.read(verdictKey),
  ]);
  const verdict = verdictOf(stored);
  if (!file || !stored || !isAbout(verdict, file, store) || verdict.validator.ruleset !== policy.ruleset) return true;
  if (why === "reminder")
    return verdict.checkedAt < plan.started && (wasInterrupted(verdict) || haveCompanionsChanged(store, key, verdict));

  const latest = Math.max(file.modified, plan.rulesetSince);
  if (stored.modified <= latest) {
    // The verdict is right but looks old. Written again, it spares every later sweep this read.
    await untilAfter(store, latest);
    await store.write(verdictKey, stored.body, stored.etag).catch((error: unknown) => {
      if (!(error instanceof Conflict)) throw error;
    });
  }
  return false;
}

async function dropReminder({ store }: Pipeline, key: string): Promise<void> {
  const isStillNeeded = async () => {
    const verdict: Verdict | undefined = verdictOf(await store.read(sidecarsOf(store, key).verdict));
    return verdict !== undefined && isProvisional(verdict);
  };
  if (await isStillNeeded()) return;
  await store.remove(reminderKey(key));
  if (await isStillNeeded()) await remind(store, key);
}
