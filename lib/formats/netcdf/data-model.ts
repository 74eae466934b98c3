// The netCDF data model, which every container holds: groups, dimensions, variables and their attributes.

import type { Choice, Place } from "../../engine/place.ts";
import type { Skip, Where } from "../../engine/rule.ts";
import { type Attribute, type Part, shown, wordsOf } from "./attribute.ts";
import { isNumeric, isText, type NcType } from "./types.ts";

/** An attribute as a finding points at it and quotes it, whether or not it is there. */
export class AttributeStatement implements Choice {
  constructor(
    private readonly owner: Owner,
    private readonly name: string,
  ) {}

  get where(): Where {
    return { ...this.owner.where, attribute: this.name };
  }

  /** `tas:units = "K"`. */
  get quote(): string {
    return this.quoteAround();
  }

  quoteAround(part?: Part): string {
    const attribute = this.owner.attributes.get(this.name);
    return `${this.owner.qualified(this.name)} ${attribute ? `= ${shown(attribute, part)}` : "is absent"}`;
  }

  get value(): string | undefined {
    return this.owner.text(this.name);
  }
}

/** What has attributes: a group or a variable. */
export abstract class Owner {
  readonly attributes = new Map<string, Attribute>();

  /** The subject of a sentence. */
  abstract get label(): string;
  abstract get where(): Where;
  /** An attribute's name as CDL writes it: `tas:units`. */
  abstract qualified(attribute: string): string;

  attr(name: string): AttributeStatement {
    return new AttributeStatement(this, name);
  }

  /** Trimmed. Undefined if it is absent, blank or not text. */
  text(name: string): string | undefined {
    return this.attributes.get(name)?.text;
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

  /** Its text, or its numbers with commas between. Empty if it has neither. */
  written(name: string): string {
    return this.text(name) ?? this.numbers(name).join();
  }

  /** The attribute, unless it is blank or has no values. */
  get(name: string): Attribute | undefined {
    const attribute = this.attributes.get(name);
    if (!attribute) return undefined;
    return (isText(attribute.type) ? attribute.text : attribute.length > 0) ? attribute : undefined;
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

  /** Its values are in fragments, and its own is a dummy (CF Conventions 1.13, section 2.8). */
  get isAggregation(): boolean {
    return this.attributes.has("aggregated_dimensions");
  }

  /** As CDL declares it: `tas(time, lat, lon)`. */
  get declaration(): string {
    return `${this.id}(${this.dimensions.map(({ name }) => name).join(", ")})`;
  }
}

/** A name as the file stores it, less any trailing NULs. */
export interface StoredName extends Place {
  readonly noun: "group" | "dimension" | "variable" | "attribute";
  readonly name: string;
  /** The rest is known only of a classic header. */
  readonly offset?: number;
  readonly isLatin1?: boolean;
  readonly hasTrailingNuls?: boolean;
  /** The list that has this name already: "dimensions", "attributes of the file". */
  readonly repeatedIn?: string | undefined;
}
