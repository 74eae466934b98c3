// CF Conventions 1.13, section 7.5.
import { once } from "../../../util/once.ts";
import type { Variable } from "../data-model.ts";
import { cellMethodsOf } from "./cell-methods.ts";
import { axisOf } from "./kinds.ts";
import { findVariable, namedBy } from "./lookup.ts";
import type { Cf } from "./model.ts";

/** One `anomaly_wrt` entry of a variable's `cell_methods`. */
export interface Anomaly {
  readonly variable: Variable;
  readonly names: readonly string[];
  readonly normName: string;
  readonly norm: Variable | undefined;
  /** The coordinates of `variable` that `names` stand for. */
  readonly axes: readonly Variable[];
  /** Those that say what the norm was worked out over. */
  readonly normCoordinates: readonly Variable[];
  /** For a norm with several climatological times: the coordinate that picks one for each time of the anomaly. */
  readonly selector: Variable | undefined;
}

/** A variable's coordinate variables and scalar coordinates. */
export function axesOf(cf: Cf, variable: Variable): Variable[] {
  return [...cf.coordinatesOf(variable)].filter(
    (each) => cf.isCoordinateVariable(each) || cf.domainOf(each).length === 0,
  );
}

export const anomaliesOf = once((cf: Cf): Anomaly[] =>
  cf.having("cell_methods").flatMap((variable) =>
    cellMethodsOf(variable).flatMap(({ names, norm: normName }) => {
      if (normName === undefined) return [];
      const norm = findVariable(variable, normName);
      const [own, ofNorm] = [axesOf(cf, variable), norm ? axesOf(cf, norm) : []];
      const axes = names.flatMap((name) => {
        if (name !== "area") return own.filter((each) => each.name === name);
        const horizontal = own.filter((each) => /^[XY]$/.test(axisOf(each) ?? ""));
        return horizontal.filter((each) => each.size > 1 || !ofNorm.includes(each));
      });
      const selector = norm && cf.auxiliariesOf(norm).find((each) => each.has("select"));
      const selected = selector && namedBy(selector, "select");
      const standardNames = axes.flatMap((axis) => axis.text("standard_name") ?? []);
      const alike = ofNorm.filter(
        (each) => !axes.includes(each) && standardNames.includes(each.text("standard_name") ?? ""),
      );
      return [{ variable, names, normName, norm, axes, normCoordinates: selected ? [selected] : alike, selector }];
    }),
  ),
);
