import { constants, createWriteStream, linkSync, lstatSync, renameSync } from "node:fs";
import { copyFile, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import type { FolderStore } from "../local/folder-store.ts";
import { codeOf } from "../util/errors.ts";
import { Refusal } from "./refusal.ts";
import { admitted, type Destination, taken, takenByFolder, type Upload } from "./upload.ts";

/** Writes an upload under a temporary name, and gives it its own only once it is whole. */
export async function receiveInFolder(destination: Destination<FolderStore>, upload: Upload): Promise<void> {
  const { store } = destination;
  const { key, overwrite } = upload;
  const body = await admitted(destination, upload);
  const path = store.pathOf(key);
  try {
    store.makeFolder(dirname(path));
  } catch {
    throw new Refusal(400, "The folder cannot be made: part of its path is a file or a link.");
  }
  const existing = lstatSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw takenByFolder();
  if (existing && !overwrite) throw taken();

  const temporary = store.temporaryPath();
  try {
    await pipeline(body, createWriteStream(temporary, { flags: "wx" }));
    store.makeFolder(dirname(path));
    await moveInto(path, temporary, overwrite);
  } catch (error) {
    if (codeOf(error) === "ENOSPC") throw new Refusal(507, "The server's disk is full.");
    throw codeOf(error) === "EEXIST" ? taken() : error;
  } finally {
    await rm(temporary, { force: true });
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
