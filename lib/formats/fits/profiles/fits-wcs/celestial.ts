import { at, WARNING, wrongValue } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { listed } from "../../../../util/words.ts";
import { stringOf } from "../../card.ts";
import { codeOf } from "../../conventions/faults.ts";
import { ofValue, rule } from "../../rule.ts";
import { hyphenFault, pairingFault, SKY_SYSTEMS } from "../../wcs/axis-types.ts";
import { coordinatesOf, descriptionsOf, skiesOf } from "../../wcs/description.ts";
import { projectionNamed } from "../../wcs/projections.ts";
import { poleLatitudes } from "../../wcs/rotation.ts";
import { equinoxOf, frameOf, hasFrame, orientationOf, referenceOf } from "../../wcs/sky.ts";
import { degreesIn } from "../../wcs/units.ts";
import { withDescription, withRoot } from "./prefilters.ts";

const cites = "FITS Standard 4.0, section 8.3";
const FRAMES = ["ICRS", "FK5", "FK4", "FK4-NO-E", "GAPPT"];
/** For the rounding of a pole that is given in radians. */
const ROUNDING = 1e-9;

export const celestialPair = rule({
  id: "fits-wcs.celestial-pair",
  severity: "error",
  summary: "Celestial axes are one longitude and one latitude, of one system and in one projection.",
  cites,
  fix: "Name the two axes as a pair, such as 'RA---TAN' and 'DEC--TAN', or 'GLON-CAR' and 'GLAT-CAR'.",
  prefilter: withDescription(({ celestial, pair }) => celestial.length > 0 && !pair),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      const { celestial, axes, pair } = description;
      if (!celestial[0] || pair || description.hasUnreadableType) continue;
      const misspelt = axes.find(({ name }) => hyphenFault(name));
      if (misspelt) {
        const { card, name } = misspelt;
        yield at(card, `${card.quote} ${hyphenFault(name)}: as it is, there is no celestial pair.`);
        continue;
      }
      const named = celestial.length === 1 ? axes : celestial;
      yield at(
        celestial[0].card,
        `With ${listed(named.map(({ card }) => card.quote))}, there is no celestial pair: ${pairingFault(celestial)}.`,
      );
    }
  },
});

export const celestialNoProjection = rule({
  id: "fits-wcs.celestial-no-projection",
  severity: "warning",
  summary: "A longitude or latitude axis of more than one pixel names its projection.",
  cites: `${cites}; Greisen & Calabretta (1996), section 4.2`,
  fix: "Pad the name with hyphens to five characters and add the projection: 'RA---TAN', 'DEC--TAN'.",
  prefilter: withDescription(({ axes }) => axes.some(({ code }) => !code)),
  *check(file) {
    for (const { axes, lengths, celestial } of descriptionsOf(file)) {
      for (const { card, i, name, code } of celestial.length === 1 ? [] : axes) {
        const isBare = /^(RA|DEC|[GE]LON|[GE]LAT)(-|$)/.test(name) && (lengths[i - 1] ?? 1) > 1;
        const fault = !code && (hyphenFault(name) ?? (isBare && "has no projection in characters 6 to 8"));
        if (fault) yield at(card, `${card.quote} ${fault}: readers take the axis as linear and not as celestial.`);
      }
    }
  },
});

export const celestialSystem = rule({
  id: "fits-wcs.celestial-system",
  severity: "info",
  summary: "The x of xLON and xLAT is G, E, H or S.",
  cites,
  fix: "Nothing, if another system is meant. Say in a comment which it is.",
  *check(file) {
    for (const { system, longitude } of skiesOf(file)) {
      if (system.length > 1 || SKY_SYSTEMS.has(system)) continue;
      yield at(
        longitude.card,
        `${longitude.card.quote} is not galactic (G), ecliptic (E), helioecliptic (H) or supergalactic (S).`,
      );
    }
  },
});

export const latitudeRange = rule({
  id: "fits-wcs.latitude-range",
  severity: "error",
  summary: "The reference latitude is from -90 to 90 degrees.",
  cites: "Greisen & Calabretta (1996), section 2.1",
  fix: "Correct CRVAL, or its CUNIT. The longitude and the latitude may have been swapped.",
  *check(file) {
    for (const { description, latitude, code } of skiesOf(file)) {
      const card = description.card("CRVAL", latitude.i);
      const degrees = referenceOf(description, latitude);
      if (!card || code === "TAB" || !(Math.abs(degrees) > 90 + ROUNDING)) continue;
      yield at(
        card,
        `${card.quote} is a latitude of ${degrees} degrees on the axis ${latitude.card.quote}, but a latitude is from -90 to 90.`,
        ofValue(card),
      );
    }
  },
});

