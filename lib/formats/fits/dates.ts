import { isRealDate, isRealTime, mjdOf } from "../shared/dates.ts";

/** A date in one of the standard's two forms. */
export interface FitsDate {
  /** ISO 8601, at the precision that it was written with. */
  readonly iso: string;
  readonly mjd: number;
  /** In days: 1 for a date alone, and less with a time. */
  readonly precision: number;
  /** The year of the form dd/mm/yy. */
  readonly oldYear?: number;
}

const ISO = /^(\d{4}|[+-]\d{5})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d):(\d\d(?:\.(\d+))?))?$/;
const OLD = /^(\d\d)\/(\d\d)\/(\d\d)$/;

/** The usual ways to get a date wrong. Each continues "it ...". */
const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^ /, "starts with a blank"],
  [/T[\d:.]+ ?(Z|UTC?|[+-]\d\d:?(\d\d)?)$/, "has a time zone, which is given by TIMESYS instead"],
  [/^\d{4}-\d\d-\d\d[ _t]\d/, "needs a T between the date and the time"],
  [/^\d{4}-\d\d-\d\dT\d\d:\d\d$/, "has a time without seconds"],
  [/^\d\d\/\d\d\/\d{4}/, "has a four-digit year in the old form dd/mm/yy"],
  [/^\d{4}[/.]\d/, "needs hyphens between the year, the month and the day"],
  [/^\d{4}-\d\d?-\d\d?(T\d\d?:\d\d?:\d\d?(\.\d+)?)?$/, "lacks a leading zero"],
];

/** FITS Standard 4.0, sections 4.4.2.1 and 9.1.1. */
export function parseDate(text: string): FitsDate | undefined {
  const old = OLD.exec(text);
  if (old) {
    const date = parseDate(`19${old[3]}-${old[2]}-${old[1]}`);
    return date && { ...date, oldYear: Number(old[3]) };
  }
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match
    .slice(1, 7)
    .map((part) => Number(part ?? 0));
  if (!isRealDate(year, month, day) || !isRealTime(hour, minute, second)) return undefined;
  const mjd = mjdOf(year, month, day) + (hour * 3600 + minute * 60 + second) / 86_400;
  return { iso: text, mjd, precision: match[4] ? 10 ** -(match[7]?.length ?? 0) / 86_400 : 1 };
}

/** Why `parseDate` refuses a text. It continues "it ...". */
export function dateMistake(text: string): string {
  if (ISO.test(text) || OLD.test(text)) return "is not a real day or time of day";
  return (
    MISTAKES.find(([pattern]) => pattern.test(text))?.[1] ?? "is not in the form YYYY-MM-DD or YYYY-MM-DDThh:mm:ss[.s]"
  );
}
