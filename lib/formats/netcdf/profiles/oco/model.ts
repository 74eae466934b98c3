import { ruleFor } from "../../../../engine/rule.ts";
import { once } from "../../../../util/once.ts";
import { conventionTokens } from "../../cf/conventions.ts";
import { cfOf } from "../../cf/model.ts";
import type { Watcher } from "../../data/watcher.ts";
import type { Group, Variable } from "../../data-model.ts";
import { leadingNumber } from "../../location/stated.ts";
import type { NetcdfFile } from "../../model.ts";

export const STRAIGHT_GRID = "OCO straight grid";
export const OTHER_KINDS = ["OCO oriented grid", "OCO spectra"];
export const VERTICALS = ["depth", "height", "level", "layer"];
export const ALTITUDES = ["minimum_altitude", "maximum_altitude"] as const;

export interface Oco {
  readonly file: NetcdfFile;
  readonly root: Group;
  /** Those of the root group. */
  readonly variables: readonly Variable[];
  readonly data: readonly Variable[];
  readonly verticals: readonly string[];
  /** Whether a global attribute has a value to be read: it is there, and is not `n/a`. */
  states(name: string): boolean;
  /** The one-dimensional variable that is named as this dimension. */
  coordinate(name: string): Variable | undefined;
}

export const ocoOf = once((file: NetcdfFile): Oco => {
  const { root } = file;
  const variables = [...root.variables.values()];
  const isGridded = ({ dimensions }: Variable) =>
    dimensions.length > 1 && dimensions.some(({ name }) => name === "latitude" || name === "longitude");
  return {
    file,
    root,
    variables,
    data: variables.filter((variable) => isGridded(variable) && !cfOf(file).isBounds(variable)),
    verticals: VERTICALS.filter((name) => root.dimensions.has(name)),
    states: (name) => root.has(name) && root.lower(name) !== "n/a",
    coordinate(name) {
      const variable = root.variables.get(name);
      return variable?.dimensions.length === 1 && variable.dimensions[0]?.name === name ? variable : undefined;
    },
  };
});

/** The limit, if it is a number in range. */
export function limitIn({ root }: Oco, name: string): number | undefined {
  const value = leadingNumber(root, name);
  return value !== undefined && Math.abs(value) <= (name.endsWith("latitude") ? 90 : 180) ? value : undefined;
}

export const isStatusFlag = (variable: Variable) => variable.words("standard_name").includes("status_flag");

export function claimsOco(file: NetcdfFile): boolean {
  return (
    /^OCO /i.test(file.root.text("data_type") ?? "") || conventionTokens(file).some((token) => /^OCO-\d/.test(token))
  );
}

/** A file is taken for a straight grid unless it names another kind. */
export const isStraightGrid = ({ root }: Oco) => !OTHER_KINDS.includes(root.text("data_type") ?? "");

export const rule = ruleFor<Oco, Watcher>();

export const section = (part: string) => `OCO NetCDF straight grid 1.4, section ${part}`;
