import { DATASET } from "../../dataset/settings.ts";
import type { Verdict } from "../../engine/schemas.ts";
import { inParallel } from "../../util/async.ts";
import { messageOf } from "../../util/errors.ts";
import type { Pipeline } from "../context.ts";
import { areSame, type Row } from "../index/row.ts";
import type { ShardRange } from "../index/shards.ts";
import { VERDICT } from "../keys.ts";
import { isLongName, sidecarsOf, verdictOf } from "../sidecars.ts";
import { readState } from "../state.ts";
import type { Entry, Store, Unlisted } from "../store.ts";
import { type Listed, stampsIn, stretchesUnder } from "../sweep/listing.ts";
import { hasOtherRules } from "../sweep/staleness.ts";
import { type FileRow, type Item, itemOf, type Source } from "./item.ts";

const READS_AT_ONCE = 32;

export async function storedVerdict(store: Store, key: string): Promise<Verdict | undefined> {
  return verdictOf(await store.read(sidecarsOf(store, key).verdict));
}

export async function setItem(store: Store, folder: string): Promise<Item | undefined> {
  const key = folder + DATASET;
  const verdict = verdictOf(await store.read(key + VERDICT));
  return verdict?.kind === "dataset" && verdict.key === key ? itemOf(key, verdict) : undefined;
}

/** Merges the listing with the index, and reads a file's sidecars only where the two differ. It writes nothing. */
export function archiveSource(pipeline: Pipeline, prefix: string): Source {
  const { store, policy } = pipeline;
  const gaps: Unlisted[] = [];
  const noting = (key: string) => (error: unknown) =>
    void gaps.push({ key, why: `Its verdict could not be read: ${messageOf(error)}` });
  const fileItem = (file: Entry, row: Row | undefined): Item =>
    row ? { row, hasOtherRules: policy.hasCollections && hasOtherRules(policy, row) } : { row: withoutVerdict(file) };
  async function read(file: Entry, shown: Listed, last: Row | undefined): Promise<Item> {
    if (shown.verdict === undefined && !isLongName(store, file.key)) return fileItem(file, undefined);
    return fileItem(file, (await readState(pipeline, file.key, last).catch(noting(file.key)))?.believed?.row);
  }

  async function* items(): AsyncGenerator<Item[]> {
    let open: { shard: ShardRange; rows: Map<string, Row> } | undefined;
    let told = 0;
    for await (const stretch of stretchesUnder(pipeline, prefix)) {
      const { shard, listed, judged, unlisted } = stretch;
      if (open?.shard !== shard) open = { shard, rows: await shard.rows() };
      const found: (Item | undefined)[] = [];
      const reads: (() => Promise<unknown>)[] = [];
      function later(itemFor: () => Promise<Item | undefined>): void {
        const place = found.push(undefined) - 1;
        reads.push(async () => found.splice(place, 1, await itemFor()));
      }
      for (const [key, shown] of listed) {
        const [{ file }, row] = [shown, open.rows.get(key)];
        if (file && row && areSame(row.stamps, stampsIn(store, shown))) found.push(fileItem(file, row));
        else if (file) later(() => read(file, shown, row));
      }
      for (const folder of judged) later(() => setItem(store, folder).catch(noting(folder + DATASET)));
      await inParallel(reads, READS_AT_ONCE, (work) => work());
      gaps.push(...unlisted.slice(told));
      told = unlisted.length;
      yield found.filter((item) => item !== undefined);
    }
  }
  return { items, gaps, store };
}

function withoutVerdict({ key, size }: Entry): FileRow {
  const nothing = { errors: 0, warnings: 0, rules: [], faults: [] };
  return { key, size, status: "unchecked", format: null, checkedAt: null, ...nothing };
}
