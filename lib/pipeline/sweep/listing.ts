import type { Pipeline } from "../context.ts";
import { type Stamps, stampsOf } from "../index/row.ts";
import { MOST_ROWS, type ShardRange, shardRanges } from "../index/shards.ts";
import { cutOf, isPast, type KeyRange } from "../key-ranges.ts";
import { folderOf, isOwnRecord, isSetKey, ownerOf, samplesUnder, VERDICT } from "../keys.ts";
import { isWanted } from "../state.ts";
import type { Entry, Store, Unlisted } from "../store.ts";

/** A file and its two sidecars. */
const MOST_ENTRIES = 3 * MOST_ROWS;

/** A store's own listing, or an inventory that stands in for it. */
export interface Listing extends Pick<Store, "list"> {
  /** True if it may lack files that are there now. */
  readonly isOld?: boolean;
}

/** What a listing shows for one key. */
export interface Listed {
  file: Entry | undefined;
  verdict: string | undefined;
  metadata: string | undefined;
}

/** The listing of a range of keys that lies in one shard of the index, and is small enough to hold. */
export interface Stretch extends KeyRange {
  readonly shard: ShardRange;
  /** By the file's key. Sidecars whose file is not there, or is not wanted, have an entry too. */
  readonly listed: ReadonlyMap<string, Listed>;
  /** Every object that is not a sidecar. */
  readonly objects: ReadonlyMap<string, Entry>;
  /** The folders that have the verdict of a data set, or what is in its place. */
  readonly judged: readonly string[];
  /** What the listing has been unable to show so far. */
  readonly unlisted: readonly Unlisted[];
}

export function stampsIn(store: Store, listed: Listed): Stamps {
  return stampsOf(store, listed.file, listed);
}

export function isUnder(unlisted: readonly Unlisted[], key: string): boolean {
  return unlisted.some((part) =>
    part.key === "" || part.key.endsWith("/") ? key.startsWith(part.key) : key === part.key,
  );
}

/**
 * Lists consecutive ranges, pairs files with their sidecars, and asks for nothing else. `onRecord` sees the keys under any
 * `.headgate/`.
 */
export async function* stretchesOf(
  pipeline: Pipeline,
  listing: Listing,
  prefix: string,
  shards: readonly ShardRange[],
  onRecord?: (key: string) => void,
): AsyncGenerator<Stretch> {
  const unlisted: Unlisted[] = [];
  const onUnlisted = (part: Unlisted) => {
    if (samplesUnder(part.key).some((key) => isWanted(pipeline, key))) unlisted.push(part);
  };
  const entries: Entry[] = [];
  let at = 0;
  let shard = shards[at];
  if (!shard) return;
  let { after } = shard;
  function take(from: ShardRange, count: number, upTo: string | undefined): Stretch {
    const stretch = { shard: from, after, upTo, unlisted, ...paired(pipeline, prefix, entries.splice(0, count)) };
    after = upTo ?? after;
    return stretch;
  }

  for await (const page of listing.list(prefix, after || undefined, onUnlisted)) {
    for (const entry of page) {
      for (; shard && isPast(entry.key, shard); shard = shards[++at]) yield take(shard, entries.length, shard.upTo);
      if (!shard) return;
      if (isOwnRecord(entry.key)) onRecord?.(entry.key);
      else if (entries.push(entry) > MOST_ENTRIES) {
        const keys = entries.map(({ key }) => key);
        const { count, upTo } = cutOf(pipeline.store, keys, 2 * MOST_ROWS);
        yield take(shard, count, upTo);
      }
    }
  }
  for (; shard; shard = shards[++at]) yield take(shard, entries.length, shard.upTo);
}

/** The store's own listing of a prefix. */
export async function* stretchesUnder(pipeline: Pipeline, prefix: string): AsyncGenerator<Stretch> {
  yield* stretchesOf(pipeline, pipeline.store, prefix, await shardRanges(pipeline.store, prefix));
}

function paired(
  pipeline: Pipeline,
  prefix: string,
  entries: readonly Entry[],
): Pick<Stretch, "listed" | "objects" | "judged"> {
  const [listed, objects] = [new Map<string, Listed>(), new Map<string, Entry>()];
  const judged: string[] = [];
  for (const entry of entries) {
    const owner = ownerOf(entry.key);
    if (owner !== undefined && isSetKey(owner)) {
      if (entry.key.endsWith(VERDICT)) judged.push(folderOf(owner));
      continue;
    }
    if (owner === undefined) {
      objects.set(entry.key, entry);
      if (!isWanted(pipeline, entry.key)) continue;
    } else if (owner === "" || !owner.startsWith(prefix)) continue;
    const key = owner ?? entry.key;
    const own = listed.get(key) ?? { file: undefined, verdict: undefined, metadata: undefined };
    listed.set(key, own);
    if (owner === undefined) own.file = entry;
    else own[entry.key.endsWith(VERDICT) ? "verdict" : "metadata"] = entry.etag;
  }
  return { listed, objects, judged };
}
