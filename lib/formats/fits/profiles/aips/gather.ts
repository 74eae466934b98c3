import type { RowScan } from "../../conventions/row-scan.ts";
import { readable, tablesNamed } from "../../conventions/table.ts";
import type { FitsFile } from "../../model.ts";
import { dateParameters, observedIn, visibilitiesOf } from "./model.ts";

/** The antennas, sources and times that the sidecar lists. */
export function gather(file: FitsFile, scan: RowScan): void {
  const observed = observedIn(file);
  for (const table of tablesNamed(file, "AIPS AN")) observed.noteAntennas(scan, table);
  for (const table of tablesNamed(file, "AIPS SU")) observed.noteSources(scan, table);
  for (const data of visibilitiesOf(file))
    observed.noteTimes(
      scan,
      dateParameters(data).flatMap((column) => readable(column) ?? []),
      tablesNamed(file, "AIPS AN")[0],
    );
}
