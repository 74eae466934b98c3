import type { Fault } from "../../../engine/rule.ts";
import { codeOf, wrong } from "../conventions/faults.ts";
import { tablesOf } from "../conventions/table.ts";
import { parseDate } from "../dates.ts";
import { type FitsFile, fileMemos } from "../model.ts";
import { inHdu, rule } from "../rule.ts";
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
export function definitionRules(convention: TableConvention, definedIn: (file: FitsFile) => readonly DefinedTable[]) {
  const { profile, document, cites, tables, common = {}, others = [] } = convention;
  const onEach = (name: string, summary: string, fix: string, faultsOf: (table: DefinedTable) => Iterable<Fault>) =>
    rule({
      id: `${profile}.${name}`,
      severity: "error",
      tier: "header",
      summary,
      cites,
      fix,
      *check(file) {
        for (const table of definedIn(file)) yield* faultsOf(table);
      },
    });
  return {
    keywordMissing: onEach(
      "keyword-missing",
      "Each table has the keywords that its definition requires.",
      "Add the keyword to that table's header.",
      checker.missingKeywords,
    ),
    keywordType: onEach(
      "keyword-type",
      "Each keyword of a table has the type that its definition gives.",
      "Write numbers without quotes, integers without a point, and text in quotes.",
      (table) => checker.keywordTypes(table, common),
    ),
    countRange: onEach(
      "count-range",
      "A keyword that sizes a column is a whole number, and NO_POL is 1 or 2 where there are columns for each polarisation.",
      "Set the keyword to the number of values that the columns really hold.",
      checker.countRanges,
    ),
    columnMissing: onEach(
      "column-missing",
      "Each table has the columns that its definition requires.",
      "Add the column. Case, blanks, underscores and points in its name do not matter.",
      checker.missingColumns,
    ),
    columnType: onEach(
      "column-type",
      "Each column holds text, flags or numbers, of the type that its definition gives.",
      "Write the column with the type of the definition.",
      checker.columnTypes,
    ),
    columnSize: onEach(
      "column-size",
      "Each column has as many values as its definition and the table's keywords give.",
      "Write the column with that many values, or correct the keywords that size it.",
      checker.columnSizes,
    ),
    columnExtra: rule({
      id: `${profile}.column-extra`,
      severity: "info",
      tier: "header",
      summary: "The file has only the tables and columns that the convention defines.",
      cites,
      fix: "Nothing, if they are meant: readers may ignore them. Otherwise correct the spelling.",
      *check(file) {
        for (const table of definedIn(file)) yield* checker.extraColumns(table);
        for (const { name, hdu } of tablesOf(file)) {
          if (tables[name] || others.includes(name)) continue;
          yield inHdu(hdu, `${hdu.label} is not a table that ${document} defines, so it was checked only as FITS.`);
        }
      },
    }),
  };
}

export function dateFormRule(profile: string, cites: string, definedIn: (file: FitsFile) => readonly DefinedTable[]) {
  return rule({
    id: `${profile}.date-form`,
    severity: "warning",
    tier: "header",
    summary: "RDATE is a day, as YYYY-MM-DD or DD/MM/YY, without a time.",
    cites,
    fix: "Write the whole reference date as 'YYYY-MM-DD'.",
    *check(file) {
      for (const { hdu } of definedIn(file)) {
        const card = hdu.card("RDATE");
        const text = codeOf(card);
        if (card && text !== undefined && (text.includes("T") || !parseDate(text))) {
          yield wrong(hdu, card, "where a real day is expected, as YYYY-MM-DD or DD/MM/YY and without a time");
        }
      }
    },
  });
}
