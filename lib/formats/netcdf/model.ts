import type { Input } from "../../engine/format.ts";
import type { Header } from "./classic/header.ts";
import type { Layout } from "./classic/layout.ts";
import type { Store } from "./data/watcher.ts";
import { type Dimension, Group, type StoredName, type Variable } from "./data-model.ts";
import type { Omission } from "./hdf5/protocol.ts";
import type { Superblock } from "./hdf5/superblock.ts";
import type { Arc } from "./location/circle.ts";
import type { ParseFaults } from "./parse-faults.ts";
import type { Vocabulary } from "./vocabulary/cf-names.ts";

export type Container = "CDF-1" | "CDF-2" | "CDF-5" | "netCDF-4" | "netCDF-4 classic model";

export interface Classic {
  readonly header: Header;
  readonly headerBytes: Buffer;
  /** Undefined if the header does not say where the data are. */
  readonly layout: Layout | undefined;
  /** Undefined inside a large wrapper at header depth. */
  readonly size: number | undefined;
}

export interface Hdf5 {
  readonly superblock: Superblock;
  readonly size: number;
  readonly omissions: readonly Omission[];
  /** Those that netCDF makes up for axes without a dimension scale. */
  readonly phonyDimensions?: ReadonlySet<Dimension>;
}

/** What a reader finds. Without a container, no header could be read, and the root is empty. */
export interface Contents {
  readonly container?: Container;
  readonly root: Group;
  /** The root first. */
  readonly groups: readonly Group[];
  readonly variables: readonly Variable[];
  /** In the order of the file, as far as it could be read. */
  readonly names: readonly StoredName[];
  readonly parseFaults: ParseFaults;
  readonly store?: Store;
  readonly classic?: Classic;
  readonly hdf5?: Hdf5;
}

/** Where a coordinate's valid values lie, unpacked. Latitudes and longitudes are in degrees. */
export interface Spread {
  readonly min: number;
  readonly max: number;
  /** For a coordinate variable, the mean step. Otherwise 0. */
  readonly step: number;
  /** For a longitude: from the least to the greatest value in each degree that has any. */
  readonly arcs: readonly Arc[];
  /** Values that were not read may lie further out. */
  readonly isSampled: boolean;
}

export interface NetcdfFile extends Contents, Pick<Input, "key" | "wrapper"> {
  /** Without any `.gz`. */
  readonly name: string;
  readonly storedSize: number;
  readonly standardNames: Vocabulary;
  /** Where the coordinates lie, as the pass over the data found them. */
  readonly spreads: Map<Variable, Spread>;
}

export function withoutHeader(parseFaults: ParseFaults): Contents {
  const root = new Group();
  return { root, groups: [root], variables: [], names: [], parseFaults };
}
