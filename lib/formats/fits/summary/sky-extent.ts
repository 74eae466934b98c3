import type { Extent } from "../../../engine/schemas.ts";
import type { Position } from "../wcs/rotation.ts";
import { wrapped } from "../wcs/trigonometry.ts";

export type SkyExtent = Extract<Extent, { type: "sky" }>;

interface Parts {
  readonly system: string;
  readonly center: Position | undefined;
  readonly corners?: readonly Position[];
  readonly names: Iterable<string>;
  readonly isApproximate?: boolean | undefined;
  readonly isSampled?: boolean;
}

export function skyExtent({ system, center, corners = [], names, isApproximate, isSampled }: Parts): SkyExtent {
  return {
    type: "sky",
    system,
    center: center ? written(system, center) : null,
    corners: corners.map((corner) => written(system, corner)),
    source: [...new Set(names)].join(", "),
    ...(isSampled && { sampled: true }),
    ...(isApproximate && { approximate: true }),
  };
}

/** Longitudes are from 0 up to 360, but on the Sun's disc they are counted from its centre, to either side. */
export function written(system: string, [longitude, latitude]: Position): [number, number] {
  if (system === "helioprojective") return [wrapped(longitude), latitude];
  return [longitude - 360 * Math.floor(longitude / 360), latitude];
}

/** Two zeros are what writers put where they know no position. */
export function isPlace([longitude, latitude]: Position): boolean {
  return Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90 && (longitude !== 0 || latitude !== 0);
}
