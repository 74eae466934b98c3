import {
  axisKeywords,
  type MatrixAxis,
  matrixAxis,
  type Visibilities,
  visibilitiesIn,
} from "../../conventions/interferometry.ts";
import { Observed } from "../../conventions/interferometry-summary.ts";
import { tablesNamed, tablesOf } from "../../conventions/table.ts";
import type { Hdu } from "../../hdu.ts";
import { type FitsFile, fileMemos } from "../../model.ts";
import { IDI_COMMON, IDI_TABLES } from "../../table-definitions/fits-idi.ts";
import { definedTables, type TableConvention } from "../../table-definitions/rules.ts";

export const MEMO = "AIPS Memo 114 (FITS-IDI, 2011)";
export const EQUINOXES = ["J2000", "1950.0B"];
/** The column of UV_DATA that numbers the source, and that of SOURCE. */
export const SOURCE_OF_ROW = "SOURCE_ID|SOURCE";
export const SOURCE_ID = "SOURCE_ID|ID_NO.";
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
export const observedIn = fileMemos.remember((file: FitsFile) => new Observed(file));

export function claimsFitsIdi(file: FitsFile): boolean {
  const { primary } = file;
  const isEmptyGroups =
    primary?.logical("GROUPS") && ["NAXIS", "GCOUNT", "PCOUNT"].every((keyword) => primary.integer(keyword) === 0);
  return isEmptyGroups || tablesOf(file).some(({ name }) => name === "UV_DATA" || name === "ARRAY_GEOMETRY");
}

export const uvDataOf = fileMemos.remember((file: FitsFile): readonly Visibilities[] =>
  tablesNamed(file, "UV_DATA").map((table) => visibilitiesIn(table, axesOf(table.hdu))),
);

/** Undefined if MAXIS is missing or at fault. */
function axesOf(hdu: Hdu): MatrixAxis[] | undefined {
  const count = hdu.number("MAXIS") ?? 0;
  if (!Number.isInteger(count) || count < 1 || count > MOST_MATRIX_AXES) return undefined;
  return Array.from({ length: count }, (_, at) => {
    const keywords = axisKeywords(at + 1, "MAXIS");
    return matrixAxis(hdu, at + 1, hdu.number(keywords.length) ?? Number.NaN, keywords, NO_DEFAULTS);
  });
}
