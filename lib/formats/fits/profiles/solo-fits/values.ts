// The types and ranges of single keywords.
import { at, WARNING, wrongValue } from "../../../../engine/place.ts";
import { listed } from "../../../../util/words.ts";
import { STANDARD } from "../../../shared/solo-name.ts";
import { numberOf } from "../../card.ts";
import { typeMismatch } from "../../keywords.ts";
import { eachOf, ofValue, rule, wrongType } from "../../rule.ts";
import { TYPES, UNITS, VOCABULARIES } from "./keywords.ts";
import { mandatoryIn, productOf, scienceHdus } from "./product.ts";

const TABLES = `${STANDARD}, tables 3-1 to 3-10`;
const POSITIVE = new Set(
  "OBT_BEG RSUN_ARC DSUN_OBS SUN_TIME XPOSURE APID OBT_END NSUMEXP TELAPSE PXBEGn PXENDn NBINn NBIN RSUN_REF DSUN_AU".split(
    " ",
  ),
);
const NOT_NEGATIVE = new Set(["CRDERn", "CSYERn"]);

export const valueType = rule({
  id: "solo-fits.value-type",
  severity: "error",
  summary: "Each keyword is a string or a number, as the standard's tables say.",
  cites: TABLES,
  fix: "Write strings in quotes, and numbers without.",
  *check(file) {
    const { science, level } = productOf(file);
    for (const hdu of science) {
      const mandatory = mandatoryIn(hdu, level);
      for (const card of hdu.values) {
        const type = TYPES.get(card.family);
        if (!type || card.value === "") continue;
        const mismatch =
          card.type === "invalid"
            ? `is not a ${type === "string" ? type : "number"}`
            : card.type === "real" && type === "integer"
              ? undefined
              : typeMismatch(card, type);
        if (mismatch)
          yield wrongType(card, mismatch, {
            severity: mandatory.has(card.keyword) ? undefined : "warning",
          });
      }
    }
  },
});

export const numberForm = rule({
  id: "solo-fits.number-form",
  severity: "warning",
  summary: "DATAMIN and DATAMAX are written as reals, and counts such as CAR_ROT as integers.",
  cites: `${STANDARD}, tables 3-5 and 3-9`,
  fix: "Write DATAMIN and DATAMAX with a decimal point, and integer keywords without one.",
  check: eachOf(scienceHdus, function* (hdu) {
    for (const card of hdu.values) {
      if (card.type === "real" && TYPES.get(card.family) === "integer")
        yield at(card, `${card.quote} should be an integer.`);
      if (card.type === "integer" && ["DATAMIN", "DATAMAX"].includes(card.keyword))
        yield at(card, `${card.quote} should be written as a real number: ${card.text}.0.`);
    }
  }),
});

export const positive = rule({
  id: "solo-fits.positive",
  severity: "error",
  summary: "Times, distances, counts and errors are positive.",
  cites: TABLES,
  fix: "Give the true value. Leave out an optional keyword whose value is unknown.",
  *check(file) {
    const { science, level } = productOf(file);
    for (const hdu of science) {
      for (const card of hdu.values) {
        const [value = 1, family] = [numberOf(card), card.family];
        if (value < 0 && NOT_NEGATIVE.has(family))
          yield wrongValue(card, "it cannot be negative.", ofValue(card, WARNING));
        if (value > 0 || !POSITIVE.has(family)) continue;
        const isError = mandatoryIn(hdu, level).has(family) && !(family === "XPOSURE" && value === 0);
        yield wrongValue(card, `it ${isError ? "must" : "should"} be positive.`, {
          severity: isError ? undefined : "warning",
        });
      }
    }
  },
});

export const vocabulary = rule({
  id: "solo-fits.vocabulary",
  severity: "warning",
  summary: "TARGET, COMPRESS, SPECSYS and LONGSTRN have a listed value.",
  cites: `${STANDARD}, tables 3-1, 3-4, 3-7 and 3-8`,
  fix: "Use a listed value, or leave the keyword out.",
  check: eachOf(scienceHdus, function* (hdu) {
    for (const [keyword, words] of Object.entries(VOCABULARIES)) {
      const card = hdu.card(keyword);
      if (typeof card?.value !== "string" || words.includes(card.value)) continue;
      yield wrongValue(
        card,
        `it should be ${listed(
          words.map((word) => `'${word}'`),
          "or",
        )}.`,
        ofValue(card, { cause: keyword }),
      );
    }
  }),
});

export const unitComment = rule({
  id: "solo-fits.unit-comment",
  severity: "info",
  summary: "A unit in brackets at the start of a comment is the standard's unit for that keyword.",
  cites: `${STANDARD}, section 3.1.1`,
  fix: "Give the value in the standard's unit, and name that unit in the comment.",
  check: eachOf(scienceHdus, function* (hdu) {
    for (const card of hdu.values) {
      const own = /^(CDELT|CRVAL)[12]$/.test(card.keyword) ? hdu.text(`CUNIT${card.index}`) : undefined;
      const units = own ? [own] : UNITS.get(card.keyword);
      const found = units && /^\/ *\[([^\]]+)\]/.exec(card.rest)?.[1]?.trim();
      if (found && !units.some((unit) => unit.toLowerCase() === found.toLowerCase())) {
        yield at(
          card,
          `The comment of ${card.keyword} gives the unit [${found}], but its value should be in [${units[0]}].`,
        );
      }
    }
  }),
});
