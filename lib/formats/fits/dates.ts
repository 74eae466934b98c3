import { dateForm } from "../shared/date-forms.ts";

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

const isoDate = dateForm(/^(?<year>\d{4}|[+-]\d{5})-MM-DD(?:Thh:mm:ss(?:\.fff)?)?$/);
const oldDate = dateForm(/^DD\/MM\/YY$/);

/** The usual ways to get a date wrong. Each continues "it ...". */
const FAULTS: readonly (readonly [RegExp, string])[] = [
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
  const date = isoDate(text) ?? oldDate(text);
  if (!date?.isReal) return undefined;
  const { year = "", month, day, hour, fraction = "" } = date.digits;
  const mjd = date.mjd + date.secondOfDay / 86_400;
  if (year.length === 2) return { iso: `${date.year}-${month}-${day}`, mjd, precision: 1, oldYear: Number(year) };
  return { iso: text, mjd, precision: hour ? 10 ** -fraction.length / 86_400 : 1 };
}

/** Why `parseDate` refuses a text. It continues "it ...". */
export function dateFault(text: string): string {
  if (isoDate(text.replace(/Z$/, ""))?.isReal === false || oldDate(text)) return "is not a real day or time of day";
  return (
    FAULTS.find(([pattern]) => pattern.test(text))?.[1] ?? "is not in the form YYYY-MM-DD or YYYY-MM-DDThh:mm:ss[.s]"
  );
}
