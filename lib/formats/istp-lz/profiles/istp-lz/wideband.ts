import { at } from "../../../../engine/place.ts";
import { grouped, plural, quoted } from "../../../../util/words.ts";
import { type Time, timeFault } from "../../../shared/istp-labels.ts";
import { DFCD, parseIstpName } from "../../../shared/istp-names.ts";
import { looksLike } from "../../../shared/looks-like.ts";
import { LABEL_FIELDS, WIDEBAND } from "../../layouts.ts";
import { inLabel } from "../../model.ts";
import { isRunTime, RECORDS, rule, sizeFaults, spanFaults, timeText, watchRecords } from "./rule.ts";

const OTHER_COUNTS = [
  [88, "perfect frames"],
  [100, "fill frames"],
  [104, "mode changes"],
  [108, "mode errors"],
  [112, "frame counter errors"],
  [116, "HRP sequence counter errors"],
  [120, "sync word errors"],
] as const;
const SYNC_WORD = 0xfaf320;

const hourOf = ({ year, day, millisecond }: Time) =>
  `${year} ${day} ${Math.min(23, Math.floor(millisecond / 3_600_000))}`;
const isFrameCount = (count: number) => count >= 0 && count <= WIDEBAND.frames;

export const widebandLabel = rule({
  id: "istp-lz.wideband-label",
  severity: "error",
  summary: "A wideband label has the id 26, PWIW, the record number 1 and two ordered times.",
  cites: `${DFCD}, section E.1.1`,
  fix: "Write the label record as figure E-2 lays it out.",
  *check(file) {
    const { label } = file;
    if (file.size < LABEL_FIELDS.wideband) return;
    if (label.int(0) !== 26)
      yield at(
        inLabel(0),
        `The spacecraft id of a wideband file must be 26 in one byte order, but the file is ${looksLike(label.bytes)}.`,
      );
    if (!file.isReadable) return;
    if (label.text(4, 4) !== "PWIW")
      yield at(inLabel(4), `The instrument name is ${quoted(label.text(4, 4))}, but must be PWIW.`);
    if (label.int(8) !== 1)
      yield at(inLabel(8), `The label's physical record number is ${label.int(8)}, but must be 1.`);
    yield* spanFaults(file, [32, 44]);
  },
});

export const widebandSize = rule({
  id: "istp-lz.wideband-size",
  severity: "error",
  summary: "A wideband file has as many records of 23232 bytes as its label counts.",
  cites: `${DFCD}, figure E-2`,
  fix: "Send the whole file again, or correct the number of physical records in the label.",
  *check(file) {
    const count = file.label.int(12);
    if (file.size < LABEL_FIELDS.wideband && !file.hasBrokenWrapper)
      yield {
        message: `The file has ${plural(file.size, "byte")}, but the label record alone takes 23,232.`,
      };
    else if (file.isReadable && count < 1)
      yield at(inLabel(12), `The number of physical records is ${count}, but the label itself is one.`);
    else yield* sizeFaults(file, `${plural(count, "physical record")} of 23232 bytes`);
  },
});

export const widebandFrameTotals = rule({
  id: "istp-lz.wideband-frame-totals",
  severity: "error",
  tier: "header",
  summary: "The WBR and HRP frames add up to the label's total, and so do the frames of the records.",
  cites: `${DFCD}, section E.1.1`,
  fix: "Count the frames again, fill included.",
  partial: true,
  *check({ label }) {
    const [total, wbr, hrp] = [label.int(76), label.int(80), label.int(84)];
    if (wbr + hrp !== total || wbr < 0 || hrp < 0)
      yield at(inLabel(76), `The label counts ${wbr} WBR and ${hrp} HRP frames, but ${total} frames in all.`);
  },
  watch: watchRecords(({ label }) => {
    let frames = 0;
    return {
      record(record) {
        frames += isFrameCount(record.int(40)) ? record.int(40) : Number.NaN;
      },
      *end() {
        if (frames >= 0 && frames !== label.int(76))
          yield at(
            inLabel(76),
            `The label counts ${plural(label.int(76), "frame")}, but the records hold ${grouped(frames)}.`,
          );
      },
    };
  }),
});

