import { CheckError } from "../../bytes/errors.ts";
import { MiB } from "../../bytes/source.ts";
import { grouped } from "../../util/words.ts";

/** The most that a header may hold. */
export const HEADER_LIMITS = {
  "bytes of header": 32 * MiB,
  groups: 10_000,
  "levels of groups": 100,
  dimensions: 50_000,
  variables: 20_000,
  attributes: 150_000,
  "numbers in attributes": 2_000_000,
  "dimensions of one variable": 1024,
  "dimensions of all variables": 1_000_000,
} as const;

export type HeaderLimit = keyof typeof HEADER_LIMITS;

export function checkLimit(what: HeaderLimit, count: number): void {
  if (count <= HEADER_LIMITS[what]) return;
  throw new CheckError("limit", `The file has more than the limit of ${grouped(HEADER_LIMITS[what])} ${what}.`);
}

/** Running totals, held to the limits. */
export class Census {
  readonly #counts = new Map<HeaderLimit, number>();

  add(what: HeaderLimit, count: number): void {
    const total = (this.#counts.get(what) ?? 0) + count;
    this.#counts.set(what, total);
    checkLimit(what, total);
  }
}
