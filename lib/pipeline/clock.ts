import { sleep } from "../util/async.ts";
import type { Store } from "./store.ts";

/** Waits until what is written next will bear a later time than `time`. */
export async function untilAfter({ clockStep }: Store, time: number): Promise<void> {
  const wait = Math.min(clockStep, time + clockStep - Date.now());
  if (wait > 0) await sleep(wait + 5);
}
