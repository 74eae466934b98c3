import type { Meter } from "./meter.ts";
import type { Range } from "./source.ts";

/** What identifies one version of an object. */
export interface Version {
  readonly etag: string | null;
  readonly versionId: string | null;
  /** Stands in for the ETag where a web server sends none. */
  readonly modified?: string | undefined;
}

export interface Request extends Range {
  /** The caller is done with each chunk of the body before it asks for the next. */
  readonly borrows?: boolean;
}

export interface Reply extends Version {
  /** The length of the whole object, if the server told it. */
  readonly size: number | undefined;
  /** False if the server ignored the range and sends everything. */
  readonly ranged: boolean;
  readonly body: AsyncIterable<Buffer> | Iterable<Buffer>;
  /** Releases the connection, whether or not the body was read. */
  cancel(): void;
}

/** How one object is reached. It makes single attempts: retries, caching and budgets are the caller's. */
export interface Transport {
  readonly uri: string;
  /** True for a local disk. */
  readonly isNear?: boolean;
  /** Throws `TransientError` if another attempt may do, `ObjectChanged` if `pin` is gone, else a `CheckError`. */
  get(range: Request, pin: Version | undefined, meter: Meter): Promise<Reply>;
  /**
   * All of a small object, where that costs hardly more than its start. The bytes are lent until `close`. Undefined leaves
   * the object, and any error, to `get`.
   */
  whole?(): { readonly bytes: Buffer; readonly etag: string } | undefined;
  /** The object of this name in the same folder. */
  beside(name: string): Transport;
  close?(): void;
}

/** The whole length in a Content-Range header. */
export function totalLength(contentRange: string | undefined): number | undefined {
  const total = Number(/\/(\d+)$/.exec(contentRange ?? "")?.[1]);
  return Number.isSafeInteger(total) ? total : undefined;
}

export function rangeHeader({ start, end }: Range): string {
  return `bytes=${start}-${Number.isFinite(end) ? end - 1 : ""}`;
}

export function unquoted(etag: string): string {
  return etag.replace(/^"(.*)"$/, "$1");
}

/** How long a connection may stay silent before the attempt is given up. */
export const SILENCE_MS = 20_000;
