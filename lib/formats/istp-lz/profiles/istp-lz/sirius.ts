import { at } from "../../../../engine/place.ts";
import { grouped, hex, plural, quoted } from "../../../../util/words.ts";
import { fromEbcdic } from "../../../shared/ebcdic.ts";
import { type Fields, siriusTime } from "../../../shared/istp-labels.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import { looksLike } from "../../../shared/looks-like.ts";
import { firstUnlike } from "../../../shared/whole-records.ts";
import { LABEL_FIELDS, SIRIUS } from "../../layouts.ts";
import { inLabel, type LzFile } from "../../model.ts";
import { RECORDS, rule, sizeFaults, spanFaults, timeText, watchRecords } from "./rule.ts";

const DAY_MS = 86_400_000;
const [FILL_FLAG, SYNC_FLAG] = [0x20, 0x08];
const CONTROL_MARK = 0xfefe;

const textOf = ({ label }: LzFile, start: number, end: number) => fromEbcdic(label.bytes.subarray(start, end));
const framesOf = (file: LzFile) => Number(textOf(file, 20, 26));

/** Shows each 144-byte record of a block that is not all zeros. `frame` counts from 1 through the file. */
function eachFrame({ bytes }: Fields, block: number, visit: (start: number, frame: number) => void): void {
  for (let index = block === 0 ? SIRIUS.messageRecords : 0; index < SIRIUS.perBlock; index++) {
    const start = index * SIRIUS.record;
    if (firstUnlike(bytes, start, start + SIRIUS.record) >= 0)
      visit(start, block * SIRIUS.perBlock + index - SIRIUS.messageRecords + 1);
  }
}

/** A record's BCD time, in milliseconds from the start of day 0. NaN if it is not valid. */
function timeAt(bytes: Buffer, start: number): number {
  const decimal = (first: number, count: number) => {
    let value = 0;
    for (let nybble = first; nybble < first + count; nybble++) {
      const digit = ((bytes[start + (nybble >> 1)] as number) >> (nybble & 1 ? 0 : 4)) & 15;
      value = value * 10 + (digit > 9 ? Number.NaN : digit);
    }
    return value;
  };
  const [day, hour, minute, second] = [decimal(1, 3), decimal(4, 2), decimal(6, 2), decimal(8, 2)];
  const isValid = decimal(0, 1) <= 1 && day >= 1 && day <= 366 && hour <= 23 && minute <= 59 && second <= 60;
  return isValid ? day * DAY_MS + ((hour * 60 + minute) * 60 + second) * 1000 + decimal(10, 3) : Number.NaN;
}

function digitsAt(bytes: Buffer, start: number): string {
  return bytes
    .toString("hex", start, start + 7)
    .replace(/^(.)(...)(..)(..)(..)(...).$/, "leap flag $1, day $2, $3:$4:$5.$6");
}

export const siriusSize = rule({
  id: "istp-lz.sirius-size",
  severity: "error",
  summary: "A SIRIUS file is the blocks that its frames need and a control block, each of 23040 bytes.",
  cites: `${DFCD}, section 3.4`,
  fix: "Send the whole file again, or correct the number of frames in the message.",
  *check(file) {
    if (file.size < LABEL_FIELDS.sirius && !file.hasBrokenWrapper)
      yield {
        message: `The file has ${plural(file.size, "byte")}, but the SIRIUS message alone takes 2,880.`,
      };
    else
      yield* sizeFaults(
        file,
        `${plural(framesOf(file), "frame")}, which take ${plural(file.layout?.count ?? 0, "block")} of 23040 bytes before the control block`,
      );
  },
});

