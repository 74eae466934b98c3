import { stringOf } from "../card.ts";
import type { Axis, CelestialPair, Description } from "./description.ts";
import { type Projection, projectionNamed } from "./projections.ts";
import type { Orientation } from "./rotation.ts";
import { degreesIn } from "./units.ts";

/** A description with its celestial pair. */
export interface Sky extends CelestialPair {
  readonly description: Description;
}

/** The last parameter that a longitude axis may have in any projection. */
export const LAST_LONGITUDE_PARAMETER = 4;

/** The degrees in one unit of an axis. NaN if its unit is not an angle. */
export function scaleOf(description: Description, { i, defaultUnit }: Axis): number {
  const card = description.card("CUNIT", i);
  return card?.hasValue && card.type !== "string"
    ? Number.NaN
    : (degreesIn(stringOf(card) || defaultUnit) ?? Number.NaN);
}

/** CRVAL in degrees. */
export function referenceOf(description: Description, axis: Axis): number {
  return description.number(0, "CRVAL", axis.i) * scaleOf(description, axis);
}

export function parameterOf({ description, latitude, code }: Sky, m: number): number {
  return description.number(projectionNamed(code)?.defaults?.[m] ?? 0, "PV", latitude.i, m);
}

/** Whether the PV cards are the coefficients of a distortion: TPV, or TAN as it was written before TPV had its name. */
export function hasPvDistortion({ description, code, longitude, latitude }: Sky): boolean {
  const isOwn = (i: number | undefined) => i === longitude.i || i === latitude.i;
  const hasHighTerms = description.indexed.some(
    ({ root, i, j = 0 }) => root === "PV" && isOwn(i) && j > LAST_LONGITUDE_PARAMETER,
  );
  return code === "TPV" || (code === "TAN" && hasHighTerms);
}

/** The native latitude of the reference point, unless the header moves it. */
export function usualNativeLatitude({ family }: Projection, firstParameter: number): number {
  return family === "zenithal" ? 90 : family === "conic" ? firstParameter : 0;
}

export function orientationOf(sky: Sky, projection: Projection): Orientation {
  const { description, longitude, latitude } = sky;
  const isDistorted = hasPvDistortion(sky);
  const onLongitude = (m: number, absent: number) =>
    isDistorted ? absent : description.number(absent, "PV", longitude.i, m);
  const reference = [referenceOf(description, longitude), referenceOf(description, latitude)] as const;
  // GLS moves the reference point along the meridian, and does not turn the sphere.
  const usualLatitude = sky.code === "GLS" ? reference[1] : usualNativeLatitude(projection, parameterOf(sky, 1));
  const native = [onLongitude(1, 0), onLongitude(2, usualLatitude)] as const;
  const usualPole = native[0] + (reference[1] >= native[1] ? 0 : 180);
  return {
    reference,
    native,
    lonpole: onLongitude(3, description.number(usualPole, "LONPOLE")),
    latpole: onLongitude(4, description.number(90, "LATPOLE")),
  };
}

export interface Frame {
  readonly frame: string;
  readonly equinox: number | undefined;
}

/** RADESYS and the equinox, as given or by default (FITS Standard 4.0, section 8.3). */
export function frameOf(given: string | undefined, equinox: number | undefined): Frame {
  const frame = given?.trim().toUpperCase() || (equinox === undefined ? "ICRS" : equinox < 1984 ? "FK4" : "FK5");
  if (frame === "FK5") return { frame, equinox: equinox ?? 2000 };
  return { frame, equinox: frame.startsWith("FK4") ? (equinox ?? 1950) : undefined };
}

export function equinoxOf({ description }: Sky): number | undefined {
  const { hdu, letter } = description;
  const value = description.card("EQUINOX")?.value ?? (letter ? undefined : hdu.number("EPOCH"));
  // A text such as 'J2000' breaks the standard, but still says which.
  const year = typeof value === "string" ? Number.parseFloat(value.replace(/^ *[JB]/, "")) : value;
  return typeof year === "number" && !Number.isNaN(year) ? year : undefined;
}

/** Whether RADESYS and EQUINOX mean something in this system. */
export function hasFrame(system: string | undefined): boolean {
  return system === "RA" || system === "E" || system === "H";
}
