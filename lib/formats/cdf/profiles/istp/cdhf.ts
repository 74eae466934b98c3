// What held for the files of the ISTP's own data facility in the 1990s.
import { listed } from "../../../../util/words.ts";
import { COMMON_DESCRIPTORS, DATA_TYPES, DESCRIPTORS } from "../../../shared/istp-codes.ts";
import { missingFrom } from "../../../shared/required.ts";
import { classicFields, parseName } from "../../file-name.ts";
import { firstText, sidesOf } from "../../globals.ts";
import { inVariable, rule } from "../../rule.ts";
import { SKELETONS } from "./cdhf-tables.ts";
import { globalsOf } from "./require.ts";
import { CITES } from "./terms.ts";

export const nameCodes = rule({
  id: "istp.name-codes",
  severity: "info",
  tier: "name",
  summary: "An upper-case name of five fields uses the listed codes for mission, data type and descriptor.",
  cites: `${CITES.dfcd}, section 2.6`,
  fix: "Check the code. Missions and instruments that came after the list are not in it.",
  *check({ name }) {
    const [mission, type = "", descriptor = ""] = classicFields(name) ?? [];
    if (!mission) return;
    const own = DESCRIPTORS.get(mission);
    const unlisted = [
      !own && `the mission ${mission}`,
      !DATA_TYPES.includes(type) && `the data type ${type}`,
      own && ![...own, ...COMMON_DESCRIPTORS].includes(descriptor) && `the descriptor ${descriptor} for ${mission}`,
    ].filter((each) => typeof each === "string");
    if (unlisted.length > 0)
      yield { message: `The name has ${listed(unlisted)}, which the ISTP's list of codes lacks.` };
  },
});

export const nssdcAttributes = rule({
  id: "istp.nssdc-attributes",
  severity: "info",
  summary: "A file with an upper-case name of five fields has TITLE, SCALEMIN, SCALEMAX and MONOTON.",
  cites: `${CITES.dfcd}, table 2-7`,
  fix: "Add the attribute if the file is meant for software of that time.",
  applies: ({ name }) => classicFields(name) !== undefined,
  *check(file) {
    const why = "which the NSSDC's standard set has";
    const declared = new Set(file.attributeNames);
    const state = (name: string) => (declared.has(name) ? "present" : "absent");
    yield* missingFrom(globalsOf(file), ["TITLE"], why);
    yield* missingFrom(
      { ...globalsOf(file), noun: "variable attribute", names: () => declared, state },
      ["SCALEMIN", "SCALEMAX", "MONOTON"],
      why,
    );
  },
});

export const keyParameter = rule({
  id: "istp.key-parameter",
  severity: "info",
  summary: "A key-parameter file has Time_PB5.",
  cites: `${CITES.dfcd}, table 2-9`,
  fix: "Add Time_PB5 as three CDF_INT4 values: the year, the day of the year and the millisecond of the day.",
  *check(file) {
    const { short } = sidesOf(firstText(file, "Data_type") ?? "");
    if (!/^K\d$/i.test(short)) return;
    const time = file.variableNamed.get("Time_PB5");
    if (!time)
      yield {
        message: `Data_type ${short} is for key parameters, but the file has no variable Time_PB5.`,
        where: { variable: "Time_PB5" },
      };
    else if (time.isSound && (time.type.base !== "CDF_INT4" || time.valuesPerRecord !== 3)) {
      yield inVariable(
        time,
        undefined,
        `is ${time.valuesPerRecord} of ${time.type.name} in each record, but should be 3 of CDF_INT4.`,
      );
    }
  },
});

export const cdhfProduct = rule({
  id: "istp.cdhf-product",
  severity: "info",
  summary: "Orbit, attitude and spin-phase files of the ISTP missions have the variables of their skeletons.",
  cites: `${CITES.dfcd}, sections 3.6 to 3.10`,
  fix: "Keep the names and types of the skeleton, which the missions' software expects.",
  *check({ name, variableNamed }) {
    const product = parseName(name).source.join("_").toUpperCase();
    for (const { table, variables } of SKELETONS.filter(({ products }) => products.test(product))) {
      const skeleton = `the skeleton of ${product} files (table ${table})`;
      const absent: string[] = [];
      for (const [type, list] of Object.entries(variables)) {
        for (const names of list.split(" ").map((each) => each.split("|"))) {
          const variable = names.map((each) => variableNamed.get(each)).find(Boolean);
          if (!variable) absent.push(names[0] as string);
          else if (variable.isSound && !variable.type.base.startsWith(type))
            yield inVariable(variable, undefined, `is ${variable.type.name}, but ${type} in ${skeleton}.`);
        }
      }
      if (absent.length > 0)
        yield {
          message: `The file lacks ${listed(absent)}, which ${skeleton} has.`,
          where: { variable: absent[0] },
          count: absent.length,
        };
    }
  },
});
