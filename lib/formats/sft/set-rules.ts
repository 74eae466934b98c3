import { overlapsOf } from "../../dataset/time-faults.ts";
import { timelineOf } from "../../dataset/timeline.ts";
import { setRule, TOPICS, type WithFacts, withFacts } from "../../engine/dataset.ts";
import { oddOnes, othersHave } from "../../engine/majority.ts";
import { plural } from "../../util/words.ts";

export interface Band {
  readonly firstIndex: number;
  readonly bins: number;
  readonly tbase: number;
}

const CITES = "LIGO-T040164-v4, section 1.1, on the SFTs of one file, carried over to a series";

const seriesOverlap = setRule({
  id: "sft.series-overlap",
  severity: "error",
  summary: "The files of a series do not overlap in time. There may be gaps between them.",
  cites: CITES,
  fix: "Remove the file that was sent twice, or that a merged file has replaced.",
  *check({ series }) {
    for (const each of series)
      if (withFacts(each.members, "sft").length > 1) yield* overlapsOf(timelineOf(each, [], {}));
  },
});

function bandText({ facts: { firstIndex, bins, tbase } }: WithFacts<Band>): string {
  return `${plural(bins, "bin")} of 1/${tbase} Hz from ${Number((firstIndex / tbase).toPrecision(12))} Hz`;
}

const seriesBand = setRule({
  id: "sft.series-band",
  severity: "error",
  summary: "The files of a series have the same first frequency, number of bins and time base.",
  cites: CITES,
  fix: "Write the file again with the band of the others. If it is meant to be another band, put an NBF field in its name.",
  *check({ series }) {
    for (const { members } of series) {
      const found = oddOnes(withFacts<Band>(members, "sft"), bandText);
      if (!found) continue;
      const usual = `${othersHave({ ...found, usual: found.usual.member })} ${bandText(found.usual)}`;
      for (const file of found.odd) {
        const { name } = file.member;
        yield { message: `${name} has ${bandText(file)}, where ${usual}.`, where: { file: name }, topic: TOPICS.grid };
      }
    }
  },
});

export const setRules = [seriesOverlap, seriesBand];
