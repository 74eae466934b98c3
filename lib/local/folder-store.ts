import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { FileTransport, fileEtag } from "../bytes/file-transport.ts";
import type { Transport } from "../bytes/transport.ts";
import type { Log } from "../pipeline/context.ts";
import { compareKeys, folderOf, OWN, ownerOf } from "../pipeline/keys.ts";
import {
  Conflict,
  type Entry,
  LARGEST_DOCUMENT,
  PARTIAL_LENGTH,
  type Store,
  type Stored,
  type Unlisted,
} from "../pipeline/store.ts";
import { codeOf, messageOf } from "../util/errors.ts";
import { takeTurn } from "../util/turns.ts";
import { contentsOf, isHidden, type Unwalked, walk } from "./walk.ts";

const PAGE = 500;
const LONGEST_NAME = 255;
const TEMPORARY = `${OWN}tmp/`;
const ABSENT = ["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP"];
/** The size and the modification time in a `fileEtag`. */
const SIZE_AND_TIME = /^([0-9a-f]+)-(-?)([0-9a-f]+)(?=-)/;
const [MILLISECOND, SECOND] = [1_000_000n, 1_000_000_000n];

/** A folder as the bucket. No key and no link leads outside it. */
export class FolderStore implements Store {
  /** File times come from the kernel's tick, which lags the clock. */
  readonly clockStep = 20;
  readonly root: string;
  readonly uri: string;

  constructor(
    folder: string,
    private readonly log: Log,
  ) {
    this.root = fs.realpathSync.native(folder);
    this.uri = pathToFileURL(join(this.root, sep)).href;
  }

