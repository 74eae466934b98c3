import { at } from "../../../engine/place.ts";
import { tablesOf } from "../conventions/table.ts";
import { type FitsFile, fileMemos } from "../model.ts";
import { eachOf, rule } from "../rule.ts";
import * as checker from "./checker.ts";
import { DefinedTable } from "./defined-table.ts";
import type { Keywords, TableDefinitions } from "./definition.ts";

/** A convention that defines its tables. */
export interface TableConvention {
  readonly profile: string;
  /** For a message: "AIPS Memo 117". */
  readonly document: string;
  readonly cites: string;
  readonly tables: TableDefinitions;
  /** Keywords of every table. Their types are checked here, and their presence by a rule of the profile. */
  readonly common?: Keywords;
  /** Tables that other rules of the profile judge. */
  readonly others?: readonly string[];
}

/** The tables of a file that a convention defines. */
export function definedTables({ document, tables }: TableConvention): (file: FitsFile) => readonly DefinedTable[] {
  return fileMemos.remember((file: FitsFile) =>
    tablesOf(file).flatMap((table) => {
      const definition = tables[table.name];
      return definition ? new DefinedTable(table, definition, `${document}, section ${definition.section},`) : [];
    }),
  );
}

/** The rules that every such convention has, under its own prefix. */
export function rulesOnDefinitions(
  convention: TableConvention,
  definedIn: (file: FitsFile) => readonly DefinedTable[],
) {
  const { profile, document, cites, tables, common = {}, others = [] } = convention;
  const usual = { severity: "error", cites } as const;
  return [
    rule({
      ...usual,
      id: `${profile}.column-extra`,
      severity: "info",
      summary: "The file has only the tables and columns that the convention defines.",
      fix: "Nothing, if they are meant: readers may ignore them. Otherwise correct the spelling.",
      *check(file) {
        for (const table of definedIn(file)) yield* checker.extraColumns(table);
        for (const { name, hdu } of tablesOf(file)) {
          if (tables[name] || others.includes(name)) continue;
          yield at(hdu, `${hdu.label} is not a table that ${document} defines, so it was checked only as FITS.`);
        }
      },
    }),
    rule({
      ...usual,
      id: `${profile}.column-missing`,
      summary: "Each table has the columns that its definition requires.",
      fix: "Add the column. Case, blanks, underscores and points in its name do not matter.",
      check: eachOf(definedIn, checker.missingColumns),
    }),
    rule({
      ...usual,
      id: `${profile}.column-size`,
      summary: "Each column has as many values as its definition and the table's keywords give.",
      fix: "Write the column with that many values, or correct the keywords that size it.",
      check: eachOf(definedIn, checker.columnSizes),
    }),
    rule({
      ...usual,
      id: `${profile}.column-type`,
      summary: "Each column holds text, flags or numbers, of the type that its definition gives.",
      fix: "Write the column with the type of the definition.",
      check: eachOf(definedIn, checker.columnTypes),
    }),
    rule({
      ...usual,
      id: `${profile}.count-range`,
      summary:
        "A keyword that sizes a column is a whole number, and NO_POL is 1 or 2 where there are columns for each polarisation.",
      fix: "Set the keyword to the number of values that the columns really hold.",
      check: eachOf(definedIn, checker.countRanges),
    }),
    rule({
      ...usual,
      id: `${profile}.keyword-missing`,
      summary: "Each table has the keywords that its definition requires.",
      fix: "Add the keyword to that table's header.",
      check: eachOf(definedIn, checker.missingKeywords),
    }),
    rule({
      ...usual,
      id: `${profile}.keyword-type`,
      summary: "Each keyword of a table has the type that its definition gives.",
      fix: "Write numbers without quotes, integers without a point, and text in quotes.",
      check: eachOf(definedIn, (table) => checker.keywordTypes(table, common)),
    }),
  ];
}
