import type { Verdict } from "../../engine/schemas.ts";
import { inParallel } from "../../util/async.ts";
import type { Store } from "../store.ts";
import type { Source } from "./item.ts";
import { storedVerdict } from "./source.ts";
import { type Overview, REMARKS, Tally, type TallyOptions } from "./tally.ts";

export async function overviewOf(source: Source, options: TallyOptions): Promise<Overview> {
  const tally = new Tally(options);
  for await (const items of source.items()) for (const item of items) tally.add(item);
  const overview = tally.overview(source.gaps);
  return source.store ? withSamples(source.store, overview) : overview;
}

/** Gives each fault its sample's words, at the cost of one read for each file that is a sample. */
export async function withSamples(store: Store, overview: Overview): Promise<Overview> {
  const verdicts = new Map<string, Promise<Verdict | undefined>>();
  const wanted = (["faults", "reasons", "accepted"] as const).flatMap((kind) =>
    overview[kind].filter(({ sample }) => !sample.remarks).map((entry) => ({ kind, entry })),
  );
  await inParallel(wanted, 16, async ({ kind, entry: { id, sample } }) => {
    const reading = verdicts.get(sample.key) ?? storedVerdict(store, sample.key).catch(() => undefined);
    verdicts.set(sample.key, reading);
    const verdict = await reading;
    sample.remarks = verdict && REMARKS[kind](verdict, id);
  });
  return overview;
}
