// A data set as its rules see it: the files of one folder, known by their verdicts and metadata alone.
import { CALENDARS, type Calendar, isoOf } from "../util/calendars.ts";
import type { Rule } from "./rule.ts";
import { ruleFor } from "./rule.ts";
import type { Grid, Reason, Status, Version } from "./schemas.ts";

/** Times are seconds from the origin of their calendar. */
export interface MemberTime {
  /** One name for each calendar: "standard" for "gregorian" too. */
  readonly calendar: string;
  /** Those of the summary, out to the edges of cells. */
  readonly start: number;
  readonly end: number;
  /** The first and the last time themselves, where the file has a time axis. */
  readonly first?: number | undefined;
  readonly last?: number | undefined;
  readonly step?: number | undefined;
  /** Whether `start` and `end` are edges, at which the next file is to join on. */
  readonly hasCells?: boolean | undefined;
  readonly allowsGaps?: boolean | undefined;
}

export interface Member {
  readonly name: string;
  readonly size: number;
  readonly status: Status;
  /** The rule of its first error, or why it is unchecked. */
  readonly why?: string | Reason | undefined;
  readonly format: string | null;
  readonly profiles: readonly string[];
  /** Undefined if it cannot be told. */
  readonly series: string | undefined;
  /** Undefined if it is not known exactly enough to compare. */
  readonly time?: MemberTime | undefined;
  readonly grid?: Grid | undefined;
  readonly version?: Version | undefined;
  /** What each profile's `describe` gave as `forSets`, as JSON has carried it. */
  readonly facts?: Readonly<Record<string, unknown>> | undefined;
}

export interface Series<M extends Member = Member> {
  readonly name: string;
  /** By name. Of several versions of one product, only the latest. */
  readonly members: readonly M[];
}

export interface DataSet<M extends Member = Member> {
  /** By name. */
  readonly members: readonly M[];
  readonly series: readonly Series<M>[];
  /** The size of a file in the folder or under it, ignored or not. Undefined if it is absent, or the path leads up. */
  sizeOf(path: string): Promise<number | undefined>;
}

/** It belongs to the profile that its id names, and runs where any member has that profile. Its faults have `where.file`. */
export type SetRule = Rule<DataSet>;

export const setRule = ruleFor<DataSet>();

/** For a fault that one of the general rules on data sets may find too. On one `where.file`, only one of them is listed. */
export const TOPICS = { gap: "time gap", overlap: "time overlap", grid: "grid", variables: "variables" } as const;

export interface WithFacts<Facts> {
  readonly member: Member;
  readonly facts: Facts;
}

/** The members for which a profile's `describe` gave `forSets`, each with that. */
export function withFacts<Facts>(members: readonly Member[], profile: string): WithFacts<Facts>[] {
  return members.flatMap((member) => {
    const facts = member.facts?.[profile] as Facts | undefined;
    return facts === undefined ? [] : [{ member, facts }];
  });
}

export function timeText({ calendar }: Pick<MemberTime, "calendar">, instant: number): string {
  return isoOf(CALENDARS.get(calendar) as Calendar, instant) ?? String(instant);
}
