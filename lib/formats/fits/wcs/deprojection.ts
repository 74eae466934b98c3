// From the plane of a projection to native spherical coordinates: Calabretta & Greisen (2002), section 5.
import type { Position } from "./rotation.ts";
import { asin, atan2, cos, RADIAN } from "./trigonometry.ts";

/** x and y are in degrees. A point off the sphere gives NaN, or angles out of range. */
type Deprojection = (x: number, y: number, parameter: (m: number) => number) => Position;

const zenithal =
  (latitudeAt: (radius: number) => number): Deprojection =>
  (x, y) => [atan2(x, -y), latitudeAt(Math.hypot(x, y))];

const orthographic: Deprojection = (xInDegrees, yInDegrees, parameter) => {
  const [x, y, xi, eta] = [xInDegrees / RADIAN, yInDegrees / RADIAN, parameter(1), parameter(2)];
  // The depth 1 - sin(theta) is the lesser root of a quadratic, written so that it stays exact near the pole.
  const [a, b, c] = [1 + xi * xi + eta * eta, 1 + xi * x + eta * y, x * x + y * y];
  const depth = c / (b + Math.sqrt(b * b - a * c));
  const [across, up] = [x - xi * depth, y - eta * depth];
  return [atan2(across, -up), depth >= 0 ? atan2(1 - depth, Math.hypot(across, up)) : Number.NaN];
};

const hammer: Deprojection = (x, y) => {
  const square = 1 - (x / RADIAN / 4) ** 2 - (y / RADIAN / 2) ** 2;
  const z = square >= 0.5 - 1e-13 ? Math.sqrt(square) : Number.NaN;
  return [2 * atan2((z * x) / RADIAN / 2, 2 * square - 1), asin((y * z) / RADIAN)];
};

const DEPROJECTIONS: Readonly<Record<string, Deprojection>> = {
  TAN: zenithal((radius) => atan2(RADIAN, radius)),
  STG: zenithal((radius) => 90 - 2 * atan2(radius, 2 * RADIAN)),
  ARC: zenithal((radius) => 90 - radius),
  ZEA: zenithal((radius) => 90 - 2 * asin(radius / RADIAN / 2)),
  SIN: orthographic,
  CAR: (x, y) => [x, y],
  CEA: (x, y, parameter) => [x, asin((parameter(1) * y) / RADIAN)],
  MER: (x, y) => [x, 2 * atan2(Math.exp(y / RADIAN), 1) - 90],
  SFL: (x, y) => [x === 0 ? 0 : x / cos(y), y],
  AIT: hammer,
};

/** An all-sky map has its corners on the very edge, which the rounding of CDELT may put just beyond it. */
const EDGE = 1e-9;

/** Undefined for a point off the sphere, and for any projection but the ten above. */
export function toNative(code: string, x: number, y: number, parameter: (m: number) => number): Position | undefined {
  const native = DEPROJECTIONS[code]?.(x, y, parameter);
  return native && Math.abs(native[0]) <= 180 + EDGE && Math.abs(native[1]) <= 90 + EDGE ? native : undefined;
}
