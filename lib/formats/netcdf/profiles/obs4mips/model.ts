import { once } from "../../../../util/once.ts";
import { wordsOf } from "../../attribute.ts";
import { isLatitude, isLongitude } from "../../cf/kinds.ts";
import { cfOf } from "../../cf/model.ts";
import type { Dimension, Group, Variable } from "../../data-model.ts";
import type { NetcdfFile } from "../../model.ts";
import { odsOf } from "./edition.ts";
import { type FileName, parseFileName } from "./file-name.ts";
import { type AxisEntry, cmip5Tables, odsTables, type Row, type Tables } from "./tables.ts";

/** A dimension of the main field, with the table's entry for it. */
export interface Axis {
  readonly dimension: Dimension;
  readonly entry: AxisEntry;
  readonly variable: Variable | undefined;
}

/** A file as obs4MIPs sees it, before a row of the tables is chosen. */
export interface Dataset {
  readonly file: NetcdfFile;
  readonly root: Group;
  /** The N of ODS 2.N. Undefined for the requirements of 2012. */
  readonly ods: number | undefined;
  readonly edition: string;
  readonly tables: Tables;
  readonly name: FileName;
  readonly frequency: string;
  readonly fields: readonly Variable[];
  readonly physical: readonly Variable[];
  readonly ancillary: readonly { readonly variable: Variable; readonly stem: string; readonly suffix: string }[];
  readonly main: Variable | undefined;
  /** The main field, unless that is ancillary. */
  readonly field: Variable | undefined;
  readonly isSite: boolean;
  /** The name of the table in `table_id`. */
  readonly table: string | undefined;
}

export interface Obs extends Dataset {
  readonly row: Row | undefined;
  /** The names that the row gives the dimensions, slowest first. Undefined matches any. */
  readonly shape: readonly (string | undefined)[];
  readonly scalars: readonly AxisEntry[];
  readonly axes: readonly Axis[];
}

const OLD_SUFFIX = /^(.+)(Nobs|Stderr|Stddev)$/;
const ODS_SUFFIX = /^(.+?)(lbnd|ubnd|nobs|sd|stderr|ucom|uind|ustd|ustr)$/;

export const datasetOf = once((file: NetcdfFile): Dataset => {
  const { root } = file;
  const cf = cfOf(file);
  const ods = odsOf(file);
  const tables = ods === undefined ? cmip5Tables() : odsTables();
  const name = parseFileName(file.name);
  const fields = [...root.variables.values()].filter(
    (variable) =>
      variable.isNumeric &&
      variable.dimensions.length > 0 &&
      !variable.isCoordinateVariable &&
      !/_b(ou)?nds$/.test(variable.name) &&
      !cf.plays(variable, "bounds", "climatology", "coordinates", "formula_terms", "grid_mapping", "cell_measures"),
  );
  const ancillary = fields.flatMap((variable) => {
    const [, stem, suffix] =
      OLD_SUFFIX.exec(variable.name) ??
      (ods !== undefined && !tables.rowsByName.has(variable.name) ? ODS_SUFFIX.exec(variable.name) : null) ??
      [];
    return stem && suffix ? [{ variable, stem, suffix }] : [];
  });
  const helpers = new Set(ancillary.map(({ variable }) => variable));
  const physical = fields.filter((variable) => !helpers.has(variable));
  const fieldNamed = (wanted: string | undefined) => fields.find((variable) => variable.name === wanted);
  const main =
    (ods === undefined ? undefined : fieldNamed(root.text("variable_id"))) ??
    fieldNamed(name.parts[0]) ??
    physical[0] ??
    fields[0];
  const isStation = ods === undefined && (root.text("data_structure") ?? "grid") !== "grid";
  return {
    file,
    root,
    ods,
    tables,
    name,
    fields,
    physical,
    ancillary,
    main,
    edition: ods === undefined ? "2012" : `ODS 2.${ods}`,
    frequency: root.text("frequency") ?? "",
    field: main && helpers.has(main) ? undefined : main,
    isSite: isStation || ["product", "grid"].some((attribute) => root.text(attribute)?.startsWith("site")),
    table: wordsOf(
      root
        .text("table_id")
        ?.replace(/^Table /, "")
        .replace(/^obs4MIPs_/, ""),
    )[0]?.replace(/_obs$/, ""),
  };
});

/** The rows that the main field may be meant to follow: those of its table, or else of its frequency, or else all. */
export function candidateRows({ field, tables, table, frequency }: Dataset): readonly Row[] {
  const rows = tables.rowsByName.get(field?.name ?? "") ?? [];
  return (
    [rows.filter((row) => row.table === table), rows.filter((row) => row.frequency === frequency)].find(
      ({ length }) => length > 0,
    ) ?? rows
  );
}

/** Model levels have no entry, and labels have no coordinate variable. */
const isOpen = (entry: AxisEntry | undefined) => entry === undefined || entry.type === "character";

export function withRow(dataset: Dataset, row: Row | undefined): Obs {
  const { file, root, main, tables, frequency, ods } = dataset;
  const entries = wordsOf(row?.dimensions)
    .reverse()
    .map((key) => tables.axes.get(key));
  const spanning = entries.filter((entry) => !entry?.value);
  const planes =
    main && ods !== undefined
      ? cfOf(file)
          .auxiliariesOf(main)
          .filter(({ dimensions }) => dimensions.length === 2)
      : [];
  const isCurvilinear = planes.some(isLatitude) && planes.some(isLongitude);
  const shape = spanning.map((entry) =>
    isOpen(entry) || (isCurvilinear && /^(lat|lon)$/.test(entry?.name ?? "")) ? undefined : entry?.name,
  );

  const usual = new Map([
    ["time", frequency.endsWith("Pt") ? "time1" : "time"],
    ["lat", "latitude"],
    ["lon", "longitude"],
    ["plev", "plev8"],
  ]);
  const axes = (main?.dimensions ?? []).flatMap((dimension): Axis[] => {
    const fallback = tables.axes.get(usual.get(dimension.name) ?? "");
    const entry =
      spanning.find((each) => each?.name === dimension.name) ?? (fallback && { ...fallback, requested: "" });
    if (entry?.type !== "double" || (isCurvilinear && planes[0]?.dimensions.includes(dimension))) return [];
    const variable = root.variables.get(dimension.name);
    return [
      {
        dimension,
        entry,
        variable: variable?.dimensions.length === 1 && variable.dimensions[0] === dimension ? variable : undefined,
      },
    ];
  });
  return { ...dataset, row, shape, scalars: entries.flatMap((entry) => (entry?.value ? [entry] : [])), axes };
}
