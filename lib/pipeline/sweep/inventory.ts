// The CSV form of S3 Inventory, as the Amazon S3 User Guide describes it.
import { gunzipped } from "../../bytes/inflate.ts";
import { Meter } from "../../bytes/meter.ts";
import { openObject } from "../../bytes/open.ts";
import { UsageError } from "../../util/errors.ts";
import { listed } from "../../util/words.ts";
import type { Pipeline } from "../context.ts";
import { formDecoded, OWN, ownerOf, VERDICT } from "../keys.ts";
import { type Entry, jsonOf, type Store } from "../store.ts";
import { isWanted, type Page } from "./listing.ts";
import { type Plan, type Task, taskFor } from "./staleness.ts";

const NEEDED = ["Key", "Size", "LastModifiedDate", "ETag"];
/** An inventory need not be sorted. Past this many unpaired rows, the oldest is settled by reading its verdict. */
const MOST_UNPAIRED = 200_000;
const LONGEST_ROW = 65_536;
const PAGE = 1000;

export interface InventoryPart {
  readonly key: string;
  readonly columns: readonly string[];
}

/** The parts that a manifest names. `bucket` is the one that is to be swept. */
export async function readManifest(source: Store, key: string, bucket: string): Promise<InventoryPart[]> {
  type Manifest = { sourceBucket: string; fileFormat: string; fileSchema: string; files: { key: string }[] };
  const { sourceBucket, fileFormat, fileSchema, files } = jsonOf<Manifest>(await source.read(key)) ?? {};
  const refusal = (fault: string) => new UsageError(`The inventory ${source.uriOf(key)} ${fault}.`);
  if (!Array.isArray(files) || typeof fileSchema !== "string")
    throw refusal("is missing, or is not the manifest.json of an S3 Inventory");
  if (fileFormat !== "CSV") throw refusal(`is in the format ${fileFormat}, but only CSV is read`);
  if (sourceBucket !== bucket) throw refusal(`lists the bucket ${sourceBucket}, not ${bucket}`);
  const columns = fileSchema.split(",").map((name) => name.trim());
  const missing = NEEDED.filter((name) => !columns.includes(name));
  if (missing.length > 0) throw refusal(`lacks ${listed(missing)}: add each to its optional fields`);
  return files.map((file) => ({ key: file.key, columns }));
}

/** The tasks in one part. An inventory is up to two days old, so what it shows as stale is only in doubt. */
export async function* inventoryPages(
  pipeline: Pipeline,
  plan: Plan,
  source: Store,
  part: InventoryPart,
): AsyncGenerator<Page> {
  const unpaired = new Map<string, { file?: Entry; verdict?: Entry }>();
  let page = { listed: 0, tasks: [] as Task[] };
  function close(key: string, { file, verdict }: { file?: Entry; verdict?: Entry }): void {
    unpaired.delete(key);
    const task = file ? taskFor(pipeline, plan, file, verdict) : ({ key, why: "orphan" } as const);
    if (task) page.tasks.push(task.why === "stale" && !plan.all ? { key, why: "doubt" } : task);
  }

  for await (const entry of rowsOf(source, part)) {
    const owner = ownerOf(entry.key);
    const key = owner ?? entry.key;
    if (
      !key.startsWith(plan.prefix) ||
      key.startsWith(OWN) ||
      (owner === undefined ? !isWanted(pipeline, key) : !entry.key.endsWith(VERDICT))
    )
      continue;
    const pair = { ...unpaired.get(key), [owner === undefined ? "file" : "verdict"]: entry };
    if (owner === undefined) page.listed += 1;
    if (pair.file && pair.verdict) close(key, pair);
    else unpaired.set(key, pair);
    if (unpaired.size > MOST_UNPAIRED) {
      for (const oldest of unpaired) {
        close(...oldest);
        if (page.tasks.length >= PAGE) break;
      }
    }
    if (page.tasks.length < PAGE) continue;
    yield page;
    page = { listed: 0, tasks: [] };
  }
  for (const rest of unpaired) close(...rest);
  yield page;
}

async function* rowsOf(source: Store, { key, columns }: InventoryPart): AsyncGenerator<Entry> {
  const { stored, gzip, close } = await openObject(
    source.connect(key),
    new Meter({ requests: 1, bytes: 2 ** 20, inflated: 0, seconds: 86_400 }),
  );
  try {
    let rest = "";
    for await (const chunk of gzip ? gunzipped(stored.stream()) : stored.stream()) {
      const lines = (rest + chunk.toString("latin1")).split("\n");
      rest = lines.pop() as string;
      if (rest.length > LONGEST_ROW) throw new Error(`${source.uriOf(key)} is not a part of an inventory in CSV.`);
      for (const line of lines) yield* entryOf(line, columns);
    }
    yield* entryOf(rest, columns);
  } finally {
    await close();
  }
}

/** Keys are URL-encoded, and the fields that are read hold no quote. */
function entryOf(line: string, columns: readonly string[]): Entry[] {
  const cells = line.trim().slice(1, -1).split('","');
  const cell = (name: string) => cells[columns.indexOf(name)] ?? "";
  if (cell("Key") === "" || cell("IsLatest") === "false" || cell("IsDeleteMarker") === "true") return [];
  const archived = /^(GLACIER|DEEP_ARCHIVE)$/.test(cell("StorageClass"));
  return [
    {
      key: formDecoded(cell("Key")),
      size: Number(cell("Size")),
      etag: cell("ETag"),
      modified: Date.parse(cell("LastModifiedDate")),
      archived,
    },
  ];
}
