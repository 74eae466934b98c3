import { at, INFO } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { gathered } from "../../../../util/lists.ts";
import { quoted } from "../../../../util/words.ts";
import { type Card, integerOf, stringOf } from "../../card.ts";
import { MOST_FIELDS } from "../../columns.ts";
import { type Column, type Hdu, hduMemos } from "../../hdu.ts";
import { isWithin } from "../../keywords.ts";
import { hasTables, when, withKeyword, withUnformedColumn } from "../../prefilters.ts";
import { lacking, rule, unlessInteger } from "../../rule.ts";

export const tableShape = rule({
  id: "fits.table-shape",
  severity: "error",
  summary: "A table has BITPIX = 8, NAXIS = 2 and TFIELDS from 0 to 999.",
  cites: "FITS Standard 4.0, sections 7.2.1 and 7.3.1",
  fix: "Set BITPIX = 8 and NAXIS = 2, with the bytes in a row as NAXIS1, the rows as NAXIS2 and the columns as TFIELDS.",
  prefilter: hasTables,
  *check({ tables }) {
    for (const hdu of tables) {
      // Values that no HDU may have are reported by the rules on mandatory keywords.
      if (hdu.size) {
        yield* unlessInteger(hdu.card("BITPIX"), "8 in a table", (bits) => bits === 8);
        yield* unlessInteger(hdu.card("NAXIS"), "2 in a table", (axes) => axes === 2);
      }
      if (hdu.integer("TFIELDS") !== undefined)
        yield* unlessInteger(hdu.card("TFIELDS"), "from 0 to 999", (count) => count >= 0 && count <= MOST_FIELDS);
    }
  },
});

export const tformMissing = rule({
  id: "fits.tform-missing",
  severity: "error",
  summary: "Each column has TFORMn.",
  cites: "FITS Standard 4.0, sections 7.2.1 and 7.3.1",
  fix: "Add TFORMn with the column's format, or correct TFIELDS.",
  prefilter: withUnformedColumn,
  *check({ columns }) {
    for (const { hdu, n, formCard, label } of columns) {
      if (!formCard)
        yield lacking(
          hdu,
          `TFORM${n}`,
          `${hdu.label} has TFIELDS = ${hdu.columns.length}, but no TFORM${n} for ${label}.`,
          { cause: "absent" },
        );
    }
  },
});

export const columnIndex = rule({
  id: "fits.column-index",
  severity: "error",
  summary: "The n of TFORMn, TBCOLn, TTYPEn, TUNITn, TSCALn, TZEROn, TNULLn, TDISPn and TDIMn is from 1 to TFIELDS.",
  cites: "FITS Standard 4.0, sections 7.2.1 and 7.3.1",
  fix: "Remove the card, which is often left behind when a column is deleted, or correct TFIELDS.",
  prefilter: hasTables,
  check: ({ tables }) =>
    strayIndices(tables, ["TFORM", "TBCOL", "TTYPE", "TUNIT", "TSCAL", "TZERO", "TNULL", "TDISP", "TDIM"]),
});

export const columnLimitIndex = rule({
  id: "fits.column-limit-index",
  severity: "warning",
  summary: "The n of TLMINn, TLMAXn, TDMINn and TDMAXn is from 1 to TFIELDS.",
  cites: "FITS Standard 4.0, sections 7.2.2 and 7.3.2",
  fix: "Remove the card, or give it the number of its column.",
  prefilter: withKeyword("TLMINn TLMAXn TDMINn TDMAXn"),
  check: ({ tables }) => strayIndices(tables, ["TLMIN", "TLMAX", "TDMIN", "TDMAX"]),
});

export const wrongTableKeyword = rule({
  id: "fits.wrong-table-keyword",
  severity: "error",
  summary: "TBCOLn is only in ASCII tables, and TDIMn and THEAP only in binary tables.",
  cites: "FITS Standard 4.0, sections 7.2.2 and 7.3.2",
  fix: "Remove the card.",
  prefilter: withKeyword("TBCOLn TDIMn THEAP"),
  *check({ tables }) {
    for (const hdu of tables) {
      const [cards, own, other] = hdu.isBinaryTable
        ? [hdu.indexed("TBCOL"), "an ASCII", "a binary"]
        : [[...hdu.indexed("TDIM"), ...hdu.present(["THEAP"])], "a binary", "an ASCII"];
      for (const card of cards)
        yield at(card, `${card.keyword} belongs in ${own} table, but ${hdu.label} is ${other} table.`);
    }
  },
});

