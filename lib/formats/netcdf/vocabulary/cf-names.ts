import { cached } from "../../../util/cached.ts";
import { didYouMean } from "../../../util/nearest.ts";
import { lazy, rowsOf } from "./rows.ts";
import * as areaTypes from "./tables/area-types.ts";
import * as regions from "./tables/regions.ts";
import * as standardNames from "./tables/standard-names.ts";

/** A controlled list of words. */
export class Vocabulary<Column extends string = never> {
  readonly source: string;
  readonly #rows: () => Map<string, Readonly<Record<Column | "name", string>>>;

  constructor({ source, rows }: { source: string; rows: string }) {
    this.source = source;
    this.#rows = lazy(() => new Map(rowsOf<Column | "name">(rows).map((row) => [row.name, row])));
  }

  get(name: string): Readonly<Record<Column | "name", string>> | undefined {
    return this.#rows().get(name);
  }

  has(name: string): boolean {
    return this.#rows().has(name);
  }

  /** A sentence with the nearest word, to append to a message, or "". */
  readonly hint = cached((name) => didYouMean(name, this.#rows().keys()));
}

export const STANDARD_NAMES = new Vocabulary<"units" | "aliasOf">(standardNames);
export const AREA_TYPES = new Vocabulary(areaTypes);
export const REGIONS = new Vocabulary(regions);

/** What a standard name is called now. */
export function presentName(name: string): string {
  return STANDARD_NAMES.get(name)?.aliasOf || name;
}
