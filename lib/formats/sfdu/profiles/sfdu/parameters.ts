import { at, WARNING } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { COMMON_DESCRIPTORS, DESCRIPTORS, DISCIPLINES } from "../../../shared/istp-codes.ts";
import { DFCD } from "../../../shared/istp-names.ts";
import { dateOf, type Header, kindOf, shortOf } from "../../header.ts";
import { rule } from "../../rule.ts";
import { CIO_PARAMETERS, QUOTED, REQUIRED, SOURCES, TYPES } from "../../vocabulary.ts";

const KNOWN = new Set([...CIO_PARAMETERS, "MISSION", ""].map((name) => name.toLowerCase()));

/** The statements of these keys anywhere in the CIO, but for those whose form is at fault. */
function sound({ cio }: Header, ...keys: string[]) {
  return cio?.statements.filter(({ key, syntaxFault }) => !syntaxFault && keys.includes(key)) ?? [];
}

function* unlisted(header: Header, keys: string[], known: readonly string[]) {
  for (const each of sound(header, ...keys)) {
    if (!known.includes(shortOf(each)))
      yield at(
        each,
        `${each.spelling} has the short name ${quoted(shortOf(each))}, where ${listed(known, "or")} is expected.`,
      );
  }
}

export const requiredParameter = rule({
  id: "sfdu.required-parameter",
  severity: "error",
  summary: "The CIO has the eight required parameters, at its top level or in every CIO group.",
  cites: `${DFCD}, section 2.4.2`,
  fix: "Add the parameter to the CIO, and correct the lengths in the labels.",
  *check({ cio, top, scopes }) {
    if (!cio) return;
    for (const name of REQUIRED) {
      const has = ({ first }: typeof top) =>
        first.has(name.toLowerCase()) || (name === "Source_name" && first.has("mission"));
      if (has(top)) continue;
      for (const [index, scope] of scopes.entries()) {
        if (has(scope) || (index === 0 && scopes.length > 1)) continue;
        const message = `${index === 0 ? "The CIO" : `CIO group ${index}`} has no ${name}, which is required.`;
        yield { message, where: { parameter: name, offset: scope.begin?.offset }, missing: name };
      }
    }
  },
});

export const missionAlias = rule({
  id: "sfdu.mission-alias",
  severity: "warning",
  summary: "The source is given as Source_name.",
  cites: `${DFCD}, section 2.4.2.3 and figure E-8`,
  fix: "Rename MISSION to Source_name.",
  *check(header) {
    for (const each of header.all("mission"))
      yield at(each, "MISSION is read as Source_name, but only the wideband example spells it so.");
  },
});

export const unknownParameter = rule({
  id: "sfdu.unknown-parameter",
  severity: "warning",
  summary: "The CIO has only the listed parameters.",
  cites: `${DFCD}, section 2.4.2`,
  fix: "Correct the name, or move the text into a Comment.",
  *check({ cio }) {
    for (const each of cio?.statements ?? []) {
      if (!KNOWN.has(each.key))
        yield at(each, `${quoted(each.name)} is not a parameter of the CIO.${didYouMean(each.name, CIO_PARAMETERS)}`);
    }
  },
});

export const repeatedParameter = rule({
  id: "sfdu.repeated-parameter",
  severity: "warning",
  summary: "Only Input_file and Comment repeat.",
  cites: `${DFCD}, sections 2.4.2.11 and 2.4.2.12`,
  fix: "Keep one of the statements.",
  *check({ top, groups }) {
    for (const { statements, first } of [top, ...groups.filter((group) => kindOf(group) !== "REFDES")]) {
      for (const each of statements) {
        const earlier = first.get(each.key);
        if (earlier && earlier !== each && each.key !== "comment" && each.key !== "input_file")
          yield at(each, `${each.quote} repeats the earlier ${earlier.quote}.`);
      }
    }
  },
});

export const quotedValue = rule({
  id: "sfdu.quoted-value",
  severity: "error",
  summary: "Project, Discipline, Source_name, Data_type, Descriptor and Comment are in double quotes.",
  cites: `${DFCD}, sections 2.4.2.1 to 2.4.2.5 and 2.4.2.12`,
  fix: "Put the value in double quotes.",
  *check({ cio }) {
    for (const each of cio?.statements ?? []) {
      const isAdvised = each.key === "descriptor" && !each.syntaxFault;
      if (each.isQuoted || !each.value || !(isAdvised || QUOTED.includes(each.key))) continue;
      yield at(each, `${each.quote} is not in double quotes.`, isAdvised ? WARNING : undefined);
    }
  },
});

export const shortLong = rule({
  id: "sfdu.short-long",
  severity: "warning",
  summary: "Project, Source_name, Data_type and Descriptor give a short and a long name.",
  cites: `${DFCD}, section 2.4.2`,
  fix: 'Write both names with > between them, as in "K0>Key Parameter".',
  *check(header) {
    for (const each of sound(header, "project", "source_name", "mission", "data_type", "descriptor")) {
      const [short, long] = each.value.split(">");
      if (!short?.trim() || !long?.trim()) yield at(each, `${each.quote} does not have the form short>long.`);
    }
  },
});

