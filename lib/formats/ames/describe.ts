import type { Description } from "../../engine/format.ts";
import type { Extent, TimeSpan } from "../../engine/schemas.ts";
import { dayOf } from "../shared/ames/checks.ts";
import type { Header } from "../shared/ames/header.ts";
import { attributesOf, commentsOf, scalingOf, spanOf } from "../shared/ames/track.ts";
import { mjdOf } from "../shared/dates.ts";
import { Box } from "../shared/text/box.ts";
import type { AmesFile } from "./model.ts";

const PER_DAY: Readonly<Record<string, number>> = { s: 86_400, m: 1440, h: 24, d: 1 };
/** "0 hours" is the origin in "seconds from 0 hours", and never the unit. */
const UNIT = /(?<!\d\s?)\b(seconds?|secs?|minutes?|mins?|hours?|hrs?|days?)\b|\((s)\)/i;

export function describe(file: AmesFile): Description | undefined {
  const { header, track } = file;
  if (header.ffi === undefined) return undefined;
  const [originator, organisation, source, mission] = header.texts.map(({ text }) => text.trim());
  const isWhole = track.coverage === "whole";
  return {
    summary: {
      title: source,
      mission,
      instrument: source,
      time: timeOf(file),
      extent: (isWhole ? track.box.extent : undefined) ?? stationOf(header),
    },
    provenance: { creator: originator, institution: organisation },
    attributes: attributesOf(header),
    independent: header.independent.map(({ text }, index) => ({ name: text.trim(), size: header.axes[index]?.count })),
    variables: (["primary", "auxiliary"] as const).flatMap((kind) =>
      header[kind].map((variable) => ({ name: variable.name.text.trim(), kind, ...scalingOf(variable) })),
    ),
    marks: isWhole ? track.marks : undefined,
    comments: commentsOf(header),
  };
}

function timeOf({ header, track }: AmesFile): TimeSpan | undefined {
  const name = header.independent.at(-1)?.text.replaceAll("_", " ") ?? "";
  const found = UNIT.exec(name);
  const perDay = PER_DAY[(found?.[1] ?? found?.[2] ?? "").charAt(0).toLowerCase()];
  const date = dayOf(header, "DATE");
  if (!perDay || Number.isNaN(track.first) || date?.mjd === undefined) {
    const [, ...parts] = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)/.exec(commentOf(header, "Startdate") ?? "") ?? [];
    const start = `${parts.slice(0, 3).join("-")}T${parts.slice(3).join(":")}`;
    return parts.length > 0 ? { start, end: null, scale: "UTC" } : spanOf(header, Number.NaN, Number.NaN);
  }
  const isDayOfYear = perDay === 1 && /day of (the )?year|julian day|day number/i.test(name);
  const origin = isDayOfYear ? mjdOf(Number(date.text.slice(0, 4)), 1, 0) - date.mjd : 0;
  const { items } = header;
  const implied = items.NVPM ? ((items.NVPM.values[0] as number) - 1) * (items.DX?.values[0] ?? 0) : 0;
  const last = track.coverage === "start" ? Number.NaN : track.last + implied;
  return spanOf(header, origin + track.first / perDay, origin + last / perDay);
}

/** The value of one of the `Key: value` comments that EBAS files have. */
function commentOf({ normal }: Header, key: string): string | undefined {
  return normal
    .find(({ text }) => text.startsWith(`${key}:`))
    ?.text.slice(key.length + 1)
    .trim();
}

function stationOf(header: Header): Extent | undefined {
  const box = new Box();
  box.addLatitude(Number.parseFloat(commentOf(header, "Station latitude") ?? ""));
  box.addLongitude(Number.parseFloat(commentOf(header, "Station longitude") ?? ""));
  return box.extent;
}
