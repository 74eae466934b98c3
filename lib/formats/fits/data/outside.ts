import type { Field } from "../hdu.ts";
import type { Rows } from "./rows.ts";

/** Calls back with each finite physical value of a field that lies outside `floor` to `ceiling`, and with its row and element. */
export function forEachOutside(
  rows: Rows,
  field: Field,
  floor: number,
  ceiling: number,
  found: (value: number, row: number, element: number) => void,
): void {
  const { type, repeat } = field.form;
  const { view, stride, count } = rows;
  // Images are most of what is ever read, so their usual types get a loop without calls.
  if (field.hdu.kind === "array" && (type === "E" || type === "I")) {
    const { scale, zero } = field;
    const nil = field.nil === undefined ? Number.NaN : Number(field.nil);
    for (let row = 0; row < count; row++) {
      const stored = type === "E" ? view.getFloat32(row * stride) : view.getInt16(row * stride);
      const value = stored * scale + zero;
      if ((value < floor || value > ceiling) && stored !== nil && Number.isFinite(value)) found(value, row, 0);
    }
    return;
  }
  for (let row = 0; row < count; row++) {
    for (let element = 0; element < repeat; element++) {
      const value = rows.number(field, row, element);
      if ((value < floor || value > ceiling) && Number.isFinite(value)) found(value, row, element);
    }
  }
}
