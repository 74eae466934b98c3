// Where the tables have several rows for a variable, the one that the file is meant to follow.

import type { Fault } from "../../../../engine/rule.ts";
import { once } from "../../../../util/once.ts";
import type { NetcdfFile } from "../../model.ts";
import { bounds, coordinateAttributes, coordinateMissing, coordinateUnits } from "./coordinates.ts";
import { variableAttributes, variableDimensions, variableStandardName, variableType, variableUnits } from "./field.ts";
import { candidateRows, datasetOf, type Obs, withRow } from "./model.ts";

/** The rules that compare the header with a row. Their errors decide. */
const DECIDING = [
  variableType,
  variableDimensions,
  variableAttributes,
  variableUnits,
  variableStandardName,
  coordinateMissing,
  coordinateAttributes,
  coordinateUnits,
  bounds,
];

function errorsUnder(obs: Obs): number {
  const faults = DECIDING.flatMap(({ check = () => [] }) => [...(check(obs) as Iterable<Fault>)]);
  return faults.filter(({ severity }) => severity !== "warning").length;
}

/** The file beside the row of the tables that it fits best. */
export const obsOf = once((file: NetcdfFile): Obs => {
  const dataset = datasetOf(file);
  const candidates = candidateRows(dataset).map((row) => withRow(dataset, row));
  if (candidates.length < 2) return candidates[0] ?? withRow(dataset, undefined);
  const levelsOf = ({ axes }: Obs) =>
    axes.reduce(
      (sum, { entry, dimension }) =>
        sum + Math.abs(entry.requested ? entry.requested.split(" ").length - dimension.length : 0),
      0,
    );
  const scored = candidates.map((obs) => ({ obs, errors: errorsUnder(obs), levels: levelsOf(obs) }));
  return scored.sort((one, other) => one.errors - other.errors || one.levels - other.levels)[0]?.obs as Obs;
});
