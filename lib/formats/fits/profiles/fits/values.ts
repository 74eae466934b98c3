import { at, wrongValue } from "../../../../engine/place.ts";
import { skip, type Tally } from "../../../../engine/rule.ts";
import { gathered } from "../../../../util/lists.ts";
import { bigintOf, type Card, numberOf, stringOf } from "../../card.ts";
import { forEachOutside } from "../../data/outside.ts";
import type { Rows } from "../../data/rows.ts";
import { WIDEST_ROW } from "../../data/watcher.ts";
import { INTEGER_RANGE, TYPE_OF_BITPIX } from "../../forms.ts";
import type { Field, Hdu } from "../../hdu.ts";
import { withKeyword } from "../../prefilters.ts";
import { ofValue, rule, watching } from "../../rule.ts";
import { parseUnit } from "../../units.ts";

const RANGE_TOLERANCE = 1e-5;

export const blankFloat = rule({
  id: "fits.blank-float",
  severity: "error",
  summary: "BLANK is for integer arrays only.",
  cites: "FITS Standard 4.0, section 4.4.2.5",
  fix: "Remove BLANK and write undefined pixels as NaN.",
  prefilter: withKeyword("BLANK"),
  *check({ standard }) {
    for (const hdu of standard) {
      const blank = hdu.card("BLANK");
      const bitpix = blank && hdu.image?.bitpix;
      if (!blank || !bitpix || bitpix > 0) continue;
      const [keyword, severity] = hdu.kind === "tiled-image" ? (["ZBITPIX", "warning"] as const) : ["BITPIX"];
      yield at(blank, `${blank.quote} is set, but ${keyword} = ${bitpix}: only integer arrays may have it.`, {
        severity,
        topic: "BLANK in reals",
      });
    }
  },
});

export const blankRange = rule({
  id: "fits.blank-range",
  severity: "warning",
  summary: "BLANK is a value that the array can store.",
  cites: "FITS Standard 4.0, section 4.4.2.5",
  fix: "Give BLANK as it is stored, before BSCALE and BZERO are applied.",
  prefilter: withKeyword("BLANK"),
  *check({ standard }) {
    for (const hdu of standard) {
      const card = hdu.card("BLANK");
      const blank = bigintOf(card);
      if (!card || blank === undefined) continue;
      const bitpix = hdu.image?.bitpix ?? 0;
      const [least, most] = INTEGER_RANGE[TYPE_OF_BITPIX.get(bitpix) ?? "E"] ?? [blank, blank];
      if (blank < least || blank > most)
        yield at(card, `${card.quote} matches no pixel: BITPIX = ${bitpix} stores ${least} to ${most}.`);
    }
  },
});

export const scaleZero = rule({
  id: "fits.scale-zero",
  severity: "warning",
  summary: "BSCALE, PSCALn and TSCALn are not 0.",
  cites: "FITS Standard 4.0, sections 4.4.2.5, 6.1.2 and 7.3.2",
  fix: "Give the true scale, or remove the card for a scale of 1.",
  prefilter: withKeyword("BSCALE PSCALn TSCALn"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const card of [...hdu.present(["BSCALE"]), ...hdu.indexed(["PSCAL", "TSCAL"])]) {
        if (card.value === 0) yield at(card, `${card.quote} turns every stored value into the same number.`);
      }
    }
  },
});

export const scaleFloat = rule({
  id: "fits.scale-float",
  severity: "info",
  summary: "Floating-point arrays are not scaled.",
  cites: "FITS Standard 4.0, section 5.3",
  fix: "Store the physical values, and remove BSCALE and BZERO.",
  prefilter: withKeyword("BSCALE BZERO"),
  *check({ arrays }) {
    for (const hdu of arrays) {
      for (const card of hdu.bitpix < 0 ? hdu.present(["BSCALE", "BZERO"]) : []) {
        const neutral = card.keyword === "BSCALE" ? 1 : 0;
        if ((numberOf(card) ?? neutral) !== neutral)
          yield at(card, `${card.quote} scales floating-point data, which is not recommended.`);
      }
    }
  },
});

