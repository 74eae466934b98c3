import { at, unlessOneOf, wrongValue } from "../../../../engine/place.ts";
import { gathered } from "../../../../util/lists.ts";
import { isoOfMjd } from "../../../shared/dates.ts";
import { type Card, numberOf, stringOf, textOf } from "../../card.ts";
import { parseDate } from "../../dates.ts";
import type { Hdu } from "../../hdu.ts";
import { withKeyword } from "../../prefilters.ts";
import { ofValue, rule } from "../../rule.ts";
import { DAYS_IN, TIME_SCALES } from "../../time-units.ts";

const POSITIONS = "TOP GEO BAR REL CUS HEL GAL EMB MER VEN MAR JUP SAT URA NEP".split(" ");
const SEQUENCES = [
  ["DATE-BEG", "DATE-AVG", "DATE-END"],
  ["MJD-BEG", "MJD-AVG", "MJD-END"],
  ["TSTART", "TSTOP"],
];

export const timeSystem = rule({
  id: "fits.time-system",
  severity: "warning",
  summary: "TIMESYS is a recognised time scale.",
  cites: "FITS Standard 4.0, section 9.2.1 and table 30",
  fix: `Use one of ${TIME_SCALES.join(", ")}.`,
  prefilter: withKeyword("TIMESYS"),
  *check({ standard }) {
    for (const hdu of standard) {
      const [card, scale] = [hdu.card("TIMESYS"), scaleOf(hdu)];
      if (card && scale !== undefined && !TIME_SCALES.includes(scale))
        yield at(card, `${card.quote} is not a time scale that the standard recognises.`, ofValue(card));
    }
  },
});

export const timeUnit = rule({
  id: "fits.time-unit",
  severity: "warning",
  summary: "TIMEUNIT is s, min, h, d, a, yr, cy, ta or Ba.",
  cites: "FITS Standard 4.0, section 9.3",
  fix: "Write the unit's symbol, such as 's' or 'd'.",
  prefilter: withKeyword("TIMEUNIT"),
  *check({ standard }) {
    for (const card of gathered(standard, (hdu) => hdu.present(["TIMEUNIT"])))
      if (textOf(card)) yield* unlessOneOf(card, [...DAYS_IN.keys()], ofValue(card));
  },
});

export const timePosition = rule({
  id: "fits.time-position",
  severity: "warning",
  summary: "TREFPOS and TRPOSn name a known place, and the barycentre goes with TDB or TCB.",
  cites: "FITS Standard 4.0, section 9.2.3 and tables 31 and 32",
  fix: "Name the place where the times hold, such as TOPOCENTER or GEOCENTER. Use BARYCENTER exactly when TIMESYS is TDB or TCB.",
  prefilter: withKeyword("TREFPOS TRPOSn"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const card of [...hdu.present(["TREFPOS"]), ...hdu.indexed("TRPOS")]) {
        const place = stringOf(card)?.slice(0, 3);
        if (!place) continue;
        const ownScale = card.index === undefined ? undefined : hdu.text(`TCTYP${card.index}`);
        const scale = ownScale && TIME_SCALES.includes(ownScale) ? ownScale : scaleOf(hdu);
        if (!POSITIONS.includes(place))
          yield at(card, `${card.quote} is not a reference position that the standard knows.`);
        else if (scale && (place === "BAR") !== (scale === "TDB" || scale === "TCB")) {
          yield at(
            card,
            `${card.quote} does not go with the time scale ${scale} of TIMESYS: the barycentre goes with TDB and TCB, and they only with it.`,
          );
        }
      }
    }
  },
});

export const timeOrder = rule({
  id: "fits.time-order",
  severity: "warning",
  summary: "The start of an observation is not after its middle or its end.",
  cites: "FITS Standard 4.0, section 9.5",
  fix: "Correct the time that is wrong, or swap the two.",
  prefilter: withKeyword("DATE-AVG DATE-END MJD-AVG MJD-END TSTOP"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const keywords of SEQUENCES) {
        const cards = hdu.present(keywords);
        for (const [n, card] of cards.entries()) {
          const earlier = cards.slice(0, n).find((other) => isAfter(other, card));
          if (earlier)
            yield at(card, `${card.quote} is before ${earlier.quote}.`, { topic: `order of ${keywords[0]}` });
        }
      }
    }
  },
});

export const timeAgree = rule({
  id: "fits.time-agree",
  severity: "warning",
  summary: "DATE-x and MJD-x agree to within a day.",
  cites: "FITS Standard 4.0, section 9.5",
  fix: "Correct one of the two. Readers trust the MJD, which is the Julian Date less 2400000.5.",
  prefilter: withKeyword("MJD-OBS MJD-BEG MJD-AVG MJD-END"),
  *check({ standard }) {
    for (const hdu of standard) {
      for (const card of hdu.present(["MJD-OBS", "MJD-BEG", "MJD-AVG", "MJD-END"])) {
        const dateCard = hdu.card(card.keyword.replace("MJD", "DATE"));
        const [mjd, date] = [numberOf(card), parseDate(stringOf(dateCard) ?? "")];
        if (mjd === undefined || !dateCard || !date) continue;
        // A day without a time stands for any moment in it.
        if (mjd >= date.mjd - 1 && mjd <= date.mjd + date.precision + 1) continue;
        yield at(card, `${card.quote} is ${isoOfMjd(mjd) ?? "no date"}, but ${dateCard.quote}.`);
      }
    }
  },
});

export const timePixel = rule({
  id: "fits.time-pixel",
  severity: "warning",
  summary: "TIMEPIXR is from 0 to 1.",
  cites: "FITS Standard 4.0, section 9.4.2",
  fix: "Use 0 if time stamps are at the start of their bins, 0.5 for the middle and 1 for the end.",
  prefilter: withKeyword("TIMEPIXR"),
  *check({ standard }) {
    for (const card of gathered(standard, (hdu) => hdu.present(["TIMEPIXR"]))) {
      const value = numberOf(card) ?? 0;
      if (value < 0 || value > 1) yield wrongValue(card, "it must be from 0 to 1.");
    }
  },
});

export const timeTableOnly = rule({
  id: "fits.time-table-only",
  severity: "info",
  summary: "TIMEOFFS, TIMEDEL and TIMEPIXR are only in tables.",
  cites: "FITS Standard 4.0, section 9.4",
  fix: "Remove the card, unless your field's conventions ask for it.",
  prefilter: withKeyword("TIMEOFFS TIMEDEL TIMEPIXR"),
  *check({ arrays }) {
    for (const hdu of arrays) {
      for (const card of hdu.present(["TIMEOFFS", "TIMEDEL", "TIMEPIXR"]))
        yield at(card, `${card.keyword} is meant for tables, but ${hdu.label} is not one.`);
    }
  },
});

function scaleOf(hdu: Hdu): string | undefined {
  return hdu.text("TIMESYS")?.replace(/ *\(.*\)$/, "");
}

/** Dates are compared at the coarser of their precisions. */
function isAfter(one: Card, other: Card): boolean {
  if (!one.keyword.startsWith("DATE")) return (numberOf(one) ?? Number.NaN) > (numberOf(other) ?? Number.NaN);
  const [first, second] = [parseDate(stringOf(one) ?? ""), parseDate(stringOf(other) ?? "")];
  if (!first || !second || first.mjd < second.mjd) return false;
  const shared = Math.min(first.iso.length, second.iso.length);
  return first.iso.slice(0, shared) !== second.iso.slice(0, shared);
}
