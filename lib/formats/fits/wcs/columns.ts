// The coordinates of a table's columns: FITS Standard 4.0, table 22.
import { type Card, stringOf } from "../card.ts";
import type { Hdu } from "../hdu.ts";
import { type AxisType, axisTypeOf } from "./axis-types.ts";

export const PIXEL_LIST_STRINGS = ["TCTYP", "TCUNI"];
export const PIXEL_LIST_REALS = ["TCRVL", "TCDLT", "TCRPX", "TCROT"];

export interface ColumnAxis extends AxisType {
  readonly n: number;
  readonly card: Card;
}

/** The columns of a pixel list that are a longitude or a latitude. */
export function celestialColumns(hdu: Hdu): ColumnAxis[] {
  return hdu.indexed("TCTYP").flatMap((card) => {
    const type = axisTypeOf(stringOf(card) ?? "");
    return type.celestial ? { ...type, n: card.index as number, card } : [];
  });
}

/** What the two columns of a pair have in common. */
export function pairName({ celestial, code }: AxisType): string {
  return `${celestial?.system} ${code}`;
}
