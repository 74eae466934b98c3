import type { Field, Hdu } from "../hdu.ts";
import { Rows } from "./rows.ts";
import type { Feed } from "./watcher.ts";

/** Cuts chunks into batches of whole rows. Only a row that spans two chunks is copied. */
export function rowFeed({ rowBytes, rowCount }: Hdu, deliver: (rows: Rows) => void): Feed {
  let partial: Buffer | undefined;
  return {
    push(chunk, at) {
      let rest = chunk.subarray(0, Math.max(0, rowBytes * rowCount - at));
      let row = Math.floor(at / rowBytes);
      if (partial) {
        const filled = at % rowBytes;
        const taken = rest.copy(partial, filled);
        if (filled + taken < rowBytes) return;
        deliver(new Rows(partial, row++, 1, rowBytes));
        partial = undefined;
        rest = rest.subarray(taken);
      }
      const count = Math.floor(rest.length / rowBytes);
      if (count > 0) deliver(new Rows(rest.subarray(0, count * rowBytes), row, count, rowBytes));
      if (rest.length > count * rowBytes) {
        partial = Buffer.allocUnsafe(rowBytes);
        rest.copy(partial, 0, count * rowBytes);
      }
    },
  };
}

/** For rows too wide to hold: gathers `fields` alone, and delivers one row at a time. */
export function wideRowFeed(
  { rowBytes, rowCount }: Hdu,
  fields: readonly Field[],
  deliver: (rows: Rows) => void,
): Feed {
  const offsets = new Map<Field, number>();
  let [width, reach] = [0, 1];
  for (const field of fields) {
    offsets.set(field, width);
    width += field.form.width;
    reach = Math.max(reach, field.offset + field.form.width);
  }
  let gathered: Buffer | undefined;
  let row = 0;
  return {
    push(chunk, at) {
      for (; row < rowCount; row++) {
        const start = row * rowBytes - at;
        for (const [{ offset, form }, target] of offsets) {
          const [from, to] = [Math.max(0, start + offset), Math.min(chunk.length, start + offset + form.width)];
          if (from >= to) continue;
          gathered ??= Buffer.allocUnsafe(width);
          chunk.copy(gathered, target + from - start - offset, from, to);
        }
        if (start + reach > chunk.length) return;
        deliver(new Rows(gathered ?? Buffer.alloc(0), row, 1, width, offsets));
        gathered = undefined;
      }
    },
  };
}
