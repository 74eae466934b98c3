import type { Wrapper } from "../../bytes/wrapper.ts";
import type { Depth } from "../../engine/schemas.ts";
import type { Card } from "./card.ts";
import type { Rows } from "./data/rows.ts";
import type { Column, Hdu } from "./hdu.ts";
import { type Memo, Memos } from "./memos.ts";

export const fileMemos = new Memos<FitsFile>();

/** How the walk from header to header came to an end. */
export type Ending =
  /** At the end of the file, on a block's boundary. */
  | { readonly kind: "clean" }
  | { readonly kind: "not FITS"; readonly head: Buffer }
  /** The header is lines of text and not cards. */
  | { readonly kind: "line breaks" }
  /** The file ends inside the last header, before its END. */
  | { readonly kind: "cut header"; readonly size: number }
  /** The file ends inside the last HDU's data. */
  | { readonly kind: "cut data"; readonly size: number }
  /** The file ends inside the padding of the last HDU. */
  | { readonly kind: "unpadded"; readonly size: number }
  /** What follows the last HDU looks like a header, but does not start with XTENSION. */
  | { readonly kind: "damaged extension"; readonly offset: number; readonly card: string }
  /** Something else follows the last HDU. */
  | { readonly kind: "tail"; readonly offset: number; readonly size: number; readonly head: Buffer }
  /** The last HDU's length is unknown, a limit was reached, or the wrapper broke off. */
  | { readonly kind: "stopped" };

/** What the rules see of a FITS file. */
export interface FitsFile {
  readonly memo: Memo;
  readonly name: string;
  readonly key: string;
  readonly depth: Depth;
  readonly wrapper: Readonly<Wrapper> | undefined;
  readonly ending: Ending;
  /** Every header, even one that the end of the file cuts short. Only rules on single cards can judge that one. */
  readonly headers: readonly Hdu[];
  readonly hdus: readonly Hdu[];
  readonly primary: Hdu | undefined;
  /** All but extensions of a type that the standard does not define. */
  readonly standard: readonly Hdu[];
  /** Arrays and random groups. */
  readonly arrays: readonly Hdu[];
  /** Tables of every kind, tiled images included. */
  readonly tables: readonly Hdu[];
  readonly binaryTables: readonly Hdu[];
  readonly asciiTables: readonly Hdu[];
  /** The columns of all those tables. */
  readonly columns: readonly Column[];
  /** The cards of all headers that the rules on syntax need to look at, CONTINUE and HIERARCH among them. */
  readonly oddCards: readonly Card[];
  /** The keywords with a value field in any header, with n for an index. */
  readonly families: ReadonlySet<string>;
  /** A sample for a rule: up to `count` rows from `first`. Undefined if they are absent or too large for a sample. */
  readRows(hdu: Hdu, first?: number, count?: number): Promise<Rows | undefined>;
}
