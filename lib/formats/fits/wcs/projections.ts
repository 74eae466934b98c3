// The projections of FITS Standard 4.0, table 23, and their parameters (Calabretta & Greisen 2002, section 5).
import { cos, sin } from "./trigonometry.ts";

/** The value of PVi_m on the latitude axis, or its default. */
type Parameter = (m: number) => number;

export interface Projection {
  /** The default of each parameter, by m. NaN for one that is required. */
  readonly defaults?: Readonly<Record<number, number>>;
  /** Every parameter from 0 to this one is defined, and is 0 by default. */
  readonly upTo?: number;
  /** Where the reference point lies: at the native pole, at the latitude of parameter 1, or else on the equator. */
  readonly family?: "zenithal" | "conic";
  /** What the parameters must meet, if they do not. */
  limit?(p: Parameter): string | undefined;
}

const unless = (holds: boolean, limit: string) => (holds ? undefined : limit);
const isLatitude = (angle: number) => Math.abs(angle) <= 90;
const ZENITHAL: Projection = { family: "zenithal" };
const PLAIN: Projection = {};
const CONIC: Projection = {
  family: "conic",
  defaults: { 1: Number.NaN, 2: 0 },
  limit: (p) =>
    unless(p(1) !== 0, "theta_a (parameter 1) must not be 0") ??
    unless(
      isLatitude(Math.abs(p(1)) + Math.abs(p(2))),
      "theta_a plus or minus eta (parameters 1 and 2) must be within 90 degrees",
    ),
};

export const STANDARD_PROJECTIONS: Readonly<Record<string, Projection>> = {
  AZP: {
    ...ZENITHAL,
    defaults: { 1: 0, 2: 0 },
    limit: (p) =>
      unless(p(1) !== -1, "mu (parameter 1) must not be -1") ??
      unless(cos(p(2)) !== 0, "gamma (parameter 2) must not be a right angle"),
  },
  SZP: {
    ...ZENITHAL,
    defaults: { 1: 0, 2: 0, 3: 90 },
    limit: (p) =>
      unless(
        Math.abs(p(1) * sin(p(3)) + 1) > 1e-12,
        "mu times the sine of theta_c (parameters 1 and 3) must not be -1",
      ),
  },
  TAN: ZENITHAL,
  STG: ZENITHAL,
  SIN: { ...ZENITHAL, defaults: { 1: 0, 2: 0 } },
  ARC: ZENITHAL,
  ZPN: {
    ...ZENITHAL,
    upTo: 20,
    limit: (p) =>
      unless(
        Array.from({ length: 21 }, (_, m) => p(m)).some(Boolean),
        "the coefficients (parameters 0 to 20) must not all be 0",
      ),
  },
  ZEA: ZENITHAL,
  AIR: {
    ...ZENITHAL,
    defaults: { 1: 90 },
    limit: (p) => unless(p(1) > -90 && p(1) <= 90, "theta_b (parameter 1) must be above -90 and at most 90"),
  },
  CYP: {
    defaults: { 1: 1, 2: 1 },
    limit: (p) =>
      unless(p(2) !== 0 && p(1) !== -p(2), "lambda (parameter 2) must be neither 0 nor minus mu (parameter 1)"),
  },
  CEA: {
    defaults: { 1: 1 },
    limit: (p) => unless(p(1) > 0 && p(1) <= 1, "lambda (parameter 1) must be above 0 and at most 1"),
  },
  CAR: PLAIN,
  MER: PLAIN,
  SFL: PLAIN,
  PAR: PLAIN,
  MOL: PLAIN,
  AIT: PLAIN,
  COP: CONIC,
  COE: CONIC,
  COD: CONIC,
  COO: CONIC,
  BON: {
    defaults: { 1: Number.NaN },
    limit: (p) => unless(isLatitude(p(1)), "theta_1 (parameter 1) must be within 90 degrees"),
  },
  PCO: PLAIN,
  TSC: PLAIN,
  CSC: PLAIN,
  QSC: PLAIN,
  HPX: {
    defaults: { 1: 4, 2: 3 },
    limit: (p) => unless(p(1) > 0 && p(2) > 0, "H and K (parameters 1 and 2) must be above 0"),
  },
  TAB: { upTo: 99 },
};

export const OLD_PROJECTIONS: Readonly<Record<string, Projection>> = { NCP: ZENITHAL, GLS: PLAIN };

export const CONVENTIONAL_PROJECTIONS: Readonly<Record<string, Projection>> = {
  TPV: { ...ZENITHAL, upTo: 39 },
  TNX: ZENITHAL,
  ZPX: ZENITHAL,
  XPH: ZENITHAL,
};

export function projectionNamed(code: string): Projection | undefined {
  return STANDARD_PROJECTIONS[code] ?? OLD_PROJECTIONS[code] ?? CONVENTIONAL_PROJECTIONS[code];
}

export function hasParameter({ defaults, upTo = -1 }: Projection, m: number): boolean {
  return m <= upTo || defaults?.[m] !== undefined;
}
