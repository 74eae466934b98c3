import type { Position } from "../rotation.ts";

/** x and y are in degrees, and `parameter` gives PVi_m. A point off the sphere gives NaN, or angles out of range. */
export type Deprojection = (x: number, y: number, parameter: (m: number) => number) => Position;

export const NOWHERE: Position = [Number.NaN, Number.NaN];

/** Where a function that is negative at `from`, and not at `to`, passes through 0. */
export function rootOf(of: (at: number) => number, from: number, to: number): number {
  let [below, above] = [from, to];
  for (let step = 0; step < 60; step++) {
    const middle = (below + above) / 2;
    if (of(middle) < 0) below = middle;
    else above = middle;
  }
  return above;
}
