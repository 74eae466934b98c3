import { onCircle } from "../../data/spread.ts";

/** The width of a box that runs east from `west` to `east`. */
export function widthOf([west, east]: readonly [number, number]): number {
  return east - west >= 360 ? 360 : onCircle(east - west);
}

/** How many degrees a longitude lies outside such a box. */
export function beyond(box: readonly [number, number], longitude: number): number {
  const along = onCircle(longitude - box[0]);
  return Math.max(0, Math.min(along - widthOf(box), 360 - along));
}
