import { deflateRawSync, inflateRawSync } from "node:zlib";
import { folderOf } from "../keys.ts";
import type { Entry, Store } from "../store.ts";

/**
 * A store that takes writes and passes none on. Those of the keys that `keeps` names are held in memory, and show in
 * `head`, `read` and `listFolder`. The rest are dropped.
 */
export function dryStore(store: Store, keeps: (key: string) => boolean): Store {
  /** By folder, and then by key. Null for what is removed. */
  const folders = new Map<string, Map<string, { entry: Entry; body: Buffer } | null>>();
  const heldAt = (key: string) => folders.get(folderOf(key))?.get(key);
  function hold(key: string, held: { entry: Entry; body: Buffer } | null): void {
    folders.set(folderOf(key), (folders.get(folderOf(key)) ?? new Map()).set(key, held));
  }
  let writes = 0;
  return {
    clockStep: store.clockStep,
    uri: store.uri,
    uriOf: (key) => store.uriOf(key),
    fingerprint: (etag) => store.fingerprint(etag),
    isSameUpload: (earlier, later) => store.isSameUpload(earlier, later),
    fits: (key) => store.fits(key),
    hides: (key) => store.hides(key),
    connect: (key) => store.connect(key),
    list: (prefix, after, onUnlisted) => store.list(prefix, after, onUnlisted),
    async head(key) {
      const held = heldAt(key);
      return held === undefined ? store.head(key) : held?.entry;
    },
    async read(key) {
      const held = heldAt(key);
      if (held === undefined) return store.read(key);
      return held ? { ...held.entry, body: inflateRawSync(held.body) } : undefined;
    },
    async write(key, body) {
      const entry = { key, size: Buffer.byteLength(body), etag: `dry-${++writes}`, modified: Number.MAX_SAFE_INTEGER };
      // A copy, since what zlib returns is part of a larger buffer.
      if (keeps(key)) hold(key, { entry, body: Buffer.from(deflateRawSync(body, { level: 1 })) });
      return entry.etag;
    },
    async remove(key) {
      if (keeps(key)) hold(key, null);
    },
    async *listFolder(folder, onUnlisted) {
      for await (const page of store.listFolder(folder, onUnlisted))
        yield page.filter(({ key }) => heldAt(key) === undefined);
      yield [...(folders.get(folder)?.values() ?? [])].flatMap((held) => held?.entry ?? []);
    },
  };
}
