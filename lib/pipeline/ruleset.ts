import { sleep } from "../util/async.ts";
import type { Pipeline } from "./context.ts";
import { RULESET } from "./keys.ts";
import { jsonOf, jsonText, type Store } from "./store.ts";

/**
 * When the present ruleset came into force, by the store's clock. Only the last change is kept, so that a return to an
 * earlier ruleset counts as a change too.
 */
export async function rulesetSince({ store, policy: { ruleset } }: Pipeline): Promise<number> {
  let stored = await store.read(RULESET);
  if (jsonOf<{ ruleset: string }>(stored)?.ruleset !== ruleset) {
    await store.write(RULESET, jsonText({ schemaVersion: 1, ruleset, since: new Date().toISOString() }));
    stored = await store.read(RULESET);
  }
  const since = stored?.modified ?? Date.now();
  await untilAfter(store, since);
  return since;
}

/** Waits until what is written next will be listed as later than `time`. */
export async function untilAfter({ clockStep }: Store, time: number): Promise<void> {
  const wait = Math.min(clockStep, time + clockStep - Date.now());
  if (wait > 0) await sleep(wait + 5);
}
