// Digests behind a delayed queue. A digest that has entries has one message as its timer, whose token is in the store.
import type { Queue } from "../../context.ts";
import { DIGESTS } from "../../keys.ts";
import { Conflict, type Store } from "../../store.ts";
import { type Digest, nameOf } from "./waiting.ts";

export interface DigestJob extends Digest {
  readonly token: string;
  /** In milliseconds since 1970. */
  readonly notBefore: number;
}

export function timerKey(digest: Digest): string {
  return `${DIGESTS}timers/${nameOf(digest)}`;
}

/** Unless the digest has a timer. Work that is done again gives the same `token`, and so sends what a crash left unsent. */
export async function startTimer(store: Store, queue: Queue<DigestJob>, digest: Digest, token: string): Promise<void> {
  const running = await store.read(timerKey(digest));
  if (running && running.body.toString() !== token) return;
  try {
    if (!running) await store.write(timerKey(digest), token, null);
  } catch (error) {
    if (error instanceof Conflict) return;
    throw error;
  }
  await queueJob(queue, digest, token, digest.quietMs);
}

export function queueJob(queue: Queue<DigestJob>, digest: Digest, token: string, waitMs: number): Promise<void> {
  const { subscriber, quietMs } = digest;
  return queue.send([{ subscriber, quietMs, token, notBefore: Date.now() + waitMs }], waitMs / 1000);
}
