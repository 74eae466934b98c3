import type { Extent } from "../../../engine/schemas.ts";
import { stringOf } from "../card.ts";
import type { Hdu } from "../hdu.ts";
import type { FitsFile } from "../model.ts";
import { SKY_SYSTEMS } from "./axis-types.ts";
import { type ColumnAxis, celestialColumns, pairName } from "./columns.ts";
import { toNative } from "./deprojection.ts";
import { skiesOf } from "./description.ts";
import { projectionNamed } from "./projections.ts";
import { nativePole, type Orientation, type Position, toCelestial } from "./rotation.ts";
import {
  equinoxOf,
  frameOf,
  hasFrame,
  hasPvDistortion,
  orientationOf,
  parameterOf,
  type Sky,
  scaleOf,
  usualNativeLatitude,
} from "./sky.ts";
import { cos, sin, wrapped } from "./trigonometry.ts";
import { degreesIn } from "./units.ts";

/** For the longitude, and for the latitude. */
type Two<T = number> = readonly [T, T];

const SOLAR_SYSTEMS = new Map(
  Object.entries({ HP: "helioprojective", HG: "Stonyhurst heliographic", CR: "Carrington heliographic" }),
);
const DISTORTION_KEYWORDS = ["A_ORDER", "B_ORDER", "CPDIS1", "CPDIS2", "CQDIS1", "CQDIS2", "D2IMDIS1", "D2IMDIS2"];

/** The celestial part of an image or of a pixel list. A number that is unknown is NaN. */
interface Plane {
  readonly hdu: Hdu;
  readonly system: string;
  readonly code: string;
  readonly frame: ReturnType<typeof frameOf>;
  readonly orientation: Orientation;
  readonly referencePixel: Two;
  /** From pixels to degrees, row by row. */
  readonly matrix: Two<Two>;
  /** The outer edges of the first and the last pixel. */
  readonly edges: Two<Two>;
  readonly isDistorted: boolean;
  parameter(m: number): number;
}

/** Where the first HDU with a celestial pair lies on the sky. */
export function footprintOf(file: FitsFile): Extent | undefined {
  const skies = skiesOf(file).filter(({ code }) => projectionNamed(code));
  const primaries = skies.filter(({ description }) => !description.letter);
  const sky = primaries.find(({ description }) => description.lengths.length > 0) ?? primaries[0] ?? skies[0];
  for (const hdu of file.tables) {
    const list = hdu.index < (sky?.description.hdu.index ?? file.hdus.length) && pixelListPlane(hdu);
    if (list) return extentOf(list);
  }
  return sky && extentOf(imagePlane(sky));
}

