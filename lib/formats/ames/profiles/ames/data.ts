import { at, WARNING } from "../../../../engine/place.ts";
import { grouped, plural, quoted } from "../../../../util/words.ts";
import { headerHint, isUneven, noRecords } from "../../../shared/ames/checks.ts";
import { hasProfiles } from "../../../shared/ames/header.ts";
import { notANumber, tidy } from "../../../shared/text/fields.ts";
import { atFirst } from "../../../shared/text/occurrences.ts";
import { blankLinesIn, tallying } from "../../../shared/text/watcher.ts";
import { type AmesFile, labelOf, type Watcher } from "../../model.ts";
import { rule, section } from "../../rule.ts";

const ROWS = { severity: "error", tier: "sample", partial: true, cites: section("3") } as const;
const ROWS_WARNING = { ...ROWS, severity: "warning" } as const;

const LONGEST_RECORD = 32_766;

export const recordSize = rule({
  id: "ames.record-size",
  ...ROWS_WARNING,
  cites: section("4"),
  summary: "A record has at most 32,766 characters.",
  fix: "Write fewer digits, or divide the variables among several files.",
  ...tallying((_, tallies) => ({
    longestRecord: LONGEST_RECORD,
    longRecord: (length) =>
      tallies.add(
        () => `The record has ${grouped(length)} characters, but at most ${grouped(LONGEST_RECORD)} are allowed.`,
      ),
  })),
});

export const dataPresent = rule({
  id: "ames.data-present",
  ...ROWS_WARNING,
  summary: "At least one data record follows the header.",
  fix: "Add the data, or make sure that the upload was complete.",
  watch: noRecords,
});

const words = tallying<AmesFile, Watcher>(({ lines, track, splitter: { fields } }, tallies) => ({
  prose: () => tallies.add(() => `A line of text stands where a data record should.${headerHint(track)}`, "prose"),
  notANumber: (index, variable) =>
    tallies.add(() => {
      const subject = variable ? `The value of ${quoted(labelOf(variable))}` : "The independent variable";
      const message = `${subject} is ${notANumber(fields.text(index))}, but it must be a number.`;
      return at(lines, message, { where: { variable: variable && labelOf(variable) } });
    }, variable),
}));

export const dataNumber = rule({
  id: "ames.data-number",
  ...ROWS,
  summary: "Every value is a number.",
  fix: "Write the variable's missing value (VMISS or AMISS) where there is no number.",
  watch: words.watch,
  *check(file) {
    const extras = { ...WARNING, fix: "Write the exponent with E." };
    for (const first of file.splitter.seen.of("d-exponent"))
      yield atFirst(first, `The value ${first.found} has the exponent letter D, which only Fortran reads.`, extras);
    yield* words.check(file);
  },
});

export const recordShape = rule({
  id: "ames.record-shape",
  ...ROWS,
  cites: section("7.1"),
  summary: "Each record has the number of values that the header gives it, and the next one starts on a new line.",
  fix: "Write every variable in every record, with its missing value where there is none.",
  ...tallying(({ header }, tallies) => ({
    wrongLength: ({ count, wanted, place, next }) =>
      tallies.add(() => {
        const cause =
          header.ffi === 1001 ? "the mark and NV values" : "unless a whole record before it is lost or extra";
        const hint = next === undefined ? "" : ` The next line, with ${grouped(next)}, is too long to be its rest.`;
        const message = `The record has ${plural(count, "value")}, but it must have ${grouped(wanted)} (${cause}).${hint}`;
        return at(place, message);
      }),
  })),
});

export const recordComplete = rule({
  id: "ames.record-complete",
  ...ROWS,
  cites: section("7.1"),
  summary: "The file does not end inside the records of a mark.",
  fix: "Send the whole file again, or remove the unfinished records.",
  *watch(_, report) {
    yield {
      cutShort(part, { count, wanted }, where) {
        const lack =
          part === "value"
            ? `inside a record, after ${grouped(count)} of its ${plural(wanted, part)}`
            : `after ${grouped(count)} of the ${plural(wanted, part)} of the last mark`;
        report({ message: `The file ends ${lack}: it was probably cut short.`, where });
      },
    };
  },
});

