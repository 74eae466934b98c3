import { type Calendar, GREGORIAN, instantOf } from "../../../../util/calendars.ts";
import { TIME_COVERAGE } from "../../location/stated.ts";
import { endOf } from "../../time/iso.ts";
import type { Acdd } from "./model.ts";

/** The stated coverage in a calendar: from `start` to `end`, whose last part is over at `close`. */
export function statedSpan(
  acdd: Acdd,
  calendar: Calendar = GREGORIAN,
): { start: number; end: number; close: number; isOrdered: boolean } | undefined {
  const [first, last] = TIME_COVERAGE.map(acdd.date);
  if (!first || !last) return undefined;
  const [start, end, close] = [instantOf(calendar, first), instantOf(calendar, last), endOf(calendar, last)];
  return { start, end, close, isOrdered: start <= end || start < close };
}
