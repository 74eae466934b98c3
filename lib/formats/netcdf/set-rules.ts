import { gapsOf, overlapsOf } from "../../dataset/time-faults.ts";
import { timelineOf } from "../../dataset/timeline.ts";
import {
  type DataSet,
  type Member,
  setRule,
  TOPICS,
  timeText,
  type WithFacts,
  withFacts,
} from "../../engine/dataset.ts";
import { skip } from "../../engine/rule.ts";
import { groupedBy } from "../../util/lists.ts";
import { byteSize, plural } from "../../util/words.ts";

export interface ObsFacts {
  readonly isOds: boolean;
  /** The physical variable that the file holds, or that it has the ancillary data of. */
  readonly field: string;
  readonly isAncillary: boolean;
  /** The parts of the name between the variable and the dates. */
  readonly product: string;
  readonly steps: number;
  /** Without any wrapper, where that is known. */
  readonly bytes: number;
}

const REQUIREMENTS = "obs4MIPs Dataset Requirements v1 (2012)";
/** The smaller reading of "2 GB", so that no file that is asked for breaks the other. */
const LARGEST_FILE = 2e9;

function seriesIn({ series }: DataSet) {
  return series
    .map((each) => ({ series: each, files: withFacts<ObsFacts>(each.members, "obs4mips") }))
    .filter(({ files }) => files.length > 1);
}

const seriesJoins = setRule({
  id: "obs4mips.series-joins",
  severity: "error",
  summary: "The files of a series join up in time. A warning under ODS 2.",
  cites: `${REQUIREMENTS}, section 1`,
  fix: "Send the missing file, with fill values where there are no data, and hold each time in one file only.",
  *check(set) {
    const strays = set.members.filter(({ series }) => series === undefined);
    for (const { series, files } of seriesIn(set)) {
      const timeline = timelineOf(series, strays, {});
      const severity = files.some(({ facts }) => facts.isOds) ? "warning" : undefined;
      for (const report of [...gapsOf(timeline), ...overlapsOf(timeline)]) yield { ...report, severity };
    }
  },
});

const seriesFiles = setRule({
  id: "obs4mips.series-files",
  severity: "warning",
  summary: "A series is in as few files as the limit of 2 GB allows. For the edition of 2012.",
  cites: `${REQUIREMENTS}, section 1`,
  fix: "Join the files along time, as with `ncrcat`.",
  *check(set) {
    for (const { files } of seriesIn(set)) {
      // Ancillary files are cut where those of their field are.
      if (files.some(({ facts }) => facts.isOds || facts.isAncillary || facts.steps === 0)) continue;
      const total = (field: "steps" | "bytes") => files.reduce((sum, { facts }) => sum + facts[field], 0);
      const stepsInOne = Math.floor(LARGEST_FILE / (total("bytes") / total("steps")));
      const needed = Math.max(1, Math.ceil(total("steps") / stepsInOne));
      const [first, last] = [files[0], files.at(-1)].map((each) => each?.member.name);
      if (needed < files.length)
        yield {
          message: `The series from ${first} to ${last} is in ${plural(files.length, "file")}, but its ${byteSize(total("bytes"))} would fit in ${plural(needed, "file")} of under 2 GB.`,
          where: { file: first },
        };
    }
  },
});

function timesOf({ member: { time }, facts }: WithFacts<ObsFacts>): string | undefined {
  if (time?.first === undefined || time.last === undefined) return undefined;
  return `${plural(facts.steps, "time")} from ${timeText(time, time.first)} to ${timeText(time, time.last)}`;
}

/** The name without its variable. */
const restOf = ({ name }: Member) => name.slice(name.indexOf("_") + 1);

const ancillaryCoordinates = setRule({
  id: "obs4mips.ancillary-coordinates",
  severity: "error",
  summary: "A file of Nobs, Stderr or Stddev has the times, latitudes, longitudes and levels of its field's file.",
  cites: `${REQUIREMENTS}, section 5`,
  fix: "Write the ancillary file with the coordinates of the field's file.",
  *check({ members }) {
    const all = withFacts<ObsFacts>(members, "obs4mips");
    for (const files of groupedBy(all, ({ facts }) => `${facts.field} ${facts.product}`).values()) {
      const fields = files.filter(({ facts }) => !facts.isAncillary);
      const byDates = new Map(fields.map((each) => [restOf(each.member), each]));
      for (const file of files.filter(({ facts }) => facts.isAncillary)) {
        const { name, grid } = file.member;
        const partner = byDates.get(restOf(file.member));
        const field = (partner ?? fields[0])?.member;
        if (!field) {
          yield skip(`The folder has no file of ${file.facts.field} to compare ${name} with.`);
          continue;
        }
        const differs = (says: string, topic?: string) => ({
          message: `${name} has ${says}.`,
          where: { file: name },
          topic,
        });
        const [times, wanted] = [timesOf(file), partner && timesOf(partner)];
        if (!times || !wanted)
          yield skip(
            `The times of ${name} could not be compared with a file of its field that is named for the same dates.`,
          );
        else if (times !== wanted) yield differs(`${times}, but its field in ${field.name} has ${wanted}`);
        if (grid && field.grid && grid.shape !== field.grid.shape)
          yield differs(
            `the grid (${grid.shape}), but its field in ${field.name} has (${field.grid.shape})`,
            TOPICS.grid,
          );
        else if (!grid?.digest || !field.grid?.digest) yield skip(`The coordinates of ${name} could not be compared.`);
        else if (grid.digest !== field.grid.digest)
          yield differs(
            `a grid of the same size as its field in ${field.name}, but with other coordinates`,
            TOPICS.grid,
          );
      }
    }
  },
});

export const setRules = [seriesJoins, seriesFiles, ancillaryCoordinates];
