import { at, type Extras, wrongValue } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { gathered } from "../../../../util/lists.ts";
import { listed } from "../../../../util/words.ts";
import { type Card, numberOf, stringOf } from "../../card.ts";
import { typeMismatch, type WantedType } from "../../keywords.ts";
import { withKeyword } from "../../prefilters.ts";
import { ofValue, rule, wrongType } from "../../rule.ts";
import { parseUnit } from "../../units.ts";
import { PIXEL_LIST_REALS, PIXEL_LIST_STRINGS } from "../../wcs/columns.ts";
import { coordinatesOf, type Description, descriptionsOf, hasCoordinates } from "../../wcs/description.ts";
import { axesOf, typeOf, type WcsCard } from "../../wcs/keywords.ts";
import { degreesIn, respelt } from "../../wcs/units.ts";
import { withDescription, withOldSpellings, withRoot } from "./prefilters.ts";

const cites = "FITS Standard 4.0, section 8.2";

const MOST_NAMED = 16;
/** The tables of corrections of WCS Paper IV, whose axes have no type. */
const LOOKUP_TABLES = ["WCSDVARR", "D2IMARR"];
const GEOCENTRIC = ["OBSGEO-X", "OBSGEO-Y", "OBSGEO-Z"];
const OBSERVATORY = [GEOCENTRIC, ["OBSGEO-B", "OBSGEO-L", "OBSGEO-H"]];

export const absent = rule({
  id: "fits-wcs.absent",
  severity: "info",
  summary: "Some HDU describes its world coordinates.",
  cites,
  fix: "If the data have coordinates, give CTYPEi, CRVALi, CRPIXi and CDELTi for each axis.",
  *check(file) {
    if (!hasCoordinates(file))
      yield { message: "No HDU has keywords for world coordinates, so there were none to check." };
  },
});

export const keywordType = rule({
  id: "fits-wcs.keyword-type",
  severity: "error",
  summary: "Each coordinate keyword has a value of its own type: string, integer or real.",
  cites: "FITS Standard 4.0, sections 8.2 to 8.4 and table 22",
  fix: "Write numbers without quotes, and names and units in quotes.",
  *check(file) {
    for (const entry of coordinatesOf(file).cards.filter((each) => typeMismatch(each.card, typeOf(each)))) {
      // The type of the primary EQUINOX is a rule of the base standard, and the draft's keywords bind nobody.
      const isBound = entry.form !== "old" || entry.root === "RADESYS" || entry.root === "RESTFRQ";
      const fault =
        isBound &&
        entry.form !== "dropped" &&
        entry.card.keyword !== "EQUINOX" &&
        unlessOfType(entry.card, typeOf(entry));
      if (fault) yield fault;
    }
    for (const hdu of file.standard) {
      const reals = hdu.present(GEOCENTRIC).concat(hdu.isTable ? hdu.indexed(PIXEL_LIST_REALS) : []);
      for (const card of hdu.isTable ? reals.concat(hdu.indexed(PIXEL_LIST_STRINGS)) : reals) {
        const fault = unlessOfType(card, PIXEL_LIST_STRINGS.includes(card.root) ? "string" : "real");
        if (fault) yield fault;
      }
    }
  },
});

export const wcsaxesOrder = rule({
  id: "fits-wcs.wcsaxes-order",
  severity: "error",
  summary: "WCSAXES comes before the keywords of its axes.",
  cites,
  fix: "Move WCSAXES above the first keyword that has an axis number.",
  prefilter: withRoot("WCSAXES"),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      const card = description.card("WCSAXES");
      const first = card && description.indexed.find(({ form }) => form !== "old")?.card;
      if (first && first.number < card.number)
        yield at(
          card,
          `${card.keyword} is card ${card.number}, but must come before ${first.keyword}, which is card ${first.number}.`,
          { topic: `place of ${card.keyword}`, cause: "late" },
        );
    }
  },
});

export const indexRange = rule({
  id: "fits-wcs.index-range",
  severity: "error",
  summary: "No axis number is above WCSAXES.",
  cites,
  fix: "Raise WCSAXES to the number of axes that are described, or remove the keywords of axes that are gone.",
  prefilter: withRoot("WCSAXES"),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      const count = description.declaredAxes;
      if (count === undefined) continue;
      yield* together(
        above(description, count).filter(({ form }) => form !== "old"),
        (names) => `${(description.card("WCSAXES") as Card).quote}, but a higher axis is described by ${names}.`,
        { topic: `value of ${description.keyword("WCSAXES")}` },
      );
    }
  },
});

