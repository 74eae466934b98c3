import { grouped, listed, plural, quoted } from "../../../util/words.ts";
import { compareTimes, type Fields, QA_RECORD, type Time, timeProblem } from "../../shared/istp-labels.ts";
import { DFCD } from "../../shared/istp-names.ts";
import { looksLike } from "../../shared/looks-like.ts";
import { firstUnlike } from "../../shared/whole-records.ts";
import { modesOf, telemetryOf } from "../layouts.ts";
import type { LzFile } from "../model.ts";
import { LABEL_FIELDS } from "../read.ts";
import { inLabel, isRunTime, labelRule, recordRule, said, sizeFaults, spanFaults } from "../rule.ts";

const ENTRY = 40;
const MOST_ENTRIES = 200;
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

/** Where each entry in use starts. None if their count is at fault. */
function entriesOf(record: Fields): number[] {
  const count = record.int(4);
  return Array.from({ length: count > MOST_ENTRIES ? 0 : count }, (_, index) => (index + 1) * ENTRY);
}

const timeAt = (file: LzFile, record: Fields, at: number) => record.time(at, 2, file.spacecraft?.name !== "GEOTAIL");

export const qaSize = labelRule("qa", {
  id: "istp-lz.qa-size",
  severity: "error",
  tier: "header",
  summary: "A Q/A file is a label and its data records, each of 8040 bytes.",
  cites: `${DFCD}, section 3.2`,
  fix: "Send the whole file again, or correct the number of data records in the label.",
  *check(file) {
    if (file.label.bytes.length < LABEL_FIELDS.qa)
      yield file.brokenWrapper ?? {
        message: `The file has ${plural(file.size, "byte")}, and so no whole Q/A label record of 8,040.`,
      };
    else yield* sizeFaults(file, `${plural(file.label.int(8), "Q/A data record")} of 8040 bytes`);
  },
});

export const qaLabel = labelRule("qa", {
  id: "istp-lz.qa-label",
  severity: "error",
  tier: "header",
  summary: "A Q/A label has a spacecraft id, Q/A, a production indicator, ordered times and no negative count.",
  cites: `${DFCD}, table 3-3`,
  fix: "Write the label record as table 3-3 lays it out.",
  *check(file) {
    const { label } = file;
    if (label.bytes.length < LABEL_FIELDS.qa) return;
    if (!file.isReadable) {
      yield inLabel(
        0,
        `The Q/A label's spacecraft id is not 24, 25 or 26 in either byte order. The file is ${looksLike(label.bytes)}.`,
      );
      return;
    }
    if (label.text(4, 4) !== "Q/A") yield inLabel(4, `The file id is ${quoted(label.text(4, 4))}, but must be Q/A.`);
    if (!["PROD", "Q/L", "QL"].includes(label.text(52, 4)))
      yield inLabel(52, `The production indicator is ${quoted(label.text(52, 4))}, but must be PROD or Q/L.`);
    yield* spanFaults(file, [28, 40]);
    for (const [offset, what] of LABEL_COUNTS)
      if (label.int(offset) < 0)
        yield inLabel(offset, `The label counts ${label.int(offset)} ${what}, but a count cannot be negative.`);
    if (!isRunTime(label.text(12, 16)))
      yield inLabel(
        12,
        `The file process time is ${quoted(label.text(12, 16))}, which is no time of the form YYYYDDDHHMMSSUUU.`,
        "warning",
      );
    const stray = firstUnlike(label.bytes, LABEL_FIELDS.qa, QA_RECORD);
    if (stray >= 0) yield inLabel(stray, `Byte ${stray} of the label is a spare, but is not zero.`, "warning");
  },
});

export const qaEntryCount = recordRule("qa", {
  id: "istp-lz.qa-entry-count",
  severity: "error",
  tier: "deep",
  summary: "Each Q/A record has 1 to 200 entries.",
  cites: `${DFCD}, table 3-4`,
  fix: "Write the number of entries in use in bytes 4 to 7 of the record.",
  partial: true,
  judge: (_, flag) => ({
    record(record) {
      if (entriesOf(record).length === 0) flag(() => `counts ${record.int(4)} Q/A entries, but must have 1 to 200`);
    },
  }),
});

export const qaRecordNumber = recordRule("qa", {
  id: "istp-lz.qa-record-number",
  severity: "warning",
  tier: "deep",
  summary: "Q/A records are numbered in order.",
  cites: `${DFCD}, table 3-4`,
  fix: "Look for a lost or repeated record, and number them again.",
  partial: true,
  judge(_, flag) {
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
  },
});

