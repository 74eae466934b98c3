import { at } from "../../../../engine/place.ts";
import { bigintOf, type Card, numberOf, stringOf } from "../../card.ts";
import { INTEGER_RANGE, TYPE_OF_BITPIX } from "../../forms.ts";
import { withKeyword } from "../../prefilters.ts";
import { rule } from "../../rule.ts";
import { parseUnit } from "../../units.ts";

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
