import { locatorsOf } from "../cf/locators.ts";
import { cfOf } from "../cf/model.ts";
import type { Variable } from "../data-model.ts";
import type { NetcdfFile, Spread } from "../model.ts";
import { encodingOf } from "./encoding.ts";
import type { Watcher } from "./watcher.ts";

/** Values beyond these are fills that the file does not declare. */
const PLAUSIBLE = { latitude: 90, longitude: 720, time: 1e30, vertical: 1e30 };

export function onCircle(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

/** Measures the coordinates and their bounds, for the sidecar and for the rules on stated coverage. */
export function* spreadWatchers(file: NetcdfFile): Generator<Watcher> {
  const cf = cfOf(file);
  for (const [kind, variables] of Object.entries(locatorsOf(file))) {
    const limit = PLAUSIBLE[kind as keyof typeof PLAUSIBLE];
    for (const variable of variables) {
      const { isCoordinateVariable } = variable;
      yield measuring(file, variable, limit, kind === "longitude", isCoordinateVariable);
      const bounds = cf.cellsOf(variable);
      // The cell of a point at the pole may reach past it.
      if (bounds) yield measuring(file, bounds, 2 * limit, kind === "longitude", isCoordinateVariable);
    }
  }
}

/** The ends of a monotonic variable are its extremes, so a sample of it is enough. */
function measuring(
  file: NetcdfFile,
  variable: Variable,
  limit: number,
  isCircular: boolean,
  isMonotonic: boolean,
): Watcher {
  const { isValid, unpack } = encodingOf(variable);
  const { size } = variable;
  const degrees = isCircular ? 360 : 0;
  const [lows, highs] = [new Float64Array(degrees).fill(360), new Float64Array(degrees).fill(-1)];
  let [min, max, ends] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0];
  return {
    variables: [variable],
    ordered: isMonotonic,
    block(values, offset) {
      ends += Number(offset === 0) + Number(offset + values.length === size);
      for (const stored of values) {
        const value = unpack(stored);
        if (!isValid(stored) || Math.abs(value) > limit) continue;
        if (value < min) min = value;
        if (value > max) max = value;
        if (!isCircular) continue;
        const angle = onCircle(value);
        const degree = Math.floor(angle);
        if (angle < (lows[degree] as number)) lows[degree] = angle;
        if (angle > (highs[degree] as number)) highs[degree] = angle;
      }
    },
    end(_, isComplete) {
      if (!isComplete && !(isMonotonic && ends === 2)) return;
      const step = variable.isCoordinateVariable && size > 1 ? (max - min) / (size - 1) : 0;
      const around = [...lows].flatMap((low, degree) => (low < 360 ? [low, highs[degree] as number] : []));
      file.spreads.set(variable, { min, max, step, around });
    },
  };
}

/** The spread of a variable that was measured and has valid values. */
export function spreadOf(file: NetcdfFile, variable: Variable | undefined): Spread | undefined {
  const spread = variable && file.spreads.get(variable);
  return spread && spread.min <= spread.max ? spread : undefined;
}

/** The shortest arc that holds a longitude's values, running east. It is the whole circle if `east - west` is 360. */
export function arcOf({ min, max, around }: Spread, isMonotonic: boolean): { west: number; east: number } {
  if (isMonotonic || max - min <= 180) return { west: min, east: Math.min(max, min + 360) };
  let [west, east] = [around[0] as number, around.at(-1) as number];
  for (let index = 1; index < around.length; index++) {
    const [before, after] = [around[index - 1] as number, around[index] as number];
    if (before + 360 - after < east - west) [west, east] = [after, before + 360];
  }
  return { west, east };
}
