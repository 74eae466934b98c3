import type { ProfileDescription } from "../../../../engine/profile.ts";
import type { FitsFile } from "../../model.ts";
import { timeUnitOf } from "../../time-units.ts";
import { gtiTablesOf, type TimingTable, timingTablesOf } from "./model.ts";

/** XSELECT and XSPEC write a name between per cent signs for one that is still to be filled in. */
const NO_FILE = /^(none|n\/a|null|%.*%|)$/i;
const MOST_BACKGROUNDS = 20;

export function describe(file: FitsFile): ProfileDescription | undefined {
  const tables = timingTablesOf(file);
  if (!tables[0]) return undefined;
  const named = tables.map((timing) => timing.holder("BACKFILE").text("BACKFILE")?.trim() ?? "");
  const backgrounds = [...new Set(named)].filter((name) => !NO_FILE.test(name)).slice(0, MOST_BACKGROUNDS);
  return {
    forSets: backgrounds.length > 0 ? backgrounds : undefined,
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
