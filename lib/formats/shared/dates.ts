// The proleptic Gregorian calendar, with days of 86,400 seconds.

export const MJD_OF_1970 = 40_587;
const DAY_MS = 86_400_000;
/** JavaScript's dates reach this far from 1970, either way. */
const FURTHEST_MS = 8.64e15;

export const JD_OF_MJD_ZERO = 2_400_000.5;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function isRealDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** A leap second is allowed. */
export function isRealTime(hour: number, minute: number, second: number): boolean {
  return hour >= 0 && hour <= 23 && minute >= 0 && minute <= 59 && second >= 0 && second < 61;
}

/** The Modified Julian Date at the start of a day. Days past the end of the month run on, so (y, 1, doy) works. */
export function mjdOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY_MS + MJD_OF_1970;
}

/** ISO 8601 without a zone, to the millisecond. Undefined for a number that is no date. */
export function isoOfUnixMs(ms: number): string | undefined {
  if (!(Math.abs(ms) <= FURTHEST_MS)) return undefined;
  return new Date(Math.round(ms)).toISOString().replace(/(\.000)?Z$/, "");
}

export function isoOfMjd(mjd: number): string | undefined {
  return isoOfUnixMs((mjd - MJD_OF_1970) * DAY_MS);
}
