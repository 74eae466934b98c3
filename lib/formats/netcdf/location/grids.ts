// Grids that a grid mapping places on the Earth: CF Conventions 1.13, section 5.6.
import { declaredAxis } from "../cf/kinds.ts";
import { gridMappingsIn } from "../cf/lists.ts";
import { findVariable, namedBy } from "../cf/lookup.ts";
import type { Variable } from "../data-model.ts";
import { horizontalKindOf } from "./angles.ts";

/** A HEALPix grid has one coordinate, its index, which stands for both. */
export interface Grid {
  readonly mapping: Variable;
  readonly x: Variable;
  readonly y: Variable;
}

const AXES = {
  X: { standardName: /^(projection_x(_angular)?_coordinate|grid_longitude)$/, name: /^(xc?|rlon|easting)$/i },
  Y: { standardName: /^(projection_y(_angular)?_coordinate|grid_latitude)$/, name: /^(yc?|rlat|northing)$/i },
};

function axisAmong(coordinates: readonly Variable[], axis: "X" | "Y", isRotated: boolean): Variable | undefined {
  const { standardName, name } = AXES[axis];
  const isUnmarked = (each: Variable) => {
    if (each.has("standard_name")) return false;
    const kind = horizontalKindOf(each);
    // The axes of a rotated grid are often given the units of true ones.
    if (kind) return isRotated && each.isCoordinateVariable && kind === (axis === "X" ? "longitude" : "latitude");
    return declaredAxis(each) === axis || name.test(each.name);
  };
  const fitting = coordinates.filter((each) => standardName.test(each.text("standard_name") ?? "") || isUnmarked(each));
  return fitting.sort((one, other) => other.size - one.size)[0];
}

/** The first of a variable's grid mappings whose axes are among its coordinates. */
export function gridOf(variable: Variable, coordinates: readonly Variable[]): Grid | undefined {
  const holder = variable.has("grid_mapping") ? variable : namedBy(variable, "geometry");
  for (const { key, words } of (holder && gridMappingsIn(holder)) ?? []) {
    const mapping = findVariable(holder as Variable, key);
    const name = mapping?.text("grid_mapping_name");
    const listed = words.map((word) => findVariable(holder as Variable, word));
    const own = words.length > 0 ? coordinates.filter((each) => listed.includes(each)) : coordinates;
    const [x, y] = (["X", "Y"] as const).map((axis) =>
      name === "healpix"
        ? own.find((each) => each.text("standard_name") === "healpix_index")
        : axisAmong(own, axis, name === "rotated_latitude_longitude"),
    );
    if (mapping && x && y) return { mapping, x, y };
  }
  return undefined;
}
