// Which of the baseline's acceptances hold for a file.
import type { Verdict } from "../../engine/schemas.ts";
import type { Entry, Store } from "../store.ts";
import { endOf, isAcceptable, withBaseline, withoutBaseline } from "./apply.ts";
import {
  areSameBytes,
  type Bytes,
  claimRecord,
  type FileRecord,
  hasBaseline,
  readRecord,
  recordsOf,
  writeRecord,
} from "./records.ts";

/** Identical files, whose records a new key looks through for the one that has moved. */
const MOST_TWINS = 2000;

export function bytesOf({ size, etag }: Entry, { fixity }: Verdict): Bytes {
  return { size, etag, sha256: fixity?.now ?? fixity?.sha256 };
}

/**
 * A verdict under the baseline as it is now. With `mayHaveMoved`, the file takes over the record of the same bytes under a key
 * that they have left. A copy, made while they are still there, is a new upload.
 */
export async function underBaseline(store: Store, file: Entry, given: Verdict, mayHaveMoved = false): Promise<Verdict> {
  const verdict = withoutBaseline(given);
  if (!verdict.findings.some(isAcceptable) || !(await hasBaseline(store))) return verdict;
  const record = await recordFor(store, file.key, bytesOf(file, verdict), mayHaveMoved);
  const inForce = record?.acceptances.filter((acceptance) => endOf(acceptance) > Date.now());
  return withBaseline(verdict, inForce ?? []);
}

export async function recordFor(
  store: Store,
  key: string,
  bytes: Bytes,
  mayHaveMoved: boolean,
): Promise<FileRecord | undefined> {
  const own = await readRecord(store, key);
  const found = own && areSameBytes(store, own, bytes) ? { record: own, isGone: false } : undefined;
  const { record, isGone } = found ?? (mayHaveMoved ? await leftBehind(store, key, bytes) : undefined) ?? {};
  if (!record) return undefined;
  const renewed = { ...record, ...bytes, key, sha256: bytes.sha256 ?? record.sha256, movedTo: undefined };
  const isCurrent =
    record === own && own.sha256 === renewed.sha256 && store.fingerprint(own.etag) === store.fingerprint(bytes.etag);
  if (!isCurrent) await writeRecord(store, renewed, own);
  if (isGone) await writeRecord(store, { ...record, acceptances: [] }, record);
  return renewed;
}

/** A key that now holds other bytes may have been moved aside for them. But while a twin is in place, a copy of that is likelier. */
async function leftBehind(
  store: Store,
  key: string,
  bytes: Bytes,
): Promise<{ record: FileRecord; isGone: boolean } | undefined> {
  const replaced: FileRecord[] = [];
  let inPlace = 0;
  for await (const record of recordsOf(store, bytes)) {
    const there = await store.head(record.key);
    if (!there && (await claimRecord(store, record, key))) return { record, isGone: true };
    if (there && areSameBytes(store, record, there)) inPlace += 1;
    else if (there) replaced.push(record);
    if (inPlace + replaced.length === MOST_TWINS) break;
  }
  for (const record of inPlace === 0 ? replaced : [])
    if (await claimRecord(store, record, key)) return { record, isGone: false };
  return undefined;
}