export const project = rule({
  id: "sfdu.project",
  severity: "warning",
  summary: "The project is ISTP.",
  cites: `${DFCD}, section 2.4.2.1`,
  fix: 'Write "ISTP>International Solar-Terrestrial Physics".',
  check: (header) => unlisted(header, ["project"], ["ISTP"]),
});

export const discipline = rule({
  id: "sfdu.discipline",
  severity: "warning",
  summary: "The discipline and any subdiscipline are listed ones.",
  cites: `${DFCD}, section 2.4.2.2`,
  fix: 'Use a listed pair, such as "Space Physics>Magnetospheric Science".',
  *check(header) {
    for (const each of sound(header, "discipline")) {
      const [name, known] = Object.entries(DISCIPLINES).find(([key]) => key.toUpperCase() === shortOf(each)) ?? [];
      const part = each.value.split(">")[1]?.trim();
      if (!known) yield at(each, `${each.quote} does not start with ${listed(Object.keys(DISCIPLINES), "or")}.`);
      else if (part && !known.some((one) => one.toUpperCase() === part.toUpperCase()))
        yield at(each, `Discipline has the subdiscipline ${quoted(part)}, but those of ${name} are ${listed(known)}.`);
    }
  },
});

export const sourceName = rule({
  id: "sfdu.source-name",
  severity: "warning",
  summary: "The source is a listed one.",
  cites: `${DFCD}, section 2.4.2.3`,
  fix: "Use the listed short name, unless the mission joined ISTP later.",
  check: (header) => unlisted(header, ["source_name", "mission"], [...SOURCES.keys()]),
});

export const dataType = rule({
  id: "sfdu.data-type",
  severity: "warning",
  summary: "The data type is a listed one.",
  cites: `${DFCD}, section 2.4.2.4`,
  fix: "Use the listed short name, such as LZ, or K0 to K9 for key parameters.",
  check: (header) => unlisted(header, ["data_type"], TYPES),
});

export const descriptor = rule({
  id: "sfdu.descriptor",
  severity: "warning",
  summary: "The descriptor is one that is listed for the mission.",
  cites: `${DFCD}, sections 2.4.2.5 and 2.6`,
  fix: "Use the listed short name, unless the instrument was added later.",
  *check(header) {
    const common = header.source;
    for (const { first } of header.scopes) {
      const [each, source] = [first.get("descriptor"), first.get("source_name") ?? first.get("mission") ?? common];
      const code = source && SOURCES.get(shortOf(source))?.[0];
      if (!each || each.syntaxFault || !source || !code) continue;
      const known = [...(DESCRIPTORS.get(code) ?? []), ...COMMON_DESCRIPTORS];
      if (!known.includes(shortOf(each)))
        yield at(
          each,
          `Descriptor has the short name ${quoted(shortOf(each))}, but those of ${shortOf(source)} are ${listed(known)}.`,
        );
    }
  },
});

export const dateFormat = rule({
  id: "sfdu.date-format",
  severity: "error",
  summary: "Dates are real, and of the form YYYY-MM-DDThh:mm:ss.fZ.",
  cites: `${DFCD}, sections 2.4.2.6 and 2.4.2.8`,
  fix: "Write the time in UTC, as in 1993-06-12T13:05:22.0Z.",
  *check(header) {
    for (const each of sound(header, "start_date", "stop_date", "generation_date")) {
      if (!dateOf(each))
        yield at(each, `${each.quote} is not a real date and time of the form YYYY-MM-DDThh:mm:ss[.f]Z.`);
    }
  },
});

export const dateOrder = rule({
  id: "sfdu.date-order",
  severity: "error",
  summary: "Start_date is not after Stop_date.",
  cites: `${DFCD}, section 2.4.2.6`,
  fix: "Give the time of the first data as Start_date, and that of the last as Stop_date.",
  *check({ scopes, entries }) {
    for (const { statements } of [...scopes, ...entries]) {
      const [start, stop] = ["start_date", "stop_date"].map((wanted) => statements.find(({ key }) => key === wanted));
      const [from, to] = [dateOf(start), dateOf(stop)];
      if (start && stop && from && to && from > to) yield at(stop, `${start.quote} is after ${stop.quote}.`);
    }
  },
});

export const generationDate = rule({
  id: "sfdu.generation-date",
  severity: "info",
  summary: "Data are generated after they start, unless they are predictions.",
  cites: `${DFCD}, section 2.4.2.8`,
  fix: "Nothing for a prediction. Otherwise correct Generation_date.",
  *check({ scopes }) {
    for (const { first } of scopes) {
      const [made, start] = [first.get("generation_date"), first.get("start_date")];
      const [when, from] = [dateOf(made), dateOf(start)];
      if (made && start && when && from && when < from) yield at(made, `${made.quote} is before ${start.quote}.`);
    }
  },
});

export const dataVersion = rule({
  id: "sfdu.data-version",
  severity: "error",
  summary: "Data_version is an integer of at least 1.",
  cites: `${DFCD}, section 2.4.2.7`,
  fix: "Number the versions from 1.",
  *check(header) {
    for (const each of sound(header, "data_version")) {
      if (!/^\+?0*[1-9]\d*$/.test(each.value.trim()))
        yield at(each, `${each.quote}, but it must be an integer of at least 1.`);
    }
  },
});
