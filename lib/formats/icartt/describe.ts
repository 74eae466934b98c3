import type { Description } from "../../engine/format.ts";
import { commentsOf, scalingOf } from "../shared/ames/track.ts";
import { boxOf } from "../shared/text/box.ts";
import type { IcarttFile, KeywordName } from "./model.ts";
import { fieldsOf } from "./name.ts";
import { revisionOf } from "./read.ts";

export function describe({ name, header, version, keywords, columns, track }: IcarttFile): Description {
  const [investigator, organisation, source, mission] = header.texts.map(({ text }) => text.trim());
  const stated = (keyword: KeywordName) => {
    const value = keywords.get(keyword)?.value;
    return value && value.toUpperCase() !== "N/A" ? value : undefined;
  };
  const isWhole = track.coverage === "whole";
  return {
    summary: {
      title: source,
      mission,
      instrument: stated("INSTRUMENT_INFO") ?? fieldsOf(name)?.dataId,
      extent: boxOf(track.coordinates, () => !isWhole),
    },
    provenance: {
      creator: investigator,
      institution: organisation,
      platform: stated("PLATFORM"),
      location: stated("LOCATION"),
      revision: revisionOf(keywords.get("REVISION")),
    },
    version: version ? "2.0" : "1.1",
    variables: columns.map(({ line, where, excerpt, variable, ...column }) => ({
      ...column,
      ...(variable && scalingOf(variable)),
    })),
    records: isWhole ? track.marks : undefined,
    comments: commentsOf(header),
  };
}
