import { once } from "../util/once.ts";
import { CITES, type FullSet, rule } from "./model.ts";
import { gapsOf, overlapsOf } from "./time-faults.ts";
import { timelineOf } from "./timeline.ts";

const timelinesOf = once(({ series, members, settings }: FullSet) => {
  const strays = members.filter((member) => member.series === undefined);
  return series.filter(({ members }) => members.length > 1).map((each) => timelineOf(each, strays, settings));
});

export const timeGap = rule({
  id: "dataset.time-gap",
  severity: "error",
  summary: "The files of a series leave no time out.",
  cites: CITES,
  fix: "Send the missing file. If there are no data for that time, the curator can allow gaps with `time: ordered` or `maxGap`.",
  applies: ({ settings }) => settings.time === "contiguous",
  *check(set) {
    for (const timeline of timelinesOf(set)) yield* gapsOf(timeline);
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
    for (const timeline of timelinesOf(set)) yield* overlapsOf(timeline);
  },
});
