import { BLOCK, bigintOf, integerOf } from "./card.ts";
import { arrayValues, type ColumnOf, type FieldOf, groupParameters, type HduKind, tableColumns } from "./columns.ts";
import { product, TYPE_OF_BITPIX } from "./forms.ts";
import { Header } from "./header.ts";
import { type Memo, Memos } from "./memos.ts";
import type { RawHeader } from "./read-header.ts";

export const MOST_AXES = 999;

export const hduMemos = new Memos<Hdu>();

export type Column = ColumnOf<Hdu>;
export type Field = FieldOf<Hdu>;

/** A header and what it says of the data that follow it. */
export class Hdu extends Header {
  readonly memo: Memo = hduMemos.blank();
  readonly kind: HduKind;
  /** NaN where the keyword is missing or no integer, as in `axes`. */
  readonly bitpix: number;
  /** NAXIS1 to NAXISn. Empty if NAXIS is at fault. */
  readonly axes: readonly number[];
  readonly pcount: number;
  readonly gcount: number;
  readonly dataOffset: number;
  /** The length of the data without padding. Undefined if a mandatory keyword does not let it be worked out. */
  readonly size: { readonly bytes: bigint } | undefined;
  /** The columns of a table, or the parameters of random groups. */
  readonly columns: readonly Column[];
  /** The values of an array or of random groups. */
  readonly array: Field | undefined;
  /** Whether the file holds all the data. The walk sets this and `padding`. */
  isWhole = false;
  /** What fills the last block of the data, as far as the file has it, and the first byte there that is not the proper fill. */
  padding:
    | { readonly length: number; readonly stray: { readonly at: number; readonly byte: number } | undefined }
    | undefined;
  /** The ones'-complement sums of the header and of the data, where a deep pass has made them. */
  sums: { readonly header: number; readonly data: number } | undefined;
  #fields: readonly Field[] | undefined;

  constructor(
    index: number,
    readonly raw: RawHeader,
  ) {
    super(index, raw.cards);
    this.kind = kindOf(this);
    this.dataOffset = raw.offset + raw.length;
    this.bitpix = this.integer("BITPIX") ?? Number.NaN;
    const naxis = this.integer("NAXIS") ?? -1;
    const hasAxes = naxis >= 0 && naxis <= MOST_AXES;
    this.axes = this.#lengths("NAXIS", hasAxes ? naxis : 0);
    const hasCounts = index > 0 || this.kind === "groups";
    this.pcount = hasCounts && this.has("PCOUNT") ? (this.integer("PCOUNT") ?? Number.NaN) : 0;
    this.gcount = hasCounts && this.has("GCOUNT") ? (this.integer("GCOUNT") ?? Number.NaN) : 1;
    const isKnown =
      hasAxes && TYPE_OF_BITPIX.has(this.bitpix) && [...this.axes, this.pcount, this.gcount].every((n) => n >= 0);
    this.size = isKnown ? { bytes: dataBytes(this) } : undefined;
    this.columns = this.isTable ? tableColumns(this) : this.kind === "groups" ? groupParameters(this) : [];
    this.array = this.kind === "array" || this.kind === "groups" ? arrayValues(this) : undefined;
  }

  get isTable(): boolean {
    return this.kind === "ascii-table" || this.isBinaryTable;
  }

  get isBinaryTable(): boolean {
    return this.kind === "binary-table" || this.kind === "tiled-image" || this.kind === "tiled-table";
  }

  /** Whether TFIELDS is there and legal, so that `columns` are all that the table has. */
  get hasColumnCount(): boolean {
    return this.integer("TFIELDS") === this.columns.length;
  }

  /** EXTNAME. */
  get name(): string | undefined {
    return this.text("EXTNAME");
  }

  /** For a message: "HDU 2 (EVENTS)". */
  get label(): string {
    return this.name ? `HDU ${this.index} (${this.name})` : `HDU ${this.index}`;
  }

  /** The type and the axes of the image that the HDU holds, which for a tiled image are ZBITPIX and ZNAXISn. */
  get image(): { readonly bitpix: number; readonly axes: readonly number[] } | undefined {
    if (this.kind === "array" || this.kind === "groups") return this;
    if (this.kind !== "tiled-image") return undefined;
    const naxis = this.integer("ZNAXIS") ?? 0;
    return {
      bitpix: this.integer("ZBITPIX") ?? Number.NaN,
      axes: this.#lengths("ZNAXIS", naxis <= MOST_AXES ? naxis : 0),
    };
  }

