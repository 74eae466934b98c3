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
  /** A hash of its ETag. */
  version: number;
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

/** Small enough to take no memory of its own. */
export function versionOf(etag: string): number {
  return hashOf(etag) % 2 ** 30;
}

/** It throws if any of the folder cannot be listed. */
export async function listFolder(pipeline: Pipeline, folder: string): Promise<Folder> {
  const { store, policy } = pipeline;
  const files = new Map<string, FolderFile>();
  let [uploads, modified] = [0, 0];
  const whole = await stampFolder(pipeline, folder, (name, stamp, entry) => {
    const file = files.get(name) ?? { size: 0, fileStamp: 0, stamp: 0, version: 0, role: "ignored" };
    // A copy, since a text that was cut from a listing keeps all of that in memory.
    if (file.stamp === 0) files.set(structuredClone(name), file);
    file.stamp += stamp;
    if (!entry) return;
    file.size = entry.size;
    file.fileStamp = stamp;
    file.version = versionOf(entry.etag);
    file.role = isManifestName(name) ? "manifest" : policy.ignores(entry.key) ? "ignored" : "member";
    if (file.role === "ignored") return;
    uploads = (uploads + hashOf(name, store.fingerprint(entry.etag))) % RANGE;
    modified = Math.max(modified, entry.modified);
  });
  for (const [name, { fileStamp }] of files) if (fileStamp === 0) files.delete(name);
  return { ...whole, files, uploads, modified };
}

/** Holds no list. `onStamp` is given each file's name and stamp with its entry, and its name again with each sidecar's stamp. */
export async function stampFolder(
  { store }: Pipeline,
  folder: string,
  onStamp?: (name: string, stamp: number, entry?: Entry) => void,
): Promise<Pick<Folder, "stamp" | "verdict">> {
  let sum = 0;
  let verdict: string | undefined;
  function add(name: string, stamp: number, entry?: Entry): void {
    sum = (sum + stamp) % RANGE;
    onStamp?.(name, stamp, entry);
  }
  const onUnlisted = ({ why }: { why: string }) => {
    throw new CheckError("unreachable", why);
  };
  for await (const page of store.listFolder(folder, onUnlisted)) {
    for (const entry of page) {
      const { key, etag } = entry;
      const name = key.slice(folder.length);
      const owner = ownerOf(name);
      if (name === DATASET + VERDICT) verdict = etag;
      else if (owner && owner !== DATASET) add(owner, hashOf(name, etag));
      if (!isSubmission(key) || store.hides(key)) continue;
      add(name, hashOf(name, stampsOf(store, entry, { verdict: undefined, metadata: undefined }).file), entry);
      if (isLongName(store, key)) add(name, hashOf((await store.head(sidecarsOf(store, key).verdict))?.etag));
    }
  }
  return { stamp: sum, verdict };
}
