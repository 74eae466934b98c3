import { product, readBox } from "./boxes.ts";
import { type Cursor, RECORD_TYPES, type RecordName, Stop } from "./cursor.ts";
import type { ValueFormat } from "./formats.ts";
import type { Box, DataObject, DimensionLink } from "./model.ts";
import { requireFormat, skipValues } from "./values.ts";

const ALL_LEVELS = [0, 1, 2];

/** Opens a further record of a group, which repeats the group's RECSORT. */
async function openMember(cursor: Cursor, object: DataObject, record: RecordName, recsort: number): Promise<void> {
  await cursor.open(record);
  object.echoes.groups.push({
    place: cursor.place,
    field: "RECSORT",
    found: await cursor.integer(),
    original: recsort,
  });
}

/** Ends a record that lists `count` format codes. */
async function readFormats(
  cursor: Cursor,
  field: string,
  count: number,
): Promise<{ codes: number[]; formats: ValueFormat[] }> {
  const codes = await cursor.array(count);
  await cursor.close();
  return { codes, formats: codes.map((code) => requireFormat(cursor, field, code)) };
}

async function closeAfter(cursor: Cursor, formats: readonly ValueFormat[], repeat = 1): Promise<void> {
  await skipValues(cursor, formats, repeat);
  await cursor.close();
}

export async function readBadValue(
  cursor: Cursor,
  object: DataObject,
  components: readonly ValueFormat[],
): Promise<void> {
  const place = await cursor.open("BADVAL");
  const { RECSORT } = await cursor.fields("RECSORT", "RESERVE0", "RESERVE1");
  object.badValues.push({ place, recsort: RECSORT, box: await readBox(cursor, object, [1, 2]) });
  await closeAfter(cursor, components);
}

export async function readProcgroup(cursor: Cursor, object: DataObject): Promise<void> {
  const place = await cursor.open("PROCSPEC");
  const recsort = await cursor.integer();
  await readBox(cursor, object, ALL_LEVELS);
  const { CODE, PRCNUM, NDUPS } = await cursor.fields("CODE", "PRCNUM", "NDUPS", "RESERVE0");
  await cursor.close();
  const group: DataObject["processing"][number] = { place, recsort, code: CODE, duplicates: [] };
  object.processing.push(group);
  if (PRCNUM > 0) {
    await openMember(cursor, object, "PROCFORM", recsort);
    const { formats } = await readFormats(cursor, "PRCFMT", PRCNUM);
    await openMember(cursor, object, "PROCVAL", recsort);
    await closeAfter(cursor, formats);
  }
  for (let left = NDUPS; left > 0; left--) {
    await openMember(cursor, object, "PROCDUP", recsort);
    group.duplicates.push({ place: cursor.place, recsort: await cursor.integer() });
    await readBox(cursor, object, ALL_LEVELS);
    await cursor.close();
  }
}

export async function readAuxgroup(cursor: Cursor, object: DataObject): Promise<void> {
  const place = await cursor.open("AUXSPEC");
  const { RECSORT, NUMREF, NUMAPP } = await cursor.fields("RECSORT", "NUMREF", "NUMAPP");
  const box = await readBox(cursor, object, ALL_LEVELS);
  const { AUXFMT, AUXTYPE, UNITS, NUMSUP } = await cursor.fields(
    "AUXFMT",
    "AUXTYPE",
    "UNITS",
    "NUMSUP",
    "RESERVE0",
    "RESERVE1",
  );
  await cursor.close();
  const format = requireFormat(cursor, "AUXFMT", AUXFMT);

  await openMember(cursor, object, "AUXRANGE", RECSORT);
  const [references, applications] = [await readLinks(cursor, NUMREF), await readLinks(cursor, NUMAPP)];
  await cursor.fields("RESERVE0", "RESERVE1");
  await cursor.close();
  object.auxiliary.push({ place, recsort: RECSORT, quantity: AUXTYPE, units: UNITS, references });
  const count = product(applications.map((link) => extentOf(cursor, object, link, box)));

  await openMember(cursor, object, "AUXVAL", RECSORT);
  await closeAfter(cursor, [format], count);
  if (NUMSUP > 0) {
    await openMember(cursor, object, "AUXSUP", RECSORT);
    const { CODE } = await cursor.fields("RESERVE0", "CODE");
    object.supplements.push({ place: cursor.place, code: CODE, count: NUMSUP });
    await closeAfter(cursor, [{ kind: "single", parts: 1 }], NUMSUP);
  }
}

