import { at, INFO, WARNING } from "../../../../engine/place.ts";
import { grouped, hex, listed, plural, quoted } from "../../../../util/words.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import { looksLike } from "../../../shared/looks-like.ts";
import { firstUnlike } from "../../../shared/whole-records.ts";
import { isNearRealTime, isRecordLength, LABEL_LENGTH, lengthsOf, telemetryOf } from "../../layouts.ts";
import { inLabel, type LzFile } from "../../model.ts";
import { isRunTime, rule, sizeFaults, spanFaults } from "./rule.ts";

const LABEL_FIELD = { tier: "header", cites: `${DFCD}, section 3.1.1.2` } as const;
const MOST_EDITS = 20;

/** Where each edit entry in use starts. None if their count is at fault. */
function editsOf({ label }: LzFile): number[] {
  const count = label.int(228);
  return Array.from({ length: count > MOST_EDITS ? 0 : count }, (_, index) => 232 + 128 * index);
}

export const labelSize = rule({
  id: "istp-lz.label-size",
  severity: "error",
  summary: "The file holds a whole label record.",
  cites: `${DFCD}, section 3.1.1`,
  fix: "Send the whole file again.",
  *check({ size, label, hasBrokenWrapper }) {
    if (size < LABEL_LENGTH && !hasBrokenWrapper)
      yield {
        message: `The file has ${plural(size, "byte")}, but its label record alone takes 2,792. It is ${looksLike(label.bytes)}.`,
      };
  },
});

export const spacecraftId = rule({
  id: "istp-lz.spacecraft-id",
  ...LABEL_FIELD,
  severity: "error",
  summary: "The spacecraft id is 24 (GEOTAIL), 25 (WIND) or 26 (POLAR).",
  fix: "Send the file in binary mode, with its label record at the very start.",
  *check({ size, spacecraft, label }) {
    if (size >= LABEL_LENGTH && !spacecraft)
      yield at(
        inLabel(0),
        `The spacecraft id is not 24, 25 or 26 in either byte order. The file is ${looksLike(label.bytes)}.`,
      );
  },
});

export const instrumentNumber = rule({
  id: "istp-lz.instrument-number",
  ...LABEL_FIELD,
  severity: "error",
  summary: "The instrument number is one of the spacecraft's.",
  fix: "Write the instrument's number in field 2.",
  *check({ spacecraft, instrument, label }) {
    if (!instrument)
      yield at(
        inLabel(4),
        `The instrument number is ${label.int(4)}, but those of ${spacecraft?.name} run from 1 to ${spacecraft?.instruments.length}.`,
      );
  },
});

export const instrumentName = rule({
  id: "istp-lz.instrument-name",
  ...LABEL_FIELD,
  severity: "error",
  summary: "The instrument name is the one that goes with the number.",
  fix: "Make fields 2 and 3 name the same instrument.",
  *check({ spacecraft, instrument, label }) {
    if (instrument && label.text(8, 3) !== instrument)
      yield at(
        inLabel(8),
        `The instrument name is ${quoted(label.text(8, 4))}, but instrument number ${label.int(4)} of ${spacecraft?.name} is ${instrument}.`,
      );
  },
});

export const labelConstants = rule({
  id: "istp-lz.label-constants",
  ...LABEL_FIELD,
  severity: "error",
  summary: "The label is record 1, and a major frame takes one record.",
  fix: "Write 1 in fields 4 and 5.",
  *check({ label }) {
    for (const [offset, field] of [
      [12, "physical record count (field 4)"],
      [16, "number of physical records per major frame (field 5)"],
    ] as const) {
      if (label.int(offset) !== 1)
        yield at(inLabel(offset), `The label's ${field} is ${label.int(offset)}, but must be 1.`);
    }
  },
});

