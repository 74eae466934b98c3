// The leap seconds of IERS Bulletin C. The last was at the end of 2016.
import { mjdOf } from "./dates.ts";

/** From the start of the UTC day `mjd`, TAI is ahead of UTC by `taiMinusUtc` seconds. */
export interface LeapStep {
  readonly year: number;
  readonly month: number;
  readonly mjd: number;
  readonly taiMinusUtc: number;
}

const MONTHS = `1972-01 1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07 1985-07
  1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01`;

/** The first step, to 10 s, is the start of the present UTC and not a leap second. */
export const LEAP_STEPS: readonly LeapStep[] = MONTHS.split(/\s+/).map((text, index) => {
  const [year, month] = text.split("-").map(Number) as [number, number];
  return { year, month, mjd: mjdOf(year, month, 1), taiMinusUtc: 10 + index };
});

/** TAI less UTC on a UTC day. Undefined before 1972, when it was no whole number of seconds. */
export function taiMinusUtc(mjd: number): number | undefined {
  return LEAP_STEPS.findLast((step) => step.mjd <= mjd)?.taiMinusUtc;
}

/** Whether this UTC day has a second 23:59:60. */
export function endsInLeapSecond(mjd: number): boolean {
  return LEAP_STEPS.some((step, index) => index > 0 && step.mjd === Math.floor(mjd) + 1);
}
