// The world coordinates and the spacecraft's ephemeris.
import { at, wrongValue } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { listed } from "../../../../util/words.ts";
import { STANDARD } from "../../../shared/solo-name.ts";
import type { Card } from "../../card.ts";
import type { Hdu } from "../../hdu.ts";
import { eachOf, lacking, ofValue, rule } from "../../rule.ts";
import { atan2 } from "../../wcs/trigonometry.ts";
import { GROUPS } from "./keywords.ts";
import { axisCount, dueIn, scienceHdus, timeIn } from "./product.ts";

const WCS_KEYWORD = /^(?:WCSNAME|(?:CTYPE|CUNIT|CDELT|CRVAL|CRPIX|CRDER|CSYER)\d+|PC\d+_\d+|LONPOLE)([A-Z]?)$/;
const LIGHT_SPEED = 299_792_458;
const ASTRONOMICAL_UNIT = 149_597_870_700;
const TOLERANCE = { rotation: 0.01, latitude: 0.001, seconds: 1, relative: 0.001 };

const rounded = (value: number) => Number(value.toPrecision(7));
const numberIn = (hdu: Hdu, keyword: string) => hdu.number(keyword) ?? Number.NaN;

export const velosys = rule({
  id: "solo-fits.velosys",
  severity: "warning",
  summary: "VELOSYS is 0 if SPECSYS is TOPOCENT.",
  cites: `${STANDARD}, table 3-8`,
  fix: "Set VELOSYS = 0.0 for uncorrected wavelengths. The spacecraft's radial velocity belongs in OBS_VR.",
  check: eachOf(scienceHdus, function* (hdu) {
    const card = hdu.card("VELOSYS");
    if (card && hdu.text("SPECSYS") === "TOPOCENT" && Math.abs(Number(card.value)) > 0) {
      yield wrongValue(card, "SPECSYS = 'TOPOCENT' says that no velocity was corrected for.");
    }
  }),
});

export const wcsForm = rule({
  id: "solo-fits.wcs-form",
  severity: "warning",
  summary: "WCSAXES comes first and covers the axes, CROTA matches the PC matrix, and alternate systems are whole.",
  cites: `${STANDARD}, table 3-8`,
  fix: "Put WCSAXES before the other WCS keywords, derive CROTA from the PC matrix, and repeat every keyword for an alternate system.",
  check: eachOf(scienceHdus, function* (hdu) {
    const count = hdu.card("WCSAXES");
    const first = hdu.values.find(({ keyword }) => WCS_KEYWORD.exec(keyword)?.[1] === "");
    if (count && numberIn(hdu, "WCSAXES") < axisCount(hdu))
      yield wrongValue(count, `the array has ${axisCount(hdu)} axes.`, ofValue(count));
    if (count && first && first.number < count.number)
      yield at(count, `WCSAXES comes after ${first.keyword}, but must precede all other WCS keywords.`, {
        topic: "place of WCSAXES",
      });
    yield* rotationFaults(hdu);
    for (const letter of new Set(hdu.values.flatMap(({ keyword }) => WCS_KEYWORD.exec(keyword)?.[1] || []))) {
      const absent = dueIn(hdu, GROUPS.wcs, "L2").flatMap((keyword) =>
        hdu.has(keyword + letter) ? [] : keyword + letter,
      );
      for (const keyword of absent)
        yield lacking(hdu, keyword, `The alternate system ${letter} of ${hdu.label} lacks ${keyword}.`);
    }
  }),
});

export const ephemerisConsistency = rule({
  id: "solo-fits.ephemeris-consistency",
  severity: "warning",
  summary: "The latitudes, distances and light times agree with one another.",
  cites: `${STANDARD}, table 3-9`,
  fix: "Work out all the ephemeris keywords for DATE-AVG, in metres, seconds and degrees. DATE_EAR and DATE_SUN start from DATE-BEG.",
  check: eachOf(scienceHdus, function* (hdu) {
    const [latitude, ...others] = hdu
      .present(["HGLT_OBS", "CRLT_OBS", "SOLAR_B0"])
      .filter(({ value }) => typeof value === "number");
    for (const card of others) {
      if (Math.abs(Number(card.value) - Number(latitude?.value)) > TOLERANCE.latitude)
        yield at(card, `${card.quote} differs from ${(latitude as Card).quote}.`);
    }
    const longitude = hdu.card("CRLN_OBS");
    if (longitude && Math.abs(numberIn(hdu, "CRLN_OBS") - 180) > 180)
      yield at(longitude, `${longitude.quote} is not from 0 to 360.`);
    yield* lightTimeFaults(hdu);
    yield* distanceFaults(hdu);
  }),
});

function* rotationFaults(hdu: Hdu): Generator<Fault> {
  const card = hdu.card("CROTA");
  // In a cube, the plane of the sky need not be that of the first two axes.
  if (!card || (hdu.has("CTYPE1") && !hdu.text("CTYPE1")?.startsWith("HPLN"))) return;
  const ratio = (hdu.number("CDELT2") ?? 1) / (hdu.number("CDELT1") ?? 1);
  const angle = atan2(numberIn(hdu, "PC2_1") * ratio, numberIn(hdu, "PC1_1"));
  const turns = (numberIn(hdu, "CROTA") - angle) / 360;
  if (Math.abs(turns - Math.round(turns)) * 360 > TOLERANCE.rotation)
    yield wrongValue(card, `PC1_1 and PC2_1 give a rotation of ${rounded(angle)} degrees.`);
}

function* lightTimeFaults(hdu: Hdu): Generator<Fault> {
  const start = timeIn(hdu, "DATE-BEG") ?? Number.NaN;
  for (const [keyword, sign, delay] of [["DATE_EAR", 1, "EAR_TDEL"] as const, ["DATE_SUN", -1, "SUN_TIME"] as const]) {
    const off = (timeIn(hdu, keyword) ?? Number.NaN) - start - sign * numberIn(hdu, delay);
    if (!(Math.abs(off) > TOLERANCE.seconds)) continue;
    const card = hdu.card(keyword) as Card;
    yield at(
      card,
      `${card.quote} is ${Math.abs(off).toFixed(1)} s ${off > 0 ? "after" : "before"} DATE-BEG ${sign > 0 ? "+" : "-"} ${delay}.`,
    );
  }
}

function* distanceFaults(hdu: Hdu): Generator<Fault> {
  const distance = numberIn(hdu, "DSUN_OBS");
  if (!(distance > 0)) return;
  const isOff = (metres: number) => metres > 0 && Math.abs(metres / distance - 1) > TOLERANCE.relative;
  for (const [keyword, metres] of [["SUN_TIME", LIGHT_SPEED] as const, ["DSUN_AU", ASTRONOMICAL_UNIT] as const]) {
    const card = hdu.card(keyword);
    if (card && isOff(numberIn(hdu, keyword) * metres))
      yield wrongValue(card, `DSUN_OBS makes it ${rounded(distance / metres)}.`);
  }
  for (const frame of ["HEE", "HCI", "HAE", "HEQ"]) {
    const keywords = [..."XYZ"].map((axis) => `${frame}${axis}_OBS`);
    const length = Math.hypot(...keywords.map((keyword) => numberIn(hdu, keyword)));
    if (isOff(length)) {
      yield at(
        hdu.card(`${frame}X_OBS`) as Card,
        `${listed(keywords)} make a distance of ${length.toExponential(4)} m, but DSUN_OBS is ${distance.toExponential(4)} m.`,
      );
    }
  }
}
