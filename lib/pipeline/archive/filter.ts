import type { Status } from "../../engine/schemas.ts";
import { rulePattern } from "../../policy/patterns.ts";
import type { Policy } from "../../policy/policy.ts";
import type { Item, Source } from "./item.ts";

/** What narrows a report or a baseline. Each list takes any of its values, and everything if it is empty. */
export interface Filter {
  readonly prefix?: string | undefined;
  /** Their globs. */
  readonly collections?: readonly string[] | undefined;
  readonly statuses?: readonly Status[] | undefined;
  /** Ids, in which * stands for any text. A file matches by its errors and warnings. */
  readonly rules?: readonly string[] | undefined;
}

export function ruleMatcher(rules: Filter["rules"] = []): (rule: string) => boolean {
  const patterns = rules.map(rulePattern);
  return (rule) => patterns.length === 0 || patterns.some((pattern) => pattern.test(rule));
}

export function matcherOf(policy: Policy, filter: Filter): (item: Item) => boolean {
  const { prefix = "", collections = [], statuses = [], rules = [] } = filter;
  const isRule = ruleMatcher(rules);
  return ({ row }) =>
    row.key.startsWith(prefix) &&
    (statuses.length === 0 || statuses.includes(row.status)) &&
    (rules.length === 0 || row.faults.some(isRule)) &&
    (collections.length === 0 || policy.collectionsOf(row.key).some((glob) => collections.includes(glob)));
}

export function narrowed(source: Source, matches: (item: Item) => boolean): Source {
  return {
    ...source,
    async *items() {
      for await (const items of source.items()) yield items.filter(matches);
    },
  };
}
