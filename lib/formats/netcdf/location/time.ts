// When the data are: as measured on the variables that date them, and weighed against what the attributes state.

import type { TimeSpan } from "../../../engine/schemas.ts";
import type { TimeAxis as ViewAxis } from "../../../engine/view.ts";
import { type Calendar, DAY, GREGORIAN, instantOfIso, isoOf, REFORM, STANDARD } from "../../../util/calendars.ts";
import { unitsOf } from "../cf/kinds.ts";
import type { Variable } from "../data-model.ts";
import type { NetcdfFile } from "../model.ts";
import { type TimeAxis, timeAxisOf } from "../time/axis.ts";
import { type Evidence, evidenceFields, joinedEvidence } from "./box.ts";
import { type Dating, locatorsOf } from "./locators.ts";
import { cellsOf, isEmpty, spreadOf } from "./spread.ts";
import { START_AND_STOP, type StatedPeriod, statedPeriod, statedTime, TIME_COVERAGE } from "./stated.ts";

/** Times are seconds from the origin of the calendar. */
export interface Period extends Evidence, Pick<TimeAxis, "calendar" | "calendarName"> {
  /** The earliest and the latest value. */
  readonly first: number;
  readonly last: number;
  /** The same, out to the bounds of their cells. */
  readonly start: number;
  readonly end: number;
  /** The mean step of the coarsest variable. */
  readonly step: number;
  /** Those that hold the values, without their bounds. */
  readonly variables: readonly Variable[];
}

const STATED = [TIME_COVERAGE, START_AND_STOP];
const YEAR = 366 * DAY;

/** The best rank of evidence that is not known to be empty. */
export function datingsOf(file: NetcdfFile): readonly Dating[] {
  const ranks = locatorsOf(file).times.map((rank) => rank.filter(({ time }) => !isEmpty(file, time)));
  return ranks.find(({ length }) => length > 0) ?? [];
}

function periodOf(file: NetcdfFile, { time, isReference, period }: Dating): Period | undefined {
  const [own, cells, lead] = [spreadOf(file, time), cellsOf(file, time), period && cellsOf(file, period)];
  if (!own || !cells || (period && !lead)) return undefined;
  const { calendar, calendarName, instantAt, secondsPerUnit } = timeAxisOf(time) as TimeAxis;
  const { min = 0, max = 0 } = spreadOf(file, period) ?? {};
  const seconds = (period && unitsOf(period)?.unit.factor) ?? 0;
  const evidence = joinedEvidence(lead ? [cells, lead] : [cells]);
  // The earliest start need not have the shortest period, and nobody means UDUNITS's months.
  const isRough =
    (isReference && (!period || period.dimensions.some((each) => each.length > 1 && time.dimensions.includes(each)))) ||
    (secondsPerUnit > 27 * DAY && secondsPerUnit % DAY !== 0);
  const found = {
    ...evidence,
    isApproximate: evidence.isApproximate || isRough,
    calendar,
    calendarName,
    first: instantAt(own.min) + min * seconds,
    last: instantAt(own.max) + max * seconds,
    start: instantAt(cells.min) + (lead?.min ?? 0) * seconds,
    end: instantAt(cells.max) + (lead?.max ?? 0) * seconds,
    step: ((own.max - own.min) / Math.max(1, time.size - 1)) * secondsPerUnit,
    variables: period ? [time, period] : [time],
  };
  return isoOf(calendar, found.start) && isoOf(calendar, found.end) ? found : undefined;
}

/** The standard calendar has had the Gregorian dates since 1582. */
const calendarIn = ({ calendar, start }: Period): Calendar =>
  calendar === STANDARD && start >= REFORM * DAY ? GREGORIAN : calendar;

/** "conflict" if the variables count in different calendars, so that no one span holds them. */
export function measuredPeriod(file: NetcdfFile): Period | "conflict" | undefined {
  const datings = datingsOf(file);
  const periods = datings.flatMap((dating) => periodOf(file, dating) ?? []);
  const [one] = periods;
  if (!one) return undefined;
  if (periods.some((each) => each.calendar !== one.calendar && calendarIn(each) !== calendarIn(one))) return "conflict";
  const evidence = joinedEvidence(periods);
  const extreme = (pick: typeof Math.min, field: "first" | "last" | "start" | "end" | "step") =>
    periods.reduce((so, each) => pick(so, each[field]), one[field]);
  return {
    ...one,
    ...evidence,
    isSampled: evidence.isSampled || periods.length < datings.length,
    isApproximate: evidence.isApproximate || new Set(periods.map((each) => each.calendarName === "tai")).size > 1,
    first: extreme(Math.min, "first"),
    last: extreme(Math.max, "last"),
    start: extreme(Math.min, "start"),
    end: extreme(Math.max, "end"),
    step: extreme(Math.max, "step"),
    variables: [...new Set(periods.flatMap(({ variables }) => variables))],
  };
}

