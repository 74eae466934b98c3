// The header of NASA Ames files, which ICARTT took over. Items have their Ames names.

import { at, type Place } from "../../../engine/place.ts";
import type { Fault } from "../../../engine/rule.ts";
import { plural } from "../../../util/words.ts";
import { isRealDate, mjdOf } from "../dates.ts";
import type { Coordinate } from "../text/box.ts";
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
  /** Takes its values, if it is a latitude or a longitude. */
  coordinate: Coordinate | undefined;
  /** For the text variables of FFI 2160. */
  readonly text?: { readonly length: number; readonly missing: string; readonly line: Line | undefined };
}

/** A bounded independent variable whose values are in the header. */
export interface Axis {
  readonly count: number;
  /** The values that are written out. */
  readonly given: Item;
}

export type ItemName =
  "IVOL" | "DATE" | "DX" | "NVPM" | "LENX" | "LENA" | "NXDEF" | "VSCAL" | "VMISS" | "ASCAL" | "AMISS";

/** A field of the header that is not what its place calls for. */
export interface OddField {
  /** The item or the list that its line holds. */
  readonly item: string;
  readonly place: Place;
  /** Empty if the field is missing. */
  readonly text: string;
  /** What should stand there or, for a surplus field, before it. Empty for a word in a list. */
  readonly name: string;
  /** Its place in the line or the list, from 0. */
  readonly index: number;
  readonly wanted: "an integer" | "a number" | "nothing";
}

/** A list as long as it was found, and as its counter says. */
export interface List {
  readonly item: string;
  readonly line: Line;
  readonly length: number;
  readonly counter: string;
  readonly count: number;
}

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
  readonly oddFields: OddField[];
  readonly lists: List[];
  /** XNAME. The unbounded variable is the last. */
  independent: Line[];
  primary: Variable[];
  auxiliary: Variable[];
  special: Line[];
  normal: Line[];
  nncoml?: { readonly count: number; readonly place: Place };
  /** The lines that its counts add up to, and those that come before the data. */
  length?: { readonly counted: number; readonly found: number };
  /** Whether it was read to its end, so that the data can be found. */
  complete: boolean;
}

export const TEXT_ITEMS = ["ONAME", "ORG", "SNAME", "MNAME"] as const;

/** Whether the number of records after a mark is NX(1), the first auxiliary variable. */
export function hasProfiles(ffi: number | undefined): boolean {
  return ffi === 2110 || ffi === 2160 || ffi === 2310;
}

export interface Day {
  /** As yyyy-mm-dd. */
  readonly text: string;
  /** Undefined unless it is a calendar date with a four-digit year. */
  readonly mjd: number | undefined;
}

export function dayOf({ items }: Header, name: "DATE" | "RDATE"): Day | undefined {
  if (!items.DATE) return undefined;
  const [year = 0, month = 0, day = 0] = items.DATE.values.slice(name === "DATE" ? 0 : 3);
  const isReal = year >= 1000 && year <= 9999 && isRealDate(year, month, day);
  const text = [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
  return { text, mjd: isReal ? mjdOf(year, month, day) : undefined };
}

/** `objection` continues ", but". */
export function wrongNlhead({ first, nlhead = 0 }: Header, objection: string): Fault {
  return at(first as Line, `NLHEAD says that the header has ${plural(nlhead, "line")}, but ${objection}`);
}