export const widebandLabelValues = rule({
  id: "istp-lz.wideband-label-values",
  severity: "warning",
  summary: "A wideband file covers one clock hour, and its label's counts, names and run time have their forms.",
  cites: `${DFCD}, sections E.1 and E.1.1`,
  fix: "Write the field as section E.1.1 describes it.",
  *check({ label, first, last }) {
    for (const [offset, what] of OTHER_COUNTS) {
      const count = label.int(offset);
      if (count < 0 || count > label.int(76))
        yield at(inLabel(offset), `The label counts ${count} ${what}, but ${plural(label.int(76), "frame")} in all.`);
    }
    if (first && last && !timeFault(first) && !timeFault(last) && hourOf(first) !== hourOf(last))
      yield at(
        inLabel(44),
        `The frames run from ${timeText(first)} to ${timeText(last)}, which is not within one clock hour.`,
      );
    const run = label.text(132, 16);
    if (
      !isRunTime(
        run.replace(/^(\d{4})\/(\d{3}) ?(\d{6})$/, (_, ...parts: string[]) => `${parts.slice(0, 3).join("")}000`),
      )
    )
      yield at(inLabel(132), `The run time is ${quoted(run)}, but should be YYYY/DDD HHMMSS.`);
    for (const [offset, what, letter] of [
      [152, "experiment", "I"],
      [196, "SFDU", "S"],
    ] as const) {
      const name = parseIstpName(label.text(offset, 44));
      if (name?.form !== "catalogue" || !name.extension.startsWith(letter))
        yield at(
          inLabel(offset),
          `The ${what} file name is ${quoted(label.text(offset, 44))}, but should be like EXP.P26.P96102.T204357.${letter}01.`,
        );
    }
    if (label.int(248) < 1)
      yield at(inLabel(248), `The file's version number is ${label.int(248)}, but versions start at 1.`);
  },
});

export const widebandRecord = rule({
  id: "istp-lz.wideband-record",
  severity: "error",
  ...RECORDS,
  summary: "Each wideband record has PWIW, its number, a valid time and at most 87 frames.",
  cites: `${DFCD}, section E.1.3`,
  fix: "Write the record's header as section E.1.3 describes it.",
  watch: watchRecords((_, flag) => ({
    record(record, index) {
      if (record.text(0, 4) !== "PWIW")
        return flag(() => `starts with ${quoted(record.text(0, 4))}, but must start with PWIW`);
      const fault = timeFault(record.time(16, 2, false));
      const [wbr, hrp, total] = [record.int(32), record.int(36), record.int(40)];
      if (record.int(4) !== index + 2)
        flag(() => `has the physical record number ${record.int(4)}, but must have ${index + 2}`);
      if (fault) flag(() => `has ${fault}`);
      if (!isFrameCount(total)) flag(() => `counts ${total} frames, outside 0 to 87`);
      else if (wbr + hrp !== total || wbr < 0 || hrp < 0)
        flag(() => `counts ${wbr} WBR and ${hrp} HRP frames, but ${total} frames in all`);
    },
  })),
});

export const widebandFrame = rule({
  id: "istp-lz.wideband-frame",
  severity: "warning",
  ...RECORDS,
  summary: "A frame without quality flags has the sync word and a known station.",
  cites: `${DFCD}, section E.1.4`,
  fix: "Flag the frame in its quality byte, or correct the record's count of frames.",
  watch: watchRecords((_, flag) => ({
    record(record) {
      const count = isFrameCount(record.int(40)) ? record.int(40) : 0;
      for (let frame = 1; frame <= count; frame++) {
        const start = frame * WIDEBAND.frame;
        const station = record.bytes.readUInt8(start + 262);
        if (record.bytes[start + 263] !== 0) continue;
        if (record.bytes.readUIntBE(start + 253, 3) !== SYNC_WORD)
          flag(() => `lacks the sync word FA F3 20 in frame ${frame}, which has no quality flag`);
        else if (station < 1 || station > 3)
          flag(() => `has the station id ${station} in frame ${frame}, where 1, 2 or 3 is expected`);
      }
    },
  })),
});
