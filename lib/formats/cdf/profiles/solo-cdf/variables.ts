// The variables that a Solar Orbiter file is expected to have.
import { WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { grouped } from "../../../../util/words.ts";
import { STANDARD } from "../../../shared/solo-name.ts";
import type { CdfFile } from "../../model.ts";
import { inRecord, inVariable, inVariables, NO_EPOCH, recordAt, rule, watching } from "../../rule.ts";
import { isNumeric, TT2000, type Value } from "../../types.ts";
import { fillOf, type Variable } from "../../variable.ts";
import { isTime, termsOf } from "../istp/terms.ts";
import { levelIn, variableCalled } from "./lookup.ts";

const EXPECTED = `${STANDARD}, section 3.2.1.2 and table 3-15`;
const QUALITY = { QUALITY_FLAG: "CDF_UINT1", QUALITY_BITMASK: "CDF_UINT2" };
const OPTIONAL = {
  JULIAN_DAY: "CDF_REAL8",
  SYNCHRO_FLAG: "CDF_UINT1",
  POST_GAP_FLAG: "CDF_UINT1",
  INTERPOL_FLAG: "CDF_UINT1",
  SBM_FLAG: "CDF_UINT1",
};
const FURTHER_EPOCH = /^EPOCH_\d+$/i;
const LONGEST_NAME = 63;
const BEST_QUALITY = 4;

function* unlessTyped(variable: Variable | undefined, type: string): Generator<Fault> {
  if (variable?.isSound && variable.type.base !== type)
    yield inVariable(variable, undefined, `is ${variable.type.name}, where the standard asks for ${type}.`);
}

/** A fault if the variable is absent or has another type. `why` ends the sentence. */
function* expecting(file: CdfFile, name: string, type: string | undefined, why: string): Generator<Fault> {
  const variable = variableCalled(file, name);
  if (!variable)
    yield { message: `The file has no variable ${name}, ${why}.`, where: { variable: name }, missing: name };
  else if (type) yield* unlessTyped(variable, type);
}

const furtherEpochs = ({ variables }: CdfFile) => variables.filter(({ name }) => FURTHER_EPOCH.test(name));
const qualityFlags = (file: CdfFile) =>
  termsOf(file).subjects.filter(({ name, type }) => /^QUALITY_FLAG(_\d+)?$/i.test(name) && isNumeric(type));

export const epoch = rule({
  id: "solo-cdf.epoch",
  severity: "error",
  summary: "EPOCH exists, and it and each EPOCH_i are CDF_TIME_TT2000.",
  cites: EXPECTED,
  fix: "Store the main times in a CDF_TIME_TT2000 variable named EPOCH.",
  *check(file) {
    const hasTimes = file.variables.some(isTime);
    for (const fault of expecting(file, "EPOCH", TT2000.base, "which must hold its main times"))
      yield hasTimes ? fault : { ...fault, where: {}, topic: NO_EPOCH };
    for (const variable of furtherEpochs(file)) yield* unlessTyped(variable, TT2000.base);
  },
});

export const epochFirst = rule({
  id: "solo-cdf.epoch-first",
  severity: "warning",
  summary: "EPOCH is the first variable, and other time axes are named EPOCH_i.",
  cites: `${STANDARD}, section 3.2.1.2`,
  fix: "Define EPOCH first, and name further time variables EPOCH_1, EPOCH_2 and so on.",
  *check(file) {
    const main = variableCalled(file, "EPOCH");
    if (!main) return;
    const [first = main] = file.variables;
    if (first !== main)
      yield inVariable(first, undefined, `comes first in the file, where ${main.name} should.`, { topic: "first" });
    const others = [...termsOf(file).axes].filter((axis) => axis !== main && !FURTHER_EPOCH.test(axis.name));
    yield* inVariables(
      others,
      undefined,
      "is a DEPEND_0 of others, so it should be named EPOCH_i with a number for i.",
    );
  },
});

export const variableName = rule({
  id: "solo-cdf.variable-name",
  severity: "warning",
  summary: "Names of variables are in capitals.",
  cites: `${STANDARD}, section 3.2.1.1`,
  fix: "Write the name in capitals, also where DEPEND_i and other attributes give it.",
  check: (file) =>
    inVariables(
      termsOf(file).subjects.filter(({ name }) => /[a-z]/.test(name)),
      undefined,
      "has lower-case letters in its name.",
    ),
});

export const variableNameLength = rule({
  id: "solo-cdf.variable-name-length",
  severity: "error",
  summary: `Names of variables have ${LONGEST_NAME} characters at most.`,
  cites: `${STANDARD}, section 3.2.1.1`,
  fix: "Shorten the name, and put the detail in CATDESC.",
  *check(file) {
    for (const variable of termsOf(file).subjects) {
      const { length } = variable.name;
      if (length > LONGEST_NAME)
        yield inVariable(variable, undefined, `has a name of ${length} characters, but the most is ${LONGEST_NAME}.`);
    }
  },
});

export const scet = rule({
  id: "solo-cdf.scet",
  severity: "error",
  summary: "An L1 file has SCET as CDF_REAL8.",
  cites: EXPECTED,
  fix: "Store the on-board time of each record in SCET, as coarse + fine / 65536.",
  applies: (file) => levelIn(file) === "L1",
  check: (file) => expecting(file, "SCET", "CDF_REAL8", "which must hold the on-board times at level L1"),
});

export const acquisitionTime = rule({
  id: "solo-cdf.acquisition-time",
  severity: "warning",
  summary: "An L1 file has ACQUISITION_TIME.",
  cites: EXPECTED,
  fix: "Store the times as the telemetry packets give them in ACQUISITION_TIME.",
  applies: (file) => levelIn(file) === "L1",
  check: (file) => expecting(file, "ACQUISITION_TIME", undefined, "which should hold the packets' times at level L1"),
});

export const qualityVariables = rule({
  id: "solo-cdf.quality-variables",
  severity: "error",
  summary: "QUALITY_FLAG is there as CDF_UINT1, and QUALITY_BITMASK as CDF_UINT2.",
  cites: `${STANDARD}, section 3.2.1.4 and table 3-15`,
  fix: "Give each record a QUALITY_FLAG (CDF_UINT1, from 0 for bad to 4 for excellent) and a QUALITY_BITMASK (CDF_UINT2).",
  *check(file) {
    for (const [name, type] of Object.entries(QUALITY)) {
      yield* expecting(file, name, type, "which Solar Orbiter requires");
      const variable = variableCalled(file, name);
      if (variable && !variable.isRecordVarying)
        yield inVariable(
          variable,
          undefined,
          "does not vary by record, but should have a value for each time.",
          WARNING,
        );
    }
  },
});

export const qualityPerEpoch = rule({
  id: "solo-cdf.quality-per-epoch",
  severity: "warning",
  summary: "Each EPOCH_i has its QUALITY_FLAG_i and QUALITY_BITMASK_i.",
  cites: `${STANDARD}, table 3-15`,
  fix: "Add QUALITY_FLAG_i (CDF_UINT1) and QUALITY_BITMASK_i (CDF_UINT2) with that time variable as their DEPEND_0.",
  *check(file) {
    for (const { name } of furtherEpochs(file)) {
      for (const [root, type] of Object.entries(QUALITY))
        yield* expecting(
          file,
          root + name.slice("EPOCH".length),
          type,
          "which should go with the EPOCH_i of its number",
        );
    }
  },
});

export const qualityValues = rule({
  id: "solo-cdf.quality-values",
  severity: "error",
  tier: "deep",
  summary: "Quality flags are from 0 to 4, or fill.",
  cites: `${STANDARD}, table 3-14`,
  fix: "Use 0 (bad) to 4 (excellent), and keep the instrument's own codes in QUALITY_BITMASK.",
  applies: (file) => qualityFlags(file).length > 0,
  watch: (file, report) =>
    qualityFlags(file).map((flag) => {
      const fill = fillOf(flag);
      return watching(flag, report, {
        values(values, first, tally) {
          for (let at = 0; at < values.length; at++) {
            const value = values[at] as Value;
            if ((value >= 0 && value <= BEST_QUALITY) || Object.is(value, fill)) continue;
            const record = recordAt(flag, first + at);
            tally.add(() =>
              inRecord(
                flag,
                record,
                `holds ${value} in record ${grouped(record)}, but a quality is from 0 to ${BEST_QUALITY}, or FILLVAL.`,
                "quality",
              ),
            );
          }
        },
      });
    }),
});

export const optionalVariables = rule({
  id: "solo-cdf.optional-variables",
  severity: "warning",
  summary: "JULIAN_DAY is CDF_REAL8, and the optional flags are CDF_UINT1.",
  cites: `${STANDARD}, table 3-15`,
  fix: "Give the variable the standard's type, or another name.",
  *check(file) {
    for (const [name, type] of Object.entries(OPTIONAL)) yield* unlessTyped(variableCalled(file, name), type);
  },
});
