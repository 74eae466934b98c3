import type { Pipeline, Queue } from "../context.ts";
import { setsAbove } from "./nesting.ts";
import { queueSet, type SetJob } from "./queue.ts";
import { recordKeys } from "./records.ts";
import { type SetOutcome, settleSet } from "./settle-set.ts";

/** A file's own check asks for the set again, so this is only in case that never ends. Lambda may hold one back for six hours. */
const FOR_VERDICTS = { everyMs: 900_000, forMs: 7 * 3_600_000 };

/** Undefined if the job was left to a later message. */
export async function takeSetJob(
  pipeline: Pipeline,
  queue: Queue<SetJob>,
  job: SetJob,
  deadline?: number,
): Promise<SetOutcome | undefined> {
  const { folder, token, since, notBefore } = job;
  const again = async (waitMs: number) =>
    void (await queue.send([{ ...job, notBefore: Date.now() + waitMs }], waitMs / 1000));
  const last = await pipeline.store.read(recordKeys(folder).due);
  if (last && last.body.toString() !== token) return undefined;
  if (notBefore > Date.now()) return again(notBefore - Date.now());

  const waitsForVerdicts = Date.now() - since < FOR_VERDICTS.forMs;
  const outcome = await settleSet(pipeline, folder, { waitsForQuiet: true, waitsForVerdicts, deadline });
  if (outcome.kind === "early") return again(outcome.waitMs);
  if (outcome.kind === "pending") return again(FOR_VERDICTS.everyMs);
  for (const outer of await setsAbove(pipeline, folder)) await queueSet(pipeline, queue, outer);
  return outcome;
}
