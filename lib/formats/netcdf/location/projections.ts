// The grid mappings of CF Conventions 1.13, appendix F, and those in well-known text, by proj4.

import Proj from "proj4/lib/Proj.js";
import aea from "proj4/lib/projections/aea.js";
import aeqd from "proj4/lib/projections/aeqd.js";
import cea from "proj4/lib/projections/cea.js";
import geos from "proj4/lib/projections/geos.js";
import laea from "proj4/lib/projections/laea.js";
import lcc from "proj4/lib/projections/lcc.js";
import merc from "proj4/lib/projections/merc.js";
import omerc from "proj4/lib/projections/omerc.js";
import ortho from "proj4/lib/projections/ortho.js";
import sinu from "proj4/lib/projections/sinu.js";
import stere from "proj4/lib/projections/stere.js";
import sterea from "proj4/lib/projections/sterea.js";
import tmerc from "proj4/lib/projections/tmerc.js";
import tpers from "proj4/lib/projections/tpers.js";
import { unitsOf } from "../cf/kinds.ts";
import type { Variable } from "../data-model.ts";
import { measures } from "../units/parse.ts";
import { degreesPerUnit } from "./angles.ts";
import type { Grid } from "./grids.ts";
import { type Projection, RADIAN } from "./projection.ts";
import { rotated } from "./rotated.ts";
import { leadingNumber } from "./stated.ts";

const WGS84 = { a: 6_378_137, b: 6_356_752.314245 };
/** In metres. Past the edge of a map the formulas give points that do not lead back. */
const ROUND_TRIP = 1000;

/** Each parameter is undefined if the mapping lacks it. Angles are in radians. */
function parametersOf(mapping: Variable) {
  const number = (name: string) => leadingNumber(mapping, name);
  const angle = (...names: string[]) => {
    const degrees = names.map(number).find((each) => each !== undefined);
    return degrees === undefined ? undefined : degrees * RADIAN;
  };
  const [first = number("standard_parallel"), second = first] = mapping.numbers("standard_parallel");
  const [lat1, lat2] = [first, second].map((degrees) => (degrees === undefined ? undefined : degrees * RADIAN));
  const k0 = number("scale_factor_at_projection_origin") ?? number("scale_factor_at_central_meridian");
  const fixed = mapping.lower("fixed_angle_axis");
  return {
    lat0: angle("latitude_of_projection_origin"),
    long0: angle(
      "straight_vertical_longitude_from_pole",
      "longitude_of_central_meridian",
      "longitude_of_projection_origin",
    ),
    lat1,
    lat2,
    k0,
    trueScale: lat1 === undefined ? { k0 } : { lat_ts: lat1 },
    alpha: angle("azimuth_of_central_line"),
    h: number("perspective_point_height"),
    sweep: mapping.lower("sweep_angle_axis") ?? (fixed && (fixed === "x" ? "y" : "x")),
  };
}

type Parameters = ReturnType<typeof parametersOf>;
type Definition = readonly [method: Method, needed: Readonly<Record<string, number | string | undefined>>];

/** For each mapping, proj4's method and all that it needs. */
const DEFINITIONS = new Map<string, (given: Parameters) => Definition>(
  Object.entries({
    albers_conical_equal_area: ({ lat0, long0, lat1, lat2 }) => [aea, { lat0, long0, lat1, lat2 }],
    azimuthal_equidistant: ({ lat0, long0 }) => [aeqd, { lat0, long0 }],
    geostationary: ({ long0, h, sweep }) => [geos, { long0, h, sweep }],
    lambert_azimuthal_equal_area: ({ lat0, long0 }) => [laea, { lat0, long0 }],
    lambert_conformal_conic: ({ lat0, long0, lat1, lat2, k0 = 1 }) => [lcc, { lat0, long0, lat1, lat2, k0 }],
    lambert_cylindrical_equal_area: ({ long0, lat1 }) => [cea, { long0, lat_ts: lat1 }],
    mercator: ({ long0, trueScale }) => [merc, { long0, ...trueScale }],
    oblique_mercator: ({ lat0, long0, alpha, k0 }) => [omerc, { lat0, longc: long0, alpha, k0 }],
    orthographic: ({ lat0, long0 }) => [ortho, { lat0, long0 }],
    polar_stereographic: ({ lat0, long0, lat1, trueScale }) => [
      stere,
      { lat0: Math.sign(lat0 ?? lat1 ?? Number.NaN) * 90 * RADIAN, long0, ...trueScale },
    ],
    sinusoidal: ({ long0 }) => [sinu, { long0 }],
    stereographic: ({ lat0, long0, k0 }) => [stere, { lat0, long0, k0 }],
    transverse_mercator: ({ lat0, long0, k0 }) => [tmerc, { lat0, long0, k0 }],
    vertical_perspective: ({ lat0, long0, h }) => [tpers, { lat0, long0, h }],
  } satisfies Record<string, (given: Parameters) => Definition>),
);

/** The semi-axes in metres, if the mapping gives them. Some files give a radius in kilometres. */
function figureOf(mapping: Variable): { a: number; b: number } | undefined {
  const metres = (name: string) => {
    const length = leadingNumber(mapping, name);
    return length && (length < 10_000 ? 1000 * length : length);
  };
  const a = metres("semi_major_axis") ?? metres("earth_radius");
  const flattening = 1 / (leadingNumber(mapping, "inverse_flattening") || Number.POSITIVE_INFINITY);
  return a ? { a, b: metres("semi_minor_axis") || a * (1 - flattening) } : undefined;
}

