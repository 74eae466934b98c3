import { KiB } from "../../bytes/source.ts";
import { plural } from "../../util/words.ts";
import { product } from "./boxes.ts";
import { type Cursor, isMetadataType, RECORD_TYPES, wrongDataType } from "./cursor.ts";
import { formatOf, sizeOf, type ValueFormat } from "./formats.ts";
import type { DataObject } from "./model.ts";
import { recordPoints } from "./record-points.ts";
import { byteArraySize, skipValues, valuesSize } from "./values.ts";

/** Fetched after the last record, for whatever follows it. */
const AFTER = 4 * KiB;

/** The data records that are due. */
interface Plan {
  readonly record: "REGDAT" | "PAKDAT" | "COMPDAT";
  /** Infinite if a dimension is unbounded. */
  readonly count: number;
  /** Whether all records have the same size. */
  readonly isUniform: boolean;
  /** The bytes of a record's values, or NaN if they are strings that must be read. */
  size(index: number): number;
  /** Reads through such strings. */
  pass(index: number): Promise<void>;
}

/** Follows the data records: all at deep depth, and else the first and the last, if the others can be jumped. */
export async function readData(cursor: Cursor, object: DataObject, isLastObject: boolean): Promise<void> {
  const plan = planOf(cursor, object);
  const frame = 2 * cursor.mark + cursor.test.sizes.long;
  const lengthOf = (index: number) => frame + plan.size(index);
  const isBounded = Number.isFinite(plan.count);
  const room = cursor.size - cursor.at;
  const previous = cursor.place.record;

  const firstType = await cursor.typeAt();
  if (firstType !== undefined && isMetadataType(firstType))
    cursor.outOfOrder(plan.record, await cursor.enter(plan.record), previous);

  let count = plan.count;
  let total = plan.isUniform ? count * lengthOf(0) : 0;
  if (isBounded && !plan.isUniform)
    for (let index = 0; index < count && !Number.isNaN(total); index++) total += lengthOf(index);
  if (isBounded && total > room && isLastObject)
    cursor.cutShort(
      `The ${plural(count, `${plan.record} record`)} of object ${cursor.object} need${count === 1 ? "s" : ""}`,
      total,
    );
  if (!isBounded) {
    // Only the last object's records can be counted from the size of the file.
    count = plan.isUniform && isLastObject ? Math.floor(room / lengthOf(0)) : Number.NaN;
    total = count * lengthOf(0);
  }

  const lastAt =
    cursor.input.depth === "header" && count > 2 && total <= room ? cursor.at + total - lengthOf(count - 1) : undefined;
  if (lastAt !== undefined) {
    const [second, end] = [cursor.at + lengthOf(0), cursor.at + total];
    await cursor.input.bytes.prefetch([
      { start: second - cursor.mark, end: second + frame },
      { start: lastAt, end: lastAt + frame },
      { start: end - cursor.mark, end: end + AFTER },
    ]);
  }
  let index = 0;
  for (; index < plan.count; index++) {
    if (
      index === 1 &&
      lastAt !== undefined &&
      (isBounded || (await cursor.typeAt(lastAt)) === RECORD_TYPES[plan.record])
    ) {
      [index, cursor.at] = [count - 1, lastAt];
    }
    if (!isBounded && index > 0 && !isDataType(await cursor.typeAt())) break;
    await readRecord(cursor, object, plan, index);
  }
  if (!isBounded) object.openEnd = cursor.place;
  object.records = index;
}

export function isDataType(type: number | undefined): boolean {
  return type === RECORD_TYPES.REGDAT || type === RECORD_TYPES.PAKDAT || type === RECORD_TYPES.COMPDAT;
}

async function readRecord(cursor: Cursor, object: DataObject, plan: Plan, index: number): Promise<void> {
  const type = await cursor.enter(plan.record);
  if (!isDataType(type)) cursor.stop("df.data-records", wrongDataType(cursor.place, index, plan.count, type));
  if (type !== RECORD_TYPES[plan.record]) object.otherKinds.add({ place: cursor.place, index, of: plan.count, type });
  const size = plan.size(index);
  if (Number.isNaN(size)) await plan.pass(index);
  else cursor.skip(size);
  await cursor.close();
}

function planOf(cursor: Cursor, object: DataObject): Plan {
  const { test } = cursor;
  const points = recordPoints(cursor, object);
  if (object.compression) {
    const { lengths } = object.compression;
    return {
      record: "COMPDAT",
      count: lengths.length,
      isUniform: false,
      size: (index) => byteArraySize(test, lengths[index] as number),
      pass: async () => {},
    };
  }
  const packed = object.packings.map(({ format }) => formatOf(format) as ValueFormat);
  if (new Set(packed.map((format) => sizeOf(format, test))).size > 1) {
    cursor.stop(
      "df.framing-unsupported",
      "The PAKSPEC records give DPAKFMT different sizes, so the data cannot be sized and were not checked.",
    );
  }
  const formats = object.components.map(({ format }) => packed[0] ?? (formatOf(format) as ValueFormat));
  const pointsOf = typeof points === "number" ? () => points : points;
  // Bytes alone are one array, which XDR pads as a whole.
  const isBytes = formats.every(({ kind }) => kind === "byte");
  const each = valuesSize(test, formats, 1);
  const extents = object.extents(2);
  return {
    record: packed.length > 0 ? "PAKDAT" : "REGDAT",
    count: extents.every(Number.isFinite)
      ? Math.min(Number.MAX_SAFE_INTEGER, product(extents))
      : Number.POSITIVE_INFINITY,
    isUniform: typeof points === "number",
    size: (index) => (isBytes ? byteArraySize(test, formats.length * pointsOf(index)) : each * pointsOf(index)),
    pass: (index) => skipValues(cursor, formats, pointsOf(index)),
  };
}
