// A timeline's faults in words, for the general rules and for the profiles that ask the same.
import { TOPICS, timeText } from "../engine/dataset.ts";
import { type Fault, type Report, skip } from "../engine/rule.ts";
import { duration, listed } from "../util/words.ts";
import type { Stretch } from "./spacing.ts";
import type { Shift, Timeline } from "./timeline.ts";

function spanText({ time }: Stretch, from: number, to: number): string {
  return from >= to ? timeText(time, from) : `from ${timeText(time, from)} to ${timeText(time, to)}`;
}

function* unplacedIn({ unplaced }: Timeline) {
  const names = unplaced.map(({ name }) => name);
  if (names.length > 0)
    yield skip(
      `The times of ${listed(names, "and", 5)} are not known exactly, or not in the calendar of the series, and were not compared.`,
    );
}

function shiftFault({ odd, before, after, other }: Shift): Fault {
  const overlaps = other ? `, and so overlaps ${other.member.name}` : "";
  return {
    message: `${odd.member.name} covers the time ${spanText(odd, odd.from, odd.to)}${overlaps}. By its name it belongs in the time ${spanText(odd, before.to, after.from)}, which no other file covers.`,
    fix: "Correct the file's times, or send the file that belongs under this name.",
    where: { file: odd.member.name },
    topic: other ? TOPICS.overlap : TOPICS.gap,
  };
}

export function* gapsOf(timeline: Timeline): Generator<Report> {
  yield* unplacedIn(timeline);
  if (!timeline.knowsStep)
    yield skip(
      "Files without a time step cannot show a gap, unless three or more come at regular times. The policy's maxGap can say what is one.",
    );
  for (const shift of timeline.shifts) if (!shift.other) yield shiftFault(shift);
  for (const { before, after, filler } of timeline.gaps.filter(({ isOfShift }) => !isOfShift)) {
    const span = spanText(before, before.to, after.from);
    if (filler) yield skip(`It is not known whether ${filler.name} covers the time ${span}.`);
    else
      yield {
        message: `No file covers the ${duration(after.from - before.to)} ${span}, between ${before.member.name} and ${after.member.name}.`,
        where: { file: after.member.name },
        topic: TOPICS.gap,
      };
  }
}

export function* overlapsOf(timeline: Timeline): Generator<Report> {
  yield* unplacedIn(timeline);
  for (const shift of timeline.shifts) if (shift.other) yield shiftFault(shift);
  for (const { odd, other } of timeline.overlaps.filter(({ isOfShift }) => !isOfShift)) {
    const span = spanText(odd, Math.max(odd.from, other.from), Math.min(odd.to, other.to));
    yield {
      message: `${odd.member.name} covers the time ${span}, as ${other.member.name} does.`,
      where: { file: odd.member.name },
      topic: TOPICS.overlap,
    };
  }
}
