import type { ProfileDescription } from "../../../../engine/profile.ts";
import type { TimeSpan } from "../../../../engine/schemas.ts";
import { isoOfMjd, JD_OF_MJD_ZERO } from "../../../shared/dates.ts";
import type { FitsFile } from "../../model.ts";
import { DAYS_IN, TIME_SCALES } from "../../time-span.ts";
import { gtiTablesOf, type TimingTable, timeUnitOf, timingTablesOf } from "./model.ts";

/** The MJD at which each count of days is 0. */
const DAY_COUNTS = new Map<unknown, number>([
  ["MJD", 0],
  ["JD", -JD_OF_MJD_ZERO],
  ["TJD", 40_000],
]);

export function describe(file: FitsFile): ProfileDescription | undefined {
  const tables = timingTablesOf(file);
  if (!tables[0]) return undefined;
  return {
    summary: { time: spanOf(tables[0]) },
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

function spanOf(timing: TimingTable): TimeSpan | undefined {
  const system = timing.code("TIMESYS") ?? (timing.code("CREATOR")?.includes("XRONOS") ? "TJD" : undefined);
  const days = DAYS_IN.get(timeUnitOf(timing.code("TIMEUNIT")) ?? "s") ?? Number.NaN;
  // Without MJDREF, seconds are a spacecraft's clock and not a count of days.
  const origin = timing.time("MJDREF") ?? (days === 1 ? DAY_COUNTS.get(system) : undefined) ?? Number.NaN;
  const [start, end] = [timing.time("TSTART"), timing.time("TSTOP")].map((time = Number.NaN) =>
    isoOfMjd(origin + time * days),
  );
  return start
    ? { start, end: end ?? null, scale: system && TIME_SCALES.includes(system.replace(/ ?\(.*/, "")) ? system : "UTC" }
    : undefined;
}
