import { at, INFO, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { plural } from "../../../../util/words.ts";
import { numberOf } from "../../card.ts";
import { wrong } from "../../conventions/faults.ts";
import { checkHeadersAndRows, checkRows } from "../../conventions/row-scan.ts";
import { tablesNamed } from "../../conventions/table.ts";
import { eachOf, rule } from "../../rule.ts";
import { timeUnitOf } from "../../time-units.ts";
import { gtiTablesOf, MEMO, type TimingTable, timingTablesOf } from "./model.ts";

const SECONDS_IN = new Map<unknown, number>([
  ["s", 1],
  ["d", 86_400],
]);
/** A TIMEZERO below this many seconds is a correction of the clock, which TSTART may or may not include. */
const SMALL_OFFSET = 60;
/** For a fraction of 1 that was worked out in 32 bits. */
const ROUNDING = 1e-6;

const isFraction = (value: number) => value >= 0 && value <= 1 + ROUNDING;

export const deadTime = rule({
  id: "ogip-timing.dead-time",
  severity: "error",
  tier: "header",
  summary: "The dead-time correction DEADC and the exposure FRACEXP are fractions, from 0 to 1.",
  cites: `${MEMO}, section 4.8`,
  fix: "Give the fraction of the time in which the detector was live, and not its inverse or a percentage.",
  ...checkHeadersAndRows({
    *headers(file) {
      const hdus = new Set(timingTablesOf(file).flatMap((timing) => [timing.hdu, timing.holder("DEADC")]));
      for (const hdu of hdus) {
        for (const card of [...hdu.present(["DEADC"]), ...hdu.indexed("DEADC")])
          if (!isFraction(numberOf(card) ?? 0)) yield wrong(hdu, card, "but it must be from 0 to 1");
      }
    },
    rows(file, scan) {
      for (const table of [...timingTablesOf(file).map((timing) => timing.table), ...tablesNamed(file, "EXPOSURE")]) {
        for (const name of ["DEADC", "FRACEXP"]) scan.numbers(table.field(name), "0 to 1", isFraction, WARNING);
      }
    },
    samples: false,
  }),
});

export const gtiOrder = rule({
  id: "ogip-timing.gti-order",
  severity: "error",
  tier: "deep",
  summary: "No good time interval ends before it starts, and the intervals are in order without overlap.",
  cites: `${MEMO}, section 6.3`,
  fix: "Correct the interval. Sort the intervals by START, and merge those that overlap.",
  ...checkRows((file, scan) => {
    for (const table of gtiTablesOf(file)) {
      const [starts, stops] = [table.field("START"), table.field("STOP")];
      if (!starts || !stops) continue;
      const [reversed, early] = [scan.flag(starts), scan.flag(starts, WARNING)];
      let previous = Number.NaN;
      scan.each([starts, stops], (rows, row) => {
        const [start, stop] = [rows.number(starts, row), rows.number(stops, row)];
        if (start > stop) return reversed(rows, row, () => `is ${start}, after its ${stops.name} of ${stop}`);
        if (start < previous) early(rows, row, () => `is ${start}, before the interval above ends at ${previous}`);
        previous = stop;
      });
    }
  }),
});

export const timeRange = rule({
  id: "ogip-timing.time-range",
  severity: "warning",
  tier: "deep",
  partial: true,
  summary: "The time of each event or bin lies between TSTART and TSTOP, and the times do not decrease.",
  cites: `${MEMO}, sections 5.1 and 5.2.1`,
  fix: "Correct TSTART, TSTOP or TIMEZERO, or drop the rows outside them. Sort the rows by time.",
  ...checkHeadersAndRows({
    headers: eachOf(timingTablesOf, evenBinsOutside),
    samples: false,
    rows(file, scan) {
      for (const timing of timingTablesOf(file)) {
        const field = timing.table.field("TIME");
        if (!field) continue;
        const seconds = SECONDS_IN.get(timeUnitOf(timing.code("TIMEUNIT"))) ?? Number.NaN;
        const scale = (field.unit ? (SECONDS_IN.get(timeUnitOf(field.unit)) ?? Number.NaN) : seconds) / seconds;
        const [start = Number.NaN, stop = Number.NaN, zero = 0] = [
          timing.time("TSTART"),
          timing.time("TSTOP"),
          timing.time("TIMEZERO"),
        ];
        const rounding =
          Math.max(Math.abs(start - zero), Math.abs(stop - zero)) * (field.form.type === "E" ? 1e-7 : 1e-14) +
          Math.abs(zero) * 1e-14;
        const slack =
          start > stop
            ? Number.NaN
            : Math.abs(timing.number("TIMEDEL") ?? 0) +
              (Math.abs(zero) * seconds < SMALL_OFFSET ? Math.abs(zero) : 0) +
              rounding;
        const [outside, backwards] = [scan.flag(field), scan.flag(field, { ...INFO, fix: "Sort the rows by time." })];
        let previous = Number.NaN;
        scan.each([field], (rows, row) => {
          const value = rows.number(field, row);
          const time = zero + value * scale;
          if (time < start - slack || time > stop + slack) {
            outside(
              rows,
              row,
              () =>
                `is ${value}${time === value ? "" : `, or ${time} with TIMEZERO and in TIMEUNIT`}, which is outside TSTART = ${start} to TSTOP = ${stop}`,
            );
          }
          if (value < previous) backwards(rows, row, () => `is ${value}, before the ${previous} of the row above`);
          previous = value;
        });
      }
    },
  }),
});

/** Without a column TIME, the middle of bin n is at TIMEZERO + TIMEDEL * (n - 1). */
function* evenBinsOutside(timing: TimingTable): Generator<Fault> {
  const { hdu, table, kind } = timing;
  const [start = Number.NaN, stop = Number.NaN] = [timing.time("TSTART"), timing.time("TSTOP")];
  const [first = Number.NaN, width = Number.NaN] = [timing.time("TIMEZERO"), timing.number("TIMEDEL")];
  if (kind !== "rate" || table.column("TIME") || !(width > 0 && start <= stop && hdu.rowCount > 0)) return;
  const last = first + width * (hdu.rowCount - 1);
  const slack = width + Math.abs(stop) * 1e-14;
  if (!(first < start - slack || last > stop + slack)) return;
  yield at(
    hdu,
    `${hdu.label} has no column TIME, so by TIMEZERO = ${first} and TIMEDEL = ${width} its ${plural(hdu.rowCount, "bin")} run from ${first} to ${last}, which is outside TSTART = ${start} to TSTOP = ${stop}.`,
    { fix: "Correct TIMEDEL, TIMEZERO, TSTART or TSTOP. All four are in TIMEUNIT." },
  );
}
