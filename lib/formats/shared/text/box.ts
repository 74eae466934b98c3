import type { Extent } from "../../../engine/schemas.ts";
import { tidy } from "./fields.ts";

/** The smallest and largest of some numbers. */
class Span {
  least = Number.POSITIVE_INFINITY;
  most = Number.NEGATIVE_INFINITY;

  add(value: number): void {
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
  }
}

/** The geographic box around a track. Values that are no coordinates are left out. */
export class Box {
  readonly #latitudes = new Span();
  readonly #eastern = new Span();
  readonly #western = new Span();

  addLatitude(degrees: number): void {
    if (degrees >= -90 && degrees <= 90) this.#latitudes.add(degrees);
  }

  addLongitude(degrees: number): void {
    if (!(degrees >= -180 && degrees <= 360)) return;
    const signed = degrees > 180 ? degrees - 360 : degrees;
    (signed < 0 ? this.#western : this.#eastern).add(signed);
  }

  /** It crosses the antimeridian if that makes it narrower. */
  get extent(): Extent | undefined {
    const [latitudes, eastern, western] = [this.#latitudes, this.#eastern, this.#western];
    const [least, most] = [Math.min(western.least, eastern.least), Math.max(western.most, eastern.most)];
    if (latitudes.least > latitudes.most || least > most) return undefined;
    const across = western.most + 360 - eastern.least;
    const [west, east] =
      Number.isFinite(across) && across < most - least ? [eastern.least, western.most] : [least, most];
    const rounded = (degrees: number) => tidy(Number(degrees.toFixed(9)));
    return {
      type: "box",
      west: rounded(west),
      east: rounded(east),
      south: rounded(latitudes.least),
      north: rounded(latitudes.most),
    };
  }
}
