import { at, INFO, wrongValue } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { type Card, integerOf } from "../../card.ts";
import type { Hdu } from "../../hdu.ts";
import { type Keyword, keywordMemos } from "../../keyword.ts";
import { isMandatory, RECENT, RESERVED, typeMismatch } from "../../keywords.ts";
import { type FitsFile, fileMemos } from "../../model.ts";
import { withKeyword } from "../../prefilters.ts";
import { rule, wrongType } from "../../rule.ts";

const COLUMN_ROOTS = "TBCOL TFORM TTYPE TUNIT TSCAL TZERO TNULL TDISP TDIM TCTYP TCUNI TCRVL TCDLT TCRPX TCROT".split(
  " ",
);

const ARRAY_KEYWORDS = ["BSCALE", "BZERO", "BUNIT", "BLANK", "DATAMIN", "DATAMAX"];

export const reservedType = rule({
  id: "fits.reserved-type",
  severity: "error",
  summary: "Each reserved keyword has a value of its own type: string, integer, real or logical.",
  cites: "FITS Standard 4.0, sections 4.4.2, 6.1.2, 7.2.2 and 7.3.2",
  fix: "Write the value in the keyword's type, or use another keyword if it means something else.",
  check: (file) => wrongTypes(file).reserved,
});

export const recentType = rule({
  id: "fits.recent-type",
  severity: "warning",
  summary: "Keywords that later versions of the standard reserved have the type that it gives them.",
  cites: "FITS Standard 4.0, sections 4.4.2.6, 4.4.2.7, 7.2.2 and 9",
  fix: "Write the value in the keyword's type, or use another keyword if it means something else.",
  check: (file) => wrongTypes(file).recent,
});

export const deprecated = rule({
  id: "fits.deprecated",
  severity: "warning",
  summary: "The deprecated keywords BLOCKED and EPOCH are not used.",
  cites: "FITS Standard 4.0, sections 4.4.2.1 and 8.3",
  fix: "Remove BLOCKED, and write EQUINOX in place of EPOCH.",
  prefilter: withKeyword("BLOCKED EPOCH"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const card of hdu.present(hdu.index === 0 ? ["BLOCKED", "EPOCH"] : ["EPOCH"])) {
        yield at(card, `${card.keyword} is deprecated.`, {
          fix: card.keyword === "EPOCH" ? "Write EQUINOX in place of EPOCH." : "Remove BLOCKED.",
        });
      }
    }
  },
});

export const exttype = rule({
  id: "fits.exttype",
  severity: "info",
  summary: "There is no keyword EXTTYPE, which is easily taken for XTENSION or EXTNAME.",
  cites: "FITS User's Guide 4.0 (1997), section 3.3.2",
  fix: "Give the type of an extension in XTENSION, and its name in EXTNAME.",
  prefilter: withKeyword("EXTTYPE"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const card of hdu.present(["EXTTYPE"]))
        yield at(card, "EXTTYPE is not a standard keyword, and is easily taken for XTENSION or EXTNAME.");
    }
  },
});

export const extnameUnique = rule({
  id: "fits.extname-unique",
  severity: "warning",
  summary: "No two HDUs have the same type, EXTNAME, EXTVER and EXTLEVEL.",
  cites: "FITS Standard 4.0, section 4.4.2.6",
  fix: "Give each of them its own EXTVER, or its own EXTNAME.",
  prefilter: withKeyword("EXTNAME"),
  *check({ standard }) {
    const seen = new Map<string, number>();
    for (const hdu of standard) {
      const card = hdu.card("EXTNAME");
      if (!card || !hdu.name) continue;
      const version = hdu.integer("EXTVER") ?? 1;
      const identity = [hdu.string("XTENSION") ?? "IMAGE", version, hdu.integer("EXTLEVEL") ?? 1, hdu.name].join(" ");
      const first = seen.get(identity);
      if (first === undefined) seen.set(identity, hdu.index);
      else
        yield at(
          card,
          `${card.quote} with EXTVER ${version} also names HDU ${first}, so a look-up by name finds only that one.`,
          { cause: "repeated", topic: "value of EXTVER" },
        );
    }
  },
});

