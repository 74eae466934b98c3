import { mapInOrder } from "../../util/async.ts";
import { shardRanges } from "../index/shards.ts";
import { DATASETS } from "../keys.ts";
import type { SetRecord } from "../sets/records.ts";
import { entriesOf, jsonOf, type Store, type Unlisted } from "../store.ts";
import type { Item, Source } from "./item.ts";
import { setItem } from "./source.ts";

/** The archive as the last sweep left the index. It lists no file, so it suits a bucket of any size, but only right after a sweep. */
export function indexSource(store: Store, prefix: string, gaps: readonly Unlisted[]): Source {
  async function setAt({ key }: { key: string }): Promise<Item | undefined> {
    const folder = key.endsWith(".json") ? jsonOf<SetRecord>(await store.read(key))?.folder : undefined;
    return typeof folder === "string" && folder.startsWith(prefix) ? setItem(store, folder) : undefined;
  }
  async function* items(): AsyncGenerator<Item[]> {
    for await (const rows of mapInOrder(await shardRanges(store, prefix), 4, (shard) => shard.rows()))
      yield [...rows.values()].filter(({ key }) => key.startsWith(prefix)).map((row) => ({ row }));
    for await (const item of mapInOrder(entriesOf(store, DATASETS), 32, setAt)) if (item) yield [item];
  }
  return { items, gaps, store };
}
