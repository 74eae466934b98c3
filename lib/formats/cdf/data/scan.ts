import type { Input } from "../../../engine/format.ts";
import { listed } from "../../../util/words.ts";
import { together } from "../fetcher.ts";
import type { CdfFile, Watcher } from "../model.ts";
import type { Records } from "../records.ts";
import type { Variable } from "../variable.ts";
import { IndexWalk } from "./blocks.ts";
import { Md5Sum } from "./md5.ts";
import { DataPass } from "./pass.ts";
import { sampleTimes, watchExtremes } from "./time-axes.ts";

/** What the walk over the indexes may fetch at header depth. */
export const INDEX_BUDGET = { roundTrips: 3, ranges: 200 };

/** Walks the indexes and samples the times. At deep depth it also streams the data. */
export async function scan(file: CdfFile, watchers: readonly Watcher[], input: Input): Promise<void> {
  const { records, descriptor } = file;
  if (!records || !descriptor) return;
  const readsData = (rule: { id: string; tier: string }) => rule.tier === "deep" || rule.tier === "sample";
  if (!descriptor.isSingleFile) {
    input.gap({ reason: "The data of a multi-file CDF are in other files, which were not read.", rules: readsData });
  }
  const stored = descriptor.isSingleFile ? file.variables.filter(({ isSound }) => isSound) : [];
  const sampling = sampleTimes(file, records, stored, input);
  // A deep walk is long, and has the file to itself. A short one shares the samples' round trips.
  if (input.depth === "deep") await sampling;
  const [walk] = await together([walkIndexes(records, stored, input), sampling]);
  const blocks = walk.distinctBlocks();
  if (input.depth !== "deep") return;

  const isCut = file.cut !== undefined || input.wrapper?.fault !== undefined;
  if (descriptor.hasMd5 && isCut)
    input.gap({ reason: "The end of the file, with its MD5, is lost.", rules: ["cdf.md5"] });
  const md5 = descriptor.hasMd5 && !isCut ? new Md5Sum(file.length.actual) : undefined;
  // The MD5 of a compressed file covers the bytes as they are stored, not those that the pass reads.
  if (md5 && file.compression) for await (const chunk of input.bytes.stream()) md5.observe(chunk);
  const all = descriptor.isSingleFile ? [...watchers, ...watchExtremes(file)] : watchers;
  const pass = new DataPass(records, descriptor.encoding, all, walk.damaged, input);
  await pass.run(blocks, file.compression ? undefined : md5);
  file.md5 = md5?.finish();
  if (walk.damaged.size > 0) {
    const names = listed([...walk.damaged].map(({ name }) => name).sort(), "and", 10);
    const reason = `The data of ${names} are damaged or lost, so their values were not judged.`;
    input.gap({ reason, rules: (rule) => readsData(rule) && !rule.id.startsWith("cdf.") });
  }
}

async function walkIndexes(records: Records, variables: readonly Variable[], input: Input): Promise<IndexWalk> {
  const { fetcher } = records;
  const lastTrip = fetcher.roundTrips + INDEX_BUDGET.roundTrips;
  let ranges = 0;
  let isPartial = false;
  const walk = new IndexWalk(records, ({ offset }) => {
    if (input.depth === "deep" || offset < 0 || fetcher.bytes.has(offset, 1)) return true;
    const isAffordable = fetcher.roundTrips < lastTrip && ranges++ < INDEX_BUDGET.ranges;
    isPartial ||= !isAffordable;
    return isAffordable;
  });
  await walk.run(
    variables.map((variable) => ({ variable, offset: variable.index.head })),
    input.depth === "deep",
  );
  if (isPartial)
    input.gap({ reason: "At header depth only a part of the variables' indexes was read.", rules: ["cdf.index"] });
  return walk;
}
