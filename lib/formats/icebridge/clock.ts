import { dateForm } from "../shared/date-forms.ts";
import { isLeapYear, isRealDate, mjdOf } from "../shared/dates.ts";
import { secondsOfClock, secondsOfDay } from "../shared/text/clock-time.ts";
import { flagOf } from "../shared/text/flags.ts";
import type { Column, Part } from "./columns.ts";
import type { IceBridgeFile, Watcher } from "./model.ts";
import { DAY } from "./times.ts";

/** Taken from a day of an unknown year, so that it orders the rows but passes for no date. */
const NO_YEAR = 1000;
/** In place of a day or a time that does not exist. */
const UNREAL = Number.NEGATIVE_INFINITY;
const dateOf = dateForm(/^(?=19|20)YYYY[-/]?MM[-/]?DD(?:[T ]|$)/);
/** As much of a text as `dateOf` looks at. */
const DATE_LENGTH = 11;
const TIME_TEXT = /(?:^|[T ])(\d\d?):?(\d\d)(?::?(\d\d(?:\.\d*)?))?(?:Z|\+00:?00)?$/;
/** The numbers that are a date and a time, yyyymmddhhmmss. */
const STAMPS = { least: 1900e10, most: 2100e10 };

/** Works out the time of each row from its date and time columns. */
export class Clock {
  readonly #tag: Column | undefined;
  /** Places in a row, or -1. */
  readonly #year: number;
  readonly #month: number;
  readonly #day: number;
  readonly #doy: number;
  readonly #date: number;
  readonly #hour: number;
  readonly #minute: number;
  readonly #dateColumns: readonly Column[];
  /** What those held in the last row whose date could not be read. */
  #unreadDate = "";
  /** The last date as yyyymmdd, and its Modified Julian Date, since most rows repeat it. */
  #stamp = Number.NaN;
  #mjd = Number.NaN;
  /** Likewise the last date that was written as text, and its yyyymmdd. */
  #written = { text: "", stamp: Number.NaN };

  constructor(
    private readonly file: IceBridgeFile,
    private readonly watcher: Watcher,
  ) {
    const place = (wanted: Part) => file.columns.findIndex(({ part }) => part === wanted);
    this.#tag = file.time;
    this.#year = place("year");
    this.#month = place("month");
    this.#day = place("day");
    this.#doy = place("doy") < 0 && this.#month < 0 && this.#year >= 0 ? this.#day : place("doy");
    this.#date = place("date") < 0 ? place("frame") : place("date");
    this.#hour = this.#tag?.part === "second" ? place("hour") : -1;
    this.#minute = place("minute");
    this.#dateColumns = file.columns.filter(({ role, part }) => role === "date" && part !== "frame");
  }

