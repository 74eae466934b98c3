// The stated coverage beside the coordinates.
import { locatorsOf } from "../../cf/locators.ts";
import { cellSpreadOf, TIME_COVERAGE } from "../../coverage.ts";
import { arcOf, onCircle, spreadOf } from "../../data/spread.ts";
import type { Variable } from "../../data-model.ts";
import type { Spread } from "../../model.ts";
import { figure } from "../../rule.ts";
import { type TimeAxis, timeAxisOf } from "../../time/axis.ts";
import { DAY, isoOf } from "../../time/calendar.ts";
import { beyond, widthOf } from "./circle.ts";
import { type Acdd, limitNames, limitsOf } from "./model.ts";
import { statedSpan } from "./span.ts";

/** How one coordinate sits in the stated limits. */
export interface Fit {
  readonly variable: Variable;
  readonly leavesOut: boolean;
  readonly isWider: boolean;
  /** The range of the data, for a message. */
  readonly range: string;
}

export interface Comparison {
  readonly names: readonly [string, string];
  readonly candidates: readonly Variable[];
  /** Undefined if the limits cannot be read or are out of order. */
  readonly place: ((variable: Variable, spread: Spread, cells: Spread) => Omit<Fit, "variable">) | undefined;
}

const LEAST_DEGREES = 0.1;
const HOUR = 3600;

const rangeOf = ({ type }: Variable, min: number, max: number) => `${figure(min, type)} to ${figure(max, type)}`;

export function latitudes(acdd: Acdd): Comparison {
  const [south = 1, north = 0] = limitsOf(acdd, "lat") ?? [];
  const place: Comparison["place"] = (variable, { min, max, step }, cells) => {
    const tolerance = Math.max(LEAST_DEGREES, step);
    return {
      leavesOut: min < south - tolerance || max > north + tolerance,
      isWider: south < cells.min - tolerance || north > cells.max + tolerance,
      range: rangeOf(variable, min, max),
    };
  };
  return {
    names: limitNames("lat"),
    candidates: locatorsOf(acdd.file).latitude,
    place: south <= north ? place : undefined,
  };
}

export function longitudes(acdd: Acdd): Comparison {
  const box = limitsOf(acdd, "lon");
  const place: Comparison["place"] =
    box &&
    ((variable, spread, cells) => {
      const tolerance = Math.max(LEAST_DEGREES, spread.step);
      const { west, east } = arcOf(cells, variable.isCoordinateVariable);
      // A track may have gaps, so its limits are also right if they are its plain minimum and maximum.
      const isTouched = (limit: number) =>
        beyond([west, east], limit) <= tolerance ||
        cells.around.some((value) => Math.abs(onCircle(value - limit + 180) - 180) <= tolerance);
      const isShortOfCircle =
        widthOf(box) === 360 && Math.max(east - west, cells.max - cells.min) < 360 - 2 * tolerance;
      return {
        leavesOut: spread.around.some((value) => beyond(box, value) > tolerance),
        isWider: isShortOfCircle || !box.every(isTouched),
        range: rangeOf(variable, spread.min, spread.max),
      };
    });
  return { names: limitNames("lon"), candidates: locatorsOf(acdd.file).longitude, place };
}

export function times(acdd: Acdd): Comparison {
  const place: Comparison["place"] = (variable, { min, max, step }, cells) => {
    const { calendar, instantAt, secondsPerUnit } = timeAxisOf(variable) as TimeAxis;
    const { start = 0, end = 0, close = 0 } = statedSpan(acdd, calendar) ?? {};
    const meanStep =
      (variable.isCoordinateVariable ? step : (max - min) / Math.max(1, variable.size - 1)) * secondsPerUnit;
    const tolerance = min === max ? Math.max(DAY, end - start) : Math.max(HOUR, meanStep);
    const opening = acdd.date(TIME_COVERAGE[0])?.span ?? 0;
    const grace = opening === "year" ? 366 * DAY : opening === "month" ? 31 * DAY : opening;
    return {
      leavesOut: instantAt(min) < start - tolerance || instantAt(max) > close + tolerance,
      isWider: start + grace < instantAt(cells.min) - tolerance || end > instantAt(cells.max) + tolerance,
      range: [min, max].map((value) => isoOf(calendar, instantAt(value)) ?? figure(value)).join(" to "),
    };
  };
  return {
    names: TIME_COVERAGE,
    candidates: locatorsOf(acdd.file).time,
    place: statedSpan(acdd)?.isOrdered ? place : undefined,
  };
}

/** Empty unless every candidate was measured, since any one that fits would clear the limits. */
export function fitsOf({ file }: Acdd, { candidates, place }: Comparison): Fit[] {
  if (!place || !candidates.every((variable) => file.spreads.has(variable))) return [];
  return candidates.flatMap((variable) => {
    const spread = spreadOf(file, variable);
    return spread ? [{ variable, ...place(variable, spread, cellSpreadOf(file, variable) as Spread) }] : [];
  });
}
