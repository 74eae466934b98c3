import { at } from "../../../../engine/place.ts";
import { skip } from "../../../../engine/rule.ts";
import { hex, listed, plural } from "../../../../util/words.ts";
import { compareTimes, type Fields, type Time, timeFault, unixMsOf } from "../../../shared/istp-labels.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import { firstUnlike } from "../../../shared/whole-records.ts";
import { isNearRealTime, modesOf, subrecordOf, telemetryOf, WIND_ALLOCATIONS } from "../../layouts.ts";
import { inLabel, type LzFile } from "../../model.ts";
import { RECORDS, rule, timeText, watchRecords } from "./rule.ts";

const [FILLS, SYNC_ERRORS, MODE, FLAGS] = [36, 40, 44, 48];
const [SYNC_FLAG, FILL_FLAG] = [1, 4];
/** A quicklook file has about an hour of data. Twice that is no longer about an hour. */
const LONGEST_QUICKLOOK_MS = 7_200_000;

const isGeotail = ({ spacecraft }: LzFile) => spacecraft?.name === "GEOTAIL";
const timeOf = (file: LzFile, record: Fields) => record.time(20, 4, !isGeotail(file));
const counterLimit = (file: LzFile) => (isGeotail(file) ? 2 ** 22 : 256);

/** The length of a record's subrecords, if its mode has a layout and that fits. */
function subrecordIn(file: LzFile, record: Fields): number | undefined {
  const { header, minorFrames } = telemetryOf(file);
  const length = subrecordOf(file, record.int(MODE));
  return length && header + minorFrames * length <= record.bytes.length ? length : undefined;
}

export const recordInstrument = rule({
  id: "istp-lz.record-instrument",
  severity: "error",
  ...RECORDS,
  summary: "Each record has the instrument number of the label.",
  cites: `${DFCD}, section 3.1.2.2`,
  fix: "Make the file again from one instrument's records.",
  watch: watchRecords(({ label, instrument }, flag) => ({
    record(record) {
      if (instrument && record.int(0) !== label.int(4))
        flag(() => `has the instrument number ${record.int(0)}, but the label has ${label.int(4)}`);
    },
  })),
});

export const recordNumber = rule({
  id: "istp-lz.record-number",
  severity: "error",
  ...RECORDS,
  summary: "Records are numbered in order, the first after the label being 2.",
  cites: `${DFCD}, section 3.1.2.2`,
  fix: "Look for a lost or repeated record, and number them again.",
  watch: watchRecords((_, flag) => ({
    record(record, index) {
      if (record.int(4) !== index + 2)
        flag(() => `has the physical record number ${record.int(4)}, but must have ${index + 2}`);
    },
  })),
});

export const recordTime = rule({
  id: "istp-lz.record-time",
  severity: "error",
  ...RECORDS,
  summary: "Each record has a valid time.",
  cites: `${DFCD}, section 3.1.2.2`,
  fix: "Write the year, the day of year, the millisecond of day and the microsecond in the record's header.",
  watch: watchRecords((file, flag) => ({
    record(record) {
      const fault = timeFault(timeOf(file, record));
      if (fault) flag(() => `has ${fault}`);
    },
  })),
});

export const recordOrder = rule({
  id: "istp-lz.record-order",
  severity: "warning",
  ...RECORDS,
  summary: "The times of the records increase.",
  cites: `${DFCD}, section 3.1.3`,
  fix: "Sort the major frames by time, and drop repeated ones.",
  watch: watchRecords((file, flag) => {
    let previous: Time | undefined;
    return {
      record(record) {
        const [time, before] = [timeOf(file, record), previous];
        if (timeFault(time)) return;
        if (before && compareTimes(time, before) <= 0)
          flag(() => `has the time ${timeText(time)}, which is not after the earlier record's ${timeText(before)}`);
        previous = time;
      },
    };
  }),
});

export const oneDay = rule({
  id: "istp-lz.one-day",
  severity: "warning",
  ...RECORDS,
  summary: "All frames of a production file start on one day, and a quicklook file spans about an hour.",
  cites: `${DFCD}, section 3.1`,
  fix: "Move the later frames to a file of their own.",
  watch: watchRecords((file, flag) => {
    const isQuicklook = file.label.text(92, 4).startsWith("Q") && !isNearRealTime(file);
    let earliest: Time | undefined;
    return {
      record(record) {
        const time = timeOf(file, record);
        if (timeFault(time)) return;
        const first = earliest ?? time;
        earliest = first;
        if (isQuicklook && unixMsOf(time) - unixMsOf(first) > LONGEST_QUICKLOOK_MS)
          flag(
            () =>
              `starts at ${timeText(time)}, more than two hours into a quicklook file that starts at ${timeText(first)}`,
          );
        if (!isQuicklook && (time.day !== first.day || time.year !== first.year))
          flag(() => `starts at ${timeText(time)}, on another day than the first frame at ${timeText(first)}`);
      },
    };
  }),
});

