// What is kept of a set under .headgate/. All of it is a cache: lost or damaged, it costs reads and at most one more webhook.
import { createGunzip, gzipSync } from "node:zlib";
import type { Digests } from "../../bytes/digests.ts";
import type { FullMember } from "../../dataset/members.ts";
import type { Status, Verdict } from "../../engine/schemas.ts";
import { digest } from "../../util/digest.ts";
import { takeTurn } from "../../util/turns.ts";
import { DATASETS } from "../keys.ts";
import { jsonOf, jsonText, LARGEST_DOCUMENT, type Store } from "../store.ts";

/** What the last verdict was made from, and what it came to. While a listing agrees with this, no sidecar is read. */
export interface SetRecord extends Pick<Verdict, "files" | "checkedAt"> {
  readonly schemaVersion: 1;
  readonly folder: string;
  /** The stamp of the folder, as "", and of each under it that was looked into. */
  readonly stamps: readonly (readonly [path: string, stamp: number])[];
  readonly ruleset: string;
  /** The ETag of the verdict. */
  readonly verdict: string | undefined;
  readonly status: Status;
  /** A digest of all that a webhook tells. */
  readonly outcome: string;
  /** False if something that may be gone tomorrow kept it from its end. */
  readonly isComplete: boolean;
}

export interface KeptMember extends FullMember {
  readonly stamp: number;
  /** That of its last deep check. */
  readonly sha256?: string | undefined;
}

export interface KeptDigests extends Digests {
  /** Of the file as it was read. */
  readonly stamp: number;
}

export interface Kept {
  readonly members: Map<string, KeptMember>;
  readonly digests: Map<string, KeptDigests>;
}

/** What many members have in common is written once. */
const SHARED = ["why", "profiles", "grid", "facts", "layout", "same", "series", "format", "calendar"] as const;
const LINES_IN_A_PART = 2000;

export function recordKeys(folder: string): Record<"record" | "kept" | "due", string> {
  const stem = DATASETS + digest(folder);
  return { record: `${stem}.json`, kept: `${stem}.files.gz`, due: `${stem}.due` };
}

export function readRecord(store: Store, folder: string): Promise<SetRecord | undefined> {
  return readRecordAt(store, recordKeys(folder).record);
}

export async function readRecordAt(store: Store, key: string): Promise<SetRecord | undefined> {
  const record = jsonOf<SetRecord>(await store.read(key));
  const isWhole = record?.schemaVersion === 1 && Array.isArray(record.stamps) && record.stamps.every(Array.isArray);
  return isWhole ? (record as SetRecord) : undefined;
}

export async function writeRecord(store: Store, record: SetRecord): Promise<void> {
  await store.write(recordKeys(record.folder).record, jsonText(record));
}

export async function removeRecords(store: Store, folder: string): Promise<void> {
  for (const key of Object.values(recordKeys(folder))) if (await store.head(key)) await store.remove(key);
}

type Line =
  | readonly ["ruleset", string]
  | readonly ["shared", unknown]
  | readonly ["member", Record<string, unknown>]
  | readonly ["digests", string, KeptDigests];

/** Members that other rules made are left out. Digests hold under any. */
export async function readKept(store: Store, folder: string, ruleset: string): Promise<Kept> {
  const kept: Kept = { members: new Map(), digests: new Map() };
  const stored = await store.read(recordKeys(folder).kept);
  const shared: unknown[] = [];
  let isCurrent = false;
  try {
    for await (const text of stored ? linesIn(stored.body) : []) {
      const line: Line = JSON.parse(text);
      if (line[0] === "ruleset") isCurrent = line[1] === ruleset;
      else if (line[0] === "shared") shared.push(line[1]);
      else if (line[0] === "digests") kept.digests.set(line[1], line[2]);
      else if (isCurrent) {
        const [, member] = line;
        for (const field of SHARED) if (field in member) member[field] = shared[member[field] as number];
        kept.members.set(member.name as string, member as unknown as KeptMember);
      }
    }
    return kept;
  } catch {
    return { members: new Map(), digests: new Map() };
  }
}

async function* linesIn(packed: Buffer): AsyncGenerator<string> {
  let [rest, length] = ["", 0];
  for await (const text of createGunzip({ chunkSize: 65_536 }).end(packed).setEncoding("utf8")) {
    length += text.length;
    if (length > 4 * LARGEST_DOCUMENT) throw new RangeError("The record is too long.");
    const lines = text.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    yield* lines;
  }
}

/** Lines of JSON, compressed a part at a time, so that their text is never held whole. */
export async function writeKept(
  store: Store,
  folder: string,
  ruleset: string,
  { members, digests }: Kept,
): Promise<void> {
  const [parts, lines, places]: [Buffer[], string[], Map<unknown, number>] = [[], [], new Map()];
  const flush = () => parts.push(gzipSync(lines.splice(0).join(""), { level: 1 }));
  const add = (line: Line) => lines.push(`${JSON.stringify(line)}\n`) >= LINES_IN_A_PART && flush();
  add(["ruleset", ruleset]);
  for (const member of members.values()) {
    const own: Record<string, unknown> = { ...member };
    for (const field of SHARED) {
      const value = member[field];
      if (value === undefined) continue;
      if (!places.has(value)) add(["shared", value]);
      places.set(value, places.get(value) ?? places.size);
      own[field] = places.get(value);
    }
    add(["member", own]);
    await takeTurn();
  }
  for (const [path, own] of digests) add(["digests", path, own]);
  flush();
  await store.write(recordKeys(folder).kept, Buffer.concat(parts));
}
