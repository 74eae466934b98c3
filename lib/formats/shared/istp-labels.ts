// What the first record of an ISTP telemetry file says of itself (ISTP DFCD 560-1DFD/0190 rev. 2, sections 3.1 to 3.4
// and E.1). The telemetry reader starts from this, and a detached SFDU header is compared with it.

import { dateForm } from "./date-forms.ts";
import { isLeapYear, isoOfUnixMs, mjdOf } from "./dates.ts";
import { fromEbcdic } from "./ebcdic.ts";
import { firstUnlike } from "./whole-records.ts";

export const QA_RECORD = 8040;

export type LabelKind = "level-zero" | "qa" | "sirius" | "wideband";

export interface Spacecraft {
  readonly name: "GEOTAIL" | "WIND" | "POLAR";
  /** As in file names. */
  readonly code: string;
  /** By instrument number, from 1. */
  readonly instruments: readonly string[];
}

export const SPACECRAFT: ReadonlyMap<number, Spacecraft> = new Map([
  [24, { name: "GEOTAIL", code: "GE", instruments: "PWI HEP MGF LEP EFD EPI CPI SCR".split(" ") }],
  [25, { name: "WIND", code: "WI", instruments: "WAV EPA MFI SWE SMS 3DP TGR KON SCR".split(" ") }],
  [26, { name: "POLAR", code: "PO", instruments: "PWI HYD MFE TIM TID UVI VIS PIX CAM CEP EFI SCR".split(" ") }],
]);

/** A record in a known byte order. What lies past its end reads as 0 or as no text. */
export class Fields {
  constructor(
    readonly bytes: Buffer,
    readonly isLittle: boolean,
  ) {}

  int(at: number): number {
    if (at + 4 > this.bytes.length) return 0;
    return this.isLittle ? this.bytes.readInt32LE(at) : this.bytes.readInt32BE(at);
  }

  short(at: number): number {
    if (at + 2 > this.bytes.length) return 0;
    return this.isLittle ? this.bytes.readInt16LE(at) : this.bytes.readInt16BE(at);
  }

  /** Without its padding of blanks or NULs. */
  text(at: number, length: number): string {
    return this.bytes.toString("latin1", at, at + length).replace(/[ \0]+$/, "");
  }

  /** A time whose year and day take `width` bytes each. */
  time(at: number, width: 2 | 4, hasMicroseconds: boolean): Time {
    const [year, day] = width === 2 ? [this.short(at), this.short(at + 2)] : [this.int(at), this.int(at + 4)];
    const rest = at + 2 * width;
    return { year, day, millisecond: this.int(rest), microsecond: hasMicroseconds ? this.int(rest + 4) : 0 };
  }
}

export interface Time {
  readonly year: number;
  /** Of the year, from 1. */
  readonly day: number;
  readonly millisecond: number;
  readonly microsecond: number;
}

/** The part of a time that is out of range, in words. */
export function timeFault({ year, day, millisecond, microsecond }: Time): string | undefined {
  const days = isLeapYear(year) ? 366 : 365;
  if (year < 1992 || year > 2100) return `the year ${year}, outside 1992 to 2100`;
  if (day < 1 || day > days) return `the day of year ${day}, outside 1 to ${days}`;
  if (millisecond < 0 || millisecond > 86_400_999)
    return `the millisecond of day ${millisecond}, outside 0 to 86400999`;
  return microsecond < 0 || microsecond > 999 ? `the microsecond ${microsecond}, outside 0 to 999` : undefined;
}

/** Positive if `one` is the later. */
export function compareTimes(one: Time, other: Time): number {
  return (
    one.year - other.year ||
    one.day - other.day ||
    one.millisecond - other.millisecond ||
    one.microsecond - other.microsecond
  );
}

export function unixMsOf({ year, day, millisecond }: Time): number {
  return Date.UTC(year, 0, day) + millisecond;
}

