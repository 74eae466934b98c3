import { shown } from "../../conventions/faults.ts";
import type { RowScan } from "../../conventions/row-scan.ts";
import type { FitsFile } from "../../model.ts";
import { calibrationsOf, energiesIn } from "./model.ts";

/** The range of each table's energy grid, for the sidecar. */
export function gather(file: FitsFile, scan: RowScan): void {
  for (const { hdu, table } of calibrationsOf(file)) {
    const [lows, highs] = [table.field("ENERG_LO"), table.field("ENERG_HI")];
    if (!lows || !highs) continue;
    let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    scan.each([lows, highs], (rows, row) => {
      for (let element = 0; element < lows.form.repeat; element++) {
        const edges = [rows.number(lows, row, element), rows.number(highs, row, element)];
        if (!edges.includes(Number.NaN)) [low, high] = [Math.min(low, ...edges), Math.max(high, ...edges)];
      }
    });
    scan.after(() => {
      if (low <= high)
        energiesIn(file).set(hdu, { low: Number(shown(low)), high: Number(shown(high)), unit: lows.unit });
      return [];
    });
  }
}
