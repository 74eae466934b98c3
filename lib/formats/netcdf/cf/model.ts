import { append } from "../../../util/lists.ts";
import { once } from "../../../util/once.ts";
import type { Dimension, Group, Variable } from "../data-model.ts";
import type { NetcdfFile } from "../model.ts";
import { claimedCf, LATEST_CF } from "./conventions.ts";
import { gridMappingsIn, interpolationsIn, pairsIn } from "./lists.ts";
import { findDimension, findVariable, listedBy, namedBy } from "./lookup.ts";

/** The attributes by which one variable gives another a part to play. */
const LINKS = {
  lists: [
    "coordinates",
    "bounds",
    "climatology",
    "geometry",
    "mesh",
    "quantization",
    "node_coordinates",
    "node_count",
    "part_node_count",
    "interior_ring",
    "bounds_tie_points",
    "edge_coordinates",
    "face_coordinates",
  ],
  pairs: ["formula_terms", "cell_measures", "interpolation_parameters", "aggregated_data"],
} as const;

export type Role = (typeof LINKS)[keyof typeof LINKS][number] | "grid_mapping" | "interpolation" | "tie_point";

const SUPPORTING: readonly Role[] = [
  "bounds",
  "climatology",
  "grid_mapping",
  "geometry",
  "mesh",
  "quantization",
  "interpolation",
  "bounds_tie_points",
  "aggregated_data",
];
const LOCATING: readonly Role[] = [
  "coordinates",
  "tie_point",
  "node_coordinates",
  "edge_coordinates",
  "face_coordinates",
];

const NOBODY: ReadonlyMap<Variable, Variable> = new Map();

/** A file as the CF conventions see it. */
export class Cf {
  /** The minor version of CF 1 that the file is judged by. */
  readonly version: number;
  readonly root: Group;
  readonly variables: readonly Variable[];
  /** Coordinate variables and auxiliary coordinates. */
  readonly coordinates: readonly Variable[];
  /** What is neither a coordinate nor a support variable. */
  readonly data: readonly Variable[];
  readonly #roles = new Map<Role, Map<Variable, Variable>>();
  readonly #players = new Set<Variable>();
  readonly #byAttribute = new Map<string, Variable[]>();
  /** For each dimension, the coordinate variable that is nearest to the root. */
  readonly #coordinateVariables = new Map<Dimension, Variable>();
  /** For a gathered or ragged dimension, those that it stands for. */
  readonly #implied = new Map<Dimension, Dimension[]>();

  constructor(readonly file: NetcdfFile) {
    const claimed = claimedCf(file);
    this.version = claimed?.major === 1 ? Math.min(claimed.minor ?? LATEST_CF, LATEST_CF) : LATEST_CF;
    this.root = file.root;
    this.variables = file.variables;
    for (const variable of file.variables) this.#index(variable);
    this.coordinates = file.variables.filter((variable) => this.isCoordinate(variable));
    this.data = file.variables.filter((variable) => !this.isCoordinate(variable) && !this.isSupport(variable));
  }

  /** The variables whose attribute of this name is there and not blank. */
  having(attribute: string): readonly Variable[] {
    return this.#byAttribute.get(attribute) ?? [];
  }

  /** The variables that play a role, each with the first variable that gives it that role. */
  playing(role: Role): ReadonlyMap<Variable, Variable> {
    return this.#roles.get(role) ?? NOBODY;
  }

  plays(variable: Variable, ...roles: Role[]): boolean {
    return this.#players.has(variable) && roles.some((role) => this.#roles.get(role)?.has(variable));
  }

  isCoordinate(variable: Variable): boolean {
    return this.isCoordinateVariable(variable) || (this.plays(variable, ...LOCATING) && !this.isBounds(variable));
  }

  /** An aggregation variable is one if it is named as the one dimension that it lists. */
  isCoordinateVariable(variable: Variable): boolean {
    return (
      variable.isCoordinateVariable || (variable.isNumeric && variable.text("aggregated_dimensions") === variable.name)
    );
  }

  isSupport(variable: Variable): boolean {
    return this.plays(variable, ...SUPPORTING);
  }

  isBounds(variable: Variable): boolean {
    return this.plays(variable, "bounds", "climatology", "bounds_tie_points");
  }

