import {
  CALENDARS,
  type Calendar,
  DAY,
  exists,
  explicitCalendar,
  GREGORIAN,
  instantOf,
} from "../../../util/calendars.ts";
import { once } from "../../../util/once.ts";
import { LEAP_STEPS } from "../../shared/leap-seconds.ts";
import type { Variable } from "../data-model.ts";
import { unitsIn } from "../units/parse.ts";

/** How a variable's numbers turn into dates. */
export interface TimeAxis {
  readonly calendar: Calendar;
  readonly calendarName: string;
  readonly secondsPerUnit: number;
  /** Seconds from the calendar's origin. */
  instantAt(value: number): number;
}

const LEAP_INSTANTS = LEAP_STEPS.slice(1).map(({ year, month }) => GREGORIAN.numberOf({ year, month, day: 1 }) * DAY);

const leapsBefore = (instant: number) => LEAP_INSTANTS.filter((leap) => leap <= instant).length;

export function calendarNameOf(variable: Variable): string {
  return variable.lower("calendar") ?? (variable.has("month_lengths") ? "explicit" : "standard");
}

export function calendarOf(variable: Variable): Calendar | undefined {
  const name = calendarNameOf(variable);
  if (CALENDARS.has(name)) return CALENDARS.get(name);
  return explicitCalendar(
    variable.numbers("month_lengths"),
    variable.numbers("leap_year")[0],
    variable.numbers("leap_month")[0],
  );
}

/** Undefined unless the units have a reference that exists in the calendar. */
export const timeAxisOf = once((variable: Variable): TimeAxis | undefined => {
  const units = unitsIn(variable.text("units"));
  const calendar = calendarOf(variable);
  if (!units?.since || !calendar || !exists(calendar, units.since.reference)) return undefined;
  const calendarName = calendarNameOf(variable);
  const origin = instantOf(calendar, units.since.reference);
  // Those who count months in this calendar mean its own, and not UDUNITS's twelfth of a tropical year.
  const secondsPerUnit =
    calendarName === "360_day" && /^months? /i.test(variable.text("units") ?? "") ? 30 * DAY : units.unit.factor;
  const instantAt = (value: number) => {
    const instant = origin + value * secondsPerUnit;
    if (calendarName !== "utc") return instant;
    const elapsed = instant + leapsBefore(origin);
    return elapsed - leapsBefore(elapsed - leapsBefore(elapsed));
  };
  return { calendar, calendarName, secondsPerUnit, instantAt };
});
