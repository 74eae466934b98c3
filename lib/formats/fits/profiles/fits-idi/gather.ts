import type { RowScan } from "../../conventions/row-scan.ts";
import { tablesNamed } from "../../conventions/table.ts";
import type { FitsFile } from "../../model.ts";
import { observedIn } from "./model.ts";

/** The antennas, sources and times that the sidecar lists. */
export function gather(file: FitsFile, scan: RowScan): void {
  const observed = observedIn(file);
  for (const table of tablesNamed(file, "ARRAY_GEOMETRY")) observed.noteAntennas(scan, table);
  for (const table of tablesNamed(file, "SOURCE")) observed.noteSources(scan, table);
  const [array] = tablesNamed(file, "ARRAY_GEOMETRY");
  const data = tablesNamed(file, "UV_DATA");
  for (const table of file.depth === "deep" ? data : new Set([...data.slice(0, 1), ...data.slice(-1)])) {
    const [date, time] = [table.field("DATE"), table.field("TIME")];
    if (date && time) observed.noteTimes(scan, [date, time], array, file.depth !== "deep" && data.length > 2);
  }
}