export const recordLength = rule({
  id: "istp-lz.record-length",
  severity: "error",
  summary: "The record length is 2792 to 32768 bytes, a multiple of 4, and has room for the instrument's data.",
  cites: `${DFCD}, sections 3.1 and 3.1.1.2`,
  fix: "Write the true length of a record in field 28.",
  *check(file) {
    const length = file.label.int(176);
    const [least = 0] = lengthsOf(file);
    const found = `The physical record length (field 28) is ${length}`;
    if (length === 0 && (file.layout || file.label.int(84) < 0)) return;
    if (length === 0)
      yield at(
        inLabel(176),
        `${found}, and ${plural(file.size, "byte")} do not divide into a label and ${plural(file.label.int(84), "record")} of a possible length.`,
      );
    else if (!isRecordLength(length))
      yield at(inLabel(176), `${found}, but must be a multiple of 4 from 2792 to 32768.`);
    else if (length < least)
      yield at(inLabel(176), `${found}, but a record of ${file.instrument} takes at least ${least} bytes.`);
  },
});

export const recordLengthZero = rule({
  id: "istp-lz.record-length-zero",
  severity: "warning",
  summary: "The label gives the record length.",
  cites: `${DFCD}, table 3-1`,
  fix: "Write the length in field 28, so that readers need not work it out.",
  *check({ label, layout }) {
    if (layout && label.int(176) === 0)
      yield at(
        inLabel(176),
        `The physical record length (field 28) is 0. The file was read with ${layout.length}, which follows from its size.`,
      );
  },
});

export const recordLengthListed = rule({
  id: "istp-lz.record-length-listed",
  severity: "warning",
  summary: "The record length is one that the instrument has in some mode.",
  cites: `${DFCD}, sections 3.1.3 and 3.3.3`,
  fix: "Check the instrument number and field 28.",
  *check(file) {
    const [length, lengths] = [file.layout?.length, lengthsOf(file)];
    if (!length || !lengths[0] || lengths.includes(length) || (length < lengths[0] && file.label.int(176) !== 0))
      return;
    yield at(
      inLabel(176),
      `The physical record length is ${length}, but records of ${file.instrument} have ${listed(lengths, "or")} bytes.`,
    );
  },
});

export const fileSize = rule({
  id: "istp-lz.file-size",
  severity: "error",
  summary: "The file is a label and one record for each major frame.",
  cites: `${DFCD}, section 3.1`,
  fix: "Send the whole file again, or correct the number of major frames in field 20.",
  *check(file) {
    const frames = file.label.int(84);
    if (frames < 0)
      yield at(inLabel(84), `The number of major frames in the file (field 20) is ${frames}, but cannot be negative.`);
    yield* sizeFaults(
      file,
      `${plural(frames, "major frame")} (field 20) in records of ${file.layout?.length} bytes`,
      isNearRealTime(file) ? "warning" : undefined,
    );
  },
});

export const recordTotal = rule({
  id: "istp-lz.record-total",
  severity: "error",
  summary: "The number of physical records counts the label and every major frame.",
  cites: `${DFCD}, table 3-1`,
  fix: "Make field 6 one more than field 20.",
  *check({ label }) {
    const [total, frames] = [label.int(20), label.int(84)];
    if (frames < 0 || total === frames + 1) return;
    yield at(
      inLabel(20),
      `The number of physical records (field 6) is ${total}, but the label and ${plural(frames, "major frame")} (field 20) make ${frames + 1}.`,
      total > frames ? WARNING : {},
    );
  },
});

export const frameLimits = rule({
  id: "istp-lz.frame-limits",
  ...LABEL_FIELD,
  severity: "warning",
  summary: "The file has at least one major frame, and no more than a day holds.",
  fix: "Check fields 19 and 20, and split a file that covers more than a day.",
  *check(file) {
    const [expected, frames] = [file.label.int(80), file.label.int(84)];
    const { mostRecords } = telemetryOf(file);
    const found = `The label counts ${plural(frames, "major frame")} (field 20)`;
    if (frames === 0) yield at(inLabel(84), `${found}, so the file has no data.`);
    else if (frames >= mostRecords)
      yield at(
        inLabel(84),
        `${found}, but a file of ${file.spacecraft?.name} has at most ${grouped(mostRecords)} records, the label among them.`,
      );
    else if (frames > expected + 1)
      yield at(inLabel(84), `${found}, but expects only ${grouped(expected)} (field 19).`);
  },
});

