import { inParallel } from "../../util/async.ts";
import { repairIndex } from "../index/shards.ts";
import { OWN, REPORT_PARTS } from "../keys.ts";
import { entriesOf, type Store } from "../store.ts";
import { sweepName } from "./report.ts";
import type { Plan } from "./staleness.ts";

/** No sweep runs for this long. */
const ABANDONED_MS = 7 * 86_400_000;
/** What told earlier releases which files were stale. The index is made from the sidecars, and tells all that these did. */
const SUPERSEDED = [`${OWN}retry/`, `${OWN}ruleset.json`];

/** Puts `.headgate/` in order before a sweep. */
export async function tidy(store: Store, plan: Plan): Promise<void> {
  await repairIndex(store);
  if (plan.prefix !== "") return;
  const oldest = sweepName({ started: new Date(Date.parse(plan.started) - ABANDONED_MS).toISOString() });
  async function* leftovers(): AsyncGenerator<string> {
    for (const prefix of SUPERSEDED) for await (const { key } of entriesOf(store, prefix)) yield key;
    for await (const { key } of entriesOf(store, REPORT_PARTS)) {
      if (key >= REPORT_PARTS + oldest) return;
      yield key;
    }
  }
  await inParallel(leftovers(), 32, (key) => store.remove(key));
}
