import { mapInOrder } from "../../util/async.ts";
import { ruleMatcher } from "../archive/filter.ts";
import { type Ranked, Ranking } from "../archive/ranking.ts";
import type { Pipeline } from "../context.ts";
import type { Terms } from "./apply.ts";
import type { Scope } from "./change.ts";
import { allRecords, areSameBytes, type FileRecord } from "./records.ts";

const FILES_NAMED = 5;

export interface BaselineList {
  /** What each run of `baseline` accepted, the oldest first. */
  readonly entries: readonly { readonly terms: Terms; readonly rules: readonly Ranked[] }[];
  /** Files that are no longer under their key as they were accepted. */
  readonly gone: number;
}

/** From the records, so that it does not depend on any verdict. */
export async function listBaseline({ store, log }: Pipeline, { prefix, rules, width }: Scope): Promise<BaselineList> {
  const isRule = ruleMatcher(rules);
  const entries = new Map<string, { terms: Terms; ranking: Ranking }>();
  let gone = 0;
  async function look(record: FileRecord) {
    const own = record.key.startsWith(prefix) ? record.acceptances.filter(({ rule }) => isRule(rule)) : [];
    const file = own.length > 0 ? await store.head(record.key) : undefined;
    return { key: record.key, own, isThere: file !== undefined && areSameBytes(store, record, file) };
  }
  for await (const { key, own, isThere } of mapInOrder(allRecords(store, log), width, look)) {
    if (own.length > 0 && !isThere) gone += 1;
    const counted = new Set<string>();
    for (const { rule, reason, at, until } of isThere ? own : []) {
      const name = JSON.stringify([at, until, reason]);
      const entry = entries.get(name) ?? { terms: { reason, at, until }, ranking: new Ranking(FILES_NAMED) };
      entries.set(name, entry);
      if (!counted.has(name + rule)) entry.ranking.add(rule, { key });
      counted.add(name + rule);
    }
  }
  const sorted = [...entries].sort(([one], [other]) => (one < other ? -1 : 1));
  return { entries: sorted.map(([, { terms, ranking }]) => ({ terms, rules: ranking.ranked() })), gone };
}
