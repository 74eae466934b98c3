// CF Conventions 1.13, section 5.9 and appendix K, and the UGRID Conventions 1.0 that they take in.
import type { Dimension, Variable } from "../data-model.ts";
import { findDimension, listedBy, namedBy } from "./lookup.ts";

export const LOCATIONS = ["node", "edge", "face"];

/** The topology that a variable names, itself or through a location index set. */
export function meshOf(variable: Variable): Variable | undefined {
  const subset = namedBy(variable, "location_index_set");
  return namedBy(variable, "mesh") ?? (subset && namedBy(subset, "mesh"));
}

/** The dimension that counts the nodes, the edges or the faces of a mesh, if it has them. */
export function dimensionAt(mesh: Variable, location: string): Dimension | undefined {
  const [coordinate] = listedBy(mesh, `${location}_coordinates`);
  if (location === "node") return coordinate?.dimensions.length === 1 ? coordinate.dimensions[0] : undefined;
  return (
    findDimension(mesh, mesh.text(`${location}_dimension`)) ??
    (namedBy(mesh, `${location}_node_connectivity`) ?? coordinate)?.dimensions[0]
  );
}

/** Each row of `variable` is one element of the kind `from`, and holds indices of the kind `to`. */
export function* connectivitiesOf(
  mesh: Variable,
): Generator<{ attribute: string; variable: Variable; from: string; to: string }> {
  for (const attribute of mesh.attributes.keys()) {
    const [, from, to] = /^(edge|face|boundary)_(node|edge|face)_connectivity$/.exec(attribute) ?? [];
    const variable = from && namedBy(mesh, attribute);
    if (variable && to) yield { attribute, variable, from, to };
  }
}
