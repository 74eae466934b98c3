import { grouped, hex, listed, plural, quoted } from "../../../../util/words.ts";
import { looksLike } from "../../../shared/looks-like.ts";
import { KINDS, MINI_HEADER } from "../../model.ts";
import { ENCODINGS } from "../../numbers.ts";
import { REPORT, rule } from "./rule.ts";

const STRUCTURE = { severity: "error", tier: "header" } as const;

export const miniHeaderSize = rule({
  id: "xas.mini-header-size",
  ...STRUCTURE,
  summary: "The file holds a whole mini-header.",
  cites: `${REPORT}, section 5.1.1`,
  fix: "Send the whole file again.",
  *check({ size, hasBrokenWrapper }) {
    if (size < MINI_HEADER && !hasBrokenWrapper)
      yield { message: `The file has ${plural(size, "byte")}, but the mini-header alone takes 28.` };
  },
});

export const magic = rule({
  id: "xas.magic",
  ...STRUCTURE,
  summary: "The magic number is XAS and three codes, each followed by the byte 1, 2, 3 or 4.",
  cites: `${REPORT}, sections 3.1.1 and 5.1.1`,
  fix: "Write the 16 bytes of the magic number, and send the file in binary mode.",
  *check({ size, head, isXas }) {
    if (size < MINI_HEADER) return;
    const isRight = (byte: number, at: number) => (at % 4 === 3 ? byte === (at + 1) / 4 : byte >= 0x20 && byte <= 0x7e);
    const offset = head.subarray(0, 16).findIndex((byte, at) => !isRight(byte, at));
    if (!isXas) yield { message: `The file does not start with XAS: it is ${looksLike(head)}.`, where: { offset: 0 } };
    else if (offset >= 0)
      yield {
        message: `MAGIC has ${hex(head.readUInt8(offset))} at offset ${offset}, where it must have ${offset % 4 === 3 ? hex((offset + 1) / 4) : "a printable character"}.`,
        where: { offset },
      };
  },
});

export const magicType = rule({
  id: "xas.magic-type",
  ...STRUCTURE,
  summary: "The data type in the magic number goes with its arrangement.",
  cites: `${REPORT}, tables 5.3 to 5.13`,
  fix: "Write IMG with INT, FLO or MAT, or BIN with GEN, SPE, TIM or PHO.",
  *check({ arrangement, type, kind }) {
    const types = KINDS.get(arrangement);
    if (!types)
      yield {
        message: `MAGIC has the arrangement ${quoted(arrangement)}, but it must be IMG or BIN.`,
        where: { offset: 4 },
      };
    else if (!kind)
      yield {
        message: `MAGIC has the data type ${quoted(type)}, but with ${arrangement} it must be ${listed(types, "or")}.`,
        where: { offset: 8 },
      };
  },
});

export const systemCode = rule({
  id: "xas.system-code",
  severity: "info",
  summary: "The system code tells the form of the numbers.",
  cites: `${REPORT}, section 5.1.1`,
  fix: "Write VAX, DEC or SUN if the numbers are in that system's form.",
  *check({ system, encoding }) {
    const found = system === "   " ? "blank, as in issue 1.0" : `${quoted(system)}, not VAX, DEC or SUN`;
    if (!ENCODINGS.has(system))
      yield {
        message: `The system code is ${found}. The numbers were read as ${encoding} IEEE.`,
        where: { offset: 12 },
      };
  },
});

export const byteOrder = rule({
  id: "xas.byte-order",
  ...STRUCTURE,
  summary: "The numbers are in the byte order of the system code.",
  cites: `${REPORT}, section 5.1.2`,
  fix: "Write the code of the system whose numbers the file has: SUN for big-endian, DEC or VAX for little-endian.",
  *check({ system, encoding }) {
    if ((ENCODINGS.get(system) ?? encoding) !== encoding)
      yield {
        message: `The system code is ${system}, but RECLEN, DATASIZE and HDRSIZE fit the file only as ${encoding} numbers, which that system does not write.`,
        where: { offset: 12 },
      };
  },
});

export const miniHeaderValues = rule({
  id: "xas.mini-header-values",
  ...STRUCTURE,
  summary: "RECLEN and HDRSIZE are at least 1, and DATASIZE is not negative.",
  cites: `${REPORT}, table 3.1`,
  fix: "Write the record length in bytes, and the numbers of data and header records.",
  *check({ layout: { reclen, datasize, hdrsize } }) {
    for (const [keyword, value, least, offset] of [
      ["RECLEN", reclen, 1, 16],
      ["DATASIZE", datasize, 0, 20],
      ["HDRSIZE", hdrsize, 1, 24],
    ] as const) {
      if (value < least)
        yield { message: `${keyword} is ${value}, but must be at least ${least}.`, where: { keyword, offset } };
    }
    if (datasize === 0)
      yield {
        message: "DATASIZE is 0, so the file has no data.",
        where: { keyword: "DATASIZE", offset: 20 },
        severity: "warning",
      };
  },
});

export const miniHeaderPadding = rule({
  id: "xas.mini-header-padding",
  ...STRUCTURE,
  summary: "The rest of the mini-header's last record is zeros.",
  cites: `${REPORT}, section 5.1.1`,
  fix: "Pad the mini-header with zeros to a whole record, and start the data after that.",
  *check({ strayPadding: offset, layout }) {
    if (offset >= 0)
      yield {
        message: `Byte ${grouped(offset)} is not zero, but bytes 28 to ${grouped(layout.dataStart - 1)} pad the mini-header.`,
        where: { offset },
      };
  },
});

export const fileSize = rule({
  id: "xas.file-size",
  ...STRUCTURE,
  summary: "The file holds all the records that the mini-header counts.",
  cites: `${REPORT}, section 5`,
  fix: "Send the whole file again, or correct the counts in the mini-header.",
  *check({ size, hasBrokenWrapper, layout: { isSensible, reclen, datasize, hdrsize, dataStart, end } }) {
    if (!hasBrokenWrapper && isSensible && end > size) {
      const needed = BigInt(dataStart) + BigInt(datasize + hdrsize) * BigInt(reclen);
      yield {
        message: `RECLEN = ${reclen}, DATASIZE = ${datasize} and HDRSIZE = ${hdrsize} need ${plural(needed, "byte")}, but the file has ${grouped(size)}: the upload was probably cut short.`,
      };
    }
  },
});

export const trailer = rule({
  id: "xas.trailer",
  severity: "info",
  summary: "Normally nothing follows the header.",
  cites: `${REPORT}, section 5`,
  fix: "Nothing, but XAS programs may overwrite these bytes.",
  *check({ size, layout: { isSensible, end } }) {
    if (isSensible && size > end)
      yield {
        message: `The header is followed by ${plural(size - end, "byte")} of other information, which were not checked.`,
        where: { offset: end },
      };
  },
});
