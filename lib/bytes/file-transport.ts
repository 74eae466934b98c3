import { type BigIntStats, closeSync, constants, fstatSync, openSync, read, readSync, realpathSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { codeOf, messageOf } from "../util/errors.ts";
import { CheckError, ObjectChanged, PassingFault } from "./errors.ts";
import { KiB, MiB, type Range } from "./source.ts";
import type { Reply, Request, Transport } from "./transport.ts";

const CHUNK = MiB;
const READ_WHOLE = 256 * KiB;
const MOST_SPARE = 4;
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
      return { etag, versionId: null, size, ranged: true, body: read(this.#descriptor, range, stats), cancel() {} };
    } catch (error) {
      const isMisspelt = codeOf(error) === "ENOENT" && this.path.includes("\ufffd");
      throw isMisspelt ? new CheckError("not-found", "The file's name is not valid UTF-8. Rename it.") : faultOf(error);
    }
  }

  whole(): { bytes: Buffer; etag: string } | undefined {
    try {
      this.#descriptor ??= this.#open();
      const stats = fstatSync(this.#descriptor, BIGINT);
      if (!stats.isFile() || stats.size > READ_WHOLE) return undefined;
      this.#lent ??= spare.pop() ?? Buffer.allocUnsafeSlow(READ_WHOLE);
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

/** For a small read, a trip to the thread pool costs more than the read. */
function atOnce(descriptor: number, { start, end }: Range, stats: BigIntStats): Buffer[] {
  const buffer = Buffer.allocUnsafeSlow(end - start);
  const length = readSync(descriptor, buffer, 0, buffer.length, start);
  assertUnchanged(descriptor, stats);
  return [buffer.subarray(0, length)];
}

/** Reads the next chunk while the caller works on this one. */
async function* inChunks(
  descriptor: number,
  { start, end, borrows }: Request,
  stats: BigIntStats,
): AsyncGenerator<Buffer> {
  const lent = borrows ? [Buffer.allocUnsafeSlow(CHUNK), Buffer.allocUnsafeSlow(CHUNK)] : [];
  const readAt = (offset: number) =>
    new Promise<Buffer | Error>((done) => {
      const wanted = Math.min(CHUNK, end - offset);
      const buffer = lent.reverse()[0] ?? Buffer.allocUnsafeSlow(wanted);
      read(descriptor, buffer, 0, wanted, offset, (error, length) => done(error ?? buffer.subarray(0, length)));
    });
  let pending: Promise<Buffer | Error> | undefined = readAt(start);
  try {
    for (let offset = start; pending; ) {
      const chunk: Buffer | Error = await pending;
      if (chunk instanceof Error) throw faultOf(chunk);
      assertUnchanged(descriptor, stats);
      offset += chunk.length;
      pending = offset < end && chunk.length > 0 ? readAt(offset) : undefined;
      yield chunk;
    }
  } finally {
    await pending;
  }
}

function assertUnchanged(descriptor: number, then: BigIntStats): void {
  const now = fstatSync(descriptor, BIGINT);
  if (now.size !== then.size || now.mtimeNs !== then.mtimeNs || now.ctimeNs !== then.ctimeNs) throw new ObjectChanged();
}

function faultOf(error: unknown): CheckError {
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
      return new PassingFault(messageOf(error));
  }
}
