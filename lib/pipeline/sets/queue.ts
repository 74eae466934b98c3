// Sets behind a delayed queue. Each change queues a message, and leaves its token in the store. Only the message that has the
// last token lists the folder, so n uploads cost n small reads, and one judgement.
import { randomUUID } from "node:crypto";
import type { Pipeline, Queue } from "../context.ts";
import { quietMsOf } from "./nesting.ts";
import { recordKeys } from "./records.ts";

export interface SetJob {
  readonly folder: string;
  readonly token: string;
  /** In milliseconds since 1970: when it was asked for, and when it is to be done. */
  readonly since: number;
  readonly notBefore: number;
}

export async function queueSet({ store, policy }: Pipeline, queue: Queue<SetJob>, folder: string): Promise<void> {
  const [token, since, waitMs] = [randomUUID(), Date.now(), quietMsOf(policy, folder) ?? 0];
  await store.write(recordKeys(folder).due, token);
  await queue.send([{ folder, token, since, notBefore: since + waitMs }], waitMs / 1000);
}
