// The index: a row for each file, in key order, in shards. It is a cache. A row counts only while a listing shows its
// stamps, so a row that is lost, old or in the wrong shard costs a read of the sidecars, and nothing worse.
import { sleep } from "../../util/async.ts";
import { digest } from "../../util/digest.ts";
import { countUpTo, groupedBy } from "../../util/lists.ts";
import { ALL_KEYS, cutOf, isWithin, type KeyRange, overlapOf } from "../key-ranges.ts";
import { compareKeys, INDEX } from "../keys.ts";
import { packedWithDigest, unpacked, unpackedWithDigest } from "../packed.ts";
import { Conflict, entriesOf, jsonOf, jsonText, type Store } from "../store.ts";
import type { Row, RowChange } from "./row.ts";
import { rowSchema } from "./schema.ts";

/** A shard with more rows is cut into shards of half as many. */
export const MOST_ROWS = 2000;
const MOST_ATTEMPTS = 12;
const BOUNDS = `${INDEX}shards.json`;

interface Shard {
  readonly schemaVersion: 1;
  readonly after: string;
  readonly rows: readonly Row[];
}

/** Each shard holds the keys after its bound, up to the next. The first bound is "". */
type Bounds = readonly string[];

/** A stretch of keys that lies in one shard. */
export interface ShardRange extends KeyRange {
  rows(): Promise<Map<string, Row>>;
}

/** The ranges that together hold every key of `within` that has the prefix. */
export async function shardRanges(store: Store, prefix: string, within = ALL_KEYS): Promise<ShardRange[]> {
  const { bounds } = await readBounds(store);
  return bounds.flatMap((after, at) => {
    const range = overlapOf({ after, upTo: bounds[at + 1] }, within, prefix);
    return range ? { ...range, rows: async () => (await readShard(store, after, range)).rows } : [];
  });
}

/** Puts rows in and takes rows out. Sweeps that run side by side may lose each other's rows, but damage none. */
export async function updateIndex(store: Store, changes: readonly RowChange[], attempt = 1): Promise<void> {
  if (changes.length === 0) return;
  const { bounds } = await readBounds(store);
  for (const [at, own] of groupedBy(changes, ([key]) => shardOf(bounds, key))) {
    try {
      await updateShard(store, { after: bounds[at] as string, upTo: bounds[at + 1] }, own);
    } catch (error) {
      await beforeAnotherAttempt(error, attempt);
      await updateIndex(store, own, attempt + 1);
    }
  }
}

/** Takes up the shards that the list of bounds lacks, as after its loss or a crash, and removes what is no shard. */
export async function repairIndex(store: Store): Promise<void> {
  const listed = new Set([BOUNDS, ...(await readBounds(store)).bounds.map(shardKey)]);
  const found: string[] = [];
  for await (const { key } of entriesOf(store, INDEX)) {
    if (listed.has(key)) continue;
    const after = unpacked<Partial<Shard> | null>(await store.read(key))?.after;
    if (typeof after === "string" && shardKey(after) === key) found.push(after);
    else await store.remove(key);
  }
  await addBounds(store, found);
}

/** Divides the keys further. Rows that are then in the wrong shard are lost. */
export async function addBounds(store: Store, added: Bounds): Promise<void> {
  if (added.length > 0) await changeBounds(store, (bounds) => [...bounds, ...added]);
}

async function updateShard(store: Store, range: KeyRange, changes: readonly RowChange[]): Promise<void> {
  const { rows, etag } = await readShard(store, range.after, range);
  const real = changes.filter(([key, row]) => JSON.stringify(rows.get(key) ?? null) !== JSON.stringify(row));
  if (real.length === 0) return;
  for (const [key, row] of real) {
    if (row) rows.set(key, row);
    else rows.delete(key);
  }
  if (rows.size === 0) {
    await store.remove(shardKey(range.after));
    if (range.after !== "") await changeBounds(store, (bounds) => bounds.filter((bound) => bound !== range.after));
    return;
  }
  // The new shards come before the old one shrinks, so that a crash loses no row.
  const [first, ...rest] = shardsOf(store, range.after, [...rows.values()]);
  for (const shard of rest) await store.write(shardKey(shard.after), packedWithDigest(shard));
  await addBounds(
    store,
    rest.map(({ after }) => after),
  );
  await store.write(shardKey(range.after), packedWithDigest(first as Shard), etag);
}

function shardsOf(store: Store, start: string, rows: Row[]): Shard[] {
  rows.sort((one, other) => compareKeys(one.key, other.key));
  const shards: Shard[] = [];
  let after = start;
  while (rows.length > MOST_ROWS) {
    const keys = rows.slice(0, MOST_ROWS).map(({ key }) => key);
    const { count, upTo } = cutOf(store, keys, MOST_ROWS / 2);
    shards.push({ schemaVersion: 1, after, rows: rows.splice(0, count) });
    after = upTo;
  }
  return [...shards, { schemaVersion: 1, after, rows }];
}

async function readShard(
  store: Store,
  bound: string,
  range: KeyRange,
): Promise<{ rows: Map<string, Row>; etag: string | null }> {
  const stored = await store.read(shardKey(bound));
  const { value: shard, isAsWritten } = unpackedWithDigest<Partial<Shard> | null>(stored);
  const rows = new Map<string, Row>();
  for (const given of shard?.schemaVersion === 1 && Array.isArray(shard.rows) ? shard.rows : []) {
    const row = isAsWritten ? given : rowSchema.safeParse(given).data;
    if (row && isWithin(row.key, range)) rows.set(row.key, row);
  }
  return { rows, etag: stored?.etag ?? null };
}

async function readBounds(store: Store): Promise<{ bounds: Bounds; etag: string | null }> {
  const stored = await store.read(BOUNDS);
  const { bounds } = jsonOf<{ bounds: unknown }>(stored) ?? {};
  const texts = Array.isArray(bounds) ? bounds.filter((bound) => typeof bound === "string") : [];
  return { bounds: inOrder(texts), etag: stored?.etag ?? null };
}

async function changeBounds(store: Store, change: (bounds: Bounds) => Bounds): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    const { bounds, etag } = await readBounds(store);
    try {
      await store.write(BOUNDS, jsonText({ schemaVersion: 1, bounds: inOrder(change(bounds)) }), etag);
      return;
    } catch (error) {
      await beforeAnotherAttempt(error, attempt);
    }
  }
}

async function beforeAnotherAttempt(error: unknown, attempt: number): Promise<void> {
  if (!(error instanceof Conflict) || attempt === MOST_ATTEMPTS) throw error;
  await sleep(Math.random() * 2 ** attempt);
}

function inOrder(bounds: Bounds): Bounds {
  return [...new Set(["", ...bounds])].sort(compareKeys);
}

/** The place of the last bound that is before the key. */
function shardOf(bounds: Bounds, key: string): number {
  return Math.max(0, countUpTo(bounds, (bound) => compareKeys(bound, key) < 0) - 1);
}

/** A bound can be longer than a file's name. */
function shardKey(bound: string): string {
  return `${INDEX}${digest(bound, 16)}.json.gz`;
}
