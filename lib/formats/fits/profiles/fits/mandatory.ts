import { at } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { listed } from "../../../../util/words.ts";
import { type Card, stringOf } from "../../card.ts";
import { TYPE_OF_BITPIX } from "../../forms.ts";
import { type Hdu, MOST_AXES } from "../../hdu.ts";
import { isMandatory, isWithin, openingKeywords } from "../../keywords.ts";
import { when, withKeyword, withOddEnding, withRepeats } from "../../prefilters.ts";
import { lacking, ofValue, repetition, rule, unlessInteger } from "../../rule.ts";

const STANDARD_TYPES = ["IMAGE", "TABLE", "BINTABLE"];
const REGISTERED_TYPES = ["IUEIMAGE", "A3DTABLE", "FOREIGN", "DUMP", "COMPRESS", "FILEMARK", "VGROUP"];

const withOddType = when(({ hdus }) =>
  hdus.some((hdu) => hdu.index > 0 && !STANDARD_TYPES.includes(hdu.string("XTENSION") ?? "")),
);
const withOddOpening = when(({ hdus }) => !hdus.every(opensProperly));

export const mandatoryMissing = rule({
  id: "fits.mandatory-missing",
  severity: "error",
  summary:
    "A header has SIMPLE or XTENSION, BITPIX, NAXIS and each NAXISn; an extension also PCOUNT and GCOUNT; a table also TFIELDS.",
  cites: "FITS Standard 4.0, section 4.4.1",
  fix: "Add the keyword in its place: SIMPLE or XTENSION, BITPIX, NAXIS, NAXISn, PCOUNT, GCOUNT, TFIELDS.",
  prefilter: withOddOpening,
  *check({ hdus }) {
    for (const hdu of hdus) {
      for (const keyword of openingKeywords(hdu)) {
        if (hdu.has(keyword)) continue;
        const bare = hdu.others.find((card) => card.keyword === keyword);
        const hint = bare ? ` Card ${bare.number} has that name, but no "= " in bytes 9 and 10.` : "";
        const because = /^NAXIS\d/.test(keyword) ? `, although NAXIS = ${hdu.axes.length}` : "";
        yield lacking(hdu, keyword, `${hdu.label} lacks the mandatory keyword ${keyword}${because}.${hint}`);
      }
    }
  },
});

export const mandatoryOrder = rule({
  id: "fits.mandatory-order",
  severity: "error",
  summary: "The mandatory keywords are the first cards, in their order, with nothing between them.",
  cites: "FITS Standard 4.0, section 4.4.1",
  fix: "Put the mandatory keywords first and in order, and every other card after them.",
  prefilter: withOddOpening,
  *check({ hdus }) {
    for (const hdu of hdus) {
      const keywords = openingKeywords(hdu);
      if (!hasAxisCount(hdu) || !keywords.every((keyword) => hdu.has(keyword))) continue;
      // An extra NAXISn and a repeated keyword have rules of their own.
      const cards = hdu.cards.filter(
        (card) =>
          (card.root !== "NAXIS" && !isMandatory(card, hdu)) ||
          (isMandatory(card, hdu) && hdu.card(card.keyword) === card),
      );
      const place = keywords.findIndex((keyword, n) => cards[n]?.keyword !== keyword);
      if (place < 0) continue;
      const [card, other] = [hdu.card(keywords[place] as string) as Card, cards[place] as Card];
      const message = `${card.keyword} is card ${card.number}, but must come directly after ${keywords[place - 1]}, where ${other.keyword || "a blank card"} is.`;
      yield at(card, message, { fix: `Start the header with ${listed(keywords)}, in that order.` });
    }
  },
});

export const mandatoryDuplicate = rule({
  id: "fits.mandatory-duplicate",
  severity: "error",
  summary: "No mandatory keyword, TFORMn or TBCOLn appears twice.",
  cites: "FITS Standard 4.0, section 4.1.2.3",
  fix: "Remove the second card.",
  prefilter: withRepeats,
  *check({ headers }) {
    for (const hdu of headers) {
      for (const card of hdu.repeats) {
        if (isMandatory(card, hdu)) yield repetition(card, hdu.card(card.keyword) as Card, "The mandatory keyword ");
      }
    }
  },
});

