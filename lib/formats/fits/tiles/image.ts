// The tiles of a compressed image: FITS Standard 4.0, section 10.1.
import { grouped } from "../../../util/words.ts";
import type { Rows } from "../data/rows.ts";
import type { Watcher } from "../data/watcher.ts";
import { type ElementType, INTEGER_RANGE, product, TYPE_OF_BITPIX } from "../forms.ts";
import type { Field, Hdu } from "../hdu.ts";
import { gzipDecoder, plainDecoder } from "./bytes.ts";
import { type Cells, heapField } from "./cells.ts";
import { BATCH, type Decoder, damaged, type Emit } from "./decoder.ts";
import { hcompressDecoder } from "./hcompress.ts";
import { type Convert, PixelScaling } from "./pixels.ts";
import { plioDecoder } from "./plio.ts";
import { isRiceWidth, LARGEST_BLOCK, riceDecoder } from "./rice.ts";
import { isQuantized, parameterOf, Tiling } from "./tiling.ts";

const INTEGERS = ["B", "I", "J", "K"] as const;
const REALS = ["E", "D"] as const;
const EMPTY = damaged("is empty, so its pixels are lost");

export function imageWatchers(cells: Cells): Watcher[] {
  const { hdu, listeners } = cells;
  const [tiling, type] = [new Tiling(hdu), TYPE_OF_BITPIX.get(hdu.image?.bitpix ?? 0)];
  const main = heapField(hdu, "COMPRESSED_DATA");
  if (!type || !main || tiling.count !== hdu.rowCount || !Number.isSafeInteger(product(tiling.axes)))
    return cells.skip("its header does not say for sure what each tile holds");
  const decoder = decoderOf(hdu, type);
  if (typeof decoder === "string") return cells.skip(decoder);
  if (hdu.column("NULL_PIXEL_MASK")) cells.skip("the column NULL_PIXEL_MASK is not decoded");

  // A tile is in the first of these columns that is not empty in its row.
  const decoders = new Map([[main, decoder]]);
  const [plain, gzipped] = [heapField(hdu, "UNCOMPRESSED_DATA"), heapField(hdu, "GZIP_COMPRESSED_DATA")];
  if (plain) decoders.set(plain, plainDecoder([plain.form.type]));
  if (gzipped) decoders.set(gzipped, gzipDecoder(typesLike(type)));
  const fields = [...decoders.keys()];
  const chosen = new Int8Array(hdu.rowCount);
  const scaling = listeners.some(({ pixels }) => pixels) ? new PixelScaling(hdu) : undefined;
  const subject = (row: number) => () => `In ${hdu.label}, tile ${grouped(row)} (pixels ${sectionOf(tiling, row)})`;

  const choose = (rows: Rows) => {
    scaling?.note(rows);
    for (let row = 0; row < rows.count; row++) {
      const which = fields.findIndex((field) => rows.heapCount(field, row) !== 0);
      chosen[rows.first + row] = which;
      if (which < 0) cells.tell(main, rows.rowNumber(row), subject(rows.rowNumber(row)), EMPTY);
    }
  };
  const decoding = ([field, decode]: [Field, Decoder], which: number) =>
    cells.watch(field, (cell, row) => {
      if (chosen[row - 1] !== which) return;
      const emit = scaling && emitter(cells, row, scaling.converter(row, field !== main));
      const trouble = decode(cell, product(tiling.tile(row).lengths), emit);
      if (trouble) cells.tell(field, row, subject(row), trouble);
    });
  return [{ hdu, fields: [...fields, ...(scaling?.fields ?? [])], rows: choose }, ...[...decoders].map(decoding)];
}

/** Or else why there is none. */
function decoderOf(hdu: Hdu, type: ElementType): Decoder | string {
  const types = typesLike(isQuantized(hdu) ? "J" : type);
  const [least, most] = INTEGER_RANGE[type] ?? [-(2 ** 31), 2 ** 31 - 1];
  const range = [Number(least), Number(most)] as const;
  const algorithm = hdu.text("ZCMPTYPE");
  switch (algorithm) {
    case "RICE_1":
    case "RICE_ONE": {
      const [width = 4, blockSize = 32] = [parameterOf(hdu, "BYTEPIX"), parameterOf(hdu, "BLOCKSIZE")];
      if (isRiceWidth(width) && Number.isInteger(blockSize) && blockSize > 0 && blockSize <= LARGEST_BLOCK)
        return riceDecoder(width, blockSize);
      return `there is no decoder for Rice with BYTEPIX = ${width} and BLOCKSIZE = ${blockSize}`;
    }
    case "GZIP_1":
    case "GZIP_2":
      return gzipDecoder(types, algorithm === "GZIP_2");
    case "PLIO_1":
      return plioDecoder(type === "I" ? [range[0], 2 ** 16 - 1] : range);
    case "HCOMPRESS_1":
      return hcompressDecoder(range);
    case "NOCOMPRESS":
      return plainDecoder(types);
    default:
      return "ZCMPTYPE names no known algorithm";
  }
}

function typesLike(type: ElementType): [ElementType, ...ElementType[]] {
  return [type, ...(type === "E" || type === "D" ? REALS : INTEGERS)];
}

/** As CFITSIO writes a section: "1:300,17:32". */
function sectionOf(tiling: Tiling, row: number): string {
  const { first, lengths } = tiling.tile(row);
  return first.map((start, n) => (lengths[n] === 1 ? start : `${start}:${start + (lengths[n] as number) - 1}`)).join();
}

/** A listener may use the pixels only during its call, so one buffer serves all. */
const batch = new Float64Array(BATCH);

function emitter({ listeners, clock }: Cells, row: number, convert: Convert): Emit {
  let done = 0;
  return (stored) => {
    clock.checkTime();
    for (let first = 0; first < stored.length; first += BATCH) {
      const pixels = batch.subarray(0, Math.min(BATCH, stored.length - first));
      pixels.set(stored.subarray(first, first + BATCH));
      convert(pixels);
      for (const listener of listeners) listener.pixels?.(pixels, row, done);
      done += pixels.length;
    }
  };
}
