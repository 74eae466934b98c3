import { at } from "../../../../engine/place.ts";
import { grouped, quoted } from "../../../../util/words.ts";
import * as checks from "../../../shared/ames/checks.ts";
import { tidy } from "../../../shared/text/fields.ts";
import { atFirst } from "../../../shared/text/occurrences.ts";
import { semicolonFaults } from "../../../shared/text/spreadsheet.ts";
import { isEbas, startdateOf } from "../../ebas.ts";
import { LONGEST_LINE, labelOf } from "../../model.ts";
import { rule, section } from "../../rule.ts";
import { isAgainstStartdate, measuredSpanOf } from "../../time.ts";

const HEADER = { severity: "error", tier: "header", cites: section("6") } as const;
const HEADER_WARNING = { ...HEADER, severity: "warning" } as const;

export const firstLine = rule({
  id: "ames.first-line",
  ...HEADER,
  summary: "The first line starts with two integers, NLHEAD and FFI.",
  fix: 'Start the file with the number of header lines and the file format index, such as "22 1001".',
  check: ({ parseFaults }) => parseFaults.of("ames.first-line"),
});

export const ndaccLine = rule({
  id: "ames.ndacc-line",
  ...HEADER_WARNING,
  summary: "No line stands before NLHEAD and FFI.",
  fix: "NDACC asks for this line. For any other reader, remove it.",
  *check({ preamble }) {
    if (preamble)
      yield at(
        preamble,
        "A line of text stands before NLHEAD and FFI, as in NDACC files. NLHEAD was counted from line 2.",
      );
  },
});

export const ffi = rule({
  id: "ames.ffi",
  ...HEADER,
  cites: section("7"),
  summary: "FFI is one of the nine file format indices.",
  fix: "Give the index of the layout that the file has: 1001 is a plain table with one independent variable.",
  check: ({ parseFaults }) => parseFaults.of("ames.ffi"),
});

export const nlhead = rule({
  id: "ames.nlhead",
  ...HEADER,
  summary: "NLHEAD is the number of lines that the header's own counts add up to.",
  fix: "After adding or removing a header line, correct both its counter (NV, NSCOML, NNCOML) and NLHEAD.",
  check: ({ header, parseFaults }) => [...checks.miscountedLines(header), ...parseFaults.of("ames.nlhead")],
});

export const delimiter = rule({
  id: "ames.delimiter",
  ...HEADER,
  partial: true,
  cites: section("3"),
  summary: "Spaces separate numbers, and no comma or semicolon stands among them.",
  fix: "Separate the values with spaces. If the file is meant to be ICARTT, end its name in .ict.",
  *check({ splitter, lines }) {
    yield* semicolonFaults(lines, "spaces");
    for (const first of splitter.seen.of("commas", "decimal-comma")) {
      const message = `The value ${first.found} has a decimal comma, but numbers must have a decimal point.`;
      if (first.kind === "commas")
        yield atFirst(first, "Commas stand between the values, but only spaces may separate them.");
      else if (!lines.seen.has("semicolons"))
        yield atFirst(first, message, { fix: "Save the file with points as decimal signs." });
    }
  },
});

export const headerNumber = rule({
  id: "ames.header-number",
  ...HEADER,
  cites: section("3"),
  summary: "Each numeric item of the header is there, and counts and dates are integers without a point.",
  fix: "Write the number. If the line holds another item, a line before it is lost or extra.",
  *check({ header, parseFaults }) {
    yield* parseFaults.of("ames.header-number");
    for (const field of header.oddFields) if (field.wanted !== "nothing") yield checks.notTheNumber(field);
  },
});

export const headerSurplus = rule({
  id: "ames.header-surplus",
  ...HEADER_WARNING,
  cites: section("3"),
  summary: "No further number follows the items of a header line.",
  fix: "Remove the number, or start the annotation with a character that is no digit.",
  *check({ header }) {
    for (const { wanted, place, text, name } of header.oddFields)
      if (wanted === "nothing")
        yield at(place, `The number ${quoted(text, 40)} follows ${name}. It was read as an annotation.`);
  },
});

export const listLength = rule({
  id: "ames.list-length",
  ...HEADER,
  cites: section("7"),
  summary: "VSCAL, VMISS, ASCAL, AMISS and X have as many values as their counters say.",
  fix: "Give one value for each variable, or correct the counter.",
  check: ({ header }) => checks.wrongLengths(header),
});