  pathOf(key: string): string {
    const path = join(this.root, key);
    if (!this.#holds(path) || key.includes("\0")) throw new Error("The key leads outside the folder.");
    return path;
  }

  uriOf(key: string): string {
    return pathToFileURL(this.pathOf(key)).href;
  }

  fingerprint(etag: string): string {
    return SIZE_AND_TIME.exec(etag)?.[0] ?? etag;
  }

  /** Some tools and file systems keep a time only to the millisecond, or to the second. */
  isSameUpload(earlier: string, later: string): boolean {
    const [one, other] = [sizeAndTimeOf(earlier), sizeAndTimeOf(later)];
    if (!one || one.size !== other?.size) return false;
    const lost = one.time - other.time;
    return lost > -MILLISECOND && lost < (other.time % SECOND === 0n ? SECOND : MILLISECOND);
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

  /** A walk's keys are known to lie inside, so it gives the path itself, which is quicker. */
  entry(key: string, path = this.pathOf(key)): Entry | undefined {
    if (ownerOf(key) !== undefined || key.startsWith(OWN)) return ownEntry(key, path);
    const named = unlessAbsent(() => fs.lstatSync(path, { bigint: true, throwIfNoEntry: false }));
    if (!named?.isFile() && !named?.isSymbolicLink()) return undefined;
    let stats = named;
    if (named.isSymbolicLink()) {
      const target = unlessAbsent(() => fs.realpathSync.native(path));
      if (target && this.#holds(target)) stats = fs.statSync(target, { bigint: true });
    }
    if (!stats?.isFile() && !stats?.isSymbolicLink()) return undefined;
    // A copy can keep a file's mtime from long ago, but not its ctime. A link that is turned to an old file has its own.
    const modified = Math.max(milliseconds(stats.ctimeNs), milliseconds(named.ctimeNs));
    return { key, size: Number(stats.size), etag: fileEtag(stats), modified, inode: stats.ino.toString(16) };
  }

  async read(key: string): Promise<Stored | undefined> {
    const entry = this.entry(key);
    if (!entry) return undefined;
    const isPartial = entry.size > LARGEST_DOCUMENT;
    const read = isPartial ? startOf : (path: string) => fs.readFileSync(path);
    const path = this.pathOf(key);
    // A link in a sidecar's place reads as empty, and is replaced by the next write.
    const body = unlessAbsent(() => (fs.realpathSync.native(path) === path ? read(path) : undefined));
    return { body: body ?? Buffer.alloc(0), etag: entry.etag, modified: entry.modified, isPartial };
  }

  /** Nothing is awaited between the test and the rename, so within one process they are one step. */
  async write(key: string, body: string | Buffer, replacing?: string | null): Promise<string> {
    if (replacing !== undefined && (this.entry(key)?.etag ?? null) !== replacing) throw new Conflict();
    const path = this.pathOf(key);
    if (key.startsWith(OWN) || replacing === undefined) this.makeFolder(dirname(path));
    const folder = unlessAbsent(() => fs.realpathSync.native(dirname(path)));
    if (folder === undefined) throw new Conflict();
    if (folder !== dirname(path)) throw new Error("The key leads through a link.");
    try {
      renameInto(path, this.temporaryPath(), body, replacing === null && key.startsWith(OWN) ? moveNew : undefined);
    } catch (error) {
      if (codeOf(error) !== "EXDEV") throw error;
      renameInto(path, join(folder, `.headgate-${randomUUID()}`), body);
    }
    return this.entry(key)?.etag ?? "";
  }

  async remove(key: string): Promise<void> {
    const path = this.pathOf(key);
    unlessAbsent(() => fs.realpathSync.native(dirname(path)) === dirname(path) && fs.unlinkSync(path));
  }

  /** Of hidden folders it enters only a `.headgate/` further in than the root's, as a bucket's listing would. */
  list(prefix: string, after = "", onUnlisted?: (part: Unlisted) => void): AsyncGenerator<Entry[]> {
    const keys = walk(this.root, folderOf(prefix), (folder) => folder.endsWith(`/${OWN}`));
    return this.#pages(keys, (key) => key.startsWith(prefix) && compareKeys(key, after) > 0, onUnlisted);
  }

  /** A link to a folder holds nothing. */
  async *listFolder(folder: string, onUnlisted?: (part: Unlisted) => void): AsyncGenerator<Entry[]> {
    const path = join(this.root, folder, ".");
    if (unlessAbsent(() => fs.realpathSync.native(path)) !== path) return;
    const { names, unwalked } = contentsOf(this.root, folder);
    function* keys(): Generator<string | Unwalked> {
      yield* unwalked.filter(({ key }) => key === folder);
      for (const name of names) if (!name.endsWith("/")) yield folder + name;
    }
    yield* this.#pages(keys(), () => true, onUnlisted);
  }

  async *#pages(
    keys: Iterable<string | Unwalked>,
    isWanted: (key: string) => boolean,
    onUnlisted = (part: Unlisted) => this.log("warn", "Part of the folder could not be listed.", { ...part }),
  ): AsyncGenerator<Entry[]> {
    const base = join(this.root, sep);
    let page: Entry[] = [];
    for (const key of keys) {
      if (typeof key !== "string") {
        onUnlisted({ key: key.key, why: key.why });
        continue;
      }
      if (!isWanted(key)) continue;
      try {
        const entry = this.entry(key, base + key);
        if (entry) page.push(entry);
      } catch (error) {
        onUnlisted({ key, why: `The file cannot be looked at: ${messageOf(error)}.` });
      }
      if (page.length < PAGE) continue;
      yield page;
      page = [];
      await takeTurn();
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

/** Its ETag is not published, so it can have the inode too, and do without nanoseconds, which are slow to get. */
function ownEntry(key: string, path: string): Entry | undefined {
  const stats = unlessAbsent(() => fs.lstatSync(path, { throwIfNoEntry: false }));
  if (!stats?.isFile() && !stats?.isSymbolicLink()) return undefined;
  const { size, mtimeMs, ctimeMs, ino } = stats;
  // The time is in two parts, since small whole numbers print quickly.
  const etag = `${size}-${Math.floor(ctimeMs / 1e6)}-${Math.round((ctimeMs % 1e6) * 1000)}-${ino}`;
  return { key, size, etag, modified: mtimeMs };
}

function milliseconds(nanoseconds: bigint): number {
  return Number(nanoseconds / 1000n) / 1000;
}

function sizeAndTimeOf(etag: string): { size: string; time: bigint } | undefined {
  const [, size, sign, time] = SIZE_AND_TIME.exec(etag) ?? [];
  return size === undefined ? undefined : { size, time: BigInt(`0x${time}`) * (sign ? -1n : 1n) };
}

function startOf(path: string): Buffer {
  const [descriptor, start] = [fs.openSync(path, "r"), Buffer.alloc(PARTIAL_LENGTH)];
  try {
    return start.subarray(0, fs.readSync(descriptor, start));
  } finally {
    fs.closeSync(descriptor);
  }
}

function renameInto(path: string, temporary: string, body: string | Buffer, move = fs.renameSync): void {
  try {
    fs.writeFileSync(temporary, body, { flag: "wx" });
    move(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Unlike a rename, a link fails if another process has just made the file. Some file systems have no links. */
function moveNew(from: fs.PathLike, to: fs.PathLike): void {
  try {
    fs.linkSync(from, to);
  } catch (error) {
    if (codeOf(error) === "EEXIST") throw new Conflict();
    fs.renameSync(from, to);
  }
  fs.rmSync(from, { force: true });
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
