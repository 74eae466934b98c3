import type { Easing } from "../../../engine/profile.ts";
import type { Column } from "../hdu.ts";
import type { DefinedTable } from "./defined-table.ts";

/** The columns that these tables have under a name of their definition. */
export function definedColumns(tables: readonly DefinedTable[]): Column[] {
  return tables.flatMap(({ slots }) => slots.flatMap(({ column }) => column ?? []));
}

/** The standard advises against blanks, points and hyphens in names, but a writer cannot choose those of a convention. */
export function prescribedNames(document: string, columns: readonly Column[]): Easing {
  const places = new Set(columns.map(({ hdu, n }) => `${hdu.index} TTYPE${n}`));
  return {
    rule: "fits.column-name-chars",
    to: "info",
    reason: `${document} prescribes the name of this column.`,
    at: ({ hdu, keyword }) => places.has(`${hdu} ${keyword}`),
  };
}
