// The service's own listings, which fill the page at the start and later find what no event told of.
import { isManifestName } from "../../dataset/settings.ts";
import { inParallel } from "../../util/async.ts";
import { takeTurn } from "../../util/turns.ts";
import type { Pipeline } from "../context.ts";
import { areSame } from "../index/row.ts";
import { folderOf } from "../keys.ts";
import { isLongName } from "../sidecars.ts";
import { readState } from "../state.ts";
import type { Unlisted } from "../store.ts";
import { isUnder, stampsIn, stretchesUnder } from "../sweep/listing.ts";
import type { FileList } from "./file-list.ts";

/** Fills the list from the index, and reads sidecars only where that is behind. What is stale is left to the sweep. */
export async function load(pipeline: Pipeline, prefix: string, list: FileList): Promise<void> {
  const { store } = pipeline;
  for await (const { shard, listed } of stretchesUnder(pipeline, prefix)) {
    const rows = await shard.rows();
    await inParallel(listed, 8, async ([key, shown]) => {
      await takeTurn();
      if (!shown.file || list.lastVerdict(key)) return;
      const indexed = rows.get(key);
      let row = indexed && areSame(indexed.stamps, stampsIn(store, shown)) ? indexed : undefined;
      if (!row && (shown.verdict !== undefined || isLongName(store, key)))
        row = (await readState(pipeline, key, indexed).catch(() => undefined))?.believed?.row;
      const known = row ?? indexed;
      if (!known || list.lastVerdict(key)) return;
      list.set(known);
      if (!row) list.doubt(key);
    });
  }
}

/** The keys that the store does not list as the list has them, or as `manifests` has their ETags. That is brought up to date. */
export async function* differences(
  pipeline: Pipeline,
  prefix: string,
  list: FileList,
  manifests = new Map<string, string>(),
): AsyncGenerator<string> {
  const { store } = pipeline;
  const unseen = new Set([...list.keys(), ...manifests.keys()]);
  let unlisted: readonly Unlisted[] = [];
  for await (const stretch of stretchesUnder(pipeline, prefix)) {
    ({ unlisted } = stretch);
    for (const [key, { etag }] of pipeline.policy.hasDatasets ? stretch.objects : []) {
      if (!isManifestName(key.slice(folderOf(key).length)) || !pipeline.policy.ignores(key)) continue;
      unseen.delete(key);
      if (manifests.get(key) !== etag) yield key;
      manifests.set(key, etag);
    }
    for (const [key, shown] of stretch.listed) {
      unseen.delete(key);
      if (!list.shows(key, stampsIn(store, shown)) && !isUnder(unlisted, key)) yield key;
    }
  }
  for (const key of unseen) {
    if (isUnder(unlisted, key)) continue;
    manifests.delete(key);
    yield key;
  }
}
