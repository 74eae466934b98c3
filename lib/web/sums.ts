// The page's numbers: the report's tally over the files in memory, and the folders to go down by.
import { noCounts, type StatusCounts } from "../engine/statuses.ts";
import { type Overview, Tally } from "../pipeline/archive/tally.ts";
import { compareKeys } from "../pipeline/keys.ts";
import type { ListedFile } from "../pipeline/service/file-list.ts";
import { NO_POLICY } from "../policy/policy.ts";
import { once } from "../util/once.ts";
import { type Filter, isEmpty, matcherOf, prefixOf } from "./filter.ts";

export interface Sums extends Overview {
  /** The folders one level below the filter's, the most failures first. As "", the files that are in none of them. */
  readonly folders: readonly (readonly [name: string, counts: StatusCounts])[];
}

/** It names five files for each fault, and is told each file's collections. */
export function pageTally(): Tally {
  return new Tally({ policy: NO_POLICY, mostFiles: 5 });
}

export function sumsOf(files: readonly ListedFile[], filter: Filter): Sums {
  return isEmpty(filter) ? sumsOfAll(files) : summed(files.filter(matcherOf(filter)), prefixOf(filter));
}

const sumsOfAll = once((files: readonly ListedFile[]) => summed(files, ""));

function summed(files: readonly ListedFile[], prefix: string): Sums {
  const tally = pageTally();
  const folders = new Map<string, StatusCounts>();
  for (const row of files) {
    tally.add({ row }, row.collections);
    const name = row.key.slice(prefix.length, row.key.indexOf("/", prefix.length) + 1);
    const counts = folders.get(name) ?? noCounts();
    counts[row.status] += 1;
    folders.set(name, counts);
  }
  return {
    ...tally.overview(),
    folders: [...folders].sort(
      ([one, a], [other, b]) => b.fail - a.fail || Number(one === "") - Number(other === "") || compareKeys(one, other),
    ),
  };
}

/** What the files have, for the filter's form to offer. */
export const choicesOf = once((files: readonly ListedFile[]) => {
  const distinct = (field: "rules" | "collections") =>
    [...new Set([...new Set(files.map((file) => file[field]))].flat())].sort();
  return {
    rules: distinct("rules"),
    collections: distinct("collections"),
    formats: [...new Set(files.map(({ format }) => format ?? "unknown"))].sort(),
  };
});

export type Choices = ReturnType<typeof choicesOf>;
