// The times of an independent variable. The format has no place for its unit or its origin but its name.

import type { TimeSpan } from "../../../engine/schemas.ts";
import { isoOfMjd, JD_OF_MJD_ZERO, mjdOf } from "../dates.ts";
import { secondsOfClock } from "../text/clock-time.ts";
import { dayOf, type Header } from "./header.ts";
import { type Origin, originOf, yearOf } from "./origin.ts";
import type { Track } from "./track.ts";

export type Unit = "milliseconds" | "seconds" | "minutes" | "hours" | "days" | "hhmmss" | "day of year" | "year";

const YEAR = 366;
const PER_DAY = { milliseconds: 86_400_000, seconds: 86_400, minutes: 1440, hours: 24, days: 1 };
/** "0 hours" is the origin in "seconds from 0 hours", and never the unit. A lone letter must be set apart. */
const unit = (words: string, letter: string) =>
  new RegExp(
    `(?<!\\d ?|/|per )\\b(${words})\\b|(^|[([,;] ?|\\bin )${letter}(?= ?([)\\],;]|$)| (since|from|after|past|ut))`,
  );
/** The one that is named first counts. */
const UNITS: readonly (readonly [Unit, RegExp])[] = [
  ["hhmmss", /\bhhmmss/],
  ["day of year", /\b(decimal |fractional )?(days? of (the )?year|julian da(y|te)|day number|doy|m?jd|jday)\b/],
  ["year", /\b(decimal|fractional) years?\b|^years?\b(?!.*(since|from|after|before|b\.?p))/],
  ["milliseconds", unit("milliseconds?|msecs?", "ms")],
  ["seconds", unit("seconds?|secs?", "s")],
  ["minutes", unit("minutes?|mins?", "min")],
  ["hours", unit("hours?|hrs?", "h")],
  ["days", unit("(?<!of |of the |on )days?", "d")],
];
const NO_TIME = /latitude|longitude|angle|\b(arc|lag|delay|period|lifetime|age|duration|integration|averaging)\b/;
const LOCAL = /\b(local|lst|lt|solar|[cemp][sd]t|ces?t|bst)\b/;

/** An independent variable that is a time. */
export interface TimeAxis {
  /** For the summary. */
  readonly source: string;
  readonly unit: Unit;
  /** What the header says of it, in lower case. */
  readonly text: string;
  /** Whether the unit is a guess. */
  readonly isAssumed?: boolean;
}

/** The least and the greatest value of an axis. The latter is NaN if the end of the data was not read. */
export interface Range {
  readonly least: number;
  readonly most: number;
  readonly isSampled: boolean;
}

