import type { DateTime } from "../../../util/calendars.ts";

/** What follows `since` in units of time, as written. Whether the date exists is for a calendar to say. */
export interface Reference extends DateTime {
  /** Written as CF has it: `y-m-d [H:M:S [zone]]`. */
  readonly isUsual: boolean;
  readonly hasClock: boolean;
  /** The zone as it is written, or "". */
  readonly zoneText: string;
}

const DATE = /^(?:([+-]?\d{1,4})-(\d{1,2})(?:-(\d{1,2}))?|([+-]?\d{1,4})(\d\d?)?(\d\d?)?)(?:T|\s*)/;
const CLOCK = /^(?:(\d{1,2}):(\d{1,2})(?::(\d{1,2}(?:\.\d*)?))?|(\d{1,2})(?:(\d\d?)(\d\d?(?:\.\d*)?)?)?)\s*/;
const ZONE = /^(?:Z|UTC|GMT|([+-]?)(\d{1,2}?)(?::(\d{1,2})|(\d\d))?)?$/i;
const USUAL = /^-?\d+-\d+-\d+(?:Z?$|(?:T|\s+)\d+:\d+:\d)/;

/** Reads the forms that UDUNITS does, but keeps a month 13 or an hour 24 as it is, where UDUNITS makes something else of it. */
export function parseReference(text: string): Reference | undefined {
  const date = DATE.exec(text);
  if (!date) return undefined;
  const clock = CLOCK.exec(text.slice(date[0].length));
  const rest = text.slice(date[0].length + (clock?.[0].length ?? 0));
  const zone = ZONE.exec(rest);
  if (!zone || (!clock && /^(UTC|GMT)$/i.test(rest))) return undefined;
  const part = (match: RegExpExecArray | null, index: number, absent: number) =>
    Number(match?.[index] ?? match?.[index + 3] ?? absent);
  return {
    isUsual: USUAL.test(text),
    hasClock: clock !== null,
    zoneText: rest,
    year: part(date, 1, 0),
    month: part(date, 2, 1),
    day: part(date, 3, 1),
    hour: part(clock, 1, 0),
    minute: part(clock, 2, 0),
    second: part(clock, 3, 0),
    zone: (zone[1] === "-" ? -1 : 1) * (60 * Number(zone[2] ?? 0) + Number(zone[3] ?? zone[4] ?? 0)),
  };
}
