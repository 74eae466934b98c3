// The stated coverage beside where and when the data are.

import { DAY, isoOf } from "../../../../util/calendars.ts";
import type { Variable } from "../../data-model.ts";
import { signedArc, tidy } from "../../location/box.ts";
import { arcBetween, beyond, gapsBetween, isCircle, widthOf } from "../../location/circle.ts";
import { type Area, measuredArea } from "../../location/extent.ts";
import { locatorsOf } from "../../location/locators.ts";
import { TIME_COVERAGE } from "../../location/stated.ts";
import { datingsOf, measuredPeriod } from "../../location/time.ts";
import { named } from "../../rule.ts";
import { HOUR } from "../../time/steps.ts";
import { type Acdd, limitNames, limitsOf } from "./model.ts";
import { statedSpan } from "./span.ts";

/** How the data sit in the stated limits. */
export interface Fit {
  /** With its verb: "`lat` runs". */
  readonly subject: string;
  /** The range of the data, for a message. */
  readonly range: string;
  readonly leavesOut: boolean;
  readonly isWider: boolean;
  readonly isSampled: boolean | undefined;
  /** The range is of a mapped grid or otherwise in doubt, so that data need not reach its ends. */
  readonly isDoubtful: boolean | undefined;
}

interface Comparison {
  readonly quantity: string;
  readonly names: readonly [string, string];
  /** Whether the limits can be read and are in order, and the header has something to compare them with. */
  applies(acdd: Acdd): boolean;
  /** "unread" if there may be values, but none were measured. */
  compare(acdd: Acdd): Fit | "unread" | undefined;
}

const LEAST_DEGREES = 0.1;

const running = (variables: readonly Variable[]) => `${named(variables, 5)} ${variables.length > 1 ? "run" : "runs"}`;
const isPlaced = ({ file }: Acdd) => locatorsOf(file).places.length > 0;

function fitOf(area: Area, variables: readonly Variable[]): Pick<Fit, "subject" | "isSampled" | "isDoubtful"> {
  const { mappings, isSampled } = area;
  const subject = mappings.length > 0 ? `the grid that ${named(mappings, 5)} maps runs` : running(variables);
  return { subject, isSampled, isDoubtful: mappings.length > 0 };
}

export const LATITUDES: Comparison = {
  quantity: "latitude",
  names: limitNames("lat"),
  applies(acdd) {
    const [south = 1, north = 0] = limitsOf(acdd, "lat") ?? [];
    return south <= north && isPlaced(acdd);
  },
  compare(acdd) {
    const area = measuredArea(acdd.file);
    if (typeof area !== "object") return area;
    const [[south = 0, north = 0] = [], { points, cells }] = [limitsOf(acdd, "lat"), area];
    const tolerance = Math.max(LEAST_DEGREES, area.step.latitude);
    return {
      ...fitOf(area, area.latitudes),
      leavesOut: points.south < south - tolerance || points.north > north + tolerance,
      isWider: south < cells.south - tolerance || north > cells.north + tolerance,
      range: `${tidy(points.south)} to ${tidy(points.north)}`,
    };
  },
};

export const LONGITUDES: Comparison = {
  quantity: "longitude",
  names: limitNames("lon"),
  applies: (acdd) => limitsOf(acdd, "lon") !== undefined && isPlaced(acdd),
  compare(acdd) {
    const area = measuredArea(acdd.file);
    if (typeof area !== "object") return area;
    const [[west = 0, east = 0] = [], { points, cells, arcs }] = [limitsOf(acdd, "lon"), area];
    const stated = arcBetween(west, east);
    const tolerance = Math.max(LEAST_DEGREES, area.step.longitude);
    const allowed = { west: stated.west - tolerance, east: stated.east + tolerance };
    const [unstated] = gapsBetween([allowed]);
    // A track across the antimeridian has its plain minimum and maximum there.
    const reachesSeam = [west, east].every((limit) => arcs.some((arc) => beyond(arc, limit) <= tolerance));
    const isShortOfCircle = isCircle(stated) && widthOf(cells) < 360 - 2 * tolerance && !reachesSeam;
    const shown = points.west >= -180 && points.east <= 360 ? points : signedArc(points);
    return {
      ...fitOf(area, area.longitudes),
      leavesOut:
        unstated !== undefined &&
        arcs.some((arc) => beyond(unstated, arc.west) === 0 || beyond(arc, unstated.west) === 0),
      isWider: isShortOfCircle || [west, east].some((limit) => beyond(cells, limit) > tolerance),
      range: `${tidy(shown.west)} to ${tidy(shown.east)}`,
    };
  },
};

export const TIMES: Comparison = {
  quantity: "time",
  names: TIME_COVERAGE,
  applies: (acdd) => statedSpan(acdd)?.isOrdered === true && locatorsOf(acdd.file).times.length > 0,
  compare(acdd) {
    const period = measuredPeriod(acdd.file);
    const datings = datingsOf(acdd.file);
    if (typeof period !== "object") return datings.length > 0 ? "unread" : undefined;
    const { calendar, first, last, step } = period;
    const { start = 0, end = 0, close = 0 } = statedSpan(acdd, calendar) ?? {};
    const tolerance = first === last ? Math.max(DAY, end - start) : Math.max(HOUR, step);
    const opening = acdd.date(TIME_COVERAGE[0])?.span ?? 0;
    const grace = opening === "year" ? 366 * DAY : opening === "month" ? 31 * DAY : opening;
    return {
      subject: running(period.variables),
      leavesOut: first < start - tolerance || last > close + tolerance,
      isWider: start + grace < period.start - tolerance || end > period.end + tolerance,
      range: [first, last].map((instant) => isoOf(calendar, instant)).join(" to "),
      isSampled: period.isSampled,
      isDoubtful: datings.some(({ isReference }) => isReference) && period.isApproximate,
    };
  },
};