export const counts = rule({
  id: "ames.counts",
  ...HEADER,
  summary: "NV, NX, NVPM, LENX and LENA are at least 1, and the other counters are what the FFI needs.",
  fix: "Correct the counter. FFI 2110 and 2160 need one numeric auxiliary variable, and FFI 2310 three.",
  *check({ header, parseFaults }) {
    for (const name of ["LENX", "LENA"] as const) {
      const item = header.items[name];
      const length = item?.values.find((value) => value < 1);
      if (item && length !== undefined) yield at(item.line, `${name} is ${length}, but it must be at least 1.`);
    }
    yield* parseFaults.of("ames.counts");
  },
});

export const textPresent = rule({
  id: "ames.text-present",
  ...HEADER_WARNING,
  summary: "ONAME, ORG, SNAME and MNAME are not blank.",
  fix: "Fill in the line.",
  check: ({ header }) => checks.blankTexts(header),
});

export const variableName = rule({
  id: "ames.variable-name",
  ...HEADER,
  cites: section("3"),
  summary: "Every variable has a name.",
  fix: "Write the variable's name and units on the line.",
  *check({ header: { independent, primary, auxiliary } }) {
    const names = {
      XNAME: independent,
      VNAME: primary.map(({ name }) => name),
      ANAME: auxiliary.map(({ name }) => name),
    };
    for (const [item, lines] of Object.entries(names)) {
      for (const [index, line] of lines.entries()) {
        if (line.text.trim() === "") yield at(line, `${item}(${index + 1}) is blank, but it must name the variable.`);
      }
    }
  },
});

export const volume = rule({
  id: "ames.volume",
  ...HEADER,
  summary: "IVOL is from 1 to NVOL.",
  fix: 'Give this file\'s number and then the number of files: "1 1" for a data set in one file.',
  check: ({ header }) => checks.wrongVolume(header),
});

export const date = rule({
  id: "ames.date",
  ...HEADER,
  summary: "DATE and RDATE are calendar dates with four-digit years.",
  fix: 'Write each date as year, month and day, such as "1991 1 16".',
  check: ({ header }) => checks.unrealDates(header),
});

export const rdateOrder = rule({
  id: "ames.rdate-order",
  ...HEADER_WARNING,
  cites: section("3"),
  summary: "RDATE is not before DATE.",
  fix: "Give the day on which the data begin first, and then the day of their reduction or revision.",
  check: ({ header }) => checks.earlyRevision(header),
});

export const ebasStartdate = rule({
  id: "ames.ebas-startdate",
  ...HEADER_WARNING,
  tier: "sample",
  partial: true,
  cites: "EBAS NASA Ames format 1.1, the metadata element Startdate",
  summary: "In an EBAS file, Startdate is a real time, within a day of the first record.",
  fix: "Write the start of the first sample as YYYYMMDDhhmmss. The records count days from DATE, on line 7.",
  applies: ({ header }) => isEbas(header),
  *check(file) {
    const [stated, span] = [startdateOf(file.header), measuredSpanOf(file)];
    if (!stated) return;
    const subject = `Startdate is ${quoted(stated.value, 40)}`;
    if (stated.mjd === undefined) yield at(stated, `${subject}, which is no real time of the form YYYYMMDDhhmmss.`);
    else if (span && isAgainstStartdate(file.header, span))
      yield at(stated, `${subject}, but the first record starts at ${span.start}.`);
  },
});

export const dxNonzero = rule({
  id: "ames.dx-nonzero",
  ...HEADER,
  cites: section("7"),
  summary: "DX is not 0 where values of the independent variable are derived from it.",
  fix: "Give the interval, or write out every value of the independent variable.",
  *check({ header: { ffi, items, axes } }) {
    if (!items.DX) return;
    const { values, line } = items.DX;
    if (ffi === 1020 && values[0] === 0) yield at(line, "DX is 0, but FFI 1020 needs it for the values between marks.");
    for (const [index, { count }] of axes.entries()) {
      if (values[index] !== 0 || count === 1 || items.NXDEF?.values[index] !== 1) continue;
      const message = `DX(${index + 1}) is 0 and NXDEF(${index + 1}) is 1, so only the first of ${count} values is known.`;
      yield at(line, message);
    }
  },
});

export const nxdef = rule({
  id: "ames.nxdef",
  ...HEADER,
  summary: "NXDEF is 1 or NX.",
  fix: "Write out either the first value of the bounded variable or all of them.",
  *check({ header: { items, axes } }) {
    if (!items.NXDEF) return;
    for (const [index, given] of items.NXDEF.values.entries()) {
      const count = axes[index]?.count;
      if (given === 1 || (count === undefined ? given > 0 : given === count)) continue;
      const all = count === undefined ? "" : `, which is ${count}`;
      yield at(items.NXDEF.line, `NXDEF(${index + 1}) is ${given}, but it must be 1 or NX(${index + 1})${all}.`);
    }
  },
});

