import { grouped } from "../../util/words.ts";
import { type Compression, methodOf } from "./compression/inflate.ts";
import { together } from "./fetcher.ts";
import { GDR, MOST_DIMENSIONS, OLD_VDR_GAP, type Pair, VDR } from "./layout.ts";
import { Allowance, type CdfRecord, type Listing, type Records } from "./records.ts";
import { type Encoding, isNumeric, TYPES, UNKNOWN, valuesOf } from "./types.ts";
import type { Variable } from "./variable.ts";

export const MOST_VARIABLES = 20_000;
const FLAGS = { recordVarying: 1, pad: 2, compressed: 4 };
const SPARSE = [undefined, "pad", "previous"] as const;
const SHAPE = "cdf.variable-shape";

/** Logs why data cannot be laid out. */
type Refuse = (id: typeof SHAPE | "cdf.record-bounds", problem: string) => undefined;

interface Context {
  readonly records: Records;
  readonly encoding: Encoding | undefined;
  /** What to add to the place of every field from `elements` on. */
  readonly shift: number;
  /** Undefined if the GDR is at fault. */
  readonly rSizes: readonly number[] | undefined;
}

export async function readVariables(
  records: Records,
  gdr: CdfRecord,
  encoding: Encoding | undefined,
  hasOldVdrs: boolean,
): Promise<Listing<Variable>[]> {
  const context = { records, encoding, shift: hasOldVdrs ? OLD_VDR_GAP : 0, rSizes: sharedSizes(gdr, records) };
  const allowance = new Allowance(MOST_VARIABLES, "variables");
  const readFamily = async (family: "r" | "z") => {
    const [offset, count] = [gdr.long(GDR[`${family}Head`]), gdr.int(GDR[`${family}Count`])];
    const list = { offset, count, allowance, kinds: [`${family}VDR` as const], from: `The list of ${family}Variables` };
    const variables: Variable[] = [];
    for await (const vdr of records.walk(list)) {
      const variable = await variableOf(vdr, family, context);
      if (variable) variables.push(variable);
      else records.hasBrokenList = true;
    }
    return { items: variables, count };
  };
  return together([readFamily("r"), readFamily("z")]);
}

/** The sizes of the dimensions that all rVariables have. */
function sharedSizes(gdr: CdfRecord, { parseFaults }: Records): number[] | undefined {
  const count = gdr.int(GDR.rDimensions);
  const refuse: Refuse = (id, problem) => {
    parseFaults.add(id, { message: `The GDR ${problem}.`, where: { offset: gdr.offset } });
  };
  if (count < 0 || count > MOST_DIMENSIONS)
    return refuse(SHAPE, `gives the rVariables ${grouped(count)} dimensions, but CDF allows 0 to ${MOST_DIMENSIONS}`);
  const sizes = integersAt(gdr, GDR.rSizes, 0, count);
  if (!sizes) return refuse("cdf.record-bounds", `is too short for the sizes of its ${count} dimensions`);
  if (sizes.some((size) => size < 1) && gdr.int(GDR.rCount) > 0)
    return refuse(SHAPE, `gives the rVariables the sizes [${sizes.join(", ")}], but each must be at least 1`);
  return sizes;
}

/** Undefined if they run past the end of the record. */
function integersAt(record: CdfRecord, field: Pair, shift: number, count: number): number[] | undefined {
  if (record.at(field) + shift + 4 * count > record.size) return undefined;
  return Array.from({ length: count }, (_, at) => record.int(field, shift + 4 * at));
}

