// How far apart times are, for the rules on a stated frequency.

import type { Sample } from "../data/sample.ts";

export const HOUR = 3600;

/** The lower median of those above 0, so that gaps and a few odd ones do not count. NaN if there are none. */
export function usualOf(lengths: Float64Array): number {
  const sorted = lengths.filter((length) => length > 0).sort();
  return sorted[Math.floor((sorted.length - 1) / 2)] ?? Number.NaN;
}

/** Between neighbours, in the variable's units. */
export function usualStep(times: Sample): number {
  const { values } = times;
  const isNext = (index: number) => times.rowAt(index) === times.rowAt(index - 1) + 1;
  return usualOf(
    values.map((value, index) => (index > 0 && isNext(index) ? Math.abs(value - (values[index - 1] as number)) : 0)),
  );
}

/** Within a tenth. A length that is not known may be any. */
export function isAbout(seconds: number, least: number, most: number): boolean {
  return !(seconds < 0.9 * least || seconds > 1.1 * most);
}
