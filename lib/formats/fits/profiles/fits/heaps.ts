import { at, wrongValue } from "../../../../engine/place.ts";
import type { Report } from "../../../../engine/rule.ts";
import { gathered } from "../../../../util/lists.ts";
import { grouped, plural } from "../../../../util/words.ts";
import { type Card, stringOf } from "../../card.ts";
import { BINARY_FORM, bytesOf, dimensionsOf, ELEMENT_BYTES, product } from "../../forms.ts";
import type { Field } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import { when, withKeyword, withUnformedColumn } from "../../prefilters.ts";
import { inCell, rule, watching } from "../../rule.ts";

const hasHeapColumns = ({ columns }: FitsFile) => columns.some(({ form }) => form?.heap);

export const vlaTform = rule({
  id: "fits.vla-tform",
  severity: "error",
  summary: "A variable-length column is rPt(max) or rQt(max), where r is absent, 0 or 1.",
  cites: "FITS Standard 4.0, section 7.3.5",
  fix: "Write P or Q, the type of the elements, and the greatest length in parentheses: '1PE(100)'.",
  prefilter: withUnformedColumn,
  *check({ columns }) {
    for (const { hdu, formCard: card, form } of columns) {
      const [, repeat, letter] = (hdu.isBinaryTable && !form && BINARY_FORM.exec(stringOf(card) ?? "")) || [];
      if (!card || !letter) continue;
      yield at(
        card,
        `${card.quote} ${Number(repeat) > 1 ? "has a repeat count above 1" : `needs a type's letter after ${letter}, and then only a length in parentheses`}.`,
      );
    }
  },
});

export const theap = rule({
  id: "fits.theap",
  severity: "error",
  summary: "THEAP is only in a table with a heap, and points between the end of the rows and the end of the data.",
  cites: "FITS Standard 4.0, section 7.3.2",
  fix: "Remove THEAP if the heap directly follows the rows, or if there is none. Otherwise count it from the start of the rows.",
  prefilter: withKeyword("THEAP"),
  *check({ binaryTables }) {
    for (const hdu of binaryTables) {
      const card = hdu.card("THEAP");
      if (card?.type !== "integer" || !hdu.size) continue;
      const rows = hdu.rowBytes * hdu.rowCount;
      if (hdu.pcount === 0) yield at(card, `${card.quote} is set, but PCOUNT = 0: the table has no heap.`);
      else if (hdu.heapStart === undefined)
        yield wrongValue(card, `it must be from ${rows} (NAXIS1 x NAXIS2) to ${rows + hdu.pcount} (that and PCOUNT).`);
    }
  },
});

export const heapUnused = rule({
  id: "fits.heap-unused",
  severity: "warning",
  summary: "A table with a heap has a variable-length column.",
  cites: "FITS Standard 4.0, sections 7.3.1 and 7.3.5",
  fix: "Drop the heap and set PCOUNT = 0.",
  prefilter: when(({ binaryTables }) => binaryTables.some(({ pcount }) => pcount > 0)),
  *check({ binaryTables }) {
    for (const hdu of binaryTables) {
      if (hdu.pcount > 0 && hdu.columns.every(({ form }) => form && !form.heap)) {
        yield at(
          hdu.card("PCOUNT") as Card,
          `${hdu.card("PCOUNT")?.quote} declares a heap, but no column of ${hdu.label} has variable length.`,
        );
      }
    }
  },
});

export const heapBounds = rule({
  id: "fits.heap-bounds",
  severity: "error",
  tier: "deep",
  summary: "Each variable-length array lies within the heap.",
  cites: "FITS Standard 4.0, section 7.3.5",
  fix: "Write the table again. If PCOUNT is too small, set it to the bytes that follow the rows.",
  prefilter: hasHeapColumns,
  *watch(file, report) {
    for (const field of heapFields(file)) {
      const heap = heapBytes(field);
      yield* watchDescriptors(field, report, (count, offset, exact) => {
        if (fitsUnsigned(field, count, offset)) return undefined;
        if (count < 0) return `has a negative length, ${exact()[0]}`;
        const end = offset + bytesOf(field.form.type, count);
        if (!(count > 0 && (offset < 0 || end > heap))) return undefined;
        const [elements, start] = exact();
        const bits = elements * BigInt(8 * ELEMENT_BYTES[field.form.type]);
        return `lies at bytes ${start} to ${start + (bits + 7n) / 8n} of the heap, but PCOUNT leaves the heap ${plural(heap, "byte")}`;
      });
    }
  },
});

