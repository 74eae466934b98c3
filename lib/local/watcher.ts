import { type FSWatcher, lstatSync, watch } from "node:fs";
import { join } from "node:path";
import type { Log } from "../pipeline/context.ts";
import { folderOf, ownerOf } from "../pipeline/keys.ts";
import { errorFacts } from "../pipeline/log.ts";
import type { EventListener, EventSource } from "../pipeline/service/events.ts";
import { sleep } from "../util/async.ts";
import { codeOf, messageOf } from "../util/errors.ts";
import { takeTurn } from "../util/turns.ts";
import type { FolderStore } from "./folder-store.ts";
import { contentsOf, isHidden } from "./walk.ts";
import { filesBeingWritten } from "./writers.ts";

/** How long a file must stay the same, or stay away, before it is taken as complete. */
const QUIET_MS = { present: 1700, absent: 300 };
/** A program that keeps a finished file open does not hold up its verdict for longer than this. */
const LONGEST_STALL_MS = 600_000;
const TICK_MS = 100;
const WRITERS_KEPT_MS = 300;

interface Watched {
  /** Undefined if the system refused. */
  readonly watcher: FSWatcher | undefined;
  /** The folders right inside it. */
  readonly folders: Set<string>;
}

/** Watches every folder under a prefix of a store, and tells when a file has come to rest. */
export class FolderWatcher implements EventSource {
  readonly #watched = new Map<string, Watched>();
  /** The names that the system has told of, with whether each may have come or gone. They are looked at in the next tick. */
  readonly #noticed = new Map<string, boolean>();
  readonly #changing = new Map<string, { etag: string | undefined; since: number }>();
  #listener: EventListener | undefined;
  #writers = { at: 0, paths: new Set<string>() };
  #hasWarned = false;

  constructor(
    private readonly store: FolderStore,
    private readonly prefix: string,
    private readonly log: Log,
  ) {}

  async start(listener: EventListener): Promise<void> {
    this.#listener = listener;
    await this.#watchTree(this.prefix, () => {});
    void this.#keepTicking();
  }

  /** Starts the wait for a file, or starts it again. */
  touch(key: string): void {
    this.#changing.set(key, { etag: this.#etagOf(key), since: Date.now() });
  }

  isPending(key: string): boolean {
    return this.#changing.has(key) || this.#noticed.has(key);
  }

  async takesOver(key: string): Promise<boolean> {
    const age = Date.now() - (this.store.entry(key)?.modified ?? 0);
    // If it changes meanwhile, an event makes it pending.
    if (!this.isPending(key) && age < QUIET_MS.present) await sleep(QUIET_MS.present - Math.max(0, age));
    if (!this.isPending(key) && age < LONGEST_STALL_MS && this.#isOpen(key)) this.touch(key);
    return this.isPending(key);
  }

  close(): void {
    this.#listener = undefined;
    this.#forget(this.prefix);
  }

  /** The sweep's listing reports what cannot be read. */
  async #watchTree(folder: string, onFile: (key: string) => void): Promise<void> {
    if (!this.#listener) return;
    this.#watched.set(folder, { watcher: this.#watch(folder), folders: new Set() });
    if (folder !== this.prefix) this.#parentOf(folder)?.folders.add(folder);
    for (const name of contentsOf(this.store.root, folder).names) {
      await takeTurn();
      if (name.endsWith("/")) await this.#watchTree(folder + name, onFile);
      else onFile(folder + name);
    }
  }

  #watch(folder: string): FSWatcher | undefined {
    const notice = (type: string, name: string | null) =>
      name && this.#noticed.set(folder + name, type === "rename" || (this.#noticed.get(folder + name) ?? false));
    try {
      return watch(join(this.store.root, folder), notice).on("error", () => {});
    } catch (error) {
      if (codeOf(error) === "ENOENT" || this.#hasWarned) return undefined;
      this.#hasWarned = true;
      this.log("warn", "A folder cannot be watched, so its files are found only by the periodic listing.", {
        key: folder,
        error: messageOf(error),
      });
      return undefined;
    }
  }

  #forget(folder: string): void {
    const watched = this.#watched.get(folder);
    if (!watched) return;
    watched.watcher?.close();
    this.#watched.delete(folder);
    this.#parentOf(folder)?.folders.delete(folder);
    this.#listener?.folderChanged(folder);
    for (const inner of watched.folders) this.#forget(inner);
  }

  #parentOf(folder: string): Watched | undefined {
    return this.#watched.get(folderOf(folder.slice(0, -1)));
  }

  async #keepTicking(): Promise<void> {
    while (this.#listener) {
      await this.#tick().catch((error: unknown) => this.log("error", "The watcher failed.", errorFacts(error)));
      await sleep(TICK_MS);
    }
  }

  /** It takes what was there when it began, so that a burst of events does not keep it from the files that are at rest. */
  async #tick(): Promise<void> {
    for (const key of [...this.#noticed.keys()]) {
      await takeTurn();
      const isRenamed = this.#noticed.get(key) as boolean;
      this.#noticed.delete(key);
      await this.#handle(key, isRenamed);
    }
    const now = Date.now();
    for (const [key, waiting] of this.#changing) {
      const { etag, since } = waiting;
      if (now - since < (etag === undefined ? QUIET_MS.absent : QUIET_MS.present)) continue;
      await takeTurn();
      if (this.#changing.get(key) !== waiting) continue;
      if (this.#etagOf(key) !== etag) this.touch(key);
      else if (etag === undefined || now - since > LONGEST_STALL_MS || !this.#isOpen(key)) {
        this.#changing.delete(key);
        this.#listener?.settled(key);
      }
    }
  }

  async #handle(key: string, isRenamed: boolean): Promise<void> {
    const folder = `${key}/`;
    if (isRenamed && !isHidden(folder)) {
      this.#forget(folder);
      // Its name may have been a file's before.
      if (this.#isRealFolder(key)) await this.#watchTree(folder, (file) => this.#handleFile(file));
    }
    if (!isHidden(key) && (isRenamed || !this.#watched.has(folder))) this.#handleFile(key);
  }

  #handleFile(key: string): void {
    const owner = ownerOf(key);
    if (owner === undefined) this.touch(key);
    else if (owner) this.#listener?.sidecarChanged(owner);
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
      return lstatSync(this.store.pathOf(key), { throwIfNoEntry: false })?.isDirectory() ?? false;
    } catch {
      return false;
    }
  }
}
