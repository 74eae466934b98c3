// Accepting and revoking. Each changes a file's record and then its verdict, and may be run again after any interruption.
import type { Finding, Verdict } from "../../engine/schemas.ts";
import { inParallel } from "../../util/async.ts";
import { ruleMatcher } from "../archive/filter.ts";
import { type FileRow, type Item, isSet } from "../archive/item.ts";
import { archiveSource } from "../archive/source.ts";
import type { Pipeline } from "../context.ts";
import type { Row, RowChange } from "../index/row.ts";
import { updateIndex } from "../index/shards.ts";
import { folderOf } from "../keys.ts";
import { errorFacts } from "../log.ts";
import { readRecord as readSetRecord } from "../sets/records.ts";
import { settleSet } from "../sets/settle-set.ts";
import { type Outcome, settle } from "../settle.ts";
import { readState } from "../state.ts";
import type { Entry, Store } from "../store.ts";
import { rowChangesOf } from "../sweep/revalidate.ts";
import {
  type Acceptance,
  acceptanceFor,
  endOf,
  isAcceptable,
  type Terms,
  UNACCEPTABLE,
  withBaseline,
} from "./apply.ts";
import { bytesOf, recordFor } from "./lookup.ts";
import { allRecords, beginBaseline, type FileRecord, readRecord, writeRecord } from "./records.ts";

export interface Scope {
  readonly prefix: string;
  readonly rules?: readonly string[] | undefined;
  /** How many files are worked on at once. */
  readonly width: number;
}

export interface Changes {
  /** Those with a finding that was accepted, or taken back. */
  files: number;
  findings: number;
  /** Files whose status changed. */
  changed: number;
  /** Files whose verdict is left to the next sweep, which has more to tell of them. */
  deferred: number;
  /** Files that keep `fixity.changed`. */
  rotten: number;
  /** What could not be listed, read or written. */
  errors: number;
  /** Files by rule. */
  readonly rules: Map<string, number>;
}

/** A file that has no verdict, or one from before the policy, is checked first, and keeps that verdict only if it is no news. */
export async function accept(pipeline: Pipeline, scope: Scope, terms: Terms): Promise<Changes> {
  const { store } = pipeline;
  const isRule = ruleMatcher(scope.rules);
  const changes = noChanges();
  const isInDoubt = ({ row, hasOtherRules }: Item) => row.checkedAt === null || hasOtherRules === true;
  function isConcerned(item: Item): boolean {
    const { faults, accepted = [] } = item.row;
    if (faults.includes(UNACCEPTABLE)) changes.rotten += 1;
    const mayLastLonger = terms.until !== null && accepted.some(isRule);
    return isInDoubt(item) || mayLastLonger || faults.some((rule) => rule !== UNACCEPTABLE && isRule(rule));
  }
  let begun: Promise<void> | undefined;

  /** Gives the errors and warnings that are left, or undefined if none is accepted. */
  async function enter(file: Entry, verdict: Verdict, mayHaveMoved: boolean): Promise<Finding[] | undefined> {
    const bytes = bytesOf(file, verdict);
    const held = (await recordFor(store, file.key, bytes, mayHaveMoved))?.acceptances ?? [];
    const isExtended = (each: Acceptance) => terms.until !== null && isRule(each.rule) && endOf(each) < endOf(terms);
    const kept = held.filter((each) => endOf(each) > Date.now() && !isExtended(each));
    const open = withBaseline(verdict, kept).findings.filter(({ severity }) => severity !== "info");
    const taken = open.filter((finding) => isAcceptable(finding) && isRule(finding.rule));
    if (taken.length > 0) {
      begun ??= beginBaseline(store);
      await begun;
      const acceptances = [...kept, ...taken.map((finding) => acceptanceFor(finding, terms))];
      await writeRecord(
        store,
        { schemaVersion: 1, key: file.key, ...bytes, acceptances },
        await readRecord(store, file.key),
      );
      count(changes, taken);
    }
    return taken.length + kept.length > 0 ? open.filter((finding) => !taken.includes(finding)) : undefined;
  }

  await forEachFile(pipeline, scope, changes, isConcerned, async (item, last) => {
    const { key, faults } = item.row;
    const state = await readState(pipeline, key, last);
    const { file, believed } = state;
    if (!file) return { kind: "nothing" };
    if (believed && !isInDoubt(item)) {
      await enter(file, believed.verdict, false);
      return settle(pipeline, key, { cause: "sweep", last, keepsCheck: true }, state);
    }
    async function accepts(verdict: Verdict): Promise<boolean> {
      const left = verdict.object.etag === file?.etag ? await enter(file, verdict, !believed) : undefined;
      const isNews = left?.some(({ rule }) => !faults.includes(rule));
      if (isNews) changes.deferred += 1;
      return isNews === false;
    }
    return settle(pipeline, key, { cause: "sweep", last, accepts }, state);
  });
  return changes;
}

