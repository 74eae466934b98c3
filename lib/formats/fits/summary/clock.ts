// Times that are counted from an origin: FITS Standard 4.0, sections 9.2.2 and 9.4.1, and OGIP/93-003, section 4.2.
import { JD_OF_MJD_ZERO, mjdOf } from "../../shared/dates.ts";
import type { Hdu } from "../hdu.ts";
import { DAYS_IN, timeUnitOf } from "../time-units.ts";
import { instantsOf } from "./instants.ts";

/** The MJD at which each count of days is 0. */
const DAY_COUNTS = new Map<unknown, number>([
  ["MJD", 0],
  ["JD", -JD_OF_MJD_ZERO],
  ["TJD", 40_000],
]);
/** The start of 1900. An earlier time on a clock shows that its origin is a placeholder. */
const EARLIEST = 15_020;

/** A number, and the keywords that gave it. */
export interface Given {
  readonly value: number;
  readonly names: readonly string[];
}

/** One way to turn a count into an MJD. */
export interface Clock {
  readonly origin: number;
  /** The days in one count. */
  readonly unit: number;
  readonly names: readonly string[];
  /** Whether it rests on more than the standard and the memo say. */
  readonly isGuessed?: boolean;
}

/** A keyword, or the sum of its two halves. It may be written as text. */
export function givenIn(hdu: Hdu, keyword: string): Given | undefined {
  const read = (name: string) => hdu.number(name) ?? Number(hdu.text(name)?.replace("D", "E") ?? Number.NaN);
  const halves = ["I", "F"].map((half) => keyword.slice(0, 7) + half);
  for (const names of [halves, [keyword], halves.slice(0, 1)]) {
    const value = names.reduce((sum, name) => sum + read(name), 0);
    if (Number.isFinite(value)) return { value, names };
  }
  return undefined;
}

/** The clock on which `count` was read. Keywords that the header lacks are taken from the primary one. */
export function clockOf(hdu: Hdu, primary: Hdu, count: number, ownUnit?: string): Clock | undefined {
  const text = (keyword: string) => hdu.text(keyword) ?? primary.text(keyword);
  // XRONOS writes no TIMESYS, and counts in truncated Julian days.
  const system = text("TIMESYS")?.toUpperCase() ?? (text("CREATOR")?.toUpperCase().includes("XRONOS") ? "TJD" : "");
  const reference = referenceIn(hdu) ?? referenceIn(primary);
  const unitName = timeUnitOf(ownUnit ?? text("TIMEUNIT"));
  const unit = DAYS_IN.get(unitName ?? "s") ?? Number.NaN;
  const offset = givenIn(hdu, "TIMEOFFS");
  const shifted = (origin: number, days: number, names: readonly string[], isGuessed = false) => {
    const shift = (offset?.value ?? 0) * (DAYS_IN.get(timeUnitOf(text("TIMEUNIT")) ?? "") ?? days);
    const clock = {
      origin: origin + shift,
      unit: days,
      names: offset?.value ? [...names, "TIMEOFFS"] : names,
      isGuessed,
    };
    return clock.origin + count * days >= EARLIEST ? clock : undefined;
  };

  // Under TIMESYS = 'MJD' some missions write the date itself, with MJDREF as a note, and others the time since MJDREF.
  const zero = unitName === "d" || (!unitName && !reference) ? DAY_COUNTS.get(system) : undefined;
  if (zero !== undefined && zero + count >= (reference?.value ?? 0) - 366) return shifted(zero, 1, ["TIMESYS"]);
  if (reference) return shifted(reference.value, unit, reference.names, reference.names[0]?.startsWith("BJD"));
  const epoch = epochOf(system);
  return epoch === undefined ? undefined : shifted(epoch, unit, ["TIMESYS"], true);
}

/** As an MJD. Kepler and TESS count from BJDREF. */
function referenceIn(hdu: Hdu): Given | undefined {
  const julian = givenIn(hdu, "JDREF") ?? givenIn(hdu, "BJDREF");
  const [date] = instantsOf(hdu.text("DATEREF") ?? "");
  return (
    givenIn(hdu, "MJDREF") ??
    (julian && { ...julian, value: julian.value - JD_OF_MJD_ZERO }) ??
    (date && { value: date.mjd, names: ["DATEREF"] })
  );
}

/** A TIMESYS that is a decimal year, or a date. */
export function epochOf(system: string): number | undefined {
  if (!/^\d{4}(\.\d*)?$/.test(system)) return instantsOf(system)[0]?.mjd;
  const year = Math.floor(Number(system));
  return mjdOf(year, 1, 1) + (Number(system) - year) * (mjdOf(year + 1, 1, 1) - mjdOf(year, 1, 1));
}

export function countsDays(system: string | undefined): boolean {
  return DAY_COUNTS.has(system?.toUpperCase());
}
