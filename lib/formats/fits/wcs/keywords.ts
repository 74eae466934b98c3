// The keywords of FITS Standard 4.0, table 22, with the spellings of the 1996 draft.

import type { Card } from "../card.ts";
import { type Keyword, keywordMemos } from "../keyword.ts";
import type { WantedType } from "../keywords.ts";

export const MOST_WCS_AXES = 99;

/** A card that is about the world coordinates of an image. */
export interface WcsCard {
  readonly card: Card;
  /** Today's name, without indices and letter: "CRVAL", "PC", "LONPOLE". */
  readonly root: string;
  /** "" for the primary description. */
  readonly letter: string;
  /** The axis, and the second axis or the parameter. PROJPn has only the latter. */
  readonly i: number | undefined;
  readonly j: number | undefined;
  /** "padded" has a leading zero in an index. "dropped" is a spelling of the draft that has no modern twin. */
  readonly form: "modern" | "padded" | "old" | "dropped";
  /** Today's spelling, without the letter. */
  readonly key: string;
}

const ONE_INDEX = /^(CTYPE|CUNIT|CNAME|CRVAL|CRPIX|CDELT|CRDER|CSYER|CROTA(?=\d+$))(0?\d\d?)([A-Z]?)$/;
const TWO_INDICES = /^(PC|CD|PV|PS)(0?\d\d?)_(0?\d\d?)([A-Z]?)$/;
const NO_INDEX =
  /^(WCSAXES|WCSNAME|RADESYS|SPECSYS|SSYSOBS|SSYSSRC|LONPOLE|LATPOLE|EQUINOX|RESTFRQ|RESTWAV|VELOSYS|ZSOURCE|VELANGL)([A-Z]?)$/;
const OLD_MATRIX = /^(PC|CD)(0\d\d)(0\d\d)$/;
const OLD_PARAMETER = /^PROJP(\d)$/;
const OLD_ALTERNATE = /^C[1-9](VAL|PIX|ELT|YPE|NIT)\d+$/;
const RENAMED = new Map(Object.entries({ LONGPOLE: "LONPOLE", RADECSYS: "RADESYS", RESTFREQ: "RESTFRQ" }));
/** Most keywords are turned away by this alone. */
const LIKELY = /^(?:C[DNRSTU1-9]|P[CVSR]|WCS|RADE|S[PS]|L[OA]|EQ|REST|VEL|ZS)/;

const STRINGS = new Set("CTYPE CUNIT CNAME PS WCSNAME RADESYS SPECSYS SSYSOBS SSYSSRC".split(" "));

export function wcsCardOf(card: Card): WcsCard | undefined {
  const name = nameOf(card.spelling);
  if (!name) return undefined;
  const { root, letter, i, j, form, key } = name;
  return { card, root, letter, i, j, form, key };
}

const nameOf = keywordMemos.remember(({ keyword }: Keyword): Omit<WcsCard, "card"> | false => {
  if (!LIKELY.test(keyword)) return false;
  const made = (form: WcsCard["form"], root = "", letter = "", first?: string, second?: string) => {
    const [i, j] = [first, second].map((index) => (index === undefined ? undefined : Number(index)));
    const isZeroLed = form === "modern" && (isPadded(first) || isPadded(second));
    return { root, letter, i, j, form: isZeroLed ? ("padded" as const) : form, key: keyOf(root, i, j) };
  };
  let match = ONE_INDEX.exec(keyword);
  if (match) return made("modern", match[1], match[3], match[2]);
  match = TWO_INDICES.exec(keyword);
  if (match) return made("modern", match[1], match[4], match[2], match[3]);
  match = NO_INDEX.exec(keyword);
  if (match) return made("modern", match[1], match[2]);
  match = OLD_MATRIX.exec(keyword);
  if (match) return made("old", match[1], "", match[2], match[3]);
  match = OLD_PARAMETER.exec(keyword);
  if (match) return made("old", "PV", "", undefined, match[1]);
  if (RENAMED.has(keyword)) return made("old", RENAMED.get(keyword));
  return OLD_ALTERNATE.test(keyword) && made("dropped");
});

/** Today's spelling of a keyword, without its letter. */
export function keyOf(root: string, i?: number, j?: number): string {
  return i === undefined && j === undefined ? root : `${root}${i ?? ""}${j === undefined ? "" : `_${j}`}`;
}

function isPadded(index: string | undefined): boolean {
  return index !== undefined && index.length > 1 && index[0] === "0";
}

export function isMatrix({ root }: WcsCard): boolean {
  return root === "PC" || root === "CD";
}

/** The axes that a card speaks of. */
export function axesOf(entry: WcsCard): number[] {
  if (entry.i === undefined) return [];
  return isMatrix(entry) ? [entry.i, entry.j as number] : [entry.i];
}

export function typeOf({ root }: WcsCard): WantedType {
  return STRINGS.has(root) ? "string" : root === "WCSAXES" ? "integer" : "real";
}
