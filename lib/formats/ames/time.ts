// When the data of a file were taken.

import type { TimeSpan } from "../../engine/schemas.ts";
import type { TimeAxis as ViewAxis } from "../../engine/view.ts";
import { dayOf, type Header, type Variable } from "../shared/ames/header.ts";
import {
  endsOf,
  plainText,
  type Range,
  spanOfAxis,
  spanOfDate,
  stepOf,
  type TimeAxis,
  unitIn,
} from "../shared/ames/time-axis.ts";
import { isoOfMjd, isRealDate, isRealTime, mjdOf } from "../shared/dates.ts";
import type { Line } from "../shared/text/lines.ts";
import { commentOf, startdateOf } from "./ebas.ts";
import { type AmesFile, sourceOf } from "./model.ts";

const MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");
const NDACC_TIME = /(\d\d)-([A-Z]{3})-(\d{4}) (\d\d):(\d\d):(\d\d)/g;

/** The place of the time among the independent variables: the unbounded one, or else one whose values the header has. */
export function timeIndexOf({ independent, axes, ffi }: Header): number {
  const isCandidate = (index: number) => index < axes.length || (index === independent.length - 1 && ffi !== 2160);
  return independent.findLastIndex((line, index) => isCandidate(index) && axisOf(line));
}

/** The variable that gives the end of each record, as in EBAS files and in the ICARTT files of 2004. */
export function stopOf({ ffi, independent: [time], primary }: Header): Variable | undefined {
  const unit = ffi === 1001 && time ? axisOf(time)?.unit : undefined;
  return primary.slice(0, unit ? 2 : 0).find(({ name }) => {
    const text = plainText(name.text);
    return /^(end|stop) ?(time|utc?)\b|^(time|utc?) ?(end|stop)\b/.test(text) && (unitIn(text) ?? unit) === unit;
  });
}

/** The evidence, the best first: a time axis, the line that NDACC adds, the Startdate of EBAS, and DATE. */
export function spanOf(file: AmesFile): TimeSpan | undefined {
  const { header, preamble } = file;
  const measured = measuredSpanOf(file);
  if (!measured) return undefined;
  if (measured.source !== "DATE") return isAgainstStartdate(header, measured) ? undefined : measured;
  const start = isoOfMjd(startdateOf(header)?.mjd ?? Number.NaN);
  const stated = start ? { start, end: null, scale: "UTC", source: "Startdate" } : undefined;
  return ndaccSpanOf(header, preamble) ?? stated ?? measured;
}

/** What the time axis gives: DATE alone if it tells nothing, and nothing if it cannot be right. */
export function measuredSpanOf(file: AmesFile): TimeSpan | undefined {
  const { header, stop, track, steps } = file;
  const index = timeIndexOf(header);
  const line = header.independent[index];
  const axis = line && axisOf(line);
  if (!axis) return spanOfDate(header);
  if (index < header.axes.length) return spanOfAxis(header, axis, rangeOfAxis(header, index));
  // Marks that mostly rise, and once fall by half their range, have started again, as at midnight.
  const startsAgain =
    steps.rises.count >= steps.falls.count &&
    steps.rises.count > 0 &&
    track.greatestFall > (track.most - track.least) / 2;
  if (startsAgain && track.least < track.first / 2) return undefined;
  const { items } = header;
  const implied = items.NVPM ? ((items.NVPM.values[0] as number) - 1) * (items.DX?.values[0] ?? 0) : 0;
  const stopsLater = stop !== undefined && track.stop > track.most;
  const most = track.coverage === "start" ? Number.NaN : stopsLater ? track.stop : track.most + Math.max(0, implied);
  const source = stopsLater ? `${axis.source}, ${sourceOf(stop.name)}` : axis.source;
  const span = spanOfAxis(
    header,
    { ...axis, source },
    { least: track.least, most, isSampled: track.coverage !== "whole" },
  );
  const isInOtherZone = !/^(UTC?|GMT)$/i.test(commentOf(header, "Timezone")?.value ?? "UTC");
  return span && isInOtherZone ? { ...span, approximate: true } : span;
}

/** The first and the last time of the marks, and their step, where the marks are the time. */
export function marksOf(file: AmesFile): Pick<ViewAxis, "first" | "last" | "step"> {
  const { header, track } = file;
  const index = timeIndexOf(header);
  const axis = index >= header.axes.length && axisOf(header.independent[index] as Line);
  return axis
    ? { ...endsOf(measuredSpanOf({ ...file, stop: undefined })), step: stepOf(header, track, axis.unit) }
    : {};
}

/** Whether the first record is more than a day from the Startdate of EBAS. */
export function isAgainstStartdate(header: Header, { start, source }: TimeSpan): boolean {
  const stated = isoOfMjd(startdateOf(header)?.mjd ?? Number.NaN);
  return source !== "DATE" && Math.abs(Date.parse(`${start}Z`) - Date.parse(`${stated}Z`)) > 86_400_000;
}

function axisOf(line: Line): TimeAxis | undefined {
  const [text, source] = [plainText(line.text), sourceOf(line)];
  const unit = unitIn(text);
  if (unit) return { source, text, unit };
  return /^(start |time )?(utc?|gmt)( start| time)?$/.test(text)
    ? { source, text, unit: "seconds", isAssumed: true }
    : undefined;
}

function rangeOfAxis({ axes, items }: Header, index: number): Range {
  const { count = 0, given } = axes[index] ?? {};
  const first = given?.values[0] ?? Number.NaN;
  const stepped = first + (count - 1) * (items.DX?.values[index] || Number.NaN);
  const last = given?.values.length === count ? (given.values.at(-1) as number) : stepped;
  return { least: Math.min(first, last), most: Math.max(first, last), isSampled: false };
}

/** It gives the start and the end, of which the first must be near DATE. */
function ndaccSpanOf(header: Header, preamble: Line | undefined): TimeSpan | undefined {
  const [from = Number.NaN, to = Number.NaN] = [...(preamble?.text.slice(0, 200).matchAll(NDACC_TIME) ?? [])].map(
    (found) => {
      const [, day = 0, , year = 0, hour = 0, minute = 0, second = 0] = found.map(Number);
      const month = MONTHS.indexOf(found[2] ?? "") + 1;
      const isReal = isRealDate(year, month, day) && isRealTime(hour, minute, second);
      return isReal ? mjdOf(year, month, day) + (hour * 3600 + minute * 60 + second) / 86_400 : Number.NaN;
    },
  );
  const [start, end] = [isoOfMjd(from), isoOfMjd(to)];
  const isOff = Math.abs(from - (dayOf(header, "DATE")?.mjd ?? from)) >= 2;
  return start && end && to >= from && !isOff ? { start, end, scale: "UTC", source: "NDACC line" } : undefined;
}
