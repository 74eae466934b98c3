// When and where the global attributes say that the data are.
import type { Extent, TimeSpan } from "../../../engine/schemas.ts";
import { type Calendar, DAY, GREGORIAN, instantOf, isoOf } from "../../../util/calendars.ts";
import type { Owner } from "../data-model.ts";
import type { NetcdfFile } from "../model.ts";
import { endOf, parseIsoDate } from "../time/iso.ts";
import { shortest } from "../types.ts";
import { type Box, type Evidence, evidenceFields, extentOf } from "./box.ts";
import { arcBetween } from "./circle.ts";

export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

// South, north, west and east: as ACDD has them, and as OCO and GHRSST do.
export const GEOSPATIAL_LIMITS = [
  "geospatial_lat_min",
  "geospatial_lat_max",
  "geospatial_lon_min",
  "geospatial_lon_max",
] as const;
export const OUTERMOST_LIMITS = [
  "southernmost_latitude",
  "northernmost_latitude",
  "westernmost_longitude",
  "easternmost_longitude",
] as const;

export const TIME_COVERAGE = ["time_coverage_start", "time_coverage_end"] as const;
export const START_AND_STOP = ["start_date", "stop_date"] as const;

/** An attribute that is one number, or text that starts with one. */
export function leadingNumber(owner: Owner, name: string): number | undefined {
  const attribute = owner.get(name);
  const [number] = attribute?.numbers ?? [];
  if (attribute?.length === 1 && number !== undefined) return shortest(number, attribute.type);
  const text = DECIMAL.exec(owner.text(name) ?? "")?.[0];
  return text === undefined ? undefined : Number(text);
}

export function isInDegrees({ root }: Pick<NetcdfFile, "root">, axis: "lat" | "lon"): boolean {
  return /^(deg|decimal)/.test(root.lower(`geospatial_${axis}_units`) ?? "deg");
}

/** "75 W" is -75. */
function degreesIn(owner: Owner, name: string): number {
  const value = leadingNumber(owner, name) ?? Number.NaN;
  return /^[\d.]+[\s°]*(deg(rees?)?[ _]?)?(s|w|south|west)$/.test(owner.lower(name) ?? "") ? -value : value;
}

/** From the attributes that hold the south, north, west and east limits. */
export function statedBox(file: NetcdfFile, names: readonly string[]): (Box & Evidence) | undefined {
  const limits = names.map((name) => degreesIn(file.root, name));
  const [south = Number.NaN, north = Number.NaN, west = Number.NaN, east = Number.NaN] = limits;
  const isBox =
    south >= -90.001 && south <= north && north <= 90.001 && Math.abs(west) <= 360.001 && Math.abs(east) <= 360.001;
  // Four zeros are a template that was never filled in.
  if (!isBox || limits.every((limit) => Math.abs(limit) < 1e-9)) return undefined;
  if (names === GEOSPATIAL_LIMITS && !(isInDegrees(file, "lat") && isInDegrees(file, "lon"))) return undefined;
  return { south, north, ...arcBetween(west, east), sources: names };
}

export function statedExtent(file: NetcdfFile, names: readonly string[]): Extent | undefined {
  const box = statedBox(file, names);
  return box && extentOf(box, box);
}

/** Seconds from the origin of a calendar. One of the two may be unknown. */
export interface StatedPeriod extends Evidence {
  readonly start: number | undefined;
  readonly end: number | undefined;
}

/** An end without a time of day stands for the last second of its day, month or year. */
export function statedPeriod(
  { root }: NetcdfFile,
  names: readonly [start: string, end: string],
  calendar: Calendar = GREGORIAN,
): StatedPeriod | undefined {
  const dates = names.map((name) => parseIsoDate(root.text(name) ?? "", [calendar]));
  const [first, last] = dates;
  const [isFirstWhole, isLastWhole] = dates.map((date) => date && (typeof date.span === "string" || date.span >= DAY));
  const start = first && instantOf(calendar, first);
  const end = last && (isLastWhole ? endOf(calendar, last) - 1 : instantOf(calendar, last));
  if ((!first && !last) || (start !== undefined && end !== undefined && start > end)) return undefined;
  return { start, end, sources: names.filter((_, index) => dates[index]), isApproximate: isFirstWhole || isLastWhole };
}

export function statedTime(file: NetcdfFile, names: readonly [start: string, end: string]): TimeSpan | undefined {
  const period = statedPeriod(file, names);
  if (!period) return undefined;
  const [start = null, end = null] = [period.start, period.end].map((instant) =>
    isoOf(GREGORIAN, instant ?? Number.NaN),
  );
  return { start, end, scale: "UTC", ...evidenceFields(period) };
}
