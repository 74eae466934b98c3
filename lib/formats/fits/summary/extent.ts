// Where on the sky a file's data lie.
import type { FitsFile } from "../model.ts";
import { type Footprint, footprintOf, systemName } from "../wcs/footprint.ts";
import { imagePlane, placedSkies } from "../wcs/image-plane.ts";
import { pixelListPlane } from "../wcs/pixel-list-plane.ts";
import type { Plane } from "../wcs/plane.ts";
import type { Position } from "../wcs/rotation.ts";
import { hasFrame } from "../wcs/sky.ts";
import { Bounds, meanOf } from "./bounds.ts";
import { pointingOf } from "./pointing.ts";
import { rowsIn } from "./rows.ts";
import { isPlace, type SkyExtent, skyExtent, written } from "./sky-extent.ts";

/** The names of images that go with another, and often have a rougher copy of its coordinates. */
const COMPANION = /(^|[^A-Z])(ERR(OR)?|DQ|WHT|WEIGHT|VAR(IANCE)?|MASK|CTX|CON|UNCERT|PSF|WCSDVARR|D2IMARR)($|[^A-Z])/i;
/** Further images that widen the first by less than this share add nothing to it. */
const SAME_FIELD = 0.002;
const HEALPIX_SYSTEMS = new Map(Object.entries({ C: "equatorial", Q: "equatorial", G: "galactic", E: "ecliptic" }));

/** The evidence, the best first. The first that says anything decides, and null is its word that it conflicts. */
export function extentOf(file: FitsFile): SkyExtent | undefined {
  const footprints = planesOf(file).map(footprintOf);
  const [first] = footprints;
  const ranked: (() => SkyExtent | null | undefined)[] = [
    () => mosaicOf(footprints),
    () => (first?.center || first?.isAllSky ? imageExtent(first) : undefined),
    () => healpixMap(file),
    () => rowsIn(file).extent,
    () => pointingOf(file),
    () => first && referencePoint(first),
  ];
  for (const evidence of ranked) {
    const extent = evidence();
    if (extent !== undefined) return extent ?? undefined;
  }
  return undefined;
}

/** The first pixel list or image with celestial coordinates, and after an image the others in the same system. */
function planesOf(file: FitsFile): Plane[] {
  const skies = placedSkies(file);
  const primaries = skies.filter(({ description }) => !description.letter);
  const lead = primaries.find(({ description }) => description.lengths.length > 0) ?? primaries[0] ?? skies[0];
  for (const hdu of file.tables) {
    const list = hdu.index < (lead?.description.hdu.index ?? file.hdus.length) && pixelListPlane(hdu);
    if (list) return [list];
  }
  if (!lead) return [];
  const others = skies.filter(
    ({ description: { hdu, letter }, system }) =>
      hdu.index > lead.description.hdu.index &&
      letter === lead.description.letter &&
      system === lead.system &&
      !COMPANION.test(hdu.name ?? ""),
  );
  return [lead, ...others].map(imagePlane);
}

function imageExtent({ plane, center, corners, isAllSky }: Footprint, isApproximate = false): SkyExtent {
  const { hdu, system, code, matrix, distortion } = plane;
  const known = (values: readonly number[]) => (values.every(Number.isFinite) ? values : undefined);
  return {
    ...skyExtent({
      system: systemName(system),
      center,
      corners,
      names: plane.keywords,
      isApproximate: isApproximate || distortion === "ignored" || plane.isGuessed,
    }),
    ...(isAllSky && { allSky: true }),
    hdu: hdu.index,
    ...(hasFrame(system) && plane.frame),
    projection: code,
    reference: known(plane.reference),
    degreesPerPixel: known([Math.hypot(matrix[0][0], matrix[1][0]), Math.hypot(matrix[0][1], matrix[1][1])]),
    distortion,
  };
}

/** The rectangle around all the chips, which takes in the gaps between them. Fields that lie far apart have none. */
function mosaicOf(footprints: readonly Footprint[]): SkyExtent | undefined {
  const isOld = ({ plane }: Footprint) => plane.frame.frame.startsWith("FK4");
  const chips = footprints.filter((each) => each.corners.length > 0 && isOld(each) === isOld(footprints[0] ?? each));
  const [first] = chips;
  if (!first || chips.length < 2) return undefined;
  const corners = chips.flatMap((chip) => chip.corners);
  const around = (some: readonly Position[]) =>
    some.reduce((bounds, corner) => bounds.add(corner), new Bounds(meanOf(corners), first.corners));
  const [all, own] = [around(corners), around(first.corners)];
  const isSame = ({ corners: others }: Footprint) => others.join() === first.corners.join();
  const isWithin = all.sides.every((side, at) => side <= (own.sides[at] as number) * (1 + SAME_FIELD));
  if (chips.every(isSame) || (isWithin && !all.isScattered)) return imageExtent(first);

  const whole = all.isScattered ? { center: undefined, corners: [] } : { center: all.center, corners: all.corners };
  const extent = imageExtent({ ...first, ...whole }, true);
  const parts = chips.map(({ plane, center, corners }) => ({
    hdu: plane.hdu.index,
    center: center && written(extent.system, center),
    corners: corners.map((corner) => written(extent.system, corner)),
  }));
  return { ...extent, parts };
}

/** Where the pixels cannot be placed, CRVAL still says roughly where the telescope looked, unless it lies off the image. */
function referencePoint(footprint: Footprint): SkyExtent | undefined {
  const { reference, referencePixel, edges } = footprint.plane;
  const isOutside = edges.some(([low, high], at) => {
    const pixel = referencePixel[at] as number;
    return Number.isFinite(high) && (pixel < low || pixel > high);
  });
  return isOutside || !isPlace(reference) ? undefined : imageExtent({ ...footprint, center: reference }, true);
}

/** A table with a value for every HEALPix cell. */
function healpixMap({ binaryTables }: FitsFile): SkyExtent | undefined {
  const hdu = binaryTables.find((table) => table.text("PIXTYPE")?.toUpperCase() === "HEALPIX");
  const system = HEALPIX_SYSTEMS.get(
    hdu
      ?.text("COORDSYS")
      ?.toUpperCase()
      .replace(/^EQ|^ICRS/, "C")[0] ?? "",
  );
  if (!hdu || !system) return undefined;
  const cells = hdu.rowCount * (hdu.columns[0]?.form?.repeat ?? 0);
  if (cells !== 12 * (hdu.number("NSIDE") ?? Number.NaN) ** 2) return undefined;
  const extent = skyExtent({ system, center: undefined, names: ["PIXTYPE", "NSIDE", "COORDSYS"] });
  return { ...extent, allSky: true, hdu: hdu.index };
}