export const rangeOrder = rule({
  id: "fits.range-order",
  severity: "warning",
  summary: "DATAMIN, TLMINn and TDMINn are not above their maxima.",
  cites: "FITS Standard 4.0, sections 4.4.2.5 and 7.3.2",
  fix: "Correct the limits, or remove both if they are unknown.",
  prefilter: withKeyword("DATAMIN TLMINn TDMINn"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const least of [...hdu.present(["DATAMIN"]), ...hdu.indexed(["TLMIN", "TDMIN"])]) {
        const most = hdu.card(least.keyword.replace("MIN", "MAX"));
        const exact = (card: Card) => bigintOf(card) ?? numberOf(card) ?? Number.NaN;
        if (most && exact(least) > exact(most))
          yield at(least, `${least.quote} is above ${most.quote}.`, { topic: `order of ${least.keyword}` });
      }
    }
  },
});

export const dataRange = rule({
  id: "fits.data-range",
  severity: "info",
  tier: "deep",
  summary: "The values lie within DATAMIN and DATAMAX, or TDMINn and TDMAXn.",
  cites: "FITS Standard 4.0, sections 4.4.2.5 and 7.3.2",
  fix: "Set the limits to the least and the greatest physical value, or remove them.",
  prefilter: ({ standard }) =>
    standard.some((hdu) => hdu.has("DATAMIN") || hdu.has("DATAMAX") || hdu.indexed(["TDMIN", "TDMAX"]).length > 0),
  *watch({ standard }, report) {
    for (const { field, least, most } of gathered(standard, limitedFields)) {
      const [low, high] = [numberOf(least) ?? Number.NEGATIVE_INFINITY, numberOf(most) ?? Number.POSITIVE_INFINITY];
      if (low > high) continue;
      if (field.form.heap || field.form.width > WIDEST_ROW) {
        report(skip("The range of values is not checked in variable-length or very large cells."));
        continue;
      }
      const [floor, ceiling] = [low - Math.abs(low) * RANGE_TOLERANCE, high + Math.abs(high) * RANGE_TOLERANCE];
      const rows = (batch: Rows, tally: Tally) =>
        forEachOutside(batch, field, floor, ceiling, (value, row, element) =>
          tally.add(() => {
            const card = (value < floor ? least : most) as Card;
            const cell = field.n === 0 ? {} : { column: field.name ?? field.n, row: batch.rowNumber(row) };
            return wrongValue(
              card,
              `${field.label} holds ${batch.exact(field, row, element) ?? Number(value.toPrecision(9))}.`,
              { ...ofValue(card), where: cell },
            );
          }),
        );
      yield* watching([field], report, { rows });
    }
  },
});

export const unitSyntax = rule({
  id: "fits.unit-syntax",
  severity: "info",
  summary: "BUNIT and TUNITn follow the standard's syntax for units.",
  cites: "FITS Standard 4.0, section 4.3",
  fix: "Write the unit with the standard's symbols, such as 'erg/(s cm2)', 'deg' or 'count/s'. Case matters.",
  prefilter: withKeyword("BUNIT TUNITn"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const card of [...hdu.present(["BUNIT"]), ...hdu.indexed("TUNIT")]) {
        const text = stringOf(card);
        const problem = text && parseUnit(text).problem;
        if (problem) yield at(card, `The unit ${card.quote} ${problem}.`, { cause: text });
      }
    }
  },
});

function limitedFields(hdu: Hdu): { field: Field; least: Card | undefined; most: Card | undefined }[] {
  if (hdu.kind.startsWith("tiled") || !hdu.isWhole) return [];
  const limited = hdu.array
    ? [{ field: hdu.array, least: hdu.card("DATAMIN"), most: hdu.card("DATAMAX") }]
    : hdu.fields.map((field) => ({ field, least: hdu.nth("TDMIN", field.n), most: hdu.nth("TDMAX", field.n) }));
  return limited.filter(({ field, least, most }) => (least || most) && "BIJKEDF".includes(field.form.type));
}
