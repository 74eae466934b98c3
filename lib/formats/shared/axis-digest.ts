// Digests of coordinates, which are the same in single and in double precision, and seldom change with the last bits.
import { digest } from "../../util/digest.ts";

/** A count of `unit`. It steps at an odd fraction, since round values would lie on the edge. */
export function rounded(value: number, unit: number): number {
  return Math.floor(Math.fround(value) / unit + 0.4142);
}

/** To about five digits of the largest value. An even axis is known by its ends, however its steps were added up. */
export function axisDigest(values: readonly number[]): string {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  const unit = 2 ** (Math.ceil(Math.log2(1.1 * largest || 1)) - 18);
  const [first = 0, last = 0] = [values[0], values.at(-1)].map((value) => Math.fround(value ?? 0));
  const step = (last - first) / Math.max(1, values.length - 1);
  const isEven = values.every((value, index) => Math.abs(Math.fround(value) - first - index * step) <= unit / 2);
  return digest([values.length, unit, (isEven ? [first, last] : values).map((value) => rounded(value, unit))], 16);
}
