import { at, WARNING } from "../../../engine/place.ts";
import type { Fault } from "../../../engine/rule.ts";
import { grouped, plural, quoted } from "../../../util/words.ts";
import { notANumber } from "../text/fields.ts";
import type { RowWatcher } from "../text/watcher.ts";
import { dayOf, type Header, type OddField, TEXT_ITEMS, wrongNlhead } from "./header.ts";
import type { Track } from "./track.ts";

/** The fault in a field that stands where a number should. */
export function notTheNumber({ place, text, name, index, wanted, item }: OddField): Fault {
  if (name === "") return at(place, `Value ${index + 1} of ${item} is ${notANumber(text)}, but it must be a number.`);
  if (item === "LENA") return at(place, `LENA is ${quoted(text)}, but it must be an integer.`);
  const found = text === "" ? "is missing" : `is ${notANumber(text)}`;
  const hint = index === 0 && !/^[-+.\d]/.test(text) ? " Is a line before it lost or extra?" : "";
  return at(place, `${name.replace(/^the/, "The")} ${found}, but this line must give it as ${wanted}.${hint}`);
}

export function* wrongLengths({ lists }: Header): Generator<Fault> {
  for (const { item, line, length, counter, count } of lists)
    if (length !== count)
      yield at(line, `${item} has ${plural(length, "value")}, but ${counter} is ${grouped(count)}.`);
}

export function* miscountedLines(header: Header): Generator<Fault> {
  const { length, nlhead } = header;
  if (!length || length.counted === nlhead) return;
  const hint =
    length.found === nlhead ? " The data do start after NLHEAD lines, so a count is wrong, probably NNCOML." : "";
  yield wrongNlhead(header, `its counts add up to ${grouped(length.counted)}.${hint}`);
}

/** A `watch` for a file that has nothing after its header. */
export function* noRecords(
  { track }: { readonly track: Track },
  report: (fault: Fault) => void,
): Generator<RowWatcher> {
  let hasOtherLines = false;
  const note = () => {
    hasOtherLines = true;
  };
  yield {
    prose: note,
    wrongLength: note,
    endOfFile() {
      if (track.marks === 0 && !hasOtherLines) report({ message: "No data record follows the header." });
    },
  };
}

/** A sentence to append to the message on a line of words among the data, with its leading blank. */
export function headerHint({ marks }: Track): string {
  return marks === 0 ? " If it belongs to the header, NLHEAD and NNCOML must count it." : "";
}

/** Whether a step is more than 1 % off the interval. */
export function isUneven(from: number, to: number, interval: number): boolean {
  return Math.abs(Math.abs(to - from) - interval) > 0.01 * interval;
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
  yield at(header.items.DATE.line, message, WARNING);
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
