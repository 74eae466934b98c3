import type { Description } from "../../engine/format.ts";
import type { Header } from "../shared/ames/header.ts";
import { commentsOf, scalingOf } from "../shared/ames/track.ts";
import { commentOf, isEbas } from "./ebas.ts";
import type { AmesFile } from "./model.ts";
import { extentOf } from "./position.ts";

export function describe(file: AmesFile): Description {
  const { header, track } = file;
  const [originator, organisation, source, mission] = header.texts.map(({ text }) => text.trim());
  const isWhole = track.coverage === "whole";
  return {
    summary: {
      ...(isEbas(header) ? subjectInEbas(header) : { title: source, instrument: source }),
      mission,
      extent: extentOf(file),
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

/** EBAS puts the submitter where other files have the source of the data. */
function subjectInEbas(header: Header): Description["summary"] {
  const stated = (...keys: string[]) => keys.map((key) => commentOf(header, key)?.value).find(Boolean);
  const [what, where] = [stated("Component", "Matrix"), stated("Station name", "Station code")];
  return {
    title: what && where ? `${what} at ${where}` : (what ?? where),
    instrument: stated("Instrument type", "Instrument name"),
  };
}
