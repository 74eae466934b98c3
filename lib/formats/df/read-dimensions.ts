import { CheckError } from "../../bytes/errors.ts";
import { plural } from "../../util/words.ts";
import { product, readBox } from "./boxes.ts";
import type { Cursor } from "./cursor.ts";
import { type DataObject, type Descriptor, type Grid, UNBOUNDED } from "./model.ts";
import { requireFormat, takeNumbers } from "./values.ts";

/** At one level. */
const MOST_DIMENSIONS = 64;

/** The grid of a descriptor, and what ties its DESCVAL and DESCSUP to it. */
interface GridFields extends Record<"DESSUP" | "DESFMT" | "DESTYPE" | "UNITS" | "STORG", number> {
  readonly level: number;
  readonly dexsort: number;
  readonly dindex: number;
  readonly points: number;
}

/** DIMSPEC0 to the last Dimgroup. `ndim` has the number of dimensions at each of the four levels. */
export async function readDimensions(cursor: Cursor, object: DataObject, ndim: readonly number[]): Promise<void> {
  const counts: number[][] = [];
  for (const level of [0, 1, 2, 3] as const) {
    const count = ndim[level] as number;
    if (count === 0) continue;
    const place = await cursor.open(`DIMSPEC${level}`);
    await cursor.fields("RESERVE0", "RESERVE1");
    const index = await cursor.array(level === 3 ? 0 : count);
    const values = await cursor.array(count);
    await cursor.close();
    if (count > MOST_DIMENSIONS)
      throw new CheckError("limit", `Level ${level} has more than the limit of ${MOST_DIMENSIONS} dimensions.`);
    const isDesnum = level % 2 === 1;
    const wrong = values.findIndex((value) => value < 1 && !(level === 2 && value === UNBOUNDED));
    if (wrong >= 0) {
      const found = `${isDesnum ? "DESNUM" : "GPTNUM"} of Level ${level} dimension ${wrong + cursor.test.base} is ${values[wrong]}`;
      cursor.stop(
        isDesnum ? "df.desnum" : "df.grid-points",
        `${found}, but must be at least 1${level === 2 ? ", or -1 for an unbounded dimension" : ""}.`,
      );
    }
    if (level < 3) object.levels.push({ place, index, points: isDesnum ? values.map(() => 0) : values });
    if (level > 0) object.described[level] = values.map(() => []);
    counts[level] = isDesnum ? values : values.map(() => 1);
  }

  const place = await cursor.open("DESCRIP0");
  await cursor.fields("RESERVE0", "RESERVE1");
  const count = product(object.extents(0));
  const [formats, quantities, units] = [
    await cursor.array(count),
    await cursor.array(count),
    await cursor.array(count),
  ];
  await cursor.close();
  for (const [index, format] of formats.entries())
    object.components.push({ place, format, quantity: quantities[index] as number, units: units[index] as number });
  for (const format of new Set(formats)) requireFormat(cursor, "DATFMT", format);

  for (const level of [1, 2, 3] as const) {
    const due = counts[level] ?? [];
    for (let left = due.reduce((sum, each) => sum + each, 0); left > 0; left--)
      await readDimgroup(cursor, object, level, due);
  }
}

