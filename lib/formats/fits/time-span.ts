import type { TimeSpan } from "../../engine/schemas.ts";
import { isoOfMjd, JD_OF_MJD_ZERO } from "../shared/dates.ts";
import { parseDate } from "./dates.ts";
import type { Header } from "./header.ts";

/** FITS Standard 4.0, table 30. */
export const TIME_SCALES = "TAI TT TDT ET IAT UT1 UTC GMT UT GPS TCG TCB TDB LOCAL".split(" ");

/** The time units of FITS Standard 4.0, section 9.3, in days. The tropical and Besselian years are those of 1900. */
export const DAYS_IN: ReadonlyMap<string, number> = new Map([
  ["s", 1 / 86_400],
  ["min", 1 / 1440],
  ["h", 1 / 24],
  ["d", 1],
  ["a", 365.25],
  ["yr", 365.25],
  ["cy", 36_525],
  ["ta", 365.242_198_78],
  ["Ba", 365.242_198_78],
]);

interface Instant {
  readonly iso: string | undefined;
  readonly mjd: number;
}

/** The time span of the first header that tells one, in its own time scale. */
export function timeSpanOf(headers: readonly Header[]): TimeSpan | undefined {
  for (const header of headers) {
    const start =
      fromMjd(header.number("MJD-BEG")) ??
      fromDate(header, "DATE-BEG") ??
      fromDate(header, "DATE-OBS", "TIME-OBS") ??
      fromMjd(header.number("MJD-OBS")) ??
      fromClock(header, "TSTART");
    if (!start) continue;
    const end =
      fromMjd(header.number("MJD-END")) ??
      fromDate(header, "DATE-END", "TIME-END") ??
      afterExposure(header, start) ??
      fromClock(header, "TSTOP");
    const scale = header.text("TIMESYS") ?? headers.find((other) => other.text("TIMESYS"))?.text("TIMESYS") ?? "UTC";
    return { start: start.iso ?? null, end: end?.iso ?? null, scale };
  }
  return undefined;
}

/** The Modified Julian Date that TSTART, TSTOP and time columns count from. */
export function referenceMjd(header: Header): number | undefined {
  const split = (root: string) => {
    const [whole, fraction] = [header.number(`${root}I`), header.number(`${root}F`)];
    return whole === undefined || fraction === undefined ? (header.number(root) ?? whole) : whole + fraction;
  };
  const jd = split("JDREF");
  return split("MJDREF") ?? (jd === undefined ? fromDate(header, "DATEREF")?.mjd : jd - JD_OF_MJD_ZERO);
}

function fromMjd(mjd: number | undefined): Instant | undefined {
  const iso = mjd === undefined ? undefined : isoOfMjd(mjd);
  return iso === undefined ? undefined : { iso, mjd: mjd as number };
}

function fromDate(header: Header, keyword: string, timeKeyword?: string): Instant | undefined {
  // A date that breaks the standard in one of the usual ways still says when.
  const text = header.text(keyword)?.replace(/Z$/, "").replace(" ", "T");
  const date = parseDate(text?.replace(/T\d\d:\d\d$/, "$&:00") ?? "");
  const time = timeKeyword && date?.precision === 1 ? header.text(timeKeyword) : undefined;
  return (time && parseDate(`${date?.iso}T${time}`)) || date;
}

function afterExposure(header: Header, start: Instant): Instant | undefined {
  // A day alone does not say when the exposure began.
  if (!start.iso?.includes("T")) return undefined;
  const inUnits = header.number("TELAPSE") ?? header.number("XPOSURE");
  const days = inUnits === undefined ? (header.number("EXPTIME") ?? Number.NaN) / 86_400 : inUnits * unitOf(header);
  return days >= 0 ? fromMjd(start.mjd + days) : undefined;
}

function fromClock(header: Header, keyword: string): Instant | undefined {
  const [reference, elapsed] = [referenceMjd(header), header.number(keyword)];
  return reference === undefined || elapsed === undefined ? undefined : fromMjd(reference + elapsed * unitOf(header));
}

function unitOf(header: Header): number {
  return DAYS_IN.get(header.text("TIMEUNIT") ?? "s") ?? Number.NaN;
}