export const dxBounded = rule({
  id: "ames.dx-bounded",
  ...HEADER_WARNING,
  partial: true,
  summary: "The values of a bounded variable step by its DX, unless that is 0.",
  fix: "Correct DX, or set it to 0 if the values are not evenly spaced.",
  *check({ header: { items, axes }, unevenLevels }) {
    const byStep = (from: number, to: number, index: number) =>
      `The bounded variable steps from ${tidy(from)} to ${tidy(to)}, but DX(${index + 1}) is ${items.DX?.values[index]}.`;
    const { first: inRecords, count: times } = unevenLevels;
    if (inRecords) yield at(inRecords.place, byStep(inRecords.from, inRecords.to, 0), { count: times });
    for (const [index, { count, given }] of axes.entries()) {
      const step = items.DX?.values[index];
      if (!step || count < 2 || given.values.length !== count) continue;
      const [first, last] = [given.values[0] as number, given.values.at(-1) as number];
      const implied = (last - first) / step + 1;
      if (Math.abs(implied - count) <= 0.01 * (count - 1)) {
        const { values } = given;
        const odd = values.findIndex(
          (to, at) => at > 0 && checks.isUneven(values[at - 1] as number, to, Math.abs(step)),
        );
        if (odd > 0) yield at(given.line, byStep(values[odd - 1] as number, values[odd] as number, index));
        continue;
      }
      const range = `From ${tidy(first)} to ${tidy(last)} in steps of DX(${index + 1}) = ${step}`;
      yield at(given.line, `${range} gives ${Number(implied.toFixed(2))} values, but NX(${index + 1}) is ${count}.`);
    }
  },
});

export const stringLength = rule({
  id: "ames.string-length",
  ...HEADER_WARNING,
  partial: true,
  summary: "In FFI 2160, LENX and LENA are below 133, and no text is longer than they say.",
  fix: "Set LENX and LENA to the longest text, and keep that within 132 characters.",
  applies: ({ header }) => header.ffi === 2160,
  *check({ header, tooLong }) {
    for (const name of ["LENX", "LENA"] as const) {
      const item = header.items[name];
      const length = item?.values.find((value) => value > LONGEST_LINE);
      if (item && length) yield at(item.line, `${name} is ${length}, but it can be at most ${LONGEST_LINE}.`);
    }
    for (const first of tooLong.of("LENX", "LENA"))
      yield atFirst(first, `The text ${quoted(first.found ?? "")} is longer than its ${first.kind} of ${first.usual}.`);
  },
});

export const scaleZero = rule({
  id: "ames.scale-zero",
  ...HEADER_WARNING,
  summary: "No scale factor is 0.",
  fix: "Use the factor 1 for values that are not scaled.",
  *check({ header: { items, primary, auxiliary } }) {
    for (const name of ["VSCAL", "ASCAL"] as const) {
      const line = items[name]?.line;
      for (const variable of name === "VSCAL" ? primary : auxiliary) {
        if (line && variable.scale === 0)
          yield at(line, `${name} of "${labelOf(variable)}" is 0, which makes all its values 0.`);
      }
    }
  },
});

export const lineLength = rule({
  id: "ames.line-length",
  ...HEADER_WARNING,
  partial: true,
  summary: "A line has at most 132 characters. In an EBAS file, whose lines the database makes, this is a note.",
  fix: "Continue long records and comments on the next line, if the file must suit old readers.",
  severityFor: ({ header }) => (isEbas(header) ? "info" : undefined),
  *check({ header: { first, texts, items, axes, independent, primary, auxiliary, special, normal }, tooLong }) {
    const numeric = [...Object.values(items), ...axes.map(({ given }) => given)].map(({ line }) => line);
    const names = [...primary, ...auxiliary].map(({ name }) => name);
    const long = [first ?? [], texts, numeric, independent, names, special, normal]
      .flat()
      .filter(({ text }) => text.length > LONGEST_LINE)
      .sort((one, other) => Number(one.where.line) - Number(other.where.line));
    const [[inHeader], [inData]] = [long, tooLong.of("line")];
    const length = grouped(inHeader?.text.length ?? inData?.length ?? 0);
    const [place, count] = [inHeader ?? inData, long.length + (inData?.count ?? 0)];
    if (place)
      yield at(place, `The line has ${length} characters, but at most ${LONGEST_LINE} are allowed.`, { count });
  },
});
