// An operator's hands on an archive, in a folder and in a bucket.
import * as fs from "node:fs";
import { dirname } from "node:path";
import { FolderStore } from "../../lib/local/folder-store.ts";
import { folderWith } from "./command.ts";
import { memoryStore } from "./memory-pipeline.ts";

/** `save` gives what a backup would keep, and `restore` puts that under any key. */
export function inFolder() {
  const folder = folderWith();
  let uploads = 0;
  const archive = {
    store: new FolderStore(folder.root, () => {}),
    keys: () =>
      fs.readdirSync(folder.root, { recursive: true }).filter((key) => fs.lstatSync(folder.path(key)).isFile()),
    has: (key) => fs.existsSync(folder.path(key)),
    bytes: (key) => fs.readFileSync(folder.path(key)),
    put: (key, bytes) => archive.restore(key, { bytes, time: 1_700_000_000 + ++uploads }),
    overwrite: (key, bytes) => folder.put(key, bytes),
    remove: (key) => fs.rmSync(folder.path(key), { force: true }),
    save: (key) => ({ bytes: archive.bytes(key), time: fs.statSync(folder.path(key)).mtimeMs / 1000 }),
    restore(key, { bytes, time }) {
      folder.put(key, bytes);
      fs.utimesSync(folder.path(key), time, time);
    },
    move(from, to) {
      fs.mkdirSync(dirname(folder.path(to)), { recursive: true });
      fs.renameSync(folder.path(from), folder.path(to));
    },
    /** Changes what is no upload. */
    touch: (key) => fs.chmodSync(folder.path(key), fs.statSync(folder.path(key)).mode ^ 0o004),
    upload: (key) => archive.save(key).time,
  };
  return archive;
}

export function inBucket(pageSize = 7) {
  const store = memoryStore(pageSize);
  const { objects } = store;
  const archive = {
    store,
    keys: () => [...objects.keys()],
    has: (key) => objects.has(key),
    bytes: (key) => objects.get(key).body,
    put: store.put,
    overwrite: store.put,
    remove: (key) => objects.delete(key),
    save: (key) => ({ bytes: archive.bytes(key) }),
    restore: (key, { bytes }) => store.put(key, bytes),
    move(from, to) {
      for (const key of archive.keys().filter((key) => key === from || key.startsWith(`${from}/`))) {
        store.put(to + key.slice(from.length), archive.bytes(key));
        objects.delete(key);
      }
    },
    touch: (key) => store.put(key, archive.bytes(key)),
    upload: (key) => objects.get(key).etag,
  };
  return archive;
}