export const pole = rule({
  id: "fits-wcs.pole",
  severity: "error",
  summary: "LONPOLE is a native longitude at which the celestial pole can lie.",
  cites: "Greisen & Calabretta (1996), section 2.1",
  fix: "Remove LONPOLE to get the usual orientation, or correct it.",
  prefilter: withRoot("LONPOLE PV"),
  *check(file) {
    for (const sky of skiesOf(file)) {
      const { description, code, longitude } = sky;
      const card = description.card("PV", longitude.i, 3) ?? description.card("LONPOLE");
      const projection = projectionNamed(code);
      if (!card || !projection || projection.family === "zenithal" || code === "TAB") continue;
      const orientation = orientationOf(sky, projection);
      const { reference, native, lonpole } = orientation;
      if (!(Math.abs(reference[1]) <= 90 && Math.abs(native[1]) <= 90 && Number.isFinite(native[0] + lonpole)))
        continue;
      const latitudes = poleLatitudes(orientation);
      const given = card.keyword.startsWith("PV") ? `${card.quote}, which stands for LONPOLE,` : card.quote;
      if (latitudes.length === 0) {
        yield at(
          card,
          `${given} is impossible: in the projection ${code}, with a reference latitude of ${reference[1]} degrees, the celestial pole cannot lie at that native longitude.`,
        );
      } else if (latitudes === "any" && !description.card("LATPOLE") && !description.card("PV", longitude.i, 4)) {
        const keyword = description.keyword("LATPOLE");
        yield at(card, `${given} leaves the latitude of the pole open, and there is no ${keyword} to give it.`, {
          fix: `Add ${keyword}.`,
        });
      }
    }
  },
});

export const celestialUnit = rule({
  id: "fits-wcs.celestial-unit",
  severity: "error",
  summary: "Celestial axes are in degrees. Solar and planetary ones may use another unit of angle.",
  cites: "FITS Standard 4.0, section 8.2",
  fix: "Give CRVAL and the increments in degrees, with CUNIT = 'deg'.",
  prefilter: withRoot("CUNIT"),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      for (const { i, code, celestial, card: type } of description.celestial) {
        const card = description.card("CUNIT", i);
        const degrees = degreesIn(stringOf(card));
        const isFree = code === "TAB" || !SKY_SYSTEMS.has(celestial?.system ?? "");
        if (!card || degrees === 1 || (degrees && isFree)) continue;
        yield wrongValue(
          card,
          `the axis ${type.quote} must be in ${isFree ? "deg, arcmin, arcsec, mas or rad" : "degrees"}.`,
        );
      }
    }
  },
});

export const radesys = rule({
  id: "fits-wcs.radesys",
  severity: "error",
  summary: "RADESYS is ICRS, FK5, FK4, FK4-NO-E or GAPPT.",
  cites: `${cites} and table 24`,
  fix: "Name the frame alone, in upper case. The equinox belongs in EQUINOX: J2000 is FK5 with EQUINOX = 2000.0.",
  prefilter: withRoot("RADESYS"),
  *check(file) {
    for (const description of coordinatesOf(file).all) {
      const card = description.card("RADESYS");
      const code = codeOf(card);
      if (!card || !code || FRAMES.includes(stringOf(card) ?? "")) continue;
      const isMild = FRAMES.includes(code) || !hasFrame(description.pair?.system);
      yield wrongValue(
        card,
        `it must be ${listed(FRAMES, "or")}.${didYouMean(stringOf(card) ?? "", FRAMES)}`,
        isMild ? WARNING : undefined,
      );
    }
  },
});

export const frameDefault = rule({
  id: "fits-wcs.frame-default",
  severity: "info",
  summary: "Equatorial coordinates name their frame in RADESYS.",
  cites,
  fix: "Add RADESYS, so that no reader has to work out the frame.",
  *check(file) {
    for (const sky of skiesOf(file)) {
      const { description, system } = sky;
      if (system !== "RA" || codeOf(description.card("RADESYS"))) continue;
      const [keyword, equinox] = [description.keyword("RADESYS"), equinoxOf(sky)];
      const ground = equinox === undefined ? "without an equinox" : `with the equinox ${equinox}`;
      const message = `There is no ${keyword}, so ${ground} the frame is ${frameOf(undefined, equinox).frame}.`;
      yield { message, where: { hdu: description.hdu.index, keyword } };
    }
  },
});

export const frameTime = rule({
  id: "fits-wcs.frame-time",
  severity: "warning",
  summary: "Coordinates in the frames GAPPT, FK4 and FK4-NO-E come with the time of the observation.",
  cites: "Greisen & Calabretta (1996), section 3",
  fix: "Add MJD-OBS or DATE-OBS to this header.",
  prefilter: withRoot("RADESYS"),
  *check(file) {
    for (const { description, system } of skiesOf(file)) {
      const [card, { hdu }] = [description.card("RADESYS"), description];
      if (
        !card ||
        !hasFrame(system) ||
        !/^(GAPPT|FK4|FK4-NO-E)$/.test(codeOf(card) ?? "") ||
        hdu.has("MJD-OBS") ||
        hdu.has("DATE-OBS")
      )
        continue;
      yield at(
        card,
        `${card.quote} is a frame that changes with time, but ${hdu.label} has neither MJD-OBS nor DATE-OBS.`,
      );
    }
  },
});
