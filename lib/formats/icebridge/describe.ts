import type { Description } from "../../engine/format.ts";
import type { TimeSpan } from "../../engine/schemas.ts";
import { isoOfMjd, isRealDate, mjdOf } from "../shared/dates.ts";
import { bare } from "./columns.ts";
import type { IceBridgeFile, Moment } from "./model.ts";

/** Seconds of the day stay below this, even on a flight past midnight. */
const TWO_DAYS = 172_800;

export function describe(file: IceBridgeFile): Description | undefined {
  const { header, namesLine, name, columns, data } = file;
  if (header.length === 0) return undefined;
  const comments = header.filter((line) => line !== namesLine).map(({ text }) => bare(text));
  const pairs = comments.flatMap((text) => {
    const colon = text.search(/[:=]/);
    return colon > 0 && colon <= 60 ? [[text.slice(0, colon).trim(), text.slice(colon + 1).trim()] as const] : [];
  });
  const isWhole = data.coverage === "whole";
  return {
    summary: {
      title: comments.find((text) => /\w/.test(text)),
      mission: "Operation IceBridge",
      instrument: /^([^_]+)_/.exec(name)?.[1],
      time: timeOf(file),
      extent: isWhole ? data.box.extent : undefined,
    },
    attributes: new Map(pairs.reverse()),
    variables: columns.map(({ name, role }) => ({ name, role })),
    rows: isWhole ? data.rows : undefined,
    comments,
  };
}

function timeOf({ data, prose, name }: IceBridgeFile): TimeSpan | undefined {
  const stated =
    dateIn(/\bdate\b[^\n\d]{0,40}(\d{4})-?(\d\d)-?(\d\d)(?!\d)/i, prose) ??
    dateIn(/((?:19|20)\d\d)_?(\d\d)(\d\d)/, name);
  const iso = ({ day, seconds }: Moment) =>
    seconds >= 0 && seconds < TWO_DAYS
      ? isoOfMjd((day > 0 ? day : (stated ?? Number.NaN)) + seconds / 86_400)
      : undefined;
  const start = iso(data.first);
  return start ? { start, end: (data.coverage !== "start" && iso(data.last)) || null, scale: "UTC" } : undefined;
}

function dateIn(pattern: RegExp, text: string): number | undefined {
  const [, year = 0, month = 0, day = 0] = pattern.exec(text)?.map(Number) ?? [];
  return isRealDate(year, month, day) ? mjdOf(year, month, day) : undefined;
}
