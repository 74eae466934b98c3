// Measures the coordinates and their bounds, for the summary and for the rules on stated coverage.

import { lazy } from "../../../util/once.ts";
import { cfOf } from "../cf/model.ts";
import { encodingOf } from "../data/encoding.ts";
import type { Watcher } from "../data/watcher.ts";
import type { Variable } from "../data-model.ts";
import type { NetcdfFile, Spread } from "../model.ts";
import { timeAxisOf } from "../time/axis.ts";
import { degreesPerUnit, type Horizontal } from "./angles.ts";
import { eastOf, Longitudes } from "./circle.ts";
import { locatorsOf } from "./locators.ts";

type Kind = Horizontal | "other";

/** Values beyond these are fills that the file does not declare. */
const PLAUSIBLE = { latitude: 90.001, longitude: 720, other: 1e30 };

export function* spreadWatchers(file: NetcdfFile): Generator<Watcher> {
  const cf = cfOf(file);
  const { places, times, vertical } = locatorsOf(file);
  const kinds = new Map<Variable | undefined, Kind>();
  const others = [
    ...vertical,
    ...cf.coordinates.filter((each) => each.isNumeric && timeAxisOf(each)),
    ...times.flat().flatMap(({ time, period }) => [time, period]),
    ...places.flat().flatMap(({ grid }) => [grid?.x, grid?.y]),
  ];
  for (const variable of others) kinds.set(variable, "other");
  for (const { latitudes, longitudes } of places.flat()) {
    for (const variable of latitudes) kinds.set(variable, "latitude");
    for (const variable of longitudes) kinds.set(variable, "longitude");
  }
  for (const [variable, kind] of kinds) {
    if (!variable) continue;
    yield measuring(file, variable, variable, kind);
    const bounds = cf.cellsOf(variable);
    if (bounds) yield measuring(file, bounds, variable, kind);
  }
}

/** `variable` is `coordinate` or its bounds. The ends of a coordinate variable are its extremes, so they are enough. */
function measuring(file: NetcdfFile, variable: Variable, coordinate: Variable, kind: Kind): Watcher {
  const { isValid, unpack } = encodingOf(variable);
  const { size } = variable;
  const isBounds = variable !== coordinate;
  const isAxis = coordinate.isCoordinateVariable || coordinate.size === 1;
  const scale = kind === "other" ? 1 : (degreesPerUnit(coordinate) ?? 1);
  // The cell of a point at the pole may reach past it.
  const limit = PLAUSIBLE[kind] * (isBounds ? 2 : 1);
  const longitudes = kind === "longitude" ? new Longitudes() : undefined;
  const hasIntervals = isBounds && isAxis && variable.shape.at(-1) === 2;
  let [min, max, last] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, Number.NaN];
  let [ends, rises, falls, stray, isScattered] = [0, false, false, Number.NaN, false];

  function take(values: Float64Array, offset: number): void {
    for (let index = 0; index < values.length; index++) {
      const stored = values[index] as number;
      const value = isValid(stored) ? unpack(stored) * scale : Number.NaN;
      if (Math.abs(value) <= limit) {
        if (value < min) min = value;
        if (value > max) max = value;
        if (value > last) rises = true;
        if (value < last) falls = true;
        longitudes?.add(value);
        if (longitudes && hasIntervals && (offset + index) % 2 === 1 && !Number.isNaN(last)) {
          // Among many cells, one from 355 to 5 is narrow.
          const isWrapped = size > 4 && Math.abs(value - last) > 180;
          longitudes.addBetween(last, isWrapped ? last + eastOf(last, value) : value);
        }
        if (offset + index === 0) ends++;
        if (offset + index === size - 1) ends++;
        last = value;
      } else {
        if (hasIntervals) last = Number.NaN;
        // One value past the pole is a fill. Several show that these are no latitudes.
        if (kind === "latitude" && Math.abs(value) <= PLAUSIBLE.longitude) {
          isScattered ||= !Number.isNaN(stray) && value !== stray;
          stray = value;
        }
      }
    }
  }

  return {
    variables: [variable],
    ordered: isAxis,
    block: take,
    probe: isBounds || coordinate.isCoordinateVariable ? undefined : (values) => take(values, Number.NaN),
    end(_, isComplete) {
      const hasExtremes = isComplete || (isAxis && ends === 2 && (isBounds || !(rises && falls)));
      if (!isComplete && hasExtremes) longitudes?.addBetween(min, max);
      if (isScattered) [min, max] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
      const step = variable.isCoordinateVariable && size > 1 ? (max - min) / (size - 1) : 0;
      const arcs = lazy(() => longitudes?.arcs ?? []);
      file.spreads.set(variable, {
        min,
        max,
        step,
        isSampled: !hasExtremes,
        get arcs() {
          return arcs();
        },
      });
    },
  };
}

/** The spread of a variable that was measured and has valid values. */
export function spreadOf(file: NetcdfFile, variable: Variable | undefined): Spread | undefined {
  const spread = variable && file.spreads.get(variable);
  return spread && spread.min <= spread.max ? spread : undefined;
}

/** Whether it is known to hold no valid value. */
export function isEmpty(file: NetcdfFile, variable: Variable): boolean {
  return variable.size === 0 || (file.spreads.get(variable)?.isSampled === false && !spreadOf(file, variable));
}

export interface Cells extends Spread {
  /** The coordinate, and its bounds if they were used. */
  readonly sources: readonly string[];
  /** It has bounds that lie somewhere else than its values, and were left out. */
  readonly isApproximate?: boolean;
}

/** A coordinate's spread, out to the bounds of its cells if it has them. */
export function cellsOf(file: NetcdfFile, variable: Variable): Cells | undefined {
  const [own, bounds] = [spreadOf(file, variable), cfOf(file).cellsOf(variable)];
  if (!own) return undefined;
  const [edges, alone] = [spreadOf(file, bounds), { ...own, sources: [variable.id] }];
  if (!bounds || isEmpty(file, bounds)) return alone;
  if (!edges || edges.isSampled) return { ...alone, isSampled: true };
  const turns = own.arcs.length > 0 ? [0, -360, 360] : [0];
  const slack = edges.max - edges.min + 1e-6 * Math.abs(edges.max);
  if (!turns.some((turn) => own.min + turn >= edges.min - slack && own.max + turn <= edges.max + slack))
    return { ...alone, isApproximate: true };
  return {
    ...own,
    min: Math.min(own.min, edges.min),
    max: Math.max(own.max, edges.max),
    arcs: [...own.arcs, ...edges.arcs],
    sources: [variable.id, bounds.id],
  };
}
