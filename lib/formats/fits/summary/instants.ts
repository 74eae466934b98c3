// Dates as headers really write them. One that breaks the standard in a usual way still says when.
import { isoOfMjd, JD_OF_MJD_ZERO } from "../../shared/dates.ts";
import { parseDate } from "../dates.ts";

export interface Instant {
  readonly iso: string;
  readonly mjd: number;
  /** In days: 1 for a date alone. */
  readonly precision: number;
  /** Given if the text names its own time scale, which then counts before TIMESYS. */
  readonly scale?: string | undefined;
}

export const SECOND = 1 / 86_400;
/** From before the first photographic plates to 2200. A count outside these is no date. */
const [EARLIEST, LATEST] = [1, 124_593];
/** A year of two digits below this may well be of this century, though the standard says 19yy. */
const DOUBTFUL_YEARS = 40;
const MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");
const LONGEST = 60;

const DATE_AND_TIME = /^([^T _]+|\d\d?-OCT-\d+)(?:[T _] *(.*))?$/;
const TIME = /^(\d\d?):(\d\d?)(?::(\d\d?)(\.\d+)?\.?)?[ _]?(Z|UTC?|GMT|TAI|TT|TDB|[+-]\d\d(?::?\d\d)?)?$/;

/** What a text may mean: nothing, one instant, or two where it is ambiguous. `timeOfDay` completes a bare date. */
export function instantsOf(text: string, timeOfDay?: string): Instant[] {
  const [, day, time] = (text.length <= LONGEST && DATE_AND_TIME.exec(text.trim().toUpperCase())) || [];
  const clock = TIME.exec(time || (timeOfDay?.toUpperCase() ?? ""));
  if (!day || (time && !clock)) return [];
  return daysOf(day.replace(/Z$/, "")).flatMap((date) => {
    const [, hour, minute, second, fraction = "", zone] = clock ?? [];
    const timed = clock && parseDate(`${date}T${two(hour)}:${two(minute)}:${two(second)}${fraction}`);
    if (!timed) return time ? [] : (parseDate(date) ?? []);
    const scale = zone && (/^T/.test(zone) ? zone : "UTC");
    const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d):?(\d\d)?$/.exec(zone ?? "") ?? [];
    const offset = (sign === "-" ? -1 : 1) * (Number(hours) / 24 + Number(minutes) / 1440);
    return offset === 0 ? { ...timed, scale } : (fromMjd(timed.mjd - offset, timed.precision, scale) ?? []);
  });
}

function two(digits: string | number = 0): string {
  return String(digits).padStart(2, "0");
}

/** As YYYY-MM-DD, whether or not they are real days. */
function daysOf(text: string): string[] {
  const [, year, month, day] =
    /^(\d{4}|[+-]\d{5})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text) ?? [];
  if (year) return [`${year}-${two(month)}-${two(day)}`];
  const [, first, second = "", last = ""] =
    /^(\d\d?)\/(\d\d?)\/(\d\d|\d{4})$/.exec(text) ?? /^(\d\d?)-([A-Z]{3})-(\d\d|\d{4})$/.exec(text) ?? [];
  if (!first) return [];
  const years = last.length === 4 ? [last] : Number(last) < DOUBTFUL_YEARS ? [`19${last}`, `20${last}`] : [`19${last}`];
  const days = [`${two(MONTHS.indexOf(second) + 1 || second)}-${two(first)}`];
  // With a long year it is not the standard's form, and may have the month first.
  if (last.length === 4 && /\d/.test(second)) days.push(`${two(first)}-${two(second)}`);
  return [...new Set(years.flatMap((each) => days.map((rest) => `${each}-${rest}`)))];
}

export function fromMjd(mjd: number, precision = SECOND, scale?: string): Instant | undefined {
  const iso = mjd >= EARLIEST && mjd < LATEST ? isoOfMjd(mjd) : undefined;
  return iso === undefined ? undefined : { iso: precision < 1 ? iso : iso.slice(0, 10), mjd, precision, scale };
}

export function fromJd(jd: number): Instant | undefined {
  return fromMjd(jd - JD_OF_MJD_ZERO);
}
