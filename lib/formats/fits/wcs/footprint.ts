import { SKY_SYSTEMS } from "./axis-types.ts";
import { locatorOf, type Plane, projected, type Two } from "./plane.ts";
import type { Position } from "./rotation.ts";
import { RADIAN } from "./trigonometry.ts";

const SOLAR_SYSTEMS = new Map(
  Object.entries({ HP: "helioprojective", HG: "Stonyhurst heliographic", CR: "Carrington heliographic" }),
);
/** The projections that show all of the sphere within an outline. */
const OUTLINED = new Set("ARC ZEA CYP CEA CAR SFL PAR MOL AIT COE COD BON PCO HPX XPH TSC CSC QSC".split(" "));
const POINTS_ON_AN_EDGE = 64;

/** Where one image or pixel list lies. */
export interface Footprint {
  readonly plane: Plane;
  /** Undefined if the middle pixel is off the sphere, or cannot be placed. */
  readonly center: Position | undefined;
  /** The outer corners of the corner pixels: all four, or none. */
  readonly corners: readonly Position[];
  readonly isAllSky: boolean;
}

export function footprintOf(plane: Plane): Footprint {
  const [[left, right], [bottom, top]] = plane.edges;
  const locate = locatorOf(plane);
  if (!locate || !Number.isFinite(left + right + bottom + top))
    return { plane, center: undefined, corners: [], isAllSky: false };
  const center = locate([(left + right) / 2, (bottom + top) / 2]);
  const corners = cornersOf(plane.edges, 0).flatMap((pixel) => {
    const corner = locate(pixel);
    return corner ? [corner] : [];
  });
  const isAllSky = OUTLINED.has(plane.projection) && (circles(plane) || encloses(plane, locate));
  return { plane, center, corners: corners.length === 4 && !isAllSky ? corners : [], isAllSky };
}

export function systemName(system: string): string {
  return (
    SKY_SYSTEMS.get(system) ??
    SOLAR_SYSTEMS.get(system) ??
    (system.length > 1 ? `${system}LN/${system}LT` : `${system}LON/${system}LAT`)
  );
}

function cornersOf([[left, right], [bottom, top]]: Two<Two>, margin: number): [Two, Two, Two, Two] {
  return [
    [left - margin, bottom - margin],
    [right + margin, bottom - margin],
    [right + margin, top + margin],
    [left - margin, top + margin],
  ];
}

/** Whether the sphere's outline lies within the image, give or take a pixel. */
function encloses(plane: Plane, locate: (pixel: Two) => Position | undefined): boolean {
  const [[left, right], [bottom, top]] = plane.edges;
  const [x, y] = plane.referencePixel;
  if (x < left || x > right || y < bottom || y > top) return false;
  const corners = cornersOf(plane.edges, 1);
  return corners.every((from, at) => {
    const to = corners[(at + 1) % 4] as Two;
    for (let step = 0; step < POINTS_ON_AN_EDGE; step++) {
      const share = step / POINTS_ON_AN_EDGE;
      if (locate([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])])) return false;
    }
    return true;
  });
}

/** A cylindrical map from pole to pole closes the circle wherever it starts, as one from 0 to 360 degrees does. */
function circles(plane: Plane): boolean {
  const pole = { CAR: 90, CEA: RADIAN / plane.parameter(1) }[plane.projection];
  if (pole === undefined || plane.matrix[0][1] !== 0 || plane.matrix[1][0] !== 0) return false;
  const [first, , last] = cornersOf(plane.edges, 0.5);
  const [[x0, y0], [x1, y1]] = [projected(plane, first), projected(plane, last)];
  return Math.abs(x1 - x0) >= 360 && Math.min(y0, y1) <= -pole && Math.max(y0, y1) >= pole;
}
