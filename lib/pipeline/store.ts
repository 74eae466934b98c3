import { MiB } from "../bytes/source.ts";
import type { Transport } from "../bytes/transport.ts";
import type { Status } from "../engine/schemas.ts";

/** `read` is for headgate's own documents, which are far smaller than this. Of a larger object it gives the start. */
export const LARGEST_DOCUMENT = 128 * MiB;
export const PARTIAL_LENGTH = 1024;
const DEEPEST_DOCUMENT = 500;

/** An object, as a listing or a HEAD tells of it. */
export interface Entry {
  readonly key: string;
  readonly size: number;
  readonly etag: string;
  /** In milliseconds since 1970, by the store's clock. */
  readonly modified: number;
  readonly versionId?: string | null;
  /** It cannot be read until it is restored. */
  readonly archived?: boolean;
  /** It was archived, and can be read for some days. */
  readonly isRestored?: boolean | undefined;
  /** Undefined if it is the standard one, or is not told. */
  readonly storageClass?: string | undefined;
  /** In a folder. It tells apart two files of one size that were written at one time. */
  readonly inode?: string;
}

export interface Stored {
  readonly body: Buffer;
  readonly etag: string;
  readonly modified: number;
  /** True if the object is too large to be read, and `body` is only its start. */
  readonly isPartial?: boolean;
}

/** A file, or with a final `/` a folder, that a listing could not show. */
export interface Unlisted {
  readonly key: string;
  readonly why: string;
}

/** A conditional write found something other than what was read before it. */
export class Conflict extends Error {
  override name = "Conflict";
}

/** A bucket, or a folder that stands for one. A method that fails throws; an object that is absent is no failure. */
export interface Store {
  /** The step of its clock, in milliseconds. */
  readonly clockStep: number;
  /** Of the root, with a final `/`. */
  readonly uri: string;
  uriOf(key: string): string;
  /** The part of a file's ETag that a rename keeps. */
  fingerprint(etag: string): string;
  /** Whether a file's ETags differ by no more than a change of owner, mode or links, or a copy with its times. */
  isSameUpload(earlier: string, later: string): boolean;
  /** Whether a key is short enough to be written. */
  fits(key: string): boolean;
  /** Whether a key is a file that is still being written, or another that the store keeps from view. */
  hides(key: string): boolean;
  connect(key: string): Transport;
  head(key: string): Promise<Entry | undefined>;
  read(key: string): Promise<Stored | undefined>;
  /** With `replacing`, it throws `Conflict` unless that ETag is there, or for null, unless nothing is. Gives the new ETag. */
  write(key: string, body: string | Buffer, replacing?: string | null): Promise<string>;
  remove(key: string): Promise<void>;
  /** The objects under a prefix and after a key, in the order of their keys in UTF-8, a page at a time. */
  list(prefix: string, after?: string, onUnlisted?: (part: Unlisted) => void): AsyncIterable<readonly Entry[]>;
  /** The same for the objects right in a folder, which has its final `/`. */
  listFolder(folder: string, onUnlisted?: (part: Unlisted) => void): AsyncIterable<readonly Entry[]>;
  /** Puts the status on the file itself, where the store can and is asked to. */
  tag?(file: Entry, status: Status): Promise<void>;
}

export async function* entriesOf(store: Store, prefix: string): AsyncGenerator<Entry> {
  for await (const page of store.list(prefix)) yield* page;
}

/** A JSON document of headgate's own. Undefined if it is absent, not JSON, or too deep to be written again. */
export function jsonOf<T>(stored: Stored | undefined): Partial<T> | undefined {
  try {
    const value = stored && JSON.parse(stored.body.toString());
    return typeof value === "object" && value !== null && !isDeeper(value, DEEPEST_DOCUMENT) ? value : undefined;
  } catch {
    return undefined;
  }
}

function isDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return (
    levels === 0 || (Array.isArray(value) ? value : Object.values(value)).some((each) => isDeeper(each, levels - 1))
  );
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
