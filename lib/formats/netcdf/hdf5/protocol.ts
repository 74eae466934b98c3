// What passes between a check and the thread that runs HDF5.
import { MiB } from "../../../bytes/source.ts";
import type { Attribute } from "../attribute.ts";
import type { Filter } from "../data-model.ts";
import type { NcType, Values } from "../types.ts";

/** The most that one reply to a `want` carries. */
export const WINDOW = MiB;
/** The shared buffer starts with two 32-bit words: whether a reply is there, and its length or -1. */
export const REPLY_HEADER = 8;
/** HDF5's own memory. An allocation past it fails. */
export const HEAP_LIMIT = 256 * MiB;

export interface Dataset {
  readonly type: NcType;
  /** Bytes of one value in memory. */
  readonly width: number;
  readonly shape: readonly number[];
  readonly unlimited: readonly boolean[];
  readonly chunks: readonly number[] | undefined;
  readonly filters: readonly Filter[];
  /** For each dimension, the address of its dimension scale. */
  readonly scales: readonly (string | undefined)[];
  readonly isVirtual: boolean;
}

/** A group or, with `dataset`, a dataset. A group comes before what it holds. */
export interface Node {
  readonly path: string;
  readonly name: string;
  readonly parent: string | undefined;
  readonly address: string;
  readonly attributes: readonly Attribute[];
  readonly dataset?: Dataset;
}

/** An object or an attribute that the walk left out of the tree, and why. */
export interface Omission {
  readonly kind: "unreadable" | "cycle" | "external" | "dangling" | "reference";
  readonly path: string;
  readonly attribute?: string;
  /** HDF5's words, or where a link leads. */
  readonly detail?: string;
}

export interface Tree {
  readonly nodes: readonly Node[];
  readonly omissions: readonly Omission[];
}

export interface Slab {
  readonly path: string;
  readonly start: readonly number[];
  readonly count: readonly number[];
  /** The ids of its dataset's filters. */
  readonly filters: readonly number[];
  /** Without this it is only read, to see that it can be. */
  readonly isWanted: boolean;
}

/** "absent" if its bytes were not at hand, and it was not to wait for them. */
export type SlabResult = { readonly values?: Values } | { readonly error: string } | "absent";

export interface Tasks {
  walk: { request: object; result: Tree };
  /** With `rounds`, it reads only what that many round trips can bring. */
  read: { request: { readonly slabs: readonly Slab[]; readonly rounds?: number }; result: SlabResult[] };
}

export type Task = { [Kind in keyof Tasks]: { readonly kind: Kind } & Tasks[Kind]["request"] }[keyof Tasks];

export interface Order {
  readonly file: { readonly id: number; readonly size: number };
  readonly task: Task;
}

/** An order as it is sent. The first `given` bytes of a file that is not yet open are in the shared buffer, which spares a question. */
export interface SentOrder extends Order {
  readonly given: number;
}

/** "wait" for the bytes; "note" them for the next `fetch` if they are not at hand; or only "peek". */
export type Patience = "wait" | "note" | "peek";

export type Message =
  | { readonly is: "want"; readonly offset: number; readonly length: number; readonly patience: Patience }
  | { readonly is: "fetch" }
  | { readonly is: "busy" }
  /** A thread that is spent has leaked or grown, and is not given another task. */
  | { readonly is: "done"; readonly result: unknown; readonly isSpent: boolean }
  | { readonly is: "limit"; readonly message: string }
  | { readonly is: "failed"; readonly message: string };
