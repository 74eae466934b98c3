import { bytesOf, ELEMENT_BYTES } from "../forms.ts";
import type { Field } from "../hdu.ts";

const ASCII_REAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[ED]([+-]?\d+)|([+-]\d+))?$/;

/** Whole rows of a table, groups, or values of an array. Methods count rows from 0, within this batch. */
export class Rows {
  readonly view: DataView;

  /** `first` rows come before these. `offsets` is given where the rows hold only some fields. */
  constructor(
    readonly bytes: Buffer,
    readonly first: number,
    readonly count: number,
    readonly stride: number,
    private readonly offsets?: ReadonlyMap<Field, number>,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The row's number in the table, from 1. */
  rowNumber(row: number): number {
    return this.first + row + 1;
  }

  /** Where a cell starts in `bytes`. */
  at(field: Field, row: number): number {
    return row * this.stride + (this.offsets?.get(field) ?? field.offset);
  }

  /** A cell of characters, up to its first NUL and without trailing blanks. */
  text(field: Field, row: number): string {
    const start = this.at(field, row);
    const cell = this.bytes.toString("latin1", start, start + field.form.width);
    const nul = cell.indexOf("\0");
    return (nul < 0 ? cell : cell.slice(0, nul)).trimEnd();
  }

  /** The first byte of a cell that is not from `least` to `most`. */
  firstOutside(field: Field, row: number, least: number, most: number): number | undefined {
    const { bytes } = this;
    for (let at = this.at(field, row), end = at + field.form.width; at < end; at++) {
      const byte = bytes[at] as number;
      if (byte < least || byte > most) return byte;
    }
    return undefined;
  }

  /** The physical value of one element: scaled, and NaN if it is null, absent or no number. */
  number(field: Field, row: number, element = 0): number {
    if (element >= field.form.repeat || field.form.heap) return Number.NaN;
    const stored = field.hdu.kind === "ascii-table" ? this.#written(field, row) : this.#stored(field, row, element);
    return stored * field.scale + field.zero;
  }

  /** The same for a message, where it is an integer that a double would round. */
  exact(field: Field, row: number, element = 0): bigint | undefined {
    const { form, scale, zero } = field;
    if (form.type !== "K" || form.heap || scale !== 1 || !Number.isInteger(zero)) return undefined;
    return this.view.getBigInt64(this.at(field, row) + 8 * element) + BigInt(zero);
  }

  /** The count and the offset in a descriptor, for a message. */
  exactDescriptor(field: Field, row: number): [count: bigint, offset: bigint] {
    const at = this.at(field, row);
    if (field.form.heap === "Q") return [this.view.getBigInt64(at), this.view.getBigInt64(at + 8)];
    return [BigInt(this.heapCount(field, row)), BigInt(this.heapOffset(field, row))];
  }

  /** The number of elements in a variable-length cell, as a signed number. */
  heapCount(field: Field, row: number): number {
    return this.#descriptorPart(field, row, 0);
  }

  /** Where they start in the heap. */
  heapOffset(field: Field, row: number): number {
    return this.#descriptorPart(field, row, 1);
  }

  /** Where they lie, from the start of the data. Undefined if there are none, or if that is not within the heap. */
  heapRange(field: Field, row: number): [start: number, end: number] | undefined {
    const { heapStart = Number.NaN, dataOffset, dataEnd } = field.hdu;
    const [count, offset] = [this.heapCount(field, row), this.heapOffset(field, row)];
    // Writers let a P descriptor run on beyond 2 GiB, as if it had no sign.
    const start = heapStart + (field.form.heap === "P" ? offset >>> 0 : offset);
    const end = start + bytesOf(field.form.type, count);
    return count > 0 && start >= heapStart && end <= dataEnd - dataOffset ? [start, end] : undefined;
  }

  #descriptorPart(field: Field, row: number, part: number): number {
    const at = this.at(field, row);
    return field.form.heap === "P" ? this.view.getInt32(at + 4 * part) : this.#int64(at + 8 * part);
  }

  #int64(at: number): number {
    return this.view.getInt32(at) * 2 ** 32 + this.view.getUint32(at + 4);
  }

  #stored(field: Field, row: number, element: number): number {
    const { view } = this;
    const { form, nil } = field;
    const at = this.at(field, row) + element * ELEMENT_BYTES[form.type];
    let value: number;
    switch (form.type) {
      case "E":
        return view.getFloat32(at);
      case "D":
        return view.getFloat64(at);
      case "K":
        return nil !== undefined && view.getBigInt64(at) === nil ? Number.NaN : this.#int64(at);
      case "B":
        value = view.getUint8(at);
        break;
      case "I":
        value = view.getInt16(at);
        break;
      case "J":
        value = view.getInt32(at);
        break;
      default:
        return Number.NaN;
    }
    return nil !== undefined && value === Number(nil) ? Number.NaN : value;
  }

  #written(field: Field, row: number): number {
    const text = this.text(field, row).trim();
    const [, digits, exponent, bareExponent] =
      (text !== field.nil && field.form.type !== "A" && ASCII_REAL.exec(text)) || [];
    if (!digits) return Number.NaN;
    // Without a point, the last d digits of Fw.d are the fraction.
    const implied = digits.includes(".") ? 0 : Number.parseInt(field.form.suffix.slice(1) || "0", 10);
    return Number(`${digits}e${Number(exponent ?? bareExponent ?? 0) - implied}`);
  }
}

export function isAsciiReal(text: string): boolean {
  return ASCII_REAL.test(text);
}
