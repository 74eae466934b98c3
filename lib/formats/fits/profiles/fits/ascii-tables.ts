import { at, WARNING, wrongValue } from "../../../../engine/place.ts";
import type { Tally } from "../../../../engine/rule.ts";
import { gathered } from "../../../../util/lists.ts";
import { hex, quoted } from "../../../../util/words.ts";
import type { Card } from "../../card.ts";
import { isAsciiReal, type Rows } from "../../data/rows.ts";
import { WIDEST_ROW } from "../../data/watcher.ts";
import type { Field, Hdu } from "../../hdu.ts";
import { inCell, lacking, rule, watching } from "../../rule.ts";

export const asciiTform = rule({
  id: "fits.ascii-tform",
  severity: "error",
  summary: "In an ASCII table TFORMn is Aw, Iw, Fw.d, Ew.d or Dw.d.",
  cites: "FITS Standard 4.0, section 7.2.1 and table 15",
  fix: "Write the letter in upper case and then the width, with no repeat count: 'A10', 'I6', 'F8.3', 'E15.7' or 'D23.15'.",
  *check({ asciiTables }) {
    for (const { formCard: card, form } of gathered(asciiTables, ({ columns }) => columns)) {
      if (card?.type !== "string") continue;
      if (!form) yield at(card, `${card.quote} is not a format for an ASCII table.`);
      else if ("FED".includes(form.type) && !/^\.\d+$/.test(form.suffix)) {
        yield at(
          card,
          `${card.quote} ${form.suffix ? "gives the width of its exponent, which the standard no longer allows" : 'lacks its number of decimals, ".d"'}.`,
          WARNING,
        );
      }
    }
  },
});

export const asciiTbcol = rule({
  id: "fits.ascii-tbcol",
  severity: "error",
  summary: "Each field of an ASCII table has TBCOLn, and lies within the row.",
  cites: "FITS Standard 4.0, section 7.2.1",
  fix: "Set TBCOLn to the field's first character, counted from 1, and make NAXIS1 reach the end of the last field.",
  *check({ asciiTables }) {
    for (const { hdu, n, label, offset, form } of gathered(asciiTables, ({ columns }) => columns)) {
      const card = hdu.nth("TBCOL", n);
      const end = offset + (form?.width ?? 1);
      if (!card) yield lacking(hdu, `TBCOL${n}`, `${hdu.label} has no TBCOL${n} to say where ${label} starts.`);
      else if (offset < 0) yield wrongValue(card, "the characters of a row count from 1.");
      else if (hdu.size && end > hdu.rowBytes)
        yield at(
          card,
          `${card.quote} and TFORM${n} make ${label} end at character ${end}, but NAXIS1 = ${hdu.rowBytes}.`,
        );
    }
  },
});

export const asciiOverlap = rule({
  id: "fits.ascii-overlap",
  severity: "warning",
  summary: "The fields of an ASCII table do not overlap.",
  cites: "FITS Standard 4.0, section 7.2.4",
  fix: "Correct TBCOLn or the width in TFORMn.",
  *check({ asciiTables }) {
    for (const hdu of asciiTables) {
      let furthest = { end: 0, label: "" };
      for (const { n, label, offset, form } of hdu.columns
        .filter(({ offset }) => offset >= 0)
        .sort((one, other) => one.offset - other.offset)) {
        const card = hdu.nth("TBCOL", n) as Card;
        if (offset < furthest.end)
          yield at(
            card,
            `${card.quote} starts ${label} inside ${furthest.label}, which ends at character ${furthest.end}.`,
          );
        if (form && offset + form.width > furthest.end) furthest = { end: offset + form.width, label };
      }
    }
  },
});