export function plainText(name: string): string {
  return name
    .slice(0, 300)
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** The unit of time that a text in lower case names. */
export function unitIn(text: string): Unit | undefined {
  const found = UNITS.map(([name, pattern]) => ({ name, at: text.search(pattern) })).filter(({ at }) => at >= 0);
  return NO_TIME.test(text) ? undefined : found.sort((one, other) => one.at - other.at)[0]?.name;
}

/** DATE alone: the day on which the data begin. */
export function spanOfDate(header: Header): TimeSpan | undefined {
  const start = isoOfMjd(dayOf(header, "DATE")?.mjd ?? Number.NaN);
  return start ? { start, end: null, scale: "UTC", source: "DATE", approximate: true } : undefined;
}

/** The span of an axis. It is DATE alone where the axis has no known origin, and nothing where the two conflict. */
export function spanOfAxis(header: Header, axis: TimeAxis, { least, most, isSampled }: Range): TimeSpan | undefined {
  const date = dayOf(header, "DATE")?.mjd;
  const scale = Number.isNaN(least) ? undefined : scaleOf(axis, least, date);
  if (!scale) return spanOfDate(header);
  const [from, to] = [scale.mjdOf(least), scale.mjdOf(most)];
  const { kind, mjd: zero } = scale.origin;
  if (kind === "assumed" && !beginsOn(date, from)) return spanOfDate(header);
  // Some take the start of the year for DATE, and some the axis's own origin.
  const revised = dayOf(header, "RDATE")?.mjd ?? Number.NaN;
  const isOrigin = kind === "own" && date === Math.floor(zero) && from - revised <= YEAR;
  const agrees = date !== undefined && (isOrigin || (from - date <= YEAR && !(date - to > 1)));
  // Coarse units are written with too few decimals to hold a millisecond.
  const perDay = axis.unit.endsWith("seconds") || axis.unit === "hhmmss" ? PER_DAY.milliseconds : PER_DAY.seconds;
  const [start, end] = [from, to].map((mjd) => isoOfMjd(Math.round(mjd * perDay) / perDay));
  if (!agrees || !start || !/^\d{4}/.test(end ?? start)) return undefined;
  const isGuessed = kind === "assumed" && !/\b(utc?|gmt|universal)\b|of (the )?day/.test(axis.text);
  return {
    start,
    end: end ?? null,
    scale: "UTC",
    source: scale.needsDate ? `DATE, ${axis.source}` : axis.source,
    ...(isSampled && { sampled: true }),
    ...((isGuessed || scale.isGuessed || axis.isAssumed || LOCAL.test(axis.text)) && { approximate: true }),
  };
}

/** The seconds from one mark to the next: DX, or else as the first marks have it. */
export function stepOf({ items }: Header, track: Track, unit: Unit): number | undefined {
  const stated = items.DX?.values.at(-1) ?? 0;
  const step = stated > 0 ? stated : track.steps.usual(track.coverage === "whole");
  if (!step || unit === "hhmmss" || unit === "year") return undefined;
  return (step * PER_DAY.seconds) / PER_DAY[unit === "day of year" ? "days" : unit];
}

/** The ends of a span of marks. They are in order, so a sample of both ends of the data has them. */
export function endsOf(span: TimeSpan | undefined): { first?: string | undefined; last?: string | undefined } {
  return { first: (!span?.approximate && span?.start) || undefined, last: span?.end ?? undefined };
}

interface Scale {
  readonly origin: Origin;
  readonly needsDate: boolean;
  readonly isGuessed?: boolean;
  mjdOf(value: number): number;
}

/** A flight may begin on the evening before DATE, and its data on the day after. */
function beginsOn(date: number | undefined, mjd: number): boolean {
  return date !== undefined && mjd >= date - 1 && mjd < date + 2;
}

function scaleOf({ unit, text }: TimeAxis, first: number, date: number | undefined): Scale | undefined {
  const own = (mjd: number) => ({ origin: { mjd, kind: "own" }, needsDate: false }) as const;
  if (unit === "year") return { ...own(Number.NaN), isGuessed: true, mjdOf: mjdOfYear };
  const origin = originOf(text, date);
  if (unit === "day of year" && first > 367 && origin?.kind !== "own") {
    const zero = first > JD_OF_MJD_ZERO ? -JD_OF_MJD_ZERO : 0;
    return { ...own(Number.NaN), mjdOf: (value) => value + zero };
  }
  if (unit === "day of year" && origin?.kind !== "own") return date === undefined ? undefined : daysOfYear(first, date);
  if (!origin) return undefined;
  if (unit === "days" && origin.kind === "assumed" && first >= 2) {
    const scale = daysOfYear(first, origin.mjd);
    return { ...scale, origin, isGuessed: true };
  }
  const daysOf = (value: number) =>
    unit === "hhmmss" ? secondsOfClock(value) / PER_DAY.seconds : value / (unit === "day of year" ? 1 : PER_DAY[unit]);
  return { origin, needsDate: origin.kind !== "own", mjdOf: (value) => origin.mjd + daysOf(value) };
}

/** 1 January is day 1, unless only counting it as 0 puts the first value on DATE. */
function daysOfYear(first: number, date: number): Scale {
  const eve = mjdOf(yearOf(date), 1, 0);
  const lag = date - Math.floor(eve + first);
  const mjd = lag === 1 ? eve + 1 : eve;
  return { origin: { mjd, kind: "DATE" }, needsDate: true, isGuessed: lag !== 0, mjdOf: (value) => mjd + value };
}

function mjdOfYear(year: number): number {
  const start = mjdOf(Math.floor(year), 1, 1);
  return start + (year % 1) * (mjdOf(Math.floor(year) + 1, 1, 1) - start);
}
