// Conic, polyconic and pseudoconic projections: Calabretta & Greisen (2002), sections 5.4 and 5.5.
import { asin, atan2, cos, RADIAN, sin, tan } from "../trigonometry.ts";
import { sinusoidal } from "./cylindrical.ts";
import { type Deprojection, rootOf } from "./shared.ts";

interface Cone {
  /** The share of a full turn that the unrolled cone fills. */
  readonly constant: number;
  /** The y of its apex. */
  readonly apex: number;
  latitudeAt(radius: number): number;
}

/** The distance from the apex, with the sign of the hemisphere, and the angle about it. */
function fromApex(x: number, y: number, apex: number, hemisphere: number): [radius: number, angle: number] {
  const sign = Math.sign(hemisphere);
  return [sign * Math.hypot(x, apex - y), atan2(sign * x, sign * (apex - y))];
}

/** `middle` is the mean of the two standard parallels, and `half` half their distance. */
const conic =
  (coneOf: (middle: number, half: number) => Cone): Deprojection =>
  (x, y, p) => {
    const { constant, apex, latitudeAt } = coneOf(p(1), p(2));
    const [radius, angle] = fromApex(x, y, apex, p(1));
    return [angle / constant, latitudeAt(radius)];
  };

const perspective = conic((middle, half) => ({
  constant: sin(middle),
  apex: (RADIAN * cos(half)) / tan(middle),
  latitudeAt: (radius) => middle + atan2(1 / tan(middle) - radius / RADIAN / cos(half), 1),
}));

const equalArea = conic((middle, half) => {
  const [sum, base] = [sin(middle - half) + sin(middle + half), 1 + sin(middle - half) * sin(middle + half)];
  return {
    constant: sum / 2,
    apex: ((2 * RADIAN) / sum) * Math.sqrt(base - sum * sin(middle)),
    latitudeAt: (radius) => asin(base / sum - sum * (radius / RADIAN / 2) ** 2),
  };
});

const equidistant = conic((middle, half) => {
  const shrink = half === 0 ? 1 : (RADIAN * sin(half)) / half;
  const apex = (RADIAN * cos(half)) / shrink / tan(middle);
  return { constant: sin(middle) * shrink, apex, latitudeAt: (radius) => middle + apex - radius };
});

const orthomorphic = conic((middle, half) => {
  const [low, high] = [middle - half, middle + half];
  const spread = (latitude: number) => tan((90 - latitude) / 2);
  const constant = half === 0 ? sin(middle) : Math.log(cos(high) / cos(low)) / Math.log(spread(high) / spread(low));
  const size = (RADIAN * cos(low)) / constant / spread(low) ** constant;
  return {
    constant,
    apex: size * spread(middle) ** constant,
    latitudeAt: (radius) => 90 - 2 * atan2((radius / size) ** (1 / constant), 1),
  };
});

const bonne: Deprojection = (x, y, p) => {
  if (p(1) === 0) return sinusoidal(x, y, p);
  const apex = RADIAN / tan(p(1)) + p(1);
  const [radius, angle] = fromApex(x, y, apex, p(1));
  return [(angle * radius) / RADIAN / cos(apex - radius), apex - radius];
};

const polyconic: Deprojection = (x, y) => {
  if (y === 0) return [x, 0];
  const miss = (latitude: number) => x * x + (y - latitude) * (y - latitude - (2 * RADIAN) / tan(latitude));
  const latitude = rootOf(miss, 0, Math.max(-90, Math.min(90, y)));
  return [atan2(x * tan(latitude), RADIAN - (y - latitude) * tan(latitude)) / sin(latitude), latitude];
};

export const CONIC: Readonly<Record<string, Deprojection>> = {
  COP: perspective,
  COE: equalArea,
  COD: equidistant,
  COO: orthomorphic,
  BON: bonne,
  PCO: polyconic,
};
