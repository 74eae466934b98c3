import { hasEnding, withoutWrapperEnding } from "../../../../engine/choose-format.ts";
import { at, wrongValue } from "../../../../engine/place.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { atFirst } from "../../../shared/text/occurrences.ts";
import { semicolonFaults } from "../../../shared/text/spreadsheet.ts";
import { DEEPEST } from "../../includes.ts";
import { entryOf, parameterOf, type SkippedInclude } from "../../model.ts";
import { cef } from "../../recognise.ts";
import { ARCHIVE, hasData, rule, section } from "../../rule.ts";
import { markerOf } from "../../values.ts";

const HEADER = { severity: "error", tier: "header", cites: section("3.2.1") } as const;
const HEADER_WARNING = { ...HEADER, severity: "warning" } as const;

export const extension = rule({
  id: "cef.extension",
  severity: "warning",
  tier: "name",
  summary: "The name ends in .cef, or in .ceh for a header alone.",
  cites: section("2"),
  fix: "Rename the file. Add .gz if it is compressed with gzip.",
  *check({ name }) {
    if (!hasEnding(name, cef.endings))
      yield { message: `The name ${quoted(name, 200)} ends in neither .cef nor .ceh.` };
  },
});

export const lineSyntax = rule({
  id: "cef.line-syntax",
  ...HEADER,
  cites: section("3.1"),
  summary: 'Without its comment, a header line is blank or "parameter = value".',
  fix: 'Write the line as "parameter = value", or start it with ! to make it a comment.',
  check: ({ parseFaults }) => parseFaults.of("cef.line-syntax"),
});

export const quotes = rule({
  id: "cef.quotes",
  ...HEADER,
  partial: true,
  cites: ARCHIVE,
  summary: "In CEF-2, a quote closes on the line on which it opens.",
  fix: "Close the quote. Quoted text can hold neither a quote nor a line end: use a further ENTRY for more lines.",
  applies: ({ dialect }) => dialect === 2,
  *check({ openQuotes, seenInRecords }) {
    const message = "A quote opens on this line and does not close on it.";
    for (const line of openQuotes) yield at(line, message);
    for (const first of seenInRecords.of("open-quote")) yield atFirst(first, message);
  },
});

export const formatVersion = rule({
  id: "cef.format-version",
  ...HEADER,
  cites: ARCHIVE,
  summary: "A file in CEF-2 syntax says so in FILE_FORMAT_VERSION.",
  fix: 'Write FILE_FORMAT_VERSION = "CEF-2.0" at the top of the header.',
  applies: (file) => hasData(file) && file.dialect === 2,
  *check(file) {
    const version = parameterOf(file, "FILE_FORMAT_VERSION");
    const missing = "FILE_FORMAT_VERSION";
    if (!version) yield { message: `The file has the syntax of CEF-2, but no ${missing}.`, missing };
    else if (!/^CEF-2/i.test(version.value))
      yield at(version, `FILE_FORMAT_VERSION is ${quoted(version.value)}, but it must start with CEF-2.`);
  },
});

export const fileName = rule({
  id: "cef.file-name",
  ...HEADER,
  tier: "name",
  summary: "FILE_NAME is the name of the file, without a path or .gz. In CEF-1 this only warns.",
  fix: "Make FILE_NAME and the name of the file agree.",
  severityFor: ({ dialect }) => (dialect === 2 ? "error" : "warning"),
  *check(file) {
    const stated = file.top.find(({ key, where }) => key === "FILE_NAME" && where.file === undefined);
    const name = withoutWrapperEnding(file.name);
    if (stated && stated.value !== name && stated.value !== file.name) {
      yield at(stated, `FILE_NAME is ${quoted(stated.value, 200)}, but the file is named ${quoted(name, 200)}.`);
    } else if (!stated && hasData(file) && !file.isDetached && file.dialect === 2) {
      yield { message: "The header has no FILE_NAME.", severity: "warning", missing: "FILE_NAME" };
    }
  },
});

export const fileType = rule({
  id: "cef.file-type",
  ...HEADER_WARNING,
  summary: "File_type, outside any block, is d.",
  fix: "Write File_type = d, for delimited, or remove the line.",
  *check(file) {
    const type = parameterOf(file, "FILE_TYPE");
    if (type && type.value.toLowerCase() !== "d") yield wrongValue(type, "it should be d.");
  },
});

export const delimiters = rule({
  id: "cef.delimiters",
  ...HEADER,
  partial: true,
  summary: "Commas separate values, and Data_delimiter and Attribute_delimiter say nothing else.",
  fix: "Separate values with commas, and say so or remove the line.",
  *check({ top, lines }) {
    yield* semicolonFaults(lines, "commas");
    for (const statement of top) {
      if (!/^(DATA|ATTRIBUTE)_DELIMITER$/.test(statement.key) || statement.value === ",") continue;
      if (statement.value === ";" && lines.seen.has("semicolons")) continue;
      yield wrongValue(statement, "in CEF it must be a comma.");
    }
  },
});

export const recordMarker = rule({
  id: "cef.record-marker",
  ...HEADER,
  summary: "End_of_record_marker is one printable character other than a comma, ! or a quote.",
  fix: "Use a character such as $, or remove the line to end each record with its line.",
  *check(file) {
    const marker = parameterOf(file, "END_OF_RECORD_MARKER");
    if (!marker || markerOf(marker.value) !== undefined) return;
    yield wrongValue(marker, "it must be one printable character other than a comma, ! or a quote.");
  },
});