export const heapOver2gib = rule({
  id: "fits.heap-over-2gib",
  severity: "warning",
  tier: "deep",
  summary: "A heap of more than 2 GiB uses Q descriptors.",
  cites: "FITS Standard 4.0, section 7.3.5",
  fix: "Write the column with Q in place of P in TFORMn.",
  prefilter: ({ binaryTables }) => binaryTables.some(({ pcount }) => pcount >= 2 ** 31),
  *watch(file, report) {
    for (const field of heapFields(file)) {
      yield* watchDescriptors(field, report, (count, offset) =>
        fitsUnsigned(field, count, offset)
          ? "lies beyond 2 GiB, which a signed 32-bit P descriptor cannot express"
          : undefined,
      );
    }
  },
});

export const vlaMax = rule({
  id: "fits.vla-max",
  severity: "error",
  tier: "deep",
  summary: "No variable-length array is longer than the maximum in its TFORMn.",
  cites: "FITS Standard 4.0, section 7.3.5",
  fix: "Put the length of the longest array in the parentheses of TFORMn.",
  prefilter: hasHeapColumns,
  *watch(file, report) {
    for (const field of heapFields(file)) {
      const { max, type } = field.form;
      if (max === undefined) continue;
      const heap = heapBytes(field);
      yield* watchDescriptors(field, report, (count) =>
        count > max && !(bytesOf(type, count) > heap)
          ? `has ${plural(count, "element")}, but ${(field.formCard as Card).quote} allows ${grouped(max)}`
          : undefined,
      );
    }
  },
});

export const vlaTdim = rule({
  id: "fits.vla-tdim",
  severity: "warning",
  tier: "deep",
  summary: "A variable-length array that is not empty fills its TDIMn.",
  cites: "FITS Standard 4.0, section 7.3.2",
  fix: "Correct TDIMn, or remove it if the arrays differ in shape.",
  prefilter: hasHeapColumns,
  *watch(file, report) {
    for (const field of heapFields(file)) {
      const card = field.hdu.kind === "tiled-table" ? undefined : field.hdu.nth("TDIM", field.n);
      const lengths = dimensionsOf(stringOf(card) ?? "");
      if (!card || !lengths) continue;
      const needed = product(lengths);
      yield* watchDescriptors(field, report, (count) =>
        count > 0 && count < needed
          ? `has ${plural(count, "element")}, but ${card.quote} needs ${grouped(needed)}`
          : undefined,
      );
    }
  },
});

function heapFields({ binaryTables }: FitsFile): Field[] {
  return gathered(binaryTables, ({ fields }) => fields.filter(({ form }) => form.heap && form.width > 0));
}

/** NaN if THEAP is at fault. */
function heapBytes({ hdu }: Field): number {
  return hdu.dataEnd - hdu.dataOffset - (hdu.heapStart ?? Number.NaN);
}

function fitsUnsigned(field: Field, count: number, offset: number): boolean {
  if (field.form.heap !== "P" || (count >= 0 && offset >= 0) || count === 0) return false;
  return (offset >>> 0) + bytesOf(field.form.type, count >>> 0) <= heapBytes(field);
}

/** `faultOf` continues "The array in row N of column C ...". */
function watchDescriptors(
  field: Field,
  report: (report: Report) => void,
  faultOf: (count: number, offset: number, exact: () => [bigint, bigint]) => string | undefined,
) {
  return watching([field], report, {
    rows(rows, tally) {
      let row = 0;
      const exact = () => rows.exactDescriptor(field, row);
      for (; row < rows.count; row++) {
        const fault = faultOf(rows.heapCount(field, row), rows.heapOffset(field, row), exact);
        if (fault)
          tally.add(() =>
            inCell(field, rows.rowNumber(row), `The array in row ${rows.rowNumber(row)} of ${field.label} ${fault}.`),
          );
      }
    },
  });
}