async function readLinks(cursor: Cursor, count: number): Promise<DimensionLink[]> {
  const [levels, indices] = [await cursor.array(count), await cursor.array(count)];
  return levels.map((packed, at) => ({ level: packed & 3, dindex: packed >>> 2, ndex: indices[at] as number }));
}

/** How many auxiliary values there are along one dimension. */
function extentOf(cursor: Cursor, object: DataObject, link: DimensionLink, box: Box | undefined): number {
  const { level, dindex, ndex } = link;
  const { base } = cursor.test;
  const named = `APPLEV and APPNDEX of AUXRANGE name Level ${level} dimension ${ndex}${dindex ? ` with DINDEX ${dindex}` : ""}`;
  if (!object.has(link, base)) cursor.stop("df.aux-application", `${named}, which does not exist.`);
  // START and END do not cover Level 3.
  if (level === 3) return object.described[3]?.[ndex - base]?.[0]?.points ?? 1;
  if (!box) throw new Stop();
  const [first, last] = box[object.extents(...ALL_LEVELS.slice(0, level)).length + ndex - base] as Box[number];
  if (first === last) return 1;
  if (!Number.isFinite(last))
    cursor.stop(
      "df.framing-unsupported",
      `${named}, which is unbounded, so AUXVAL cannot be sized and the rest of the file was not checked.`,
    );
  return last - first + 1;
}

export async function readPackgroup(cursor: Cursor, object: DataObject): Promise<void> {
  const place = await cursor.open("PAKSPEC");
  const recsort = await cursor.integer();
  const box = await readBox(cursor, object, ALL_LEVELS);
  const { CODE, DPAKFMT, PAKNUM } = await cursor.fields("CODE", "RESERVE0", "RESERVE1", "DPAKFMT", "PAKNUM");
  await cursor.close();
  const packed = requireFormat(cursor, "DPAKFMT", DPAKFMT);
  if (PAKNUM > 0) await openMember(cursor, object, "PAKFORM", recsort);
  const { codes, formats } = PAKNUM > 0 ? await readFormats(cursor, "PAKFMT", PAKNUM) : { codes: [], formats: [] };
  object.packings.push({ place, recsort, box, code: CODE, format: DPAKFMT, parameters: codes });
  // Without parameters the grammar leaves PAKVAL out, and section 2.4.28 keeps it.
  if (PAKNUM > 0 || (await cursor.typeAt()) === RECORD_TYPES.PAKVAL) {
    await openMember(cursor, object, "PAKVAL", recsort);
    await skipValues(cursor, [packed]);
    await closeAfter(cursor, formats);
  }
}

export async function readCompgroup(cursor: Cursor, object: DataObject, records: number): Promise<void> {
  const place = await cursor.open("COMPSPEC");
  const { CODE, COMPNUM } = await cursor.fields("CODE", "COMPNUM", "RESERVE0", "RESERVE1");
  await cursor.close();
  await cursor.open("COMPLEN");
  const lengths = await cursor.array(records);
  await cursor.close();
  object.compression = { place, code: CODE, lengths };
  const negative = lengths.find((length) => length < 0);
  if (negative)
    cursor.stop("df.objdesc-counts", `LENGTHS of COMPLEN holds ${negative}, but a length cannot be negative.`);
  if (COMPNUM > 0) {
    await cursor.open("COMPFORM");
    const { formats } = await readFormats(cursor, "COMPFMT", COMPNUM);
    await cursor.open("COMPVAL");
    await closeAfter(cursor, formats);
  }
}
