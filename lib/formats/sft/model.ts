import type { Input } from "../../engine/format.ts";
import type { Block } from "./block.ts";
import type { SftName } from "./name.ts";

/** Why the walk over the blocks stopped. */
export type Ending =
  | { readonly kind: "clean" }
  /** The file ends inside a block, or inside a header if there is no `block`. */
  | { readonly kind: "cut"; readonly offset: number; readonly size: number; readonly block: Block | undefined }
  /** What stands where block `number` should start has no known version. */
  | { readonly kind: "version"; readonly offset: number; readonly number: number; readonly version: number }
  /** A header gives no usable length, the wrapper is damaged, or the depth allows no more. */
  | { readonly kind: "unknown" };

export interface SftFile {
  readonly name: string;
  readonly key: string;
  /** Undefined if the name is outside the convention. */
  readonly fields: SftName | undefined;
  /** The first bytes. */
  readonly head: Buffer;
  /** Undefined unless the file starts with a whole header of a known version. */
  readonly first: Block | undefined;
  readonly firstComment: string;
  /** The first blocks that were read, for the sidecar. */
  readonly listed: Block[];
  last: Block | undefined;
  ending: Ending;
  readonly wrapper: Input["wrapper"];
}

/** Sees each block that is read, in order. At header depth `previous` need not be its neighbour. */
export interface Watcher {
  block(block: Block, previous: Block | undefined): void;
  end(): void;
}
