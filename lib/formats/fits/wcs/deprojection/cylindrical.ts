// Cylindrical and pseudocylindrical projections: Calabretta & Greisen (2002), sections 5.2 and 5.3.
import { asin, atan2, cos, RADIAN } from "../trigonometry.ts";
import type { Deprojection } from "./shared.ts";

/** At a pole the parallel has no length. */
const along = (x: number, parallel: number) => (x === 0 ? 0 : x / parallel);

const perspective: Deprojection = (x, y, p) => {
  const eta = y / RADIAN / (p(1) + p(2));
  return [x / p(2), atan2(eta, 1) + asin((eta * p(1)) / Math.hypot(eta, 1))];
};

export const sinusoidal: Deprojection = (x, y) => [along(x, cos(y)), y];

const mollweide: Deprojection = (x, y) => {
  const width = Math.sqrt(2 - (y / RADIAN) ** 2);
  return [along((Math.PI * x) / 2, width), asin(asin(y / RADIAN / Math.SQRT2) / 90 + (y / 180) * width)];
};

const hammer: Deprojection = (x, y) => {
  const square = 1 - (x / RADIAN / 4) ** 2 - (y / RADIAN / 2) ** 2;
  const z = square >= 0.5 - 1e-13 ? Math.sqrt(square) : Number.NaN;
  return [2 * atan2((z * x) / RADIAN / 2, 2 * square - 1), asin((y * z) / RADIAN)];
};

export const CYLINDRICAL: Readonly<Record<string, Deprojection>> = {
  CYP: perspective,
  CEA: (x, y, p) => [x, asin((p(1) * y) / RADIAN)],
  CAR: (x, y) => [x, y],
  MER: (x, y) => [x, 2 * atan2(Math.exp(y / RADIAN), 1) - 90],
  SFL: sinusoidal,
  PAR: (x, y) => [along(x, 1 - (y / 90) ** 2), 3 * asin(y / 180)],
  MOL: mollweide,
  AIT: hammer,
};
