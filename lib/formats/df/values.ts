import { grouped } from "../../util/words.ts";
import { fromEbcdic } from "../shared/ebcdic.ts";
import type { Cursor } from "./cursor.ts";
import { codeText, formatOf, sizeOf, type ValueFormat } from "./formats.ts";
import { CHARSETS, type TestRecord, XDR } from "./test-record.ts";

const XDR_UNIT = 4;
/** Of a string, for the sidecar. */
const LONGEST_TEXT = 256;
/** The values of a longer grid are passed over. */
const MOST_GRID_POINTS = 8192;

type TextFormat = Extract<ValueFormat, { kind: "text" }>;

const padded = (length: number) => Math.ceil(length / XDR_UNIT) * XDR_UNIT;

/** The format in a field of the open record. The walk stops at one that cannot be sized. */
export function requireFormat(cursor: Cursor, field: string, code: number): ValueFormat {
  const format = formatOf(code);
  const found = `${field} of ${cursor.place.record} is ${codeText(code)}`;
  if (!format) cursor.stop("df.format-code", `${found}, which is no data format code.`);
  if (format.kind === "unsized")
    cursor.stop(
      "df.framing-unsupported",
      `${found}. The size of ${format.what} is not specified, so the rest of the file was not checked.`,
    );
  return format;
}

/** The bytes that an array of bytes takes. XDR counts it and pads it. */
export function byteArraySize({ rechdr }: TestRecord, count: number): number {
  return rechdr === XDR ? XDR_UNIT + padded(count) : count;
}

/** The bytes of `repeat` values of each format, or NaN if they can only be found by reading. */
export function valuesSize(test: TestRecord, formats: readonly ValueFormat[], repeat: number): number {
  if (formats.length > 0 && formats.every(({ kind }) => kind === "byte"))
    return byteArraySize(test, formats.length * repeat);
  const sizeOfOne = (format: ValueFormat) =>
    format.kind === "byte"
      ? byteArraySize(test, 1)
      : format.kind === "text" && test.rechdr === XDR
        ? Number.NaN
        : sizeOf(format, test);
  return repeat * formats.reduce((sum, format) => sum + sizeOfOne(format), 0);
}

export async function skipValues(cursor: Cursor, formats: readonly ValueFormat[], repeat = 1): Promise<void> {
  const size = valuesSize(cursor.test, formats, repeat);
  if (!Number.isNaN(size)) return cursor.skip(size);
  for (let turn = 0; turn < repeat; turn++) {
    for (const format of formats) {
      if (format.kind === "text") await takeString(cursor, format);
      else cursor.skip(valuesSize(cursor.test, [format], 1));
    }
  }
}

/** The characters before the next NUL. If there is none, all that were searched. */
async function terminatedLength(cursor: Cursor, most: number): Promise<number> {
  const furthest = Math.min(most + 1, cursor.size - cursor.at);
  for (let reach = LONGEST_TEXT; ; reach *= 2) {
    const length = (await cursor.look(cursor.at, Math.min(reach, furthest))).indexOf(0);
    if (length >= 0 || reach >= furthest) return length >= 0 ? length : furthest;
  }
}

/** Passes a string, and gives its first characters. */
async function takeString(cursor: Cursor, { form, length: most }: TextFormat): Promise<Buffer> {
  const { test } = cursor;
  let [length, after] = [most, 0];
  if (form === "terminated") {
    length = await terminatedLength(cursor, most);
    after = 1;
  } else if (form !== "fixed") {
    if (form === "counted twice") cursor.skip(XDR_UNIT);
    length = (await cursor.take(XDR_UNIT)).readUInt32BE(0);
  } else if (test.rechdr === XDR) {
    // XDR may write fixed text as an array of bytes, with its count.
    const lead = await cursor.look(cursor.at, XDR_UNIT);
    if (lead.length === XDR_UNIT && lead.readUInt32BE(0) === most) cursor.skip(XDR_UNIT);
  }
  if (length > most)
    cursor.stop(
      "df.format-code",
      `A string at byte ${grouped(cursor.at)} of ${cursor.place.record} is longer than the ${grouped(most)} characters that its format code allows.`,
    );
  const isPadded = test.rechdr === XDR || form === "XDR" || form === "counted twice";
  const start = cursor.at;
  cursor.skip(isPadded ? padded(length + after) : length + after);
  return cursor.look(start, Math.min(length, LONGEST_TEXT));
}

export async function takeText(cursor: Cursor, format: TextFormat): Promise<string> {
  const bytes = await takeString(cursor, format);
  const text = CHARSETS[cursor.test.charset] === "EBCDIC" ? fromEbcdic(bytes) : bytes.toString("latin1");
  return text.replaceAll("\0", " ").trim();
}

/** Passes `count` values, and gives them if they are real or whole numbers and not too many. */
export async function takeNumbers(cursor: Cursor, format: ValueFormat, count: number): Promise<number[]> {
  const { test, at } = cursor;
  await skipValues(cursor, [format], count);
  if (
    count > MOST_GRID_POINTS ||
    format.kind === "text" ||
    format.kind === "unsized" ||
    ("parts" in format && format.parts > 1)
  )
    return [];
  const size = sizeOf(format, test);
  const bytes = await cursor.look(at + (format.kind === "byte" && test.rechdr === XDR ? XDR_UNIT : 0), count * size);
  return Array.from({ length: count }, (_, index) => {
    if ("parts" in format) {
      const value = test.real(bytes, index * size, format.kind);
      return size === 4 ? Number(value.toPrecision(7)) : value;
    }
    const value = test.integer(bytes, index * size, size);
    return value < 0 && !format.isSigned ? value + 2 ** (8 * size) : value;
  });
}