export async function revoke(pipeline: Pipeline, scope: Scope): Promise<Changes> {
  const { store, log } = pipeline;
  const isRule = ruleMatcher(scope.rules);
  const changes = noChanges();
  async function withdraw(record: FileRecord | undefined): Promise<void> {
    const revoked = record?.acceptances.filter(({ rule }) => isRule(rule)) ?? [];
    if (!record || revoked.length === 0) return;
    await writeRecord(
      store,
      { ...record, acceptances: record.acceptances.filter(({ rule }) => !isRule(rule)) },
      record,
    );
    count(changes, revoked);
  }
  const isConcerned = ({ row }: Item) => row.accepted?.some(isRule) ?? false;
  await forEachFile(pipeline, scope, changes, isConcerned, async ({ row: { key } }, last) => {
    await withdraw(await readRecord(store, key));
    const state = await readState(pipeline, key, last);
    return state.believed
      ? settle(pipeline, key, { cause: "sweep", last, keepsCheck: true }, state)
      : { kind: "nothing" };
  });
  // What no verdict shows: that of a file which has gone, or has lost its verdict.
  await inParallel(allRecords(store, log), scope.width, async (record) => {
    if (record.key.startsWith(scope.prefix)) await withdraw(record);
  });
  return changes;
}

async function forEachFile(
  pipeline: Pipeline,
  { prefix, width }: Scope,
  changes: Changes,
  isConcerned: (item: Item) => boolean,
  work: (item: Item, last: Row | undefined) => Promise<Outcome>,
): Promise<void> {
  const { store, policy, log } = pipeline;
  const complaint = (message: string, key: string) => (error: unknown) => {
    changes.errors += 1;
    log("error", message, { key, ...errorFacts(error) });
  };
  const source = archiveSource(pipeline, prefix);
  const folders = new Set<string>();
  for await (const items of source.items()) {
    const concerned = items.filter((item) => !isSet(item) && isConcerned(item));
    await putInDoubt(store, concerned);
    const rows: RowChange[] = [];
    await inParallel(concerned, width, async (item) => {
      const { row } = item;
      const outcome = await work(item, isIndexed(row) ? row : undefined).catch(
        complaint("A file's sidecars or its record could not be read or written.", row.key),
      );
      if (outcome) rows.push(...rowChangesOf(row.key, outcome));
      if (outcome?.kind !== "checked") return;
      if (outcome.changedFrom) changes.changed += 1;
      if (policy.datasetIn(folderOf(row.key))) folders.add(folderOf(row.key));
    });
    await updateIndex(store, rows);
  }
  for (const gap of source.gaps) log("error", "Part of the archive could not be read.", { ...gap });
  changes.errors += source.gaps.length;
  // A set fails while a member does. One that has never been judged is news, and is left to the sweep.
  await inParallel(folders, Math.ceil(width / 4), async (folder) => {
    if (await readSetRecord(store, folder))
      await settleSet(pipeline, folder).catch(complaint("A data set could not be judged.", folder));
  });
}

/** If the work is cut short between a record and its verdict, the next sweep then looks at the file, and finishes it. */
function putInDoubt(store: Store, items: readonly Item[]): Promise<void> {
  const rows = items.map(({ row }) => row).filter(isIndexed);
  return updateIndex(
    store,
    rows.map((row) => [row.key, { ...row, stamps: { ...row.stamps, metadata: "in doubt" } }]),
  );
}

function isIndexed(row: FileRow): row is Row {
  return row.stamps !== undefined;
}

function noChanges(): Changes {
  return { files: 0, findings: 0, changed: 0, deferred: 0, rotten: 0, errors: 0, rules: new Map() };
}

function count(changes: Changes, findings: readonly { readonly rule: string }[]): void {
  changes.files += 1;
  changes.findings += findings.length;
  for (const rule of new Set(findings.map((each) => each.rule)))
    changes.rules.set(rule, (changes.rules.get(rule) ?? 0) + 1);
}
