// The calendars of CF Conventions 1.13, sections 4.4.3 and 4.4.5, in which a summary gives its times.

export interface DateTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** Minutes east of Greenwich. */
  readonly zone: number;
}

export const DAY = 86_400;

type Day = Pick<DateTime, "year" | "month" | "day">;

/** Days are numbered from an origin of the calendar's own. */
export interface Calendar {
  daysIn(year: number, month: number): number;
  /** A day past the end of its month runs on into the next. */
  numberOf(day: Day): number;
  dayOf(number: number): Day;
}

const USUAL_MONTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** `leapsBefore` counts the leap years from year 0 up to a year. */
function regular(months: readonly number[], leapsBefore: (year: number) => number, leapMonth = 2): Calendar {
  const yearLength = months.reduce((sum, days) => sum + days, 0);
  const daysIn = (year: number, month: number) =>
    (months[month - 1] ?? 0) + (month === leapMonth ? leapsBefore(year + 1) - leapsBefore(year) : 0);
  const startOf = (year: number) => year * yearLength + leapsBefore(year);
  return {
    daysIn,
    numberOf({ year, month, day }) {
      let number = startOf(year) + day - 1;
      for (let earlier = 1; earlier < month; earlier++) number += daysIn(year, earlier);
      return number;
    },
    dayOf(number) {
      let year = Math.floor(number / (startOf(400) / 400)) + 2;
      while (startOf(year) > number) year--;
      let [month, day] = [1, number - startOf(year) + 1];
      for (; month < 12 && day > daysIn(year, month); month++) day -= daysIn(year, month);
      return { year, month, day };
    },
  };
}

const every = (years: number, year: number) => Math.ceil(year / years);
const JULIAN = regular(USUAL_MONTHS, (year) => every(4, year));
export const GREGORIAN = regular(USUAL_MONTHS, (year) => every(4, year) - every(100, year) + every(400, year));

/** The number of 15 October 1582, which followed the 4th. */
export const REFORM = GREGORIAN.numberOf({ year: 1582, month: 10, day: 15 });
const JULIAN_SHIFT = REFORM - JULIAN.numberOf({ year: 1582, month: 10, day: 5 });

export const STANDARD: Calendar = {
  daysIn: (year, month) => (year > 1582 ? GREGORIAN : JULIAN).daysIn(year, month),
  numberOf: (day) =>
    GREGORIAN.numberOf(day) >= REFORM ? GREGORIAN.numberOf(day) : JULIAN.numberOf(day) + JULIAN_SHIFT,
  dayOf: (number) => (number >= REFORM ? GREGORIAN.dayOf(number) : JULIAN.dayOf(number - JULIAN_SHIFT)),
};

const NO_LEAP = regular(USUAL_MONTHS, () => 0);
const ALL_LEAP = regular(USUAL_MONTHS, (year) => year);

/** The calendar `none` has no dates. */
export const CALENDARS: ReadonlyMap<string, Calendar | undefined> = new Map([
  ["standard", STANDARD],
  ["gregorian", STANDARD],
  ["proleptic_gregorian", GREGORIAN],
  ["julian", JULIAN],
  ["utc", GREGORIAN],
  ["tai", GREGORIAN],
  ["noleap", NO_LEAP],
  ["365_day", NO_LEAP],
  ["all_leap", ALL_LEAP],
  ["366_day", ALL_LEAP],
  ["360_day", regular(Array(12).fill(30), () => 0)],
  ["none", undefined],
]);

export function explicitCalendar(
  months: readonly number[],
  leapYear?: number,
  leapMonth?: number,
): Calendar | undefined {
  const isCount = (days: number) => Number.isInteger(days) && days > 0 && days < 1e6;
  if (months.length !== 12 || !months.every(isCount) || !Number.isSafeInteger(leapYear ?? 0)) return undefined;
  const phase = (leapYear ?? 0) % 4;
  return regular(months, (year) => (leapYear === undefined ? 0 : every(4, year - phase) - every(4, -phase)), leapMonth);
}

export function isInReformGap({ year, month, day }: Day): boolean {
  return year === 1582 && month === 10 && day > 4 && day < 15;
}

export function exists(calendar: Calendar, day: Day): boolean {
  return (
    day.day >= 1 && day.day <= calendar.daysIn(day.year, day.month) && !(calendar === STANDARD && isInReformGap(day))
  );
}

/** Seconds from the calendar's origin, at Greenwich and without leap seconds. */
export function instantOf(calendar: Calendar, time: DateTime): number {
  return calendar.numberOf(time) * DAY + time.hour * 3600 + (time.minute - time.zone) * 60 + time.second;
}

/** Some 30 million years, within which a double still counts seconds. */
const FURTHEST = 1e15;

/** ISO 8601 without a zone, to the millisecond. Undefined for a number that is no date. */
export function isoOf(calendar: Calendar, instant: number): string | undefined {
  if (!(Math.abs(instant) < FURTHEST)) return undefined;
  const whole = Math.floor(instant + 0.0005);
  const number = Math.floor(whole / DAY);
  const { year, month, day } = calendar.dayOf(number);
  const milliseconds = (whole - number * DAY) * 1000 + Math.min(999, Math.max(0, Math.round((instant - whole) * 1000)));
  const clock = new Date(milliseconds)
    .toISOString()
    .slice(11)
    .replace(/(\.000)?Z$/, "");
  const padded = (part: number, digits: number) => String(part).padStart(digits, "0");
  return `${year < 0 ? "-" : ""}${padded(Math.abs(year), 4)}-${padded(month, 2)}-${padded(day, 2)}T${clock}`;
}

const ISO = /^(-?\d{4,9})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?$/;

/** The instant of a time as `isoOf` writes it, or of a date alone. */
export function instantOfIso(calendar: Calendar, iso: string): number | undefined {
  const [year, month = 0, day = 0, hour = 0, minute = 0, second = 0] =
    ISO.exec(iso)
      ?.slice(1)
      .map((part = "0") => Number(part)) ?? [];
  if (year === undefined || month < 1 || month > 12) return undefined;
  return instantOf(calendar, { year, month, day, hour, minute, second, zone: 0 });
}
