import { secondsOfClock } from "../shared/text/clock-time.ts";

export const DAY = 86_400;

/** The time of a row. */
export interface Moment {
  /** The Modified Julian Date of its date columns, or NaN. */
  day: number;
  seconds: number;
}

const never = (): Moment => ({ day: Number.NaN, seconds: Number.NaN });

/** The times of the rows so far. */
export class Times {
  readonly last = never();
  readonly earliest = never();
  readonly latest = never();
  /** The time has started again, and no date that can be read has moved on. */
  isInDoubt = false;
  /** Of bare numbers: whether each could be hhmmss, and whether one leapt the 40 seconds that a minute lacks of 100. */
  #couldBeClock = true;
  #hasLeapt = false;

  /** A bare number is one of which the header does not say whether it counts seconds. */
  add(day: number, seconds: number, isBare: boolean): void {
    const { last, earliest, latest } = this;
    if (!isBare) this.#couldBeClock = false;
    else if (this.#couldBeClock) {
      this.#couldBeClock = seconds % 100 < 60 && !Number.isNaN(secondsOfClock(seconds));
      const step = seconds - last.seconds;
      if (step >= 40 && last.seconds % 100 >= 55 && secondsOfClock(seconds) - secondsOfClock(last.seconds) <= 5)
        this.#hasLeapt = true;
    }
    if (!((day - earliest.day || seconds - earliest.seconds) >= 0)) set(earliest, day, seconds);
    if (!((day - latest.day || seconds - latest.seconds) <= 0)) set(latest, day, seconds);
    set(last, day, seconds);
  }

  /** Whether bare numbers have shown themselves to be hhmmss. Seconds of the day do not begin with six digits. */
  get isClock(): boolean {
    return this.#couldBeClock && (this.#hasLeapt || this.earliest.seconds >= 100_000);
  }
}

function set(moment: Moment, day: number, seconds: number): void {
  moment.day = day;
  moment.seconds = seconds;
}