export const asciiText = rule({
  id: "fits.ascii-text",
  severity: "error",
  tier: "deep",
  summary: "The fields of an ASCII table hold printable ASCII, and the bytes between them are below 0x80.",
  cites: "FITS Standard 4.0, sections 7.2.4 and 7.2.5",
  fix: "Write the table in plain ASCII, and pad its fields with blanks.",
  *watch({ asciiTables }, report) {
    for (const hdu of asciiTables) {
      for (const field of [...hdu.fields, ...gapsOf(hdu)]) {
        const [least, most] = field.n === 0 ? [0, 0x7f] : [0x20, 0x7e];
        yield* watching([field], report, {
          rows(rows, tally) {
            for (let row = 0; row < rows.count; row++) {
              const byte = rows.firstOutside(field, row, least, most);
              if (byte === undefined) continue;
              tally.add(() => {
                const message = `Row ${rows.rowNumber(row)} has the byte ${hex(byte)} in ${field.label}, which is not printable ASCII.`;
                return field.n === 0
                  ? { message, where: { hdu: hdu.index, row: rows.rowNumber(row) } }
                  : inCell(field, rows.rowNumber(row), message);
              });
            }
          },
        });
      }
    }
  },
});

export const asciiNumber = rule({
  id: "fits.ascii-number",
  severity: "error",
  tier: "deep",
  summary: "A numeric field of an ASCII table holds a number of its type, blanks, or its TNULLn.",
  cites: "FITS Standard 4.0, section 7.2.5",
  fix: "Write a plain number, with an upper-case E or D and no blank inside. Declare a mark for missing values in TNULLn. Check TBCOLn too.",
  *watch({ asciiTables }, report) {
    for (const field of fieldsOf(asciiTables, "IFED")) {
      const isInteger = field.form.type === "I";
      const isBad = (text: string) =>
        !(isInteger ? /^[+-]?\d+$/.test(text) : isAsciiReal(text)) && !/[^ -~]/.test(text);
      yield* watching([field], report, {
        rows: entriesThat(field, isBad, `is not ${isInteger ? "an integer" : "a real number"}`),
      });
    }
  },
});

export const asciiImpliedPoint = rule({
  id: "fits.ascii-implied-point",
  severity: "warning",
  tier: "deep",
  summary: "A real number in an ASCII table has a decimal point.",
  cites: "FITS Standard 4.0, section 7.2.5",
  fix: "Write the decimal point.",
  *watch({ asciiTables }, report) {
    for (const field of fieldsOf(asciiTables, "FED")) {
      const isBad = (text: string) => !text.includes(".") && isAsciiReal(text);
      yield* watching([field], report, {
        rows: entriesThat(field, isBad, `has no decimal point, so TFORM${field.n} implies one`),
      });
    }
  },
});

function fieldsOf(tables: readonly Hdu[], types: string): Field[] {
  return gathered(tables, ({ fields }) => fields).filter(({ form }) => types.includes(form.type));
}

function entriesThat(field: Field, isBad: (text: string) => boolean, fault: string) {
  return (rows: Rows, tally: Tally): void => {
    for (let row = 0; row < rows.count; row++) {
      const text = rows.text(field, row).trim();
      if (text === "" || text === field.nil || !isBad(text)) continue;
      tally.add(() =>
        inCell(
          field,
          rows.rowNumber(row),
          `Row ${rows.rowNumber(row)} of ${field.label} holds ${quoted(text)}, which ${fault}.`,
        ),
      );
    }
  };
}

/** The stretches of a row that no field covers, each as a field of its own. */
function gapsOf(hdu: Hdu): Field[] {
  const [like] = hdu.fields;
  if (!like || hdu.rowBytes > WIDEST_ROW) return [];
  const gaps: Field[] = [];
  let reached = 0;
  for (const [start, width] of [
    ...hdu.fields.map(({ offset, form }) => [offset, form.width] as const).sort(([one], [other]) => one - other),
    [hdu.rowBytes, 0] as const,
  ]) {
    const form = { ...like.form, width: start - reached };
    if (start > reached)
      gaps.push({ ...like, n: 0, label: `the gap at character ${reached + 1}`, offset: reached, form });
    reached = Math.max(reached, start + width);
  }
  return gaps;
}
