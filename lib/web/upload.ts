import { constants, createWriteStream, linkSync, lstatSync, renameSync } from "node:fs";
import { copyFile, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import type { FolderStore } from "../local/folder-store.ts";
import { ownerOf } from "../pipeline/keys.ts";
import { codeOf } from "../util/errors.ts";
import { byteSize, quoted } from "../util/words.ts";
import { Refusal } from "./refusal.ts";

export interface Upload {
  readonly key: string;
  readonly body: AsyncIterable<Buffer>;
  /** As the client announced it, or NaN. */
  readonly length: number;
  readonly overwrite: boolean;
}

/** Whether a key from a request names something inside the folder that is not hidden. */
export function isPlainKey(key: string): boolean {
  return !key.includes("\0") && key.split(/[/\\]/).every((part) => part !== "" && !part.startsWith("."));
}

/** Writes an upload under a temporary name, and gives it its own only once it is whole. */
export async function receive(
  store: FolderStore,
  { key, body, length, overwrite }: Upload,
  largest: number,
): Promise<void> {
  const tooLarge = new Refusal(
    413,
    `The file is larger than this page's limit of ${byteSize(largest)}. Copy it into the folder instead, or raise --max-upload.`,
  );
  assertName(store, key);
  if (length > largest) throw tooLarge;
  await assertFolders(store, key);
  const path = store.pathOf(key);
  try {
    store.makeFolder(dirname(path));
  } catch {
    throw new Refusal(400, "The folder cannot be made: part of its path is a file or a link.");
  }
  const existing = lstatSync(path, { throwIfNoEntry: false });
  const taken = new Refusal(409, "A file of this name is already there.");
  if (existing?.isDirectory()) throw new Refusal(400, "A folder of this name is already there.");
  if (existing && !overwrite) throw taken;

  async function* counted(): AsyncGenerator<Buffer> {
    let received = 0;
    for await (const chunk of body) {
      received += chunk.length;
      if (received > largest) throw tooLarge;
      yield chunk;
    }
  }
  const temporary = store.temporaryPath();
  try {
    await pipeline(counted, createWriteStream(temporary, { flags: "wx" }));
    store.makeFolder(dirname(path));
    await moveInto(path, temporary, overwrite);
  } catch (error) {
    if (codeOf(error) === "ENOSPC") throw new Refusal(507, "The server's disk is full.");
    throw codeOf(error) === "EEXIST" ? taken : error;
  } finally {
    await rm(temporary, { force: true });
  }
}

function assertName(store: FolderStore, key: string): void {
  if (!isPlainKey(key) || /[\x00-\x1f\\]/.test(key))
    throw new Refusal(
      400,
      "The name must be a path inside the folder, with no part that is empty or starts with a dot.",
    );
  if (ownerOf(key.toLowerCase()) !== undefined)
    throw new Refusal(400, "Names that end in .verdict.json or .metadata.json are kept for the sidecars.");
  if (store.hides(key))
    throw new Refusal(400, "The name is that of an unfinished file, which would never be checked. Rename it.");
  if (!key.split("/").every((part) => store.fits(part))) throw new Refusal(400, "The name is longer than 255 bytes.");
}

async function assertFolders(store: FolderStore, key: string): Promise<void> {
  for (let end = key.indexOf("/"); end >= 0; end = key.indexOf("/", end + 1)) {
    const folder = key.slice(0, end);
    if (await store.head(folder))
      throw new Refusal(
        400,
        `${quoted(folder)} is a file or a link, not a folder. Name a folder for the upload, or none.`,
      );
  }
}

async function moveInto(path: string, temporary: string, overwrite: boolean): Promise<void> {
  try {
    // Unlike a rename, a link fails if the name has been taken meanwhile.
    (overwrite ? renameSync : linkSync)(temporary, path);
  } catch (error) {
    if (!["EXDEV", "EPERM", "ENOTSUP"].includes(codeOf(error) ?? "")) throw error;
    if (overwrite) await rm(path, { force: true });
    await copyFile(temporary, path, constants.COPYFILE_EXCL);
  }
}
