import { dateForm } from "../shared/date-forms.ts";
import { isRealDate, mjdOf } from "../shared/dates.ts";
import { flagOf } from "../shared/text/flags.ts";
import { type Column, HOUR, MINUTE, SECOND } from "./columns.ts";
import type { IceBridgeFile, Watcher } from "./model.ts";

export const DAY = 86_400;
/** Taken from a day of an unknown year, so that it orders the rows but passes for no date. */
const NO_YEAR = 1000;
const dateOf = dateForm(/^YYYY[-/]?MM[-/]?DD(?:[T ]|$)/);
/** As much of a text as `dateOf` looks at. */
const DATE_LENGTH = 11;
const TIME_TEXT = /(?:^|[T ])(\d\d?):?(\d\d):?(\d\d(?:\.\d*)?)Z?$/;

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
    const place = (pattern: RegExp) => file.columns.findIndex(({ name }) => pattern.test(name));
    this.#tag = file.time;
    this.#year = place(/^year$/i);
    this.#month = place(/^month$/i);
    this.#day = place(/^day$/i);
    this.#doy = place(/^(doy|day_?of_?year)$/i);
    this.#date = place(/^((utc_?)?date\b(?!.?time)|frame$)/i);
    const countsSeconds = SECOND.test(this.#tag?.name ?? "");
    this.#hour = countsSeconds ? place(HOUR) : -1;
    this.#minute = countsSeconds ? place(MINUTE) : -1;
    this.#dateColumns = file.columns.filter(({ role, name }) => role === "date" && !/^frame$/i.test(name));
  }

  row(): void {
    if (!this.#tag) return;
    const { values } = this.file.fields;
    let day = this.#dayOfRow();
    let seconds = values[this.#tag.index] as number;
    if (Number.isNaN(seconds)) {
      const text = this.file.fields.text(this.#tag.index);
      const [, hours, minutes, rest] = TIME_TEXT.exec(text) ?? [];
      seconds = Number(hours) * 3600 + Number(minutes) * 60 + Number(rest);
      day = this.#dayOfText(text) || day;
    } else if (flagOf(seconds)) return;
    if (this.#hour >= 0 && this.#minute >= 0) {
      // Seconds of the day hold the hour and the minute already.
      const before = (values[this.#hour] as number) * 3600 + (values[this.#minute] as number) * 60;
      if (!(seconds >= before)) seconds += before;
    }
    if (Number.isNaN(seconds)) return;

    const { first, last } = this.file.data;
    const days = day - last.day || 0;
    // On a later date any time is later, also one that is written hhmmss.
    const mayBeLater = days > 0 || (Number.isNaN(day) && this.#hasOtherDate());
    if (!mayBeLater && days * DAY + (seconds - last.seconds) < 0) this.watcher.timeFalls?.(days, seconds);
    else if (days === 1 && this.#hour < 0) this.watcher.nextDay?.(seconds);
    if (Number.isNaN(first.seconds)) {
      first.day = day;
      first.seconds = seconds;
    }
    last.day = day;
    last.seconds = seconds;
  }

  /** A date such as 05/08/12 cannot be put in order, but it shows when the time may start again. */
  #hasOtherDate(): boolean {
    const before = this.#unreadDate;
    this.#unreadDate = "";
    for (const { index } of this.#dateColumns)
      this.#unreadDate += `${Math.floor(this.file.fields.values[index] as number) || this.file.fields.text(index)} `;
    return this.#unreadDate !== before;
  }

  #dayOfRow(): number {
    const { values } = this.file.fields;
    if (this.#year >= 0) {
      const year = (values[this.#year] as number) * 10_000;
      if (this.#month >= 0 && this.#day >= 0)
        return this.#mjdOf(year + (values[this.#month] as number) * 100 + (values[this.#day] as number));
      const doy = this.#doy >= 0 ? this.#doy : this.#day;
      if (doy >= 0 && (values[doy] as number) >= 1)
        return this.#mjdOf(year + 101) + Math.floor(values[doy] as number) - 1;
    }
    if (this.#date < 0) return this.#doy >= 0 ? (values[this.#doy] as number) - NO_YEAR : Number.NaN;
    const date = values[this.#date] as number;
    if (Number.isNaN(date)) return this.#dayOfText(this.file.fields.text(this.#date));
    // A radar's FRAME is YYYYMMDDSSFFF.
    return this.#mjdOf(date >= 1e12 ? Math.floor(date / 1e5) : date);
  }

  #dayOfText(text: string): number {
    const start = text.slice(0, DATE_LENGTH);
    if (start !== this.#written.text) {
      const date = dateOf(start);
      if (!date) return Number.NaN;
      this.#written = { text: start, stamp: date.year * 10_000 + date.month * 100 + date.day };
    }
    return this.#mjdOf(this.#written.stamp);
  }

  #mjdOf(stamp: number): number {
    if (stamp === this.#stamp) return this.#mjd;
    const [year, month, day] = [Math.floor(stamp / 10_000), Math.floor(stamp / 100) % 100, Math.floor(stamp % 100)];
    this.#stamp = stamp;
    this.#mjd = year >= 1900 && year <= 9999 && isRealDate(year, month, day) ? mjdOf(year, month, day) : Number.NaN;
    return this.#mjd;
  }
}
