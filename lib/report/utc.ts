// A summary's time, which is in the file's own scale and calendar, as RFC 3339 in UTC.
import { LEAP_STEPS } from "../formats/shared/leap-seconds.ts";
import { CALENDARS, DAY, GREGORIAN, instantOfIso, isoOf } from "../util/calendars.ts";

const MJD_ZERO = GREGORIAN.numberOf({ year: 1858, month: 11, day: 17 }) * DAY;
/** TCG and TCB met TT on the first day of 1977, and run faster. FITS Standard 4.0, section 9.2.1, has all the scales. */
const MET = GREGORIAN.numberOf({ year: 1977, month: 1, day: 1 }) * DAY;
const TT = 32.184;

/** How far each scale is ahead of TAI at an instant. TDB stays within 2 ms of TT. */
const AHEAD_OF_TAI = new Map<string, (instant: number) => number>([
  ...["TAI", "IAT"].map((name) => [name, () => 0] as const),
  ...["TT", "TDT", "ET", "TDB"].map((name) => [name, () => TT] as const),
  ["GPS", () => -19],
  ["TCG", (instant) => TT + 6.969290134e-10 * (instant - MET)],
  ["TCB", (instant) => TT + 1.550519768e-8 * (instant - MET)],
]);
/** These stay within a second of UTC. */
const UNIVERSAL = ["UTC", "UT", "UT1", "GMT"];
/** The calendars in which a date is a real day. A model's own has only names for its days. */
const REAL = ["standard", "gregorian", "julian"];

/** Undefined for a scale that is not tied to UTC, and for a year that RFC 3339 cannot hold. A date alone as `isEnd` is that day's last second. */
export function utcOf(iso: string, scale = "UTC", calendar = "proleptic_gregorian", isEnd = false): string | undefined {
  const own = REAL.includes(calendar) ? instantOfIso(CALENDARS.get(calendar) ?? GREGORIAN, iso) : undefined;
  const start = own !== undefined && own >= FIRST_INSTANT ? own : namedInstant(iso);
  if (start === undefined) return undefined;
  const instant = inUtc(isEnd && !iso.includes("T") ? start + DAY - 1 : start, scale);
  const text = instant === undefined || instant < FIRST_INSTANT ? undefined : isoOf(GREGORIAN, instant);
  return text && /^\d{4}-/.test(text) ? `${text}Z` : undefined;
}

const FIRST_INSTANT = GREGORIAN.numberOf({ year: 1, month: 1, day: 1 }) * DAY;

/** The Gregorian date of the same name, or the last second of its month where there is none, as for 30 February. */
function namedInstant(iso: string): number | undefined {
  const [year = 0, month = 0, day = 0] = iso.split(/[-T]/, 3).map(Number);
  const last = GREGORIAN.daysIn(year, month);
  const isBeyond = last > 0 && day > last && !iso.startsWith("-");
  return isBeyond ? (GREGORIAN.numberOf({ year, month, day: last }) + 1) * DAY - 1 : instantOfIso(GREGORIAN, iso);
}

/** Before 1972 the first difference of the present UTC, 10 s, is used. */
function inUtc(instant: number, scale: string): number | undefined {
  const name = scale
    .replace(/ *\(.*\)$/, "")
    .trim()
    .toUpperCase();
  if (UNIVERSAL.includes(name)) return instant;
  const ahead = AHEAD_OF_TAI.get(name);
  if (!ahead) return undefined;
  const tai = instant - ahead(instant);
  const step = LEAP_STEPS.findLast(({ mjd, taiMinusUtc }) => tai - taiMinusUtc >= MJD_ZERO + mjd * DAY);
  return tai - (step?.taiMinusUtc ?? 10);
}
