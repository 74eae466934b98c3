// The grid that the files of a series share. Swaths, tracks and stations have none.
import { createHash } from "node:crypto";
import type { Grid } from "../../../engine/schemas.ts";
import { digest } from "../../../util/digest.ts";
import { once } from "../../../util/once.ts";
import { axisDigest, rounded } from "../../shared/axis-digest.ts";
import { cfOf } from "../cf/model.ts";
import { encodingOf } from "../data/encoding.ts";
import type { Watcher } from "../data/watcher.ts";
import type { Variable } from "../data-model.ts";
import type { NetcdfFile } from "../model.ts";
import { horizontalKindOf } from "./angles.ts";
import { locatorsOf } from "./locators.ts";

const LONGEST_AXIS = 1_000_000;
/** About 200 m, for coordinates that are not held in memory. */
const DEGREES = 2 ** -9;
const PROJECTED = /^(projection_[xy](_angular)?_coordinate|grid_(lat|long)itude)$/;

function isOffGrid({ root }: NetcdfFile): boolean {
  const kind = root.lower("featureType") ?? root.lower("cdm_data_type") ?? "";
  return (
    /swath|point|station|traj|profile|series|radial/.test(kind) ||
    /^(l|level)[ -]?[012]/.test(root.lower("processing_level") ?? "")
  );
}

/** The coordinates of the grid, by name. */
const coordinatesOf = once((file: NetcdfFile): Variable[] => {
  if (isOffGrid(file)) return [];
  const [cf, { places, times, vertical }] = [cfOf(file), locatorsOf(file)];
  const clocks = times[0]?.map(({ time }) => time) ?? [];
  const timed = new Set(clocks.flatMap(({ dimensions }) => dimensions));
  const isFixed = ({ dimensions }: Variable) => dimensions.length > 0 && !dimensions.some((each) => timed.has(each));
  const placements = places[0] ?? [];
  const angles = placements.flatMap(({ latitudes, longitudes }) => [...latitudes, ...longitudes]);
  const mapped = new Set(placements.flatMap(({ grid }) => (grid ? [grid.x, grid.y] : [])));
  const scattered = angles.filter((each) => !each.isCoordinateVariable && each.dimensions.length > 0);
  const alongTrack = new Set(scattered.flatMap(({ dimensions }) => (dimensions.length === 1 ? dimensions : [])));
  const axes = cf.coordinates.filter(
    (each) =>
      each.isCoordinateVariable &&
      !each.dimensions.some((dimension) => alongTrack.has(dimension)) &&
      (horizontalKindOf(each) || mapped.has(each) || PROJECTED.test(each.text("standard_name") ?? "")),
  );
  // A swath has latitudes in two dimensions too, but they hold for one moment.
  const lasts = clocks.some((each) => each.size > 1 || cf.cellsOf(each));
  const isMesh = (each: Variable) => isFixed(each) && (each.dimensions.length > 1 || cf.cellsOf(each));
  const horizontal = axes.length > 0 ? axes : lasts && scattered.every(isMesh) ? scattered : [];
  if (horizontal.length === 0 || !horizontal.every(isFixed)) return [];
  const levels = vertical.filter((each) => each.isCoordinateVariable && isFixed(each));
  return [...new Set([...horizontal, ...levels])].sort((one, other) => (one.id < other.id ? -1 : 1));
});

const digests = new WeakMap<Variable, string>();

/** `isRead` tells the variables that are read anyway. No other is asked for at header depth. */
export function* gridWatchers(file: NetcdfFile, isRead: (variable: Variable) => boolean): Generator<Watcher> {
  for (const variable of coordinatesOf(file).filter(isRead)) {
    const { isMissing, unpack } = encodingOf(variable);
    const isAxis = variable.isCoordinateVariable;
    if (isAxis && variable.size > LONGEST_AXIS) continue;
    const [held, hash] = [[] as number[], isAxis ? undefined : createHash("sha256")];
    yield {
      variables: [variable],
      ordered: true,
      block(stored) {
        const values = stored.map((value) => (isMissing(value) ? Number.NaN : unpack(value)));
        if (hash) hash.update(new Int32Array(values.map((value) => rounded(value, DEGREES))));
        else for (const value of values) held.push(value);
      },
      end(_, isComplete) {
        if (isComplete) digests.set(variable, hash?.digest("hex") ?? axisDigest(held));
      },
    };
  }
}

export function sharedGridOf(file: NetcdfFile): Grid | undefined {
  const coordinates = coordinatesOf(file);
  if (coordinates.length === 0) return undefined;
  const dimensions = new Set(coordinates.flatMap((each) => each.dimensions));
  const parts = coordinates.map((each) => digests.get(each));
  return {
    shape: Array.from(dimensions, ({ name, length }) => `${name} ${length}`).join(", "),
    digest: parts.includes(undefined) ? undefined : digest(parts, 16),
  };
}
