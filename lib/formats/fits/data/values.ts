// The values of a column or an array, for the view.

import { skip, type Tally, type Where } from "../../../engine/rule.ts";
import type { ValueListener } from "../../../engine/view.ts";
import { grouped } from "../../../util/words.ts";
import { ELEMENT_BYTES, product } from "../forms.ts";
import type { Column, Field, Hdu } from "../hdu.ts";
import { watching } from "../rule.ts";
import { Tiling } from "../tiles/tiling.ts";
import { MOST_HEAP_CELLS } from "./heap-feed.ts";
import { Rows } from "./rows.ts";
import type { TileListener, Watcher } from "./watcher.ts";

const BATCH = 8192;
/** A listener may use the values only during its call, so one buffer serves all. */
let batch: Float64Array | undefined;

export function watchValues(column: Column, listener: ValueListener): Iterable<Watcher> {
  const { hdu, label } = column;
  const refuse = (cause: string): [] => {
    listener.skipped(skip(`The values of ${label} in ${hdu.label} were not all read: ${cause}.`));
    return [];
  };
  const field = [hdu.array, ...hdu.fields].find((each) => each === column);
  if (!hdu.isWhole) return refuse("the file does not hold them all");
  if (!field) return refuse("its header does not say for sure where each column lies");
  if (field.form.heap && hdu.rowCount * hdu.fields.filter(({ form }) => form.heap).length > MOST_HEAP_CELLS)
    return refuse(`the table has more than ${grouped(MOST_HEAP_CELLS)} variable-length cells`);

  const { read, shortfall } = field.form.heap ? fromHeap(field, listener) : fromRows(field, listener);
  const end = () => {
    const cause = shortfall();
    if (cause) refuse(cause);
    listener.end();
  };
  return watching([field], (report) => "skipped" in report && listener.skipped(report), { ...read, end });
}

/** The pixels of a compressed image. */
export function watchPixels(hdu: Hdu, listener: ValueListener): Iterable<Watcher> {
  const refuse = (cause: string): [] => {
    listener.skipped(skip(`The values of the array in ${hdu.label} were not all read: ${cause}.`));
    return [];
  };
  const tiling = new Tiling(hdu);
  if (!hdu.isWhole) return refuse("the file does not hold them all");
  if (listener.isOrdered && !tiling.isInOrder) return refuse("its tiles do not keep the order of the array");
  let [lastRow, shortfall] = [0, ""];
  const tiles: TileListener = {
    fault(kind) {
      if (kind === "damaged") shortfall ||= "some of its tiles are damaged";
    },
    skipped(cause) {
      shortfall ||= cause;
    },
    pixels(values, row, first) {
      if (listener.isOrdered && row < lastRow) shortfall ||= "some of its tiles lie out of order in the heap";
      else listener.values(values, (at) => ({ ...hdu.where, pixel: tiling.pixel(row, first + at).join() }));
      lastRow = Math.max(lastRow, row);
    },
  };
  const end = () => {
    if (shortfall) refuse(shortfall);
    listener.end();
  };
  return [{ hdu, fields: [], tiles, end }];
}

function fromRows(field: Field, listener: ValueListener) {
  const { hdu, form } = field;
  let left = form.repeat > 0 ? hdu.rowCount : 0;
  const rows = (some: Rows) => {
    left -= some.count;
    deliver(some, field, listener, (row, element) =>
      placeOf(field, some.rowNumber(row), form.repeat > 1 ? element : undefined),
    );
  };
  return { read: { rows }, shortfall: () => left > 0 && "the file does not hold them all" };
}

/** A cell may come in pieces, which may end inside an element. */
function fromHeap(field: Field, listener: ValueListener) {
  const { type, width } = field.form;
  const size = ELEMENT_BYTES[type];
  const element: Field = { ...field, offset: 0, form: { type, repeat: 1, width: size, suffix: "" } };
  const open = new Map<number, { done: number; rest: Buffer }>();
  let [left, lastRow, isShuffled] = [0, 0, false];
  const rows = (some: Rows) => {
    for (let row = 0; row < some.count && width > 0; row++) left += Math.abs(some.heapCount(field, row));
  };
  const heap = (piece: Buffer, row: number, _: Tally, isLast: boolean) => {
    isShuffled ||= listener.isOrdered === true && row < lastRow;
    if (isShuffled) return true;
    const { done = 0, rest } = open.get(row) ?? {};
    const bytes = rest ? Buffer.concat([rest, piece]) : piece;
    const count = Math.floor(bytes.length / size);
    deliver(new Rows(bytes, 0, count, size), element, listener, (at) => placeOf(field, row, done + at));
    if (isLast) open.delete(row);
    else open.set(row, { done: done + count, rest: Buffer.from(bytes.subarray(count * size)) });
    left -= count;
    lastRow = row;
    return false;
  };
  const shortfall = () => left > 0 && `some of its cells lie ${isShuffled ? "out of order in" : "outside"} the heap`;
  return { read: width > 0 ? { rows, heap } : {}, shortfall };
}

function deliver(
  rows: Rows,
  field: Field,
  listener: ValueListener,
  whereOf: (row: number, element: number) => Where,
): void {
  const { repeat } = field.form;
  batch ??= new Float64Array(BATCH);
  for (let first = 0, row = 0, element = 0; first < rows.count * repeat; first += BATCH) {
    const values = batch.subarray(0, Math.min(BATCH, rows.count * repeat - first));
    for (let at = 0; at < values.length; at++) {
      values[at] = rows.number(field, row, element);
      element = element + 1 < repeat ? element + 1 : 0;
      if (element === 0) row++;
    }
    listener.values(values, (at) => whereOf(Math.floor((first + at) / repeat), (first + at) % repeat));
  }
}

/** `row` counts from 1 and `element` from 0. A pixel is given as FITS does: from 1, and with the fastest axis first. */
function placeOf({ hdu, name, n }: Field, row: number, element: number | undefined): Where {
  if (hdu.kind !== "array")
    return {
      ...hdu.where,
      column: name ?? (n || undefined),
      row,
      element: element === undefined ? undefined : element + 1,
    };
  const pixel = hdu.axes.map((length, at) => (Math.floor((row - 1) / product(hdu.axes.slice(0, at))) % length) + 1);
  return { ...hdu.where, pixel: pixel.join(",") };
}
