// The four kinds of coordinate: CF Conventions 1.13, chapter 4.

import type { Variable } from "../data-model.ts";
import { measures, type Units, unitsIn } from "../units/parse.ts";

export type Axis = "X" | "Y" | "Z" | "T";

export const NORTH_UNITS = ["degrees_north", "degree_north", "degree_N", "degrees_N", "degreeN", "degreesN"];
export const EAST_UNITS = ["degrees_east", "degree_east", "degree_E", "degrees_E", "degreeE", "degreesE"];

const AXIS_BY_NAME: readonly (readonly [RegExp, Axis])[] = [
  [/^((grid_)?longitude|projection_x(_angular)?_coordinate)$/, "X"],
  [/^((grid_)?latitude|projection_y(_angular)?_coordinate)$/, "Y"],
  [
    /^(altitude|height|depth|air_pressure|model_level_number|(height_above|depth_below)_\w+|(atmosphere|ocean)_\w+_coordinate(_g[12])?)$/,
    "Z",
  ],
  [/^time$/, "T"],
];

export function unitsOf(variable: Variable): Units | undefined {
  return unitsIn(variable.text("units"));
}

export function hasUnitsAmong(variable: Variable, spellings: readonly string[]): boolean {
  return spellings.includes(variable.text("units") ?? "");
}

/** The value of `axis`, if it is one of the four. */
export function declaredAxis(variable: Variable): Axis | undefined {
  const axis = variable.text("axis")?.toUpperCase();
  return axis === "X" || axis === "Y" || axis === "Z" || axis === "T" ? axis : undefined;
}

/** The kind that `units` and `positive` give. */
export function impliedAxis(variable: Variable): Axis | undefined {
  if (hasUnitsAmong(variable, NORTH_UNITS)) return "Y";
  if (hasUnitsAmong(variable, EAST_UNITS)) return "X";
  const units = unitsOf(variable);
  if (units?.since) return "T";
  return measures(units, "Pa") || /^(up|down)$/.test(variable.lower("positive") ?? "") ? "Z" : undefined;
}

export function axisOf(variable: Variable): Axis | undefined {
  const name = variable.text("standard_name") ?? "";
  return impliedAxis(variable) ?? declaredAxis(variable) ?? AXIS_BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

/** True latitude, and not that of a rotated grid. */
export function isLatitude(variable: Variable): boolean {
  const name = variable.text("standard_name");
  return name === undefined ? hasUnitsAmong(variable, NORTH_UNITS) : name === "latitude";
}

export function isLongitude(variable: Variable): boolean {
  const name = variable.text("standard_name");
  return name === undefined ? hasUnitsAmong(variable, EAST_UNITS) : name === "longitude";
}

export function isFlag(variable: Variable): boolean {
  return variable.has("flag_values") || variable.has("flag_masks") || variable.has("flag_meanings");
}
