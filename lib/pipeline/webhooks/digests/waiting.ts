// The entries that wait for a digest. Each is an object of its own, so that their writers never contend.
import { digest } from "../../../util/digest.ts";
import { DIGESTS } from "../../keys.ts";
import { entriesOf, type Store } from "../../store.ts";
import type { Delivery } from "../delivery.ts";
import type { DigestEntry } from "./entry.ts";

const WAITING = `${DIGESTS}waiting/`;
const FOLDER = /^([0-9a-f]+)-(\d+)\//;
/** FILE-TIME-ID, so that a listing gives the entries of one file together, and its last outcome last. */
const NAME = /^([0-9a-f]{24})-(\d{14})-(msg_\w+)\.json$/;
/** Bounds the time and the memory that one digest takes. Those beyond make another. */
const MOST_ENTRIES = 100_000;

/** One subscriber's digest, with the policy's `digest` as it was when the entries came. */
export interface Digest {
  readonly subscriber: string;
  readonly quietMs: number;
}

export interface Waiting {
  /** In the order of the listing. */
  readonly names: readonly string[];
  /** Whether there are more than one digest takes. */
  readonly hasMore: boolean;
  /** In milliseconds since 1970: when the first and the last of them came, and the earliest of their checks. */
  readonly first: number;
  readonly last: number;
  readonly earliestCheck: number;
}

export function nameOf({ subscriber, quietMs }: Digest): string {
  return `${subscriber}-${quietMs}`;
}

export function entryKey(of: Digest, name: string): string {
  return `${WAITING}${nameOf(of)}/${name}`;
}

/** `file` stands for the file's key, and `id` is the `webhook-id` that its event would have had. */
export function partsOf(name: string): { file: string; checked: number; id: string } {
  const [, file = "", checked, id = ""] = NAME.exec(name) ?? [];
  return { file, checked: Number(checked), id };
}

/** For a delivery with `digestMs` whose verdict is written. It may be repeated. Returns the digest that has it now. */
export async function addEntry(store: Store, { id, key, subscriber, body, digestMs = 0 }: Delivery): Promise<Digest> {
  const { checkedAt }: DigestEntry = JSON.parse(body);
  const [to, time] = [{ subscriber, quietMs: digestMs }, String(Date.parse(checkedAt)).padStart(14, "0")];
  await store.write(entryKey(to, `${digest(key, 24)}-${time}-${id}.json`), body);
  return to;
}

export async function listWaiting(store: Store, of: Digest, most = MOST_ENTRIES): Promise<Waiting> {
  const folder = entryKey(of, "");
  const waiting = { names: [] as string[], hasMore: false, first: Infinity, last: -Infinity, earliestCheck: Infinity };
  for await (const { key, modified } of entriesOf(store, folder)) {
    const name = key.slice(folder.length);
    const { file, checked } = partsOf(name);
    if (!file) continue;
    if (waiting.names.length >= most && !waiting.names.at(-1)?.startsWith(file)) return { ...waiting, hasMore: true };
    waiting.names.push(name);
    // The store's clock may be coarse, or wrong: an entry came after its check, and not in the future.
    const came = modified > Date.now() + store.clockStep ? checked : Math.max(checked, modified + store.clockStep);
    waiting.first = Math.min(waiting.first, came);
    waiting.last = Math.max(waiting.last, came);
    waiting.earliestCheck = Math.min(waiting.earliestCheck, checked);
  }
  return waiting;
}

/** The digests that have entries. It lists one page of each. */
export async function* openDigests(store: Store): AsyncGenerator<Digest> {
  for (let next = await firstAfter(store, ""); next; next = await firstAfter(store, entryKey(next, "~"))) yield next;
}

async function firstAfter(store: Store, after: string): Promise<Digest | undefined> {
  for await (const page of store.list(WAITING, after || undefined)) {
    for (const { key } of page) {
      const [folder = "", subscriber = "", quiet] = FOLDER.exec(key.slice(WAITING.length)) ?? [];
      const [found, name] = [{ subscriber, quietMs: Number(quiet) }, key.slice(WAITING.length + folder.length)];
      if (NAME.test(name) && key === entryKey(found, name)) return found;
    }
  }
  return undefined;
}
