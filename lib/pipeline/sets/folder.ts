// One folder as a listing shows it, in little memory: of each file its size, and numbers that change when it or a sidecar does.
import { createHash } from "node:crypto";
import { CheckError } from "../../bytes/errors.ts";
import { DATASET, isManifestName } from "../../dataset/settings.ts";
import type { Pipeline } from "../context.ts";
import { stampsOf } from "../index/row.ts";
import { isSubmission, ownerOf, VERDICT } from "../keys.ts";
import { isLongName, sidecarsOf } from "../sidecars.ts";
import type { Entry } from "../store.ts";

export interface FolderFile {
  size: number;
  /** Of the file alone, and of it with its sidecars. The first is 0 until the listing has shown the file. */
  fileStamp: number;
  stamp: number;
  role: "member" | "manifest" | "ignored";
}

export interface Folder {
  /** By name, in the order of the listing. */
  readonly files: ReadonlyMap<string, FolderFile>;
  /** Of all its files and their sidecars. */
  readonly stamp: number;
  /** Of which uploads its members and manifests are. A change of owner or mode leaves it the same. */
  readonly uploads: number;
  /** When the latest of them was written. */
  readonly modified: number;
  /** The ETag of the set's own verdict. */
  readonly verdict: string | undefined;
}

const RANGE = 2 ** 48;

/** Sums of these do not depend on the order, and so can be kept up as a listing goes by. */
function hashOf(...parts: readonly (string | undefined)[]): number {
  return 1 + createHash("sha256").update(parts.join("\n")).digest().readUIntBE(0, 6);
}

/** It throws if any of the folder cannot be listed. */
export async function listFolder({ store, policy }: Pipeline, folder: string): Promise<Folder> {
  const files = new Map<string, FolderFile>();
  let [uploads, modified] = [0, 0];
  let verdict: string | undefined;
  function fileNamed(name: string): FolderFile {
    const known = files.get(name);
    if (known) return known;
    const file: FolderFile = { size: 0, fileStamp: 0, stamp: 0, role: "ignored" };
    // A copy, since a text that was cut from a listing keeps all of that in memory.
    files.set(structuredClone(name), file);
    return file;
  }
  async function take(entry: Entry): Promise<void> {
    const { key, etag, size } = entry;
    const name = key.slice(folder.length);
    const owner = ownerOf(name);
    if (name === DATASET + VERDICT) verdict = etag;
    else if (owner && owner !== DATASET) fileNamed(owner).stamp += hashOf(name, etag);
    if (!isSubmission(key) || store.hides(key)) return;
    const file = fileNamed(name);
    file.size = size;
    file.fileStamp = hashOf(name, stampsOf(store, entry, { verdict: undefined, metadata: undefined }).file);
    file.stamp += file.fileStamp;
    file.role = isManifestName(name) ? "manifest" : policy.ignores(key) ? "ignored" : "member";
    if (file.role === "ignored") return;
    if (isLongName(store, key)) file.stamp += hashOf((await store.head(sidecarsOf(store, key).verdict))?.etag);
    uploads = (uploads + hashOf(name, store.fingerprint(etag))) % RANGE;
    modified = Math.max(modified, entry.modified);
  }

  const onUnlisted = ({ why }: { why: string }) => {
    throw new CheckError("unreachable", why);
  };
  for await (const page of store.listFolder(folder, onUnlisted)) for (const entry of page) await take(entry);
  let stamp = 0;
  for (const [name, file] of files) {
    if (file.fileStamp === 0) files.delete(name);
    else stamp = (stamp + file.stamp) % RANGE;
  }
  return { files, stamp, uploads, modified, verdict };
}
