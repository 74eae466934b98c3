// Turns the entries that wait into one webhook. Any step may be repeated, and two processes may do it at once: the record
// in the ledger decides what a digest holds, its webhook is queued from that record, and only then do the entries go.
import { inParallel, mapInOrder } from "../../../util/async.ts";
import { digest } from "../../../util/digest.ts";
import { takeTurn } from "../../../util/turns.ts";
import type { Pipeline } from "../../context.ts";
import { Conflict, jsonOf } from "../../store.ts";
import { announce, type Delivery } from "../delivery.ts";
import { BatchBuilder, fitted } from "./batch.ts";
import { type DigestEntry, isEntry } from "./entry.ts";
import { Ledger, type Sealed } from "./ledger.ts";
import { slackDigest } from "./slack.ts";
import { type Digest, entryKey, listWaiting, partsOf, type Waiting } from "./waiting.ts";

const MOST_SPANS = 6;
const MOST_CONFLICTS = 8;
const AT_ONCE = 32;
/** An entry can only be in a digest from after its check. This allows for clocks that differ, and for a check made twice. */
const MARGIN_MS = 3_600_000;

export type Digester = Omit<Pipeline, "formats">;

/** Queues a digest if it is due, or with `now` in any case. Otherwise it returns the milliseconds until it may be. */
export async function settleDigest(digester: Digester, of: Digest, { now = false } = {}): Promise<number | undefined> {
  for (let conflicts = 0; ; ) {
    const waiting = await listWaiting(digester.store, of);
    if (waiting.names.length === 0) return undefined;
    const waitMs = waitFor(digester, of, waiting, now);
    if (waitMs > 0) return waitMs;
    try {
      await seal(digester, of, waiting);
      if (!waiting.hasMore) return undefined;
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      if (++conflicts === MOST_CONFLICTS) throw new Error("Another process keeps sending this subscriber's digests.");
    }
  }
}

function waitFor({ policy }: Digester, { subscriber, quietMs }: Digest, waiting: Waiting, now: boolean): number {
  const wishes = policy.subscribers.flatMap(({ id, wishes }) => (id === subscriber ? wishes : []));
  const isStillAsked = wishes.some(({ digestMs }) => digestMs === quietMs);
  // Under a policy without the subscriber it can only become a dead letter, so it is left to any other process for its span.
  if (wishes.length > 0 && (now || waiting.hasMore || !isStillAsked)) return 0;
  return Math.min(waiting.last + quietMs, waiting.first + MOST_SPANS * quietMs) - Date.now();
}

async function seal(digester: Digester, of: Digest, { names, earliestCheck }: Waiting): Promise<void> {
  const { store, outbox } = digester;
  const ledger = await Ledger.open(store, of.subscriber);
  const send = (key: string, sealed: Sealed) => announce(outbox, sealed.unsent, () => ledger.markSent(key, sealed));
  const uncounted = new Set(names.map((name) => partsOf(name).id));
  for await (const [key, sealed] of ledger.since(earliestCheck - MARGIN_MS)) {
    for (const id of sealed.ids) uncounted.delete(id);
    if (sealed.unsent.length > 0) await send(key, sealed);
  }
  if (uncounted.size > 0) {
    const fresh = names.filter((name) => uncounted.has(partsOf(name).id));
    const unsent = await webhooksOf(digester, of, fresh);
    const sealed: Sealed = { schemaVersion: 1, at: Date.now(), ids: [...uncounted], unsent };
    await send(await ledger.add(sealed), sealed);
  }
  await inParallel(names, AT_ONCE, async (name) => {
    await takeTurn();
    await store.remove(entryKey(of, name));
  });
  await ledger.prune();
}

/**
 * As a rule there is one. But files are told of under the secrets of their own collections, and those for which the policy
 * no longer names the endpoint are kept apart, to end as a dead letter.
 */
async function webhooksOf({ store, policy, log }: Digester, of: Digest, names: readonly string[]): Promise<Delivery[]> {
  const lastOfEachFile = names.filter((name, at) => !names[at + 1]?.startsWith(partsOf(name).file));
  const builders = new Map<string | undefined, BatchBuilder>();
  const read = async (name: string) => ({ name, stored: await store.read(entryKey(of, name)) });
  for await (const { name, stored } of mapInOrder(lastOfEachFile, AT_ONCE, read)) {
    await takeTurn();
    // Another process has sealed it meanwhile.
    if (!stored) throw new Conflict();
    const entry = jsonOf<DigestEntry>(stored);
    if (!isEntry(entry)) {
      log("warn", "An entry of a digest is damaged, so its file is not counted.", { key: entryKey(of, name) });
      continue;
    }
    const subscriber = policy.subscribersFor(entry.key).find(({ id }) => id === of.subscriber);
    const secrets = subscriber?.secrets.toSorted().join();
    if (builders.has(secrets)) builders.get(secrets)?.add(entry);
    else builders.set(secrets, new BatchBuilder(entry));
  }
  return [...builders.values()].map((builder) => {
    const [batch, { key, format }] = [builder.batch(store.uri), builder.first];
    return {
      schemaVersion: 1,
      id: `msg_${digest([of.subscriber, batch.type, names[0], names.at(-1), key, batch])}`,
      key,
      subscriber: of.subscriber,
      body: JSON.stringify(format === "slack" ? slackDigest(batch) : fitted(batch)),
      attempts: 0,
      notBefore: 0,
    };
  });
}
