import { at, INFO, WARNING, wrongValue } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { listed } from "../../../../util/words.ts";
import { stringOf } from "../../card.ts";
import { codeOf } from "../../conventions/faults.ts";
import { ofValue, rule } from "../../rule.ts";
import { SPECTRAL } from "../../wcs/axis-types.ts";
import { type Axis, coordinatesOf, descriptionsOf } from "../../wcs/description.ts";
import { isConvertible } from "../../wcs/units.ts";
import { withDescription, withRoot } from "./prefilters.ts";

const cites = "FITS Standard 4.0, section 8.4";
const ALGORITHMS = ["LOG", "TAB", "GRI", "GRA"];
const AIPS_FRAMES = "LSR LSD HEL OBS TOP BAR GEO SOU GAL".split(" ");
const FRAMES = "TOPOCENT GEOCENTR BARYCENT HELIOCEN LSRK LSRD GALACTOC LOCALGRP CMBDIPOL SOURCE".split(" ");
/** The types that are measured from a rest frequency or wavelength, without being a true velocity. */
const FROM_REST = ["VRAD", "VOPT", "ZOPT"];

const withSpectralAxis = withDescription(({ spectral }) => spectral.length > 0);

export const spectralCode = rule({
  id: "fits-wcs.spectral-code",
  severity: "error",
  summary: "The algorithm of a spectral axis is LOG, TAB, GRI, GRA, or a conversion X2P that leads to its type.",
  cites: `${cites} and tables 25 and 26`,
  fix: "Give the type alone for a linear axis. Otherwise X is the variable that the axis is linear in: F, W, V or A.",
  prefilter: withSpectralAxis,
  *check(file) {
    for (const axis of descriptionsOf(file).flatMap(({ spectral }) => spectral)) {
      const { name, code, card } = axis;
      const letter = SPECTRAL.get(name)?.letter;
      if (!code || !letter || ALGORITHMS.includes(code) || AIPS_FRAMES.includes(code) || conversionOf(axis)) continue;
      const conversions = [..."FWVA"].filter((from) => from !== letter).map((from) => `${from}2${letter}`);
      yield at(
        card,
        `${card.quote} has the algorithm ${code}, but ${name} allows ${listed([...conversions, ...ALGORITHMS], "or")}.`,
      );
    }
  },
});

export const spectralOld = rule({
  id: "fits-wcs.spectral-old",
  severity: "warning",
  summary: "A spectral axis is not in the form of AIPS, with its frame in CTYPE or with the type FELO.",
  cites: "Greisen et al. (2006), Representations of spectral coordinates in FITS",
  fix: "Write the type alone, such as 'FREQ' or 'VRAD', or 'VOPT-F2W' for FELO, and give the frame in SPECSYS.",
  prefilter: withSpectralAxis,
  *check(file) {
    for (const { name, code = "", card } of descriptionsOf(file).flatMap(({ spectral }) => spectral)) {
      if (name === "FELO" || AIPS_FRAMES.includes(code))
        yield at(
          card,
          `${card.quote} is a convention of AIPS: readers that do not know it take the axis as linear, or refuse it.`,
        );
    }
  },
});

export const spectralUnit = rule({
  id: "fits-wcs.spectral-unit",
  severity: "error",
  summary: "The unit of a spectral axis fits its type.",
  cites: `${cites} and table 25`,
  fix: "Correct CUNIT, or CTYPE: FREQ is in Hz, WAVE and AWAV in m, velocities in m/s, or in multiples of these.",
  prefilter: withSpectralAxis,
  *check(file) {
    for (const description of descriptionsOf(file)) {
      for (const { name, i, card: type } of description.spectral) {
        const card = description.card("CUNIT", i);
        const [unit, due] = [stringOf(card)?.trim(), SPECTRAL.get(name)?.unit];
        if (!card || !unit || due === undefined || isConvertible(unit, due) !== false) continue;
        yield wrongValue(
          card,
          `the axis ${type.quote} ${due ? `needs a unit that converts to ${due}` : "has no unit"}.`,
          ofValue(card),
        );
      }
    }
  },
});

export const restMissing = rule({
  id: "fits-wcs.rest-missing",
  severity: "error",
  summary: "An axis that converts between velocity and frequency or wavelength has RESTFRQ or RESTWAV.",
  cites,
  fix: "Add the line's rest frequency in Hz as RESTFRQ, or its vacuum wavelength in m as RESTWAV.",
  prefilter: withSpectralAxis,
  *check(file) {
    for (const description of descriptionsOf(file)) {
      if (description.spectral.length === 0) continue;
      const rests = [description.card("RESTFRQ"), description.card("RESTWAV"), description.hdu.card("RESTFREQ")];
      if (rests.some((card) => card && card.value !== 0)) continue;
      const neither = `neither ${description.keyword("RESTFRQ")} nor ${description.keyword("RESTWAV")} gives one`;
      for (const axis of description.spectral) {
        const { name, code, card } = axis;
        const conversion = conversionOf(axis);
        if (conversion && FROM_REST.includes(name) !== conversion.includes("V")) {
          yield at(card, `${card.quote} cannot be worked out without a rest frequency or wavelength, but ${neither}.`);
        } else if ((!code || AIPS_FRAMES.includes(code)) && ["VRAD", "VOPT", "VELO"].includes(name)) {
          yield at(
            card,
            `${card.quote} cannot be turned into frequencies without a rest frequency or wavelength, and ${neither}.`,
            INFO,
          );
        }
      }
    }
  },
});

export const specsys = rule({
  id: "fits-wcs.specsys",
  severity: "error",
  summary: "SPECSYS, SSYSOBS and SSYSSRC name a standard of rest that the standard defines.",
  cites: `${cites} and table 27`,
  fix: `Use one of ${FRAMES.join(", ")}.`,
  prefilter: withRoot("SPECSYS SSYSOBS SSYSSRC"),
  *check(file) {
    for (const description of coordinatesOf(file).all) {
      for (const root of ["SPECSYS", "SSYSOBS", "SSYSSRC"]) {
        const card = description.card(root);
        const [text = "", code] = [stringOf(card), codeOf(card)];
        if (!card || !code) continue;
        if (root === "SSYSSRC" && code === "SOURCE")
          yield wrongValue(card, "the source's redshift cannot be given in its own frame.", WARNING);
        else if (!FRAMES.includes(text)) {
          const isMild = FRAMES.includes(code) || description.spectral.length === 0;
          yield at(
            card,
            `${card.quote} is not a standard of rest that the standard defines.${didYouMean(text, FRAMES)}`,
            ofValue(card, isMild ? WARNING : undefined),
          );
        }
      }
    }
  },
});

/** The code X2P, if it is a sound one for the axis's type. */
function conversionOf({ name, code = "" }: Axis): string | undefined {
  return /^[FWVA]2.$/.test(code) && code[0] !== code[2] && code[2] === SPECTRAL.get(name)?.letter ? code : undefined;
}
