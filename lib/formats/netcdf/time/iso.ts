// Dates and durations of ISO 8601, as discovery attributes hold them.

import { type Calendar, DAY, type DateTime, exists, GREGORIAN, instantOf } from "../../../util/calendars.ts";
import { dateForm } from "../../shared/date-forms.ts";

/** A date stands for the whole of its last part. */
export interface IsoDate extends DateTime {
  /** How long that part lasts: seconds, or a month or a year. */
  readonly span: number | "month" | "year";
  /** It has a blank, `UTC` or `GMT`, which ISO 8601 does not allow. */
  readonly isLoose: boolean;
}

const CALENDAR_DATE = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?|(\d\d)(\d\d)?)?$/;
const ORDINAL_DATE = /^(\d{4})-?(\d{3})$/;
const WEEK_DATE = /^(\d{4})-?W(\d\d)(?:-?([1-7]))?$/;
const PARTS =
  /^([\dW-]+?)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d))?)?([.,]\d+)?( ?(?:Z|UTC|GMT|([+-])(\d\d)(?::?(\d\d))?))?| ?(?:Z|UTC|GMT))?$/;
const LONGEST = 64;

function parseDay(text: string): Pick<IsoDate, "year" | "month" | "day" | "span"> | undefined {
  const plain = CALENDAR_DATE.exec(text);
  if (plain) {
    const [month, day] = [plain[2] ?? plain[4], plain[3] ?? plain[5]];
    return {
      year: Number(plain[1]),
      month: Number(month ?? 1),
      day: Number(day ?? 1),
      span: day ? DAY : month ? "month" : "year",
    };
  }
  const ordinal = ORDINAL_DATE.exec(text);
  if (ordinal) {
    const day = GREGORIAN.dayOf(GREGORIAN.numberOf({ year: Number(ordinal[1]), month: 1, day: Number(ordinal[2]) }));
    return day.year === Number(ordinal[1]) ? { ...day, span: DAY } : undefined;
  }
  const week = WEEK_DATE.exec(text);
  if (!week || Number(week[2]) < 1 || Number(week[2]) > 53) return undefined;
  // Week 1 holds 4 January, and day number 2 was a Monday.
  const fourth = GREGORIAN.numberOf({ year: Number(week[1]), month: 1, day: 4 });
  const monday = fourth - ((fourth + 5) % 7) + 7 * (Number(week[2]) - 1);
  return { ...GREGORIAN.dayOf(monday + Number(week[3] ?? 1) - 1), span: week[3] ? DAY : 7 * DAY };
}

/** The day has to exist in the Gregorian calendar, or else in one of `calendars`. */
export function parseIsoDate(text: string, calendars: readonly Calendar[] = []): IsoDate | undefined {
  const parts = text.length <= LONGEST ? PARTS.exec(text) : null;
  const day = parts && parseDay(parts[1] as string);
  if (!day || ![GREGORIAN, ...calendars].some((calendar) => exists(calendar, day))) return undefined;
  const [, , hours, minutes, seconds, fraction = "", , sign, zoneHours = 0, zoneMinutes = 0] = parts;
  const [hour, minute, second] = [Number(hours ?? 0), Number(minutes ?? 0), Number(seconds ?? 0)];
  const isMidnight = hour === 24 && minute === 0 && second === 0;
  if ((hour > 23 && !isMidnight) || minute > 59 || second > 60 || (hours && day.span !== DAY)) return undefined;
  if (Number(zoneHours) > 23 || Number(zoneMinutes) > 59) return undefined;
  const step = seconds ? 1 : minutes ? 60 : 3600;
  return {
    ...day,
    hour,
    minute,
    second: second + step * Number(fraction.replace(",", ".")),
    zone: (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes)),
    span: hours ? (fraction ? 0 : step) : day.span,
    isLoose: / |UTC|GMT/.test(text),
  };
}

/** The instant at which a date's last part is over. */
export function endOf(calendar: Calendar, date: IsoDate): number {
  if (date.span === "year") return instantOf(calendar, { ...date, year: date.year + 1 });
  return instantOf(calendar, date) + (date.span === "month" ? calendar.daysIn(date.year, date.month) * DAY : date.span);
}

const YEAR = 365.2425 * DAY;
const AMOUNT = String.raw`(\d+(?:[.,]\d+)?)`;
const DURATION = new RegExp(
  `^P(?=.)(?:${AMOUNT}Y)?(?:${AMOUNT}M)?(?:${AMOUNT}D)?(?:T(?=.)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
);
const DURATION_AS_DATE = /^P(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)$/;
const WEEKS = new RegExp(`^P${AMOUNT}W$`);

/** In seconds, with years and months of mean length. */
export function parseDuration(text: string): number | undefined {
  if (text.length > LONGEST) return undefined;
  const weeks = WEEKS.exec(text);
  const match = weeks ?? DURATION.exec(text) ?? DURATION_AS_DATE.exec(text);
  const lengths = weeks ? [7 * DAY] : [YEAR, YEAR / 12, DAY, 3600, 60, 1];
  return match
    ? lengths.reduce((sum, length, index) => sum + length * Number(match[index + 1]?.replace(",", ".") ?? 0), 0)
    : undefined;
}

const readStamp = dateForm(/^YYYY-MM-DDThh:mm:ssZ$/);

/** A real date and time written `YYYY-MM-DDThh:mm:ssZ`, and nothing else. */
export function parseStamp(text = ""): IsoDate | undefined {
  return readStamp(text)?.isReal ? parseIsoDate(text) : undefined;
}