export const labelTime = rule({
  id: "istp-lz.label-time",
  ...LABEL_FIELD,
  severity: "error",
  summary: "The times of the first and the last frame are valid and in order.",
  fix: "Write the year, the day of year, the millisecond of day and the microsecond in fields 11 to 18.",
  check: (file) => spanFaults(file, [48, 64]),
});

export const coverageType = rule({
  id: "istp-lz.coverage-type",
  ...LABEL_FIELD,
  severity: "error",
  summary: "The data coverage type is PROD or QL.",
  fix: "Write PROD for production or QL for quicklook in field 22.",
  *check({ label }) {
    if (!["PROD", "QL", "Q/L"].includes(label.text(92, 4)))
      yield at(
        inLabel(92),
        `The data coverage type (field 22) is ${quoted(label.text(92, 4))}, but must be PROD or QL.`,
      );
  },
});

export const runTime = rule({
  id: "istp-lz.run-time",
  ...LABEL_FIELD,
  severity: "warning",
  summary: "Run times have the form YYYYDDDHHMMSSUUU.",
  fix: "Write the year, day of year, hour, minute, second and millisecond as 16 digits.",
  *check(file) {
    const fields: [number, string][] = [[116, "decommutation run time (field 26)"]];
    if (!isNearRealTime(file)) fields.push([212, "merge run time (field 32)"]);
    for (const [index, start] of editsOf(file).entries())
      fields.push([start + 80, `run time of edit file ${index + 1}`]);
    for (const [offset, field] of fields) {
      const text = file.label.text(offset, 16);
      if (text && !isRunTime(text))
        yield at(inLabel(offset), `The ${field} is ${quoted(text)}, which is no time of the form YYYYDDDHHMMSSUUU.`);
    }
  },
});

export const editCount = rule({
  id: "istp-lz.edit-count",
  severity: "error",
  summary: "The label counts 1 to 20 edit files, or none if it was made in near-real time.",
  cites: `${DFCD}, sections 3.1.1.2 and 3.1.1.3`,
  fix: "Write the number of edit entries in field 33.",
  *check({ label }) {
    const count = label.int(228);
    if (count === 0)
      yield at(
        inLabel(228),
        "The label counts no edit files (field 33), so it was read as a near-real-time label: its gap count, versions, and merge and edit fields were not checked.",
        { ...INFO, fix: "Nothing for a near-real-time file. Otherwise write the number of edit entries in field 33." },
      );
    else if (count < 0 || count > MOST_EDITS)
      yield at(inLabel(228), `The number of edit files (field 33) is ${count}, but must be 1 to 20.`);
  },
});

export const editEntry = rule({
  id: "istp-lz.edit-entry",
  ...LABEL_FIELD,
  severity: "warning",
  summary: "Each edit entry in use has a key, a data type and a message key.",
  fix: "Fill in the entry, or lower the count in field 33.",
  *check(file) {
    const fields = [
      [44, 24, "key", /^EDIT\d{17}$/, "EDIT and 17 digits"],
      [96, 4, "data type", /^(P\/B|R\/T)$/, "P/B or R/T"],
      [100, 28, "message key", /^M\d+$/, "M and digits"],
    ] as const;
    for (const [index, start] of editsOf(file).entries()) {
      for (const [offset, length, field, pattern, form] of fields) {
        const text = file.label.text(start + offset, length);
        if (!pattern.test(text))
          yield at(
            inLabel(start + offset),
            `The ${field} of edit file ${index + 1} is ${quoted(text)}, but should be ${form}.`,
          );
      }
    }
  },
});

export const labelFill = rule({
  id: "istp-lz.label-fill",
  severity: "warning",
  summary: "The spares and the fill of the label are NUL or blank.",
  cites: `${DFCD}, sections 3.1 and 3.1.1`,
  fix: "Clear the label record before writing its fields.",
  *check({ label, layout, fits }) {
    for (const [start, end] of [
      [180, 200],
      [LABEL_LENGTH, layout && fits ? layout.length : 0],
    ] as const) {
      const offset = firstUnlike(label.bytes, start, end, 0, 0x20);
      if (offset >= 0)
        yield at(
          inLabel(offset),
          `Byte ${offset} of the label is ${hex(label.bytes.readUInt8(offset))}, but bytes ${start} to ${end - 1} should be NUL or blank.`,
        );
    }
  },
});
