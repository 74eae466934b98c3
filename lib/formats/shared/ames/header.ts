// The header of NASA Ames files, which ICARTT took over. Items have their Ames names.
import type { Line } from "../text/lines.ts";

/** The numbers of one line, or of one list. */
export interface Item {
  readonly values: readonly number[];
  readonly line: Line;
}

export interface Variable {
  /** VNAME or ANAME. */
  readonly name: Line;
  /** NaN if it could not be read, or if the variable is text. */
  readonly scale: number;
  readonly missing: number;
  /** For the text variables of FFI 2160. */
  readonly text?: { readonly length: number; readonly missing: string };
}

/** A bounded independent variable whose values are in the header. */
export interface Axis {
  readonly count: number;
  /** The values that are written out. */
  readonly given: Item;
}

export type ItemName =
  "IVOL" | "DATE" | "DX" | "NVPM" | "LENX" | "LENA" | "NXDEF" | "VSCAL" | "VMISS" | "ASCAL" | "AMISS";

/** As much of a header as could be read. */
export interface Header {
  first?: Line;
  nlhead?: number;
  /** Set only to an index that the format allows. */
  ffi?: number;
  /** ONAME, ORG, SNAME and MNAME. */
  readonly texts: Line[];
  /** An item is absent if it is not what it should be. IVOL holds NVOL too, and DATE holds RDATE. */
  readonly items: Partial<Record<ItemName, Item>>;
  readonly axes: Axis[];
  /** XNAME. The unbounded variable is the last. */
  independent: Line[];
  primary: Variable[];
  auxiliary: Variable[];
  special: Line[];
  normal: Line[];
  /** Whether it was read to its end, so that the data can be found. */
  complete: boolean;
}

export const TEXT_ITEMS = ["ONAME", "ORG", "SNAME", "MNAME"] as const;

/** Whether the number of records after a mark is NX(1), the first auxiliary variable. */
export function hasProfiles(ffi: number | undefined): boolean {
  return ffi === 2110 || ffi === 2160 || ffi === 2310;
}