export const siriusMessage = rule({
  id: "istp-lz.sirius-message",
  severity: "error",
  summary: "The message has its mark, the satellite code, a frame count and two ordered times.",
  cites: `${DFCD}, figure 3-8`,
  fix: "Write the message in EBCDIC as figure 3-8 lays it out, and send the file in binary mode.",
  *check(file) {
    if (file.size < LABEL_FIELDS.sirius) return;
    if (!file.isReadable) {
      yield at(
        inLabel(0),
        `A SIRIUS message must start with FF FF and 0023 in EBCDIC, but the file is ${looksLike(file.label.bytes)}.`,
      );
      return;
    }
    if (!file.layout)
      yield at(inLabel(20), `The number of frames is ${quoted(textOf(file, 20, 26))}, but must be six digits.`);
    for (const [offset, which] of [
      [50, "first"],
      [80, "last"],
    ] as const) {
      if (!file[which])
        yield at(
          inLabel(offset),
          `The date and time of the ${which} frame are ${quoted(textOf(file, offset, offset + 15))}, which is no real YYMMDDHHMMSSsss.`,
        );
    }
    yield* spanFaults(file, [50, 80]);
  },
});

export const siriusMessageValues = rule({
  id: "istp-lz.sirius-message-values",
  severity: "warning",
  summary: "The other fields of the message have their fixed values and forms.",
  cites: `${DFCD}, section 3.4, message data description`,
  fix: "Write the field in EBCDIC as figure 3-8 lays it out.",
  *check(file) {
    const path = textOf(file, 6, 16);
    if (!/^\d{10}$/.test(path) || !siriusTime(`${path.slice(0, 6)}000000000`))
      yield at(inLabel(6), `The path number is ${quoted(path)}, but should be YYMMDD and four digits.`);
    for (const [offset, field, wanted] of [
      [26, "station id", "20"],
      [28, "data id", "02"],
      [144, "TI interval", "31.25000"],
    ] as const) {
      const text = textOf(file, offset, offset + wanted.length);
      if (text !== wanted) yield at(inLabel(offset), `The ${field} is ${quoted(text)}, but should be ${wanted}.`);
    }
    for (const [offset, field] of [
      [65, "first frame"],
      [95, "last frame"],
      [125, "time correlation"],
    ] as const) {
      const text = textOf(file, offset, offset + 14);
      if (!/^0\d{13}$/.test(text))
        yield at(
          inLabel(offset),
          `The FI and TI counters of the ${field} are ${quoted(text)}, but should be 0 and 13 digits.`,
        );
    }
    for (const [start, end] of [
      [16, 20],
      [79, 80],
      [109, 110],
      [139, 144],
      [152, 288],
      [432, 2880],
    ] as const) {
      const stray = firstUnlike(file.label.bytes, start, end, 0x40);
      if (stray >= 0)
        yield at(
          inLabel(stray),
          `The message has ${hex(file.label.bytes.readUInt8(stray))} at offset ${stray}, where an EBCDIC blank (0x40) is expected.`,
        );
    }
  },
});

export const siriusControlBlock = rule({
  id: "istp-lz.sirius-control-block",
  severity: "error",
  tier: "sample",
  summary: "The last block starts with FE FE and counts the data blocks.",
  cites: `${DFCD}, table 3-8`,
  fix: "Write the control block again, with big-endian numbers.",
  *check({ control, layout }) {
    if (!control || !layout) return;
    const where = { block: layout.count + 1, offset: layout.count * SIRIUS.block };
    const [mark, count] = [control.bytes.readUInt16BE(0), control.bytes.readUInt16BE(2)];
    if (mark !== CONTROL_MARK)
      yield { message: `The last block starts with ${hex(mark, 4)}, but a control block starts with 0xFEFE.`, where };
    else if (count !== layout.count)
      yield {
        message: `The control block counts ${plural(count, "data block")}, but the file has ${grouped(layout.count)} before it.`,
        where,
        severity: count === layout.count + 1 ? "warning" : undefined,
      };
  },
});

