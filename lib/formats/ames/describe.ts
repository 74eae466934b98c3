import type { Description } from "../../engine/format.ts";
import type { Extent } from "../../engine/schemas.ts";
import type { Header } from "../shared/ames/header.ts";
import { commentsOf, scalingOf } from "../shared/ames/track.ts";
import { Box } from "../shared/text/box.ts";
import { type AmesFile, commentOf } from "./model.ts";

export function describe({ header, track }: AmesFile): Description {
  const [originator, organisation, source, mission] = header.texts.map(({ text }) => text.trim());
  const isWhole = track.coverage === "whole";
  return {
    summary: {
      title: source,
      mission,
      instrument: source,
      extent: (isWhole ? track.box.extent : undefined) ?? stationOf(header),
    },
    provenance: { creator: originator, institution: organisation },
    independent: header.independent.map(({ text }, index) => ({ name: text.trim(), size: header.axes[index]?.count })),
    variables: (["primary", "auxiliary"] as const).flatMap((kind) =>
      header[kind].map((variable) => ({ name: variable.name.text.trim(), kind, ...scalingOf(variable) })),
    ),
    marks: isWhole ? track.marks : undefined,
    comments: commentsOf(header),
  };
}

function stationOf(header: Header): Extent | undefined {
  const box = new Box();
  box.addLatitude(Number.parseFloat(commentOf(header, "Station latitude")));
  box.addLongitude(Number.parseFloat(commentOf(header, "Station longitude")));
  return box.extent;
}
