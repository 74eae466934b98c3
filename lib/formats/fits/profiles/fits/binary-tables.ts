import { at } from "../../../../engine/place.ts";
import type { Report, Tally } from "../../../../engine/rule.ts";
import { gathered } from "../../../../util/lists.ts";
import { grouped, hex } from "../../../../util/words.ts";
import { type Card, stringOf } from "../../card.ts";
import { BINARY_FORM, dimensionsOf, type ElementType, INTEGER_RANGE, product } from "../../forms.ts";
import type { Column, Field } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import { hasBinaryTables, when, withKeyword, withUnformedColumn } from "../../prefilters.ts";
import { inCell, rule, watching } from "../../rule.ts";

const [TRUE, FALSE] = [0x54, 0x46];

export const binTform = rule({
  id: "fits.bin-tform",
  severity: "error",
  summary:
    "In a binary table TFORMn is an optional repeat count and one of the letters L, X, B, I, J, K, A, E, D, C, M, P and Q.",
  cites: "FITS Standard 4.0, section 7.3.1 and table 18",
  fix: "Write the repeat count and then the type's letter in upper case, with no blank before them: '1J', '3E' or '20A'.",
  prefilter: withUnformedColumn,
  *check(file) {
    for (const { formCard: card } of columnsOf(file)) {
      if (card?.type === "string" && !BINARY_FORM.test(stringOf(card) as string))
        yield at(card, `${card.quote} is not a format for a binary table.`);
    }
  },
});

export const rowWidth = rule({
  id: "fits.row-width",
  severity: "error",
  summary: "NAXIS1 equals the widths of the columns added up.",
  cites: "FITS Standard 4.0, section 7.3.1 and equation 8",
  fix: "Correct NAXIS1, or the TFORMn that does not match the data.",
  prefilter: hasBinaryTables,
  *check({ binaryTables }) {
    for (const hdu of binaryTables) {
      const width = hdu.columns.reduce((sum, { form }) => sum + (form?.width ?? Number.NaN), 0);
      if (!hdu.size || hdu.axes.length !== 2 || !hdu.hasColumnCount || Number.isNaN(width) || width === hdu.rowBytes)
        continue;
      yield at(
        hdu.card("NAXIS1") as Card,
        `NAXIS1 = ${hdu.rowBytes}, but the TFORMn of ${hdu.label} add up to ${grouped(width)} bytes a row.`,
      );
    }
  },
});

export const substring = rule({
  id: "fits.substring",
  severity: "warning",
  summary: "In rAw, r is a multiple of w. In rA:SSTRw/nnn, w is 1 or more and nnn is from 032 to 126.",
  cites: "FITS User's Guide 4.0 (1997), section 5.2.2",
  fix: "Correct the length of the substrings, or describe the array with TDIMn.",
  prefilter: when(({ columns }) => columns.some(({ form }) => form?.type === "A" && form.suffix)),
  *check(file) {
    for (const { formCard: card, form } of columnsOf(file)) {
      if (!card || form?.type !== "A" || form.heap) continue;
      if (/^\d+$/.test(form.suffix) && form.repeat % Number(form.suffix) !== 0) {
        yield at(card, `${card.quote} does not divide into whole substrings of ${form.suffix} characters.`);
      }
      const [, width = 0, delimiter = 32] = /^:SSTR(\d+)(?:\/(\d{3}))?$/.exec(form.suffix) ?? [];
      if (
        form.suffix.startsWith(":SSTR") &&
        !(Number(width) >= 1 && Number(delimiter) >= 32 && Number(delimiter) <= 126)
      ) {
        yield at(
          card,
          `${card.quote} needs a length of 1 or more after SSTR, and a delimiter from 032 to 126 if it has one.`,
        );
      }
    }
  },
});

export const tnullType = rule({
  id: "fits.tnull-type",
  severity: "error",
  summary: "In a binary table only integer columns have TNULLn.",
  cites: "FITS Standard 4.0, section 7.3.2",
  fix: "Remove the card. A missing real is written as NaN, and a missing string or logical as a zero byte.",
  prefilter: withKeyword("TNULLn"),
  *check(file) {
    for (const { hdu, n, content, label } of columnsOf(file)) {
      const card = hdu.nth("TNULL", n);
      if (card && content && !INTEGER_RANGE[content.type])
        yield at(
          card,
          `${card.keyword} is set, but ${label} is of type ${content.type}: only B, I, J and K may have it.`,
          { cause: "no integer" },
        );
    }
  },
});

export const tnullRange = rule({
  id: "fits.tnull-range",
  severity: "warning",
  summary: "TNULLn is a value that its column can store.",
  cites: "FITS Standard 4.0, section 7.3.2",
  fix: "Give TNULLn as it is stored, before TSCALn and TZEROn are applied.",
  prefilter: withKeyword("TNULLn"),
  *check(file) {
    for (const { hdu, n, content, label, nil } of columnsOf(file)) {
      const range = content && INTEGER_RANGE[content.type];
      if (!range || typeof nil !== "bigint" || (nil >= range[0] && nil <= range[1])) continue;
      yield at(
        hdu.nth("TNULL", n) as Card,
        `TNULL${n} = ${nil} matches no cell: ${label} stores ${range[0]} to ${range[1]}.`,
        { cause: `${nil} ${range}` },
      );
    }
  },
});