export const extlevel = rule({
  id: "fits.extlevel",
  severity: "warning",
  summary: "EXTLEVEL is 1 or more.",
  cites: "FITS Standard 4.0, section 4.4.2.6",
  fix: "Set EXTLEVEL to 1 for the highest level, or remove it.",
  prefilter: withKeyword("EXTLEVEL"),
  *check({ standard }) {
    for (const hdu of standard) {
      const card = hdu.card("EXTLEVEL");
      if (card && (integerOf(card) ?? 1) < 1) yield wrongValue(card, "levels start at 1.");
    }
  },
});

export const inherit = rule({
  id: "fits.inherit",
  severity: "warning",
  summary:
    "INHERIT is in an extension, directly after the mandatory keywords, and is T only if the primary HDU has no array. Its place alone is a note.",
  cites: "FITS Standard 4.0, section 4.4.2.6 and appendix K",
  fix: "Put INHERIT directly after an extension's mandatory keywords, and keep the primary HDU free of data; or remove it.",
  prefilter: withKeyword("INHERIT"),
  *check({ standard, primary }) {
    for (const hdu of standard) {
      const card = hdu.card("INHERIT");
      if (!card) continue;
      // A table's mandatory TFORMn and TBCOLn stand among the other cards on its columns, so those may come first too.
      const mayPrecede = (other: Card) => isMandatory(other, hdu) || (hdu.isTable && COLUMN_ROOTS.includes(other.root));
      const isLate = !hdu.cards.slice(0, card.number - 1).every(mayPrecede);
      if (hdu.index === 0)
        yield at(card, "INHERIT is in the primary header, but has a meaning only in an extension.", INFO);
      else if (card.value === true && primary?.axes.length)
        yield at(card, "INHERIT = T, but the primary HDU has an array, whose keywords would be inherited too.");
      else if (isLate)
        yield at(card, `INHERIT is card ${card.number}, but should directly follow the mandatory keywords.`, {
          ...INFO,
          cause: "late",
        });
    }
  },
});

export const tableKeywordInImage = rule({
  id: "fits.table-keyword-in-image",
  severity: "error",
  summary: "The keywords that describe a table's columns are only in tables.",
  cites: "FITS Standard 4.0, sections 4.4.1 and 7",
  fix: "Remove the card. It is often left behind when an image is made from a table.",
  *check({ arrays }) {
    for (const hdu of arrays) {
      for (const card of hdu.present(["TFIELDS", "THEAP"]).concat(hdu.indexed(COLUMN_ROOTS))) {
        yield at(card, `${card.keyword} describes a table, but ${hdu.label} is not one.`);
      }
    }
  },
});

export const arrayKeywordInTable = rule({
  id: "fits.array-keyword-in-table",
  severity: "error",
  summary: "BSCALE, BZERO, BUNIT, BLANK, DATAMIN and DATAMAX are not in tables.",
  cites: "FITS Standard 4.0, section 4.4.2.5",
  fix: "Remove the card. For a column, use TSCALn, TZEROn, TUNITn, TNULLn, TDMINn or TDMAXn.",
  prefilter: withKeyword(ARRAY_KEYWORDS.join(" ")),
  *check({ tables }) {
    for (const hdu of tables) {
      if (hdu.kind === "tiled-image") continue;
      for (const card of hdu.present(ARRAY_KEYWORDS)) {
        yield at(card, `${card.keyword} describes an array, but ${hdu.label} is a table.`);
      }
    }
  },
});

const typeOf = keywordMemos.remember(({ family }: Keyword) => RESERVED.get(family) ?? RECENT.get(family) ?? false);

const wrongTypes = fileMemos.remember(({ standard }: FitsFile) => {
  const faults = { reserved: [] as Fault[], recent: [] as Fault[] };
  for (const hdu of standard) {
    for (const card of hdu.values) {
      const { family } = card;
      const usual = typeOf(card.spelling);
      const wanted = family === "TNULLn" && hdu.kind === "ascii-table" ? "string" : usual;
      const mismatch = wanted && wanted !== card.type && typeMismatch(card, wanted);
      if (!mismatch || isOutOfPlace(family, hdu)) continue;
      faults[RESERVED.has(family) ? "reserved" : "recent"].push(wrongType(card, mismatch));
    }
  }
  return faults;
});

/** A keyword in an HDU that has no use for it is reported for that, and not for its type as well. */
function isOutOfPlace(family: string, hdu: Hdu): boolean {
  if (!family.endsWith("n")) return !hdu.isTable && (family === "THEAP" || family === "TFIELDS");
  return family.startsWith("P") ? hdu.kind !== "groups" : !hdu.isTable;
}
