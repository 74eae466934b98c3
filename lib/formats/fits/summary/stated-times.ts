// The keywords in which a header states when its data were taken, the best first.
import { JD_OF_MJD_ZERO } from "../../shared/dates.ts";
import { numberOf } from "../card.ts";
import type { Hdu } from "../hdu.ts";
import { DAYS_IN, timeUnitOf } from "../time-units.ts";
import { fromMjd, type Instant, instantsOf, SECOND } from "./instants.ts";

/** What some keywords say. It has several readings if it is ambiguous. */
export interface Stated {
  readonly names: readonly string[];
  readonly readings: readonly Instant[];
}

type Reader = (hdu: Hdu) => Stated | undefined;

const TIME_OF_START = ["TIME-OBS", "TIME_OBS", "TIME-BEG", "UTC-OBS", "UTSTART", "UT-START", "UT-STR", "UT", "UTC"];
const TIME_OF_END = ["TIME-END", "TIME_END", "UTCEND", "UTEND", "UT-END"];

/** A date, with the first of `times` if it has no time of day itself. */
const date =
  (keyword: string, times: readonly string[] = []): Reader =>
  (hdu) => {
    const text = hdu.text(keyword);
    if (!text) return undefined;
    const readings = instantsOf(text);
    for (const time of readings[0]?.precision === 1 ? times : []) {
      const timed = instantsOf(text, hdu.text(time));
      if (timed[0]?.precision !== 1) return { names: [keyword, time], readings: timed };
    }
    // Visibilities count their times from the midnight in DATE-OBS.
    const isDay = (hdu.kind === "groups" || hdu.name === "UV_DATA") && readings.every(({ mjd }) => mjd % 1 === 0);
    return { names: [keyword], readings: isDay ? readings.flatMap(({ mjd }) => fromMjd(mjd, 1) ?? []) : readings };
  };

/** A count of days, which is as precise as it is written. */
const days =
  (keyword: string, origin = 0, scale?: string): Reader =>
  (hdu) => {
    const card = hdu.card(keyword);
    const count = numberOf(card);
    if (!card || count === undefined) return undefined;
    const [, decimals = "", exponent = 0] = /\.(\d*)(?:[ED](.*))?$/.exec(card.text) ?? [];
    // wcslib makes MJD-OBS from a DATE-OBS without a time of day, and takes no notice of TIME-OBS.
    const isDay = card.type === "integer" || (keyword === "MJD-OBS" && count % 1 === 0 && hdu.has("DATE-OBS"));
    const precision = isDay ? 1 : Math.min(0.5, 10 ** (Number(exponent) - decimals.length));
    const instant = fromMjd(count - origin, Math.max(SECOND, precision), scale);
    return instant && { names: [keyword], readings: [instant] };
  };

const psrfits: Reader = (hdu) => {
  const names = ["STT_IMJD", "STT_SMJD", "STT_OFFS"];
  const [day = Number.NaN, second = Number.NaN, fraction = 0] = names.map((name) => hdu.number(name));
  const instant = fromMjd(day + (second + fraction) * SECOND, SECOND, "UTC");
  return instant && { names: names.filter((name) => hdu.has(name)), readings: [instant] };
};

/** An end that has only a time of day is on the day of the start, or on the next. */
export function endOnDayOf(hdu: Hdu, start: Instant): Stated | undefined {
  const name = TIME_OF_END.find((keyword) => hdu.text(keyword));
  const [end] = name && start.precision < 1 ? instantsOf(start.iso.slice(0, 10), hdu.text(name)) : [];
  if (!name || !end || end.precision === 1) return undefined;
  const instant = end.mjd + end.precision < start.mjd ? fromMjd(end.mjd + 1) : end;
  return instant && { names: [name], readings: [instant] };
}

/** Keywords that name the beginning come before DATE-OBS and MJD-OBS, which may be later (FITS Standard 4.0, section 9.5). */
const STARTS = [
  days("MJD-BEG"),
  date("DATE-BEG", TIME_OF_START),
  date("DATE_BEG"),
  days("EXPSTART", 0, "UTC"),
  days("TEXPSTRT", 0, "UTC"),
  date("DATE-OBS", TIME_OF_START),
  date("DATE_OBS", TIME_OF_START),
  psrfits,
  days("MJD-OBS"),
  days("MJD_OBS"),
];
const ENDS = [
  days("MJD-END"),
  date("DATE-END", TIME_OF_END),
  date("DATE_END", TIME_OF_END),
  days("EXPEND", 0, "UTC"),
  days("TEXPEND", 0, "UTC"),
];
/** These are rarer, or mean other things in other files, so they count only where the above are absent. */
const OTHER_STARTS = [
  date("STARTOBS"),
  date("DATESTRT"),
  date("DATEOBS", TIME_OF_START),
  days("MJD-STR"),
  days("MJDSTART"),
  date("UTDATE", TIME_OF_START),
  days("JD-OBS", JD_OF_MJD_ZERO),
];
const OTHER_ENDS = [date("ENDOBS"), days("MJDEND"), days("MJD_END"), date("DATEEND", TIME_OF_END)];
const MIDDLES = [days("MJD-AVG"), date("DATE-AVG"), date("DATE_AVG"), days("EXPMID", 0, "UTC"), date("T_OBS")];
const MOMENTS = [date("T_REC"), days("MJD"), days("JD", JD_OF_MJD_ZERO)];

/** Those with a time of day come first. */
function read(hdu: Hdu, readers: readonly Reader[]): Stated[] {
  const found = readers.map((reader) => reader(hdu)).filter((stated): stated is Stated => Boolean(stated?.readings[0]));
  const isDay = ({ readings }: Stated) => Number(readings[0]?.precision === 1);
  return found.sort((one, other) => isDay(one) - isDay(other));
}

function firstOf(hdu: Hdu, usual: readonly Reader[], others: readonly Reader[]): Stated[] {
  const found = read(hdu, usual);
  if ((found[0]?.readings[0]?.precision ?? 1) < 1) return found;
  const [other] = read(hdu, others);
  return other && (found.length === 0 || other.readings[0]?.precision !== 1) ? [other, ...found] : found;
}

export const startsIn = (hdu: Hdu) => firstOf(hdu, STARTS, OTHER_STARTS);
export const endsIn = (hdu: Hdu) => firstOf(hdu, ENDS, OTHER_ENDS);
export const middleIn = (hdu: Hdu): Stated | undefined => read(hdu, MIDDLES)[0];
/** A time that may be any within the observation. */
export const momentIn = (hdu: Hdu): Stated | undefined => read(hdu, MOMENTS)[0];

/** How long the observation took, in days. An exposure leaves out any pauses, so it is not exact. */
export function durationIn(hdu: Hdu): { name: string; days: number; isExact: boolean } | undefined {
  const unit = DAYS_IN.get(timeUnitOf(hdu.text("TIMEUNIT")) ?? "s") ?? Number.NaN;
  const isSum = ["NCOMBINE", "NDRIZIM", "STACKCNT"].some((keyword) => (hdu.number(keyword) ?? 1) > 1);
  // In a table, EXPTIME is that of one frame or one row.
  const exposures = isSum ? [] : hdu.isTable && !hdu.image ? ["XPOSURE"] : ["XPOSURE", "EXPTIME"];
  const name = ["TELAPSE", ...exposures].find((keyword) => (hdu.number(keyword) ?? -1) >= 0);
  const days = (hdu.number(name ?? "") ?? Number.NaN) * (name === "EXPTIME" ? SECOND : unit);
  return name && days >= 0 ? { name, days, isExact: name === "TELAPSE" } : undefined;
}
