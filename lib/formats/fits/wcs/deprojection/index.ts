// From the plane of a projection to native spherical coordinates: Calabretta & Greisen (2002), section 5.
import type { Position } from "../rotation.ts";
import { CONIC } from "./conic.ts";
import { CYLINDRICAL } from "./cylindrical.ts";
import { FACETED } from "./faceted.ts";
import { ZENITHAL } from "./zenithal.ts";

const DEPROJECTIONS = { ...ZENITHAL, ...CYLINDRICAL, ...CONIC, ...FACETED };

/** An all-sky map has its corners on the very edge, which the rounding of CDELT may put just beyond it. */
const EDGE = 1e-9;

/** Undefined for a point off the sphere. `code` is one of the standard's, or XPH. */
export function toNative(code: string, x: number, y: number, parameter: (m: number) => number): Position | undefined {
  const native = DEPROJECTIONS[code]?.(x, y, parameter);
  return native && Math.abs(native[0]) <= 180 + EDGE && Math.abs(native[1]) <= 90 + EDGE ? native : undefined;
}
