import { grouped } from "../../util/words.ts";
import { type Compression, methodOf } from "./compression/inflate.ts";
import { together } from "./fetcher.ts";
import { GDR, MOST_DIMENSIONS, OLD_VDR_GAP, type Pair, VDR } from "./layout.ts";
import { noteNumbering, noteRepeatedNames } from "./numbering.ts";
import { Allowance, type CdfRecord, type Records } from "./records.ts";
import { type Encoding, isNumeric, TYPES, UNKNOWN, valuesOf } from "./types.ts";
import type { Variable } from "./variable.ts";

export const MOST_VARIABLES = 20_000;
const FLAGS = { recordVarying: 1, pad: 2, compressed: 4 };
const SPARSE = [undefined, "pad", "previous"] as const;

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
): Promise<Variable[]> {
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
    noteNumbering(records.flaws, "variable", variables, Math.max(count, variables.length));
    return variables.sort((one, other) => one.number - other.number);
  };
  const variables = (await together([readFamily("r"), readFamily("z")])).flat();
  noteRepeatedNames(records.flaws, "variable", variables);
  return variables;
}

/** The sizes of the dimensions that all rVariables have. */
function sharedSizes(gdr: CdfRecord, { flaws }: Records): number[] | undefined {
  const count = gdr.int(GDR.rDimensions);
  const where = { offset: gdr.offset };
  if (count < 0 || count > MOST_DIMENSIONS) {
    flaws.note(
      "variable-shape",
      `The GDR gives the rVariables ${grouped(count)} dimensions, but CDF allows 0 to ${MOST_DIMENSIONS}.`,
      where,
    );
    return undefined;
  }
  const sizes = integersAt(gdr, GDR.rSizes, 0, count);
  if (!sizes) flaws.note("record-bounds", `The GDR is too short for the sizes of its ${count} dimensions.`, where);
  else if (sizes.some((size) => size < 1) && gdr.int(GDR.rCount) > 0) {
    flaws.note(
      "variable-shape",
      `The GDR gives the rVariables the sizes [${sizes.join(", ")}], but each must be at least 1.`,
      where,
    );
    return undefined;
  }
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
    records.flaws.note("record-bounds", message, { offset: vdr.offset });
    return undefined;
  }
  const name = vdr.name(VDR.name, shift);
  const where = { variable: name, offset: vdr.offset };
  let isSound = true;
  const refuse = (kind: "variable-shape" | "data-type" | "record-bounds", problem: string): undefined => {
    records.flaws.note(kind, `Variable ${name} ${problem}.`, where);
    isSound = false;
  };

  const type = TYPES.get(vdr.int(VDR.type)) ?? UNKNOWN;
  const [elements, lastRecord, sparse] = [vdr.int(VDR.elements, shift), vdr.int(VDR.lastRecord), vdr.int(VDR.sparse)];
  if (type === UNKNOWN) refuse("data-type", `has the data type ${vdr.int(VDR.type)}, which CDF does not define`);
  if (elements < 1 || (elements > 1 && isNumeric(type))) {
    const wanted = isNumeric(type) ? `${type.name} must have exactly 1` : "it must have at least 1";
    refuse("variable-shape", `has ${grouped(elements)} elements in each value (NumElems), but ${wanted}`);
  }
  if (lastRecord < -1)
    refuse("variable-shape", `has ${grouped(lastRecord)} as its last record (MaxRec), but the least is -1, for none`);
  if (!(sparse in SPARSE))
    refuse("variable-shape", `has ${sparse} as its kind of sparse records (SRecords), but CDF has only 0, 1 and 2`);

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
    family,
    number: vdr.int(VDR.number, shift),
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
  refuse: (kind: "variable-shape" | "record-bounds", problem: string) => undefined,
): { dimensions: number[]; end: number } | undefined {
  const count = family === "z" ? vdr.int(VDR.dimensions, shift) : rSizes?.length;
  if (count === undefined) return undefined;
  if (count < 0 || count > MOST_DIMENSIONS) {
    return refuse("variable-shape", `has ${grouped(count)} dimensions, but CDF allows 0 to ${MOST_DIMENSIONS}`);
  }
  const variancesAt = shift + (family === "z" ? 4 + 4 * count : 0);
  const sizes = family === "z" ? integersAt(vdr, VDR.dimensions, shift + 4, count) : rSizes;
  const variances = integersAt(vdr, VDR.dimensions, variancesAt, count);
  if (!sizes || !variances) return refuse("record-bounds", `has a VDR that is too short for its ${count} dimensions`);
  if (sizes.some((size) => size < 1)) {
    return refuse("variable-shape", `has the dimension sizes [${sizes.join(", ")}], but each must be at least 1`);
  }
  return {
    dimensions: sizes.filter((_, at) => variances[at] !== 0),
    end: vdr.at(VDR.dimensions) + variancesAt + 4 * count,
  };
}
