// The tiles of a compressed table: FITS Standard 4.0, section 10.3. Each cell holds one column of some rows.
import { grouped, listed } from "../../../util/words.ts";
import type { Rows } from "../data/rows.ts";
import type { Watcher } from "../data/watcher.ts";
import { ELEMENT_BYTES, type Form } from "../forms.ts";
import type { Field } from "../hdu.ts";
import { gzipDecoder, plainDecoder } from "./bytes.ts";
import type { Cells } from "./cells.ts";
import { type Decoder, damaged } from "./decoder.ts";
import { isRiceWidth, riceDecoder } from "./rice.ts";

const RICE_BLOCK = 32;
/** In a variable-length column, a second descriptor for each row says where its compressed array lies. */
const SECOND_DESCRIPTOR = 16;
const EMPTY = damaged("is empty, so its values are lost");

export function tableWatchers(cells: Cells): Watcher[] {
  const { hdu } = cells;
  const [total = -1, length = 0] = [hdu.integer("ZNAXIS2"), hdu.integer("ZTILELEN")];
  const isSound = ({ form, content }: Field) => content && form.heap && form.width > 0;
  if (Math.ceil(total / length) !== hdu.rowCount || !Number.isSafeInteger(total) || !hdu.fields.every(isSound))
    return cells.skip("its header does not say for sure what each tile holds");
  const variable = hdu.fields.filter(({ content }) => content?.heap).map(({ label }) => label);
  if (variable.length > 0) cells.skip(`the variable-length arrays of ${listed(variable, "and", 5)} are not decoded`);

  return hdu.fields.flatMap((field) => {
    const content = field.content as Form;
    if (content.width === 0) return [];
    const coding = codingOf(content, hdu.text(`ZCTYP${field.n}`));
    if (!coding) return cells.skip(`ZCTYP${field.n} names no known algorithm`);
    const lastOf = (row: number) => Math.min(row * length, total);
    const subject = (row: number) => () =>
      `The tile of rows ${grouped((row - 1) * length + 1)} to ${grouped(lastOf(row))} of ${field.label} in ${hdu.label}`;
    const decode = (cell: Buffer, row: number) => {
      const trouble = coding.decoder(cell, (lastOf(row) - (row - 1) * length) * coding.perRow);
      if (trouble) cells.tell(field, row, subject(row), trouble);
    };
    const findEmpty = (rows: Rows) => {
      for (let row = 0; row < rows.count; row++)
        if (rows.heapCount(field, row) === 0)
          cells.tell(field, rows.rowNumber(row), subject(rows.rowNumber(row)), EMPTY);
    };
    return cells.watch(field, decode, findEmpty);
  });
}

/** The decoder, and the values that it gives for each row of the table. */
function codingOf(
  { type, repeat, width, heap }: Form,
  algorithm = "GZIP_2",
): { readonly decoder: Decoder; readonly perRow: number } | undefined {
  if (heap) return { decoder: gzipDecoder(["B"]), perRow: width + SECOND_DESCRIPTOR };
  const size = ELEMENT_BYTES[type];
  if (algorithm === "RICE_1" && "BIJ".includes(type) && isRiceWidth(size))
    return { decoder: riceDecoder(size, RICE_BLOCK), perRow: repeat };
  if (algorithm === "NOCOMPRESS") return { decoder: plainDecoder(["B"]), perRow: width };
  // Rice is for integers, and CFITSIO reads any other column that names it as gzip.
  const isGzip = ["GZIP_1", "GZIP_2", "RICE_1"].includes(algorithm);
  return isGzip ? { decoder: gzipDecoder(["B"]), perRow: width } : undefined;
}