export const columnNameMissing = rule({
  id: "fits.column-name-missing",
  severity: "warning",
  summary: "Each column has a name in TTYPEn.",
  cites: "FITS Standard 4.0, sections 7.2.2 and 7.3.2",
  fix: "Name the column in TTYPEn.",
  prefilter: when(({ columns }) => columns.some(({ name }) => !name)),
  *check({ columns }) {
    for (const { hdu, n, name } of columns) {
      const card = name ? undefined : hdu.nth("TTYPE", n);
      if (name || (card && card.type !== "string")) continue;
      yield {
        message: `Column ${n} of ${hdu.label} has no name: TTYPE${n} is ${card ? "blank" : "missing"}.`,
        where: { hdu: hdu.index, keyword: `TTYPE${n}` },
        topic: `missing TTYPE${n}`,
        cause: "no name",
      };
    }
  },
});

export const columnNameChars = rule({
  id: "fits.column-name-chars",
  severity: "warning",
  summary: "Column names have only letters, digits and `_`.",
  cites: "FITS Standard 4.0, sections 7.2.2 and 7.3.2",
  fix: "Use `_` in place of other characters, which some software cannot select a column by.",
  prefilter: hasTables,
  *check({ columns }) {
    for (const column of columns.filter(({ name = "" }) => /\W/.test(name))) {
      const odd = /\W/.exec(column.name as string)?.[0] as string;
      yield at(
        nameCard(column),
        `The column name ${nameCard(column).quote} has ${odd === " " ? "a blank" : quoted(odd)}.`,
        isPrescribed(column) ? { ...INFO, fix: "Nothing, if a convention prescribes the name." } : { cause: "odd" },
      );
    }
  },
});

export const columnNameUnique = rule({
  id: "fits.column-name-unique",
  severity: "warning",
  summary: "The columns of a table have different names, whatever their case.",
  cites: "FITS Standard 4.0, sections 7.2.2 and 7.3.2",
  fix: "Rename one of the columns.",
  prefilter: hasTables,
  *check({ tables }) {
    for (const [column, first] of gathered(tables, (hdu) =>
      alikeIn(hdu).length > 0 ? namesakes(hdu, Number.POSITIVE_INFINITY) : [],
    )) {
      yield at(
        nameCard(column),
        `${nameCard(column).quote} repeats the name of ${first.label}, so a look-up by name finds only that one.`,
        { cause: "repeated" },
      );
    }
  },
});

export const columnNameStyle = rule({
  id: "fits.column-name-style",
  severity: "info",
  summary: "Column names start with a letter, and differ within their first 16 characters.",
  cites: "FITS User's Guide 4.0 (1997), section 5.6.1.1",
  fix: "Rename the column, for the sake of older software.",
  prefilter: hasTables,
  *check({ tables, columns }) {
    for (const column of columns.filter(({ name = "" }) => /^[^A-Za-z]/.test(name))) {
      yield at(nameCard(column), `The column name ${nameCard(column).quote} does not start with a letter.`, {
        cause: "start",
      });
    }
    for (const [column, first] of gathered(tables, alikeIn)) {
      if (column.name?.toUpperCase() === first.name?.toUpperCase()) continue;
      yield at(nameCard(column), `${nameCard(column).quote} has the same first 16 characters as ${first.label}.`, {
        cause: "alike",
      });
    }
  },
});

export const scaleType = rule({
  id: "fits.scale-type",
  severity: "error",
  summary: "Columns of characters, logicals or bits have no TSCALn or TZEROn.",
  cites: "FITS Standard 4.0, sections 7.2.2 and 7.3.2",
  fix: "Remove the card.",
  prefilter: withKeyword("TSCALn TZEROn"),
  *check({ columns }) {
    for (const { hdu, n, content, label } of columns) {
      if (!content || !"ALX".includes(content.type)) continue;
      for (const card of hdu.present([`TSCAL${n}`, `TZERO${n}`]))
        yield at(card, `${card.keyword} scales ${label}, but its type ${content.type} is not a number.`, {
          cause: "no number",
        });
    }
  },
});

