// Slack takes one message a second for each webhook (api.slack.com/docs/rate-limits).
import { randomUUID } from "node:crypto";
import type { Policy } from "../../policy/policy.ts";
import { sleep } from "../../util/async.ts";
import { TURNS } from "../keys.ts";
import { Conflict, jsonOf, jsonText, type Store } from "../store.ts";

/** From the answer to one message until the next is sent, so that no delay on the way brings two closer. */
export const PAUSE_MS = 1000;
/** A turn that is not ended, as when its process is killed, lapses after this. */
const LONGEST_TURN_MS = 5000;

export function isPaced({ subscribers }: Policy, subscriber: string): boolean {
  return subscribers.some(({ id, format }) => id === subscriber && format === "slack");
}

/** Waits for an endpoint's turn, which is kept in the store so that all processes heed it. Returns the function that ends it. */
export async function awaitTurn(store: Store, subscriber: string): Promise<(hasPosted: boolean) => Promise<unknown>> {
  const key = `${TURNS}${subscriber}.json`;
  const takenFor = (ms: number) => jsonText({ schemaVersion: 1, until: Date.now() + ms, by: randomUUID() });
  for (;;) {
    const stored = await store.read(key);
    const waitMs = Number(jsonOf<{ until: number }>(stored)?.until) - Date.now();
    // A time much further off is from a clock that is wrong.
    if (waitMs > 0 && waitMs <= 2 * LONGEST_TURN_MS) await sleep(Math.min(waitMs, PAUSE_MS));
    else {
      try {
        await store.write(key, takenFor(LONGEST_TURN_MS), stored?.etag ?? null);
        return (hasPosted) => store.write(key, takenFor(hasPosted ? PAUSE_MS : 0));
      } catch (error) {
        if (!(error instanceof Conflict)) throw error;
        await sleep(PAUSE_MS);
      }
    }
  }
}
