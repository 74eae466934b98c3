import type { Description } from "../../engine/format.ts";
import { attributesOf, commentsOf, scalingOf, spanOf } from "../shared/ames/track.ts";
import type { IcarttFile, KeywordName } from "./model.ts";
import { fieldsOf } from "./name.ts";
import { revisionOf } from "./read.ts";

export function describe({
  name,
  header,
  version,
  keywords,
  columns,
  track,
  lastStop,
}: IcarttFile): Description | undefined {
  if (header.ffi === undefined) return undefined;
  const [investigator, organisation, source, mission] = header.texts.map(({ text }) => text.trim());
  const stated = (keyword: KeywordName) => {
    const value = keywords.get(keyword)?.value;
    return value && value.toUpperCase() !== "N/A" ? value : undefined;
  };
  const attributes = attributesOf(header);
  for (const [keyword, { value }] of keywords) attributes.set(keyword, value);
  const scalings = new Map(
    [...header.primary, ...header.auxiliary].map((variable) => [variable.name, scalingOf(variable)]),
  );
  const last = track.coverage === "start" ? Number.NaN : lastStop > track.last ? lastStop : track.last;
  const isWhole = track.coverage === "whole";
  return {
    summary: {
      title: source,
      mission,
      instrument: stated("INSTRUMENT_INFO") ?? fieldsOf(name)?.dataId,
      time: spanOf(header, track.first / 86_400, last / 86_400),
      extent: isWhole ? track.box.extent : undefined,
    },
    provenance: {
      creator: investigator,
      institution: organisation,
      platform: stated("PLATFORM"),
      location: stated("LOCATION"),
      revision: revisionOf(keywords.get("REVISION")),
    },
    version: version ? "2.0" : "1.1",
    attributes,
    variables: columns.map(({ line, ...column }) => ({ ...column, ...scalings.get(line) })),
    records: isWhole ? track.marks : undefined,
    comments: commentsOf(header),
  };
}
