import { type Level, levelOf, parseSoloName, type SoloName, secondsOfIso } from "../../../shared/solo-name.ts";
import type { Hdu } from "../../hdu.ts";
import { type FitsFile, fileMemos } from "../../model.ts";
import { GROUPS, type Group } from "./keywords.ts";

/** A FITS file as the Solar Orbiter standard sees it. */
interface Product {
  readonly name: SoloName | undefined;
  /** From the name, or else from LEVEL. */
  readonly level: Level | undefined;
  /** The HDUs that need the standard's keywords. */
  readonly science: readonly Hdu[];
  /** The first of them, which alone is compared with the name. */
  readonly main: Hdu | undefined;
  /** The extensions, less a compressed image that stands in for the primary HDU. */
  readonly extensions: readonly Hdu[];
  /** Where the primary HDU is empty, the names of the tables' columns, which may stand for its keywords. */
  readonly columnNames: ReadonlySet<string | undefined>;
}

export const productOf = fileMemos.remember(workOut);

/** The compressed image that stands in for an empty primary HDU (section 3.1.3), or else that HDU. */
function mainHdu({ hdus: [primary, second] }: FitsFile): Hdu | undefined {
  return primary?.axes.length === 0 && !primary.has("FILENAME") && second?.kind === "tiled-image" ? second : primary;
}

function workOut(file: FitsFile): Product {
  const main = mainHdu(file);
  const extensions = file.hdus.slice((main?.index ?? 0) + 1);
  const images = extensions.filter((hdu) => hdu.image && hdu.name !== "WCSDVARR");
  const name = parseSoloName(file.name);
  return {
    name,
    level: name?.level ?? levelOf(main?.text("LEVEL")),
    science: main ? [main, ...images] : [],
    main,
    extensions,
    columnNames: new Set(main && axisCount(main) === 0 ? file.columns.map((column) => column.name?.toUpperCase()) : []),
  };
}

export function axisCount(hdu: Hdu): number {
  return hdu.image?.axes.length ?? 0;
}

/** The keywords of a group that an HDU must have at a level. */
export function dueIn(hdu: Hdu, { levels, keywords, ofArrays = [] }: Group, level: Level | undefined): string[] {
  if (levels && !levels.includes(level as Level)) return [];
  const axes = axisCount(hdu);
  return [...keywords, ...ofArrays.filter((keyword) => axes > (keyword.includes("2") ? 1 : 0))];
}

export function mandatoryIn(hdu: Hdu, level: Level | undefined): Set<string> {
  return new Set(Object.values(GROUPS).flatMap((group) => dueIn(hdu, group, level)));
}

/** Seconds since 1970, if the keyword is a time in the standard's form. */
export function timeIn(hdu: Hdu, keyword: string): number | undefined {
  return secondsOfIso(hdu.string(keyword));
}

/** The items of a list. Empty if the keyword is absent or 'none'. */
export function itemsOf(hdu: Hdu, keyword: string, separator = /[;,]/): string[] {
  const items = hdu.text(keyword)?.split(separator) ?? [];
  return items.map((item) => item.trim()).filter((item) => item !== "" && item.toLowerCase() !== "none");
}

export function scienceHdus(file: FitsFile): readonly Hdu[] {
  return productOf(file).science;
}
