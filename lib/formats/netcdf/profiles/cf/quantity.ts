import type { Fault } from "../../../../engine/rule.ts";
import { isLatitude, isLongitude } from "../../cf/kinds.ts";
import type { Cf } from "../../cf/model.ts";
import type { Variable } from "../../data-model.ts";
import { wrongType } from "../../rule.ts";
import { isSameType } from "../../types.ts";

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

/** Whether an attribute is there with another type than its variable's. */
export function isOfOtherType(variable: Variable, name: string): boolean {
  const type = variable.get(name)?.type;
  return type !== undefined && !isSameType(type, variable.type);
}

export function* unlessOfOwnType(variable: Variable, name: string): Generator<Fault> {
  const attribute = variable.get(name);
  if (attribute && !isSameType(attribute.type, variable.type)) yield wrongType(variable, attribute);
}
