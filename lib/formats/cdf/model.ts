import type { Compression } from "./compression/inflate.ts";
import type { Flaws } from "./flaws.ts";
import type { Records } from "./records.ts";
import type { DataType, Encoding, Value, Values } from "./types.ts";
import type { Variable } from "./variable.ts";

/** One value of an attribute. Its type is unknown if it cannot be read. */
export interface Entry {
  readonly type: DataType;
  /** For a character type: the text without the blanks and NULs round it. */
  readonly text: string | undefined;
  /** Given if the text is several strings. */
  readonly strings?: readonly string[] | undefined;
  readonly values: readonly Value[];
}

/** What the CDR and the GDR say of the file as a whole. */
export interface Descriptor {
  readonly version: number;
  readonly release: number;
  readonly increment: number;
  readonly encodingCode: number;
  readonly encoding: Encoding | undefined;
  readonly isRowMajor: boolean;
  readonly isSingleFile: boolean;
  readonly hasMd5: boolean;
}

export interface Contents {
  /** The rVariables and then the zVariables, each by number. */
  readonly variables: readonly Variable[];
  readonly variableNamed: ReadonlyMap<string, Variable>;
  /** The entries of each global attribute, by their numbers. */
  readonly globals: ReadonlyMap<string, readonly Entry[]>;
  /** The names of the attributes of both scopes. */
  readonly attributeNames: readonly string[];
  /** The last leap second that the writer knew, as yyyymmdd. */
  readonly leapSecondDate: number | undefined;
}

/** What the rules see of a CDF file. */
export interface CdfFile extends Contents {
  readonly name: string;
  /** The first bytes, as they are before any inflating of the CDF's own. */
  readonly head: Buffer;
  /** That of the whole file. */
  readonly compression: Compression | undefined;
  /** Undefined if the CDR could not be read. */
  readonly descriptor: Descriptor | undefined;
  /** The length of the file, and the length that its records give it, with any MD5. */
  readonly length: { readonly actual: number; readonly declared: number | undefined };
  /** What the reader met on its way, for the rules on structure. */
  readonly flaws: Flaws;
  /** The way to the data, for the pass over them. */
  readonly records: Records | undefined;
}

/** A rule's share in the pass over one numeric variable. Values come in the order of their records. */
export interface Watcher {
  readonly variable: Variable;
  /** `first` is the place of the first of them among all the variable's values, from 0. */
  values(values: Values, first: number): void;
  /** Not called if some of the data are damaged. */
  end(): void;
}