export const fixedFormat = rule({
  id: "fits.fixed-format",
  severity: "error",
  summary: "In a mandatory keyword a number or logical ends in byte 30, and a string opens in byte 11.",
  cites: "FITS Standard 4.0, sections 4.2 and 4.4.1",
  fix: "Move the value: a number or T ends in byte 30, and a string opens in byte 11. Pad XTENSION's value to 8 characters.",
  *check({ hdus }) {
    for (const hdu of hdus) {
      for (const card of hdu.values.filter((card) => card.hasValue && !isFixed(card) && isMandatory(card, hdu)))
        yield at(card, `${card.quote} is not in fixed format: ${formatFault(card)}.`);
    }
  },
});

export const bitpix = rule({
  id: "fits.bitpix",
  severity: "error",
  summary: "BITPIX is 8, 16, 32, 64, -32 or -64.",
  cites: "FITS Standard 4.0, section 4.4.1.1 and table 8",
  fix: "Give the number of bits in a stored value, negative for floating point. Unsigned integers need BZERO.",
  prefilter: withOddEnding,
  *check({ hdus }) {
    for (const hdu of hdus)
      yield* unlessInteger(hdu.card("BITPIX"), "the integer 8, 16, 32, 64, -32 or -64", (bits) =>
        TYPE_OF_BITPIX.has(bits),
      );
  },
});

export const naxis = rule({
  id: "fits.naxis",
  severity: "error",
  summary: "NAXIS is an integer from 0 to 999.",
  cites: "FITS Standard 4.0, section 4.4.1.1",
  fix: "Give the number of axes, or 0 if there are no data.",
  prefilter: withOddEnding,
  *check({ hdus }) {
    for (const hdu of hdus)
      yield* unlessInteger(hdu.card("NAXIS"), "an integer from 0 to 999", (count) => count >= 0 && count <= MOST_AXES);
  },
});

export const naxisn = rule({
  id: "fits.naxisn",
  severity: "error",
  summary: "Each NAXISn is an integer of 0 or more.",
  cites: "FITS Standard 4.0, section 4.4.1.1",
  fix: "Give the number of elements along the axis, without a decimal point or quotes.",
  prefilter: withOddEnding,
  *check({ hdus }) {
    for (const hdu of hdus) {
      for (const card of hdu.indexed("NAXIS")) {
        if (isWithin(card, hdu.axes.length))
          yield* unlessInteger(card, "an integer of 0 or more", (length) => length >= 0);
      }
    }
  },
});

export const naxisnExtra = rule({
  id: "fits.naxisn-extra",
  severity: "error",
  summary: "There is no NAXISn beyond NAXIS.",
  cites: "FITS Standard 4.0, section 4.4.1.1",
  fix: "Remove the card, or correct NAXIS.",
  *check({ hdus }) {
    for (const hdu of hdus) {
      for (const card of hdu.indexed("NAXIS")) {
        if (hasAxisCount(hdu) && !isWithin(card, hdu.axes.length))
          yield at(card, `${card.keyword} is set, but NAXIS = ${hdu.axes.length}.`);
      }
    }
  },
});

export const xtensionRegistered = rule({
  id: "fits.xtension-registered",
  severity: "error",
  summary: "XTENSION names a registered type of extension.",
  cites: "FITS Standard 4.0, section 3.4.1.1 and appendix F",
  fix: "Write 'IMAGE   ', 'TABLE   ' or 'BINTABLE', in upper case. The extension's own name belongs in EXTNAME.",
  prefilter: withOddType,
  *check({ hdus }) {
    for (const hdu of hdus.slice(1)) {
      const card = hdu.card("XTENSION");
      const type = stringOf(card) ?? "";
      if (!card?.hasValue || STANDARD_TYPES.includes(type) || REGISTERED_TYPES.includes(type)) continue;
      yield at(
        card,
        `${card.quote} is not a registered type of extension.${didYouMean(type, STANDARD_TYPES)}`,
        ofValue(card),
      );
    }
  },
});

export const xtensionNonstandard = rule({
  id: "fits.xtension-nonstandard",
  severity: "warning",
  summary: "An extension is of a standard type: IMAGE, TABLE or BINTABLE.",
  cites: "FITS Standard 4.0, appendix F",
  fix: "Write the data as IMAGE, TABLE or BINTABLE, which every reader knows.",
  prefilter: withOddType,
  *check({ hdus }) {
    for (const hdu of hdus.slice(1)) {
      const card = hdu.card("XTENSION");
      if (!card || !REGISTERED_TYPES.includes(stringOf(card) ?? "")) continue;
      const scope = hdu.kind === "other" ? " Only its cards and mandatory keywords were checked." : "";
      yield at(card, `${card.quote} is registered, but is not a standard type of extension.${scope}`, ofValue(card));
    }
  },
});