/** A geostationary grid has angles, which the height of the satellite turns into proj4's metres. */
function metresPerUnit(axis: Variable, height: number | undefined): number | undefined {
  const [units, degrees] = [unitsOf(axis), degreesPerUnit(axis)];
  if (measures(units, "m")) return units?.unit.factor;
  return degrees && height && degrees * RADIAN * height;
}

type Method = typeof merc;

/** How the coordinates of a grid become proj4's metres, and its longitudes those from Greenwich. */
interface Frame {
  readonly xScale: number;
  readonly yScale: number;
  readonly x0?: number | undefined;
  readonly y0?: number | undefined;
  readonly meridian?: number | undefined;
}

function planar(projection: Method, { xScale, yScale, x0 = 0, y0 = 0, meridian = 0 }: Frame): Projection {
  // A cylinder goes on past the meridian at which it is cut.
  const isCylinder = [merc, cea].some(({ inverse }) => inverse === projection.inverse);
  return {
    toEarth([across, up]) {
      const plane = { x: (across - x0) * xScale, y: (up - y0) * yScale };
      const found = projection.inverse({ ...plane });
      if (!found || !(Math.abs(found.y) <= 90.0001 * RADIAN) || !Number.isFinite(found.x)) return undefined;
      const back = projection.forward({ x: found.x, y: found.y });
      const isSound = back && Math.hypot(back.x - plane.x, back.y - plane.y) < ROUND_TRIP;
      const isRound = back && isCylinder && Math.abs(back.y - plane.y) < ROUND_TRIP;
      return isSound || isRound ? [found.x / RADIAN + meridian, found.y / RADIAN] : undefined;
    },
    poleAt(latitude) {
      const [one, other] = [0, 1].map((longitude) => projection.forward({ x: longitude, y: latitude * RADIAN }));
      if (!one || !other || !(Math.hypot(one.x - other.x, one.y - other.y) < ROUND_TRIP)) return undefined;
      // The formulas also give a place for a pole that is out of sight.
      const back = projection.inverse({ x: one.x + 1, y: one.y });
      const isSeen = back && Math.abs(back.y / RADIAN - latitude) < 0.1;
      return isSeen ? [one.x / xScale + x0, one.y / yScale + y0] : undefined;
    },
  };
}

function fromParameters({ mapping, x, y }: Grid, name: string): Projection | undefined {
  const given = parametersOf(mapping);
  const [method, needed = {}] = DEFINITIONS.get(name)?.(given) ?? [];
  const [xScale, yScale] = [x, y].map((axis) => metresPerUnit(axis, name === "geostationary" ? given.h : undefined));
  if (!method || !xScale || !yScale || Object.values(needed).includes(undefined)) return undefined;
  const figure = figureOf(mapping);
  const { a, b } = figure ?? WGS84;
  const es = 1 - (b / a) ** 2;
  const ellipsoid = { a, b, es, e: Math.sqrt(es), ep2: (a / b) ** 2 - 1, sphere: a === b };
  const projection = { projName: name, x0: 0, y0: 0, lat0: 0, long0: 0, k0: 1, ...ellipsoid, ...needed, ...method };
  try {
    projection.init();
  } catch {
    // proj4 refuses some parameters, such as a height below 0.
    return undefined;
  }
  const [x0, y0, meridian] = ["false_easting", "false_northing", "longitude_of_prime_meridian"].map((each) =>
    leadingNumber(mapping, each),
  );
  return {
    ...planar(projection, { xScale, yScale, x0, y0, meridian }),
    // proj4 has two of the views only for a sphere, and CF does not say how an oblique Mercator grid is turned.
    isApproximate:
      !figure ||
      mapping.numbers("towgs84").some(Boolean) ||
      method === omerc ||
      (a !== b && (method === ortho || method === tpers)),
  };
}

for (const method of [aea, aeqd, cea, laea, lcc, sinu, stere, sterea, tmerc]) Proj.projections.add(method);

const LONGEST_WKT = 20_000;
/** Projections whose axes run west and south, or whose parameters proj4 takes for others. */
const MISREAD = /South.Orientated|Stereographic_(North|South)_Pole/i;

/** GDAL and rioxarray give no more than this for a system that CF has no name for. The datum is left as it is. */
function fromWkt({ x, y }: Grid, wkt: string): Projection | undefined {
  if (wkt.length > LONGEST_WKT || MISREAD.test(wkt) || !/^(PROJCS|PROJCRS)\[/.test(wkt)) return undefined;
  let projection: Proj;
  try {
    projection = new Proj(wkt);
  } catch {
    // It is not well formed, or names a projection that is not here.
    return undefined;
  }
  const [xScale, yScale] = [x, y].map((axis) =>
    axis.has("units") ? metresPerUnit(axis, undefined) : (projection.to_meter ?? 1),
  );
  if (!xScale || !yScale || projection.from_greenwich) return undefined;
  return { ...planar(projection, { xScale, yScale }), isApproximate: true };
}

/** Undefined for a mapping that is not known here, and for one that lacks a parameter or the units of its axes. */
export function projectionOf(grid: Grid): Projection | undefined {
  const name = grid.mapping.text("grid_mapping_name") ?? "";
  if (/^(rotated_)?latitude_longitude$/.test(name)) return rotated(grid, name !== "latitude_longitude");
  const wkt = grid.mapping.text("crs_wkt") ?? grid.mapping.text("spatial_ref") ?? "";
  // The Mercator of web maps has an ellipsoid that its formulas do not use, which CF's parameters cannot say.
  return (/Pseudo.Mercator/.test(wkt) ? undefined : fromParameters(grid, name)) ?? fromWkt(grid, wkt);
}
