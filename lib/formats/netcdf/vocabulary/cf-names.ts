import type { Input } from "../../../engine/format.ts";
import { cached } from "../../../util/cached.ts";
import { lazy, once } from "../../../util/once.ts";
import { parsePublished } from "./published.ts";
import { rowsOf } from "./rows.ts";
import { Speller } from "./spelling.ts";
import * as areaTypes from "./tables/area-types.ts";
import * as regions from "./tables/regions.ts";
import * as standardNames from "./tables/standard-names.ts";

/** Only a standard name has units, and only an alias stands for others. */
export interface Entry {
  readonly name: string;
  readonly units?: string | undefined;
  readonly aliasOf?: string | undefined;
}

/** A controlled list of words. */
export class Vocabulary {
  readonly version: number;
  readonly #entries: () => Map<string, Entry>;
  readonly #speller = lazy(() => new Speller(this.#entries().keys()));

  /** `source` ends in the version. */
  constructor(
    readonly source: string,
    entries: () => readonly Entry[],
  ) {
    this.version = Number(/\d+$/.exec(source)?.[0]);
    this.#entries = lazy(() => new Map(entries().map((entry) => [entry.name, entry])));
  }

  get(name: string): Entry | undefined {
    return this.#entries().get(name);
  }

  has(name: string): boolean {
    return this.#entries().has(name);
  }

  /** What a word is called now. */
  readonly presentName = (name: string): string => this.get(name)?.aliasOf || name;

  /** A sentence with the word that was surely meant, to append to a message, or "". */
  readonly hint = cached((name) => {
    const meant = this.#speller().meant(name);
    return meant ? ` Did you mean "${this.presentName(meant).replaceAll(" ", '" or "')}"?` : "";
  });
}

const builtIn = ({ source, rows }: { source: string; rows: string }) =>
  new Vocabulary(source, () => rowsOf<keyof Entry>(rows));

export const STANDARD_NAMES = builtIn(standardNames);
export const AREA_TYPES = builtIn(areaTypes);
export const REGIONS = builtIn(regions);

/** A string says why the file is no standard name table. */
const tableIn = once((content: Buffer): Vocabulary | string => {
  const table = parsePublished(content.toString("utf8"));
  if (typeof table === "string") return `It ${table}.`;
  if (table.name !== "standard-names") return `It is ${table.source}.`;
  return new Vocabulary(table.source, () =>
    table.rows.map(([name = "", units, aliasOf]) => ({ name, units, aliasOf })),
  );
});

export function problemWithTable(content: Buffer): string | undefined {
  const table = tableIn(content);
  return typeof table === "string"
    ? `${table} Name cf-standard-name-table.xml, as cfconventions.org publishes it.`
    : undefined;
}

/** The table that the policy names, or else the one that is built in. */
export function standardNamesFor({ policyFiles }: Input): Vocabulary {
  const [content] = policyFiles["cf.standard-name-table"]?.values() ?? [];
  const table = content && tableIn(content);
  return typeof table === "object" ? table : STANDARD_NAMES;
}
