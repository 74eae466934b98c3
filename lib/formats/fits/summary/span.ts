import type { Hdu } from "../hdu.ts";
import { countsDays, epochOf } from "./clock.ts";
import type { Instant } from "./instants.ts";

/** When some data were taken. */
export interface Span {
  readonly start: Instant;
  readonly end: Instant | undefined;
  readonly scale: string;
  /** The keywords or columns that tell. */
  readonly names: readonly string[];
  readonly isApproximate?: boolean | undefined;
  readonly isSampled?: boolean;
}

/** TIMESYS, unless it names a way of counting and not a time scale. */
export function scaleOf(hdu: Hdu, primary: Hdu): string {
  const system = hdu.text("TIMESYS") ?? primary.text("TIMESYS");
  return system === undefined || countsDays(system) || epochOf(system) !== undefined ? "UTC" : system;
}

/** From the earliest start to the latest end. Those in another time scale than the first are left out. */
export function unionOf(first: Span, others: readonly Span[]): Span {
  return others.reduce(widened, first);
}

function widened(all: Span, { start, end, scale, names, isApproximate, isSampled }: Span): Span {
  const last = end ?? start;
  const isEarlier = start.mjd < all.start.mjd;
  const isLater = last.mjd > (all.end ?? all.start).mjd;
  if (scale !== all.scale) return all;
  if (!isEarlier && !isLater) return isSampled ? { ...all, isSampled } : all;
  return {
    start: isEarlier ? start : all.start,
    end: isLater ? last : (all.end ?? all.start),
    scale,
    names: [...new Set([...all.names, ...names])],
    isApproximate: all.isApproximate || isApproximate || (isLater ? !end : !all.end),
    isSampled: Boolean(all.isSampled || isSampled),
  };
}
