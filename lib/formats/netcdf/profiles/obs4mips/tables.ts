import { groupedBy } from "../../../../util/lists.ts";
import { lazy } from "../../../../util/once.ts";
import { rowsOf } from "../../vocabulary/rows.ts";
import * as cmip5Axes from "../../vocabulary/tables/cmip5-axes.ts";
import * as cmip5Variables from "../../vocabulary/tables/cmip5-variables.ts";
import * as odsAxes from "../../vocabulary/tables/obs4mips-axes.ts";
import * as odsVariables from "../../vocabulary/tables/obs4mips-variables.ts";

type RowColumn =
  | "table"
  | "name"
  | "frequency"
  | "realm"
  | "type"
  | "units"
  | "standard_name"
  | "dimensions"
  | "cell_methods"
  | "cell_measures"
  | "positive"
  | "flag_values"
  | "long_name";
type AxisColumn =
  | "axis_entry"
  | "name"
  | "axis"
  | "type"
  | "units"
  | "standard_name"
  | "positive"
  | "direction"
  | "bounds"
  | "climatology"
  | "valid_min"
  | "valid_max"
  | "value"
  | "requested";

/** An entry of a CMOR table. An empty cell asks for nothing. */
export type Row = Readonly<Record<RowColumn, string>>;
export type AxisEntry = Readonly<Record<AxisColumn, string>>;

export interface Tables {
  readonly source: string;
  readonly rowsByName: ReadonlyMap<string, readonly Row[]>;
  readonly axes: ReadonlyMap<string, AxisEntry>;
}

function tablesOf(variables: { source: string; rows: string }, axes: { rows: string }): Tables {
  return {
    source: variables.source,
    rowsByName: groupedBy(rowsOf<RowColumn>(variables.rows), ({ name }) => name),
    axes: new Map(rowsOf<AxisColumn>(axes.rows).map((entry) => [entry.axis_entry, entry])),
  };
}

export const cmip5Tables = lazy(() => tablesOf(cmip5Variables, cmip5Axes));
export const odsTables = lazy(() => tablesOf(odsVariables, odsAxes));
export const SOURCES = [cmip5Variables.source, odsVariables.source];
