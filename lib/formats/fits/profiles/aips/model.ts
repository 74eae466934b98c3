import { codeOf } from "../../conventions/faults.ts";
import {
  axisKeywords,
  type MatrixAxis,
  matrixAxis,
  type Visibilities,
  visibilitiesIn,
} from "../../conventions/interferometry.ts";
import { Observed } from "../../conventions/interferometry-summary.ts";
import { Table, tablesNamed, tablesOf } from "../../conventions/table.ts";
import { dimensionsOf } from "../../forms.ts";
import type { Hdu } from "../../hdu.ts";
import { type FitsFile, fileMemos } from "../../model.ts";
import { AIPS_TABLES } from "../../table-definitions/aips.ts";
import { definedTables, type TableConvention } from "../../table-definitions/rules.ts";

export const MEMO = "AIPS Memo 117 (2017)";
/** The NAXIS1 of a file whose visibilities are in a table. */
export const UV_SIGNATURE = 777_777_701;
/** The reference value, the reference pixel and the increment of an axis that does not give them. */
const AXIS_DEFAULTS = [0, 1, 1] as const;

export const CONVENTION: TableConvention = {
  profile: "aips",
  document: "AIPS Memo 117",
  cites: `${MEMO}, sections 4 to 6`,
  tables: AIPS_TABLES,
  others: ["AIPS UV"],
};

export const definedIn = definedTables(CONVENTION);
export const observedIn = fileMemos.remember((file: FitsFile) => new Observed(file));

export const visibilitiesOf = fileMemos.remember((file: FitsFile): readonly Visibilities[] => {
  const { primary } = file;
  const tables = primary?.kind === "groups" ? [new Table(primary)] : tablesNamed(file, "AIPS UV");
  return tables.map((table) =>
    visibilitiesIn(table, table.hdu.kind === "groups" ? groupAxes(table.hdu) : columnAxes(table)),
  );
});

export function hasUvSignature({ primary }: FitsFile): boolean {
  return primary?.axes[0] === UV_SIGNATURE;
}

export function hasComplexGroups({ primary }: FitsFile): boolean {
  return primary?.kind === "groups" && primary.indexed("CTYPE").some((card) => codeOf(card) === "COMPLEX");
}

export function hasAipsTable(file: FitsFile): boolean {
  return tablesOf(file).some(({ name }) => /^AIPS [A-Z]{2}$/.test(name));
}

/** The two parameters that add up to a Julian date. `_DATE` is what some writers call the second. */
export function dateParameters({ hdu }: Visibilities) {
  return hdu.columns.filter(({ name }) => /^_?DATE$/i.test(name ?? ""));
}

function groupAxes(hdu: Hdu): MatrixAxis[] {
  return hdu.axes
    .slice(1)
    .map((length, at) => matrixAxis(hdu, at + 1, length, axisKeywords(at + 2, "NAXIS"), AXIS_DEFAULTS));
}

function columnAxes(table: Table): MatrixAxis[] | undefined {
  const n = table.column("VISIBILITIES")?.n;
  return dimensionsOf(table.hdu.text(`TDIM${n}`) ?? "")?.map((length, at) => {
    const m = at + 1;
    const keywords = {
      type: `${m}CTYP${n}`,
      length: `TDIM${n}`,
      value: `${m}CRVL${n}`,
      pixel: `${m}CRPX${n}`,
      step: `${m}CDLT${n}`,
    };
    return matrixAxis(table.hdu, m, length, keywords, AXIS_DEFAULTS);
  });
}
