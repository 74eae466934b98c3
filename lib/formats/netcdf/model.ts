import type { Skip, Where } from "../../engine/rule.ts";
import type { FaultLog } from "../shared/fault-log.ts";
import { type Attribute, trimmed, wordsOf } from "./attribute.ts";
import type { Classic } from "./classic/read.ts";
import type { Spread } from "./data/spread.ts";
import type { Store } from "./data/watcher.ts";
import type { Hdf5 } from "./hdf5/read.ts";
import { isNumeric, isText, type NcType } from "./types.ts";

export type Container = "CDF-1" | "CDF-2" | "CDF-5" | "netCDF-4" | "netCDF-4 classic model";

/** What has attributes: a group or a variable. */
export abstract class Owner {
  readonly attributes = new Map<string, Attribute>();

  /** The subject of a sentence. */
  abstract get label(): string;
  abstract get where(): Where;
  /** An attribute's name as CDL writes it: `tas:units`. */
  abstract qualified(attribute: string): string;

  /** Trimmed. Undefined if it is absent, blank or not text. */
  text(name: string): string | undefined {
    const strings = this.attributes.get(name)?.strings;
    return (strings && trimmed(strings.join(" "))) || undefined;
  }

  lower(name: string): string | undefined {
    return this.text(name)?.toLowerCase();
  }

  words(name: string): string[] {
    return wordsOf(this.text(name));
  }

  numbers(name: string): readonly number[] {
    return this.attributes.get(name)?.numbers ?? [];
  }

  /** The attribute, unless it is blank or has no values. */
  get(name: string): Attribute | undefined {
    const attribute = this.attributes.get(name);
    if (!attribute) return undefined;
    return (isText(attribute.type) ? this.text(name) : attribute.length > 0) ? attribute : undefined;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }
}

export class Group extends Owner {
  readonly groups = new Map<string, Group>();
  readonly dimensions = new Map<string, Dimension>();
  readonly variables = new Map<string, Variable>();
  readonly path: string;

  constructor(
    readonly name = "",
    readonly parent?: Group,
  ) {
    super();
    this.path = parent ? parent.pathOf(name) : "/";
  }

  get label(): string {
    return this.parent ? `Group \`${this.path}\`` : "The file";
  }

  get where(): Where {
    return this.parent ? { group: this.path } : {};
  }

  qualified(attribute: string): string {
    return this.parent ? `${this.path}:${attribute}` : attribute;
  }

  pathOf(name: string): string {
    return `${this.parent ? this.path : ""}/${name}`;
  }
}

export interface Dimension {
  readonly name: string;
  readonly group: Group;
  readonly unlimited: boolean;
  /** The readers settle that of an unlimited dimension once they have seen every variable. */
  length: number;
}

export interface Filter {
  readonly id: number;
  readonly name: string;
  readonly parameters: readonly number[];
}

export class Variable extends Owner {
  /** Its name in the root group, and its path in any other. */
  readonly id: string;
  chunks: readonly number[] | undefined;
  filters: readonly Filter[] | undefined;
  /** Why its values cannot be judged, once that is known. */
  unreadable: Skip | undefined;

  constructor(
    readonly name: string,
    readonly group: Group,
    readonly type: NcType,
    readonly dimensions: readonly Dimension[],
  ) {
    super();
    this.id = group.parent ? group.pathOf(name) : name;
  }

  get label(): string {
    return `Variable \`${this.id}\``;
  }

  get where(): Where {
    return { variable: this.id };
  }

  qualified(attribute: string): string {
    return `${this.id}:${attribute}`;
  }

  get shape(): number[] {
    return this.dimensions.map(({ length }) => length);
  }

  get size(): number {
    return this.rows === 0 ? 0 : this.rows * this.rowSize;
  }

  /** The length of its first dimension. */
  get rows(): number {
    return this.dimensions[0]?.length ?? 1;
  }

  get rowSize(): number {
    return this.dimensions.reduce((size, { length }, index) => (index === 0 ? size : size * length), 1);
  }

  /** Its dimensions, less the string length of a char variable. */
  get axes(): readonly Dimension[] {
    return this.type === "char" ? this.dimensions.slice(0, -1) : this.dimensions;
  }

  get isNumeric(): boolean {
    return isNumeric(this.type);
  }

  /** Numeric, one-dimensional and named as its dimension. */
  get isCoordinateVariable(): boolean {
    return this.dimensions.length === 1 && this.dimensions[0]?.name === this.name && this.isNumeric;
  }

  /** As CDL declares it: `tas(time, lat, lon)`. */
  get declaration(): string {
    return `${this.id}(${this.dimensions.map(({ name }) => name).join(", ")})`;
  }
}

/** The rules whose faults show only while the bytes are being read. */
export type Logged =
  | "netcdf.signature"
  | "netcdf.header-truncated"
  | "netcdf.list-tag"
  | "netcdf.count"
  | "netcdf.type"
  | "netcdf.dimension-id"
  | "netcdf.name-syntax"
  | "netcdf.name-duplicate"
  | "netcdf.name-form"
  | "netcdf.header-padding"
  | "netcdf.truncated"
  | "netcdf.hdf5-superblock"
  | "netcdf.hdf5-structure"
  | "netcdf.hdf5-model"
  | "netcdf.hdf5-data";

export type Log = FaultLog<Logged>;

/** What a reader finds. Without a container, no header could be read, and the root is empty. */
export interface Contents {
  readonly container?: Container;
  readonly root: Group;
  /** The root first. */
  readonly groups: readonly Group[];
  readonly variables: readonly Variable[];
  readonly log: Log;
  readonly store?: Store;
  readonly classic?: Classic;
  readonly hdf5?: Hdf5;
}

export interface NetcdfFile extends Contents {
  /** Without any `.gz`. */
  readonly name: string;
  readonly key: string;
  readonly storedSize: number;
  /** Where the coordinates lie, as the pass over the data found them. */
  readonly spreads: Map<Variable, Spread>;
}

export function withoutHeader(log: Log): Contents {
  const root = new Group();
  return { root, groups: [root], variables: [], log };
}
