import { at, WARNING } from "../../../../engine/place.ts";
import { grouped, listed, plural, quoted } from "../../../../util/words.ts";
import { compareTimes, type Fields, QA_RECORD, type Time, timeFault } from "../../../shared/istp-labels.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import { looksLike } from "../../../shared/looks-like.ts";
import { firstUnlike } from "../../../shared/whole-records.ts";
import { ENTRY, entriesOf, LABEL_FIELDS, modesOf, telemetryOf } from "../../layouts.ts";
import { inLabel, type LzFile } from "../../model.ts";
import { isRunTime, RECORDS, rule, sizeFaults, spanFaults, timeText, watchRecords } from "./rule.ts";

const LABEL_COUNTS = [
  [8, "data records"],
  [60, "major frames"],
  [64, "data gaps"],
  [68, "perfect major frames"],
  [72, "error-free major frames"],
  [76, "major frames with errors"],
] as const;
const ENTRY_FLAGS = [
  [12, "ATC correction flag"],
  [14, "data gap flag"],
] as const;
const ENTRY_COUNTS = [
  [24, "fill minor frames"],
  [28, "counter errors"],
  [32, "sync errors"],
  [36, "counter jumps"],
] as const;

const timeAt = (file: LzFile, record: Fields, start: number) =>
  record.time(start, 2, file.spacecraft?.name !== "GEOTAIL");

export const qaSize = rule({
  id: "istp-lz.qa-size",
  severity: "error",
  summary: "A Q/A file is a label and its data records, each of 8040 bytes.",
  cites: `${DFCD}, section 3.2`,
  fix: "Send the whole file again, or correct the number of data records in the label.",
  *check(file) {
    if (file.label.bytes.length < LABEL_FIELDS.qa && !file.hasBrokenWrapper)
      yield {
        message: `The file has ${plural(file.size, "byte")}, and so no whole Q/A label record of 8,040.`,
      };
    else yield* sizeFaults(file, `${plural(file.label.int(8), "Q/A data record")} of 8040 bytes`);
  },
});

export const qaLabel = rule({
  id: "istp-lz.qa-label",
  severity: "error",
  summary: "A Q/A label has a spacecraft id, Q/A, a production indicator, ordered times and no negative count.",
  cites: `${DFCD}, table 3-3`,
  fix: "Write the label record as table 3-3 lays it out.",
  *check(file) {
    const { label } = file;
    if (label.bytes.length < LABEL_FIELDS.qa) return;
    if (!file.isReadable) {
      yield at(
        inLabel(0),
        `The Q/A label's spacecraft id is not 24, 25 or 26 in either byte order. The file is ${looksLike(label.bytes)}.`,
      );
      return;
    }
    if (label.text(4, 4) !== "Q/A")
      yield at(inLabel(4), `The file id is ${quoted(label.text(4, 4))}, but must be Q/A.`);
    if (!["PROD", "Q/L", "QL"].includes(label.text(52, 4)))
      yield at(inLabel(52), `The production indicator is ${quoted(label.text(52, 4))}, but must be PROD or Q/L.`);
    yield* spanFaults(file, [28, 40]);
    for (const [offset, what] of LABEL_COUNTS)
      if (label.int(offset) < 0)
        yield at(inLabel(offset), `The label counts ${label.int(offset)} ${what}, but a count cannot be negative.`);
    if (!isRunTime(label.text(12, 16)))
      yield at(
        inLabel(12),
        `The file process time is ${quoted(label.text(12, 16))}, which is no time of the form YYYYDDDHHMMSSUUU.`,
        WARNING,
      );
    const stray = firstUnlike(label.bytes, LABEL_FIELDS.qa, QA_RECORD);
    if (stray >= 0) yield at(inLabel(stray), `Byte ${stray} of the label is a spare, but is not zero.`, WARNING);
  },
});

export const qaEntryCount = rule({
  id: "istp-lz.qa-entry-count",
  severity: "error",
  ...RECORDS,
  summary: "Each Q/A record has 1 to 200 entries.",
  cites: `${DFCD}, table 3-4`,
  fix: "Write the number of entries in use in bytes 4 to 7 of the record.",
  watch: watchRecords((_, flag) => ({
    record(record) {
      if (entriesOf(record).length === 0) flag(() => `counts ${record.int(4)} Q/A entries, but must have 1 to 200`);
    },
  })),
});

export const qaRecordNumber = rule({
  id: "istp-lz.qa-record-number",
  severity: "warning",
  ...RECORDS,
  summary: "Q/A records are numbered in order.",
  cites: `${DFCD}, table 3-4`,
  fix: "Look for a lost or repeated record, and number them again.",
  watch: watchRecords((_, flag) => {
    let first = 1;
    return {
      record(record, index) {
        const number = record.int(0);
        // The document does not say whether the label and the blank record count.
        if (index === 0 && number >= 1 && number <= 3) first = number;
        if (number !== first + index)
          flag(() => `has the record count ${number}, where ${index === 0 ? "1, 2 or 3" : first + index} is expected`);
      },
    };
  }),
});

