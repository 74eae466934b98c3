import { datasetFactsOf } from "./dataset-facts.ts";
import type { Description } from "./format.ts";
import type { PartialSummary, ProfileDescription } from "./profile.ts";
import type { Metadata, StoredObject, Summary, TimeSpan } from "./schemas.ts";
import type { View } from "./view.ts";

/** Puts the view, the format's description and the profiles' together as the metadata sidecar. */
export function metadataOf(
  object: StoredObject,
  format: string,
  view: View,
  { summary, ...structure }: Description,
  additions: ReadonlyMap<string, ProfileDescription>,
): Metadata {
  const {
    parts: [{ attributes }],
    time,
  } = view;
  const summaries: PartialSummary[] = [
    { time: time?.span },
    summary,
    ...[...additions.values()].map((added) => added.summary ?? {}),
  ];
  const last = <Field extends keyof Summary>(field: Field) =>
    summaries.findLast((each) => each[field])?.[field] ?? null;
  const details = [...additions].flatMap(([id, added]) => (added.details ? [[id, added.details] as const] : []));
  return jsonSafe({
    schemaVersion: 1,
    object,
    format,
    summary: {
      title: last("title"),
      mission: last("mission"),
      instrument: last("instrument"),
      time: unlessBackwards(last("time")),
      extent: last("extent"),
    },
    attributes,
    ...structure,
    conventions: details.length > 0 ? new Map(details) : undefined,
    dataset: datasetFactsOf(view, additions),
  }) as Metadata;
}

/** A span that ends before it starts has a wrong end, and nothing tells which. */
function unlessBackwards(span: TimeSpan | null): TimeSpan | null {
  const [start, end] = [span?.start, span?.end].map((time) => /^\d{4}-.{14}/.exec(time ?? "")?.[0]);
  return start && end && end < start ? null : span;
}

/** A value that JSON carries without loss: NaN, infinities and BigInt become strings. */
export function jsonSafe(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value !== "object" || value === null) return value ?? null;
  if (!(value instanceof Map) && Symbol.iterator in value) return Array.from(value as Iterable<unknown>, jsonSafe);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  // fromEntries defines its keys, so a file's attribute named __proto__ stays an attribute.
  return Object.fromEntries(entries.flatMap(([key, entry]) => (entry === undefined ? [] : [[key, jsonSafe(entry)]])));
}
