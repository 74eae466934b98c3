// A way from the coordinates of a grid to the Earth.

/** x and y in the units of the grid, or longitude and latitude in degrees. */
export type Point = readonly [number, number];

export interface Projection {
  /** Undefined for a point that is not on the Earth. */
  toEarth(point: Point): Point | undefined;
  /** Undefined if the pole at this latitude is no single point of the grid's plane. */
  poleAt(latitude: number): Point | undefined;
  /** Of an x that goes round in a circle. */
  readonly period?: number;
  readonly isApproximate?: boolean;
}

export const RADIAN = Math.PI / 180;
