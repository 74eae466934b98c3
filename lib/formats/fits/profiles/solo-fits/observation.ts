// What was observed, by whom and how.
import { at, wrongValue } from "../../../../engine/place.ts";
import { plural, quoted } from "../../../../util/words.ts";
import { observationParts, parseSoloName, STANDARD } from "../../../shared/solo-name.ts";
import { type Card, numberOf } from "../../card.ts";
import { eachOf, rule } from "../../rule.ts";
import { OBSERVATORY } from "./keywords.ts";
import { itemsOf, scienceHdus } from "./product.ts";

const UCD_WORD = /^[\w:-]+(\.[\w+-]+)*$/;

export const observatory = rule({
  id: "solo-fits.observatory",
  severity: "error",
  summary: "OBSRVTRY is Solar Orbiter.",
  cites: `${STANDARD}, table 3-3`,
  fix: `Set OBSRVTRY = '${OBSERVATORY}'.`,
  check: eachOf(scienceHdus, function* (hdu) {
    const [card, text = OBSERVATORY] = [hdu.card("OBSRVTRY"), hdu.text("OBSRVTRY")];
    const severity = text.toLowerCase() === OBSERVATORY.toLowerCase() ? "warning" : undefined;
    if (card && text !== OBSERVATORY) yield wrongValue(card, `it must be '${OBSERVATORY}'.`, { severity });
  }),
});

export const telescope = rule({
  id: "solo-fits.telescope",
  severity: "warning",
  summary: "TELESCOP is SOLO/ and the instrument, with any detector after another slash.",
  cites: `${STANDARD}, table 3-3`,
  fix: "Write TELESCOP like 'SOLO/EUI/FSI'.",
  check: eachOf(scienceHdus, function* (hdu) {
    const [card, text, instrument] = [hdu.card("TELESCOP"), hdu.text("TELESCOP"), hdu.text("INSTRUME")];
    const start = instrument ? `SOLO/${instrument}` : "SOLO";
    if (card && text && !`${text}/`.toUpperCase().startsWith(`${start}/`.toUpperCase())) {
      yield wrongValue(card, `it should be '${start}', or that with a slash and more.`);
    }
  }),
});

export const campaign = rule({
  id: "solo-fits.campaign",
  severity: "warning",
  summary: "SOOPNAME, SOOPTYPE, OBS_ID and OBS_TYPE agree with one another.",
  cites: `${STANDARD}, tables 3-3 and 3-4`,
  fix: "Take all four from the observation plan, with ids like 'SEUI_060A_LS4_111_mACv_111', or write 'none'.",
  check: eachOf(scienceHdus, function* (hdu) {
    const [names, types] = [itemsOf(hdu, "SOOPNAME", /;/), itemsOf(hdu, "SOOPTYPE", /;/)];
    if (names.length > 0 && types.length > 0 && names.length !== types.length) {
      yield at(
        hdu.card("SOOPTYPE") as Card,
        `SOOPNAME lists ${plural(names.length, "campaign")}, but SOOPTYPE lists ${types.length}.`,
      );
    }
    const repeated = [
      { keyword: "SOOPTYPE", place: "third", index: 2, items: new Set(itemsOf(hdu, "SOOPTYPE")) },
      { keyword: "OBS_TYPE", place: "fifth", index: 4, items: new Set(itemsOf(hdu, "OBS_TYPE")) },
    ];
    for (const id of itemsOf(hdu, "OBS_ID")) {
      const [card, parts] = [hdu.card("OBS_ID") as Card, observationParts(id)];
      if (!parts)
        yield at(
          card,
          `OBS_ID has ${quoted(id)}, which is neither 'none' nor six parts with underscores between them.`,
        );
      for (const { keyword, place, index, items } of repeated) {
        const part = parts?.[index];
        if (part && items.size > 0 && !items.has(part))
          yield at(
            card,
            `The ${place} part of the OBS_ID ${quoted(id)} is not in ${keyword}, which is ${quoted(hdu.text(keyword) ?? "")}.`,
          );
      }
    }
  }),
});

export const detectorWindow = rule({
  id: "solo-fits.detector-window",
  severity: "warning",
  summary: "NBIN is the product of the NBINn.",
  cites: `${STANDARD}, table 3-6`,
  fix: "Set NBIN to the product of the binning factors of all axes.",
  check: eachOf(scienceHdus, function* (hdu) {
    const [total, factors] = [hdu.card("NBIN"), hdu.indexed("NBIN")];
    const product = factors.reduce((all, card) => all * (numberOf(card) ?? Number.NaN), 1);
    if (total && factors.length > 0 && Math.abs((numberOf(total) ?? product) - product) > 1e-6) {
      yield wrongValue(total, `${factors.map(({ keyword }) => keyword).join(" x ")} is ${product}.`);
    }
  }),
});

export const wavelength = rule({
  id: "solo-fits.wavelength",
  severity: "warning",
  summary: "WAVELNTH lies from WAVEMIN to WAVEMAX.",
  cites: `${STANDARD}, table 3-3`,
  fix: "Give all three in angstroms, with the shortest in WAVEMIN.",
  check: eachOf(scienceHdus, function* (hdu) {
    const cards = hdu.present(["WAVEMIN", "WAVELNTH", "WAVEMAX"]).filter((card) => numberOf(card) !== undefined);
    const place = cards.findIndex((card, index) => (card.value as number) > (numberOf(cards[index + 1]) ?? Number.NaN));
    const [low, high] = [cards[place], cards[place + 1]];
    if (low && high) yield at(low, `${low.quote} is above ${high.quote}.`);
  }),
});

export const parent = rule({
  id: "solo-fits.parent",
  severity: "info",
  summary: "PARENT holds the names of Solar Orbiter files.",
  cites: `${STANDARD}, table 3-2`,
  fix: "Name the files that this one was made from. Raw telemetry belongs in FILE_RAW.",
  check: eachOf(scienceHdus, function* (hdu) {
    const odd = itemsOf(hdu, "PARENT", /[;,\s]/).find((item) => !parseSoloName(item));
    if (odd)
      yield at(hdu.card("PARENT") as Card, `PARENT has ${quoted(odd)}, which is not the name of a Solar Orbiter file.`);
  }),
});

export const ucd = rule({
  id: "solo-fits.ucd",
  severity: "info",
  summary: "UCD is dotted words with semicolons between them.",
  cites: `${STANDARD}, table 3-5 and appendix B`,
  fix: "Write it like 'phot.count;em.UV.10-50nm'.",
  check: eachOf(scienceHdus, function* (hdu) {
    const odd = hdu
      .text("UCD")
      ?.split(";")
      .find((word) => !UCD_WORD.test(word.trim()));
    if (odd !== undefined)
      yield at(
        hdu.card("UCD") as Card,
        `UCD has ${quoted(odd)}, but should be dotted words with semicolons between them.`,
      );
  }),
});
