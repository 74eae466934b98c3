import type { Fault } from "../../../engine/rule.ts";
import { isRealDate, mjdOf } from "../dates.ts";
import { at } from "../text/lines.ts";
import { type Header, TEXT_ITEMS } from "./header.ts";

export const HEADER_LOST = "The header could not be read to its end, so the rest of it and the data were not judged.";

export interface Day {
  /** As yyyy-mm-dd. */
  readonly text: string;
  /** Undefined unless it is a calendar date with a four-digit year. */
  readonly mjd: number | undefined;
}

export function dayOf({ items }: Header, name: "DATE" | "RDATE"): Day | undefined {
  if (!items.DATE) return undefined;
  const [year = 0, month = 0, day = 0] = items.DATE.values.slice(name === "DATE" ? 0 : 3);
  const isReal = year >= 1000 && year <= 9999 && isRealDate(year, month, day);
  const text = [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
  return { text, mjd: isReal ? mjdOf(year, month, day) : undefined };
}

export function* unrealDates(header: Header): Generator<Fault> {
  for (const name of ["DATE", "RDATE"] as const) {
    const day = dayOf(header, name);
    if (!header.items.DATE || !day || day.mjd !== undefined) continue;
    const message = `${name} is ${day.text}, but it must be a calendar date: a four-digit year, the month and the day.`;
    yield at(header.items.DATE.line, message);
  }
}

export function* earlyRevision(header: Header): Generator<Fault> {
  const [date, revised] = [dayOf(header, "DATE"), dayOf(header, "RDATE")];
  if (!header.items.DATE || date?.mjd === undefined || revised?.mjd === undefined || revised.mjd >= date.mjd) return;
  const message = `RDATE, the date of revision, is ${revised.text}, before the data begin on DATE ${date.text}.`;
  yield at(header.items.DATE.line, message, { severity: "warning" });
}

export function* wrongVolume({ items }: Header): Generator<Fault> {
  const [volume = 1, volumes = 1] = items.IVOL?.values ?? [];
  if (!items.IVOL || (volume >= 1 && volume <= volumes)) return;
  yield at(items.IVOL.line, `IVOL is ${volume}, but it must be from 1 to NVOL, which is ${volumes}.`);
}

export function* blankTexts({ texts }: Header): Generator<Fault> {
  const meanings = ["the originator", "the organisation", "the source of the data", "the mission"];
  for (const [index, line] of texts.entries()) {
    if (line.text.trim() === "")
      yield at(line, `${TEXT_ITEMS[index]} is blank, but it should name ${meanings[index]}.`);
  }
}
