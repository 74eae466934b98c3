import type { Input } from "../../engine/format.ts";
import type { Compression } from "./compression/inflate.ts";
import type { ParseFaults } from "./parse-faults.ts";
import type { Attribute } from "./read-attributes.ts";
import type { Listing, Records } from "./records.ts";
import type { Encoding, Values } from "./types.ts";
import type { Entry, Variable } from "./variable.ts";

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
  /** The names of the attributes of both scopes, by number. */
  readonly attributeNames: readonly string[];
  /** The descriptors as the file lists them. Those of the rVariables come first. */
  readonly variableLists: readonly Listing<Variable>[];
  readonly attributeList: Listing<Attribute>;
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
  /** The length of the file, the length that its records give it, with any MD5, and that of its content. */
  readonly length: { readonly actual: number } & Readonly<Record<"declared" | "inflated", number | undefined>>;
  /** Where the bytes ran out, if they did so too early. */
  readonly cut: "before its length" | "in compressed content" | "in inflated content" | "in first records" | undefined;
  readonly wrapper: Input["wrapper"];
  readonly parseFaults: ParseFaults;
  /** In hexadecimal, once a deep pass has read the whole file. */
  md5?: { readonly stored: string; readonly computed: string } | undefined;
  /** The way to the data, for the pass over them. */
  readonly records: Records | undefined;
}

/** A rule's share in the pass over one numeric variable. Values come in the order of their records. */
export interface Watcher {
  readonly variable: Variable;
  /** `first` is the place of the first of them among all the variable's values, from 0. */
  values(values: Values, first: number): void;
  end(): void;
  /** Called in place of `end` if some of the data are damaged. */
  damaged?(): void;
}
