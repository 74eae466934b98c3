// When and where a file's data are: as measured on its coordinates, and as its attributes state.
import type { Extent, TimeSpan } from "../../engine/schemas.ts";
import { locatorsOf } from "./cf/locators.ts";
import { cfOf } from "./cf/model.ts";
import { arcOf, onCircle, spreadOf } from "./data/spread.ts";
import type { Owner, Variable } from "./data-model.ts";
import type { NetcdfFile, Spread } from "./model.ts";
import { type TimeAxis, timeAxisOf } from "./time/axis.ts";
import { GREGORIAN, instantOf, isoOf } from "./time/calendar.ts";
import { parseIsoDate } from "./time/iso.ts";
import { shortest } from "./types.ts";

export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

/** A coordinate's spread, out to the bounds of its cells if it has them. */
export function cellSpreadOf(file: NetcdfFile, variable: Variable): Spread | undefined {
  return spreadOf(file, cfOf(file).cellsOf(variable)) ?? spreadOf(file, variable);
}

function firstMeasured(file: NetcdfFile, variables: readonly Variable[]): [Variable, Spread] | undefined {
  const variable = variables.find((each) => spreadOf(file, each));
  return variable && [variable, cellSpreadOf(file, variable) as Spread];
}

/** The first time coordinate that has valid values, as far as they have been read, or else the first. */
export function timeVariableOf(file: NetcdfFile): Variable | undefined {
  const { time } = locatorsOf(file);
  return firstMeasured(file, time)?.[0] ?? time[0];
}

export function measuredTime(file: NetcdfFile): TimeSpan | undefined {
  const found = firstMeasured(file, locatorsOf(file).time);
  if (!found) return undefined;
  const [variable, { min, max }] = found;
  const { calendar, calendarName, instantAt } = timeAxisOf(variable) as TimeAxis;
  const [start = null, end = null] = [min, max].map((value) => isoOf(calendar, instantAt(value)));
  return (start ?? end)
    ? { start, end, scale: calendarName === "tai" ? "TAI" : "UTC", calendar: calendarName }
    : undefined;
}

export function measuredBox(file: NetcdfFile): Extent | undefined {
  const { latitude, longitude } = locatorsOf(file);
  const [rows, columns] = [firstMeasured(file, latitude), firstMeasured(file, longitude)];
  if (!rows || !columns) return undefined;
  const { west, east } = arcOf(columns[1], columns[0].isCoordinateVariable);
  return boxOf(rows[1].min, rows[1].max, west, east);
}

/** The box runs east from `west`. */
function boxOf(south: number, north: number, west: number, east: number): Extent {
  const tidy = (degrees: number) => Number(degrees.toFixed(5)) + 0;
  const latitudes = { south: tidy(Math.max(-90, south)), north: tidy(Math.min(90, north)) };
  if (east - west >= 360 - 1e-4) return { type: "box", west: -180, east: 180, ...latitudes };
  const signed = (degrees: number) => tidy(Math.abs(degrees) <= 180 ? degrees : onCircle(degrees + 180) - 180);
  return { type: "box", west: signed(west), east: signed(east), ...latitudes };
}

/** An attribute that is one number, or text that starts with one. */
export function leadingNumber(owner: Owner, name: string): number | undefined {
  const attribute = owner.get(name);
  const [number] = attribute?.numbers ?? [];
  if (attribute?.length === 1 && number !== undefined) return shortest(number, attribute.type);
  const text = DECIMAL.exec(owner.text(name) ?? "")?.[0];
  return text === undefined ? undefined : Number(text);
}

/** From the attributes that hold the south, north, west and east limits. */
export function statedBox({ root }: NetcdfFile, names: readonly string[]): Extent | undefined {
  const [south = Number.NaN, north = Number.NaN, west = Number.NaN, east = Number.NaN] = names.map((name) =>
    leadingNumber(root, name),
  );
  const isBox =
    south >= -90.001 && south <= north && north <= 90.001 && Math.abs(west) <= 360.001 && Math.abs(east) <= 360.001;
  return isBox ? boxOf(south, north, west, east) : undefined;
}

export function statedTime({ root }: NetcdfFile, names: readonly [start: string, end: string]): TimeSpan | undefined {
  const [start = null, end = null] = names.map((name) => {
    const date = parseIsoDate(root.text(name) ?? "");
    return date && isoOf(GREGORIAN, instantOf(GREGORIAN, date));
  });
  return (start ?? end) ? { start, end, scale: "UTC" } : undefined;
}

export const GEOSPATIAL_LIMITS = [
  "geospatial_lat_min",
  "geospatial_lat_max",
  "geospatial_lon_min",
  "geospatial_lon_max",
] as const;
export const TIME_COVERAGE = ["time_coverage_start", "time_coverage_end"] as const;
