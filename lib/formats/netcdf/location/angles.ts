// What marks a variable as a latitude or a longitude in files as they are written, which is more than CF allows.
import { once } from "../../../util/once.ts";
import type { Variable } from "../data-model.ts";
import { unitsIn } from "../units/parse.ts";
import { isDimensionless } from "../units/unit.ts";

export type Horizontal = "latitude" | "longitude";

const DIRECTED = /^(?:decimal[ _]?)?deg(?:ree)?s?[ _-]?(n|e|s|w|north|east|south|west)$/;
const PLAIN = /^(?:(?:decimal|angular|arc)[ _]?)?deg(?:ree)?s?$|^°$/;
const NAMES = { latitude: /^lat(itude)?$/i, longitude: /^lon(g|gitude)?$/i };

function directionOf(variable: Variable): string | undefined {
  const units = variable.lower("units") ?? "";
  return PLAIN.test(units) ? undefined : DIRECTED.exec(units)?.[1]?.charAt(0);
}

/** How many degrees north or east one of its units is. Undefined if it has no units, or those of no angle. */
export function degreesPerUnit(variable: Variable): number | undefined {
  const [text = "", direction] = [variable.lower("units"), directionOf(variable)];
  if (direction) return direction === "s" || direction === "w" ? -1 : 1;
  if (PLAIN.test(text)) return 1;
  // To UDUNITS any pure number is an angle.
  const unit = /rad|deg|arc/.test(text) ? unitsIn(variable.text("units"))?.unit : undefined;
  return unit && isDimensionless(unit) ? (unit.factor * 180) / Math.PI : undefined;
}

export const isNamedAs = (variable: Variable, kind: Horizontal) => NAMES[kind].test(variable.name);

/** By its standard name, by units with a direction, or by its name together with units of angle. */
export const horizontalKindOf = once((variable: Variable): Horizontal | undefined => {
  const [name = "", direction] = [variable.lower("standard_name"), directionOf(variable)];
  const isAngle = degreesPerUnit(variable) !== undefined;
  const byUnits = direction && (direction === "n" || direction === "s" ? "latitude" : "longitude");
  for (const kind of ["latitude", "longitude"] as const) {
    if (NAMES[kind].test(name))
      return (isAngle || !variable.has("units")) && (byUnits ?? kind) === kind ? kind : undefined;
    if (name === "" && (byUnits ? byUnits === kind : isAngle && isNamedAs(variable, kind))) return kind;
  }
  return undefined;
});