export const indexAboveNaxis = rule({
  id: "fits-wcs.index-above-naxis",
  severity: "warning",
  summary: "A header that describes more axes than its array has says so in WCSAXES.",
  cites,
  fix: "Add WCSAXES before these keywords, or remove them if their axis is gone.",
  prefilter: withDescription(({ highest, lengths }) => highest > lengths.length),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      const { lengths, hdu } = description;
      if (description.card("WCSAXES")) continue;
      const count = `${hdu.kind === "tiled-image" ? "ZNAXIS" : "NAXIS"} = ${lengths.length}`;
      yield* together(
        above(description, lengths.length),
        (names) =>
          `${count} and there is no ${description.keyword("WCSAXES")}, but a higher axis is described by ${names}.`,
        { cause: count },
      );
    }
  },
});

export const indexForm = rule({
  id: "fits-wcs.index-form",
  severity: "warning",
  summary: "Axes are numbered from 1, and no index has a leading zero.",
  cites: "FITS Standard 4.0, section 8.2.1",
  fix: "Write the indices without leading zeros, such as PC1_1 and PV2_1, and count axes from 1.",
  prefilter: withOldSpellings,
  *check(file) {
    for (const { entries } of coordinatesOf(file).all) {
      const isZero = (entry: WcsCard) => entry.i === 0 || (entry.j === 0 && axesOf(entry).includes(0));
      yield* together(entries.filter(isZero), (names) => `There is no axis 0, so readers ignore ${names}.`);
      yield* together(
        entries.filter((entry) => entry.form === "padded" && !isZero(entry)),
        (names) => `An index has a leading zero in ${names}, which not every reader understands.`,
      );
    }
  },
});

export const incomplete = rule({
  id: "fits-wcs.incomplete",
  severity: "warning",
  summary: "Each axis has CTYPE, CRPIX and CRVAL, and CDELT or a CD matrix.",
  cites,
  fix: "Write the keywords, even where the default is meant: readers take CRPIX and CRVAL as 0, CDELT as 1, and the axis as linear.",
  *check(file) {
    for (const description of descriptionsOf(file)) {
      const { hdu, axisCount } = description;
      const hasCd = description.hasCd || description.hasPcAndCd;
      const roots = [...(LOOKUP_TABLES.includes(hdu.name ?? "") ? [] : ["CTYPE"]), "CRPIX", "CRVAL"];
      for (let i = hdu.kind === "groups" ? 2 : 1; i <= axisCount; i++) {
        for (const root of hasCd ? roots : [...roots, "CDELT"]) {
          if (description.card(root, i)) continue;
          const keyword = description.keyword(root, i);
          const message = `The coordinates of ${description.label} lack ${keyword}.`;
          yield { message, where: { hdu: hdu.index, keyword }, missing: keyword };
        }
      }
    }
  },
});

export const cdeltZero = rule({
  id: "fits-wcs.cdelt-zero",
  severity: "error",
  summary: "CDELTi and TCDLTn are not 0.",
  cites,
  fix: "Give the step from one pixel to the next, or 1.0 on an axis of one pixel.",
  *check(file) {
    const steps = cardsOf(coordinatesOf(file).cards, "CDELT").concat(
      gathered(file.tables, (hdu) => hdu.indexed("TCDLT")),
    );
    for (const card of steps.filter(({ value }) => value === 0))
      yield wrongValue(card, "the increment along an axis must not be 0.", ofValue(card));
  },
});

export const errorNegative = rule({
  id: "fits-wcs.error-negative",
  severity: "error",
  summary: "CRDERi and CSYERi are not negative.",
  cites,
  fix: "Give the size of the error, or remove the card if it is unknown.",
  prefilter: withRoot("CRDER CSYER"),
  *check(file) {
    for (const card of cardsOf(coordinatesOf(file).cards, "CRDER", "CSYER")) {
      if ((numberOf(card) ?? 0) < 0)
        yield wrongValue(card, "the error of a coordinate cannot be negative.", ofValue(card));
    }
  },
});

export const equinox = rule({
  id: "fits-wcs.equinox",
  severity: "error",
  summary: "EQUINOX is not negative.",
  cites: "FITS Standard 4.0, section 8.3",
  fix: "Give the year of the equinox, such as 2000.0, or remove the card.",
  prefilter: withRoot("EQUINOX"),
  *check(file) {
    for (const card of cardsOf(coordinatesOf(file).cards, "EQUINOX")) {
      if ((numberOf(card) ?? 0) < 0) yield wrongValue(card, "it is a year, and cannot be negative.");
    }
  },
});

