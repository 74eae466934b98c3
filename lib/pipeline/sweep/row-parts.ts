// The workers of a fanned-out sweep leave their rows as parts, and the sweep then puts those into the index.
import { inParallel, mapInOrder } from "../../util/async.ts";
import { digest } from "../../util/digest.ts";
import type { RowChange } from "../index/row.ts";
import { updateIndex } from "../index/shards.ts";
import { packed, unpacked } from "../packed.ts";
import { entriesOf, type Store } from "../store.ts";
import { rowsFolder } from "./report-parts.ts";
import type { Plan } from "./staleness.ts";

/** Names the parts of one step of one chain, so that they are listed together and in the order of their keys. */
export function rowGroup(chain: string, turn: number): string {
  return `${chain}/${String(turn).padStart(8, "0")}`;
}

export async function writeRowPart(
  store: Store,
  plan: Plan,
  group: string,
  changes: readonly RowChange[],
): Promise<void> {
  if (changes.length > 0)
    await store.write(`${rowsFolder(plan)}${group}-${digest(changes.map(([key]) => key))}.json.gz`, packed(changes));
}

export async function chainsWithRows(store: Store, plan: Plan): Promise<string[]> {
  const folder = rowsFolder(plan);
  const chains = new Set<string>();
  for await (const { key } of entriesOf(store, folder)) chains.add(key.slice(folder.length, key.lastIndexOf("/")));
  return [...chains];
}

/** Puts one page of a chain's parts into the index, and says whether there were any. */
export async function foldRowParts(store: Store, plan: Plan, chain: string): Promise<boolean> {
  for await (const parts of store.list(`${rowsFolder(plan)}${chain}/`)) {
    const changes: RowChange[] = [];
    for await (const part of mapInOrder(parts, 32, async ({ key }) => unpacked<RowChange[]>(await store.read(key))))
      changes.push(...(part ?? []));
    await updateIndex(store, changes);
    await inParallel(parts, 32, ({ key }) => store.remove(key));
    return true;
  }
  return false;
}