export const pcount = rule({
  id: "fits.pcount",
  severity: "error",
  summary: "PCOUNT is an integer of 0 or more, and 0 in an image or an ASCII table.",
  cites: "FITS Standard 4.0, sections 4.4.1.2, 7.1.1 and 7.2.1",
  fix: "Set PCOUNT to 0, or to the bytes after a binary table's rows, or to the number of group parameters.",
  prefilter: withKeyword("PCOUNT"),
  *check({ hdus }) {
    for (const hdu of hdus.filter(hasCounts)) {
      const card = hdu.card("PCOUNT");
      if (hdu.kind === "array" || hdu.kind === "ascii-table")
        yield* unlessInteger(card, `0 in ${typeOf(hdu)}`, (count) => count === 0);
      else yield* unlessInteger(card, "an integer of 0 or more", (count) => count >= 0);
    }
  },
});

export const gcount = rule({
  id: "fits.gcount",
  severity: "error",
  summary: "GCOUNT is an integer of 0 or more, and 1 in an image or a table.",
  cites: "FITS Standard 4.0, sections 4.4.1.2, 7.1.1, 7.2.1 and 7.3.1",
  fix: "Set GCOUNT to 1, or to the number of random groups.",
  prefilter: withKeyword("GCOUNT"),
  *check({ hdus }) {
    for (const hdu of hdus.filter(hasCounts)) {
      const card = hdu.card("GCOUNT");
      if (hdu.kind === "array" || hdu.isTable)
        yield* unlessInteger(card, `1 in ${typeOf(hdu)}`, (count) => count === 1);
      else yield* unlessInteger(card, "an integer of 0 or more", (count) => count >= 0);
    }
  },
});

export const misplaced = rule({
  id: "fits.misplaced",
  severity: "error",
  summary:
    "SIMPLE, EXTEND and BLOCKED are only in the primary header; XTENSION, PCOUNT and GCOUNT only in extensions or random groups.",
  cites: "FITS Standard 4.0, sections 4.4.1 and 4.4.2.1",
  fix: "Remove the card. It is often left behind when a header is copied from another HDU.",
  *check({ hdus }) {
    for (const hdu of hdus) {
      if (hdu.index > 0) {
        for (const card of hdu.present(["SIMPLE", "EXTEND", "BLOCKED"]))
          yield at(card, `${card.keyword} belongs in the primary header, not in an extension.`, {
            topic: `place of ${card.keyword}`,
          });
        continue;
      }
      for (const card of hdu.present(hdu.kind === "groups" ? ["XTENSION"] : ["XTENSION", "PCOUNT", "GCOUNT"])) {
        const unless = card.keyword === "XTENSION" ? "" : " without random groups (GROUPS = T and NAXIS1 = 0)";
        yield at(card, `${card.keyword} belongs in an extension, not in a primary header${unless}.`);
      }
    }
  },
});

export const extendFalse = rule({
  id: "fits.extend-false",
  severity: "warning",
  summary: "EXTEND is not F in a file that has extensions.",
  cites: "FITS Standard 4.0, section 4.4.2.1",
  fix: "Set EXTEND = T.",
  prefilter: when(({ primary }) => primary?.logical("EXTEND") === false),
  *check({ primary, headers }) {
    const card = primary?.card("EXTEND");
    if (card?.value === false && headers.length > 1)
      yield at(card, "EXTEND = F, but extensions follow the primary HDU.", ofValue(card));
  },
});

function opensProperly(hdu: Hdu): boolean {
  return openingKeywords(hdu).every((keyword, n) => hdu.cards[n]?.keyword === keyword && hdu.cards[n].kind === "value");
}

function hasAxisCount(hdu: Hdu): boolean {
  return hdu.integer("NAXIS") === hdu.axes.length;
}

function hasCounts(hdu: Hdu): boolean {
  return hdu.index > 0 || hdu.kind === "groups";
}

function typeOf(hdu: Hdu): string {
  return `an extension of type ${hdu.string("XTENSION")}`;
}

function isFixed({ type, start, end, keyword }: Card): boolean {
  return type === "string" ? start === 10 && (end >= 20 || keyword !== "XTENSION") : end === 30;
}

function formatFault({ type, start, end }: Card): string {
  if (type !== "string") return `the value ends in byte ${end}, not in byte 30`;
  if (start !== 10) return `the opening quote is in byte ${start + 1}, not in byte 11`;
  return `the closing quote is in byte ${end}, before byte 20`;
}