  /** A variable's `bounds` or `climatology`, if that can hold its cells. */
  cellsOf(variable: Variable): Variable | undefined {
    const cells = namedBy(variable, "bounds") ?? namedBy(variable, "climatology");
    return cells && holdsCellsOf(cells, variable) ? cells : undefined;
  }

  /** It is sought upward from `user`, and then sideways. */
  coordinateVariable(user: Variable, dimension: Dimension): Variable | undefined {
    const upward = findVariable(user, dimension.name);
    return upward && this.isCoordinateVariable(upward) && this.domainOf(upward)[0] === dimension
      ? upward
      : this.#coordinateVariables.get(dimension);
  }

  /** What a name in `coordinates` stands for. Only a coordinate variable may be found sideways. */
  coordinateNamed(user: Variable, name: string): Variable | undefined {
    const found = findVariable(user, name);
    const dimension = found ? undefined : findDimension(user, name);
    return found ?? (dimension && this.#coordinateVariables.get(dimension));
  }

  readonly auxiliariesOf = once((variable: Variable): Variable[] =>
    [...new Set(variable.words("coordinates"))].flatMap((name) => this.coordinateNamed(variable, name) ?? []),
  );

  /** A variable's coordinate variables and auxiliary coordinates. */
  readonly coordinatesOf = once((variable: Variable): ReadonlySet<Variable> => {
    const own = this.domainOf(variable).flatMap((dimension) => this.coordinateVariable(variable, dimension) ?? []);
    return new Set([...own, ...this.auxiliariesOf(variable)]);
  });

  /** Its dimensions, or those that a domain variable or an aggregation variable (CF 1.13) lists in their place. */
  domainOf(variable: Variable): readonly Dimension[] {
    if (variable.dimensions.length > 0) return variable.dimensions;
    return [...variable.words("dimensions"), ...variable.words("aggregated_dimensions")].flatMap(
      (name) => findDimension(variable, name) ?? [],
    );
  }

  /** The dimensions that a variable's coordinates and measures may have, through gathering and ragged arrays. */
  readonly reachOf = once((variable: Variable): ReadonlySet<Dimension> => {
    const reach = new Set(this.domainOf(variable));
    for (const dimension of reach) for (const implied of this.#implied.get(dimension) ?? []) reach.add(implied);
    return reach;
  });

  #index(variable: Variable): void {
    for (const name of variable.attributes.keys()) if (variable.has(name)) append(this.#byAttribute, name, variable);
    const cast = (role: Role, player: Variable | undefined) => {
      const players = this.#roles.get(role) ?? new Map<Variable, Variable>();
      this.#roles.set(role, players);
      if (player) this.#players.add(player);
      if (player && !players.has(player) && (player !== variable || role === "coordinates"))
        players.set(player, variable);
    };
    const isLinked = (role: Role) => variable.attributes.has(role);
    for (const role of LINKS.lists.filter(isLinked)) for (const player of listedBy(variable, role)) cast(role, player);
    for (const role of LINKS.pairs.filter(isLinked)) {
      for (const [, name] of pairsIn(variable, role) ?? []) cast(role, findVariable(variable, name));
    }
    for (const { key } of gridMappingsIn(variable) ?? []) cast("grid_mapping", findVariable(variable, key));
    for (const { tiePoints, interpolation } of interpolationsIn(variable) ?? []) {
      cast("interpolation", findVariable(variable, interpolation));
      for (const name of tiePoints) cast("tie_point", findVariable(variable, name));
    }

    const [own] = variable.dimensions;
    if (!own) return;
    const depth = ({ id }: Variable) => id.split("/").length;
    const rival = this.#coordinateVariables.get(own);
    if (variable.isCoordinateVariable && (!rival || depth(variable) < depth(rival)))
      this.#coordinateVariables.set(own, variable);
    const named = (attribute: string) =>
      variable.words(attribute).flatMap((name) => findDimension(variable, name) ?? []);
    for (const dimension of [...named("compress"), ...named("instance_dimension")])
      append(this.#implied, own, dimension);
    for (const sample of named("sample_dimension")) append(this.#implied, sample, own);
  }
}

/** Whether `cells` is numeric, and has the dimensions of `variable` and one more. */
export function holdsCellsOf({ isNumeric, dimensions }: Variable, variable: Variable): boolean {
  const isLonger = dimensions.length === variable.dimensions.length + 1;
  return isNumeric && isLonger && variable.dimensions.every((each, index) => dimensions[index] === each);
}

export const cfOf = once((file: NetcdfFile) => new Cf(file));