  get dataEnd(): number {
    return this.dataOffset + Number(this.size?.bytes ?? 0);
  }

  /** Where the next header would start. */
  get end(): number {
    return Math.ceil(this.dataEnd / BLOCK) * BLOCK;
  }

  /** Bytes in a table's row, in a group, or in one value of an array. */
  get rowBytes(): number {
    return this.array ? this.array.offset + this.array.form.width : (this.axes[0] ?? 0);
  }

  get rowCount(): number {
    if (this.kind === "groups") return this.gcount;
    if (this.kind === "array") return this.axes.length > 0 && this.gcount > 0 ? product(this.axes) : 0;
    return this.axes[1] ?? 0;
  }

  /** Where the heap starts, from the start of the data. Undefined if THEAP is at fault. */
  get heapStart(): number | undefined {
    const tableBytes = this.rowBytes * this.rowCount;
    const start = this.has("THEAP") && this.pcount > 0 ? (this.integer("THEAP") ?? -1) : tableBytes;
    return start >= tableBytes && start <= tableBytes + this.pcount ? start : undefined;
  }

  /** The columns whose cells can be read: the data are all there, and the header leaves no doubt where each lies. */
  get fields(): readonly Field[] {
    this.#fields ??= this.#readableColumns();
    return this.#fields;
  }

  /** The first column of this name, whatever its case. */
  column(name: string): Column | undefined {
    const wanted = name.toUpperCase();
    return this.columns.find((column) => column.name?.toUpperCase() === wanted);
  }

  /** The same, if its cells can be read. */
  field(name: string): Field | undefined {
    const column = this.column(name);
    return this.fields.find((field) => field === column);
  }

  #lengths(root: string, count: number): number[] {
    const lengths: number[] = [];
    for (let n = 1; n <= count; n++) lengths.push(integerOf(this.nth(root, n)) ?? Number.NaN);
    return lengths;
  }

  #readableColumns(): Field[] {
    const formed = this.columns.filter((column): column is Field => column.form !== undefined);
    if (!this.isWhole || this.kind === "groups") return this.isWhole ? formed : [];
    if (this.bitpix !== 8 || this.axes.length !== 2 || this.gcount !== 1) return [];
    if (this.kind === "ascii-table")
      return formed.filter(({ offset, form }) => offset >= 0 && offset + form.width <= this.rowBytes);
    const last = formed.at(-1);
    return last && formed.length === this.columns.length && last.offset + last.form.width === this.rowBytes
      ? formed
      : [];
  }
}

function kindOf(header: Header): HduKind {
  if (header.index === 0) return header.logical("GROUPS") && header.integer("NAXIS1") === 0 ? "groups" : "array";
  switch (header.string("XTENSION")) {
    case "IMAGE":
      return "array";
    case "TABLE":
      return "ascii-table";
    case "BINTABLE":
    case "A3DTABLE":
      if (header.logical("ZIMAGE")) return "tiled-image";
      return header.logical("ZTABLE") ? "tiled-table" : "binary-table";
    default:
      return "other";
  }
}

/** FITS Standard 4.0, equations 1, 2 and 4. */
function dataBytes(hdu: Hdu): bigint {
  if (hdu.axes.length === 0) return 0n;
  const lengths = hdu.kind === "groups" ? hdu.axes.slice(1) : hdu.axes;
  const bytes = (Math.abs(hdu.bitpix) / 8) * hdu.gcount * (hdu.pcount + (lengths.length > 0 ? product(lengths) : 0));
  if (Number.isSafeInteger(bytes)) return BigInt(bytes);
  const exact = (keyword: string, value: number) =>
    Number.isSafeInteger(value) ? BigInt(value) : (bigintOf(hdu.card(keyword)) as bigint);
  const axes = hdu.axes.map((length, at) => exact(`NAXIS${at + 1}`, length)).slice(hdu.kind === "groups" ? 1 : 0);
  const values = axes.length === 0 ? 0n : axes.reduce((all, length) => all * length);
  return BigInt(Math.abs(hdu.bitpix) / 8) * exact("GCOUNT", hdu.gcount) * (exact("PCOUNT", hdu.pcount) + values);
}
