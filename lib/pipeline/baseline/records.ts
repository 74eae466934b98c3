// What the baseline keeps: a record for each key that has accepted findings, and pointers to it from its bytes, by which
// a file that has been moved finds it. Unlike the index, it cannot be made again from the sidecars.

import { mapInOrder } from "../../util/async.ts";
import { digest } from "../../util/digest.ts";
import type { Log } from "../context.ts";
import { BASELINE } from "../keys.ts";
import { Conflict, entriesOf, jsonOf, jsonText, type Store } from "../store.ts";
import type { Acceptance } from "./apply.ts";

/** While it is absent, no check asks for more. */
const MARKER = `${BASELINE}baseline.json`;
const FILES = `${BASELINE}files/`;
/** As a verdict must have it. `Date.parse` takes much else, such as "0". */
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/;

export interface Bytes {
  readonly size: number;
  readonly etag: string;
  readonly sha256?: string | undefined;
}

export interface FileRecord extends Bytes {
  readonly schemaVersion: 1;
  readonly key: string;
  readonly acceptances: readonly Acceptance[];
  /** The key that has taken this record over, which no other then can. */
  readonly movedTo?: string | undefined;
}

export async function hasBaseline(store: Store): Promise<boolean> {
  return (await store.head(MARKER)) !== undefined;
}

export async function beginBaseline(store: Store): Promise<void> {
  if (!(await hasBaseline(store))) await store.write(MARKER, jsonText({ schemaVersion: 1 }));
}

/** By their digests, or without one by what a rename keeps. */
export function areSameBytes(store: Store, earlier: Bytes, later: Bytes): boolean {
  if (earlier.sha256 && later.sha256) return earlier.sha256 === later.sha256;
  return earlier.size === later.size && store.isSameUpload(earlier.etag, later.etag);
}

export function readRecord(store: Store, key: string): Promise<FileRecord | undefined> {
  return recordNamed(store, digest(key));
}

/** A record with nothing in it is removed. */
export async function writeRecord(store: Store, record: FileRecord, old?: FileRecord): Promise<void> {
  const name = digest(record.key);
  const pointersTo = (bytes: Bytes | undefined) => (bytes ? pointerFolders(store, bytes).map((at) => at + name) : []);
  const isEmpty = record.acceptances.length === 0;
  const [before, now] = [pointersTo(old), pointersTo(isEmpty ? undefined : record)];
  for (const pointer of now) if (!before.includes(pointer)) await store.write(pointer, "");
  if (isEmpty) await store.remove(`${FILES}${name}.json`);
  else await store.write(`${FILES}${name}.json`, jsonText(record));
  for (const pointer of before) if (!now.includes(pointer)) await store.remove(pointer);
}

/** The records of these bytes, under any key. */
export async function* recordsOf(store: Store, bytes: Bytes): AsyncGenerator<FileRecord> {
  for (const folder of pointerFolders(store, bytes)) {
    for await (const { key } of entriesOf(store, folder)) {
      const record = await recordNamed(store, key.slice(folder.length));
      if (record && areSameBytes(store, record, bytes)) yield record;
    }
  }
}

/** Says whether `key` has got the record. Of identical files that have moved together, each so gets one of its own. */
export async function claimRecord(store: Store, { key: from }: FileRecord, key: string): Promise<boolean> {
  const name = `${FILES}${digest(from)}.json`;
  const stored = await store.read(name);
  const record = checked(jsonOf<FileRecord>(stored));
  if (!stored || !record || record.movedTo !== undefined) return record?.movedTo === key;
  try {
    await store.write(name, jsonText({ ...record, movedTo: key }), stored.etag);
    return true;
  } catch (error) {
    if (error instanceof Conflict) return false;
    throw error;
  }
}

/** In no useful order. */
export async function* allRecords(store: Store, log: Log): AsyncGenerator<FileRecord> {
  const read = async ({ key }: { key: string }) => {
    const stored = await store.read(key);
    const record = checked(jsonOf<FileRecord>(stored));
    if (stored && !record) log("warn", "A record of the baseline is damaged, and accepts nothing.", { key });
    return record;
  };
  for await (const record of mapInOrder(entriesOf(store, FILES), 32, read)) if (record) yield record;
}

function pointerFolders(store: Store, { size, etag, sha256 }: Bytes): string[] {
  const names = [digest([size, store.fingerprint(etag)]), ...(sha256 ? [digest(sha256)] : [])];
  return names.map((name) => `${BASELINE}bytes/${name}/`);
}

async function recordNamed(store: Store, name: string): Promise<FileRecord | undefined> {
  return checked(jsonOf<FileRecord>(await store.read(`${FILES}${name}.json`)));
}

function checked(record: Partial<FileRecord> | undefined): FileRecord | undefined {
  const { schemaVersion, key, size, etag, acceptances } = record ?? {};
  const isWhole =
    schemaVersion === 1 &&
    typeof key === "string" &&
    typeof etag === "string" &&
    typeof size === "number" &&
    Array.isArray(acceptances) &&
    acceptances.every(isAcceptance);
  return isWhole ? (record as FileRecord) : undefined;
}

function isAcceptance(value: Partial<Acceptance> | null): boolean {
  const { rule, places, count, reason, at, until } = value ?? {};
  const isTime = (text: unknown) => typeof text === "string" && !Number.isNaN(Date.parse(text));
  return (
    [rule, reason].every((text) => typeof text === "string") &&
    typeof count === "number" &&
    isTime(at) &&
    INSTANT.test(at ?? "") &&
    (until === null || isTime(until)) &&
    Array.isArray(places) &&
    places.every((place) => typeof place === "object" && place !== null)
  );
}