export const fileMetadataFirst = rule({
  id: "cef.file-metadata-first",
  ...HEADER_WARNING,
  cites: section("3.1"),
  summary: "The parameters of the file come before its first block.",
  fix: "Move the line to the top of the header.",
  check: ({ late }) =>
    late.map((statement) =>
      at(statement, `${statement.spelling} comes after a block, but it should come before the first.`),
    ),
});

const UNREAD: Partial<Record<SkippedInclude["cause"], string>> = {
  path: "is a path, but only a file beside this one, or in the folder of the policy's option cef.include-folder, is read",
  damaged: "is damaged inside its wrapper",
  absent: "is neither beside this file nor in a folder that the policy's option cef.include-folder names",
};

export const includeFound = rule({
  id: "cef.include-found",
  ...HEADER_WARNING,
  cites: ARCHIVE,
  summary: "Each included header lies beside the file, or in the policy's folder of headers.",
  fix: "Put the header in the same folder, and name it without a path. An archive can keep shared headers in a folder of its own, and name that in the option cef.include-folder. Until then the records cannot be checked.",
  *check({ absentHeader, skippedIncludes }) {
    if (absentHeader) yield { message: `The detached header ${absentHeader} is not beside this file.` };
    for (const { statement, cause } of skippedIncludes) {
      const [name, why] = [statement.value, UNREAD[cause]];
      if (why) yield at(statement, `The header of INCLUDE = ${quoted(name)} ${why}.`, { missing: name });
    }
  },
});

export const includeLoop = rule({
  id: "cef.include-loop",
  ...HEADER,
  cites: ARCHIVE,
  summary: "No header includes itself, and includes nest at most 16 deep.",
  fix: "Remove the INCLUDE.",
  *check({ skippedIncludes }) {
    for (const { statement, cause, chain } of skippedIncludes) {
      const name = statement.value;
      const loop = [...chain.slice(chain.indexOf(name)), name].join(" includes ");
      if (cause === "loop") yield at(statement, `INCLUDE = ${quoted(name)} makes a loop: ${loop}.`);
      if (cause === "depth")
        yield at(statement, `INCLUDE = ${quoted(name)} is nested more than ${DEEPEST} deep, and was not followed.`);
    }
  },
});

export const includeTwice = rule({
  id: "cef.include-twice",
  ...HEADER_WARNING,
  cites: ARCHIVE,
  summary: "No header is included twice.",
  fix: "Remove one of the two INCLUDE lines.",
  *check({ skippedIncludes }) {
    for (const { statement, cause } of skippedIncludes)
      if (cause === "repeat")
        yield at(statement, `INCLUDE = ${quoted(statement.value)} repeats an earlier INCLUDE, and was not read again.`);
  },
});

export const archiveIdentity = rule({
  id: "cef.archive-identity",
  severity: "warning",
  tier: "name",
  summary: "LOGICAL_FILE_ID, DATASET_ID and VERSION_NUMBER agree with the name of the file.",
  cites: ARCHIVE,
  fix: "Correct the entry, or name the file DATASET_ID__date_Vnn.cef.",
  applies: (file) => hasData(file) && file.dialect === 2,
  *check(file) {
    const stem = withoutWrapperEnding(file.name).replace(/\.cef$/i, "");
    const named = {
      LOGICAL_FILE_ID: stem,
      DATASET_ID: stem.includes("__") ? stem.slice(0, stem.indexOf("__")) : undefined,
      VERSION_NUMBER: /_V(\d+)$/.exec(stem)?.[1],
    };
    for (const [name, wanted] of Object.entries(named)) {
      const entry = entryOf(file, name);
      if (!entry || !wanted || entry.value === wanted || Number(entry.value) === Number(wanted)) continue;
      yield at(entry, `${name} is ${quoted(entry.value, 200)}, but the name of the file gives ${quoted(wanted, 200)}.`);
    }
  },
});

export const dataStart = rule({
  id: "cef.data-start",
  ...HEADER,
  cites: section("2"),
  summary: "The header ends with Start_data, or in CEF-2 with DATA_UNTIL.",
  fix: "End the header with DATA_UNTIL = EOF, or in CEF-1 with Start_data and the number of records, or 0.",
  applies: hasData,
  *check({ ending, strayRecord, isDetached, headerNames, top, variables, metas }) {
    if (ending?.key === "START_DATA" && !/^\+?\d+$/.test(ending.value)) {
      yield wrongValue(ending, "it must be the number of records, or 0.");
    } else if (ending?.value === "")
      yield at(ending, "DATA_UNTIL is empty, but it must be EOF or the text of the line after the data.");
    if (ending || isDetached) return;
    if (!strayRecord) yield { message: "The file ends without Start_data or DATA_UNTIL: it may have been cut short." };
    else if (top.length + variables.length + metas.length > 0)
      yield at(strayRecord, "A record comes before Start_data or DATA_UNTIL.");
    else {
      const fix =
        headerNames.length > 0
          ? `Attach the header, or put it beside the file as ${listed(headerNames, "or")}.`
          : "Attach the header: the policy's option cef.detached-header is none, so no detached one is read.";
      yield at(strayRecord, "The file starts with a record: it has no header, and no Start_data.", { fix });
    }
  },
});
