import { randomUUID } from "node:crypto";
import type { Queue } from "../../context.ts";
import type { Store } from "../../store.ts";
import { type DigestJob, queueJob, startTimer, timerKey } from "./queue.ts";
import { type Digester, settleDigest } from "./seal.ts";
import { listWaiting, openDigests } from "./waiting.ts";

/** A wait that is longer than the queue can delay takes several hops, each of which costs one read. */
export async function takeDigestJob(digester: Digester, queue: Queue<DigestJob>, job: DigestJob): Promise<void> {
  const { store } = digester;
  const running = await store.read(timerKey(job));
  if (running && running.body.toString() !== job.token) return;
  const early = job.notBefore - Date.now();
  const waitMs = early > 0 ? early : await settleDigest(digester, job);
  if (waitMs !== undefined) return queueJob(queue, job, job.token, waitMs);
  await store.remove(timerKey(job));
  // An entry that came meanwhile found this timer, and started none.
  if ((await listWaiting(store, job, 1)).names.length > 0) await startTimer(store, queue, job, job.token);
}

/** Replaces the timer of each digest that has entries, in case it was lost. */
export async function restartTimers(store: Store, queue: Queue<DigestJob>): Promise<void> {
  for await (const digest of openDigests(store)) {
    const token = randomUUID();
    await store.write(timerKey(digest), token);
    await queueJob(queue, digest, token, 0);
  }
}
