// A file in the terms that all formats share. Each format makes it from its model, in its view.ts. The policy's rules and
// the sidecar are built on it. `W` is the format's own kind of watcher, which the users of a view only hand on.
import type { Place } from "./place.ts";
import type { Skip, Where } from "./rule.ts";
import type { Grid, TimeSpan } from "./schemas.ts";

export interface View<W = object> {
  /** The file as a whole comes first, as its root group or its primary HDU. Its attributes are the global ones. */
  readonly parts: readonly [Part<W>, ...Part<W>[]];
  readonly time: TimeAxis<W> | undefined;
  /** What the files of a series must have in common. Undefined where the data lie on none, as along a track. */
  readonly grid?: Grid | undefined;
  /** Whether case does not count in the names of parts and variables. */
  readonly ignoresCase?: boolean;
}

/** What has attributes or keywords. */
export interface Owner extends Place {
  /** The subject of a sentence, in the format's words: "The file", "HDU 2", "Variable `tas`". */
  readonly label: string;
  /** With their values as the sidecar has them. */
  readonly attributes: ReadonlyMap<string, unknown>;
  /** How an attribute is stored. A format whose attributes are all text has no such thing. */
  typeOf?(attribute: string): Variable["type"] | undefined;
  /** Where an attribute is, or where it is missing from. */
  placeOf(attribute: string): Place;
}

/** A group or an HDU. */
export interface Part<W = object> extends Owner {
  /** A group's path or an HDU's EXTNAME, if it has one. An HDU's number is its place among the parts. */
  readonly name: string | undefined;
  readonly variables: readonly Variable<W>[];
}

/** A variable, a column, or the array of an image. */
export interface Variable<W = object> extends Owner {
  readonly name: string;
  /** Of its values once they are unpacked. "time" is a type of the format's own, and not a number with units of time. */
  readonly type: "integer" | "real" | "text" | "time" | "other";
  /** The slowest first, so that of a column begins with its rows. */
  readonly dimensions: readonly Dimension[];
  readonly units: string | undefined;
  /** The same text for all units that mean the same, where the format has a grammar of units. */
  readonly canonicalUnits?: string | undefined;
  /** Whether its units are another variable's, so that it may state them or not. */
  readonly inheritsUnits?: boolean;
  /** True where the format has no place for units, so that it may have some though `units` gives none. */
  readonly hasUnitsInProse?: boolean;
  /** Whether its units mean the same as these, where the format has a grammar of units. Without this, compare the texts. */
  hasUnits?(units: string): boolean;
  /** Asks for its values in the one pass over the data, from a deep rule's `watch`. Without this, they cannot be had. */
  watch?(listener: ValueListener): Iterable<W>;
}

export interface Dimension {
  readonly name: string | undefined;
  /** Undefined if only the data tell, and they have not all been read. */
  readonly length: number | undefined;
}

export interface ValueListener {
  /** Whether the values must come in the order of the array. */
  readonly isOrdered?: boolean;
  /**
   * Some of the values, unpacked, with NaN for a fill value, a missing value and the flag of a detection limit. They and
   * `whereOf`, which takes an index into them, are valid during the call.
   */
  values(values: ArrayLike<number>, whereOf: (index: number) => Where): void;
  /** Why some or all of the values could not be had. */
  skipped(skip: Skip): void;
  /** No more values will come. */
  end(): void;
}

export interface TimeAxis<W = object> {
  /** The one that holds the times. Undefined where a header states them. */
  readonly variable: Variable<W> | undefined;
  /** The first and the last time. It is known once the data have been read, as far as the depth allows. */
  readonly span: TimeSpan | undefined;
  /** Where `span` reaches to the edges of cells, or is only stated, the first and the last time themselves. */
  readonly first?: string | undefined;
  readonly last?: string | undefined;
  /** The usual seconds from one time to the next, if there are several. */
  readonly step?: number | undefined;
  /** Whether `span` runs from edge to edge of cells that leave no room between them, so that the next file joins on exactly. */
  readonly hasCells?: boolean | undefined;
  /** Whether `first` and `last` do not tell what the file covers, so that a data set goes by `span` alone. */
  readonly goesBySpan?: boolean | undefined;
  /** Whether the files of this kind are separate observations, between which time may pass. */
  readonly allowsGaps?: boolean | undefined;
}

/** An owner whose attributes have no place of their own but their name, unless `places` gives one. */
export function owner(
  label: string,
  where: Where,
  attributes: ReadonlyMap<string, unknown> = new Map(),
  places?: (attribute: string) => Place | undefined,
): Owner {
  return { label, where, attributes, placeOf: (name) => places?.(name) ?? { where: { ...where, attribute: name } } };
}

/** The view of a file that has one part. */
export function flatView<W>(root: Owner, variables: readonly Variable<W>[], time: TimeAxis<W> | undefined): View<W> {
  return { parts: [{ ...root, name: undefined, variables }], time };
}
