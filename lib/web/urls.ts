import type { Filter } from "./filter.ts";

export function urlOf(route: string, fields: Readonly<Record<string, string | undefined>>): string {
  const query = new URLSearchParams(Object.entries(fields).filter((entry): entry is [string, string] => !!entry[1]));
  return query.size > 0 ? `${route}?${query}` : route;
}

export const filesUrl = (filter: Filter) => urlOf("/files", filter);
export const reportUrl = (filter: Filter) => urlOf("/report", filter);
export const setsUrl = (filter: Filter) => urlOf("/datasets", filter);
export const fileUrl = (key: string) => urlOf("/file", { key });
export const ruleUrl = (id: string) => urlOf("/rule", { id });
export const setUrl = (folder: string) => `/dataset?folder=${encodeURIComponent(folder)}`;
