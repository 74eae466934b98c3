// Keeps each item that has arrived at its file's present verdict, whoever or whatever changes that.
import { sleep } from "../../util/async.ts";
import { MOST_OUTCOMES, type Outcome } from "../outcome.ts";
import { type Batch, hasArrived, type Item } from "./batch.ts";
import type { View } from "./view.ts";

const EVERY_MS = 250;
/** While nothing else changes, a file that is being checked is asked for less and less often, down to this. */
const LONGEST_REST_MS = 3000;

export async function followVerdicts(batch: Batch, view: View): Promise<never> {
  let [version, rest, due] = [view.version, 0, 0];
  batch.addEventListener("change", () => {
    [rest, due] = [0, 0];
  });
  for (; ; await sleep(EVERY_MS)) {
    const isBehind = version !== view.version;
    if (document.hidden || (!isBehind && Date.now() < due)) continue;
    const asked = batch.items().filter((item) => (isBehind ? hasArrived(item) : item.status === "checking"));
    const askedAt = view.version;
    rest = Math.min(LONGEST_REST_MS, rest + EVERY_MS);
    due = Date.now() + rest;
    try {
      for (let from = 0; from < asked.length; from += MOST_OUTCOMES)
        await renew(batch, asked.slice(from, from + MOST_OUTCOMES));
      version = askedAt;
    } catch {
      await sleep(LONGEST_REST_MS);
    }
  }
}

async function renew(batch: Batch, items: readonly Item[]): Promise<void> {
  const body = JSON.stringify(items.map(({ key, stamp }) => ({ key, stamp })));
  const outcomes: Outcome[] = await (await fetch("/api/outcomes", { method: "POST", body })).json();
  const asked = new Map(items.map((item) => [item.key, item]));
  for (const outcome of outcomes) {
    const item = asked.get(outcome.key);
    // One that was chosen again or cleared meanwhile is no longer the item that was asked about.
    if (!item || batch.get(item.key) !== item) continue;
    if (outcome.status !== item.status || outcome.stamp !== item.stamp)
      batch.set({ ...outcome, chosenAt: item.chosenAt });
  }
}
