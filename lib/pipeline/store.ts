import { MiB } from "../bytes/source.ts";
import type { Transport } from "../bytes/transport.ts";
import type { Status } from "../engine/schemas.ts";
import { printable } from "../util/words.ts";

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
}

export interface Stored {
  readonly body: Buffer;
  readonly etag: string;
  readonly modified: number;
}

/** A conditional write found something other than what was read before it. */
export class Conflict extends Error {
  override name = "Conflict";
}

/** A bucket, or a folder that stands for one. A method that fails throws; an object that is absent is no failure. */
export interface Store {
  /** The step of its clock, in milliseconds. */
  readonly clockStep: number;
  uriOf(key: string): string;
  /** Whether a key is short enough to be written. */
  fits(key: string): boolean;
  /** Whether a key is a file that is still being written, or another that the store keeps from view. */
  hides(key: string): boolean;
  connect(key: string): Transport;
  head(key: string): Promise<Entry | undefined>;
  read(key: string): Promise<Stored | undefined>;
  /** With `replacing`, it throws `Conflict` unless that ETag is there, or for null, unless nothing is. */
  write(key: string, body: string | Buffer, replacing?: string | null): Promise<void>;
  remove(key: string): Promise<void>;
  /** The objects under a prefix and after a key, in the order of their keys, a page at a time. */
  list(prefix: string, after?: string): AsyncIterable<readonly Entry[]>;
  /** Puts the status on the file itself, where the store can and is asked to. */
  tag?(file: Entry, status: Status): Promise<void>;
}

export async function* entriesOf(store: Store, prefix: string): AsyncGenerator<Entry> {
  for await (const page of store.list(prefix)) yield* page;
}

/** A JSON document of headgate's own. Undefined if it is absent or not JSON. */
export function jsonOf<T>(stored: Stored | undefined): Partial<T> | undefined {
  try {
    const value = stored && JSON.parse(stored.body.toString());
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** `read` is for headgate's own documents, which are far smaller than this. */
export function assertReadable(key: string, size: number): void {
  if (size > 128 * MiB) throw new Error(`${printable(key)} is too large to be a document of headgate's.`);
}
