// The data sets as the page lists them.
import { DATASET } from "../dataset/settings.ts";
import { STATUSES } from "../engine/statuses.ts";
import type { Item } from "../pipeline/archive/item.ts";
import type { Ranked } from "../pipeline/archive/ranking.ts";
import { setItem } from "../pipeline/archive/source.ts";
import { compareKeys } from "../pipeline/keys.ts";
import type { LiveArchive } from "../pipeline/service/live-archive.ts";
import type { SetRecord } from "../pipeline/sets/records.ts";
import { inParallel } from "../util/async.ts";
import { takeTurn } from "../util/turns.ts";
import { type Filter, type Matched, matcherOf } from "./filter.ts";
import { pageTally } from "./sums.ts";

export interface ListedSet extends Matched, Pick<SetRecord, "folder" | "checkedAt"> {
  /** How many the list of files has right in its folder. */
  readonly files: number;
  /** Undefined while its verdict is lost. */
  readonly item: Item | undefined;
}

/** A set's verdict is read once for each time that it is judged. */
const items = new WeakMap<SetRecord, Item>();

/** The worst first. */
export async function setsOf({ sets, list, pipeline }: LiveArchive, filter: Filter): Promise<ListedSet[]> {
  const records = [...sets.records.values()];
  const unread = records.filter((record) => !items.has(record));
  await inParallel(unread, 16, async (record) => {
    await takeTurn();
    const item = await setItem(pipeline.store, record.folder).catch(() => undefined);
    if (item) items.set(record, item);
  });
  const all = records.map((record): ListedSet => {
    const { folder, status, checkedAt } = record;
    const [key, item] = [folder + DATASET, items.get(record)];
    const collections = pipeline.policy.collectionsOf(key);
    const { rules = [], faults = [] } = item?.row ?? {};
    return {
      key,
      folder,
      status,
      checkedAt,
      format: null,
      rules,
      faults,
      collections,
      item,
      files: list.countIn(folder),
    };
  });
  const rank = ({ status }: ListedSet) => STATUSES.indexOf(status);
  return all
    .filter(matcherOf(filter))
    .sort((one, other) => rank(one) - rank(other) || compareKeys(one.folder, other.folder));
}

export function faultsOf(sets: readonly ListedSet[]): readonly Ranked[] {
  const tally = pageTally();
  for (const { item } of sets) if (item) tally.add(item);
  return tally.overview().setFaults;
}
