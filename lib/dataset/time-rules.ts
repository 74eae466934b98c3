import { TOPICS, timeText } from "../engine/dataset.ts";
import { skip } from "../engine/rule.ts";
import { once } from "../util/once.ts";
import { duration, listed } from "../util/words.ts";
import { CITES, type FullSet, rule } from "./model.ts";
import { type Timeline, timelineOf } from "./timeline.ts";

const timelinesOf = once(({ series, members, settings }: FullSet) => {
  const strays = members.filter((member) => member.series === undefined);
  return series.filter(({ members }) => members.length > 1).map((each) => timelineOf(each, strays, settings));
});

function* unplacedIn({ unplaced }: Timeline) {
  const names = listed(
    unplaced.map(({ name }) => name),
    "and",
    5,
  );
  if (names)
    yield skip(
      `The times of ${names} are not known exactly, or not in the calendar of the series, and were not compared.`,
    );
}

export const timeGap = rule({
  id: "dataset.time-gap",
  severity: "error",
  summary: "The files of a series leave no time out.",
  cites: CITES,
  fix: "Send the missing file. If there are no data for that time, the curator can allow gaps with `time: ordered` or `maxGap`.",
  applies: ({ settings }) => settings.time === "contiguous",
  *check(set) {
    for (const timeline of timelinesOf(set)) {
      yield* unplacedIn(timeline);
      if (!timeline.knowsStep)
        yield skip(
          "A series of two files without a time step cannot show a gap. The policy's maxGap can say what is one.",
        );
      for (const { before, after, filler } of timeline.gaps) {
        const span = `from ${timeText(before.time, before.to)} to ${timeText(after.time, after.from)}`;
        if (filler) yield skip(`It is not known whether ${filler.name} covers the time ${span}.`);
        else
          yield {
            message: `No file covers the ${duration(after.from - before.to)} ${span}, between ${before.member.name} and ${after.member.name}.`,
            where: { file: after.member.name },
            topic: TOPICS.gap,
          };
      }
    }
  },
});

export const timeOverlap = rule({
  id: "dataset.time-overlap",
  severity: "error",
  summary: "No time is in two files of a series. Two versions of one product are no overlap.",
  cites: CITES,
  fix: "Remove the file that was sent twice or has been replaced, or correct its times.",
  applies: ({ settings }) => settings.time !== "off",
  *check(set) {
    for (const timeline of timelinesOf(set)) {
      yield* unplacedIn(timeline);
      for (const { odd, other } of timeline.overlaps) {
        const [from, to] = [Math.max(odd.from, other.from), Math.min(odd.to, other.to)].map((each) =>
          timeText(odd.time, each),
        );
        yield {
          message: `${odd.member.name} covers the time ${from === to ? from : `from ${from} to ${to}`}, as ${other.member.name} does.`,
          where: { file: odd.member.name },
          topic: TOPICS.overlap,
        };
      }
    }
  },
});
