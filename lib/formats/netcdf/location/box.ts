import type { Extent } from "../../../engine/schemas.ts";
import { type Arc, CIRCLE, eastOf, isCircle, shortestArc, widthOf } from "./circle.ts";

/** In degrees. */
export interface Box extends Arc {
  readonly south: number;
  readonly north: number;
}

/** Where a time or an extent comes from, and how far it can be trusted. */
export interface Evidence {
  /** The names of the variables or attributes. */
  readonly sources: readonly string[];
  readonly isSampled?: boolean;
  readonly isApproximate?: boolean;
}

export function joinedEvidence(parts: readonly Evidence[]): Evidence {
  return {
    sources: [...new Set(parts.flatMap(({ sources }) => sources))],
    isSampled: parts.some(({ isSampled }) => isSampled),
    isApproximate: parts.some(({ isApproximate }) => isApproximate),
  };
}

const MOST_SOURCES = 40;

/** As the summary has it. */
export function evidenceFields({ sources, isSampled, isApproximate }: Evidence) {
  return {
    source: [...sources.slice(0, MOST_SOURCES), ...(sources.length > MOST_SOURCES ? ["..."] : [])].join(", "),
    ...(isSampled && { sampled: true as const }),
    ...(isApproximate && { approximate: true as const }),
  };
}

/** Gaps in longitude of up to `bridged` degrees count as none. */
export function boxAround(boxes: readonly Box[], bridged = 0): Box {
  const [only, another] = boxes;
  if (only && !another) return only;
  return {
    ...shortestArc(boxes, bridged),
    south: boxes.reduce((least, { south }) => Math.min(least, south), 90),
    north: boxes.reduce((most, { north }) => Math.max(most, north), -90),
  };
}

export const tidy = (degrees: number) => Number(degrees.toFixed(5)) + 0;

/** With longitudes from -180 to 180, so that west is the greater in a box that crosses the antimeridian. */
export function signedArc(arc: Arc): Arc {
  if (isCircle(arc)) return CIRCLE;
  const [west, east] = [eastOf(0, tidy(arc.west)), -eastOf(0, -tidy(arc.east))];
  return { west: tidy(west), east: tidy(tidy(widthOf(arc)) === 0 ? west : east) };
}

export function extentOf(box: Box, evidence: Evidence): Extent {
  const [south, north] = [tidy(Math.max(-90, box.south)), tidy(Math.min(90, box.north))];
  return { type: "box", ...signedArc(box), south, north, ...evidenceFields(evidence) };
}