export const qaEntry = rule({
  id: "istp-lz.qa-entry",
  severity: "error",
  ...RECORDS,
  summary: "Each Q/A entry has a valid time, flags of 0 or 1, and counts that a major frame can hold.",
  cites: `${DFCD}, table 3-5`,
  fix: "Write the entry as table 3-5 lays it out.",
  watch: watchRecords((file, flag) => {
    const { minorFrames } = telemetryOf(file);
    const modes = modesOf(file);
    let previous: Time | undefined;
    return {
      record(record) {
        if (firstUnlike(record.bytes, 16, ENTRY) >= 0)
          flag(() => "has spare bytes that are not zero, between bytes 16 and 39", "warning");
        for (const start of entriesOf(record)) {
          const [time, before] = [timeAt(file, record, start), previous];
          const fault = timeFault(time);
          const has = (what: string) => `has, in entry ${start / ENTRY}, ${what}`;
          if (fault) flag(() => has(fault));
          else if (before && compareTimes(time, before) < 0)
            flag(() => has(`the time ${timeText(time)}, before the earlier entry's ${timeText(before)}`), "warning");
          if (!fault) previous = time;
          for (const [offset, name] of ENTRY_FLAGS) {
            if (record.short(start + offset) & ~1)
              flag(() => has(`the ${name} ${record.short(start + offset)}, which must be 0 or 1`));
          }
          for (const [offset, name] of ENTRY_COUNTS) {
            const count = record.int(start + offset);
            if (count < 0 || count > minorFrames) flag(() => has(`${count} ${name}, outside 0 to ${minorFrames}`));
          }
          if (record.short(start + 16) !== 0) flag(() => has("a spare that is not zero"), "warning");
          if (!modes.includes(record.short(start + 18)))
            flag(
              () => has(`the telemetry mode ${record.short(start + 18)}, which is none of ${listed(modes, "or")}`),
              "warning",
            );
        }
      },
    };
  }),
});

export const qaTotals = rule({
  id: "istp-lz.qa-totals",
  severity: "error",
  tier: "deep",
  summary: "There is one Q/A entry for each major frame that the label counts.",
  cites: `${DFCD}, tables 3-3 and 3-4`,
  fix: "Correct the total number of major frames in the label, or add the lost entries.",
  watch: watchRecords(({ label }) => {
    let entries = 0;
    return {
      record(record) {
        entries += entriesOf(record).length || Number.NaN;
      },
      *end() {
        if (entries >= 0 && label.int(60) >= 0 && entries !== label.int(60))
          yield at(
            inLabel(60),
            `The label's total number of major frames is ${grouped(label.int(60))}, but the records hold ${plural(entries, "Q/A entry", "Q/A entries")}.`,
          );
      },
    };
  }),
});

export const qaStatistics = rule({
  id: "istp-lz.qa-statistics",
  severity: "warning",
  tier: "deep",
  summary: "The statistics and times in a Q/A label and its records are those of the entries.",
  cites: `${DFCD}, tables 3-3 and 3-4`,
  fix: "Work the statistics out again from the entries.",
  watch: watchRecords((file, flag) => {
    const { label } = file;
    const totals = { gaps: 0, perfect: 0, isKnown: true };
    const times: { first?: Time; last?: Time } = {};
    return {
      record(record) {
        const entries = entriesOf(record);
        totals.isKnown &&= entries.length > 0;
        if (entries.length === 0) return;
        const gaps = entries.filter((start) => record.short(start + 14) !== 0).length;
        const perfect = entries.filter((start) => firstUnlike(record.bytes, start + 24, start + ENTRY) < 0).length;
        if (record.int(8) !== gaps)
          flag(() => `counts ${record.int(8)} entries with the data gap flag, but has ${gaps}`);
        if (record.int(12) !== perfect) flag(() => `counts ${record.int(12)} perfect major frames, but has ${perfect}`);
        totals.gaps += gaps;
        totals.perfect += perfect;
        times.first ??= timeAt(file, record, ENTRY);
        times.last = timeAt(file, record, entries.length * ENTRY);
      },
      *end() {
        const sum = label.int(68) + label.int(72) + label.int(76);
        if (sum !== label.int(60))
          yield at(
            inLabel(68),
            `The label's perfect, error-free and faulty major frames add up to ${sum}, but its total is ${label.int(60)}.`,
          );
        if (!totals.isKnown) return;
        if (label.int(64) !== totals.gaps)
          yield at(
            inLabel(64),
            `The label counts ${plural(label.int(64), "data gap")}, but the entries flag ${totals.gaps}.`,
          );
        if (label.int(68) !== totals.perfect)
          yield at(
            inLabel(68),
            `The label counts ${plural(label.int(68), "perfect major frame")}, but the entries have ${totals.perfect}.`,
          );
        for (const [offset, which] of [
          [28, "first"],
          [40, "last"],
        ] as const) {
          const [stated, found] = [file[which], times[which]];
          if (stated && found && !timeFault(stated) && compareTimes(stated, found) !== 0)
            yield at(
              inLabel(offset),
              `The label's time of the ${which} frame is ${timeText(stated)}, but the ${which} entry has ${timeText(found)}.`,
            );
        }
      },
    };
  }),
});
