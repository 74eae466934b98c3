// The latitudes and longitudes that a mapped grid reaches.
import type { NetcdfFile, Spread } from "../model.ts";
import { type Box, type Evidence, joinedEvidence } from "./box.ts";
import { CIRCLE, eastOf, Longitudes, shortestArc } from "./circle.ts";
import type { Grid } from "./grids.ts";
import type { Point, Projection } from "./projection.ts";
import { projectionOf } from "./projections.ts";
import { cellsOf, spreadOf } from "./spread.ts";

export interface Outline extends Evidence {
  readonly points: Box;
  readonly cells: Box;
  readonly step: { readonly latitude: number; readonly longitude: number };
}

/** Extremes lie on the edges or at a pole. Where an edge leaves the Earth they may lie on its limb, which lines across the grid find. */
const EDGE_STEPS = 512;
const LINES = 48;
const HALVINGS = 30;

/** Undefined if no part of the rectangle lies on the Earth. */
function boxOf(
  projection: Projection,
  xs: Spread,
  ys: Spread,
  columns: number,
): (Box & { hasLimb: boolean }) | undefined {
  const longitudes = new Longitudes();
  let [south, north, hasLimb] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, false];

  function follow(place: (share: number) => Point, steps: number): void {
    let [previous, wasOnEarth]: [Point | undefined, boolean] = [undefined, false];
    const visit = (position: Point | undefined) => {
      if (position) {
        const [longitude, latitude] = position;
        [south, north] = [Math.min(south, latitude), Math.max(north, latitude)];
        const from = previous?.[0] ?? longitude;
        // Past a pole longitude leaps, and nothing says which way round.
        const run = eastOf(from, longitude);
        if (Math.abs(latitude) < 90 - 1e-6) longitudes.addBetween(Math.abs(run) < 90 ? from : from + run, from + run);
      }
      previous = position;
    };
    for (let step = 0; step <= steps; step++) {
      const position = projection.toEarth(place(step / steps));
      hasLimb ||= !position;
      if (step > 0 && wasOnEarth !== (position !== undefined)) {
        let [on, off] = wasOnEarth ? [step - 1, step] : [step, step - 1];
        for (let halving = 0; halving < HALVINGS; halving++) {
          const middle = (on + off) / 2;
          if (projection.toEarth(place(middle / steps))) on = middle;
          else off = middle;
        }
        visit(projection.toEarth(place(on / steps)));
      }
      visit(position);
      wasOnEarth = position !== undefined;
    }
  }

  const along = ({ min, max }: Spread, share: number) => min + (max - min) * share;
  function followBothWays(line: number, steps: number): void {
    follow((share) => [along(xs, share), along(ys, line / LINES)], steps);
    follow((share) => [along(xs, line / LINES), along(ys, share)], steps);
  }
  for (const edge of [0, LINES]) followBothWays(edge, EDGE_STEPS);
  for (let line = 1; hasLimb && line < LINES; line++) followBothWays(line, LINES);
  if (south > north) return undefined;
  const [hasSouthPole, hasNorthPole] = [-90, 90].map((latitude) => {
    const [x = Number.NaN, y = Number.NaN] = projection.poleAt(latitude) ?? [];
    const turns = projection.period ? [0, -projection.period, projection.period] : [0];
    return turns.some((turn) => x + turn > xs.min && x + turn < xs.max) && y > ys.min && y < ys.max;
  });
  const arc =
    hasSouthPole || hasNorthPole ? CIRCLE : shortestArc(longitudes.arcs, Math.min(10, (1.25 * 360) / columns));
  return { ...arc, south: hasSouthPole ? -90 : south, north: hasNorthPole ? 90 : north, hasLimb };
}

/** Only of a grid that has every cell of its level. */
function healpixOutline({ mapping, x }: Grid): Outline | undefined {
  const [level = Number.NaN] = mapping.numbers("refinement_level");
  if (x.size !== 12 * 4 ** level) return undefined;
  const box = { ...CIRCLE, south: -90, north: 90 };
  const step = 90 / 2 ** level;
  return { points: box, cells: box, step: { latitude: step, longitude: step }, sources: [x.id, mapping.id] };
}

export function outlineOf(file: NetcdfFile, grid: Grid): Outline | undefined {
  const { mapping, x, y } = grid;
  if (mapping.text("grid_mapping_name") === "healpix") return healpixOutline(grid);
  const [xs, ys, xCells, yCells] = [spreadOf(file, x), spreadOf(file, y), cellsOf(file, x), cellsOf(file, y)];
  const projection = projectionOf(grid);
  if (!projection || !xs || !ys || !xCells || !yCells) return undefined;
  const points = boxOf(projection, xs, ys, x.size);
  const evidence = joinedEvidence([xCells, yCells, { sources: [mapping.id] }]);
  const cells = evidence.sources.length > 3 ? boxOf(projection, xCells, yCells, x.size) : points;
  if (!points || !cells) return undefined;
  // Scattered points do not fill their rectangle.
  const isScattered = x.dimensions.some((dimension) => dimension.length > 1 && y.dimensions.includes(dimension));
  const stepOf = (degrees: number, count: number) => (isScattered ? 0 : degrees / Math.max(1, count - 1));
  return {
    ...evidence,
    isApproximate: evidence.isApproximate || projection.isApproximate || cells.hasLimb || isScattered,
    points,
    cells,
    step: {
      latitude: stepOf(points.north - points.south, y.size),
      longitude: stepOf(points.east - points.west, x.size),
    },
  };
}
