import { type FSWatcher, lstatSync, watch } from "node:fs";
import { join } from "node:path";
import type { Log } from "../pipeline/context.ts";
import { ownerOf, VERDICT } from "../pipeline/keys.ts";
import { sleep } from "../util/async.ts";
import { codeOf, messageOf } from "../util/errors.ts";
import type { FolderStore } from "./folder-store.ts";
import { isHidden, walk } from "./walk.ts";
import { filesBeingWritten } from "./writers.ts";

/** How long a file must stay the same, or stay away, before it is taken as complete. */
const QUIET_MS = { present: 1700, absent: 300 };
/** A program that keeps a finished file open does not hold up its verdict for longer than this. */
const LONGEST_STALL_MS = 600_000;
const TICK_MS = 100;
const WRITERS_KEPT_MS = 300;

export interface WatcherEvents {
  /** A file has stopped changing, or has gone. */
  settled(key: string): void;
  /** The verdict of this file was written or removed, by any process. */
  verdictChanged(key: string): void;
  folderGone(prefix: string): void;
}

/** Watches every folder of a store, and tells when a file has come to rest. */
export class FolderWatcher {
  readonly #folders = new Map<string, FSWatcher>();
  readonly #restless = new Map<string, { etag: string | undefined; since: number }>();
  readonly #timer = setInterval(() => this.#tick(), TICK_MS);
  #writers = { at: 0, paths: new Set<string>() };
  #hasWarned = false;

  constructor(
    private readonly store: FolderStore,
    private readonly events: WatcherEvents,
    private readonly log: Log,
  ) {
    this.#watchTree("", () => {});
  }

  /** Starts the wait for a file, or starts it again. */
  touch(key: string): void {
    this.#restless.set(key, { etag: this.#etagOf(key), since: Date.now() });
  }

  isRestless(key: string): boolean {
    return this.#restless.has(key);
  }

  /** Whether a file that was found in a listing may still be growing. If so, `settled` will tell when it has stopped. */
  async takesOver(key: string): Promise<boolean> {
    const age = Date.now() - (this.store.entry(key)?.modified ?? 0);
    // If it changes meanwhile, an event makes it restless.
    if (!this.isRestless(key) && age < QUIET_MS.present) await sleep(QUIET_MS.present - Math.max(0, age));
    if (!this.isRestless(key) && age < LONGEST_STALL_MS && this.#isOpen(key)) this.touch(key);
    return this.isRestless(key);
  }

  close(): void {
    clearInterval(this.#timer);
    this.#forget("");
  }

  #watchTree(folder: string, onFile: (key: string) => void): void {
    const onUnreadable = () => {}; // The listings of the sweeps report these.
    for (const key of walk(this.store.root, folder, { onFolder: (each) => this.#watch(each), onUnreadable }))
      onFile(key);
  }

  #watch(folder: string): void {
    try {
      const watcher = watch(join(this.store.root, folder), (type, name) => name && this.#notice(folder + name, type));
      watcher.on("error", () => this.#forget(folder));
      this.#folders.set(folder, watcher);
    } catch (error) {
      if (codeOf(error) === "ENOENT" || this.#hasWarned) return;
      this.#hasWarned = true;
      this.log("warn", "A folder cannot be watched, so its files are found only by the periodic listing.", {
        key: folder,
        error: messageOf(error),
      });
    }
  }

  #notice(key: string, type: string): void {
    const folder = `${key}/`;
    if (type === "rename" && !isHidden(folder)) {
      if (this.#folders.has(folder)) {
        this.#forget(folder);
        this.events.folderGone(folder);
      }
      if (this.#isRealFolder(key)) {
        this.#watchTree(folder, (file) => this.#noticeFile(file));
        return;
      }
    }
    if (!isHidden(key) && !this.#folders.has(folder)) this.#noticeFile(key);
  }

  #noticeFile(key: string): void {
    const owner = ownerOf(key);
    if (owner === undefined) this.touch(key);
    else if (owner && key.endsWith(VERDICT)) this.events.verdictChanged(owner);
  }

  #forget(prefix: string): void {
    for (const [folder, watcher] of this.#folders) {
      if (!folder.startsWith(prefix)) continue;
      watcher.close();
      this.#folders.delete(folder);
    }
  }

  #tick(): void {
    const now = Date.now();
    for (const [key, { etag, since }] of this.#restless) {
      if (now - since < (etag === undefined ? QUIET_MS.absent : QUIET_MS.present)) continue;
      if (this.#etagOf(key) !== etag) this.touch(key);
      else if (etag === undefined || now - since > LONGEST_STALL_MS || !this.#isOpen(key)) {
        this.#restless.delete(key);
        this.events.settled(key);
      }
    }
  }

  #isOpen(key: string): boolean {
    if (Date.now() - this.#writers.at > WRITERS_KEPT_MS)
      this.#writers = { paths: filesBeingWritten(this.store.root), at: Date.now() };
    return this.#writers.paths.has(this.store.pathOf(key));
  }

  /** A file that cannot be looked at counts as absent here. The pipeline reports why. */
  #etagOf(key: string): string | undefined {
    try {
      return this.store.entry(key)?.etag;
    } catch {
      return undefined;
    }
  }

  #isRealFolder(key: string): boolean {
    try {
      return lstatSync(this.store.pathOf(key)).isDirectory();
    } catch {
      return false;
    }
  }
}