export const frameCounterRange = rule({
  id: "istp-lz.frame-counter-range",
  severity: "warning",
  tier: "sample",
  summary: "Major frame counters have 8 bits on WIND and POLAR, and at most 22 on GEOTAIL.",
  cites: `${DFCD}, sections 3.1.1.2 and 3.1.2.2`,
  fix: "Write the counter as the spacecraft sent it.",
  *check(file) {
    for (const [offset, which] of [
      [24, "first"],
      [28, "last"],
    ] as const) {
      const count = file.label.int(offset);
      if (count < 0 || count >= counterLimit(file))
        yield at(
          inLabel(offset),
          `The label's major frame count of the ${which} frame is ${count}, outside 0 to ${counterLimit(file) - 1}.`,
        );
    }
  },
  watch: watchRecords((file, flag) => ({
    record(record) {
      if (record.int(8) < 0 || record.int(8) >= counterLimit(file))
        flag(() => `has the major frame count ${record.int(8)}, outside 0 to ${counterLimit(file) - 1}`);
    },
  })),
});

export const labelMatchesRecords = rule({
  id: "istp-lz.label-matches-records",
  severity: "error",
  tier: "sample",
  summary: "The label repeats the time, clock and counter of the first and the last record.",
  cites: `${DFCD}, table 3-1, fields 7 to 18`,
  fix: "Write the label again from the records that the file has.",
  watch: watchRecords((file, flag) => ({
    record(record, index) {
      const { label } = file;
      const ends = [];
      if (index === 0) ends.push({ which: "first", stated: file.first, counter: 24, clock: 32 });
      if (file.fits && index === file.records - 1)
        ends.push({ which: "last", stated: file.last, counter: 28, clock: 40 });
      for (const { which, stated, counter, clock } of ends) {
        const time = timeOf(file, record);
        if (!stated || timeFault(stated) || timeFault(time)) continue;
        if (compareTimes({ ...time, microsecond: stated.microsecond }, stated) !== 0) {
          flag(
            () => `has the time ${timeText(time)}, but the label gives ${timeText(stated)} for the ${which} frame`,
            isNearRealTime(file) ? "warning" : undefined,
          );
          continue;
        }
        // GEOTAIL's label may keep only three bits of the counter.
        const differences = [
          time.microsecond !== stated.microsecond && "microsecond",
          label.bytes.compare(record.bytes, 12, 20, clock, clock + 8) !== 0 && "spacecraft clock",
          (record.int(8) - label.int(counter)) % (isGeotail(file) ? 8 : 256) !== 0 && "major frame count",
        ].flatMap((field) => field || []);
        if (differences.length > 0)
          flag(
            () => `differs in its ${listed(differences)} from what the label gives for the ${which} frame`,
            "warning",
          );
      }
    },
  })),
});

export const telemetryMode = rule({
  id: "istp-lz.telemetry-mode",
  severity: "error",
  ...RECORDS,
  summary: "The telemetry mode is one of the spacecraft's.",
  cites: `${DFCD}, section 3.1.2.2`,
  fix: "Write the mode's code, or 256 if it is unknown.",
  watch: watchRecords((file, flag) => {
    const modes = modesOf(file);
    return {
      record(record) {
        const mode = record.int(MODE);
        const isUnused = !isGeotail(file) && (mode === 2 || mode === 6);
        if (!modes.includes(mode))
          flag(
            () => `has the telemetry mode ${mode}, but those of ${file.spacecraft?.name} are ${listed(modes)}`,
            isUnused ? "warning" : undefined,
          );
      },
    };
  }),
});

export const modeFits = rule({
  id: "istp-lz.mode-fits",
  severity: "warning",
  ...RECORDS,
  summary: "A record is long enough for its mode.",
  cites: `${DFCD}, section 3.1.3`,
  fix: "Write the whole file with the length of the longest mode in it.",
  watch: watchRecords((file, flag) => ({
    record(record) {
      const { header, minorFrames } = telemetryOf(file);
      const needed = header + minorFrames * (subrecordOf(file, record.int(MODE)) ?? 0);
      if (needed > record.bytes.length)
        flag(
          () =>
            `is in telemetry mode ${record.int(MODE)}, which takes ${needed} bytes, but the records have ${record.bytes.length}`,
        );
    },
  })),
});

export const recordCounts = rule({
  id: "istp-lz.record-counts",
  severity: "error",
  ...RECORDS,
  summary: "The counts of filled minor frames and of sync errors are possible ones.",
  cites: `${DFCD}, section 3.1.2.2`,
  fix: "Count the minor frames of this record alone.",
  watch: watchRecords((file, flag) => ({
    record(record) {
      const { minorFrames } = telemetryOf(file);
      for (const [offset, what] of [
        [FILLS, "fill"],
        [SYNC_ERRORS, "a sync error"],
      ] as const) {
        const count = record.int(offset);
        if (count < 0 || count > minorFrames)
          flag(() => `counts ${count} minor frames with ${what}, outside 0 to ${minorFrames}`);
      }
    },
  })),
});

