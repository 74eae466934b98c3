import type { Hdu } from "../hdu.ts";
import { type FitsFile, fileMemos } from "../model.ts";
import type { Position } from "../wcs/rotation.ts";
import type { Frame } from "../wcs/sky.ts";
import { Bounds } from "./bounds.ts";
import { isPlace, type SkyExtent, skyExtent } from "./sky-extent.ts";
import { type Span, unionOf } from "./span.ts";

/** Places that differ by less, in radians, are one pointing. */
const ONE_PLACE = 1e-9;

/** The least and the greatest of some numbers. */
export class Extremes {
  least = Number.POSITIVE_INFINITY;
  most = Number.NEGATIVE_INFINITY;
  count = 0;

  add(value: number): void {
    this.count++;
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
  }
}

/** What the rows of a file's tables say for its summary. The profiles' gatherers fill it in. */
class RowEvidence {
  /** One for each table. Each is asked once the rows have been read. */
  readonly spans: (() => Span | undefined)[] = [];
  /** The names of targets: two are enough to know that there is no one title. */
  readonly #targets = new Set<string>();
  #places: { first: Position; bounds: Bounds; system: string; names: readonly string[]; isMixed: boolean } | undefined;
  /** Whether only some rows were asked for their places. */
  hasSampledPlaces = false;
  #frame: Frame | undefined;

  addTarget(name: string): void {
    if (name && this.#targets.size < 2) this.#targets.add(name);
  }

  addPlace(position: Position, system: string, names: readonly string[], frame?: Frame): void {
    if (!isPlace(position)) return;
    this.#places ??= { first: position, bounds: new Bounds(position), system, names, isMixed: false };
    this.#places.bounds.add(position);
    this.#places.isMixed ||= system !== this.#places.system;
    if (!frame || system !== "equatorial") return;
    this.#frame ??= frame;
    this.#places.isMixed ||= frame.frame !== this.#frame.frame || frame.equinox !== this.#frame.equinox;
  }

  get target(): string | undefined {
    return this.#targets.size === 1 ? [...this.#targets][0] : undefined;
  }

  get span(): Span | undefined {
    const [first, ...others] = this.spans.flatMap((spanOf) => spanOf() ?? []);
    return first && unionOf(first, others);
  }

  /** One pointing, or the rectangle around those of a map. Null if they are not one field. */
  get extent(): SkyExtent | null | undefined {
    if (!this.#places) return undefined;
    const { first, bounds, system, names, isMixed } = this.#places;
    if (isMixed || bounds.isScattered) return null;
    const isOne = bounds.sides.every((side) => side < ONE_PLACE);
    const shape = isOne ? { center: first } : { center: bounds.center, corners: bounds.corners, isApproximate: true };
    const extent = skyExtent({ system, ...shape, names, isSampled: this.hasSampledPlaces });
    return { ...extent, ...this.#frame };
  }
}

export const rowsIn = fileMemos.remember((_: FitsFile) => new RowEvidence());

export function wasSampled({ count }: Extremes, { rowCount }: Hdu): boolean {
  return count < rowCount;
}
