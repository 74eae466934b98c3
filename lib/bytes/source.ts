export const KiB = 1024;
export const MiB = 1024 * KiB;
export const GiB = 1024 * MiB;

/** From `start` up to, but not including, `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/**
 * The bytes of one version of one file, wherever it is kept. An error of the store, a spent budget or a passed deadline
 * throws a `CheckError`. Buffers are shared with the cache: keep them until the check ends, but never write to them.
 */
export interface ByteSource {
  /** False where reaching a byte costs every byte before it, as inside gzip. */
  readonly seekable: boolean;
  /** Whether a request costs next to nothing, as on a local disk. */
  readonly isNear: boolean;
  /** The length. Free if `seekable`; otherwise it reads to the end. */
  size(): Promise<number>;
  /** Up to `length` bytes: fewer, or none, only at the end of the file. A miss reads ahead. */
  read(offset: number, length: number): Promise<Buffer>;
  /** Whether `read` would answer without a request. */
  has(offset: number, length: number): boolean;
  /** Fetches ranges that will be needed, all in one round trip and without reading ahead. */
  prefetch(ranges: Iterable<Range>): Promise<void>;
  /**
   * Runs `work`, which is going to `read` these ranges, or some of them, in ascending order. They are fetched ahead of it, several
   * at once, and taken from `ranges` only as that goes on. It is for deep checks, and outside the budget.
   */
  expecting(ranges: Iterable<Range>, work: () => Promise<void>): Promise<void>;
  /**
   * A range, or everything, in chunks of any size. It is for deep checks, and outside the budget. With `borrows`, a chunk
   * may be overwritten once the next is asked for, which spares a fast reader the cost of fresh memory.
   */
  stream(start?: number, end?: number, borrows?: boolean): AsyncIterable<Buffer>;
}
