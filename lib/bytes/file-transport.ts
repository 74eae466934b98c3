import { type BigIntStats, closeSync, constants, fstatSync, openSync, readSync, realpathSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { codeOf, messageOf } from "../util/errors.ts";
import { takeTurn } from "../util/turns.ts";
import { CheckError, ObjectChanged, TransientError } from "./errors.ts";
import { KiB, MiB, type Range } from "./source.ts";
import type { Reply, Request, Transport } from "./transport.ts";

const CHUNK = MiB;
const READ_WHOLE = 256 * KiB;
const MOST_SPARE = 16;
const SHIFT = 48;
const BIGINT = { bigint: true } as const;
/** A path that is its own URL, which spares the URL parser. */
const PLAIN_PATH = /^(?:\/[\w+,=@-][\w.+,=@-]*)+$/;

/** Buffers for whole files are used again, since fresh memory costs more than the read. */
const spare: Buffer[] = [];

/** A folder keeps no ETags. The time of the last change to the inode catches a copy that preserves size and mtime. */
export function fileEtag({ size, mtimeNs, ctimeNs }: BigIntStats): string {
  return `${size.toString(16)}-${mtimeNs.toString(16)}-${ctimeNs.toString(16)}`;
}

export class FileTransport implements Transport {
  readonly uri: string;
  readonly isNear = true;
  #descriptor: number | undefined;
  #lent: Buffer | undefined;

  /** With `root`, a real path, no link may lead outside that folder. */
  constructor(
    private readonly path: string,
    private readonly root?: string,
  ) {
    this.uri = sep === "/" && PLAIN_PATH.test(path) ? `file://${path}` : pathToFileURL(path).href;
  }

  async get({ start, end, borrows }: Request): Promise<Reply> {
    try {
      this.#descriptor ??= this.#open();
      const stats = fstatSync(this.#descriptor, BIGINT);
      if (!stats.isFile()) throw new CheckError("not-found", "This is not a regular file.");
      const [etag, size] = [fileEtag(stats), Number(stats.size)];
      const range = { start, end: Math.max(start, Math.min(end, size)), borrows };
      const read = range.end - start <= CHUNK ? atOnce : inChunks;
      const body = read(this.#descriptor, range, stats);
      await takeTurn();
      return { etag, versionId: null, size, ranged: true, body, cancel() {} };
    } catch (error) {
      const isMisspelt = codeOf(error) === "ENOENT" && this.path.includes("\ufffd");
      throw isMisspelt ? new CheckError("not-found", "The file's name is not valid UTF-8. Rename it.") : errorOf(error);
    }
  }

  whole(): { bytes: Buffer; etag: string } | undefined {
    try {
      this.#descriptor ??= this.#open();
      const stats = fstatSync(this.#descriptor, BIGINT);
      if (!stats.isFile() || stats.size > READ_WHOLE) return undefined;
      this.#lent ??= spare.pop() ?? bufferOf(READ_WHOLE);
      const size = Number(stats.size);
      if (readSync(this.#descriptor, this.#lent, 0, size, 0) !== size) return undefined;
      assertUnchanged(this.#descriptor, stats);
      return { bytes: this.#lent.subarray(0, size), etag: fileEtag(stats) };
    } catch {
      return undefined;
    }
  }

  beside(name: string): Transport {
    const folder = dirname(resolve(this.path));
    return new FileTransport(join(folder, name), this.root);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
    if (this.#lent && spare.length < MOST_SPARE) spare.push(this.#lent);
    this.#lent = undefined;
  }

  #open(): number {
    const path = this.root === undefined ? this.path : realpathSync.native(this.path);
    if (this.root !== undefined && !path.startsWith(join(this.root, sep))) {
      throw new CheckError("access-denied", "This is a link that leads outside the folder, and it is not followed.");
    }
    // Without O_NONBLOCK, opening a named pipe waits for a writer.
    return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  }
}

/**
 * malloc starts a large buffer 16 bytes into a page, and on some AMD processors Linux copies a file to such a place five
 * times more slowly. This one starts a whole cache line in.
 */
function bufferOf(length: number): Buffer {
  return Buffer.allocUnsafeSlow(SHIFT + length).subarray(SHIFT);
}

/** The system reads ahead of a sequential reader, so a trip to the thread pool would cost more than the read. */
function readInto(buffer: Buffer, descriptor: number, { start, end }: Range, stats: BigIntStats): Buffer {
  try {
    const length = readSync(descriptor, buffer, 0, Math.min(buffer.length, end - start), start);
    assertUnchanged(descriptor, stats);
    return buffer.subarray(0, length);
  } catch (error) {
    throw errorOf(error);
  }
}

function atOnce(descriptor: number, range: Range, stats: BigIntStats): Buffer[] {
  return [readInto(bufferOf(range.end - range.start), descriptor, range, stats)];
}

/** Timers and other checks get a turn after each chunk. */
async function* inChunks(
  descriptor: number,
  { start, end, borrows }: Request,
  stats: BigIntStats,
): AsyncGenerator<Buffer> {
  const lent = borrows ? bufferOf(CHUNK) : undefined;
  for (let offset = start; offset < end; await nextTurn()) {
    const chunk = readInto(lent ?? bufferOf(CHUNK), descriptor, { start: offset, end }, stats);
    if (chunk.length === 0) return;
    offset += chunk.length;
    yield chunk;
  }
}

function assertUnchanged(descriptor: number, then: BigIntStats): void {
  const now = fstatSync(descriptor, BIGINT);
  if (now.size !== then.size || now.mtimeNs !== then.mtimeNs || now.ctimeNs !== then.ctimeNs) throw new ObjectChanged();
}

function errorOf(error: unknown): CheckError {
  if (error instanceof CheckError) return error;
  switch (codeOf(error)) {
    case "ENOENT":
    case "ENOTDIR":
    case "ENAMETOOLONG":
    case "ELOOP":
    case "ERR_INVALID_ARG_VALUE":
      return new CheckError("not-found", "There is no such file.");
    case "EACCES":
    case "EPERM":
      return new CheckError("access-denied", "The file's permissions do not allow it to be read.");
    default:
      return new TransientError(messageOf(error));
  }
}
