import type { Hdu } from "../hdu.ts";
import { type ColumnAxis, celestialColumns, pairName } from "./columns.ts";
import { type Plane, rotated, type Two } from "./plane.ts";
import { projectionNamed } from "./projections.ts";
import { frameOf, usualNativeLatitude } from "./sky.ts";
import { degreesIn } from "./units.ts";

const ROOTS = ["TCTYP", "TCUNI", "TCRVL", "TCRPX", "TCDLT", "TCROT", "TLMIN", "TLMAX"];

export function pixelListPlane(hdu: Hdu): Plane | undefined {
  const axes = celestialColumns(hdu).filter(
    ({ n, code = "" }) => hdu.columns[n - 1] && projectionNamed(code) && code !== "TAB",
  );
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
    keywords: [longitude, latitude].flatMap(({ n }) => ROOTS.map((root) => root + n).filter((name) => hdu.has(name))),
    system: longitude.celestial.system,
    code: longitude.code,
    projection: longitude.code,
    reference,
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
    parameter: (m) => projection.defaults?.[m] ?? 0,
  };
}
