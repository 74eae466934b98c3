// Grids of latitude and longitude about another pole: CF Conventions 1.13, appendix F.
import { degreesPerUnit } from "./angles.ts";
import type { Grid } from "./grids.ts";
import { type Projection, RADIAN } from "./projection.ts";
import { leadingNumber } from "./stated.ts";

/** One that is not rotated has the true pole. */
export function rotated({ mapping, x, y }: Grid, isRotated: boolean): Projection | undefined {
  const [poleLatitude, poleLongitude, turn = 0] = isRotated
    ? ["grid_north_pole_latitude", "grid_north_pole_longitude", "north_pole_grid_longitude"].map((name) =>
        leadingNumber(mapping, name),
      )
    : [90, 180];
  const [xScale, yScale] = [x, y].map(degreesPerUnit);
  if (poleLatitude === undefined || poleLongitude === undefined || !xScale || !yScale) return undefined;
  const [sine, cosine] = [Math.sin(poleLatitude * RADIAN), Math.cos(poleLatitude * RADIAN)];
  return {
    toEarth([across, up]) {
      const [longitude, latitude] = [(across * xScale - turn) * RADIAN, up * yScale * RADIAN];
      if (Math.abs(latitude) > 90.0001 * RADIAN) return undefined;
      // Towards the true pole's meridian, to the east of that, and towards the grid's pole.
      const [ahead, aside, above] = [
        Math.cos(latitude) * Math.cos(longitude),
        Math.cos(latitude) * Math.sin(longitude),
        Math.sin(latitude),
      ];
      const [outward, northward] = [sine * ahead - cosine * above, cosine * ahead + sine * above];
      return [
        poleLongitude + 180 + Math.atan2(aside, outward) / RADIAN,
        Math.atan2(northward, Math.hypot(aside, outward)) / RADIAN,
      ];
    },
    poleAt: (latitude) => [(latitude > 0 ? turn : turn + 180) / xScale, (Math.sign(latitude) * poleLatitude) / yScale],
    period: 360 / xScale,
  };
}
