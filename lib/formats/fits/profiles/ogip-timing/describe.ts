import type { ProfileDescription } from "../../../../engine/profile.ts";
import type { FitsFile } from "../../model.ts";
import { timeUnitOf } from "../../time-units.ts";
import { gtiTablesOf, type TimingTable, timingTablesOf } from "./model.ts";

export function describe(file: FitsFile): ProfileDescription | undefined {
  const tables = timingTablesOf(file);
  if (!tables[0]) return undefined;
  return {
    details: {
      tables: tables.map(summaryOf),
      goodTimes: gtiTablesOf(file).map(({ hdu }) => ({ hdu: hdu.index, intervals: hdu.rowCount })),
    },
  };
}

function summaryOf(timing: TimingTable) {
  const { hdu, kind, bands } = timing;
  const [low, high] = [
    timing.number("E_MIN") ?? timing.number("E_MIN1"),
    timing.number("E_MAX") ?? timing.number(`E_MAX${bands ?? 1}`),
  ];
  const flag = (keyword: string) => timing.holder(keyword).logical(keyword);
  return {
    hdu: hdu.index,
    kind,
    rows: hdu.rowCount,
    bands,
    energy:
      low === undefined || high === undefined ? undefined : { low, high, unit: timing.holder("EUNIT").text("EUNIT") },
    timeSystem: timing.code("TIMESYS"),
    timeReference: timing.code("TIMEREF"),
    referenceMjd: timing.time("MJDREF"),
    timeUnit: timeUnitOf(timing.code("TIMEUNIT")),
    binWidth: timing.number("TIMEDEL"),
    onTime: timing.number("ONTIME"),
    corrected: { background: flag("BACKAPP"), deadTime: flag("DEADAPP"), vignetting: flag("VIGNAPP") },
  };
}
