import { isLatitude, isLongitude } from "../../cf/kinds.ts";
import type { Cf } from "../../cf/model.ts";
import type { Variable } from "../../data-model.ts";

/** CF Conventions 1.13, table C.1. */
export const MODIFIERS = ["detection_minimum", "number_of_observations", "standard_error", "status_flag"];

/** A variable's standard name, taken apart. `canonical` is absent for a name that is not in the table. */
export function quantityOf({ file }: Cf, variable: Variable): { name?: string; modifier?: string; canonical?: string } {
  const [name, modifier] = variable.words("standard_name");
  return { name, modifier, canonical: name && file.standardNames.get(name)?.units };
}

/** Latitude and longitude as coordinates, whose units have a rule of their own. */
export function isGeographic(cf: Cf, variable: Variable): boolean {
  return cf.isCoordinate(variable) && variable.has("standard_name") && (isLatitude(variable) || isLongitude(variable));
}
