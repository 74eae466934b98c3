import { bigintOf, type Card, numberOf, stringOf, textOf } from "./card.ts";
import { asciiForm, binaryForm, ELEMENT_BYTES, type Form, product, TYPE_OF_BITPIX } from "./forms.ts";
import type { Header } from "./header.ts";

export const MOST_FIELDS = 999;

export type HduKind = "array" | "groups" | "ascii-table" | "binary-table" | "tiled-image" | "tiled-table" | "other";

/** What an HDU knows of its data before it has its columns. */
interface Layout extends Header {
  readonly kind: HduKind;
  readonly bitpix: number;
  readonly axes: readonly number[];
  readonly pcount: number;
  readonly size: object | undefined;
}

/** A column of a table, a parameter of random groups, or the values of an array. */
export interface ColumnOf<Hdu> {
  readonly hdu: Hdu;
  /** The n of TFORMn or PTYPEn. 0 for an array's values. */
  readonly n: number;
  readonly name: string | undefined;
  readonly unit: string | undefined;
  /** For a message: "column 3 (FLUX)". */
  readonly label: string;
  readonly formCard: Card | undefined;
  /** Undefined if TFORMn is missing or at fault. */
  readonly form: Form | undefined;
  /** What TNULLn, TSCALn, TDISPn and TDIMn describe: ZFORMn in a tiled table, else `form`. */
  readonly content: Form | undefined;
  /** Where it starts in a row. NaN if that is unknown. */
  readonly offset: number;
  readonly scale: number;
  readonly zero: number;
  /** The stored value that stands for none: an integer, or in an ASCII table a text. */
  readonly nil: bigint | string | undefined;
}

/** A column whose form and place are known, so that its cells can be read. */
export interface FieldOf<Hdu> extends ColumnOf<Hdu> {
  readonly form: Form;
}

export function tableColumns<Hdu extends Layout>(hdu: Hdu): ColumnOf<Hdu>[] {
  const count = hdu.integer("TFIELDS") ?? 0;
  const isAscii = hdu.kind === "ascii-table";
  const columns: ColumnOf<Hdu>[] = [];
  for (let n = 1, next = 0; n <= count && count <= MOST_FIELDS; n++) {
    const formCard = hdu.nth("TFORM", n);
    const form = (isAscii ? asciiForm : binaryForm)(stringOf(formCard) ?? "");
    const name = textOf(hdu.nth("TTYPE", n));
    const nil = hdu.nth("TNULL", n);
    columns.push({
      hdu,
      n,
      name,
      unit: textOf(hdu.nth("TUNIT", n)),
      label: name ? `column ${n} (${name})` : `column ${n}`,
      formCard,
      form,
      content: hdu.kind === "tiled-table" ? binaryForm(hdu.string(`ZFORM${n}`) ?? "") : form,
      offset: isAscii ? (hdu.integer(`TBCOL${n}`) ?? Number.NaN) - 1 : next,
      scale: numberOf(hdu.nth("TSCAL", n)) ?? 1,
      zero: numberOf(hdu.nth("TZERO", n)) ?? 0,
      nil: isAscii ? stringOf(nil)?.trim() : bigintOf(nil),
    });
    next += form?.width ?? Number.NaN;
  }
  return columns;
}

/** The parameters of random groups. Only the first 999 can have a name. */
export function groupParameters<Hdu extends Layout>(hdu: Hdu): FieldOf<Hdu>[] {
  const type = TYPE_OF_BITPIX.get(hdu.bitpix);
  if (!type || !hdu.size) return [];
  const form = { type, repeat: 1, width: ELEMENT_BYTES[type], suffix: "" };
  return Array.from({ length: Math.min(hdu.pcount, MOST_FIELDS) }, (_, index) => {
    const n = index + 1;
    const name = textOf(hdu.nth("PTYPE", n));
    return {
      hdu,
      n,
      name,
      unit: undefined,
      label: name ? `parameter ${n} (${name})` : `parameter ${n}`,
      formCard: undefined,
      form,
      content: form,
      offset: index * form.width,
      scale: numberOf(hdu.nth("PSCAL", n)) ?? 1,
      zero: numberOf(hdu.nth("PZERO", n)) ?? 0,
      nil: undefined,
    };
  });
}

/** The values of an array, with one in each row, or of random groups, with one group in each row. */
export function arrayValues<Hdu extends Layout>(hdu: Hdu): FieldOf<Hdu> | undefined {
  const type = TYPE_OF_BITPIX.get(hdu.bitpix);
  if (!type || !hdu.size) return undefined;
  const isGroups = hdu.kind === "groups";
  const repeat = isGroups ? (hdu.axes.length > 1 ? product(hdu.axes.slice(1)) : 0) : 1;
  const form = { type, repeat, width: repeat * ELEMENT_BYTES[type], suffix: "" };
  return {
    hdu,
    n: 0,
    name: undefined,
    unit: hdu.text("BUNIT"),
    label: "the array",
    formCard: undefined,
    form,
    content: form,
    offset: isGroups ? hdu.pcount * ELEMENT_BYTES[type] : 0,
    scale: hdu.number("BSCALE") ?? 1,
    zero: hdu.number("BZERO") ?? 0,
    nil: hdu.bitpix > 0 ? bigintOf(hdu.card("BLANK")) : undefined,
  };
}
