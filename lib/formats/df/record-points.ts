import { CheckError } from "../../bytes/errors.ts";
import { grouped } from "../../util/words.ts";
import { clipped, finiteExtents, overlapOf, product, uncovered, withBoxes } from "./boxes.ts";
import { type Cursor, Stop } from "./cursor.ts";
import type { Box, DataObject, Descriptor } from "./model.ts";

/** For an object whose records differ in length, the records times its Level 1 dimensions. */
const MOST_VARYING = 8_000_000;

/** The Level 1 grid points in each data record: one number if all are alike, else by the record's index. */
type RecordPoints = number | ((index: number) => number);

export function recordPoints(cursor: Cursor, object: DataObject): RecordPoints {
  const dimensions = object.described[1] ?? [];
  const isUniform = dimensions.every((descriptors) =>
    descriptors.every(({ points }) => points === descriptors[0]?.points),
  );
  if (isUniform) return product(object.extents(1));
  const divisions = dimensions.map((descriptors) => divisionOf(object, descriptors));
  if (divisions.some((division) => !division || division.overlap || division.left > 0n)) throw new Stop();

  const all = withBoxes(dimensions.flat());
  const extents = finiteExtents(object.extents(2), all);
  // From the slowest dimension to the fastest.
  const index = object.levels[2]?.index ?? [];
  const order = [...extents.keys()].sort((one, other) => (index[one] as number) - (index[other] as number));
  if (cursor.test.isFortranOrder) order.reverse();
  if (order.slice(1).some((axis) => !Number.isFinite(object.extents(2)[axis]))) {
    cursor.stop(
      "df.framing-unsupported",
      "The records differ in length and an unbounded dimension is not the slowest, so the data cannot be sized and were not checked.",
    );
  }
  const count = product(extents);
  if (count * dimensions.length > MOST_VARYING)
    throw new CheckError(
      "limit",
      `Records of differing lengths, times Level 1 dimensions, pass the limit of ${grouped(MOST_VARYING)}.`,
    );
  const points = new Float64Array(count).fill(1);
  const paint = (box: Box, factor: number, depth: number, at: number): void => {
    const axis = order[depth];
    if (axis === undefined) points[at] = (points[at] as number) * factor;
    else {
      const [first, last] = box[axis] as Box[number];
      for (let point = first; point <= last; point++)
        paint(box, factor, depth + 1, at * (extents[axis] as number) + point);
    }
  };
  for (const { box, points: factor } of all) paint(clipped(box, extents), factor, 0, 0);

  const slab = count / (extents[order[0] as number] as number);
  const covered = coveredRecords(object);
  return (record) => {
    if (record >= covered) cursor.stop("df.level1-coverage", `No DESCRIP1 covers data record ${grouped(record + 1)}.`);
    return points[record < count ? record : count - slab + (record % slab)] as number;
  };
}

/** How many data records the descriptors of every Level 1 dimension reach. END = -1 on an unbounded one reaches all. */
export function coveredRecords(object: DataObject): number {
  const reaches = (object.described[1] ?? []).map((descriptors) => {
    const isClosed = descriptors.every(({ box }) => box?.flat().every(Number.isFinite));
    return isClosed ? product(finiteExtents(object.extents(2), withBoxes(descriptors))) : Number.POSITIVE_INFINITY;
  });
  return Math.min(...reaches);
}

/**
 * How the descriptors of one Level 1 dimension divide the data records: two that overlap, or else how many are left out.
 * An unbounded dimension counts as far as they reach. Undefined if one of them has no range.
 */
export function divisionOf(object: DataObject, descriptors: readonly Descriptor[]) {
  const boxed = withBoxes(descriptors);
  if (boxed.length === 0 || boxed.length < descriptors.length) return undefined;
  const overlap = overlapOf(boxed);
  return { overlap, left: overlap ? 0n : uncovered(finiteExtents(object.extents(2), boxed), boxed) };
}