async function variableOf(vdr: CdfRecord, family: "r" | "z", context: Context): Promise<Variable | undefined> {
  const { records, encoding, shift } = context;
  if (!integersAt(vdr, VDR.dimensions, shift, family === "z" ? 1 : 0)) {
    const message = `The ${family}VDR at byte ${grouped(vdr.offset)} is too short for the fields of this version of CDF.`;
    records.parseFaults.add("cdf.record-bounds", { message, where: { offset: vdr.offset } });
    return undefined;
  }
  const name = vdr.name(VDR.name, shift);
  const where = { variable: name, offset: vdr.offset };
  const typeCode = vdr.int(VDR.type);
  const type = TYPES.get(typeCode) ?? UNKNOWN;
  let isSound = type !== UNKNOWN;
  const refuse: Refuse = (id, problem) => {
    records.parseFaults.add(id, { message: `Variable ${name} ${problem}.`, where });
    isSound = false;
  };

  const [elements, lastRecord, sparse] = [vdr.int(VDR.elements, shift), vdr.int(VDR.lastRecord), vdr.int(VDR.sparse)];
  if (elements < 1 || (elements > 1 && isNumeric(type))) {
    const wanted = isNumeric(type) ? `${type.name} must have exactly 1` : "it must have at least 1";
    refuse(SHAPE, `has ${grouped(elements)} elements in each value (NumElems), but ${wanted}`);
  }
  if (lastRecord < -1)
    refuse(SHAPE, `has ${grouped(lastRecord)} as its last record (MaxRec), but the least is -1, for none`);
  if (!(sparse in SPARSE))
    refuse(SHAPE, `has ${sparse} as its kind of sparse records (SRecords), but CDF has only 0, 1 and 2`);

  const shape = shapeOf(vdr, family, context, refuse);
  const flags = vdr.int(VDR.flags);
  const padAt = shape && flags & FLAGS.pad && isNumeric(type) ? shape.end : Number.POSITIVE_INFINITY;
  const padBytes = padAt + type.bytes <= vdr.size ? await records.part(vdr, padAt, type.bytes) : undefined;
  let compression: Compression | undefined = "none";
  if (flags & FLAGS.compressed) {
    const from = `The compression record of variable ${name}`;
    const cpr = await records.follow({ offset: vdr.long(VDR.cpr, shift), kinds: ["CPR"], from, where });
    compression = cpr && methodOf(cpr, records, `Variable ${name}`, where);
  }
  const dimensions = shape?.dimensions ?? [];
  return {
    name,
    where: { variable: name },
    offset: vdr.offset,
    family,
    number: vdr.int(VDR.number, shift),
    typeCode,
    type,
    elements,
    dimensions,
    valuesPerRecord: dimensions.reduce((all, size) => all * size, 1),
    records: Math.max(0, lastRecord + 1),
    isRecordVarying: (flags & FLAGS.recordVarying) !== 0,
    sparse: SPARSE[sparse],
    pad: padBytes && encoding && valuesOf(type, encoding, padBytes)[0],
    compression: compression === "none" ? undefined : compression,
    isSound: isSound && shape !== undefined && compression !== undefined,
    index: { head: vdr.long(VDR.indexHead), tail: vdr.long(VDR.indexTail) },
    attributes: new Map(),
  };
}

/** The sizes of the dimensions that vary, and where their fields end in the VDR. */
function shapeOf(
  vdr: CdfRecord,
  family: "r" | "z",
  { shift, rSizes }: Context,
  refuse: Refuse,
): { dimensions: number[]; end: number } | undefined {
  const count = family === "z" ? vdr.int(VDR.dimensions, shift) : rSizes?.length;
  if (count === undefined) return undefined;
  if (count < 0 || count > MOST_DIMENSIONS) {
    return refuse(SHAPE, `has ${grouped(count)} dimensions, but CDF allows 0 to ${MOST_DIMENSIONS}`);
  }
  const variancesAt = shift + (family === "z" ? 4 + 4 * count : 0);
  const sizes = family === "z" ? integersAt(vdr, VDR.dimensions, shift + 4, count) : rSizes;
  const variances = integersAt(vdr, VDR.dimensions, variancesAt, count);
  if (!sizes || !variances)
    return refuse("cdf.record-bounds", `has a VDR that is too short for its ${count} dimensions`);
  if (sizes.some((size) => size < 1)) {
    return refuse(SHAPE, `has the dimension sizes [${sizes.join(", ")}], but each must be at least 1`);
  }
  return {
    dimensions: sizes.filter((_, at) => variances[at] !== 0),
    end: vdr.at(VDR.dimensions) + variancesAt + 4 * count,
  };
}