/** Undefined for a time that is not valid. A leap second stays in its own day. */
export function isoOfTime(time: Time | undefined): string | undefined {
  if (!time || timeFault(time)) return undefined;
  if (time.millisecond < 86_400_000) return isoOfUnixMs(unixMsOf(time));
  return isoOfUnixMs(unixMsOf(time) - 1000)?.replace("T23:59:59", "T23:59:60");
}

const siriusForm = dateForm(/^YYYYMMDDhhmmss(?<thousandths>\d{3})$/);

/** YYMMDDHHMMSSsss, as a SIRIUS message has it. Its years run from 1992. */
export function siriusTime(text: string): Time | undefined {
  const date = siriusForm((text >= "92" ? "19" : "20") + text);
  if (!date?.isReal) return undefined;
  const { year, mjd, secondOfDay, digits } = date;
  return {
    year,
    day: mjd - mjdOf(year, 1, 0),
    millisecond: secondOfDay * 1000 + Number(digits.thousandths),
    microsecond: 0,
  };
}

/** The label record of a file of this kind, in the byte order in which its first integer is a spacecraft. */
export function labelIn(head: Buffer, kind: LabelKind): { readonly label: Fields; readonly offset: number } {
  const offset = kind === "qa" && firstUnlike(head, 0, QA_RECORD, 0, 0x20) < 0 ? QA_RECORD : 0;
  const bytes = head.subarray(offset);
  return { label: new Fields(bytes, kind !== "sirius" && !SPACECRAFT.has(new Fields(bytes, false).int(0))), offset };
}

/** The kind of file that the content shows. */
export function labelKindOf(head: Buffer): LabelKind | undefined {
  if (head.toString("latin1", 0, 6) === "\xff\xff\xf0\xf0\xf2\xf3") return "sirius";
  const { label, offset } = labelIn(head, "qa");
  const spacecraft = SPACECRAFT.get(label.int(0));
  if (!spacecraft) return undefined;
  if (label.text(4, 3) === "Q/A") return "qa";
  if (offset > 0) return undefined;
  if (label.int(0) === 26 && label.text(4, 4) === "PWIW") return "wideband";
  const [number, name] = [label.int(4), label.text(8, 3)];
  if (number < 1 || number > 12 || !/^[A-Z0-9]{3}$/i.test(name)) return undefined;
  // Two small integers and three letters could be anything, so one more field must agree.
  const agrees = spacecraft.instruments.includes(name) || (label.int(12) === 1 && label.int(16) === 1);
  return agrees ? "level-zero" : undefined;
}

export interface Identity {
  readonly spacecraft: Spacecraft | undefined;
  /** As the descriptor of a file name. */
  readonly instrument: string | undefined;
  readonly first: Time | undefined;
  readonly last: Time | undefined;
}

export function identityOf(label: Fields, kind: LabelKind): Identity {
  if (kind === "sirius") {
    const time = (at: number) => siriusTime(fromEbcdic(label.bytes.subarray(at, at + 15)));
    return { spacecraft: SPACECRAFT.get(24), instrument: "NUL", first: time(50), last: time(80) };
  }
  const spacecraft = SPACECRAFT.get(label.int(0));
  const isFine = spacecraft?.name !== "GEOTAIL";
  if (kind === "qa")
    return { spacecraft, instrument: "QAF", first: label.time(28, 2, isFine), last: label.time(40, 2, isFine) };
  if (kind === "wideband")
    return { spacecraft, instrument: "PWI", first: label.time(32, 4, false), last: label.time(44, 4, false) };
  const instrument = spacecraft?.instruments[label.int(4) - 1];
  return { spacecraft, instrument, first: label.time(48, 4, isFine), last: label.time(64, 4, isFine) };
}

/** SEPS has no number of its own: it shares the records of PIXIE. */
export function namesInstrument(descriptor: string | undefined, instrument: string): boolean {
  return descriptor === instrument || (descriptor === "SEPS" && instrument === "PIX");
}
