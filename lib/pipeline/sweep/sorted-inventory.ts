// An inventory comes in any order, and the index is merged with a listing in the order of the keys. So each part is sorted
// into pages, which wait in the store while the sweep lasts, and the pages are merged as they are read.
import { digest } from "../../util/digest.ts";
import { isPast, type KeyRange } from "../key-ranges.ts";
import { compareKeys, OWN } from "../keys.ts";
import { packed, unpacked } from "../packed.ts";
import type { Entry, Store } from "../store.ts";
import { type InventoryPart, rowsOf } from "./inventory.ts";
import type { Listing } from "./listing.ts";
import { workFolder } from "./report-parts.ts";
import type { Plan } from "./staleness.ts";

const SORTED_AT_ONCE = 200_000;
const PAGE = 2000;

export interface SortedPage {
  /** Its key in the store. */
  readonly at: string;
  readonly first: string;
  readonly last: string;
}

const byKey = (one: Entry, other: Entry) => compareKeys(one.key, other.key);

export async function sortPart(store: Store, plan: Plan, source: Store, part: InventoryPart): Promise<SortedPage[]> {
  const pages: SortedPage[] = [];
  const entries: Entry[] = [];
  async function flush(): Promise<void> {
    entries.sort(byKey);
    for (let from = 0; from < entries.length; from += PAGE) {
      const page = entries.slice(from, from + PAGE);
      const at = `${workFolder(plan)}inventory/${digest([part.key, pages.length])}.json.gz`;
      await store.write(at, packed(page));
      pages.push({ at, first: (page[0] as Entry).key, last: (page.at(-1) as Entry).key });
    }
    entries.length = 0;
  }
  for await (const entry of rowsOf(source, part)) {
    if (!entry.key.startsWith(plan.prefix) || entry.key.startsWith(OWN)) continue;
    if (entries.push(entry) === SORTED_AT_ONCE) await flush();
  }
  await flush();
  return pages;
}

/** For each of consecutive ranges, the pages that may have keys in it. */
export function pagesByRange(pages: readonly SortedPage[], ranges: readonly KeyRange[]): SortedPage[][] {
  const waiting = pages.toSorted((one, other) => compareKeys(other.first, one.first));
  let open: SortedPage[] = [];
  return ranges.map((range) => {
    open = open.filter(({ last }) => compareKeys(last, range.after) > 0);
    for (let next = waiting.at(-1); next && !isPast(next.first, range); next = waiting.at(-1))
      open.push(waiting.pop() as SortedPage);
    return open;
  });
}

/** It holds the pages whose keys interleave: one, where the inventory was in order. */
export function inventoryListing(store: Store, pages: readonly SortedPage[]): Listing {
  return {
    isOld: true,
    async *list(_, after = "") {
      const due = pages.filter(({ last }) => compareKeys(last, after) > 0);
      due.sort((one, other) => compareKeys(one.first, other.first));
      let open: Entry[][] = [];
      for (const [place, { at }] of due.entries()) {
        const entries = unpacked<Entry[]>(await store.read(at));
        if (!entries) throw new Error(`${store.uriOf(at)}, a sorted page of the inventory, is lost.`);
        open.push(entries.filter(({ key }) => compareKeys(key, after) > 0));
        // No page that is still to be read has a key before this one.
        const limit = due[place + 1]?.first;
        const ready = open.flatMap((page) => {
          const count = limit === undefined ? -1 : page.findIndex(({ key }) => compareKeys(key, limit) >= 0);
          return page.splice(0, count < 0 ? page.length : count);
        });
        open = open.filter((page) => page.length > 0);
        if (ready.length > 0) yield ready.sort(byKey);
      }
    },
  };
}
