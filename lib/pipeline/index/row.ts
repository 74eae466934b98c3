import type * as z from "zod";
import type { Finding, Metadata, Verdict } from "../../engine/schemas.ts";
import { severityCounts } from "../../engine/statuses.ts";
import { digest } from "../../util/digest.ts";
import { once } from "../../util/once.ts";
import { shortened } from "../../util/words.ts";
import { firstEndOf, rulesetWithoutBaseline } from "../baseline/apply.ts";
import { wasInterrupted } from "../provisional.ts";
import type { Entry, Store } from "../store.ts";
import type { rowSchema } from "./schema.ts";

const LONGEST_TEXT = 500;

/** One file in the index. What it does not have is left out. */
export type Row = Readonly<z.infer<typeof rowSchema>>;
export type Stamps = Row["stamps"];

/** The last verdict that is known to have been written for a key, apart from its sidecar, which may be lost. */
export type LastVerdict = Pick<Row, "stamps" | "etag" | "status" | "checkedAt" | "fixity" | "errorRules" | "retries">;

/** What a verdict comes to. */
export type Gist = Pick<
  Row,
  "status" | "format" | "errors" | "warnings" | "rules" | "faults" | "errorRules" | "accepted" | "reason"
>;

/** A row to put in the index, or null to take one out. */
export type RowChange = readonly [key: string, row: Row | null];

/** An archive that is moved as a whole keeps all its times, but its verdicts name the old place. */
const rootOf = once((store: Store) => digest(store.uri, 8));

export function stampsOf(
  store: Store,
  file: Entry | undefined,
  { verdict, metadata }: Pick<Stamps, "verdict" | "metadata">,
): Stamps {
  // Some stores give milliseconds in a listing, but only seconds in a HEAD.
  const second = Math.floor((file?.modified ?? 0) / 1000);
  return { file: file && `${rootOf(store)} ${file.etag} ${second} ${file.inode ?? ""}`, verdict, metadata };
}

export function areSame(one: Stamps, other: Stamps | undefined): boolean {
  return one.file === other?.file && one.verdict === other?.verdict && one.metadata === other?.metadata;
}

export function lastVerdictOf({
  stamps,
  etag,
  status,
  checkedAt,
  fixity,
  errorRules,
  retries,
}: LastVerdict): LastVerdict {
  return { stamps, etag, status, checkedAt, fixity, errorRules, retries };
}

/** `metadata` is null if the verdict has none, and undefined if it is lost. */
export function rowOf(
  { key, etag, size }: Entry,
  stamps: Stamps,
  verdict: Verdict,
  metadata: Partial<Metadata> | null | undefined,
): Row {
  const { checkedAt, companions, fixity } = verdict;
  return {
    key,
    stamps,
    etag,
    size,
    checkedAt,
    ruleset: rulesetWithoutBaseline(verdict),
    ...gistOf(verdict),
    acceptedUntil: firstEndOf(verdict),
    companions,
    fixity,
    wasInterrupted: wasInterrupted(verdict) || undefined,
    lacksMetadata: metadata === undefined || undefined,
    ...flattened(metadata?.summary),
  };
}

export function gistOf({ status, format, findings, reason }: Verdict): Gist {
  const { error: errors, warning: warnings } = severityCounts(findings);
  const faults = findings.filter(({ severity }) => severity !== "info");
  const accepted = rulesOf(findings.filter((finding) => finding.accepted));
  return {
    status,
    format,
    errors,
    warnings,
    rules: rulesOf(findings),
    faults: rulesOf(faults),
    errorRules: rulesOf(faults.filter(({ severity }) => severity === "error")),
    accepted: accepted.length > 0 ? accepted : undefined,
    reason: reason?.code,
  };
}

function rulesOf(findings: readonly Finding[]): string[] {
  return [...new Set(findings.map(({ rule }) => rule))];
}

function flattened(summary: Partial<Metadata["summary"]> | undefined) {
  const { title, mission, instrument, time, extent } = summary ?? {};
  const box = extent?.type === "box" ? extent : undefined;
  const center = extent?.type === "sky" && extent.system === "equatorial" ? extent.center : undefined;
  // A copy, since a text that was cut from a header keeps all that header in memory.
  const text = (value: unknown) =>
    typeof value === "string" ? structuredClone(shortened(value, LONGEST_TEXT)) : undefined;
  const number = (value: unknown) => (typeof value === "number" ? value : undefined);
  return {
    title: text(title),
    mission: text(mission),
    instrument: text(instrument),
    start: text(time?.start),
    end: text(time?.end),
    scale: text(time?.scale),
    calendar: text(time?.calendar),
    west: number(box?.west),
    south: number(box?.south),
    east: number(box?.east),
    north: number(box?.north),
    ra: number(center?.[0]),
    dec: number(center?.[1]),
  };
}
