// In degrees, and exact at right angles, on which the special cases of the projections turn.

export const RADIAN = 180 / Math.PI;

export function sin(angle: number): number {
  return angle % 180 === 0 ? 0 : Math.sin(angle / RADIAN);
}

export function cos(angle: number): number {
  return Math.abs(angle % 180) === 90 ? 0 : Math.cos(angle / RADIAN);
}

/** NaN beyond 1, unless rounding alone is the cause. */
export function asin(value: number): number {
  return Math.abs(value) >= 1 && Math.abs(value) < 1 + 1e-13 ? Math.sign(value) * 90 : Math.asin(value) * RADIAN;
}

export function atan2(y: number, x: number): number {
  return Math.atan2(y, x) * RADIAN;
}

/** From -180 to 180. */
export function wrapped(angle: number): number {
  return angle - 360 * Math.round(angle / 360);
}

export function tan(angle: number): number {
  return sin(angle) / cos(angle);
}