function extentOf(plane: Plane): Extent {
  const { hdu, system, code, orientation, matrix, edges } = plane;
  const [[left, right], [bottom, top]] = edges;
  const locate = locator(plane);
  const corners: Two[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  const known = (values: readonly number[]) => (values.every(Number.isFinite) ? values : undefined);
  return {
    type: "sky",
    system:
      SKY_SYSTEMS.get(system) ??
      SOLAR_SYSTEMS.get(system) ??
      (system.length > 1 ? `${system}LN/${system}LT` : `${system}LON/${system}LAT`),
    center: locate([(left + right) / 2, (bottom + top) / 2]) ?? null,
    corners: corners.map(locate).filter((corner) => corner !== undefined),
    hdu: hdu.index,
    ...(hasFrame(system) && plane.frame),
    projection: code,
    reference: known(orientation.reference),
    degreesPerPixel: known([Math.hypot(matrix[0][0], matrix[1][0]), Math.hypot(matrix[0][1], matrix[1][1])]),
    distortion: plane.isDistorted ? "ignored" : undefined,
  };
}

function locator({ system, code, orientation, referencePixel, matrix, parameter }: Plane) {
  const projection = projectionNamed(code) ?? {};
  const { reference, native, lonpole } = orientation;
  const isSound =
    native[0] === 0 &&
    native[1] === usualNativeLatitude(projection, parameter(1)) &&
    Math.abs(reference[1]) <= 90 &&
    !projection.limit?.(parameter) &&
    matrix[0][0] * matrix[1][1] !== matrix[0][1] * matrix[1][0];
  const pole = isSound ? nativePole(orientation) : undefined;
  return (pixel: Two): [number, number] | undefined => {
    const along = (row: Two) => row[0] * (pixel[0] - referencePixel[0]) + row[1] * (pixel[1] - referencePixel[1]);
    const point = pole && toNative(code, along(matrix[0]), along(matrix[1]), parameter);
    const [longitude, latitude]: Position = point ? toCelestial(point, pole, lonpole) : [Number.NaN, Number.NaN];
    if (!Number.isFinite(longitude + latitude)) return undefined;
    // Positions on the Sun's disc are counted from its centre, to either side.
    return [system === "HP" ? wrapped(longitude) : longitude, latitude];
  };
}

function imagePlane(sky: Sky): Plane {
  const { description, system, code, longitude, latitude } = sky;
  const { hdu, lengths } = description;
  const both = <T>(read: (i: number) => T): Two<T> => [read(longitude.i), read(latitude.i)];
  const hasPixels = lengths.length > 0 && !(hdu.kind === "groups" ? lengths.slice(1) : lengths).includes(0);
  return {
    hdu,
    system,
    code,
    frame: frameOf(stringOf(description.card("RADESYS")), equinoxOf(sky)),
    orientation: orientationOf(sky, projectionNamed(code) ?? {}),
    referencePixel: both((i) => description.number(0, "CRPIX", i)),
    matrix: imageMatrix(sky),
    edges: both((i) => [0.5, hasPixels ? (lengths[i - 1] ?? 1) + 0.5 : Number.NaN]),
    isDistorted: hasPvDistortion(sky) || longitude.suffix !== "" || hdu.present(DISTORTION_KEYWORDS).length > 0,
    parameter: (m) => parameterOf(sky, m),
  };
}

function imageMatrix({ description, longitude, latitude }: Sky): Two<Two> {
  const isOwn = (i: number | undefined) => i === longitude.i || i === latitude.i;
  // With two matrices, or with a third axis mixed in, the header does not give one footprint.
  const isUnclear =
    description.hasPcAndCd || description.matrix.some(({ i, j, card }) => isOwn(i) && !isOwn(j) && card.value !== 0);
  const [first, second] = [longitude, latitude].map(
    (axis) =>
      (isUnclear ? Number.NaN : scaleOf(description, axis)) *
      (description.hasCd ? 1 : description.number(1, "CDELT", axis.i)),
  ) as [number, number];
  if (description.matrix.length === 0) return rotated([first, second], description.number(0, "CROTA", latitude.i));
  const row = (i: number, scale: number): Two => [
    scale * description.element(i, longitude.i),
    scale * description.element(i, latitude.i),
  ];
  return [row(longitude.i, first), row(latitude.i, second)];
}

/** Calabretta & Greisen (2002), section 6.1. */
function rotated([first, second]: Two, angle: number): Two<Two> {
  return [
    [first * cos(angle), -second * sin(angle)],
    [first * sin(angle), second * cos(angle)],
  ];
}

function pixelListPlane(hdu: Hdu): Plane | undefined {
  const axes = celestialColumns(hdu).filter(({ n, code = "" }) => hdu.columns[n - 1] && projectionNamed(code));
  const longitude = axes.find(({ celestial }) => celestial?.role === "longitude");
  const latitude =
    longitude && axes.find((axis) => axis.celestial?.role === "latitude" && pairName(axis) === pairName(longitude));
  if (!longitude?.celestial || !longitude.code || !latitude) return undefined;
  const both = <T>(read: (axis: ColumnAxis) => T): Two<T> => [read(longitude), read(latitude)];
  const number = (keyword: string, absent: number) => (hdu.has(keyword) ? (hdu.number(keyword) ?? Number.NaN) : absent);
  const degrees = (root: string, absent: number) =>
    both(({ n }) => number(root + n, absent) * (degreesIn(hdu.text(`TCUNI${n}`)) ?? Number.NaN));
  const projection = projectionNamed(longitude.code) ?? {};
  const reference = degrees("TCRVL", 0);
  const nativeLatitude = usualNativeLatitude(projection, Number.NaN);
  // The matrices and parameters of a pixel list are not read, so with any of them it gets no corners.
  const hasMore = hdu.values.some(({ keyword }) => /^T(PC?|CD?|P?V)\d+_\d+$/.test(keyword));
  return {
    hdu,
    system: longitude.celestial.system,
    code: longitude.code,
    frame: frameOf(
      hdu.text(`RADE${longitude.n}`) ?? hdu.text("RADESYS") ?? hdu.text("RADECSYS"),
      hdu.number(`EQUI${longitude.n}`) ?? hdu.number("EQUINOX"),
    ),
    orientation: {
      reference,
      native: [0, nativeLatitude],
      lonpole: number(
        `LONP${longitude.n}`,
        number(`LONP${latitude.n}`, number("LONPOLE", reference[1] >= nativeLatitude ? 0 : 180)),
      ),
      latpole: number(`LATP${longitude.n}`, number(`LATP${latitude.n}`, number("LATPOLE", 90))),
    },
    referencePixel: both(({ n }) => number(`TCRPX${n}`, 0)),
    matrix: rotated(degrees("TCDLT", 1), hasMore ? Number.NaN : number(`TCROT${latitude.n}`, 0)),
    edges: both(({ n }) => {
      // The limits of an integer column are the centres of its outermost pixels.
      const half = "BIJK".includes(hdu.columns[n - 1]?.content?.type ?? "E") ? 0.5 : 0;
      return [number(`TLMIN${n}`, Number.NaN) - half, number(`TLMAX${n}`, Number.NaN) + half];
    }),
    isDistorted: false,
    parameter: (m) => projection.defaults?.[m] ?? 0,
  };
}
