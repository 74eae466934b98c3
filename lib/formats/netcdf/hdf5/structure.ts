// How netCDF-4 lays its model over HDF5: NetCDF Users Guide, appendix C.3.

import { append } from "../../../util/lists.ts";
import { type Dimension, Group, type Owner, type StoredName, Variable } from "../data-model.ts";
import type { Contents } from "../model.ts";
import type { Dataset, Node } from "./protocol.ts";

const HIDDEN = new Set(["CLASS", "NAME", "_NCProperties", "_Netcdf4Coordinates", "_Netcdf4Dimid", "_nc3_strict"]);
const ONLY_A_DIMENSION = "This is a netCDF dimension but not a netCDF variable";
/** Marks a variable that has a dimension's name without being its coordinate. */
const NOT_A_COORDINATE = /^_nc4_non_coord_/;

export type DatasetNode = Node & { readonly dataset: Dataset };

type Structure = Pick<Contents, "container" | "root" | "groups" | "variables" | "names"> & {
  readonly phonyDimensions: ReadonlySet<Dimension>;
  readonly datasets: ReadonlyMap<Variable, DatasetNode>;
};

const attributeOf = ({ attributes }: Node, name: string) => attributes.find((attribute) => attribute.name === name);

export function structureOf(nodes: readonly Node[]): Structure {
  const names: StoredName[] = [];
  const groups = new Map<string | undefined, Group>();
  for (const node of nodes.filter(({ dataset }) => !dataset)) {
    const parent = groups.get(node.parent);
    const group = new Group(node.name, parent);
    parent?.groups.set(node.name, group);
    groups.set(node.path, group);
    if (parent) names.push({ noun: "group", name: node.name, where: group.where });
    adopt(group, node, names);
  }
  const groupOf = (node: Node) => groups.get(node.parent) as Group;
  const datasetNodes = nodes.filter((node): node is DatasetNode => node.dataset !== undefined);
  const dimensions = new Dimensions();
  for (const node of datasetNodes) dimensions.declare(node, groupOf(node));

  const datasets = new Map<Variable, DatasetNode>();
  for (const node of datasetNodes) {
    const group = groupOf(node);
    if (attributeOf(node, "NAME")?.strings[0]?.startsWith(ONLY_A_DIMENSION)) {
      names.push({ noun: "dimension", name: node.name, where: { ...group.where, dimension: node.name } });
      continue;
    }
    const name = node.name.replace(NOT_A_COORDINATE, "");
    const variable = new Variable(name, group, node.dataset.type, dimensions.of(node, group));
    variable.chunks = node.dataset.chunks;
    variable.filters = node.dataset.filters;
    names.push({ noun: "variable", name, where: variable.where });
    adopt(variable, node, names);
    group.variables.set(name, variable);
    datasets.set(variable, node);
  }

  return {
    container: attributeOf(nodes[0] as Node, "_nc3_strict") ? "netCDF-4 classic model" : "netCDF-4",
    root: groups.get("/") as Group,
    groups: [...groups.values()],
    variables: [...datasets.keys()],
    names,
    datasets,
    phonyDimensions: dimensions.phony,
  };
}

function adopt(owner: Owner, { attributes }: Node, names: StoredName[]): void {
  for (const attribute of attributes) {
    if (HIDDEN.has(attribute.name)) continue;
    names.push({ noun: "attribute", name: attribute.name, where: owner.attr(attribute.name).where });
    owner.attributes.set(attribute.name, attribute);
  }
}

class Dimensions {
  readonly phony = new Set<Dimension>();
  readonly #byAddress = new Map<string | undefined, Dimension>();
  readonly #byId = new Map<number | undefined, Dimension>();
  readonly #byLength = new Map<string, Dimension[]>();

  /** A dataset that is a dimension scale declares a dimension. */
  declare(node: DatasetNode, group: Group): void {
    const [length] = node.dataset.shape;
    if (length === undefined || attributeOf(node, "CLASS")?.strings[0] !== "DIMENSION_SCALE") return;
    const dimension = this.#add(node.name, group, length, node.dataset.unlimited[0] === true);
    this.#byAddress.set(node.address, dimension);
    const id = attributeOf(node, "_Netcdf4Dimid")?.numbers[0];
    if (id !== undefined) this.#byId.set(id, dimension);
  }

  of(node: DatasetNode, group: Group): Dimension[] {
    const { shape, scales, unlimited } = node.dataset;
    // A scale cannot have scales of its own, so a coordinate of several dimensions lists them by number.
    const ids = attributeOf(node, "_Netcdf4Coordinates")?.numbers ?? [];
    const own = this.#byAddress.get(node.address);
    const dimensions: Dimension[] = [];
    shape.forEach((length, index) => {
      const dimension =
        (index === 0 ? own : undefined) ??
        this.#byAddress.get(scales[index]) ??
        this.#byId.get(ids[index]) ??
        this.#madeUp(group, length, unlimited[index] === true, dimensions);
      if (dimension.unlimited) dimension.length = Math.max(dimension.length, length);
      dimensions.push(dimension);
    });
    return dimensions;
  }

  /** As the netCDF library does: a dimension of the group that fits, or else a new one. */
  #madeUp(group: Group, length: number, unlimited: boolean, taken: readonly Dimension[]): Dimension {
    const fitting = this.#byLength.get(`${length} ${unlimited} ${group.path}`)?.find((each) => !taken.includes(each));
    if (fitting) return fitting;
    const dimension = this.#add(`phony_dim_${this.#byAddress.size + this.phony.size}`, group, length, unlimited);
    this.phony.add(dimension);
    return dimension;
  }

  #add(name: string, group: Group, length: number, unlimited: boolean): Dimension {
    const dimension = { name, group, length, unlimited };
    const key = `${length} ${unlimited} ${group.path}`;
    group.dimensions.set(name, dimension);
    append(this.#byLength, key, dimension);
    return dimension;
  }
}