  row(): void {
    const { fields, timeForm, data } = this.file;
    let day = this.#dayOfRow();
    if (!this.#tag) {
      if (day > 0) data.times.add(day, 0, false);
      return;
    }
    const { index } = this.#tag;
    const value = fields.values[index] as number;
    if (day === UNREAL && this.#hour >= 0) this.#secondsOfParts(value);
    if (day === UNREAL || flagOf(value)) return;
    let seconds = value;
    if (Number.isNaN(value)) {
      const text = fields.text(index);
      const [, hours, minutes, rest = 0] = TIME_TEXT.exec(text) ?? [];
      day = this.#dayOfText(text, index) || day;
      if (day === UNREAL || !hours) return;
      seconds = this.#real(secondsOfDay(Number(hours), Number(minutes), Number(rest)), index);
    } else if (value >= STAMPS.least && value < STAMPS.most) {
      day = this.#mjdOf(Math.floor(value / 1e6), index);
      if (day === UNREAL) return;
      seconds = this.#real(secondsOfClock(value % 1e6), index);
    } else if (this.#hour >= 0) seconds = this.#secondsOfParts(value);
    else if (timeForm === "hhmmss") seconds = this.#real(secondsOfClock(value), index);
    else if (timeForm === "hours") seconds = value * 3600;
    if (!Number.isNaN(seconds)) this.#follow(day, seconds, this.#hour < 0 && !timeForm && seconds === value);
  }

  #follow(day: number, seconds: number, isBare: boolean): void {
    const { times } = this.file.data;
    const days = day - times.last.day || 0;
    const hasOtherDate = Number.isNaN(day) && this.#hasOtherDate();
    if (hasOtherDate && !Number.isNaN(times.last.seconds)) times.isInDoubt = true;
    // On a later date any time is later, also one that is written hhmmss.
    if (days <= 0 && !hasOtherDate && days * DAY + (seconds - times.last.seconds) < 0) {
      this.watcher.timeFalls?.(days, seconds);
      if (days === 0 && times.last.seconds - seconds > DAY / 2) times.isInDoubt = true;
    } else if (days === 1 && this.#hour < 0 && this.file.timeForm !== "hhmmss") this.watcher.nextDay?.(seconds);
    times.add(day, seconds, isBare);
  }

  #real(seconds: number, index: number): number {
    if (Number.isNaN(seconds)) this.watcher.unrealTime?.([index]);
    return seconds;
  }

  #secondsOfParts(second: number): number {
    const { values } = this.file.fields;
    const [hour, minute] = [values[this.#hour] as number, values[this.#minute] as number];
    if (Number.isNaN(hour + minute + second) || flagOf(hour) || flagOf(minute) || flagOf(second)) return Number.NaN;
    // Seconds of the day hold the hour and the minute already.
    const past = (second - hour * 3600 - minute * 60) % DAY;
    if (second >= 61 && past >= 0 && past < 61) return second;
    const seconds = secondsOfDay(hour, minute, second);
    if (Number.isNaN(seconds)) this.watcher.unrealTime?.([this.#hour, this.#minute, this.#tag?.index ?? 0]);
    return seconds;
  }

  /** A date such as 05/08/12 cannot be put in order, but it shows when the time may start again. */
  #hasOtherDate(): boolean {
    const before = this.#unreadDate;
    this.#unreadDate = "";
    for (const { index } of this.#dateColumns)
      this.#unreadDate += `${Math.floor(this.file.fields.values[index] as number) || this.file.fields.text(index)} `;
    return this.#unreadDate !== before;
  }

  /** A part that is out of its own range gives no date, and is left to the bounds of its column. */
  #dayOfRow(): number {
    const { values } = this.file.fields;
    const year = this.#year < 0 ? Number.NaN : (values[this.#year] as number);
    if (this.#year >= 0 && this.#month >= 0 && this.#day >= 0) {
      const [month, day] = [values[this.#month] as number, values[this.#day] as number];
      if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) return UNREAL;
      return this.#mjdOf(year * 10_000 + month * 100 + day, this.#year, this.#month, this.#day);
    }
    if (this.#year >= 0 && this.#doy >= 0) {
      const doy = Math.floor(values[this.#doy] as number);
      if (doy === 366 && year >= 1900 && !isLeapYear(year)) this.watcher.unrealDate?.([this.#year, this.#doy]);
      else if (doy >= 1 && doy <= 366) return this.#mjdOf(year * 10_000 + 101) + doy - 1;
      return UNREAL;
    }
    if (this.#date < 0) return this.#doy >= 0 ? Math.floor(values[this.#doy] as number) - NO_YEAR : Number.NaN;
    const date = values[this.#date] as number;
    if (Number.isNaN(date)) return this.#dayOfText(this.file.fields.text(this.#date), this.#date);
    if (this.file.columns[this.#date]?.part === "date" && date < 1e12) return this.#mjdOf(date, this.#date);
    // A radar's FRAME is YYYYMMDDSSFFF, and any other is no date.
    const mjd = this.#mjdOf(date >= 1e12 ? Math.floor(date / 1e5) : date);
    return mjd === UNREAL ? Number.NaN : mjd;
  }

  #dayOfText(text: string, index: number): number {
    const start = text.slice(0, DATE_LENGTH);
    if (start !== this.#written.text) {
      const date = dateOf(start);
      if (!date) return Number.NaN;
      this.#written = { text: start, stamp: date.year * 10_000 + date.month * 100 + date.day };
    }
    return this.#mjdOf(this.#written.stamp, index);
  }

  /** NaN for a number that is not meant as yyyymmdd. The columns that it comes from are told if it does not exist. */
  #mjdOf(stamp: number, first = -1, second = -1, third = -1): number {
    if (stamp !== this.#stamp) {
      const [year, month, day] = [Math.floor(stamp / 10_000), Math.floor(stamp / 100) % 100, Math.floor(stamp % 100)];
      this.#stamp = stamp;
      if (year >= 1900 && year < 2100) this.#mjd = isRealDate(year, month, day) ? mjdOf(year, month, day) : UNREAL;
      else this.#mjd = Number.NaN;
    }
    if (this.#mjd === UNREAL && first >= 0) this.watcher.unrealDate?.(second < 0 ? [first] : [first, second, third]);
    return this.#mjd;
  }
}
