import { stringOf } from "../card.ts";
import type { FitsFile } from "../model.ts";
import { type Axis, type Description, descriptionsOf } from "./description.ts";
import { irafParameters, sipOf, tpvOf } from "./distortion.ts";
import { type Plane, rotated, type Two } from "./plane.ts";
import { projectionNamed } from "./projections.ts";
import { equinoxOf, frameOf, hasPvDistortion, orientationOf, parameterOf, type Sky, scaleOf } from "./sky.ts";
import { tan } from "./trigonometry.ts";

/** Distortions that are not applied: tables of corrections, and the plate solution of the Digitized Sky Survey. */
const OTHER_DISTORTIONS = "CPDIS1 CPDIS2 CQDIS1 CQDIS2 D2IMDIS1 D2IMDIS2 D2IMEXT AMDX1".split(" ");
const STANDARD_FORMS: Readonly<Record<string, string>> = { TPV: "TAN", TNX: "TAN", ZPX: "ZPN", NCP: "SIN", GLS: "SFL" };
const SOLAR_AXIS = /^SOLAR[-_ ]?([XY])$/i;

/** The descriptions that place an image on the sky or on the Sun. A -TAB axis would need its table. */
export function placedSkies(file: FitsFile): Sky[] {
  return descriptionsOf(file).flatMap((description) => {
    const { pair } = description;
    if (!pair) return solarSky(description) ?? [];
    if (!projectionNamed(pair.code) || pair.code === "TAB") return [];
    // Solar images often leave their arcseconds unsaid. In degrees they would be wider than the sky.
    const { longitude, latitude } = pair;
    const width = Math.abs(description.number(0, "CDELT", longitude.i)) * (description.lengths[longitude.i - 1] ?? 0);
    const isBare = pair.system === "HP" && pair.code === "TAN" && !description.card("CUNIT", longitude.i);
    return isBare && width > 180 ? inArcseconds(description, longitude, latitude) : { ...pair, description };
  });
}

/** The axes Solar-X and Solar-Y of SOHO, TRACE and Hinode, or the two named arcsec of RHESSI (Thompson 2006, section 9). */
function solarSky(description: Description): Sky | undefined {
  const { axes, hdu } = description;
  const isSolar = hdu.has("XCEN") || hdu.text("OBJECT")?.toUpperCase() === "SUN";
  const [x, y] = ["X", "Y"].map((letter, at) =>
    axes.find(({ name, i }) =>
      /^ARCSEC$/i.test(name) ? isSolar && i === at + 1 : SOLAR_AXIS.exec(name)?.[1]?.toUpperCase() === letter,
    ),
  );
  return x && y && description.card("CRPIX", x.i) ? inArcseconds(description, x, y) : undefined;
}

function inArcseconds(description: Description, x: Axis, y: Axis): Sky {
  const [longitude, latitude] = [x, y].map((axis) => ({ ...axis, defaultUnit: "arcsec" })) as [Axis, Axis];
  return { description, longitude, latitude, system: "HP", code: "TAN" };
}

