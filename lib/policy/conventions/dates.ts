// Dates in attributes, and in names.
import { CALENDARS, GREGORIAN } from "../../util/calendars.ts";
import { Unreadable } from "./placeholders.ts";

const CLOCK = String.raw`([01]\d|2[0-3])(:?[0-5]\d(:?([0-5]\d|60))?)?([.,]\d+)?|24(:?00){0,2}`;
const ISO = new RegExp(
  String.raw`^(?<year>\d{4})(?:-(?<alone>\d\d)|(?:(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)|-?(?<ordinal>\d{3}))` +
    String.raw`(?:T(?:${CLOCK})(?:Z|[+-]\d\d(?::?[0-5]\d)?)?)?)?$`,
);

function daysBefore(year: number, month: number, name = "proleptic_gregorian"): number {
  const calendar = CALENDARS.get(name) ?? GREGORIAN;
  return calendar.numberOf({ year, month, day: 1 }) - calendar.numberOf({ year, month: 1, day: 1 });
}

/** A calendar date or an ordinal one that exists, with or without a time and a zone; or a year or a month alone. */
export function isIsoDate(text: string): boolean {
  const fields = ISO.exec(text)?.groups;
  if (!fields) return false;
  const [year, month] = [Number(fields.year), Number(fields.month ?? fields.alone ?? 1)];
  const days = fields.ordinal ? daysBefore(year, 13) : GREGORIAN.daysIn(year, month);
  const day = Number(fields.ordinal ?? fields.day ?? 1);
  return day >= 1 && day <= days;
}

const FIELD = /YYYY|YY|MM|DDD|DD|hh|mm|ss/g;
/** Where each is in the digits of YYYYMMDDhhmmss. */
const DIGITS: Readonly<Record<string, readonly [number, number]>> = {
  YYYY: [0, 4],
  YY: [2, 4],
  MM: [4, 6],
  DDD: [6, 8],
  DD: [6, 8],
  hh: [8, 10],
  mm: [10, 12],
  ss: [12, 14],
};
const LEADING = ["YYYY", "YYYYMM", "YYYYMMDD", "YYYYMMDDhh", "YYYYMMDDhhmm", "YYYYMMDDhhmmss"];

/** The forms that {start} may take, or the one that {start:FORM} fixes. */
export function formsOf(form: string | undefined): readonly string[] {
  if (form === undefined) return LEADING;
  if (!form.match(FIELD) || /[YMDHhmsSdy]/.test(form.replace(FIELD, "")))
    throw new Unreadable(`${form} is no form of a time. Write it with YYYY, YY, MM, DD, DDD, hh, mm and ss.`);
  return [form];
}

export function hasForm(text: string, form: string): boolean {
  const shape = form.replace(FIELD, (field) => "\0".repeat(field.length));
  return (
    text.length === shape.length &&
    [...shape].every((each, at) => (each === "\0" ? /\d/.test(text[at] ?? "") : text[at] === each))
  );
}

/** A time of the summary in a form, with ? for each digit past the `known` ones. */
export function written(iso: string, form: string, calendar: string | undefined, known = 14): string {
  const digits = /^\d{4}(-|$)/.test(iso) ? iso.replace(/\D/g, "").slice(0, known) : "";
  return form.replace(FIELD, (field) => {
    const [from, to] = DIGITS[field] as readonly [number, number];
    if (to > digits.length) return "?".repeat(field.length);
    if (field !== "DDD") return digits.slice(from, to);
    const before = daysBefore(Number(digits.slice(0, 4)), Number(digits.slice(4, 6)), calendar);
    return String(before + Number(digits.slice(6, 8))).padStart(3, "0");
  });
}
