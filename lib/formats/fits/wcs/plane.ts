// The celestial part of an image or of a pixel list, and where its pixels lie on the sky.
import type { Hdu } from "../hdu.ts";
import { toNative } from "./deprojection/index.ts";
import type { Distortion } from "./distortion.ts";
import { projectionNamed } from "./projections.ts";
import { nativePole, type Orientation, type Position, toCelestial } from "./rotation.ts";
import type { Frame } from "./sky.ts";
import { cos, sin } from "./trigonometry.ts";

/** For the longitude, and for the latitude. */
export type Two<T = number> = readonly [T, T];

/** A number that is unknown is NaN. */
export interface Plane {
  readonly hdu: Hdu;
  readonly keywords: readonly string[];
  readonly system: string;
  /** As CTYPE has it. */
  readonly code: string;
  /** The standard's projection that it comes down to. */
  readonly projection: string;
  readonly frame: Frame;
  readonly reference: Position;
  readonly orientation: Orientation;
  readonly referencePixel: Two;
  /** From pixels to degrees, row by row. */
  readonly matrix: Two<Two>;
  /** The outer edges of the first and the last pixel. */
  readonly edges: Two<Two>;
  /** What is done before the matrix, and after it. */
  readonly before?: Distortion | undefined;
  readonly after?: Distortion | undefined;
  readonly distortion?: "applied" | "ignored" | undefined;
  /** Whether the header was read by custom, and not by the standard. */
  readonly isGuessed?: boolean;
  parameter(m: number): number;
}

/** A pixel's place in the plane of the projection, in degrees. */
export function projected({ referencePixel, matrix, before, after }: Plane, pixel: Two): Two {
  const plain: Two = [pixel[0] - referencePixel[0], pixel[1] - referencePixel[1]];
  const [u, v] = before?.(plain) ?? plain;
  const point: Two = [matrix[0][0] * u + matrix[0][1] * v, matrix[1][0] * u + matrix[1][1] * v];
  return after?.(point) ?? point;
}

/** From a pixel to the sky, for those that are on it. Undefined if the keywords give no such map. */
export function locatorOf(plane: Plane): ((pixel: Two) => Position | undefined) | undefined {
  const { projection, orientation, matrix, parameter } = plane;
  const isSound =
    Math.abs(orientation.reference[1]) <= 90 &&
    !projectionNamed(projection)?.limit?.(parameter) &&
    Math.abs(matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0]) > 0;
  const pole = isSound ? nativePole(orientation) : undefined;
  if (!pole) return undefined;
  return (pixel) => {
    const native = toNative(projection, ...projected(plane, pixel), parameter);
    const position = native && toCelestial(native, pole, orientation.lonpole);
    return position?.every(Number.isFinite) ? position : undefined;
  };
}

/** Calabretta & Greisen (2002), section 6.1. */
export function rotated([first, second]: Two, angle: number): Two<Two> {
  return [
    [first * cos(angle), -second * sin(angle)],
    [first * sin(angle), second * cos(angle)],
  ];
}
