import { once } from "../../../util/once.ts";
import type { Variable } from "../data-model.ts";
import type { NetcdfFile } from "../model.ts";
import { timeAxisOf } from "../time/axis.ts";
import { declaredAxis, isLatitude, isLongitude } from "./kinds.ts";
import { cfOf } from "./model.ts";

export type Locators = Readonly<Record<"latitude" | "longitude" | "time" | "vertical", readonly Variable[]>>;

/** The variables that say where and when the data are, whether or not another names them. Coordinates come first. */
export const locatorsOf = once((file: NetcdfFile): Locators => {
  const cf = cfOf(file);
  const rank = (variable: Variable) => (variable.isCoordinateVariable ? 0 : cf.isCoordinate(variable) ? 1 : 2);
  const candidates = file.variables
    .filter((variable) => variable.isNumeric && !cf.isBounds(variable) && !variable.has("aggregated_dimensions"))
    .sort((one, other) => rank(one) - rank(other));
  const isTime = (variable: Variable) =>
    variable.text("standard_name") === "time" ||
    declaredAxis(variable) === "T" ||
    variable.name.toLowerCase() === "time" ||
    (variable.isCoordinateVariable && !variable.has("standard_name"));
  // A flux has `positive` too.
  const isVertical = (variable: Variable) =>
    declaredAxis(variable) === "Z" ||
    (variable.has("positive") && (variable.dimensions.length < 2 || cf.isCoordinate(variable)));
  return {
    latitude: candidates.filter(isLatitude),
    longitude: candidates.filter(isLongitude),
    time: candidates.filter((variable) => isTime(variable) && timeAxisOf(variable)),
    vertical: candidates.filter(isVertical),
  };
});
