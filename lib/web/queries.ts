import { noCounts, type StatusCounts } from "../engine/statuses.ts";
import type { ListedFile } from "../pipeline/service/file-list.ts";
import { once } from "../util/once.ts";

const PAGE_SIZE = 50;

export type Filter = Partial<Record<"status" | "format" | "folder" | "rule" | "collection" | "name" | "page", string>>;

export interface Listing {
  readonly total: number;
  readonly page: number;
  readonly pages: number;
  readonly files: readonly ListedFile[];
}

export function listingOf(
  rows: readonly ListedFile[],
  { status, format, folder = "", rule, collection, name = "", page }: Filter,
): Listing {
  const prefix = folder
    .split("/")
    .map((part) => part && `${part}/`)
    .join("");
  const part = name.toLowerCase();
  const matches = rows.filter(
    (row) =>
      (!status || row.status === status) &&
      (!format || (row.format ?? "unknown") === format) &&
      row.key.startsWith(prefix) &&
      (!rule || row.rules.includes(rule)) &&
      (!collection || row.collections.includes(collection)) &&
      (!part || row.key.toLowerCase().includes(part)),
  );
  const pages = Math.max(1, Math.ceil(matches.length / PAGE_SIZE));
  const shown = Math.min(pages, Math.max(1, Math.floor(Number(page)) || 1));
  return {
    total: matches.length,
    page: shown,
    pages,
    files: matches.slice((shown - 1) * PAGE_SIZE, shown * PAGE_SIZE),
  };
}

export interface Group {
  readonly label: string;
  /** Undefined for the files that are in no folder. */
  readonly filter: Filter | undefined;
  readonly counts: StatusCounts;
}

export interface Overview {
  readonly counts: StatusCounts;
  /** The policy's collections, and then by top folder the files that are in none. */
  readonly groups: readonly Group[];
  /** Rules by the number of files that they fault, the commonest first. */
  readonly faults: readonly (readonly [rule: string, files: number])[];
  readonly rules: readonly string[];
}

export const overviewOf = once(summed);

function summed(rows: readonly ListedFile[]): Overview {
  const counts = noCounts();
  const [collections, folders] = [new Map<string, StatusCounts>(), new Map<string, StatusCounts>()];
  const faults = new Map<string, number>();
  const lists = new Set<readonly string[]>();
  for (const row of rows) {
    const [groups, names] =
      row.collections.length > 0
        ? [collections, row.collections]
        : [folders, [row.key.slice(0, row.key.indexOf("/") + 1)]];
    for (const name of names) {
      const group = groups.get(name) ?? noCounts();
      group[row.status] += 1;
      groups.set(name, group);
    }
    counts[row.status] += 1;
    for (const rule of row.faults) faults.set(rule, (faults.get(rule) ?? 0) + 1);
    lists.add(row.rules);
  }
  const sorted = (groups: Map<string, StatusCounts>) =>
    [...groups].sort(([one, a], [other, b]) => b.fail - a.fail || (one < other ? -1 : 1));
  return {
    counts,
    groups: [
      ...sorted(collections).map(([label, counts]) => ({ label, counts, filter: { collection: label } })),
      ...sorted(folders).map(([label, counts]) => ({
        label: label || "(in no folder)",
        counts,
        filter: label ? { folder: label } : undefined,
      })),
    ],
    faults: [...faults].sort(([one, a], [other, b]) => b - a || (one < other ? -1 : 1)),
    rules: [...new Set([...lists].flat())].sort(),
  };
}

export function filesUrl(filter: Filter): string {
  const query = new URLSearchParams(Object.entries(filter).filter(([, value]) => value));
  return query.size > 0 ? `/files?${query}` : "/files";
}

export function urlFor(route: string, key: string): string {
  return `${route}?${new URLSearchParams({ key })}`;
}