export const tsortkey = rule({
  id: "fits.tsortkey",
  severity: "info",
  summary: "TSORTKEY names columns of its table.",
  cites: "FITS User's Guide 4.0 (1997), section 5.6.1.3",
  fix: "List the names of the columns that the rows are sorted by, with commas between them.",
  prefilter: withKeyword("TSORTKEY"),
  *check({ tables }) {
    for (const hdu of tables) {
      const card = hdu.card("TSORTKEY");
      for (const part of stringOf(card)
        ?.replace(/\([^()]*\)/g, "")
        .split(",") ?? []) {
        const name = part.trim().replace(/^- */, "");
        if (card && name && !hdu.column(name))
          yield at(card, `TSORTKEY names ${quoted(name)}, which is not a column of ${hdu.label}.`);
      }
    }
  },
});

export const grouping = rule({
  id: "fits.grouping",
  severity: "info",
  summary: "Grouping tables have their own EXTVER and identify their members, and a negative GRPIDn has GRPLCn.",
  cites: "FITS User's Guide 4.0 (1997), section 5.3",
  fix: "Give each GROUPING table its own EXTVER and a MEMBER_POSITION or MEMBER_XTENSION column. Name another file's group in GRPLCn.",
  prefilter: ({ standard }) => standard.some((hdu) => hdu.name === "GROUPING" || hdu.indexed("GRPID").length > 0),
  *check({ standard }) {
    const versions = new Set<number>();
    for (const hdu of standard) {
      for (const card of hdu.indexed("GRPID")) {
        const location = `GRPLC${card.index}`;
        if ((integerOf(card) ?? 0) < 0 && !hdu.has(location))
          yield at(card, `${card.quote} points to another file, but there is no ${location} to name it.`);
      }
      if (!hdu.isTable || hdu.name !== "GROUPING") continue;
      const version = hdu.integer("EXTVER") ?? 1;
      if (versions.has(version)) yield at(hdu, `${hdu.label} has EXTVER ${version}, as an earlier grouping table has.`);
      versions.add(version);
      if (!hdu.column("MEMBER_POSITION") && !hdu.column("MEMBER_XTENSION")) {
        yield at(
          hdu,
          `${hdu.label} has neither a MEMBER_POSITION nor a MEMBER_XTENSION column to identify its members.`,
        );
      }
    }
  },
});

export const greenBank = rule({
  id: "fits.green-bank",
  severity: "info",
  summary: "A table with MAXIS gives each MAXISm, as a keyword or a column.",
  cites: "FITS User's Guide 4.0 (1997), section 5.2.3.2",
  fix: "Give the length of each axis in MAXISm, or correct MAXIS.",
  prefilter: withKeyword("MAXIS"),
  *check({ tables }) {
    for (const hdu of tables) {
      const count = hdu.integer("MAXIS") ?? 0;
      for (let m = 1; m <= Math.min(count, 99); m++) {
        const name = `MAXIS${m}`;
        if (!hdu.has(name) && !hdu.column(name))
          yield lacking(hdu, name, `${hdu.label} has MAXIS = ${count}, but no keyword or column ${name}.`);
      }
    }
  },
});

function strayIndices(tables: readonly Hdu[], roots: readonly string[]): Fault[] {
  return gathered(tables, (hdu) => {
    const count = hdu.columns.length;
    const strays = hdu.hasColumnCount ? hdu.indexed(roots).filter((card) => !isWithin(card, count)) : [];
    return strays.map((card) => {
      const bound = count > 0 && card.index === 0 ? "columns count from 1" : `TFIELDS = ${count}`;
      return at(card, `${card.keyword} describes column ${card.index}, but ${bound}.`, { cause: bound });
    });
  });
}

/** By the Green Bank convention a keyword such as DATE-OBS may become a column of its name, as many do in SDFITS. */
function isPrescribed({ hdu, name = "" }: Column): boolean {
  return /^[A-Z0-9_-]{1,8}$/.test(name) && (hdu.name === "SINGLE DISH" || /^(DATE|MJD|TIME|OBSGEO)-/.test(name));
}

const alikeIn = hduMemos.remember((hdu: Hdu) => namesakes(hdu, 16));

function nameCard({ hdu, n }: Column): Card {
  return hdu.nth("TTYPE", n) as Card;
}

/** Each column whose name starts as an earlier one's does, with that one. */
function namesakes(hdu: Hdu, length: number): [Column, Column][] {
  const seen = new Map<string, Column>();
  const pairs: [Column, Column][] = [];
  for (const column of hdu.columns) {
    const start = column.name?.slice(0, length).toUpperCase();
    if (!start) continue;
    const first = seen.get(start);
    if (first) pairs.push([column, first]);
    else seen.set(start, column);
  }
  return pairs;
}
