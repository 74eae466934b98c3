// The attributes of variables.
import { INFO, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { STANDARD } from "../../../shared/solo-name.ts";
import type { CdfFile } from "../../model.ts";
import { inVariable, inVariables, quotedValue, rule, wrongEntry } from "../../rule.ts";
import { TT2000 } from "../../types.ts";
import { textIn, type Variable } from "../../variable.ts";
import { pointerTarget } from "../istp/pointers.ts";
import { attributeType } from "../istp/ranges.ts";
import { isConversion, lacking, lackingBoth, longerThan } from "../istp/require.ts";
import * as istp from "../istp/required.ts";
import { has, isDataOrSupport, isQuantity, isTime, kindOf, termsOf } from "../istp/terms.ts";

const ISTP_TABLE = `${STANDARD}, table 3-20`;
const OWN_TABLE = `${STANDARD}, table 3-21`;
const FRAME_VELOCITIES = ["Observatory", "Inertial"];
const REPRESENTATION = /^REPRESENTATION_\d+$/;
const HIGHEST_ORDER = 10;

const FROM_ISTP = [
  istp.varRequired,
  istp.varType,
  istp.depend0Required,
  istp.formatRequired,
  istp.unitsRequired,
  istp.fillvalRequired,
  istp.validRangeRequired,
  istp.displayTypeRequired,
  istp.labelRequired,
  istp.dependIRequired,
  pointerTarget,
  attributeType,
];

export const istpVariableAttributes = rule({
  id: "solo-cdf.istp-variable-attributes",
  severity: "error",
  summary: "Variables have the ISTP attributes that the standard makes mandatory, with the right types and targets.",
  cites: ISTP_TABLE,
  fix: "Mend the attribute as the ISTP guidelines ask.",
  *check(file) {
    for (const { check, fix } of FROM_ISTP) {
      // The milder cases are said once, by the istp profile, which always runs too.
      for (const fault of (check?.(file) ?? []) as Iterable<Fault>) if (!fault.severity) yield { ...fault, fix };
    }
  },
});

export const varNotes = rule({
  id: "solo-cdf.var-notes",
  severity: "error",
  summary: "Variables have VAR_NOTES.",
  cites: ISTP_TABLE,
  fix: 'Add VAR_NOTES, with "none" if there is nothing to add.',
  *check(file) {
    const { subjects } = termsOf(file);
    yield* lacking(subjects.filter(isDataOrSupport), "VAR_NOTES", "which Solar Orbiter requires");
    yield* lacking(
      subjects.filter((each) => kindOf(each) === "metadata"),
      "VAR_NOTES",
      "which Solar Orbiter asks of metadata too",
      WARNING,
    );
  },
});

export const scaleRange = rule({
  id: "solo-cdf.scale-range",
  severity: "error",
  summary: "Numeric data and support_data that vary by record have SCALEMIN and SCALEMAX.",
  cites: ISTP_TABLE,
  fix: "Add the range of a useful plot, in the variable's own type.",
  *check(file) {
    const due = termsOf(file).subjects.filter((each) => isQuantity(each) && each.isRecordVarying);
    for (const name of ["SCALEMIN", "SCALEMAX"])
      yield* lacking(due, name, "which Solar Orbiter requires of numbers that vary by record");
  },
});

export const scaleType = rule({
  id: "solo-cdf.scale-type",
  severity: "error",
  summary: "Numeric data and support_data have SCALETYP or SCAL_PTR.",
  cites: ISTP_TABLE,
  fix: 'Add SCALETYP, as "linear" or "log".',
  check: (file) =>
    lackingBoth(termsOf(file).subjects.filter(isQuantity), "SCALETYP", "SCAL_PTR", "a data or support_data variable"),
});

export const timeAttributes = rule({
  id: "solo-cdf.time-attributes",
  severity: "error",
  summary: "Times that are not CDF_TIME_TT2000 have TIME_BASE, TIME_SCALE and REFERENCE_POSITION.",
  cites: ISTP_TABLE,
  fix: "Say what the times count from (TIME_BASE), in which scale (TIME_SCALE) and where they hold (REFERENCE_POSITION).",
  *check(file) {
    const others = termsOf(file).subjects.filter(({ type }) => type !== TT2000);
    const byName = others.filter((each) => !isTime(each) && /^(SCET|ACQUISITION_TIME|JULIAN_DAY)$/i.test(each.name));
    for (const name of ["TIME_BASE", "TIME_SCALE", "REFERENCE_POSITION"]) {
      yield* lacking(others.filter(isTime), name, "which a time that is not CDF_TIME_TT2000 needs");
      yield* lacking(byName, name, "which a time that is not CDF_TIME_TT2000 should have", WARNING);
    }
  },
});

export const textLength = rule({
  id: "solo-cdf.text-length",
  severity: "warning",
  summary: "FIELDNAM has 30 characters at most and UNITS 20; CATDESC has about 80 and LABLAXIS about 10.",
  cites: ISTP_TABLE,
  fix: "Shorten the text, and move the detail to VAR_NOTES.",
  *check(file) {
    const { subjects } = termsOf(file);
    yield* longerThan(subjects, "FIELDNAM", [30], "Solar Orbiter allows");
    yield* longerThan(subjects, "UNITS", [20], "Solar Orbiter allows");
    yield* longerThan(subjects, "CATDESC", [80], "Solar Orbiter suggests", INFO);
    yield* longerThan(subjects, "LABLAXIS", [10], "Solar Orbiter suggests", INFO);
  },
});

export const unitless = rule({
  id: "solo-cdf.unitless",
  severity: "warning",
  summary: 'A quantity without units has UNITS "unitless".',
  cites: ISTP_TABLE,
  fix: 'Write "unitless" in UNITS.',
  check(file) {
    const isBlank = (each: Variable) => each.attributes.get("UNITS")?.text === "" && !has(each, "UNIT_PTR");
    const blank = termsOf(file).subjects.filter((each) => isQuantity(each) && !isTime(each) && isBlank(each));
    return inVariables(blank, "UNITS", 'has a blank UNITS, where Solar Orbiter writes "unitless".');
  },
});

export const siConversion = rule({
  id: "solo-cdf.si-conversion",
  severity: "warning",
  summary: "Numeric data and support_data have SI_CONVERSION as number>unit.",
  cites: OWN_TABLE,
  fix: 'Give the factor to SI units and those units, such as "1.0E-9>T" for nT, or "1>unitless".',
  *check(file) {
    const due = termsOf(file).subjects.filter(isQuantity);
    yield* lacking(due, "SI_CONVERSION", "which Solar Orbiter asks for");
    for (const variable of due) {
      const entry = variable.attributes.get("SI_CONVERSION");
      if (entry && entry.type.kind !== "unknown" && !isConversion(entry.text ?? "")) {
        yield wrongEntry(variable, "SI_CONVERSION", "which is not number>unit.", { cause: "form" });
      }
    }
  },
});

export const vectorAttributes = rule({
  id: "solo-cdf.vector-attributes",
  severity: "warning",
  summary: "A vector or tensor has COORDINATE_SYSTEM, TENSOR_ORDER and a REPRESENTATION_i for each order.",
  cites: `${STANDARD}, section 3.2.1.3 and table 3-21`,
  fix: 'Give the frame in COORDINATE_SYSTEM, the order (1 for a vector) in TENSOR_ORDER, and in REPRESENTATION_i a variable that holds, say, "x", "y" and "z".',
  *check(file) {
    const { subjects } = termsOf(file);
    const isMark = (name: string) =>
      name === "COORDINATE_SYSTEM" || name === "TENSOR_ORDER" || REPRESENTATION.test(name);
    const tensors = subjects.filter(({ attributes }) =>
      [...attributes].some(([name, { text }]) => text !== "" && isMark(name)),
    );
    const directed = tensors.filter((each) => orderOf(each) !== 0);
    const why = "which goes with its other attributes of a vector or tensor";
    for (const name of ["COORDINATE_SYSTEM", "TENSOR_ORDER"]) yield* lacking(directed, name, why);
    for (let index = 1; index <= HIGHEST_ORDER; index++) {
      yield* lacking(
        directed.filter((each) => index <= (orderOf(each) ?? 1)),
        `REPRESENTATION_${index}`,
        why,
      );
    }
    for (const variable of directed) yield* representationFaults(variable, file);
    for (const variable of subjects) {
      const velocity = textIn(variable, "FRAME_VELOCITY");
      if (velocity && !FRAME_VELOCITIES.includes(velocity)) {
        yield wrongEntry(variable, "FRAME_VELOCITY", "but it should be Observatory or Inertial.");
      }
    }
    const fix = "Add FRAME_ORIGIN, unless the coordinate system implies it.";
    yield* lacking(directed, "FRAME_ORIGIN", "to say where its frame is centred", { ...INFO, fix });
  },
});

/** TENSOR_ORDER, which may be text or a number. */
function orderOf({ attributes }: Variable): number | undefined {
  const entry = attributes.get("TENSOR_ORDER");
  const order = Number(entry?.text || entry?.values[0]);
  return Number.isInteger(order) && order >= 0 && order <= HIGHEST_ORDER ? order : undefined;
}

function* representationFaults(variable: Variable, { variableNamed }: CdfFile): Generator<Fault> {
  for (const [name, entry] of variable.attributes) {
    if (name === "TENSOR_ORDER" && orderOf(variable) === undefined)
      yield inVariable(variable, name, `has TENSOR_ORDER ${quotedValue(entry)}, which is not an order such as 1 or 2.`);
    if (!REPRESENTATION.test(name) || entry.text === "") continue;
    const target = variableNamed.get(entry.text ?? "");
    const size = variable.dimensions[Number(name.slice("REPRESENTATION_".length)) - 1];
    if (!target)
      yield inVariable(
        variable,
        name,
        `has ${name} = ${quotedValue(entry)}, but the file has no variable of that name.`,
      );
    else if (target.isSound && size !== target.valuesPerRecord) {
      yield inVariable(
        variable,
        name,
        `has ${size ?? "no"} values along that dimension, but its ${name} ${target.name} has ${target.valuesPerRecord}.`,
      );
    }
  }
}
