// Where the data are: as measured on what places them, and weighed against what the attributes state.
import type { Extent } from "../../../engine/schemas.ts";
import { cfOf } from "../cf/model.ts";
import type { Variable } from "../data-model.ts";
import type { NetcdfFile, Spread } from "../model.ts";
import { type Box, boxAround, type Evidence, extentOf, joinedEvidence } from "./box.ts";
import { type Arc, beyond, CIRCLE, gapsBetween, isCircle, shortestArc, widthOf } from "./circle.ts";
import { locatorsOf, type Placement } from "./locators.ts";
import { cellsOf, isEmpty, spreadOf } from "./spread.ts";
import { GEOSPATIAL_LIMITS, leadingNumber, OUTERMOST_LIMITS, statedBox } from "./stated.ts";

export interface Area extends Evidence {
  /** Round the values of the coordinates. */
  readonly points: Box;
  /** Out to the bounds of their cells, and all the way round if they close the circle. */
  readonly cells: Box;
  /** Where within `points` there are longitudes. */
  readonly arcs: readonly Arc[];
  /** The mean steps in degrees, or 0 where there is no grid. */
  readonly step: { readonly latitude: number; readonly longitude: number };
  readonly latitudes: readonly Variable[];
  readonly longitudes: readonly Variable[];
  /** Those through which some of it was worked out. */
  readonly mappings: readonly Variable[];
}

/** A gap that is no wider, between scattered longitudes or stated limits, lies between neighbours. */
const NARROW_GAP = 1;
const WIDEST_CELL = 45;
/** Stated limits are often rounded, or are those of the cells. */
const STATED_SLACK = 1;

/** As the file counts, unless another way round is shorter. */
function arcOf(spreads: readonly Spread[]): Arc {
  const plain = { west: Math.min(...spreads.map(({ min }) => min)), east: Math.max(...spreads.map(({ max }) => max)) };
  const shortest = shortestArc(spreads.flatMap(({ arcs }) => arcs));
  return widthOf(plain) <= widthOf(shortest) + 1e-6 ? plain : shortest;
}

/** A grid closes the circle if its widest gap is its step, and a mesh if that is one of several alike. */
function closesCircle(spreads: readonly Spread[]): boolean {
  const [widest = 0, , third = 0] = gapsBetween(spreads.flatMap(({ arcs }) => arcs)).map(widthOf);
  const step = Math.max(...spreads.map((each) => each.step));
  if (step > 0 && step <= NARROW_GAP) return widest <= 1.25 * step;
  if (step > 0 && third > 0 && Math.abs(widest - step) <= 0.01 * step && third >= 0.99 * step) return true;
  return widest <= Math.max(NARROW_GAP, Math.min(1.25 * third, WIDEST_CELL));
}

function coordinateArea(file: NetcdfFile, { latitudes, longitudes, isAssumed }: Placement): Area | undefined {
  const [rows = [], columns = []] = [latitudes, longitudes].map((variables) =>
    variables.filter((each) => spreadOf(file, each)),
  );
  if (rows.length === 0 || columns.length === 0) return undefined;
  const own = (variables: readonly Variable[]) => variables.flatMap((each) => spreadOf(file, each) ?? []);
  const outer = (variables: readonly Variable[]) => variables.flatMap((each) => cellsOf(file, each) ?? []);
  const boxOf = (spreadsOf: (variables: readonly Variable[]) => Spread[]) => ({
    ...arcOf(spreadsOf(columns)),
    south: Math.min(...spreadsOf(rows).map(({ min }) => min)),
    north: Math.max(...spreadsOf(rows).map(({ max }) => max)),
  });
  const stepOf = (variables: readonly Variable[]) => Math.max(...own(variables).map(({ step }) => step));
  const [used, cells] = [[...rows, ...columns], boxOf(outer)];
  const evidence = joinedEvidence(outer(used));
  const isClosed = closesCircle(own(columns)) || closesCircle(outer(columns));
  const isPartial = (each: Variable) =>
    used.includes(each) ? cfOf(file).plays(each, "tie_point") : !isEmpty(file, each);
  return {
    sources: evidence.sources,
    isSampled: evidence.isSampled || [...latitudes, ...longitudes].some(isPartial),
    isApproximate: evidence.isApproximate || isAssumed || used.some((each) => !each.has("units")),
    points: boxOf(own),
    cells: isClosed ? { ...cells, ...CIRCLE } : cells,
    arcs: own(columns).flatMap(({ arcs }) => arcs),
    step: { latitude: stepOf(rows), longitude: stepOf(columns) },
    latitudes: rows,
    longitudes: columns,
    mappings: [],
  };
}

const mappedAreas = new WeakMap<Placement, Area>();

