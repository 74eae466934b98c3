import { daysInMonth } from "../shared/dates.ts";
import { isDigit, MINUS, POINT, SLASH, ZERO } from "../shared/text/ascii.ts";

const [LETTER_T, LETTER_Z, COLON] = [84, 90, 58];
const SHORTEST = "yyyy-mm-ddThh:mm:ssZ".length;
/** Decimals beyond the picosecond are read past. */
const DECIMALS = 12;
const SCALES = Float64Array.from({ length: DECIMALS + 1 }, (_, digits) => 10 ** (DECIMALS - digits));

/** Two digits, or a negative number. */
function pair(bytes: Buffer, at: number): number {
  const tens = (bytes[at] as number) - ZERO;
  const ones = (bytes[at + 1] as number) - ZERO;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : -10_000;
}

/** An ISO time, kept exactly. One object serves for many times, so that a record allocates nothing. */
export class Instant {
  /** The digits yyyymmddhhmmss as one number, which sorts as the time does. */
  stamp = Number.NaN;
  picoseconds = 0;

  /** Reads a time that starts at `at`, and returns where it ends, or -1 if none is there. */
  read(bytes: Buffer, at: number, end: number): number {
    if (end - at < SHORTEST || bytes[at + 4] !== MINUS || bytes[at + 7] !== MINUS || bytes[at + 10] !== LETTER_T)
      return -1;
    if (bytes[at + 13] !== COLON || bytes[at + 16] !== COLON) return -1;
    const year = pair(bytes, at) * 100 + pair(bytes, at + 2);
    const month = pair(bytes, at + 5);
    const day = pair(bytes, at + 8);
    const hour = pair(bytes, at + 11);
    const minute = pair(bytes, at + 14);
    const second = pair(bytes, at + 17);
    if ((year | hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 60) return -1;
    if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) return -1;
    let place = at + SHORTEST - 1;
    let decimals = 0;
    let digits = 0;
    if (bytes[place] === POINT) {
      for (place++; place < end && isDigit(bytes[place]); place++) {
        if (digits === DECIMALS) continue;
        decimals = decimals * 10 + (bytes[place] as number) - ZERO;
        digits++;
      }
    }
    if (place === end || bytes[place] !== LETTER_Z) return -1;
    this.stamp = (year * 10_000 + month * 100 + day) * 1e6 + hour * 10_000 + minute * 100 + second;
    this.picoseconds = decimals * (SCALES[digits] as number);
    return place + 1;
  }

  /** Above 0 if this is the later one. It is NaN if either has not been set. */
  since(other: Instant): number {
    return this.stamp === other.stamp ? this.picoseconds - other.picoseconds : this.stamp - other.stamp;
  }

  copy(other: Instant): void {
    this.stamp = other.stamp;
    this.picoseconds = other.picoseconds;
  }

  /** Without a zone. Undefined if it has not been set. */
  get iso(): string | undefined {
    if (Number.isNaN(this.stamp)) return undefined;
    const whole = String(this.stamp)
      .padStart(14, "0")
      .replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6");
    return `${whole}.${String(this.picoseconds).padStart(DECIMALS, "0")}`.replace(/\.?0{0,12}$/, "");
  }
}

export interface TimeRange {
  readonly start: Instant;
  readonly stop: Instant;
}

/** Reads `start/stop`, and returns where it ends, or -1. */
export function readRange(start: Instant, stop: Instant, bytes: Buffer, at: number, end: number): number {
  const middle = start.read(bytes, at, end);
  return middle >= 0 && bytes[middle] === SLASH ? stop.read(bytes, middle + 1, end) : -1;
}

export function instantOf(text: string): Instant | undefined {
  const [instant, bytes] = [new Instant(), Buffer.from(text)];
  return instant.read(bytes, 0, bytes.length) === bytes.length ? instant : undefined;
}

export function rangeOf(text: string | undefined): TimeRange | undefined {
  const [start, stop, bytes] = [new Instant(), new Instant(), Buffer.from(text ?? "")];
  return readRange(start, stop, bytes, 0, bytes.length) === bytes.length ? { start, stop } : undefined;
}
