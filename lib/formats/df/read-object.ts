import { type Cursor, RECORD_TYPES } from "./cursor.ts";
import { codeText, formatOf, isCharacterCode, type ValueFormat } from "./formats.ts";
import type { DataObject } from "./model.ts";
import { readDimensions } from "./read-dimensions.ts";
import { readAuxgroup, readBadValue, readCompgroup, readPackgroup, readProcgroup } from "./read-groups.ts";
import { byteArraySize, requireFormat, takeText } from "./values.ts";

const OBJDESC = [
  "VARTYPE",
  "RESERV0",
  "NDIM0",
  "NDIM1",
  "NDIM2",
  "NDIM3",
  "RESERV1",
  "ISOURCE",
  "RESERV2",
  "RESERV3",
  "NAUDIT",
  "NINFO",
  "NCOMMS",
  "COMCOD",
  "RESERV4",
  "NBADS",
  "RESERV5",
  "NPROCS",
  "RESERV6",
  "NPACKS",
  "RESERV7",
  "NAUX",
  "CMPNUM",
  "RESERV8",
  "RESERV9",
  "RESERV10",
] as const;

async function repeat(times: number, read: () => Promise<void>): Promise<void> {
  for (let left = times; left > 0; left--) await read();
}

/** Follows the grammar of section 2.2.1 from the fields of an open OBJDESC up to the first data record. */
export async function readMetadata(cursor: Cursor, object: DataObject): Promise<void> {
  const fields = await cursor.fields(...OBJDESC);
  await cursor.close();
  object.quantity = fields.VARTYPE;
  object.source = fields.ISOURCE;
  for (const name of ["NAUDIT", "NDIM0", "NDIM1", "NDIM2"] as const) {
    if (fields[name] < 1) cursor.stop("df.objdesc-counts", `${name} of OBJDESC is 0, but must be at least 1.`);
  }
  const notes = fields.NCOMMS > 0 ? commentFormat(cursor, object, fields.COMCOD) : undefined;

  const place = await cursor.open("AUDIT");
  const tree = await cursor.array(4 * fields.NAUDIT);
  await cursor.close();
  for (let at = 0; at < tree.length; at += 4) {
    const [site = 0, task = 0, date = 0, pointer = 0] = tree.slice(at, at + 4);
    object.audit.push({ place, site, task, date, pointer });
  }
  if (fields.NINFO > 0) {
    await cursor.open("INFOSPEC");
    cursor.skip(byteArraySize(cursor.test, fields.NINFO));
    await cursor.close();
  }
  for (let left = fields.NCOMMS; left > 0 && notes?.kind === "text"; left--) {
    const comment = await cursor.open("COMMENT");
    const { RECSORT } = await cursor.fields("RECSORT");
    object.comments.push({ place: comment, recsort: RECSORT, text: await takeText(cursor, notes) });
    await cursor.close();
  }
  await readDimensions(cursor, object, [fields.NDIM0, fields.NDIM1, fields.NDIM2, fields.NDIM3]);

  const components = object.components.map(({ format }) => formatOf(format) as ValueFormat);
  await repeat(fields.NBADS, () => readBadValue(cursor, object, components));
  await repeat(fields.NPROCS, () => readProcgroup(cursor, object));
  const packsFirst = fields.NAUX > 0 && fields.NPACKS > 0 && (await cursor.typeAt()) === RECORD_TYPES.PAKSPEC;
  if (packsFirst) {
    await repeat(fields.NPACKS, () => readPackgroup(cursor, object));
    object.earlyPacking = cursor.place;
  }
  await repeat(fields.NAUX, () => readAuxgroup(cursor, object));
  if (!packsFirst) await repeat(fields.NPACKS, () => readPackgroup(cursor, object));
  if (fields.CMPNUM > 0) await readCompgroup(cursor, object, fields.CMPNUM);
  object.dataOffset = cursor.at;
}

function commentFormat(cursor: Cursor, object: DataObject, code: number): ValueFormat {
  if (!isCharacterCode(code))
    cursor.stop("df.comment-format", `COMCOD of OBJDESC is ${codeText(code)}, but comments need a character format.`);
  object.commentCode = code;
  return requireFormat(cursor, "COMCOD", code);
}