export const tdim = rule({
  id: "fits.tdim",
  severity: "error",
  summary: "TDIMn is a list of lengths in parentheses, whose product is at most the column's repeat count.",
  cites: "FITS Standard 4.0, section 7.3.2",
  fix: "Write the lengths as '(l,m,...)', and make their product equal the repeat count in TFORMn.",
  prefilter: withKeyword("TDIMn"),
  *check(file) {
    for (const { card, elements, repeat, n } of shapes(file)) {
      if (elements === undefined) yield at(card, `${card.quote} is not a list of lengths such as '(3,4)'.`);
      else if (elements > repeat)
        yield at(card, `${card.quote} needs ${grouped(elements)} elements, but TFORM${n} holds ${grouped(repeat)}.`);
    }
  },
});

export const tdimShort = rule({
  id: "fits.tdim-short",
  severity: "info",
  summary: "TDIMn covers the whole of its cell.",
  cites: "FITS Standard 4.0, section 7.3.2",
  fix: "Make the product of the lengths equal the repeat count, for readers older than version 3.0 of the standard.",
  prefilter: withKeyword("TDIMn"),
  *check(file) {
    for (const { card, elements = Number.NaN, repeat, n } of shapes(file)) {
      if (elements < repeat)
        yield at(
          card,
          `${card.quote} covers ${grouped(elements)} of the ${grouped(repeat)} elements in TFORM${n}; the rest is fill.`,
        );
    }
  },
});

export const logicalBytes = rule({
  id: "fits.logical-bytes",
  severity: "error",
  tier: "deep",
  summary: "A logical element is T, F or a zero byte.",
  cites: "FITS Standard 4.0, section 7.3.3.1",
  fix: "Write the letters T and F, not the numbers 1 and 0. A zero byte means undefined.",
  prefilter: hasColumnsOf("L"),
  *watch(file, report) {
    for (const field of fieldsOf(file, "L")) {
      yield* watchBytes(field, report, "is not T, F or a zero byte", (bytes, start, end) => {
        for (let at = start; at < end; at++)
          if (bytes[at] !== TRUE && bytes[at] !== FALSE && bytes[at] !== 0) return bytes[at];
        return undefined;
      });
    }
  },
});

export const stringBytes = rule({
  id: "fits.string-bytes",
  severity: "error",
  tier: "deep",
  summary: "A string in a binary table is printable ASCII up to its first zero byte.",
  cites: "FITS Standard 4.0, section 7.3.3.1",
  fix: "Write the strings in plain ASCII, without tabs, line breaks or accents. Store raw bytes in a column of type B.",
  prefilter: hasColumnsOf("A"),
  *watch(file, report) {
    for (const field of fieldsOf(file, "A")) {
      yield* watchBytes(field, report, "is not printable ASCII", (bytes, start, end) => {
        for (let at = start; at < end; at++)
          if ((bytes[at] as number) < 0x20 || (bytes[at] as number) > 0x7e) return bytes[at];
        return undefined;
      });
    }
  },
});

export const bitPadding = rule({
  id: "fits.bit-padding",
  severity: "error",
  tier: "deep",
  summary: "The unused bits in the last byte of a bit array are 0.",
  cites: "FITS Standard 4.0, section 7.3.3.1",
  fix: "Fill each byte from its highest bit, and leave the rest 0.",
  prefilter: hasColumnsOf("X"),
  *watch(file, report) {
    for (const field of fieldsOf(file, "X")) {
      const { heap, repeat } = field.form;
      if (heap || repeat % 8 === 0) continue;
      const unused = 0xff >> (repeat % 8);
      yield* watchBytes(field, report, `sets bits beyond the column's ${repeat}`, (bytes, _, end) =>
        (bytes[end - 1] as number) & unused ? bytes[end - 1] : undefined,
      );
    }
  },
});

function columnsOf({ columns }: FitsFile): Column[] {
  return columns.filter(({ hdu }) => hdu.isBinaryTable);
}

function hasColumnsOf(type: ElementType) {
  return ({ columns }: FitsFile) => columns.some(({ hdu, form }) => hdu.isBinaryTable && form?.type === type);
}

function fieldsOf({ binaryTables }: FitsFile, type: ElementType): Field[] {
  return gathered(binaryTables, ({ fields }) => fields.filter(({ form }) => form.type === type && form.width > 0));
}

/** `repeat` is NaN where there is none to compare with. */
function* shapes(file: FitsFile) {
  for (const { hdu, n, content } of columnsOf(file)) {
    const card = hdu.nth("TDIM", n);
    const text = stringOf(card);
    if (!card || !text) continue;
    const lengths = dimensionsOf(text);
    yield {
      card,
      n,
      elements: lengths && product(lengths),
      repeat: content && !content.heap ? content.repeat : Number.NaN,
    };
  }
}

/** Watches each cell of a field, in its row or in the heap. `stopAt` gives the byte that ends the search: a fault, unless it is 0. */
function watchBytes(
  field: Field,
  report: (report: Report) => void,
  fault: string,
  stopAt: (bytes: Buffer, start: number, end: number) => number | undefined,
) {
  const note = (byte: number, row: number, tally: Tally) =>
    tally.add(() => inCell(field, row, `Row ${row} of ${field.label} has the byte ${hex(byte)}, which ${fault}.`));
  if (field.form.heap) {
    return watching([field], report, {
      heap(piece, row, tally) {
        const byte = stopAt(piece, 0, piece.length);
        if (byte) note(byte, row, tally);
        return byte !== undefined;
      },
    });
  }
  return watching([field], report, {
    rows(rows, tally) {
      for (let row = 0, start = rows.at(field, 0); row < rows.count; row++, start += rows.stride) {
        const byte = stopAt(rows.bytes, start, start + field.form.width);
        if (byte) note(byte, rows.rowNumber(row), tally);
      }
    },
  });
}