export function imagePlane(sky: Sky): Plane {
  const { description, system, code, longitude, latitude } = sky;
  const { hdu, lengths } = description;
  const both = <T>(read: (i: number) => T): Two<T> => [read(longitude.i), read(latitude.i)];
  const hasPixels = lengths.length > 0 && hdu.kind !== "groups" && !lengths.includes(0);
  const hasSip = longitude.suffix === "-SIP" && longitude.i + latitude.i === 3 && hdu.has("A_ORDER");
  const hasTpv = hasPvDistortion(sky) && !hasSip;
  const isIgnored =
    code === "TNX" ||
    code === "ZPX" ||
    hdu.present(OTHER_DISTORTIONS).length > 0 ||
    (!hasSip && (longitude.suffix !== "" || (!hasTpv && hdu.has("A_ORDER"))));
  const orientation = orientationOf(sky, projectionNamed(code) ?? {});
  const { reference } = orientation;
  const isOwn = (i: number | undefined) => i === longitude.i || i === latitude.i;
  const used = description.indexed.filter(({ root, i }) => isOwn(i) && !/^(CNAME|CRDER|CSYER)$/.test(root));
  const plane: Plane = {
    hdu,
    keywords: [...used.map(({ card }) => card.keyword), ...(hasSip ? ["A_ORDER", "B_ORDER"] : [])],
    system,
    code,
    projection: STANDARD_FORMS[code] ?? code,
    frame: frameOf(stringOf(description.card("RADESYS")), equinoxOf(sky)),
    reference,
    orientation,
    referencePixel: both((i) => description.number(0, "CRPIX", i)),
    matrix: matrixOf(sky),
    edges: both((i) => [0.5, hasPixels ? (lengths[i - 1] ?? 1) + 0.5 : Number.NaN]),
    before: hasSip ? inOrderOf(longitude.i, sipOf(hdu)) : undefined,
    after: hasTpv ? tpvOf(sky) : undefined,
    distortion: isIgnored ? "ignored" : hasSip || hasTpv ? "applied" : undefined,
    // TPV is defined for a CD matrix. With CDELT, readers differ on whether it scales before the polynomial or after.
    isGuessed:
      (longitude.defaultUnit !== undefined && !description.card("CUNIT", longitude.i)) ||
      (hasTpv && !description.hasCd && description.number(1, "CDELT", longitude.i) !== 1),
    parameter: code === "ZPX" ? irafParameters(hdu, latitude.i) : (m) => parameterOf(sky, m),
  };
  // The two projections of AIPS: Calabretta & Greisen (2002), sections 6.1.2 and 6.1.4.
  if (code === "NCP") return { ...plane, parameter: (m) => (m === 2 ? 1 / tan(reference[1]) : 0) };
  return code === "GLS" ? { ...plane, after: ([x, y]) => [x, y + reference[1]] } : plane;
}

/** A function of the first and the second axis, as one of the longitude and the latitude. */
function inOrderOf(longitude: number, change: (point: Two) => Two): (point: Two) => Two {
  const swapped = ([one, other]: Two): Two => [other, one];
  return longitude === 1 ? change : (point) => swapped(change(swapped(point)));
}

function matrixOf(sky: Sky): Two<Two> {
  const { description, longitude, latitude } = sky;
  const { hdu, matrix, hasCd } = description;
  const isOwn = (i: number | undefined) => i === longitude.i || i === latitude.i;
  // A third axis is mixed in, the plane is shifted to another reference point, or the size of a pixel is not given.
  const isUnclear =
    matrix.some(({ i, j, card }) => isOwn(i) && !isOwn(j) && card.value !== 0) ||
    (!hasPvDistortion(sky) && description.number(0, "PV", longitude.i, 0) !== 0) ||
    (matrix.length === 0 && !description.card("CDELT", longitude.i));
  const unitOf = (axis: Axis) => (isUnclear ? Number.NaN : scaleOf(description, axis));
  const scale = (axis: Axis) => unitOf(axis) * (hasCd ? 1 : description.number(1, "CDELT", axis.i));
  if (matrix.length === 0) {
    const custom = longitude.defaultUnit ? (hdu.number("CROTA") ?? hdu.number("CROTA1") ?? 0) : 0;
    return rotated([scale(longitude), scale(latitude)], description.number(custom, "CROTA", latitude.i));
  }
  const row = (axis: Axis): Two => {
    const [first, second] = [longitude, latitude].map(({ i }) => scale(axis) * description.element(axis.i, i));
    const own: Two = [first as number, second as number];
    if (!description.hasPcAndCd) return own;
    // Readers differ on which of two matrices counts, so they must agree.
    const [one = 0, other = 0] = [longitude, latitude].map(
      ({ i }) => unitOf(axis) * (hdu.number(description.keyword("CD", axis.i, i)) ?? 0),
    );
    return Math.hypot(own[0] - one, own[1] - other) <= 1e-4 * Math.hypot(...own) ? own : [Number.NaN, Number.NaN];
  };
  return [row(longitude), row(latitude)];
}