export const nxValue = rule({
  id: "ames.nx-value",
  ...ROWS,
  cites: section("7"),
  summary: "In FFI 2110, 2160 and 2310, NX(1) is a whole number, 0 or more, or missing.",
  fix: "Give the number of values of the bounded variable as the first auxiliary variable.",
  applies: ({ header }) => hasProfiles(header.ffi),
  *watch({ lines }, report) {
    const wanted = "it must be a whole number, 0 or more";
    yield {
      oddLevelCount: (count) =>
        report(at(lines, `NX(1), the first auxiliary value, is ${tidy(count)}, but ${wanted}.`)),
    };
  },
});

export const monotonic = rule({
  id: "ames.monotonic",
  ...ROWS,
  tier: "deep",
  summary: "The marks of the independent variable all rise or all fall.",
  fix: "Sort the records and remove repeats. Let seconds go on past 86400 at midnight.",
  applies: ({ header }) => header.ffi !== 2160,
  *check({ steps: { rises, falls, repeats } }) {
    // The rarer direction is blamed.
    const [{ count, first }, odd, usual] =
      rises.count >= falls.count ? [falls, "falls", "rise"] : [rises, "rises", "fall"];
    if (first) {
      const message = `The independent variable ${odd} from ${tidy(first.from)} to ${tidy(first.to)}, while its other marks ${usual}.`;
      yield at(first.place, message, { count });
    }
    if (!repeats.first) return;
    const message = `The mark ${tidy(repeats.first.to)} repeats the one before it.`;
    yield at(repeats.first.place, message, { ...WARNING, count: repeats.count });
  },
});

export const dxMarks = rule({
  id: "ames.dx-marks",
  ...ROWS_WARNING,
  tier: "deep",
  cites: section("6"),
  summary: "The marks step by DX, within 1 %, unless DX is 0.",
  fix: "Set DX to 0 if the marks are not evenly spaced, or fill the gaps with missing values.",
  applies: ({ header }) => header.ffi !== 2160,
  ...tallying(({ header }, tallies) => ({
    otherStep(from, to, interval) {
      if (!isUneven(from, to, interval)) return;
      const name = header.ffi === 1020 ? "DX times NVPM" : "DX";
      tallies.add(() => `The marks step from ${tidy(from)} to ${tidy(to)}, but ${name} is ${tidy(interval)}.`);
    },
  })),
});

export const missingLargest = rule({
  id: "ames.missing-largest",
  ...ROWS_WARNING,
  summary: "A variable's missing value is larger than all its recorded values.",
  fix: "Choose a missing value above every good value, such as 99999.",
  ...tallying(({ lines, header }, tallies) => ({
    aboveMissing: (value, variable) =>
      tallies.add(() => {
        const missing = `${header.primary.includes(variable) ? "VMISS" : "AMISS"}, ${tidy(variable.missing)}`;
        const message = `The value ${tidy(value)} of ${quoted(labelOf(variable))} is above its ${missing}, so readers may take it for missing.`;
        return at(lines, message, { where: { variable: labelOf(variable) } });
      }),
  })),
});

export const numberRange = rule({
  id: "ames.number-range",
  ...ROWS_WARNING,
  severity: "info",
  cites: section("4"),
  summary: "Values have at most 7 significant digits, and a size from 1E-38 to 1E+38.",
  fix: "Round or scale the values if readers will hold them in single precision.",
  ...tallying(({ splitter: { fields } }, tallies) => ({
    manyDigits: (index) => tallies.add(() => `The value ${fields.text(index)} has more than 7 significant digits.`),
    sizes: { least: 1e-38, most: 1e38 },
    otherSize: (value) => tallies.add(() => `The size of ${tidy(value)} is outside 1E-38 to 1E+38.`, "size"),
  })),
});

export const paddingRecords = rule({
  id: "ames.padding-records",
  ...ROWS_WARNING,
  cites: section("4"),
  summary: "The data neither begin nor end with records of missing values.",
  fix: "Remove the records before the first measurement and after the last.",
  *watch(_, report) {
    yield {
      emptyMarks(position, count, where) {
        const verb = { start: "begin with", end: "end with", all: "consist of" }[position];
        const message = `The data ${verb} ${plural(count, "mark")} at which every primary value is missing.`;
        report({ message, where });
      },
    };
  },
});

export const blankLine = rule({
  id: "ames.blank-line",
  ...ROWS_WARNING,
  summary: "No blank line stands among the data records.",
  fix: "Remove the blank lines.",
  ...tallying((_, tallies) => ({ blankLines: blankLinesIn(tallies) })),
});