export const qualityFlags = rule({
  id: "istp-lz.quality-flags",
  severity: "warning",
  ...RECORDS,
  summary: "The quality flags agree with their counts, use only bits 0 to 2, and leave some frame that is not fill.",
  cites: `${DFCD}, sections 3.1.2.2 and 3.1.3`,
  fix: "Set the counts from the flags, clear the spare bits, and drop a major frame that is all fill.",
  watch: watchRecords((file, flag) => ({
    record(record) {
      const { header, minorFrames } = telemetryOf(file);
      let [fills, syncErrors, bits] = [0, 0, 0];
      for (let offset = FLAGS; offset < FLAGS + minorFrames; offset++) {
        const flags = record.bytes[offset] as number;
        if (flags & FILL_FLAG) fills++;
        if (flags & SYNC_FLAG) syncErrors++;
        bits |= flags;
      }
      for (const [offset, flagged, what] of [
        [FILLS, fills, "fill"],
        [SYNC_ERRORS, syncErrors, "a sync error"],
      ] as const) {
        const count = record.int(offset);
        if (count !== flagged && count >= 0 && count <= minorFrames)
          flag(() => `counts ${plural(count, "minor frame")} with ${what}, but its quality flags mark ${flagged}`);
      }
      if (bits > 7) flag(() => `sets the spare bits ${hex(bits & ~7)} in its quality flags`);
      if (firstUnlike(record.bytes, FLAGS + minorFrames, header) >= 0)
        flag(() => "does not have zeros in bytes 298 and 299, after its quality flags");
      if (fills === minorFrames) flag(() => "has nothing but fill frames");
    },
  })),
});

export const zeroFill = rule({
  id: "istp-lz.zero-fill",
  severity: "warning",
  ...RECORDS,
  summary: "Fill subrecords, and the padding after the last subrecord, are zeros.",
  cites: `${DFCD}, section 3.1.3`,
  fix: "Clear the record before filling it, and check the mode and the fill flags.",
  watch: watchRecords((file, flag) => ({
    record(record) {
      const { header, minorFrames } = telemetryOf(file);
      const { bytes } = record;
      const length = subrecordIn(file, record);
      if (!length) return;
      for (let frame = 0; frame < minorFrames; frame++) {
        const start = header + frame * length;
        if ((bytes[FLAGS + frame] as number) & FILL_FLAG && firstUnlike(bytes, start, start + length) >= 0)
          flag(() => `flags minor frame ${frame} as fill, but that subrecord is not zeros`);
      }
      const stray = firstUnlike(bytes, header + minorFrames * length, bytes.length);
      if (stray >= 0) flag(() => `has data at byte ${stray}, in the padding after its last subrecord`);
    },
  })),
});

export const unallocatedBytes = rule({
  id: "istp-lz.unallocated-bytes",
  severity: "info",
  ...RECORDS,
  summary: "Housekeeping and subcommutated bytes are zero in the minor frames where they are not the instrument's.",
  cites: `${DFCD}, section 3.1.3.2`,
  fix: "Ignore these bytes when reading: they belong to other instruments.",
  applies: ({ spacecraft, instrument }) => spacecraft?.name !== "GEOTAIL" && instrument !== "SCR",
  *check({ spacecraft }) {
    if (spacecraft?.name === "POLAR")
      yield skip("The document's lists of POLAR's allocated bytes contradict one another, so they were not applied.");
  },
  watch: watchRecords((file, flag) => {
    const columns = (file.spacecraft?.name === "WIND" && WIND_ALLOCATIONS[file.instrument ?? ""]) || [];
    const { header, minorFrames } = telemetryOf(file);
    return {
      record(record) {
        const length = subrecordIn(file, record) ?? 0;
        for (const [column, allocated] of columns.slice(0, length).entries()) {
          for (let frame = 0; frame < minorFrames; frame++) {
            if (record.bytes[header + frame * length + column] === 0 || allocated.has(frame)) continue;
            flag(
              () => `has data in byte ${column} of minor frame ${frame}, which is not allocated to ${file.instrument}`,
            );
            return;
          }
        }
      },
    };
  }),
});

export const gapCount = rule({
  id: "istp-lz.gap-count",
  severity: "warning",
  tier: "deep",
  summary: "The label counts the jumps of the major frame counter.",
  cites: `${DFCD}, sections 3.1.1.2 and 3.1.3`,
  fix: "Write the number of gaps in field 21.",
  applies: (file) => !isNearRealTime(file),
  watch: watchRecords((file) => {
    let [jumps, previous] = [0, 0];
    return {
      record(record, index) {
        if (index > 0 && (record.int(8) - previous - 1) % (isGeotail(file) ? 8 : 256) !== 0) jumps++;
        previous = record.int(8);
      },
      *end() {
        if (file.label.int(88) !== jumps)
          yield at(
            inLabel(88),
            `The label counts ${plural(file.label.int(88), "gap")} (field 21), but the major frame counter jumps ${plural(jumps, "time")}.`,
          );
      },
    };
  }),
});
