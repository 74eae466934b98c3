import type { Reason } from "../engine/schemas.ts";
import { settle } from "../pipeline/settle.ts";
import { countOne, observe, pipeline, setting } from "./deployment.ts";
import { type Assignment, keysOf } from "./events.ts";
import { failureOf, type LastAttempt } from "./failures.ts";
import { invokeAsync } from "./lambda.ts";
import { touchSet } from "./sets.ts";
import { SqsQueue } from "./sqs.ts";

/** Lambda turns an event away at once if its function's reserved concurrency is 0, so going round must take time. */
const PAUSE_S = 300;

const UPLOAD = { worker: "dispatch", queue: new SqsQueue<object>(() => setting("UPLOADS_QUEUE")) };
const SWEEP_JOB = { worker: "revalidate", queue: new SqsQueue<object>(() => setting("STALE_QUEUE")) };

/** Marks a file as unchecked only if its check is known to have run and failed. Anything else is done again. */
export async function giveUp(text: string): Promise<void> {
  const failure = failureOf(text, pipeline.store.bucket);
  if (failure.kind === "failed") {
    for (const file of failure.files) await markUnchecked(file, failure.reason);
    return;
  }
  const message: object = JSON.parse(failure.message);
  const { worker, queue } = "plan" in message ? SWEEP_JOB : UPLOAD;
  if (failure.kind === "unknown")
    return invokeAsync(setting("FUNCTION_PREFIX") + worker, { lastAttempt: failure.message } satisfies LastAttempt);
  await queue.send([message], PAUSE_S);
  countOne("ChecksPostponed");
  for (const key of keysOf(failure.message, pipeline.store.bucket)) {
    pipeline.log("info", "Lambda had no room for a check, which is queued again.", { key });
    // Its data set goes on waiting for it.
    await touchSet(key);
  }
}

/** Unless the file has been replaced since. */
async function markUnchecked({ key, etag, format = null }: Assignment, reason: Reason): Promise<void> {
  countOne("ChecksGivenUp");
  observe(
    key,
    await settle(pipeline, key, {
      cause: "event",
      failure: { reason, format },
      accepts: ({ object }) => object.etag === (etag ?? object.etag),
    }),
  );
  await touchSet(key);
}
