import { at, type Extras, type Place } from "../../../engine/place.ts";
import type { Fault } from "../../../engine/rule.ts";

interface Details {
  /** The text in question. */
  readonly found?: string;
  /** What it is held against: the first line's end, or a declared length. */
  readonly usual?: string | number;
  /** Counts from 1. */
  readonly column?: number;
  readonly length?: number;
}

export interface Occurrence<Kind> extends Place, Details {
  readonly kind: Kind;
  count: number;
}

/** What a reader may see on every line. For each kind it keeps the first place, and the number of all. */
export class Occurrences<Kind extends string> {
  readonly #byKind = new Map<Kind, Occurrence<Kind>>();

  add(kind: Kind, place: Place, details?: () => Details): void {
    const known = this.#byKind.get(kind);
    if (known) known.count++;
    else this.#byKind.set(kind, { kind, where: place.where, excerpt: place.excerpt, count: 1, ...details?.() });
  }

  has(...kinds: readonly Kind[]): boolean {
    return kinds.some((kind) => this.#byKind.has(kind));
  }

  /** In the order in which they were first seen. */
  of(...kinds: readonly Kind[]): Occurrence<Kind>[] {
    return [...this.#byKind.values()].filter(({ kind }) => kinds.includes(kind));
  }
}

/** One fault that stands for all the occurrences of a kind. */
export function atFirst(occurrence: Occurrence<string>, message: string, extras?: Extras): Fault {
  return at(occurrence, message, { count: occurrence.count, ...extras });
}
