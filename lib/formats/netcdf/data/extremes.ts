/** The least and the greatest of some values. 64-bit integers stay exact. */
export class Extremes {
  min: number | bigint = Number.POSITIVE_INFINITY;
  max: number | bigint = Number.NEGATIVE_INFINITY;

  add(value: number | bigint): void {
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }
}