/** Follows the pass over the data. The code for grid mappings is loaded only if latitudes and longitudes fall short. */
export async function mapGrids(file: NetcdfFile, checkTime: () => void): Promise<void> {
  for (const placement of locatorsOf(file).places.flat()) {
    if (!placement.grid || coordinateArea(file, placement)?.isSampled === false) continue;
    checkTime();
    const { outlineOf } = await import("./outline.ts");
    const outline = outlineOf(file, placement.grid);
    if (!outline) continue;
    const { x, y, mapping } = placement.grid;
    mappedAreas.set(placement, {
      ...outline,
      arcs: [outline.points],
      latitudes: [y],
      longitudes: [x],
      mappings: [mapping],
    });
  }
}

const areaOf = (file: NetcdfFile, placement: Placement) =>
  mappedAreas.get(placement) ?? coordinateArea(file, placement);

/** Whether it may place data, although it gave no area. */
function isUnread(file: NetcdfFile, { latitudes, longitudes, grid }: Placement): boolean {
  const mayHold = (variables: readonly Variable[]) => variables.some((each) => !isEmpty(file, each));
  return (mayHold(latitudes) && mayHold(longitudes)) || (grid !== undefined && mayHold([grid.x]) && mayHold([grid.y]));
}

/** By the best rank of evidence that holds values. "unread" if none of that could be measured. */
export function measuredArea(file: NetcdfFile): Area | "unread" | undefined {
  const ranks = locatorsOf(file).places;
  for (const [index, rank] of ranks.entries()) {
    const found = rank.map((placement) => areaOf(file, placement));
    const areas = found.filter((area) => area !== undefined);
    const unread = rank.filter((placement, each) => !found[each] && isUnread(file, placement));
    if (areas.length > 0) return joined(areas, unread.length > 0);
    // Past a grid mapping that cannot be worked out, there may be latitudes that nothing names.
    if (unread.some(({ latitudes }) => latitudes.length > 0 || index === ranks.length - 1)) return "unread";
  }
  return undefined;
}

function joined(areas: readonly Area[], isPartial: boolean): Area {
  const evidence = joinedEvidence(areas);
  const all = (field: "latitudes" | "longitudes" | "mappings") => [...new Set(areas.flatMap((area) => area[field]))];
  const [latitude = 0, longitude = 0] = (["latitude", "longitude"] as const).map((kind) =>
    areas.reduce((most, { step }) => Math.max(most, step[kind]), 0),
  );
  return {
    ...evidence,
    isSampled: evidence.isSampled || isPartial,
    points: boxAround(areas.map(({ points }) => points)),
    cells: boxAround(
      areas.map(({ cells }) => cells),
      Math.min(longitude, 10 * NARROW_GAP),
    ),
    arcs: areas.flatMap(({ arcs }) => arcs),
    step: { latitude, longitude },
    latitudes: all("latitudes"),
    longitudes: all("longitudes"),
    mappings: all("mappings"),
  };
}

function overlaps(one: Box, other: Box): boolean {
  const meets = beyond(one, other.west) <= STATED_SLACK || beyond(other, one.west) <= STATED_SLACK;
  return meets && one.south <= other.north + STATED_SLACK && other.south <= one.north + STATED_SLACK;
}

function holds(box: Box, { points, arcs }: Area): boolean {
  const isInside = arcs.every(({ west, east }) => Math.max(beyond(box, west), beyond(box, east)) <= STATED_SLACK / 10);
  return isInside && points.south >= box.south - STATED_SLACK / 10 && points.north <= box.north + STATED_SLACK / 10;
}

/**
 * The variables outrank the attributes, which tools that cut and join files leave as they were. But a sample gives way to
 * stated limits that hold it, and if the two have no place in common nobody can say which is wrong.
 */
export function summaryExtentOf(file: NetcdfFile): Extent | undefined {
  const measured = measuredArea(file);
  const stated = statedBox(file, GEOSPATIAL_LIMITS) ?? statedBox(file, OUTERMOST_LIMITS);
  if (!stated) return typeof measured === "object" ? extentOf(measured.cells, measured) : undefined;
  const step = leadingNumber(file.root, "geospatial_lon_resolution") ?? 0;
  const isClosed = 360 - widthOf(stated) <= Math.max(NARROW_GAP, step <= 10 * NARROW_GAP ? step : 0) + 1e-4;
  const box = isClosed ? { ...stated, ...CIRCLE } : stated;
  if (typeof measured !== "object") return extentOf(box, stated);
  // Limits that take in the whole Earth say nothing of where a part of it is.
  const isWorld = isCircle(box) && box.north - box.south >= 180 - 2 * STATED_SLACK;
  if (measured.isSampled && !isWorld && holds(box, measured)) return extentOf(box, { ...stated, isApproximate: true });
  return overlaps(box, measured.cells) ? extentOf(measured.cells, measured) : undefined;
}
