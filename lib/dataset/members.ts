// What is kept of each file of a set. A set may have 100,000, so what they have in common is held once.
import { withoutWrapperEnding } from "../engine/choose-format.ts";
import type { Member, MemberTime, Series } from "../engine/dataset.ts";
import type { DatasetFacts, Metadata, Verdict } from "../engine/schemas.ts";
import { CALENDARS, instantOfIso } from "../util/calendars.ts";
import { groupedBy } from "../util/lists.ts";
import { shortened } from "../util/words.ts";
import type { SetSettings } from "./settings.ts";

export type Layout = Pick<DatasetFacts, "variables" | "canonicalUnits">;

export interface FullMember extends Member {
  /** Undefined without metadata. */
  readonly layout?: Layout | undefined;
  /** The values of the attributes in `same`, as JSON, with null for one that is absent. */
  readonly same?: readonly (string | null)[] | undefined;
  /** Known even where its times are not. */
  readonly calendar?: string | undefined;
  /** Whether it only goes with another file, which stands for both in their series. */
  readonly isCompanion?: boolean | undefined;
}

const ALIASES: Readonly<Record<string, string>> = { gregorian: "standard", "365_day": "noleap", "366_day": "all_leap" };
/** Values are compared whole only up to this length. */
const LONGEST_VALUE = 2000;

/** Gives one object for all that are equal. */
export class Shared {
  readonly #known = new Map<string, unknown>();

  of<T>(value: T): T {
    if (value === undefined) return value;
    const text = JSON.stringify(value);
    // A copy, since a text that was cut from a header keeps all that header in memory.
    if (!this.#known.has(text)) this.#known.set(text, JSON.parse(text));
    return this.#known.get(text) as T;
  }
}

export function memberOf(
  name: string,
  verdict: Verdict,
  metadata: Partial<Metadata> | undefined,
  settings: SetSettings,
  shared: Shared,
): FullMember {
  const { status, format, findings, reason, object } = verdict;
  const { variables, canonicalUnits, grid, version, series, facts, time } = metadata?.dataset ?? {};
  const span = metadata?.summary?.time;
  const stated = span?.calendar?.toLowerCase() ?? "standard";
  const calendar = span ? (Object.hasOwn(ALIASES, stated) ? ALIASES[stated] : stated) : undefined;
  const attribute = (each: string) =>
    metadata?.attributes && Object.hasOwn(metadata.attributes, each) ? metadata.attributes[each] : undefined;
  const same = settings.same.map((each) => {
    const value = attribute(each) ?? null;
    return value === null
      ? null
      : shortened(JSON.stringify(typeof value === "string" ? value.trim() : value), LONGEST_VALUE);
  });
  return {
    name,
    size: object.size ?? 0,
    status,
    why: shared.of(status === "fail" ? findings[0]?.rule : status === "unchecked" ? reason : undefined),
    format: shared.of(format),
    profiles: shared.of(verdict.profiles.map(({ id }) => id)),
    series: shared.of(
      settings.series ? filled(settings.series, attribute) : (series ?? masked(version?.product ?? name)),
    ),
    isCompanion: series === null || undefined,
    time: span && calendar ? timeOf(span, time, shared.of(calendar)) : undefined,
    calendar: shared.of(calendar),
    grid: shared.of(grid),
    version: version && structuredClone(version),
    facts: shared.of(facts),
    layout: metadata && shared.of({ variables, canonicalUnits }),
    same: metadata && shared.of(same),
  };
}

/** What browsers and file managers add to the name of a second copy. */
const COPY = /(?: ?\(\d{1,3}\)|(?: - |[ _-])copy(?: \d{1,3}| \(\d{1,3}\))?| \(copy\))(?=(?:\.[^.]*)?$)/i;

function masked(name: string): string {
  return withoutWrapperEnding(name)
    .replace(COPY, "")
    .replace(/\d{4,}/g, "*");
}

function filled(template: readonly string[], attribute: (name: string) => unknown): string | undefined {
  const parts = template.map((part, index) => (index % 2 === 0 ? part : attribute(part)));
  const isWhole = parts.every((part) => part !== undefined && part !== null);
  return isWhole
    ? shortened(parts.map((part, index) => (index % 2 === 0 ? part : String(part).trim())).join(""), LONGEST_VALUE)
    : undefined;
}

function timeOf(
  span: NonNullable<Metadata["summary"]["time"]>,
  { first, last, step, hasCells, allowsGaps }: DatasetFacts["time"] = {},
  name: string,
): MemberTime | undefined {
  const calendar = CALENDARS.get(name);
  const instant = (iso: string | null | undefined) => (calendar && iso ? instantOfIso(calendar, iso) : undefined);
  const [from, to] = [instant(first), instant(last)];
  const hasAxis = from !== undefined && to !== undefined;
  // A span that is only approximate may still lie round times that are exact.
  if (span.approximate)
    return hasAxis ? { calendar: name, start: from, end: to, first: from, last: to, step, allowsGaps } : undefined;
  // A sample may have missed the ends, unless the format vouches for them.
  if (span.sampled && !hasAxis) return undefined;
  const start = instant(span.start);
  // A file that states no end is of an instant.
  const end = instant(span.end) ?? start;
  if (start === undefined || end === undefined) return undefined;
  return hasAxis
    ? { calendar: name, start, end, first: from, last: to, step, hasCells, allowsGaps }
    : { calendar: name, start, end, step, hasCells, allowsGaps };
}

/** Those that no later version has replaced. */
export function latestOf<M extends Member>(members: readonly M[]): M[] {
  const latest = new Map<string, readonly number[]>();
  for (const { version } of members)
    if (version && isLater(version.rank, latest.get(version.product) ?? [])) latest.set(version.product, version.rank);
  return members.filter(({ version }) => !(version && isLater(latest.get(version.product) ?? [], version.rank)));
}

/** `members` are in the order of their names. A version that a later one has replaced is in no series. */
export function seriesOf(members: readonly FullMember[]): Series<FullMember>[] {
  const present = latestOf(members).filter(({ series, isCompanion }) => series !== undefined && !isCompanion);
  return Array.from(
    groupedBy(present, ({ series }) => series as string),
    ([name, own]) => ({ name, members: own }),
  );
}

function isLater(one: readonly number[], other: readonly number[]): boolean {
  const at = one.findIndex((number, index) => number !== other[index]);
  return at >= 0 && (one[at] as number) > (other[at] ?? Number.NEGATIVE_INFINITY);
}