export const siriusIndex = rule({
  id: "istp-lz.sirius-index",
  severity: "warning",
  tier: "deep",
  summary: "The control block gives the number and the first clock reading of each block, and then NULs.",
  cites: `${DFCD}, table 3-8`,
  fix: "Write the control block again from the data blocks.",
  watch: watchRecords(({ control, records }, flag) => {
    const index = control?.bytes.readUInt16BE(0) === CONTROL_MARK ? control : undefined;
    return {
      record(block, number) {
        const start = 4 + 8 * number;
        if (!index || start + 8 > SIRIUS.block) return;
        const clock = block.int((number === 0 ? LABEL_FIELDS.sirius : 0) + 9);
        if (index.int(start + 4) !== number + 1)
          flag(() => `has the address ${index.int(start + 4)} in the control block`);
        else if (index.int(start) !== clock)
          flag(
            () => `starts at the clock reading ${clock >>> 0}, but the control block gives ${index.int(start) >>> 0}`,
          );
      },
      *end() {
        const stray = index ? firstUnlike(index.bytes, 4 + 8 * records, SIRIUS.block) : -1;
        if (stray >= 0)
          yield {
            message: `Byte ${stray} of the control block comes after the last address, but is not NUL.`,
            where: { block: records + 1 },
          };
      },
    };
  }),
});

export const siriusRecordTime = rule({
  id: "istp-lz.sirius-record-time",
  severity: "error",
  ...RECORDS,
  summary: "Each frame has a valid time in binary-coded decimal.",
  cites: `${DFCD}, table 3-6`,
  fix: "Write the leap-year flag, the day of year and the time as decimal digits, two to a byte.",
  watch: watchRecords((_, flag) => ({
    record: (block, number) =>
      eachFrame(block, number, (start, frame) => {
        if (Number.isNaN(timeAt(block.bytes, start)))
          flag(() => `has no valid time in frame ${grouped(frame)}: ${digitsAt(block.bytes, start)}`);
      }),
  })),
});

export const siriusRecordFlags = rule({
  id: "istp-lz.sirius-record-flags",
  severity: "warning",
  ...RECORDS,
  summary: "The frames are whole major frames in order of time, with only the defined flags and with zeros as fill.",
  cites: `${DFCD}, section 3.4 and table 3-7`,
  fix: "Sort the frames, clear the spare bits and the fill, and make the message agree with them.",
  *check(file) {
    if (file.layout && framesOf(file) % 512 !== 0)
      yield at(
        inLabel(20),
        `The message counts ${plural(framesOf(file), "frame")}, which is not whole major frames of 512.`,
      );
  },
  watch: watchRecords((file, flag) => {
    const frames = framesOf(file);
    let previous = Number.NaN;
    return {
      record: (block, number) =>
        eachFrame(block, number, (start, frame) => {
          const { bytes } = block;
          const has = (what: string) => `has, in frame ${grouped(frame)}, ${what}`;
          if (frame > frames)
            return flag(() => `has data after the last of the ${grouped(frames)} frames, where zeros are expected`);
          const [flags, time] = [bytes.readUInt8(start + 13), timeAt(bytes, start)];
          if (flags & ~(FILL_FLAG | SYNC_FLAG))
            flag(() => has(`the quality byte ${hex(flags)}, of which only 0x20 and 0x08 are defined`));
          if (block.short(start + 14) !== 0) flag(() => has("spare bytes 15 and 16 that are not zero"));
          if (flags & FILL_FLAG && firstUnlike(bytes, start + 16, start + SIRIUS.record) >= 0)
            flag(() => has("the fill flag, but telemetry that is not zeros"));
          if (Number.isNaN(time)) return;
          // A fall of a whole year is the turn of the year.
          if (time <= previous && previous - time < 364 * DAY_MS)
            flag(() => has(`a time that is not after the earlier frame's: ${digitsAt(bytes, start)}`));
          previous = time;
          const stated = frame === 1 ? file.first : frame === frames ? file.last : undefined;
          if (stated && stated.day * DAY_MS + stated.millisecond !== time)
            flag(() => has(`${digitsAt(bytes, start)}, but the message gives ${timeText(stated)}`));
        }),
    };
  }),
});
