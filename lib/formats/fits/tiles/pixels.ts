// From a tile's stored values to physical ones: FITS Standard 4.0, sections 10.1.3 and 10.2, and appendix I.
import { readable } from "../conventions/table.ts";
import type { Rows } from "../data/rows.ts";
import type { Field, Hdu } from "../hdu.ts";
import { isQuantized } from "./tiling.ts";

const RANDOM_COUNT = 10_000;
/** What stands for an exact 0 under SUBTRACTIVE_DITHER_2. */
const EXACT_ZERO = -2_147_483_646;
const PER_TILE = ["ZSCALE", "ZZERO", "ZBLANK"];

let randoms: Float32Array | undefined;

function randomNumbers(): Float32Array {
  let seed = 1;
  randoms ??= Float32Array.from({ length: RANDOM_COUNT }, () => {
    seed = (16_807 * seed) % 2_147_483_647;
    return seed / 2_147_483_647;
  });
  return randoms;
}

/** The dither of each pixel of a tile in turn. */
function ditherOf(seed: number): () => number {
  const numbers = randomNumbers();
  const startOf = (series: number) => Math.floor((numbers[series % RANDOM_COUNT] as number) * 500);
  let [series, next] = [seed, startOf(seed)];
  return () => {
    if (next === RANDOM_COUNT) next = startOf(++series);
    return (numbers[next++] as number) - 0.5;
  };
}

/** Turns stored values into physical ones, in place. */
export type Convert = (values: Float64Array) => void;

function rescale(values: Float64Array, scale: number, zero: number, blank = Number.NaN): void {
  for (let at = 0; at < values.length; at++) {
    const stored = values[at] as number;
    values[at] = stored === blank ? Number.NaN : stored * scale + zero;
  }
}

/** The scaling of an image's tiles. It is shown the rows, and then gives each tile's conversion. */
export class PixelScaling {
  readonly fields: readonly Field[];
  readonly #columns = new Map<string, { readonly field: Field; readonly values: Float64Array }>();

  constructor(private readonly hdu: Hdu) {
    for (const name of PER_TILE) {
      const field = readable(hdu.column(name));
      if (field) this.#columns.set(name, { field, values: new Float64Array(hdu.rowCount) });
    }
    this.fields = [...this.#columns.values()].map(({ field }) => field);
  }

  note(rows: Rows): void {
    for (const { field, values } of this.#columns.values()) {
      for (let row = 0; row < rows.count; row++) values[rows.first + row] = rows.number(field, row);
    }
  }

  /** It must be given every value of the tile, in order. A tile in a fallback column was not quantized. */
  converter(row: number, isFallback: boolean): Convert {
    const { hdu } = this;
    const given = (name: string) => this.#columns.get(name)?.values[row - 1] ?? hdu.number(name);
    const [scale, zero] = [hdu.number("BSCALE") ?? 1, hdu.number("BZERO") ?? 0];
    if ((hdu.image?.bitpix ?? 0) > 0) {
      const blank = given("ZBLANK") ?? hdu.number("BLANK");
      // PLIO has no negative values, so CFITSIO gives it unsigned 16-bit pixels as they are.
      const offset = !isFallback && hdu.text("ZCMPTYPE") === "PLIO_1" && zero === 2 ** 15 ? 0 : zero;
      return (values) => rescale(values, scale, offset, blank);
    }
    if (isFallback || !isQuantized(hdu)) return (values) => rescale(values, scale, zero);

    const [step = 1, origin = 0, blank] = PER_TILE.map(given);
    const method = hdu.text("ZQUANTIZ");
    const seed = row - 1 + Math.max(0, (hdu.integer("ZDITHER0") ?? 1) - 1);
    const dither = method?.startsWith("SUBTRACTIVE_DITHER") ? ditherOf(seed) : () => 0;
    const precision = hdu.image?.bitpix === -32 ? Math.fround : (value: number) => value;
    const keepsZeros = method === "SUBTRACTIVE_DITHER_2";
    return (values) => {
      for (let at = 0; at < values.length; at++) {
        const stored = values[at] as number;
        const value = precision((stored - dither()) * step + origin);
        values[at] = stored === blank ? Number.NaN : (keepsZeros && stored === EXACT_ZERO ? 0 : value) * scale + zero;
      }
    };
  }
}
