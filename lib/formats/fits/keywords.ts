// The keywords that the FITS Standard 4.0 reserves, by the type of their values. A final n stands for an index.
import type { Card } from "./card.ts";
import type { Hdu } from "./hdu.ts";

export type WantedType = "string" | "integer" | "real" | "logical";

export const DATE_KEYWORDS = ["DATE", "DATE-OBS", "DATE-BEG", "DATE-AVG", "DATE-END", "DATEREF"];

/** A look-up from lists of keywords, each list separated by blanks. */
export function typeTable(lists: Readonly<Partial<Record<WantedType, string>>>): ReadonlyMap<string, WantedType> {
  return new Map(
    Object.entries(lists).flatMap(([type, names]) =>
      names.split(/\s+/).map((name) => [name, type as WantedType] as const),
    ),
  );
}

/** Sections 4.4.2, 6.1.2, 7.2.2 and 7.3.2. TNULLn is a string in an ASCII table. */
export const RESERVED = typeTable({
  string: `${DATE_KEYWORDS.join(" ")} ORIGIN TELESCOP INSTRUME OBSERVER OBJECT AUTHOR REFERENC BUNIT EXTNAME
    PTYPEn TTYPEn TUNITn TFORMn TDISPn TDIMn`,
  integer: "BLANK EXTVER EXTLEVEL THEAP TFIELDS TBCOLn TNULLn",
  real: "BSCALE BZERO DATAMIN DATAMAX EQUINOX EPOCH MJD-OBS MJD-AVG PSCALn PZEROn TSCALn TZEROn",
  logical: "EXTEND BLOCKED GROUPS",
});

/** Sections 4.4.2.6, 4.4.2.7, 7.2.2 and 9: reserved only by later versions of the standard. */
export const RECENT = typeTable({
  string: "CHECKSUM DATASUM CREATOR TIMESYS TIMEUNIT TREFPOS TREFDIR PLEPHEM OBSORBIT",
  logical: "INHERIT",
  integer: "MJDREFI JDREFI",
  real: `MJDREF MJDREFF JDREF JDREFF MJD-BEG MJD-END TSTART TSTOP XPOSURE TELAPSE TIMEOFFS TIMEDEL TIMEPIXR TIMSYER TIMRDER
    JEPOCH BEPOCH OBSGEO-B OBSGEO-L OBSGEO-H TLMINn TLMAXn TDMINn TDMAXn`,
});

const STRUCTURAL = new Set(["SIMPLE", "XTENSION", "BITPIX", "NAXIS", "NAXISn", "PCOUNT", "GCOUNT"]);

export function isReserved(family: string): boolean {
  return RESERVED.has(family) || RECENT.has(family) || STRUCTURAL.has(family);
}

/** The keywords that open a header, in their order (section 4.4.1). */
export function openingKeywords(hdu: Hdu): string[] {
  const keywords = [hdu.index === 0 ? "SIMPLE" : "XTENSION", "BITPIX", "NAXIS"];
  for (let n = 1; n <= hdu.axes.length; n++) keywords.push(`NAXIS${n}`);
  if (hdu.index > 0) keywords.push("PCOUNT", "GCOUNT");
  if (hdu.isTable) keywords.push("TFIELDS");
  return keywords;
}

/** Whether this HDU must have the card's keyword. */
export function isMandatory(card: Card, hdu: Hdu): boolean {
  switch (card.family) {
    case "SIMPLE":
      return hdu.index === 0;
    case "XTENSION":
      return hdu.index > 0;
    case "BITPIX":
    case "NAXIS":
      return true;
    case "NAXISn":
      return isWithin(card, hdu.axes.length);
    case "PCOUNT":
    case "GCOUNT":
      return hdu.index > 0 || hdu.kind === "groups";
    case "GROUPS":
      return hdu.kind === "groups";
    case "TFIELDS":
      return hdu.isTable;
    case "TFORMn":
      return hdu.isTable && isWithin(card, hdu.columns.length);
    case "TBCOLn":
      return hdu.kind === "ascii-table" && isWithin(card, hdu.columns.length);
    default:
      return false;
  }
}

/** Whether a card's index is from 1 to `most`. */
export function isWithin({ index = 0 }: Card, most: number): boolean {
  return index >= 1 && index <= most;
}

const TYPE_NAMES = {
  string: "a string in quotes",
  integer: "an integer",
  real: "a real number",
  logical: "a logical value (T or F)",
  complex: "a complex number",
};

/** Undefined if the card has the wanted type or no value. Otherwise it continues "KEYWORD = value ...". */
export function typeMismatch(card: Card, wanted: WantedType): string | undefined {
  if (!card.hasValue || card.type === wanted || (wanted === "real" && card.type === "integer")) return undefined;
  const found = card.type === "string" ? "a string" : TYPE_NAMES[card.type as keyof typeof TYPE_NAMES];
  return `is ${found}, but must be ${TYPE_NAMES[wanted]}${card.type === "string" ? ", without quotes" : ""}`;
}
