import type { Position } from "../wcs/rotation.ts";
import { atan2, cos, sin } from "../wcs/trigonometry.ts";

type Vector = readonly [number, number, number];

/** Places that are further than this from the middle, in degrees, are not one field. */
const WIDEST = 20;

/** The least rectangle around some places, in the plane that touches the sphere at `middle`. Its sides are great circles. */
export class Bounds {
  /** Whether a place was too far off to be taken in. */
  isScattered = false;
  readonly #axes: readonly [Vector, Vector, Vector];
  readonly #least = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  readonly #most = [Number.NEGATIVE_INFINITY, Number.NEGATIVE_INFINITY];

  /** It lies as the four `corners` do, or else along the meridian. */
  constructor(middle: Position, corners?: readonly Position[]) {
    const out = vectorOf(middle);
    const side = (at: number) =>
      corners && sum(vectorOf(corners[at] as Position), vectorOf(corners[0] as Position), -1);
    const across = squareTo(side(1) ?? vectorOf([middle[0] + 90, 0]), out);
    this.#axes = [across, squareTo(squareTo(side(3) ?? vectorOf([middle[0], middle[1] + 90]), out), across), out];
  }

  add(position: Position): this {
    const vector = vectorOf(position);
    const [across, up, out] = this.#axes.map((axis) => dot(axis, vector)) as [number, number, number];
    this.isScattered ||= !(out > cos(WIDEST));
    for (const [at, value] of [across / out, up / out].entries()) {
      this.#least[at] = Math.min(this.#least[at] as number, value);
      this.#most[at] = Math.max(this.#most[at] as number, value);
    }
    return this;
  }

  /** The width and the height, in radians. */
  get sides(): number[] {
    return this.#most.map((most, at) => most - (this.#least[at] as number));
  }

  get center(): Position {
    return this.#at(0.5, 0.5);
  }

  get corners(): Position[] {
    return [this.#at(0, 0), this.#at(1, 0), this.#at(1, 1), this.#at(0, 1)];
  }

  #at(...shares: [number, number]): Position {
    const [across, up, out] = this.#axes;
    const [x = 0, y = 0] = this.sides.map((side, at) => (this.#least[at] as number) + side * (shares[at] as number));
    return positionOf(sum(sum(out, across, x), up, y));
  }
}

export function meanOf(positions: readonly Position[]): Position {
  return positionOf(positions.map(vectorOf).reduce((all, each) => sum(all, each, 1)));
}

/** In degrees. */
export function distance(one: Position, other: Position): number {
  const [first, second] = [vectorOf(one), vectorOf(other)];
  return 2 * atan2(Math.hypot(...sum(first, second, -1)), Math.hypot(...sum(first, second, 1)));
}

function vectorOf([longitude, latitude]: Position): Vector {
  return [cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude)];
}

function positionOf([x, y, z]: Vector): Position {
  return [(atan2(y, x) + 360) % 360, atan2(z, Math.hypot(x, y))];
}

function dot(one: Vector, other: Vector): number {
  return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
}

function sum(one: Vector, other: Vector, times: number): Vector {
  return [one[0] + times * other[0], one[1] + times * other[1], one[2] + times * other[2]];
}

/** The unit vector along the part of `vector` that is square to the unit vector `to`. */
function squareTo(vector: Vector, to: Vector): Vector {
  const rest = sum(vector, to, -dot(vector, to));
  return sum([0, 0, 0], rest, 1 / Math.hypot(...rest));
}