function spanOf({ calendar, calendarName }: Period, period: StatedPeriod): TimeSpan {
  const [start = null, end = null] = [period.start, period.end].map((instant) =>
    isoOf(calendar, instant ?? Number.NaN),
  );
  return {
    start,
    end,
    scale: calendarName === "tai" ? "TAI" : "UTC",
    calendar: calendarName,
    ...evidenceFields(period),
  };
}

/**
 * The variables outrank the attributes, which tools that cut and join files leave as they were. But one nominal instant
 * gives way to a stated span, and if the two are far apart nobody can say which is wrong.
 */
export function timeSpanOf(file: NetcdfFile): TimeSpan | undefined {
  const measured = measuredPeriod(file);
  if (measured === "conflict") return undefined;
  if (!measured) return STATED.map((names) => statedTime(file, names)).find(Boolean);
  const stated = STATED.map((names) => statedPeriod(file, names, measured.calendar)).find(Boolean);
  const { start, end } = stated ?? {};
  if (!stated || start === undefined || end === undefined) return spanOf(measured, measured);
  const apart = Math.max(start - measured.end, measured.start - end);
  const isNominal = measured.start === measured.end && !measured.isSampled;
  if (apart > Math.max(DAY, measured.step) && !measured.isSampled) {
    // A lone 0 is a time that was never set.
    const isUnset = isNominal && measured.variables.every((variable) => spreadOf(file, variable)?.min === 0);
    return isUnset ? spanOf(measured, { ...stated, isApproximate: true }) : undefined;
  }
  if (!isNominal || start === end) return spanOf(measured, measured);
  // One step that was cut from a long series still has the attributes of the whole.
  return spanOf(measured, { ...stated, isApproximate: stated.isApproximate || end - start > YEAR });
}

/** How far the outer cells of an axis may be from its mean step, as months are. */
const UNEVEN = 0.15;

/** The first and the last time themselves, and how the file joins on to others. */
export function axisFactsOf(file: NetcdfFile, span: TimeSpan): Omit<ViewAxis, "variable" | "span"> {
  const measured = measuredPeriod(file);
  if (!measured || measured === "conflict") return {};
  const { calendar, first, last, start, end, variables } = measured;
  const ends = { first: isoOf(calendar, first), last: isoOf(calendar, last) };
  const isClimatology = variables.some((each) => each.has("climatology"));
  const isAxis = !isClimatology && variables.every((each) => each.isCoordinateVariable || each.size === 1);
  const step = isAxis && last > first ? Number(measured.step.toPrecision(9)) : undefined;
  const cell = end - start - (last - first);
  const isFromCells = span.start === isoOf(calendar, start) && !span.sampled && !span.approximate;
  const hasCells = isAxis && isFromCells && cell > 0 && (!step || Math.abs(cell - step) <= UNEVEN * step);
  // A lone time outside the stated span is an epoch that many files share, and so may the start of a forecast be.
  const instant = (iso: string | null) => instantOfIso(calendar, iso ?? "") ?? Number.NaN;
  const isShared =
    first < instant(span.start) - 1 ||
    last > instant(span.end) + 1 ||
    (measured.isApproximate && datingsOf(file).some(({ isReference }) => isReference));
  const isSampled = datingsOf(file).some(({ time }) => spreadOf(file, time)?.isSampled !== false);
  return { ...ends, step, hasCells: hasCells || undefined, goesBySpan: isShared || isSampled };
}

/** The variable that holds the times of the data, or the first of several. */
export function timeVariableOf(file: NetcdfFile): Variable | undefined {
  const datings = [...datingsOf(file), ...(locatorsOf(file).times[0] ?? [])].filter(({ period }) => !period);
  return (datings.find(({ time }) => spreadOf(file, time)) ?? datings[0])?.time;
}
