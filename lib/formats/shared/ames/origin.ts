// The instant that the name of a time axis counts from, as in "days since 2006-01-01 00:00:00".
import { isRealDate, isRealTime, MJD_OF_1970, mjdOf } from "../dates.ts";

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const MONTH = `(?<month>${MONTHS.join("|")})[a-z]*\\.?`;
const DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
const YEAR = "(?<year>\\d{4})";
/** The first that fits decides. A date without its year is in that of DATE. */
const DATES = [
  `(?<year>(?!0000)\\d{4})[-/. ](?<month>\\d\\d?)[-/. ](?<day>\\d\\d?)`,
  `(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)`,
  `(?<either>\\d\\d?)[-/.](?<other>\\d\\d?)[-/.]${YEAR}`,
  `${YEAR}[-/ ]${MONTH}[-/ ]${DAY}(?!:)`,
  `(?<!:)${DAY}[-/ ]?(?:of )?${MONTH}(?:[-/, ]{0,2}(?!0000)${YEAR})?`,
  `\\b${MONTH} ?${DAY}(?![:\\d])(?:[, ]{1,2}(?!0000)${YEAR})?`,
  `\\b${MONTH},? ${YEAR}`,
  `(?<year>(?:18|19|20)\\d\\d)(?! ?(?:h|ut|gmt|z))`,
].map((form) => new RegExp(`(?<!\\d)${form}(?!\\d)`));
const CLOCK =
  /(?<![\d.])(\d\d?)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?|(\d\d)?(?= ?(?:h|ut|gmt|z\b)))(?: ?(?:utc?|gmt)? ?([-+])(\d\d?):?(\d\d)?)?/;
const COUNTED_FROM = /\b(?:since|from|after|past|relative to)\b(.*)/;
/** What names the start of DATE. */
const OF_DATE = /midnight|\bdate\b|\bday\b|reference point|(?<![\d.:])0+(:00)* ?(h|ut|gmt|z\b|$)/;

/** Where a time axis has its zero. */
export interface Origin {
  /** A Modified Julian Date. */
  readonly mjd: number;
  /** "own" is a date in the name. "assumed" is the start of DATE, where the name does not say. */
  readonly kind: "own" | "DATE" | "assumed";
}

/** `name` is in lower case, and `date` is DATE. Undefined if it counts from something else, such as the launch. */
export function originOf(name: string, date: number | undefined): Origin | undefined {
  const phrase = COUNTED_FROM.exec(name)?.[1];
  if (phrase === undefined) return date === undefined ? undefined : { mjd: date, kind: "assumed" };
  const written = DATES.map((form) => form.exec(phrase)).find(Boolean);
  const rest = written ? phrase.replace(written[0], " ") : phrase;
  const time = timeOfDayIn(rest);
  let day = date;
  if (written?.groups) day = dayOf(written.groups, date);
  else if (/(start|beginning) of (the )?year/.test(phrase)) day = dayOf({}, date);
  else if (!OF_DATE.test(phrase) && !time) return undefined;
  else if (day !== undefined && !Number.isNaN(time)) return { mjd: day + time, kind: "DATE" };
  return day === undefined || Number.isNaN(time) ? undefined : { mjd: day + time, kind: "own" };
}

export function yearOf(mjd: number): number {
  return new Date((mjd - MJD_OF_1970) * 86_400_000).getUTCFullYear();
}

function dayOf(fields: Readonly<Record<string, string | undefined>>, date: number | undefined): number | undefined {
  const year = Number(fields.year ?? (date === undefined ? undefined : yearOf(date)));
  let [month, day] = [MONTHS.indexOf(fields.month ?? "") + 1 || Number(fields.month ?? 1), Number(fields.day ?? 1)];
  if (fields.either) {
    [month = 0, day = 0] = [Number(fields.either), Number(fields.other)].sort((one, other) => one - other);
    // 01/02/2006 is in January to some, and in February to others.
    if (day <= 12 && day !== month) return undefined;
  }
  // Before 1583, writers differ on the calendar.
  return year > 1582 && isRealDate(year, month, day) ? mjdOf(year, month, day) : undefined;
}

/** In days of UTC: 0 if the text has no time, and NaN if it has one that does not exist. */
function timeOfDayIn(text: string): number {
  if (/\b(noon|midday)\b/.test(text)) return 0.5;
  const [, hour = 0, minute, second = 0, packed = 0, sign, zoneHours = 0, zoneMinutes = 0] = CLOCK.exec(text) ?? [];
  const [hours, minutes, seconds] = [Number(hour), Number(minute ?? packed), Number(second)];
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return isRealTime(hours, minutes, seconds) ? (hours * 3600 + (minutes - zone) * 60 + seconds) / 86_400 : Number.NaN;
}
