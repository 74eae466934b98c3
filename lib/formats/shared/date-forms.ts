// The written forms of a date and time, in the proleptic Gregorian calendar.
import { isLeapYear, isRealDate, isRealTime, mjdOf } from "./dates.ts";

const FIELDS = {
  YYYY: ["year", "\\d{4}"],
  YY: ["year", "\\d\\d"],
  MM: ["month", "\\d\\d"],
  DDD: ["dayOfYear", "\\d{3}"],
  DD: ["day", "\\d\\d"],
  hh: ["hour", "\\d\\d"],
  mm: ["minute", "\\d\\d"],
  ss: ["second", "\\d\\d"],
  fff: ["fraction", "\\d+"],
} as const;
const FIELD = new RegExp(Object.keys(FIELDS).join("|"), "g");

/** What a form leaves out is the start of its period. */
export class WrittenDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  /** With its fraction. */
  readonly second: number;

  /** `digits` are the fields as they are written, and any groups that the form names itself. */
  constructor(
    readonly digits: Readonly<Record<string, string | undefined>>,
    century: number,
  ) {
    const { year = "", month = 1, day = 1, dayOfYear, hour = 0, minute = 0, second = 0, fraction } = digits;
    this.year = Number(year) + (year.length === 2 ? century : 0);
    this.month = Number(month);
    this.day = Number(dayOfYear ?? day);
    this.hour = Number(hour);
    this.minute = Number(minute);
    this.second = Number(`${second}.${fraction || 0}`);
  }

  get hasRealDate(): boolean {
    if (this.digits.dayOfYear === undefined) return isRealDate(this.year, this.month, this.day);
    return this.day >= 1 && this.day <= (isLeapYear(this.year) ? 366 : 365);
  }

  /** A leap second is allowed. */
  get isReal(): boolean {
    return this.hasRealDate && isRealTime(this.hour, this.minute, this.second);
  }

  /** The Modified Julian Date at the start of its day. */
  get mjd(): number {
    return mjdOf(this.year, this.month, this.day);
  }

  get secondOfDay(): number {
    return this.hour * 3600 + this.minute * 60 + this.second;
  }
}

/**
 * A reader for one form: a regular expression in which YYYY, YY, MM, DD, DDD, hh, mm, ss and fff (any decimals) each stand
 * once for their digits, such as `/^YYYY-MM-DD(Thh:mm:ss(\.fff)?)?$/`. It gives nothing for a text of another form.
 */
export function dateForm(form: RegExp, century = 1900): (text: string) => WrittenDate | undefined {
  const source = form.source.replace(FIELD, (field) => {
    const [name, digits] = FIELDS[field as keyof typeof FIELDS];
    return `(?<${name}>${digits})`;
  });
  const expression = new RegExp(source, form.flags);
  return (text) => {
    const digits = expression.exec(text)?.groups;
    return digits && new WrittenDate(digits, century);
  };
}
