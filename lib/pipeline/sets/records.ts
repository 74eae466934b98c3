// What is kept of a set under .headgate/. All of it is a cache: lost or damaged, it costs reads and at most one more webhook.
import { createHash } from "node:crypto";
import { createGunzip, gzipSync } from "node:zlib";
import * as z from "zod";
import type { Digests } from "../../bytes/digests.ts";
import type { FullMember } from "../../dataset/members.ts";
import { statusSchema, verdictSchema } from "../../engine/schemas.ts";
import { digest } from "../../util/digest.ts";
import { takeTurn } from "../../util/turns.ts";
import { DATASETS } from "../keys.ts";
import { jsonOf, jsonText, LARGEST_DOCUMENT, type Store } from "../store.ts";

const recordSchema = z.object({
  schemaVersion: z.literal(1),
  folder: z.string(),
  /** The stamp of the folder, as "", and of each under it that was looked into. */
  stamps: z.array(z.tuple([z.string(), z.number()])),
  ruleset: z.string(),
  status: statusSchema,
  files: verdictSchema.shape.files,
  checkedAt: verdictSchema.shape.checkedAt,
  /** False if something that may be gone tomorrow kept it from its end. */
  isComplete: z.boolean(),
  /** A digest of all that a webhook tells. */
  outcome: z.string(),
  /** The ETag of the verdict. */
  verdict: z.string().optional(),
});

/** What the last verdict was made from, and what it came to. While a listing agrees with this, no sidecar is read. */
export type SetRecord = Readonly<z.infer<typeof recordSchema>>;

export interface KeptMember extends FullMember {
  readonly stamp: number;
  /** That of its last deep check. */
  readonly sha256?: string | undefined;
}

interface KeptDigests extends Digests {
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
  return recordSchema.safeParse(jsonOf(await store.read(key))).data;
}

export async function writeRecord(store: Store, record: SetRecord): Promise<void> {
  await store.write(recordKeys(record.folder).record, jsonText(record));
}

export async function removeRecords(store: Store, folder: string): Promise<void> {
  for (const key of Object.values(recordKeys(folder))) if (await store.head(key)) await store.remove(key);
}

type Line =
  /** The first. It has the SHA-256 of all the others, unless an earlier release wrote it. */
  | readonly ["ruleset", string, string?]
  | readonly ["shared", unknown]
  | readonly ["member", Record<string, unknown>]
  | readonly ["digests", string, KeptDigests];

/**
 * Members that other rules made are left out. Digests hold under any. No schema could tell whether a member's facts are what
 * its profile gave, so the lines are held to their checksum.
 */
export async function readKept(store: Store, folder: string, ruleset: string): Promise<Kept> {
  const nothing = (): Kept => ({ members: new Map(), digests: new Map() });
  const [kept, hash] = [nothing(), createHash("sha256")];
  const stored = await store.read(recordKeys(folder).kept);
  const shared: unknown[] = [];
  let first: Extract<Line, { 0: "ruleset" }> | undefined;
  try {
    for await (const text of stored ? linesIn(stored.body) : []) {
      const line: Line = JSON.parse(text);
      if (first) hash.update(`${text}\n`);
      if (line[0] === "ruleset") first ??= line;
      else if (line[0] === "shared") shared.push(line[1]);
      else if (line[0] === "digests") kept.digests.set(line[1], line[2]);
      else if (first?.[1] === ruleset && first[2]) {
        const [, member] = line;
        for (const field of SHARED) if (field in member) member[field] = shared[member[field] as number];
        kept.members.set(member.name as string, member as unknown as KeptMember);
      }
    }
  } catch {
    return nothing();
  }
  return first?.length === 2 || first?.[2] === hash.digest("hex") ? kept : nothing();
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
  const hash = createHash("sha256");
  const textOf = (line: Line) => `${JSON.stringify(line)}\n`;
  function flush(): void {
    const text = lines.splice(0).join("");
    hash.update(text);
    parts.push(gzipSync(text, { level: 1 }));
  }
  const add = (line: Line) => lines.push(textOf(line)) >= LINES_IN_A_PART && flush();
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
  const first = gzipSync(textOf(["ruleset", ruleset, hash.digest("hex")]));
  await store.write(recordKeys(folder).kept, Buffer.concat([first, ...parts]));
}
