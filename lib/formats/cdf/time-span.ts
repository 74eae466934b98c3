// When the data of a file were taken.
import type { TimeSpan } from "../../engine/schemas.ts";
import { secondsOfIso } from "../shared/solo-name.ts";
import { parseName } from "./file-name.ts";
import { firstText } from "./globals.ts";
import type { CdfFile } from "./model.ts";
import type { Instant } from "./times.ts";
import { type Ends, textIn, type Variable } from "./variable.ts";
import { holderOf, virtualEpochsOf } from "./virtual-epoch.ts";

/** A file of a whole year may be named for its first day, wherever its data start. */
const YEAR = 366 * 86_400;
const STATED = "TIME_MIN, TIME_MAX";

export interface Span {
  readonly start: Instant;
  readonly end: Instant;
}

/** The time variables that others depend on, or else all that vary by record. */
export function timeAxes({ variables }: CdfFile): Variable[] {
  const times = variables.filter(({ type, isSound }) => isSound && type.kind === "time");
  const targets = new Set(variables.map((variable) => textIn(variable, "DEPEND_0")));
  const axes = times.filter(({ name }) => targets.has(name));
  return axes.length > 0 ? axes : times.filter(({ isRecordVarying }) => isRecordVarying);
}

/** The earliest and the latest of the sampled ends of some time variables. */
export function spanOf(variables: readonly Variable[]): Span | undefined {
  return spanOver(variables.map(({ times }) => times));
}

/** The mean step of the axes that hold the first and the last time, from their sampled ends. */
export function cadenceOf(
  file: CdfFile,
  axes: readonly Variable[],
): { step?: number | undefined; goesBySpan?: boolean } {
  const recordsOf = (axis: Variable) => holderOf(file, axis).records;
  const span = spanOf(axes);
  const written = axes.filter((axis) => recordsOf(axis) > 0);
  if (!span || written.some(({ times }) => !times?.first || !times.last)) return { goesBySpan: true };
  const steps = written.map((axis) => {
    const { start, end } = spanOf([axis]) as Span;
    const isOuter = start.iso === span.start.iso || end.iso === span.end.iso;
    return isOuter ? (end.seconds - start.seconds) / Math.max(1, recordsOf(axis) - 1) : 0;
  });
  return { step: Number(Math.max(...steps).toPrecision(9)) || undefined };
}

/** TIME_MIN or TIME_MAX, if it is an ISO time. */
export function limitOf(file: CdfFile, name: "TIME_MIN" | "TIME_MAX"): Instant | undefined {
  const iso = firstText(file, name)?.replace(/Z$/, "") ?? "";
  const seconds = secondsOfIso(iso);
  return seconds === undefined ? undefined : { iso, seconds };
}

/**
 * The evidence, the best first: TIME_MIN and TIME_MAX where the data keep to them, and the time axes. Times that start over
 * a year from the date in the name are left out. There is no span if that leaves none, or if the two do not overlap.
 */
export function timeOf(file: CdfFile): { readonly axes: readonly Variable[]; readonly span: TimeSpan | undefined } {
  const axes = timeAxes(file);
  const { day } = parseName(file.name);
  const isNear = (span: Span | undefined) => span && !(Math.abs(span.start.seconds - (day ?? Number.NaN)) > YEAR);
  const [least, most] = [limitOf(file, "TIME_MIN"), limitOf(file, "TIME_MAX")];
  const stated = least && most && least.seconds <= most.seconds ? { start: least, end: most } : undefined;
  const timed = axes.filter(({ extremes, times }) => spanOver([extremes, times]));
  if (timed.length === 0) return { axes, span: stated && isNear(stated) ? summaryOf(stated, STATED) : undefined };

  const used = timed.flatMap((axis) => {
    const ends = [axis.extremes, axis.times].find((each) => isNear(spanOver([each])));
    return ends ? [{ axis, ends }] : [];
  });
  const span = spanOver(used.map(({ ends }) => ends));
  const isOutside =
    span && stated && (span.start.seconds > stated.end.seconds + 1 || span.end.seconds < stated.start.seconds - 1);
  if (!span || isOutside) return { axes, span: undefined };
  const isKept =
    stated &&
    isNear(stated) &&
    span.start.seconds >= stated.start.seconds - 1 &&
    span.end.seconds <= stated.end.seconds + 1;
  if (isKept) return { axes: used.map(({ axis }) => axis), span: summaryOf(stated, STATED) };
  const names = used.flatMap(({ axis }) => {
    const virtual = virtualEpochsOf(file).get(axis);
    return virtual ? [virtual.base.name, virtual.offsets.name] : axis.name;
  });
  const isUnread = (axis: Variable) => !axis.extremes && holderOf(file, axis).records > 0;
  const hasLeftOut = used.length < timed.length || used.some(({ axis, ends }) => ends !== (axis.extremes ?? ends));
  return {
    axes: used.map(({ axis }) => axis),
    span: {
      ...summaryOf(span, [...new Set(names)].join(", ")),
      // With only one end known, the other is not that same time.
      ...(used.every(({ ends }) => !ends.first) && { start: null }),
      ...(used.every(({ ends }) => !ends.last) && { end: null }),
      ...(axes.some(isUnread) && { sampled: true }),
      ...(hasLeftOut && { approximate: true }),
    },
  };
}

function summaryOf({ start, end }: Span, source: string): TimeSpan {
  return { start: start.iso, end: end.iso, scale: "UTC", source };
}

function spanOver(all: readonly (Ends<Instant> | undefined)[]): Span | undefined {
  const ends = all.flatMap((each) => [each?.first ?? [], each?.last ?? []].flat());
  ends.sort((one, other) => (one.iso < other.iso ? -1 : 1));
  return ends[0] && { start: ends[0], end: ends.at(-1) as Instant };
}
