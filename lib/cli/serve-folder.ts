import { existsSync, mkdirSync } from "node:fs";
import { opendir } from "node:fs/promises";
import { resolve } from "node:path";
import { FolderWatcher } from "../local/watcher.ts";
import type { Log } from "../pipeline/context.ts";
import { receiveInFolder } from "../web/folder-upload.ts";
import { openFolderArchive } from "./open-store.ts";
import type { ServeOptions } from "./serve-options.ts";
import type { Served } from "./served.ts";

export async function servedFolder(options: ServeOptions, log: Log): Promise<Served> {
  const { dir, largestUpload: largest } = options;
  if (!existsSync(dir) && !options["read-only"]) mkdirSync(dir, { recursive: true });
  const archive = await openFolderArchive(dir, options, log);
  const { store, prefix } = archive;
  const path = resolve(store.root, prefix);
  return {
    archive,
    name: path,
    source: new FolderWatcher(store, prefix, log),
    events: undefined,
    reach: async () => (await opendir(path)).close(),
    receive: (upload) => receiveInFolder({ store, prefix, largest }, upload),
  };
}
