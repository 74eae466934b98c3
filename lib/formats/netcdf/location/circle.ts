// Longitudes, which lie on a circle.

/** It runs east from `west` to `east`, which is never the less. The whole circle is 360 wide. */
export interface Arc {
  readonly west: number;
  readonly east: number;
}

export const CIRCLE: Arc = { west: -180, east: 180 };
/** Longitudes in single precision are no closer than this. */
const ROUNDING = 1e-4;

function onCircle(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

/** How far east of `from` a longitude lies, from -180 to 180. */
export function eastOf(from: number, longitude: number): number {
  return onCircle(longitude - from + 180) - 180;
}

/** From two limits, of which the second is the less if the arc crosses the place where longitudes start again. */
export function arcBetween(west: number, east: number): Arc {
  return { west, east: east >= west ? Math.min(east, west + 360) : west + onCircle(east - west) };
}

export const widthOf = ({ west, east }: Arc) => east - west;
export const isCircle = (arc: Arc) => widthOf(arc) >= 360 - ROUNDING;

/** How many degrees a longitude lies outside an arc. */
export function beyond(arc: Arc, longitude: number): number {
  const along = onCircle(longitude - arc.west);
  return Math.max(0, Math.min(along - widthOf(arc), 360 - along));
}

/** Where some longitudes lie, in constant memory: the least and the greatest in each degree. */
export class Longitudes {
  readonly #lows = new Float64Array(360).fill(360);
  readonly #highs = new Float64Array(360).fill(-1);

  add(longitude: number): void {
    const angle = onCircle(longitude);
    const degree = Math.floor(angle);
    if (angle < (this.#lows[degree] as number)) this.#lows[degree] = angle;
    if (angle > (this.#highs[degree] as number)) this.#highs[degree] = angle;
  }

  /** Two longitudes, and all that lie between them on the number line. */
  addBetween(one: number, other: number): void {
    const { west, east } = arcBetween(Math.min(one, other), Math.max(one, other));
    this.add(west);
    this.add(east);
    for (let edge = Math.floor(west) + 1; edge <= east; edge++) {
      const degree = onCircle(edge - 1);
      this.#highs[degree] = degree + 1;
      this.add(edge);
    }
  }

  get arcs(): Arc[] {
    const arcs: Arc[] = [];
    this.#lows.forEach((west, degree) => {
      if (west < 360) arcs.push({ west, east: this.#highs[degree] as number });
    });
    return arcs;
  }
}

/** What lies between some arcs, the widest first. */
export function gapsBetween(arcs: readonly Arc[]): Arc[] {
  const sorted = arcs
    .map((arc) => ({ west: onCircle(arc.west), east: onCircle(arc.west) + widthOf(arc) }))
    .sort((one, other) => one.west - other.west);
  const gaps: Arc[] = [];
  let reached = sorted.reduce((most, { east }) => Math.max(most, east), 0) - 360;
  for (const { west, east } of sorted) {
    if (west > reached) gaps.push({ west: reached, east: west });
    reached = Math.max(reached, east);
  }
  return gaps.sort((one, other) => widthOf(other) - widthOf(one));
}

/** The shortest arc that holds them all. It is the whole circle if they leave no gap wider than `bridged`. */
export function shortestArc(arcs: readonly Arc[], bridged = 0): Arc {
  const [gap] = gapsBetween(arcs);
  return gap && widthOf(gap) > bridged + ROUNDING ? { west: gap.east, east: gap.west + 360 } : CIRCLE;
}
