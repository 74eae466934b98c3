import { at, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { quoted } from "../../../../util/words.ts";
import * as checks from "../../../shared/ames/checks.ts";
import type { Header } from "../../../shared/ames/header.ts";
import { tidy } from "../../../shared/text/fields.ts";
import { flagOf, MISSING } from "../../../shared/text/flags.ts";
import { atFirst } from "../../../shared/text/occurrences.ts";
import { semicolonFaults } from "../../../shared/text/spreadsheet.ts";
import type { Column } from "../../model.ts";
import { HEADER, HEADER_WARNING, rule, strictIn2 } from "../../rule.ts";
import { isSeconds, isTime } from "../../times.ts";

const IDENTIFIER = /^[A-Za-z]\w*$/;
const LONGEST_NAME = 31;

/** The faults in the fields of the lines that hold these items. */
function wrongFields(header: Header, items: RegExp): Fault[] {
  return header.oddFields
    .filter(({ item }) => items.test(item))
    .map((field) =>
      field.wanted === "nothing"
        ? at(field.place, `${quoted(field.text, 40)} follows ${field.name}, which must end the line.`)
        : checks.notTheNumber(field),
    );
}

export const firstLine = rule({
  id: "icartt.first-line",
  ...HEADER,
  summary: "Line 1 gives NLHEAD and the FFI, which is 1001, 2110 or 2310.",
  fix: 'Start the file with the number of header lines and the file format index, such as "36, 1001".',
  check: ({ parseFaults }) => parseFaults.of("icartt.first-line"),
});

export const version = rule({
  id: "icartt.version",
  ...HEADER_WARNING,
  summary: "A third field on line 1 is V02_2016.",
  fix: "Write V02_2016 for version 2.0, and no third field for version 1.1.",
  *check({ version, header: { first } }) {
    if (!first || !version || version === "V02_2016") return;
    const message = `The version is ${quoted(version)}, but only V02_2016 is known. The file was checked as version 2.0.`;
    yield at(first, message);
  },
});

export const commaDelimiter = rule({
  id: "icartt.comma-delimiter",
  ...HEADER,
  partial: true,
  summary: "Commas separate the values.",
  fix: "Put a comma between values, in the header and in the data.",
  *check({ splitter, lines }) {
    yield* semicolonFaults(lines, "commas");
    for (const first of splitter.seen.of("spaces"))
      yield atFirst(first, "The values are separated by spaces, but they must be separated by commas.");
  },
});

export const nlhead = rule({
  id: "icartt.nlhead",
  ...HEADER,
  summary: "NLHEAD is the number of lines that the header's own counts add up to.",
  fix: "After adding or removing a header line, correct both its counter (NV, NSCOML, NNCOML) and NLHEAD on line 1.",
  check: ({ header, parseFaults }) => [...checks.miscountedLines(header), ...parseFaults.of("icartt.nlhead")],
});

export const textPresent = rule({
  id: "icartt.text-present",
  ...HEADER,
  summary: "Lines 2 to 5 give the PI, the organisation, the source of the data and the mission.",
  fix: "Fill in the line.",
  check: ({ header }) => checks.blankTexts(header),
});

export const piName = rule({
  id: "icartt.pi-name",
  ...HEADER,
  severity: "info",
  summary: 'Line 2 gives the PI as "last name, first name".',
  fix: "Write the last name, a comma and the first name.",
  *check({ header }) {
    const [line] = header.texts;
    const name = line?.text.trim();
    if (line && name && !/[^,],\s*[^\s,]/.test(name))
      yield at(line, `The PI is ${quoted(name)}, not "last name, first name".`);
  },
});

export const volume = rule({
  id: "icartt.volume",
  ...HEADER,
  summary: "Line 6 gives two integers, IVOL from 1 to NVOL.",
  fix: 'Give this file\'s number and then the number of files: "1, 1" for a data set in one file.',
  check: ({ header }) => [...wrongFields(header, /^IVOL/), ...checks.wrongVolume(header)],
});

export const date = rule({
  id: "icartt.date",
  ...HEADER,
  summary: "Line 7 gives two calendar dates: DATE, when the data begin, and then RDATE, when they were revised.",
  fix: 'Write six integers, such as "2019, 07, 22, 2020, 01, 15".',
  *check({ header, parseFaults }) {
    yield* parseFaults.of("icartt.date");
    yield* [...wrongFields(header, /^DATE/), ...checks.unrealDates(header), ...checks.earlyRevision(header)];
  },
});

export const interval = rule({
  id: "icartt.interval",
  ...HEADER,
  summary: "Line 8 gives DX, the interval of the data in seconds.",
  fix: "Write the interval, or 0 if each record has its own start and stop time.",
  *check({ header }) {
    const { items } = header;
    yield* wrongFields(header, /^DX/);
    const step = items.DX?.values.at(-1) ?? 0;
    if (items.DX && step < 0) yield at(items.DX.line, `DX is ${step}, but an interval is 0 or more.`, WARNING);
  },
});

export const intervalLong = rule({
  id: "icartt.interval-long",
  ...HEADER_WARNING,
  summary: "An interval of over 1 s is given as 0, with start and stop times in the records.",
  fix: "Set line 8 to 0, and add a stop time as the first dependent variable.",
  *check({ header: { items } }) {
    const step = items.DX?.values.at(-1) ?? 0;
    if (items.DX && step > 1)
      yield at(items.DX.line, `DX is ${step}, but data slower than 1 Hz should have DX 0 and a stop time.`);
  },
});

export const stopTime = rule({
  id: "icartt.stop-time",
  ...HEADER_WARNING,
  summary: "In FFI 1001 with an interval of 0, the first dependent variable is the stop time.",
  fix: "Add the stop time, such as Time_Stop, after the start time.",
  *check({ header: { ffi, items }, columns: [, first] }) {
    if (ffi !== 1001 || items.DX?.values[0] !== 0 || !first) return;
    if (/stop|end/i.test(first.name) || isTime(first, "stop|end")) return;
    yield at(first, `The interval is 0, but the first dependent variable is ${first.name}, not a stop time.`);
  },
});

export const counts = rule({
  id: "icartt.counts",
  ...HEADER,
  summary: "NV and NNCOML are integers from 1, NSCOML from 0, and NAUXV from 1 in FFI 2110 and from 3 in FFI 2310.",
  fix: "Write the count alone on its line. If the line holds another item, a line before it is lost or extra.",
  *check({ header, parseFaults }) {
    yield* wrongFields(header, /^N/);
    if (header.nncoml?.count === 0)
      yield at(
        header.nncoml.place,
        "NNCOML is 0, but the normal comments must hold the keywords and the column names.",
      );
    yield* parseFaults.of("icartt.counts");
  },
});

export const listLength = rule({
  id: "icartt.list-length",
  ...HEADER,
  summary: "VSCAL and VMISS hold NV numbers, and ASCAL and AMISS hold NAUXV.",
  fix: "Give one scale factor and one missing value for each dependent variable, each list on one line.",
  check: ({ header }) =>
    [...wrongFields(header, /SCAL|MISS/), ...checks.wrongLengths(header)].sort(
      (one, other) => Number(one.where?.line) - Number(other.where?.line),
    ),
});

export const missingForm = rule({
  id: "icartt.missing-form",
  ...HEADER_WARNING,
  summary: "Missing values are -9999, -99999 or a longer run of nines.",
  fix: "Use -9999, with more nines if the data come near it.",
  *check({ header: { items } }) {
    for (const name of ["VMISS", "AMISS"] as const) {
      const item = items[name];
      const odd = item?.values.filter((value) => flagOf(value) !== MISSING) ?? [];
      if (!item || odd[0] === undefined) continue;
      const message = `${name} holds ${tidy(odd[0])}, but a missing value should be -9999 or a longer run of nines.`;
      yield at(item.line, message, { count: odd.length });
    }
  },
});

export const variableLine = rule({
  id: "icartt.variable-line",
  ...HEADER,
  summary: "Each variable's line gives its short name and its units.",
  fix: 'Write "short name, units", with "none" for a variable that has no units.',
  *check({ columns, splitter, lines }) {
    // Before version 1.1 spaces stood here too, and that has been reported.
    const hasSpaces = splitter.seen.has("spaces") || lines.seen.has("semicolons");
    for (const column of columns) {
      const { name, units } = column;
      if (name === "") yield at(column, "The variable has no short name.");
      else if (units === "" && !(hasSpaces && /\s/.test(name)))
        yield at(column, `The line of ${quoted(name)} gives no units.`);
    }
  },
});

export const shortName = rule({
  id: "icartt.short-name",
  ...HEADER,
  summary:
    "A short name is a letter and then letters, digits or underscores, 31 at most. In version 1.1 this only warns.",
  fix: "Rename the variable, here and in the line of column names.",
  severityFor: strictIn2,
  *check({ columns }) {
    for (const column of columns) {
      const { name, units } = column;
      if (name === "" || units === "") continue;
      if (!IDENTIFIER.test(name)) {
        yield at(column, `The short name ${quoted(name)} must be a letter followed by letters, digits or underscores.`);
      } else if (name.length > LONGEST_NAME) {
        yield at(
          column,
          `The short name ${quoted(name)} has ${name.length} characters, but at most ${LONGEST_NAME} are allowed.`,
          { cause: "length" },
        );
      }
    }
  },
});

export const standardName = rule({
  id: "icartt.standard-name",
  ...HEADER_WARNING,
  summary: "In version 2.0 the third field of a variable's line is its standard name.",
  fix: "Put the standard name, of letters, digits and underscores, between the units and the long name.",
  applies: ({ version }) => version !== undefined,
  *check({ columns }) {
    for (const column of columns) {
      const { name, units, standardName } = column;
      if (units === "" || IDENTIFIER.test(standardName ?? "")) continue;
      const found = standardName
        ? `has ${quoted(standardName)} where its standard name should be`
        : "has no standard name";
      yield at(column, `${name} ${found}.`, { cause: standardName ? "other text" : "none" });
    }
  },
});

export const nameUnique = rule({
  id: "icartt.name-unique",
  ...HEADER,
  summary: "No two variables have the same short name.",
  fix: "Rename one of them.",
  *check({ columns }) {
    const seen = new Map<string, Column>();
    for (const column of columns) {
      const first = seen.get(column.name);
      if (first)
        yield at(column, `The short name ${quoted(column.name)} is already used on line ${first.line.where.line}.`);
      else if (column.name !== "") seen.set(column.name, column);
    }
  },
});

export const timeUnits = rule({
  id: "icartt.time-units",
  ...HEADER_WARNING,
  summary: "The unbounded independent variable is in seconds.",
  fix: "Give the time in seconds from 0 h UTC of DATE.",
  *check({ time }) {
    if (!time?.units || isSeconds(time.units)) return;
    yield at(time, `${time.name} has the units ${quoted(time.units)}, but the time should be in seconds.`);
  },
});
