import type { Extent } from "../../../engine/schemas.ts";
import { tidy } from "./fields.ts";
import { type Axis, wordsOf } from "./names.ts";

/** A run of values is followed this far, which is twice round the circle in steps of a degree. */
const LONGEST_RUN = 720;
const REVERSED: Readonly<Record<Axis, RegExp>> = {
  latitude: /\b(deg\w*|positive|pos) (s|south)\b|\bsouth (positive|latitude)\b/,
  longitude: /\b(deg\w*|positive|pos) (w|west)\b|\bwest (positive|longitude)\b/,
};

type Arc = readonly [from: number, to: number];

/** The values of a latitude or a longitude. Those that cannot be one are left out. */
export class Coordinate {
  /** The least and the greatest value in each whole degree from -180, so that the gaps between longitudes show. */
  #cells: Float64Array | undefined;
  readonly #factor: number;
  /** It counts to the south or west, yet has a negative value, which may mean either side. */
  #isInDoubt = false;

  /** `units` is any text that may say in what, and which way, it is counted. */
  constructor(
    readonly axis: Axis,
    readonly name: string,
    units = name,
  ) {
    const words = wordsOf(units);
    const isReversed = REVERSED[axis].test(words) && !/\b(north|east|negative|neg)\b/.test(words);
    this.#factor = (isReversed ? -1 : 1) * (/\brad(ians?)?\b/.test(words) ? 180 / Math.PI : 1);
  }

  add(value: number): void {
    let degrees = value * this.#factor;
    const size = Math.abs(degrees);
    if (!(size <= (this.axis === "latitude" ? 90 : 360))) return;
    if (value < 0 && this.#factor < 0) this.#isInDoubt = true;
    if (size > 180) degrees -= Math.sign(degrees) * 360;
    this.#cells ??= new Float64Array(2 * 360).fill(Number.NaN);
    const cells = this.#cells;
    const at = 2 * Math.min(359, Math.floor(degrees + 180));
    if (!((cells[at] as number) <= degrees)) cells[at] = degrees;
    if (!((cells[at + 1] as number) >= degrees)) cells[at + 1] = degrees;
  }

  /** `count` evenly spaced values of an axis, which may run on past 360. Of a long run, evenly chosen ones stand for all. */
  addRun(first: number, step: number, count: number): void {
    const taken = Math.min(count, LONGEST_RUN);
    const stride = taken > 1 ? (count - 1) / (taken - 1) : 0;
    for (let index = 0; index < taken; index++) this.add((first + index * stride * step) % 360);
  }

  /** South to north, or the shortest arc from west to east that holds every value. */
  get arc(): Arc | undefined {
    if (!this.#cells || this.#isInDoubt) return undefined;
    const ends = this.#cells.filter((end) => !Number.isNaN(end));
    const [least, most] = [ends[0] as number, ends.at(-1) as number];
    if (this.axis === "latitude") return [least, most];
    const gaps = [{ width: least + 360 - most, west: least, east: most }];
    for (let at = 2; at < ends.length; at += 2) {
      const [east, west] = [ends[at - 1] as number, ends[at] as number];
      gaps.push({ width: west - east, west, east });
    }
    const widest = gaps.reduce((one, other) => (other.width > one.width + 1e-9 ? other : one));
    const open = gaps.filter(({ width }) => width > 1e-9);
    const closesCircle =
      widest.width <= 1 || (open.length > 2 && open.every(({ width }) => width > 0.95 * widest.width));
    if (closesCircle) return [-180, 180];
    const { west, east } = widest;
    return west === east ? [west, east] : [west === 180 ? -180 : west, east === -180 ? 180 : east];
  }
}

/** The box of the first latitude and the first longitude that have values. */
export function boxOf(
  coordinates: readonly Coordinate[],
  isSampled?: (used: Coordinate) => boolean,
): Extent | undefined {
  const [longitude, latitude] = ["longitude", "latitude"].map((wanted) =>
    coordinates.find((each) => each.axis === wanted && each.arc),
  );
  if (!longitude || !latitude) return undefined;
  const rounded = ({ arc = [0, 0] }: Coordinate) => arc.map((degrees) => tidy(Number(degrees.toFixed(9))));
  const [[west = 0, east = 0], [south = 0, north = 0]] = [rounded(longitude), rounded(latitude)];
  const sampled = isSampled && [longitude, latitude].some(isSampled);
  const source = `${longitude.name}, ${latitude.name}`;
  return { type: "box", west, east, south, north, source, ...(sampled && { sampled }) };
}
