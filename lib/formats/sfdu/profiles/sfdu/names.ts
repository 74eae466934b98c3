import { at } from "../../../../engine/place.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { COMMON_DESCRIPTORS, DESCRIPTORS } from "../../../shared/istp-codes.ts";
import { DFCD, longNameOf, parseIstpName } from "../../../shared/istp-names.ts";
import { shortOf } from "../../header.ts";
import { rule } from "../../rule.ts";
import type { Statement } from "../../statements.ts";
import { SOURCES, TYPES } from "../../vocabulary.ts";

export const nameGrammar = rule({
  id: "sfdu.name-grammar",
  severity: "error",
  tier: "name",
  summary: "An ISTP header has a long, short or catalogue name of ISTP's.",
  cites: `${DFCD}, sections 2.6 and D.1`,
  fix: "Name the file like SE_K0_VLF_19920706_V01.SFDU, or in short like 92070601.SFD.",
  *check({ file: { name } }) {
    const parsed = parseIstpName(name);
    if (!parsed)
      yield {
        message: `The name ${quoted(name)} is not mission_datatype_descriptor_YYYYMMDD_Vnn.SFDU with a real date and a version from 01, nor a short or Pacor II name.`,
      };
    else if (!(parsed.form === "catalogue" ? /^S/ : /^SFD/).test(parsed.extension))
      yield {
        message: `The name has the extension ${parsed.extension}, but that of a header is SFDU or SFD, or Snn in a catalogue name.`,
      };
  },
});

export const nameVocabulary = rule({
  id: "sfdu.name-vocabulary",
  severity: "warning",
  tier: "name",
  summary: "The mission, data type and descriptor in the name are listed ones.",
  cites: `${DFCD}, section 2.6`,
  fix: "Use the listed code, unless it was added later.",
  *check({ file }) {
    const name = longNameOf(file.name);
    if (!name) return;
    const own = DESCRIPTORS.get(name.mission);
    const fields = [
      ["mission", name.mission, [...DESCRIPTORS.keys()]],
      ["data type", name.dataType, TYPES],
      ["descriptor", name.descriptor, own && [...own, ...COMMON_DESCRIPTORS]],
    ] as const;
    for (const [field, code, known] of fields) {
      if (code && known && !known.includes(code))
        yield { message: `The name has the ${field} ${quoted(code)}, where ${listed(known, "or")} is expected.` };
    }
  },
});

export const nameMatchesHeader = rule({
  id: "sfdu.name-matches-header",
  severity: "warning",
  summary: "A long name agrees with the parameters.",
  cites: `${DFCD}, sections 2.4.2.10 and 2.6`,
  fix: "Rename the file, or correct the parameter.",
  *check(header) {
    const file = header.file;
    const name = longNameOf(file.name);
    if (!name) return;
    const { stem, mission, dataType, descriptor, day, version } = name;
    const comparisons: [key: string, part: string, agrees: (statement: Statement) => boolean][] = [
      ["file_id", `is ${stem}`, ({ value }) => value.toUpperCase() === stem],
      [
        header.source?.key ?? "",
        `has the mission ${mission}`,
        (each) => SOURCES.get(shortOf(each))?.includes(mission) ?? true,
      ],
      ["data_type", `has the data type ${dataType}`, (each) => shortOf(each) === dataType],
      ["descriptor", `has the descriptor ${descriptor}`, (each) => !descriptor || shortOf(each) === descriptor],
      ["start_date", `has the date ${day}`, () => header.span.start?.startsWith(day) ?? true],
      ["data_version", `has the version ${version}`, ({ value }) => !(Number(value) >= 1) || Number(value) === version],
    ];
    for (const [key, part, agrees] of comparisons) {
      const [each] = header.all(key);
      if (each && !each.syntaxFault && !agrees(each)) yield at(each, `${each.quote}, but the file's name ${part}.`);
    }
  },
});