export const qaEntry = recordRule("qa", {
  id: "istp-lz.qa-entry",
  severity: "error",
  tier: "deep",
  summary: "Each Q/A entry has a valid time, flags of 0 or 1, and counts that a major frame can hold.",
  cites: `${DFCD}, table 3-5`,
  fix: "Write the entry as table 3-5 lays it out.",
  partial: true,
  judge(file, flag) {
    const { minorFrames } = telemetryOf(file);
    const modes = modesOf(file);
    let previous: Time | undefined;
    return {
      record(record) {
        if (firstUnlike(record.bytes, 16, ENTRY) >= 0)
          flag(() => "has spare bytes that are not zero, between bytes 16 and 39", "warning");
        for (const at of entriesOf(record)) {
          const [time, before] = [timeAt(file, record, at), previous];
          const problem = timeProblem(time);
          const has = (what: string) => `has, in entry ${at / ENTRY}, ${what}`;
          if (problem) flag(() => has(problem));
          else if (before && compareTimes(time, before) < 0)
            flag(() => has(`the time ${said(time)}, before the earlier entry's ${said(before)}`), "warning");
          if (!problem) previous = time;
          for (const [offset, name] of ENTRY_FLAGS) {
            if (record.short(at + offset) & ~1)
              flag(() => has(`the ${name} ${record.short(at + offset)}, which must be 0 or 1`));
          }
          for (const [offset, name] of ENTRY_COUNTS) {
            const count = record.int(at + offset);
            if (count < 0 || count > minorFrames) flag(() => has(`${count} ${name}, outside 0 to ${minorFrames}`));
          }
          if (record.short(at + 16) !== 0) flag(() => has("a spare that is not zero"), "warning");
          if (!modes.includes(record.short(at + 18)))
            flag(
              () => has(`the telemetry mode ${record.short(at + 18)}, which is none of ${listed(modes, "or")}`),
              "warning",
            );
        }
      },
    };
  },
});

export const qaTotals = recordRule("qa", {
  id: "istp-lz.qa-totals",
  severity: "error",
  tier: "deep",
  summary: "There is one Q/A entry for each major frame that the label counts.",
  cites: `${DFCD}, tables 3-3 and 3-4`,
  fix: "Correct the total number of major frames in the label, or add the lost entries.",
  judge({ label }) {
    let entries = 0;
    return {
      record(record) {
        entries += entriesOf(record).length || Number.NaN;
      },
      *end() {
        if (entries >= 0 && label.int(60) >= 0 && entries !== label.int(60))
          yield inLabel(
            60,
            `The label's total number of major frames is ${grouped(label.int(60))}, but the records hold ${plural(entries, "Q/A entry", "Q/A entries")}.`,
          );
      },
    };
  },
});

export const qaStatistics = recordRule("qa", {
  id: "istp-lz.qa-statistics",
  severity: "warning",
  tier: "deep",
  summary: "The statistics and times in a Q/A label and its records are those of the entries.",
  cites: `${DFCD}, tables 3-3 and 3-4`,
  fix: "Work the statistics out again from the entries.",
  judge(file, flag) {
    const { label } = file;
    const totals = { gaps: 0, perfect: 0, isKnown: true };
    const times: { first?: Time; last?: Time } = {};
    return {
      record(record) {
        const entries = entriesOf(record);
        totals.isKnown &&= entries.length > 0;
        if (entries.length === 0) return;
        const gaps = entries.filter((at) => record.short(at + 14) !== 0).length;
        const perfect = entries.filter((at) => firstUnlike(record.bytes, at + 24, at + ENTRY) < 0).length;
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
          yield inLabel(
            68,
            `The label's perfect, error-free and faulty major frames add up to ${sum}, but its total is ${label.int(60)}.`,
          );
        if (!totals.isKnown) return;
        if (label.int(64) !== totals.gaps)
          yield inLabel(
            64,
            `The label counts ${plural(label.int(64), "data gap")}, but the entries flag ${totals.gaps}.`,
          );
        if (label.int(68) !== totals.perfect)
          yield inLabel(
            68,
            `The label counts ${plural(label.int(68), "perfect major frame")}, but the entries have ${totals.perfect}.`,
          );
        for (const [offset, which] of [
          [28, "first"],
          [40, "last"],
        ] as const) {
          const [stated, found] = [file[which], times[which]];
          if (stated && found && !timeProblem(stated) && compareTimes(stated, found) !== 0)
            yield inLabel(
              offset,
              `The label's time of the ${which} frame is ${said(stated)}, but the ${which} entry has ${said(found)}.`,
            );
        }
      },
    };
  },
});
