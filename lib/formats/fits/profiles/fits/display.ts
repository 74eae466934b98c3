import { at } from "../../../../engine/place.ts";
import { stringOf } from "../../card.ts";
import type { Column } from "../../hdu.ts";
import { rule } from "../../rule.ts";

/** FITS Standard 4.0, tables 16 and 20: the code, w, then m or d, then e. */
const DISPLAY_FORMS = [
  /^([AL])(\d+)$/,
  /^([IBOZ])(\d+)(?:\.(\d+))?$/,
  /^(F|EN|ES)(\d+)\.(\d+)$/,
  /^([EDG])(\d+)\.(\d+)(?:E(\d+))?$/,
];
const NUMBERS = "BIJKEDCMF";
/** The types of column that each code can show. The other codes show any number. */
const SHOWS: Readonly<Record<string, string>> = {
  A: "A",
  L: "L",
  I: "XBIJK",
  B: "XBIJK",
  O: "XBIJK",
  Z: "XBIJK",
  G: `${NUMBERS}ALX`,
};

export const tdispSyntax = rule({
  id: "fits.tdisp-syntax",
  severity: "error",
  summary: "TDISPn is one of the standard's Fortran display formats.",
  cites: "FITS Standard 4.0, sections 7.2.2 and 7.3.4",
  fix: "Write Aw, Lw, Iw.m, Bw.m, Ow.m, Zw.m, Fw.d, Ew.dEe, ENw.d, ESw.d, Gw.dEe or Dw.dEe in upper case, such as 'F8.3'; or remove the card.",
  *check({ columns }) {
    for (const { card, format } of displays(columns))
      if (!format) yield at(card, `${card.quote} is not a legal display format.`, { cause: card.text });
  },
});

export const tdispType = rule({
  id: "fits.tdisp-type",
  severity: "error",
  summary: "TDISPn suits the type of its column.",
  cites: "FITS Standard 4.0, section 7.3.4",
  fix: "Use A for characters, L for logicals, I for integers, and F, E or G for reals; or remove the card.",
  *check({ columns }) {
    for (const { card, format, column } of displays(columns)) {
      const type = column.content?.type;
      if (format && type && !(SHOWS[format.code] ?? `${NUMBERS}X`).includes(type))
        yield at(card, `${card.quote} cannot show ${column.label}, which is of type ${type}.`, {
          cause: `${format.code} ${type}`,
        });
    }
  },
});

export const tdispWidth = rule({
  id: "fits.tdisp-width",
  severity: "warning",
  summary: "The width in TDISPn has room for its digits.",
  cites: "FITS Standard 4.0, section 7.3.4",
  fix: "Widen the format, or change its number of digits.",
  *check({ columns }) {
    for (const { card, format } of displays(columns)) {
      if (!format) continue;
      const { code, width, digits, exponent } = format;
      const hasExponent = /^[ED]/.test(code);
      const needed = hasExponent ? digits + exponent + 3 : code === "F" ? digits + 1 : code === "G" ? 0 : digits;
      if (width < needed) yield at(card, `${card.quote} is ${width} wide, but its digits need ${needed}.`);
      else if (digits === 0 && (hasExponent || code === "G"))
        yield at(card, `${card.quote} shows no digits, but needs at least one.`);
    }
  },
});

function* displays(columns: readonly Column[]) {
  for (const column of columns) {
    const card = column.hdu.nth("TDISP", column.n);
    const text = stringOf(card);
    if (!card || !text) continue;
    const [, code, width, digits = 0, exponent = 2] = DISPLAY_FORMS.find((form) => form.test(text))?.exec(text) ?? [];
    const format =
      code && Number(width) >= 1
        ? { code, width: Number(width), digits: Number(digits), exponent: Number(exponent) }
        : undefined;
    yield { card, column, format };
  }
}
