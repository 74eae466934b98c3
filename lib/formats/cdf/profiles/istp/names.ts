import { hasEnding } from "../../../../engine/choose-format.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { isMaster, parseName } from "../../file-name.ts";
import { firstText, isShortLong, sidesOf, textsOf } from "../../globals.ts";
import type { CdfFile } from "../../model.ts";
import { rule, wrongGlobal } from "../../rule.ts";
import { unlessNamedAsItsId } from "./require.ts";
import { CITES } from "./terms.ts";

/** What agrees with Logical_file_id, and not with the name, only follows from the file having been renamed. */
function namesOf(file: CdfFile): string[] {
  return [file.name, ...(isMaster(file) ? [] : textsOf(file, "Logical_file_id").slice(0, 1))];
}

export const nameForm = rule({
  id: "istp.name-form",
  severity: "warning",
  tier: "name",
  summary: "The name is source_descriptor_datatype_date_vNN.cdf, or has the data type before the descriptor.",
  cites: `${CITES.names}; ${CITES.dfcd}, section 2.6`,
  fix: "Name the file like psp_fld_l2_20200104_v02.cdf, and set Logical_file_id to match.",
  *check(file) {
    const { source, date, day, version } = parseName(file.name);
    const problems = [
      (source.length < 3 || source.includes("")) && "does not start with a source, a descriptor and a data type",
      date === undefined && "has no date before its version",
      date !== undefined &&
        day === undefined &&
        !isMaster(file) &&
        `has the date ${quoted(date)}, which is no real yyyymmdd or yyyyddd with an optional time and end`,
      version === undefined && "does not end with a version such as v01 or v1.2.0",
      !hasEnding(file.name, [".cdf"]) && "lacks the ending .cdf",
    ].filter((problem) => problem !== false);
    if (problems.length > 0) yield { message: `The name ${quoted(file.name, 200)} ${listed(problems)}.` };
  },
});

export const nameCharacters = rule({
  id: "istp.name-characters",
  severity: "warning",
  tier: "name",
  summary: "The name has only letters, digits, hyphens, underscores and points.",
  cites: CITES.names,
  fix: "Rename the file, and set Logical_file_id to match.",
  *check({ name }) {
    const others = [...new Set(name.match(/[^\w.-]/gu))].map((character) => quoted(character));
    if (others.length > 0)
      yield { message: `The name has ${listed(others)}, but may have only letters, digits, "-", "_" and ".".` };
  },
});

export const nameCase = rule({
  id: "istp.name-case",
  severity: "info",
  tier: "name",
  summary: "The name is in lower case.",
  cites: `${CITES.names}; ${CITES.dfcd}, section 2.6`,
  fix: "Use lower case for a new data set. An existing one should keep its names.",
  *check({ name }) {
    if (/[A-Z]/.test(name))
      yield { message: `The name ${quoted(name, 200)} has capital letters, but lower case is preferred.` };
  },
});

export const logicalFileId = rule({
  id: "istp.logical-file-id",
  severity: "error",
  summary: "Logical_file_id is the name of the file.",
  cites: CITES.globals,
  fix: "Set Logical_file_id to the file's name without .cdf, or give the file back its original name.",
  applies: (file) => !isMaster(file),
  check: unlessNamedAsItsId,
});

export const logicalSource = rule({
  id: "istp.logical-source",
  severity: "warning",
  summary: "The name starts with Logical_source.",
  cites: CITES.globals,
  fix: "Set Logical_source to the part of the name before the date.",
  *check(file) {
    const source = firstText(file, "Logical_source");
    if (source && !namesOf(file).some((name) => name.toLowerCase().startsWith(source.toLowerCase()))) {
      yield wrongGlobal("Logical_source", source, `but the name ${quoted(file.name, 200)} does not start with it.`);
    }
  },
});

export const logicalSourceParts = rule({
  id: "istp.logical-source-parts",
  severity: "info",
  summary: "Logical_source is made of the short names in Source_name, Descriptor and Data_type.",
  cites: CITES.globals,
  fix: "Join the three short names with underscores, or change them to match Logical_source.",
  *check(file) {
    const found = firstText(file, "Logical_source");
    const texts = ["Source_name", "Descriptor", "Data_type"].map((name) => firstText(file, name) ?? "");
    if (!found || !texts.every(isShortLong)) return;
    const [source, descriptor, type] = texts.map((text) => sidesOf(text).short.toLowerCase());
    const forms = [`${source}_${descriptor}_${type}`, `${source}_${type}_${descriptor}`];
    if (!forms.includes(found.toLowerCase())) {
      const wanted = listed(
        forms.map((form) => quoted(form)),
        "or",
      );
      yield wrongGlobal("Logical_source", found, `but Source_name, Descriptor and Data_type make ${wanted}.`);
    }
  },
});

export const dataVersion = rule({
  id: "istp.data-version",
  severity: "warning",
  summary: "Data_version is the version in the name.",
  cites: `${CITES.globals}; ${CITES.dfcd}, section 2.4.2.7`,
  fix: "Give the same version in Data_version and in the name.",
  *check(file) {
    const [found, { version }] = [firstText(file, "Data_version"), parseName(file.name)];
    const numbers = (text: string) =>
      text
        .replace(/^v/i, "")
        .split(".")
        .map(Number)
        .join(".")
        .replace(/(\.0){1,8}$/, "");
    const agrees = (name: string) => numbers(parseName(name).version ?? "") === numbers(found ?? "");
    if (found && version && !namesOf(file).some(agrees)) {
      yield wrongGlobal("Data_version", found, `but the name has version ${version}.`);
    }
  },
});
