import { type MatrixAxis, matrixAxis } from "../../conventions/interferometry.ts";
import { Observed } from "../../conventions/interferometry-summary.ts";
import { type Table, tablesNamed, tablesOf } from "../../conventions/table.ts";
import type { Hdu } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import { remembered } from "../../remembered.ts";
import { IDI_COMMON, IDI_TABLES } from "../../table-definitions/fits-idi.ts";
import { definedTables, type TableConvention } from "../../table-definitions/rules.ts";

export const MEMO = "AIPS Memo 114 (FITS-IDI, 2011)";
export const EQUINOXES = ["J2000", "1950.0B"];
/** The column of UV_DATA that numbers the source, and that of SOURCE. */
export const [SOURCE_OF_ROW, SOURCE_ID] = ["SOURCE_ID|SOURCE", "SOURCE_ID|ID_NO."];
/** The convention has at most six. */
export const MOST_MATRIX_AXES = 99;
const NO_DEFAULTS = [Number.NaN, Number.NaN, Number.NaN] as const;

export const CONVENTION: TableConvention = {
  profile: "fits-idi",
  document: "AIPS Memo 114",
  cites: `${MEMO}, sections 4 to 18`,
  tables: IDI_TABLES,
  common: IDI_COMMON,
};

export const definedIn = definedTables(CONVENTION);
export const observedIn = remembered((_: FitsFile) => new Observed());

export function claimsFitsIdi(file: FitsFile): boolean {
  const { primary } = file;
  const isEmptyGroups =
    primary?.logical("GROUPS") && ["NAXIS", "GCOUNT", "PCOUNT"].every((keyword) => primary.integer(keyword) === 0);
  return isEmptyGroups || tablesOf(file).some(({ name }) => name === "UV_DATA" || name === "ARRAY_GEOMETRY");
}

/** A UV_DATA table, with the axes of its matrix. */
export interface UvData {
  readonly hdu: Hdu;
  readonly table: Table;
  /** Undefined if MAXIS is missing or at fault. */
  readonly axes: readonly MatrixAxis[] | undefined;
  axis(name: string): MatrixAxis | undefined;
}

export const uvDataOf = remembered((file: FitsFile): readonly UvData[] =>
  tablesNamed(file, "UV_DATA").map((table) => {
    const axes = axesOf(table.hdu);
    return { hdu: table.hdu, table, axes, axis: (name) => axes?.find((axis) => axis.name === name) };
  }),
);

function axesOf(hdu: Hdu): MatrixAxis[] | undefined {
  const count = hdu.number("MAXIS") ?? 0;
  if (!Number.isInteger(count) || count < 1 || count > MOST_MATRIX_AXES) return undefined;
  return Array.from({ length: count }, (_, at) => {
    const m = at + 1;
    const keywords = {
      type: `CTYPE${m}`,
      length: `MAXIS${m}`,
      value: `CRVAL${m}`,
      pixel: `CRPIX${m}`,
      step: `CDELT${m}`,
    };
    return matrixAxis(hdu, m, hdu.number(keywords.length) ?? Number.NaN, keywords, NO_DEFAULTS);
  });
}
