import { entriesOf } from "../pipeline/store.ts";
import { type InventoryPart, readManifest } from "../pipeline/sweep/inventory.ts";
import { UsageError } from "../util/errors.ts";
import type { Access } from "./clients.ts";
import { S3Store } from "./s3-store.ts";
import { parseS3Uri } from "./uri.ts";

/** `uri` is a manifest.json, or the prefix of one inventory configuration, of which the newest manifest is taken. */
export async function openInventory(
  uri: string,
  swept: string,
  access?: Access,
): Promise<{ store: S3Store; parts: InventoryPart[] }> {
  const { bucket, key } = parseS3Uri(uri);
  const store = new S3Store(bucket, access);
  let manifest = key.endsWith("manifest.json") ? key : undefined;
  if (!manifest) {
    // Each delivery's folder is named for its time, so it starts with the 2 of the year and sorts by age.
    for await (const entry of entriesOf(store, `${key.replace(/([^/])$/, "$1/")}2`))
      if (entry.key.endsWith("/manifest.json")) manifest = entry.key;
  }
  if (!manifest) throw new UsageError(`There is no inventory under ${uri}.`);
  return { store, parts: await readManifest(store, manifest, swept) };
}
