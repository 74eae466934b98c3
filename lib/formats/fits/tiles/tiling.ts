// How an image is cut into tiles, and what they were compressed with: FITS Standard 4.0, section 10.1.
import { textOf } from "../card.ts";
import { product } from "../forms.ts";
import type { Hdu } from "../hdu.ts";

export class Tiling {
  readonly axes: readonly number[];
  /** ZTILEn, or its default. */
  readonly sides: readonly number[];
  /** The tiles along each axis. NaN where a keyword is at fault. */
  readonly counts: readonly number[];

  constructor(hdu: Hdu) {
    this.axes = hdu.image?.axes ?? [];
    this.sides = this.axes.map((length, n) =>
      hdu.has(`ZTILE${n + 1}`) ? (hdu.integer(`ZTILE${n + 1}`) ?? 0) : n === 0 ? length : 1,
    );
    this.counts = this.axes.map((length, n) => {
      const side = this.sides[n] as number;
      return length > 0 && side > 0 ? Math.ceil(length / side) : Number.NaN;
    });
  }

  get count(): number {
    return this.axes.length > 0 ? product(this.counts) : 0;
  }

  /** Whether one tile after the other gives the pixels in the order of the image. */
  get isInOrder(): boolean {
    const firstCut = this.counts.findIndex((count) => count > 1);
    return firstCut < 0 || this.sides.every((side, n) => n <= firstCut || side === 1 || this.axes[n] === 1);
  }

  /** The first pixel of the tile in this row, and its lengths. Rows and pixels count from 1. */
  tile(row: number): { first: number[]; lengths: number[] } {
    const first = digitsOf(row - 1, this.counts).map((index, n) => index * (this.sides[n] as number) + 1);
    const lengths = first.map((start, n) => Math.min(this.sides[n] as number, (this.axes[n] as number) - start + 1));
    return { first, lengths };
  }

  /** Where in the image a tile's value lies. `index` counts from 0. */
  pixel(row: number, index: number): number[] {
    const { first, lengths } = this.tile(row);
    return digitsOf(index, lengths).map((offset, n) => (first[n] as number) + offset);
  }
}

/** An index as one for each axis, the fastest first. */
function digitsOf(index: number, lengths: readonly number[]): number[] {
  let rest = index;
  return lengths.map((length) => {
    const digit = rest % length;
    rest = (rest - digit) / length;
    return digit;
  });
}

/** The ZVALi whose ZNAMEi is `name`. */
export function parameterOf(hdu: Hdu, name: string): number | undefined {
  const card = hdu.indexed("ZNAME").find((each) => textOf(each)?.toUpperCase() === name);
  return card && hdu.number(`ZVAL${card.index}`);
}

/** Whether the tiles hold reals as scaled integers (section 10.2). */
export function isQuantized(hdu: Hdu): boolean {
  const hasScale = hdu.has("ZSCALE") || hdu.column("ZSCALE") !== undefined;
  return (hdu.image?.bitpix ?? 0) < 0 && hasScale && hdu.text("ZQUANTIZ") !== "NONE";
}

/** Whether the pixels may differ from those that were compressed. */
export function isLossy(hdu: Hdu): boolean {
  return isQuantized(hdu) || (hdu.text("ZCMPTYPE") === "HCOMPRESS_1" && Boolean(parameterOf(hdu, "SCALE")));
}
