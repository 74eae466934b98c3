// The direction that a header's keywords give. None of these is in the standard: they are what observatories write.
import { type Card, numberOf, textOf } from "../card.ts";
import type { Hdu } from "../hdu.ts";
import type { FitsFile } from "../model.ts";
import type { Position } from "../wcs/rotation.ts";
import { type Frame, frameOf } from "../wcs/sky.ts";
import { degreesIn } from "../wcs/units.ts";
import { distance } from "./bounds.ts";
import { isPlace, type SkyExtent, skyExtent } from "./sky-extent.ts";

const pairs = (text: string) => text.split(/,\s+/).map((pair) => pair.split(" ") as [string, string]);

/** Where the target is, and then where the telescope pointed. Within each kind they must agree. */
const KINDS = [
  pairs("RA_OBJ DEC_OBJ, RA_TARG DEC_TARG, TARG_RA TARG_DEC, OBJCTRA OBJCTDEC, OBJRA OBJDEC, CAT-RA CAT-DEC"),
  pairs(`RA_NOM DEC_NOM, RA_PNT DEC_PNT, OBSRA OBSDEC, RA_DEG DEC_DEG, RADEG DECDEG, RA DEC, TELRA TELDEC,
    RA_V1 DEC_V1, RA_SCZ DEC_SCZ`),
];
/** In degrees. It is more than a field of view, or than precession since 1950. */
const AGREEMENT = 5;
const SEXAGESIMAL = /^([+-]?) ?(\d{1,3})[:hd ] ?(\d\d?(?:\.\d*)?)(?:[:m' ] ?(\d\d?(?:\.\d*)?)[s"]?|m)?$/;
const DECIMAL = /^[+-]?\d{1,3}(\.\d*)?$/;
const IN_HOURS = /\b(hours?|hrs?)\b|[[(]h[\])]/i;

/** Null if the keywords contradict one another. */
export function pointingOf({ headers }: FitsFile): SkyExtent | null | undefined {
  for (const hdu of headers) {
    const pointing = equatorialIn(hdu, headers[0] as Hdu);
    if (pointing !== undefined) return pointing;
  }
  for (const hdu of headers) {
    const pointing = onAxes(hdu) ?? inOtherSystem(hdu);
    if (pointing) return pointing;
  }
  return undefined;
}

function equatorialIn(hdu: Hdu, primary: Hdu): SkyExtent | null | undefined {
  for (const kind of KINDS) {
    const [best, ...others] = kind.flatMap((names) => {
      const center: Position = [angleOf(hdu.card(names[0]), true), angleOf(hdu.card(names[1]), false)];
      return isPlace(center) ? { names, center } : [];
    });
    if (!best) continue;
    // A bare RA may be in hours without saying so.
    const agrees = ({ center: [ra, dec] }: typeof best) =>
      [ra, 15 * ra].some((each) => distance(best.center, [each, dec]) <= AGREEMENT);
    return others.every(agrees) ? { ...skyExtent({ system: "equatorial", ...best }), ...frameIn(hdu, primary) } : null;
  }
  return undefined;
}

/** In degrees. A right ascension with minutes and seconds is in hours. */
function angleOf(card: Card | undefined, isRa: boolean): number {
  const text = textOf(card) ?? "";
  const decimal = DECIMAL.test(text) ? Number(text) : numberOf(card);
  if (decimal !== undefined) {
    const comment = card?.rest ?? "";
    return isRa && decimal <= 24 && IN_HOURS.test(comment) && !/deg/i.test(comment) ? 15 * decimal : decimal;
  }
  const [, sign, whole, minutes, seconds = 0] = SEXAGESIMAL.exec(text) ?? [];
  if (!(Number(minutes) < 60 && Number(seconds) <= 60)) return Number.NaN;
  const size = Number(whole) + Number(minutes) / 60 + Number(seconds) / 3600;
  return (sign === "-" ? -size : size) * (isRa && !text.includes("d") ? 15 : 1);
}

/** The frame and the equinox, if the headers name either. */
function frameIn(...hdus: readonly Hdu[]): Partial<Frame> {
  const cards = hdus.flatMap((hdu) => hdu.present(["RADESYS", "RADECSYS", "EQUINOX", "EPOCH"]));
  const frame = textOf(cards.find(({ keyword }) => keyword.startsWith("RADE")));
  const year = cards.find(({ keyword }) => keyword.startsWith("E"))?.value;
  const equinox = Number.parseFloat(String(year).replace(/^ *[JB]/, "")) || undefined;
  return frame || equinox ? frameOf(frame, equinox) : {};
}

/** Radio spectra and visibilities have axes RA and DEC of one pixel. */
function onAxes(hdu: Hdu): SkyExtent | undefined {
  const names = ["RA", "DEC"].map((type) => {
    const i = hdu.indexed("CTYPE").find((card) => textOf(card) === type)?.index ?? 0;
    return (hdu.image?.axes[i - 1] ?? 1) === 1 && degreesIn(hdu.text(`CUNIT${i}`)) === 1 ? `CRVAL${i}` : "";
  });
  const [ra = Number.NaN, dec = Number.NaN] = names.map((name) => hdu.number(name));
  if (!isPlace([ra, dec])) return undefined;
  return { ...skyExtent({ system: "equatorial", center: [ra, dec], names }), ...frameIn(hdu) };
}

/** XCEN and YCEN are the middle of a solar image in arcseconds, though other cameras use the names for pixels. */
function inOtherSystem(hdu: Hdu): SkyExtent | undefined {
  const pair = (names: readonly string[], unit: number) =>
    names.map((name) => (hdu.number(name) ?? Number.NaN) * unit) as [number, number];
  const [galactic, solar] = [
    ["GLON", "GLAT"],
    ["XCEN", "YCEN"],
  ];
  if (isPlace(pair(galactic, 1))) return skyExtent({ system: "galactic", center: pair(galactic, 1), names: galactic });
  const marks = ["OBJECT", "TELESCOP", "CTYPE1"].map((keyword) => hdu.text(keyword)).join();
  const center = pair(solar, 1 / 3600);
  if (!/\b(SUN|SOLAR|SOHO|HINODE|TRACE|IRIS|RHESSI|YOHKOH|SDO|STEREO)/i.test(marks) || !center.every(Number.isFinite))
    return undefined;
  return skyExtent({ system: "helioprojective", center, names: solar });
}
