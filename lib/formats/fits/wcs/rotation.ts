// From native to celestial spherical coordinates: Calabretta & Greisen (2002), sections 2.3 and 2.4.
import { asin, atan2, cos, sin, wrapped } from "./trigonometry.ts";

/** Longitude and latitude, in degrees. */
export type Position = readonly [longitude: number, latitude: number];

export interface Orientation {
  /** The reference point, in celestial and in native coordinates. */
  readonly reference: Position;
  readonly native: Position;
  readonly lonpole: number;
  readonly latpole: number;
}

const TOLERANCE = 1e-5;

/** The celestial latitudes at which the native pole can lie, or "any" where LATPOLE alone decides. */
export function poleLatitudes({ reference, native, lonpole }: Orientation): number[] | "any" {
  const [x, y] = [cos(native[1]) * cos(lonpole - native[0]), sin(native[1])];
  const size = Math.hypot(x, y);
  if (size === 0) return reference[1] === 0 ? "any" : [];
  const ratio = sin(reference[1]) / size;
  if (Math.abs(ratio) > 1 + TOLERANCE) return [];
  const spread = 90 - asin(Math.max(-1, Math.min(1, ratio)));
  return [wrapped(atan2(y, x) + spread), wrapped(atan2(y, x) - spread)]
    .filter((latitude) => Math.abs(latitude) <= 90 + TOLERANCE)
    .map((latitude) => (Math.abs(latitude) > 90 - 1e-10 ? Math.sign(latitude) * 90 : latitude));
}

/** The celestial position of the native pole. Undefined if there is none. */
export function nativePole(orientation: Orientation): Position | undefined {
  const { reference, native, lonpole, latpole } = orientation;
  if (native[1] === 90) return reference;
  // The sphere is not tilted. Near a pole the general solution would lose that to rounding.
  if (native[1] === reference[1] && lonpole === native[0] && latpole === 90) return [reference[0] - 180, 90];
  const found = poleLatitudes(orientation);
  const choices = found === "any" ? [Math.max(-90, Math.min(90, latpole))] : found;
  const latitude = choices.toReversed().sort((one, other) => Math.abs(one - latpole) - Math.abs(other - latpole))[0];
  if (latitude === undefined) return undefined;
  const turn = lonpole - native[0];
  if (cos(reference[1]) === 0) return [reference[0], latitude];
  if (Math.abs(latitude) === 90) return [latitude > 0 ? reference[0] + turn - 180 : reference[0] - turn, latitude];
  const x = (sin(native[1]) - sin(latitude) * sin(reference[1])) / (cos(latitude) * cos(reference[1]));
  return [reference[0] - atan2((sin(turn) * cos(native[1])) / cos(reference[1]), x), latitude];
}

/** The longitude is from 0 up to 360. */
export function toCelestial([phi, theta]: Position, pole: Position, lonpole: number): Position {
  const x = sin(theta) * cos(pole[1]) - cos(theta) * sin(pole[1]) * cos(phi - lonpole);
  const y = -cos(theta) * sin(phi - lonpole);
  const z = sin(theta) * sin(pole[1]) + cos(theta) * cos(pole[1]) * cos(phi - lonpole);
  // An arc sine would lose half its digits near a pole.
  return [(((pole[0] + atan2(y, x)) % 360) + 360) % 360, atan2(z, Math.hypot(x, y))];
}