export const alternateWithoutPrimary = rule({
  id: "fits-wcs.alternate-without-primary",
  severity: "warning",
  summary: "A lettered description comes with a primary one.",
  cites: "FITS Standard 4.0, section 8.2.1",
  fix: "Add the primary description, or make this one the primary by dropping its letter from each keyword.",
  prefilter: withDescription(({ letter }) => letter !== ""),
  *check(file) {
    const described = descriptionsOf(file).filter(({ indexed }) => indexed.length > 0);
    const withPrimary = new Set(described.filter(({ letter }) => !letter).map(({ hdu }) => hdu));
    for (const { hdu, letter, indexed } of described) {
      const card = indexed[0]?.card;
      if (card && !withPrimary.has(hdu))
        yield at(
          card,
          `${card.keyword} belongs to the alternative description ${letter}, but ${hdu.label} has no primary description.`,
          { cause: "alone" },
        );
    }
  },
});

export const oldForm = rule({
  id: "fits-wcs.old-form",
  severity: "warning",
  summary: "The keywords have today's names, and not those of the drafts of the standard.",
  cites: "Greisen & Calabretta (1996), table 4; FITS Standard 4.0, table 22",
  fix: "Write PCi_j, CDi_j, PVi_m, LONPOLE, RADESYS and RESTFRQ, and a letter after each keyword of an alternative description.",
  prefilter: withOldSpellings,
  *check(file) {
    for (const { entries } of coordinatesOf(file).all) {
      const old = entries.filter(({ form }) => form === "old" || form === "dropped");
      yield* together(
        old,
        (names) =>
          `${names} ${old.length > 1 ? "are old spellings" : "is an old spelling"}, which not every reader understands.`,
      );
    }
  },
});

export const unitSpelling = rule({
  id: "fits-wcs.unit-spelling",
  severity: "warning",
  summary: "CUNITi follows the standard's syntax for units.",
  cites: "FITS Standard 4.0, sections 4.3 and 8.2",
  fix: "Write the unit with the standard's symbols, such as 'deg', 'Hz' or 'm/s'. Case matters.",
  prefilter: withRoot("CUNIT"),
  *check(file) {
    for (const { indexed, celestial } of descriptionsOf(file)) {
      for (const { root, card, i } of indexed) {
        const unit = root === "CUNIT" && stringOf(card)?.trim();
        const problem = unit && unit !== "deg" && parseUnit(unit).problem;
        // On a celestial axis, a unit that is no angle is an error of its own.
        if (!problem || (!degreesIn(unit) && celestial.some((axis) => axis.i === i))) continue;
        yield parseUnit(respelt(unit)).problem
          ? at(card, `The unit ${card.quote} ${problem}.`, ofValue(card))
          : at(card, `The standard writes the unit ${card.quote} as '${respelt(unit)}'.`, ofValue(card));
      }
    }
  },
});

export const obsgeo = rule({
  id: "fits-wcs.obsgeo",
  severity: "warning",
  summary: "The observatory's position has all three of OBSGEO-X, Y and Z, or of OBSGEO-B, L and H.",
  cites: "FITS Standard 4.0, sections 8.4.1 and 9.2.3",
  fix: "Give all three: X, Y and Z in metres, or latitude B and longitude L in degrees with the height H in metres.",
  prefilter: withKeyword("OBSGEO-X OBSGEO-Y OBSGEO-Z OBSGEO-B OBSGEO-L OBSGEO-H"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const keywords of OBSERVATORY) {
        const lacking = hdu.present(keywords).length > 0 ? keywords.filter((keyword) => !hdu.has(keyword)) : [];
        if (lacking.length > 0)
          yield at(hdu, `${hdu.label} gives only part of the observatory's position: it lacks ${listed(lacking)}.`);
      }
      const card = hdu.card("OBSGEO-B");
      if (card && Math.abs(numberOf(card) ?? 0) > 90) yield wrongValue(card, "a latitude is from -90 to 90 degrees.");
    }
  },
});

function unlessOfType(card: Card, type: WantedType): Fault | undefined {
  const mismatch = typeMismatch(card, type);
  return mismatch ? wrongType(card, mismatch) : undefined;
}

function cardsOf(entries: readonly WcsCard[], ...roots: string[]): Card[] {
  return entries.filter(({ root }) => roots.includes(root)).map(({ card }) => card);
}

function above({ indexed, highest }: Description, count: number): WcsCard[] {
  return highest > count ? indexed.filter((entry) => axesOf(entry).some((i) => i > count)) : [];
}

/** One fault for all of `entries`, which have one cause. */
function together(entries: readonly WcsCard[], message: (names: string) => string, extras?: Extras): Fault[] {
  const names = listed(
    entries.map(({ card }) => card.keyword),
    "and",
    MOST_NAMED,
  );
  return entries[0] ? [at(entries[0].card, message(names), extras)] : [];
}
