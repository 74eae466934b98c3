// What narrows a list. Each number on the page links to a filter, and the list, the report and the export all match by it.
import { folderOf } from "../pipeline/keys.ts";
import type { ListedFile } from "../pipeline/service/file-list.ts";
import { IN_NO_COLLECTION } from "../report/sections.ts";
import { listed, quoted } from "../util/words.ts";
import { Refusal } from "./refusal.ts";

/** These leave a file's findings open, so the count of any fault among their files is a filter too. */
export const SCOPE = ["status", "format", "collection", "folder", "subfolders", "name"] as const;
const FIELDS = [...SCOPE, "rule", "finding", "reason"] as const;
const CHOICES = { finding: ["fault", "accepted"], subfolders: ["no"] };
/** For a file whose row does not tell why it is unchecked. */
export const UNKNOWN_REASON = "unknown";

export type Filter = { [Field in (typeof FIELDS)[number]]?: string | undefined };
export type Matched = Pick<
  ListedFile,
  "key" | "status" | "format" | "rules" | "faults" | "accepted" | "reason" | "collections"
>;

/** Blanks around a value are dropped, unless some file's folder or collection really has them. */
export function filterOf(
  query: Readonly<Record<string, string>>,
  files: readonly Matched[],
  fields: readonly (keyof Filter)[] = FIELDS,
): Filter {
  const filter: Filter = {};
  for (const field of fields) {
    const given = query[field] ?? "";
    const trimmed = field === "folder" ? given.replace(/\s*\/\s*/g, "/").trim() : given.trim();
    const isExact =
      given !== trimmed && (field === "folder" || field === "collection") && files.some(matcherOf({ [field]: given }));
    if (isExact || trimmed) filter[field] = isExact ? given : trimmed;
  }
  for (const [field, choices] of Object.entries(CHOICES)) {
    const value = filter[field as keyof Filter];
    if (value && !choices.includes(value))
      throw new Refusal(400, `The filter \`${field}\` takes ${listed(choices, "or")}, not ${quoted(value)}.`);
  }
  return filter;
}

export function prefixOf({ folder = "" }: Filter): string {
  return folder
    .split("/")
    .map((part) => part && `${part}/`)
    .join("");
}

export function matcherOf(filter: Filter): (file: Matched) => boolean {
  const { status, format, collection, subfolders, name = "", rule, finding, reason } = filter;
  const [prefix, part] = [prefixOf(filter), name.toLowerCase()];
  const hasFinding = ({ rules, faults, accepted = [] }: Matched) => {
    const counted = finding === "fault" ? faults : finding === "accepted" ? accepted : rules;
    return rule ? counted.includes(rule) : counted.length > 0;
  };
  const isInCollection = ({ collections }: Matched, glob: string) =>
    glob === IN_NO_COLLECTION ? collections.length === 0 : collections.includes(glob);
  return (file) =>
    (!status || file.status === status) &&
    (!format || (file.format ?? "unknown") === format) &&
    (subfolders ? folderOf(file.key) === prefix : file.key.startsWith(prefix)) &&
    (!(rule || finding) || hasFinding(file)) &&
    (!reason || (file.reason ?? (file.status === "unchecked" && UNKNOWN_REASON)) === reason) &&
    (!collection || isInCollection(file, collection)) &&
    (!part || file.key.toLowerCase().includes(part));
}

export function isEmpty(filter: Filter): boolean {
  return FIELDS.every((field) => !filter[field]);
}

export function isScope({ rule, finding, reason }: Filter): boolean {
  return !rule && !finding && !reason;
}

/** "under solo/, with the status fail", or "" for no filter. */
export function filterText(filter: Filter): string {
  const { status, format, collection, subfolders, name, rule, finding, reason } = filter;
  const kind = { fault: "an error or a warning", accepted: "an accepted finding" }[finding ?? ""] ?? "a finding";
  const prefix = prefixOf(filter);
  return [
    subfolders ? (prefix ? `right in ${prefix}` : "in no folder") : prefix && `under ${prefix}`,
    collection && (collection === IN_NO_COLLECTION ? "in no collection" : `in ${collection}`),
    format && `in the format ${format}`,
    name && `with ${quoted(name)} in the name`,
    status && `with the status ${status}`,
    (rule || finding) && `with ${kind}${rule ? ` of ${rule}` : ""}`,
    reason && `not fully checked for the reason ${reason}`,
  ]
    .filter(Boolean)
    .join(", ");
}