async function readDimgroup(
  cursor: Cursor,
  object: DataObject,
  level: 1 | 2 | 3,
  due: readonly number[],
): Promise<void> {
  const { base } = cursor.test;
  const place = await cursor.open(`DESCRIP${level}`);
  const dexsort = await cursor.integer();
  const written = level === 2 ? dexsort : dexsort & 0xffff;
  const ndex = written - base;
  const siblings = object.described[level]?.[ndex];
  if (!siblings)
    cursor.stop(
      "df.descriptor-ndex",
      `NDEX of ${place.record} is ${written}, but the Level ${level} dimensions are numbered ${base} to ${base + due.length - 1}.`,
    );
  if (siblings.length === due[ndex]) {
    if (level === 2)
      cursor.stop(
        "df.descriptor-ndex",
        `A second DESCRIP2 has NDEX = ${written}, but each Level 2 dimension has exactly one.`,
      );
    cursor.stop(
      "df.desnum",
      `DESNUM gives Level ${level} dimension ${written} ${plural(siblings.length, `${place.record} record`)}, but one more has that NDEX.`,
    );
  }
  const box = level === 2 ? undefined : await readBox(cursor, object, level === 1 ? [2] : [0, 1, 2]);
  const points = level === 2 ? (object.levels[2]?.points[ndex] as number) : await cursor.integer();
  if (level !== 2 && points < 1)
    cursor.stop("df.grid-points", `GPTNUM of ${place.record} is ${points}, but must be at least 1.`);
  const avgcod = level === 3 ? await cursor.integer() : undefined;
  const fields = await cursor.fields("DUPNUM", "DESSUP", "DESFMT", "DESTYPE", "UNITS", "STORG", "RESERVE0", "RESERVE1");
  const grid = await readGrid(cursor, object, { ...fields, level, dexsort, dindex: 0, points });

  const descriptor: Descriptor = {
    place,
    level,
    ndex,
    recsort: dexsort >>> 16,
    box,
    points,
    avgcod,
    grid,
    alternatives: [],
  };
  object.descriptors.push(descriptor);
  siblings.push(descriptor);
  const most = object.levels[1]?.points;
  if (level === 1 && most) most[ndex] = Math.max(most[ndex] as number, points);

  for (let left = fields.DUPNUM; left > 0; left--) {
    await cursor.open("DESCRIP");
    const other = await cursor.fields(
      "LEVEL",
      "DEXSORT",
      "DESSUP",
      "DESFMT",
      "DESTYPE",
      "UNITS",
      "STORG",
      "DINDEX",
      "RESERVE0",
      "RESERVE1",
    );
    noteEchoes(cursor, object, { LEVEL: [other.LEVEL, level], ...dexsorts(other.DEXSORT, dexsort) });
    const dindex = other.DINDEX;
    descriptor.alternatives.push({
      ...(await readGrid(cursor, object, { ...other, level, dexsort, dindex, points })),
      dindex,
    });
    object.alternatives.add(`${level} ${ndex} ${dindex}`);
  }
}

/** Ends the descriptor that is open, and reads its DESCVAL and any DESCSUP. */
async function readGrid(cursor: Cursor, object: DataObject, fields: GridFields): Promise<Grid> {
  const { place } = cursor;
  const { STORG, DESSUP, points } = fields;
  await cursor.close();
  const format = requireFormat(cursor, "DESFMT", fields.DESFMT);
  if (STORG < 0 || STORG > 2) cursor.stop("df.storg", `STORG of ${place.record} is ${STORG}, but must be 0, 1 or 2.`);
  if (STORG === 0 && points === UNBOUNDED)
    cursor.stop("df.storg", `STORG of ${place.record} is 0, but an unbounded dimension cannot list its grid points.`);

  await openLinked(cursor, object, "DESCVAL", fields);
  const values = await takeNumbers(cursor, format, STORG === 0 ? points : 2);
  await cursor.close();
  if (DESSUP > 0) {
    await openLinked(cursor, object, "DESCSUP", fields);
    object.supplements.push({ place: cursor.place, code: await cursor.integer(), count: DESSUP });
    cursor.skip(DESSUP * cursor.test.sizes.single);
    await cursor.close();
  }
  const [low = Number.NaN, step = 0] = values;
  const ends = STORG === 1 ? [low, points === UNBOUNDED ? Number.NaN : low + step * (points - 1)] : values;
  const range = [Math.min(...ends), Math.max(...ends)] as const;
  return {
    place,
    quantity: fields.DESTYPE,
    units: fields.UNITS,
    range: range.every(Number.isFinite) ? range : undefined,
  };
}

async function openLinked(
  cursor: Cursor,
  object: DataObject,
  record: "DESCVAL" | "DESCSUP",
  { level, dexsort, dindex }: GridFields,
): Promise<void> {
  await cursor.open(record);
  const { DLEVEL, DEXSORT } = await cursor.fields("DLEVEL", "DEXSORT");
  noteEchoes(cursor, object, {
    LEVEL: [DLEVEL & 3, level],
    DINDEX: [DLEVEL >> 2, dindex],
    ...dexsorts(DEXSORT, dexsort),
  });
}

type Pairs = Record<string, readonly [found: number, original: number]>;

function dexsorts(found: number, original: number): Pairs {
  return { "DEXSORT.NDEX": [found & 0xffff, original & 0xffff], "DEXSORT.RECSORT": [found >>> 16, original >>> 16] };
}

function noteEchoes({ place }: Cursor, { echoes }: DataObject, pairs: Pairs): void {
  for (const [field, [found, original]] of Object.entries(pairs))
    echoes.descriptors.push({ place, field, found, original });
}
