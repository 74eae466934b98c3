// Calabretta & Greisen (2002), section 5.1.
import type { Position } from "../rotation.ts";
import { asin, atan2, cos, RADIAN, sin, tan } from "../trigonometry.ts";
import { type Deprojection, rootOf } from "./shared.ts";

const LAST_ZPN_TERM = 20;

const radial =
  (latitudeAt: (radius: number, parameter: (m: number) => number) => number): Deprojection =>
  (x, y, parameter) => [atan2(x, -y), latitudeAt(Math.hypot(x, y), parameter)];

/** Where a ray through the point (x, y) of the plane, in radians, with the slopes `xi` and `eta` meets the sphere. */
function alongRay(x: number, y: number, xi: number, eta: number): Position {
  // The depth 1 - sin(theta) is the lesser root of a quadratic, written so that it stays exact near the pole.
  const [a, b, c] = [1 + xi * xi + eta * eta, 1 + xi * x + eta * y, x * x + y * y];
  const depth = c / (b + Math.sqrt(b * b - a * c));
  const [across, up] = [x - xi * depth, y - eta * depth];
  return [atan2(across, -up), depth >= 0 ? atan2(1 - depth, Math.hypot(across, up)) : Number.NaN];
}

const perspective: Deprojection = (x, y, p) => {
  const [mu, tilt] = [p(1), p(2)];
  const rho = Math.hypot(x, y * cos(tilt)) / (RADIAN * (mu + 1) + y * sin(tilt));
  const [psi, omega] = [atan2(1, rho), asin((rho * mu) / Math.hypot(rho, 1))];
  const latitudes = [psi - omega, psi + omega + 180].map((angle) => (angle > 90 ? angle - 360 : angle));
  return [atan2(x, -y * cos(tilt)), Math.max(...latitudes)];
};

const slantPerspective: Deprojection = (x, y, p) => {
  const [aside, height] = [p(1) * cos(p(3)), p(1) * sin(p(3)) + 1];
  const [across, up] = [x / RADIAN, y / RADIAN];
  return alongRay(across, up, (across + aside * sin(p(2))) / height, (up - aside * cos(p(2))) / height);
};

/** The polynomial counts only as far from the pole as it rises. */
function polynomialLatitude(radius: number, p: (m: number) => number): number {
  const terms = Array.from({ length: LAST_ZPN_TERM + 1 }, (_, m) => p(m));
  const at = (coefficients: readonly number[], distance: number) =>
    coefficients.reduceRight((sum, each) => (sum * distance) / RADIAN + each, 0);
  const slopes = terms.slice(1).map((term, m) => term * (m + 1));
  let reach = 1;
  while (reach < 180 && at(slopes, reach) > 0) reach++;
  if (at(slopes, reach) <= 0) reach = rootOf((distance) => -at(slopes, distance), reach - 1, reach);
  const excess = (distance: number) => at(terms, distance) - radius / RADIAN;
  return excess(0) <= 0 && excess(reach) >= 0 ? 90 - rootOf(excess, 0, reach) : Number.NaN;
}

function airyLatitude(radius: number, p: (m: number) => number): number {
  const logCos = (angle: number) => Math.log1p(-(sin(angle) ** 2)) / 2;
  const best = (90 - p(1)) / 2;
  const factor = best === 0 ? -0.5 : logCos(best) / tan(best) ** 2;
  return 90 - 2 * rootOf((half) => -2 * RADIAN * (logCos(half) / tan(half) + factor * tan(half)) - radius, 0, 90);
}

export const ZENITHAL: Readonly<Record<string, Deprojection>> = {
  AZP: perspective,
  SZP: slantPerspective,
  TAN: radial((radius) => atan2(RADIAN, radius)),
  STG: radial((radius) => 90 - 2 * atan2(radius, 2 * RADIAN)),
  SIN: (x, y, p) => alongRay(x / RADIAN, y / RADIAN, p(1), p(2)),
  ARC: radial((radius) => 90 - radius),
  ZPN: radial(polynomialLatitude),
  ZEA: radial((radius) => 90 - 2 * asin(radius / RADIAN / 2)),
  AIR: radial(airyLatitude),
};
