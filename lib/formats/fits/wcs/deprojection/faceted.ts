// The cubes of Calabretta & Greisen (2002), section 5.6, and HEALPix: Calabretta & Roukema (2007), Calabretta & Lowe (2013).
import type { Position } from "../rotation.ts";
import { asin, atan2, cos, sin } from "../trigonometry.ts";
import { type Deprojection, NOWHERE } from "./shared.ts";

/** A direction: across a face, up it, and out of it. */
type OnFace = (x: number, y: number) => readonly [across: number, up: number, out: number];

/** The coefficients of the COBE cube's inverse, by the powers of y squared and then of x squared. */
const COBE = [
  [-0.27292696, -0.07629969, -0.22797056, 0.54852384, -0.62930065, 0.25795794, 0.02584375],
  [-0.02819452, -0.01471565, 0.48051509, -1.74114454, 1.71547508, -0.53022337],
  [0.2705816, -0.56800938, 0.30803317, 0.98938102, -0.83180469],
  [-0.6044156, 1.50880086, -0.93678576, 0.08693841],
  [0.93412077, -1.4160192, 0.33887446],
  [-0.63915306, 0.52032238],
  [0.14381585],
];

/** Four faces lie along the equator, and the poles' above and below the first. `onFace` takes -1 to 1. */
const cube =
  (onFace: OnFace): Deprojection =>
  (x, y) => {
    if (Math.abs(x) > 315 || Math.abs(y) > (Math.abs(x) <= 45 ? 135 : 45)) return NOWHERE;
    const [turn, pole] = [Math.round(x / 90), Math.abs(y) > 45 ? Math.sign(y) : 0];
    const [across, up, out] = pole ? onFace(x / 45, y / 45 - 2 * pole) : onFace(x / 45 - 2 * turn, y / 45);
    if (pole) return [atan2(across, -pole * up), atan2(pole * out, Math.hypot(across, up))];
    const longitude = 90 * turn + atan2(across, out);
    return [atan2(sin(longitude), cos(longitude)), atan2(up, Math.hypot(across, out))];
  };

function cobe(along: number, other: number): number {
  const polynomial = (terms: readonly number[], at: number) =>
    terms.reduceRight((sum, term) => sum * at * at + term, 0);
  const rows = COBE.map((terms) => polynomial(terms, along));
  return along + along * (1 - along * along) * polynomial(rows, other);
}

const quadrilateralized: OnFace = (x, y) => {
  const isWide = Math.abs(x) > Math.abs(y);
  const [major, minor] = isWide ? [x, y] : [y, x];
  const angle = major === 0 ? 0 : (15 * minor) / major;
  const ratio = sin(angle) / (cos(angle) - Math.SQRT1_2);
  const depth = major * major * (1 - 1 / Math.sqrt(2 + ratio * ratio));
  const far = Math.sign(major) * Math.sqrt((depth * (2 - depth)) / (1 + ratio * ratio));
  return isWide ? [far, far * ratio, 1 - depth] : [far * ratio, far, 1 - depth];
};

/** With so many facets around the equator, and so many from pole to pole. */
function healpix(x: number, y: number, around: number, between: number): Position {
  const half = 180 / around;
  if (Math.abs(y) <= (half * (between - 1)) / 2) return [x, asin((2 * y) / half / between)];
  const width = (between + 1) / 2 - Math.abs(y) / half;
  const shift = between % 2 === 1 || y > 0 ? 1 : 0;
  const middle = -180 + (2 * Math.floor((x + 180) / half / 2 + (1 - shift) / 2) + shift) * half;
  if (Math.abs(x) > 180 + 1e-12 || Math.abs(x - middle) > width * half + 1e-12) return NOWHERE;
  return [width > 0 ? middle + (x - middle) / width : middle, Math.sign(y) * asin(1 - (width * width) / between)];
}

/** The four gores of HEALPix, joined at the north pole. */
const butterfly: Deprojection = (x, y) => {
  const middle = Math.min(135, 90 * Math.floor(atan2(x, -y) / 90) + 45);
  const [across, down] = [x * cos(middle) + y * sin(middle), x * sin(middle) - y * cos(middle)];
  return Math.abs(across) <= 45 ? healpix(middle + across, 90 - down, 4, 3) : NOWHERE;
};

export const FACETED: Readonly<Record<string, Deprojection>> = {
  TSC: cube((x, y) => [x, y, 1]),
  CSC: cube((x, y) => [cobe(x, y), cobe(y, x), 1]),
  QSC: cube(quadrilateralized),
  HPX: (x, y, p) => healpix(x, y, p(1), p(2)),
  XPH: butterfly,
};
