import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, sep } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { FileTransport, fileEtag } from "../bytes/file-transport.ts";
import type { Transport } from "../bytes/transport.ts";
import type { Log } from "../pipeline/context.ts";
import { OWN, ownerOf } from "../pipeline/keys.ts";
import { assertReadable, Conflict, type Entry, type Store, type Stored } from "../pipeline/store.ts";
import { codeOf, messageOf } from "../util/errors.ts";
import { isHidden, walk } from "./walk.ts";

const PAGE = 1000;
const LONGEST_NAME = 255;
const TEMPORARY = `${OWN}tmp/`;
const ABSENT = ["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP"];

/** A folder as the bucket. No key and no link leads outside it. */
export class FolderStore implements Store {
  /** File times come from the kernel's tick, which lags the clock. */
  readonly clockStep = 20;
  readonly root: string;

  constructor(
    folder: string,
    private readonly log: Log,
  ) {
    this.root = fs.realpathSync.native(folder);
  }

  pathOf(key: string): string {
    const path = join(this.root, key);
    if (!this.#holds(path) || key.includes("\0")) throw new Error("The key leads outside the folder.");
    return path;
  }

  uriOf(key: string): string {
    return pathToFileURL(this.pathOf(key)).href;
  }

  fits(key: string): boolean {
    return Buffer.byteLength(key.slice(key.lastIndexOf("/") + 1)) <= LONGEST_NAME;
  }

  hides(key: string): boolean {
    return isHidden(key);
  }

  connect(key: string): Transport {
    return new FileTransport(this.pathOf(key), this.root);
  }

  async head(key: string): Promise<Entry | undefined> {
    return this.entry(key);
  }

  entry(key: string): Entry | undefined {
    const path = this.pathOf(key);
    let stats = unlessAbsent(() => fs.lstatSync(path, { bigint: true, throwIfNoEntry: false }));
    const isOwn = ownerOf(key) !== undefined || key.startsWith(OWN);
    if (stats?.isSymbolicLink() && !isOwn) {
      const target = unlessAbsent(() => fs.realpathSync.native(path));
      if (target && this.#holds(target)) stats = fs.statSync(target, { bigint: true });
    }
    if (!stats?.isFile() && !stats?.isSymbolicLink()) return undefined;
    // A copy can keep a file's mtime from long ago, but not its ctime.
    return {
      key,
      size: Number(stats.size),
      etag: fileEtag(stats),
      modified: Number((isOwn ? stats.mtimeNs : stats.ctimeNs) / 1000n) / 1000,
    };
  }

  async read(key: string): Promise<Stored | undefined> {
    const entry = this.entry(key);
    if (!entry) return undefined;
    assertReadable(key, entry.size);
    const path = this.pathOf(key);
    // A link in a sidecar's place reads as empty, and is replaced by the next write.
    const body = unlessAbsent(() => (fs.realpathSync.native(path) === path ? fs.readFileSync(path) : undefined));
    return { body: body ?? Buffer.alloc(0), etag: entry.etag, modified: entry.modified };
  }

  /** Nothing is awaited between the test and the rename, so within one process they are one step. */
  async write(key: string, body: string | Buffer, replacing?: string | null): Promise<void> {
    if (replacing !== undefined && (this.entry(key)?.etag ?? null) !== replacing) throw new Conflict();
    const path = this.pathOf(key);
    if (key.startsWith(OWN) || replacing === undefined) this.makeFolder(dirname(path));
    const folder = unlessAbsent(() => fs.realpathSync.native(dirname(path)));
    if (folder === undefined) throw new Conflict();
    if (folder !== dirname(path)) throw new Error("The key leads through a link.");
    try {
      renameInto(path, this.temporaryPath(), body);
    } catch (error) {
      if (codeOf(error) !== "EXDEV") throw error;
      renameInto(path, join(folder, `.headgate-${randomUUID()}`), body);
    }
  }

  async remove(key: string): Promise<void> {
    const path = this.pathOf(key);
    unlessAbsent(() => fs.realpathSync.native(dirname(path)) === dirname(path) && fs.unlinkSync(path));
  }

  async *list(prefix: string, after = ""): AsyncGenerator<Entry[]> {
    const warn = (key: string, error: string) =>
      this.log("warn", "Part of the folder could not be read, and was not checked.", { key, error });
    let page: Entry[] = [];
    for (const key of walk(this.root, prefix.slice(0, prefix.lastIndexOf("/") + 1), {
      onUnreadable: (key, error) => warn(key, messageOf(error)),
    })) {
      if (key <= after || !key.startsWith(prefix)) continue;
      try {
        const entry = this.entry(key);
        if (entry) page.push(entry);
        else if (key.includes("\ufffd")) warn(key, "Its name is not valid UTF-8.");
      } catch (error) {
        warn(key, messageOf(error));
      }
      if (page.length < PAGE) continue;
      yield page;
      page = [];
      await nextTurn();
    }
    if (page.length > 0) yield page;
  }

  /** Makes a folder inside the store, one level at a time, and refuses to go through a link. */
  makeFolder(path: string): void {
    if (path === this.root || unlessAbsent(() => fs.realpathSync.native(path)) === path) return;
    this.makeFolder(dirname(path));
    if (!fs.lstatSync(path, { throwIfNoEntry: false })) fs.mkdirSync(path, { recursive: true });
    if (!fs.lstatSync(path).isDirectory()) throw new Error("The key leads through a link.");
  }

  /** A new name for a file that is then renamed into place. */
  temporaryPath(): string {
    this.makeFolder(this.pathOf(TEMPORARY.slice(0, -1)));
    return this.pathOf(`${TEMPORARY}${process.pid}-${randomUUID()}`);
  }

  /** Removes the temporary files of processes that were killed. Call it before this process writes any. */
  tidy(): void {
    const folder = this.pathOf(TEMPORARY.slice(0, -1));
    this.makeFolder(folder);
    for (const name of fs.readdirSync(folder)) {
      const pid = Number(/^(\d+)-[0-9a-f-]{36}$/.exec(name)?.[1]);
      if (pid === process.pid || (pid > 0 && !isRunning(pid))) fs.rmSync(join(folder, name), { force: true });
    }
  }

  #holds(path: string): boolean {
    return path.startsWith(join(this.root, sep));
  }
}

function renameInto(path: string, temporary: string, body: string | Buffer): void {
  try {
    fs.writeFileSync(temporary, body, { flag: "wx" });
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function unlessAbsent<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch (error) {
    if (ABSENT.includes(codeOf(error) ?? "")) return undefined;
    throw error;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
