// The CSV form of S3 Inventory, as the Amazon S3 User Guide describes it.
import * as z from "zod";
import { CheckError } from "../../bytes/errors.ts";
import { InflateFault } from "../../bytes/inflate.ts";
import { Meter } from "../../bytes/meter.ts";
import { openObject } from "../../bytes/open.ts";
import { ARCHIVE_CLASSES } from "../../policy/storage-classes.ts";
import { UsageError } from "../../util/errors.ts";
import { listed } from "../../util/words.ts";
import { formDecoded } from "../keys.ts";
import { type Entry, jsonOf, type Store } from "../store.ts";

const NEEDED = ["Key", "Size", "LastModifiedDate", "ETag"];
const LONGEST_ROW = 65_536;
const word = z.string().max(1024);
const manifestSchema = z.object({
  sourceBucket: word,
  fileFormat: word,
  fileSchema: z.string(),
  files: z.array(z.object({ key: word.min(1) })),
});

export interface InventoryPart {
  readonly key: string;
  readonly columns: readonly string[];
}

/** The parts that a manifest names. `bucket` is the one that is to be swept. */
export async function readManifest(source: Store, key: string, bucket: string): Promise<InventoryPart[]> {
  const { sourceBucket, fileFormat, fileSchema, files } =
    manifestSchema.safeParse(jsonOf(await source.read(key))).data ?? {};
  const refusal = (problem: string) => new UsageError(`The inventory ${source.uriOf(key)} ${problem}.`);
  if (!files || fileSchema === undefined) throw refusal("is missing, or is not the manifest.json of an S3 Inventory");
  if (fileFormat !== "CSV") throw refusal(`is in the format ${fileFormat}, but only CSV is read`);
  if (sourceBucket !== bucket) throw refusal(`lists the bucket ${sourceBucket}, not ${bucket}`);
  const columns = fileSchema.split(",").map((name) => name.trim());
  const missing = NEEDED.filter((name) => !columns.includes(name));
  if (missing.length > 0) throw refusal(`lacks ${listed(missing)}: add each to its optional fields`);
  return files.map((file) => ({ key: file.key, columns }));
}

export async function* rowsOf(source: Store, part: InventoryPart): AsyncGenerator<Entry> {
  try {
    yield* readRows(source, part);
  } catch (error) {
    const isMissing = error instanceof CheckError && error.code === "not-found";
    if (!isMissing && !(error instanceof InflateFault)) throw error;
    throw partRefusal(source, part.key, isMissing ? "is missing" : error.message);
  }
}

function partRefusal(source: Store, key: string, problem: string): UsageError {
  return new UsageError(`The inventory's part ${source.uriOf(key)} ${problem}.`);
}

async function* readRows(source: Store, { key, columns }: InventoryPart): AsyncGenerator<Entry> {
  const { stored, wrapper, close } = await openObject(
    source.connect(key),
    new Meter({ requests: 1, bytes: 2 ** 20, inflated: 0, seconds: 86_400 }),
  );
  try {
    let rest = "";
    for await (const chunk of wrapper ? wrapper.compression.decode(stored.stream()) : stored.stream()) {
      const lines = (rest + chunk.toString("latin1")).split("\n");
      rest = lines.pop() as string;
      if (rest.length > LONGEST_ROW) throw partRefusal(source, key, "is not in CSV");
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
  const storageClass = cell("StorageClass") || undefined;
  return [
    {
      key: formDecoded(cell("Key")),
      size: Number(cell("Size")),
      etag: cell("ETag"),
      modified: Date.parse(cell("LastModifiedDate")),
      storageClass,
      archived: ARCHIVE_CLASSES.includes(storageClass ?? ""),
    },
  ];
}
