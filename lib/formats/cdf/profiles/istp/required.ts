// The attributes that each kind of variable must have.
import { INFO, WARNING } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { listed } from "../../../../util/words.ts";
import { MOST_DIMENSIONS } from "../../layout.ts";
import { inVariables, rule, wrongEntry } from "../../rule.ts";
import { isNumeric, TT2000 } from "../../types.ts";
import { isVirtual, textIn, type Variable } from "../../variable.ts";
import { blank, lacking, lackingBoth } from "./require.ts";
import { CITES, displayOf, has, isData, isDataOrSupport, isQuantity, isTime, KINDS, kindOf, termsOf } from "./terms.ts";

const NEED_AXES = ["spectrogram", "stack_plot", "image"];

export const varRequired = rule({
  id: "istp.var-required",
  severity: "error",
  summary: "Every variable has VAR_TYPE, CATDESC and FIELDNAM.",
  cites: CITES.variablesAndAttributes,
  fix: "Give VAR_TYPE (data, support_data or metadata), a one-line description in CATDESC and a short title in FIELDNAM.",
  *check(file) {
    for (const name of ["VAR_TYPE", "CATDESC", "FIELDNAM"])
      yield* lacking(termsOf(file).subjects, name, "which every variable needs");
    for (const name of ["CATDESC", "FIELDNAM"]) yield* blank(termsOf(file).subjects, name);
  },
});

export const varType = rule({
  id: "istp.var-type",
  severity: "error",
  summary: "VAR_TYPE is data, support_data, metadata or ignore_data.",
  cites: CITES.attributes,
  fix: "Use data for what is plotted, support_data for times and axes, metadata for labels, and ignore_data for the rest.",
  *check(file) {
    for (const variable of termsOf(file).subjects) {
      const entry = variable.attributes.get("VAR_TYPE");
      if (!entry || entry.type.kind === "unknown" || kindOf(variable)) continue;
      yield wrongEntry(
        variable,
        "VAR_TYPE",
        `but it must be ${listed(KINDS, "or")}.${didYouMean(entry.text ?? "", KINDS)}`,
      );
    }
  },
});

export const varKind = rule({
  id: "istp.var-kind",
  severity: "warning",
  summary: "Data and support_data are numbers, data vary by record, and metadata are text.",
  cites: CITES.variables,
  fix: "Change VAR_TYPE to suit the variable: metadata for labels, and support_data for numbers that do not vary with time.",
  *check(file) {
    const { subjects, links } = termsOf(file);
    const labels = new Set(links.flatMap(({ family, target }) => (family === "LABL_PTR" ? target : [])));
    const metadata = subjects.filter((variable) => kindOf(variable) === "metadata");
    const texts = subjects.filter((each) => isDataOrSupport(each) && !isNumeric(each.type));
    yield* inVariables(texts, "VAR_TYPE", "is text, but its VAR_TYPE is for numbers.");
    const constants = subjects.filter((each) => isData(each) && !each.isRecordVarying);
    yield* inVariables(constants, "VAR_TYPE", "does not vary by record, but its VAR_TYPE is data.");
    const numeric = metadata.filter(({ type }) => isNumeric(type));
    yield* inVariables(numeric, "VAR_TYPE", "is numeric, but its VAR_TYPE metadata is for text.");
    const varying = metadata.filter((each) => labels.has(each) && each.isRecordVarying);
    yield* inVariables(varying, "VAR_TYPE", "is a label with VAR_TYPE metadata, but varies by record.");
  },
});

export const depend0Required = rule({
  id: "istp.depend0-required",
  severity: "error",
  summary: "A variable that varies by record names its time variable in DEPEND_0.",
  cites: CITES.variablesAndAttributes,
  fix: "Set DEPEND_0 to the name of the time variable. If the variable does not change with time, make it non-record-varying.",
  check(file) {
    const { subjects, axes } = termsOf(file);
    // The seconds that a virtual epoch is made of are the time axis itself.
    const parts = new Set([
      ...subjects.map((each) => textIn(each, "DEPEND_TIME")),
      ...subjects
        .filter((each) => isTime(each) && isVirtual(each))
        .flatMap((each) => [0, 1, 2].map((index) => textIn(each, `COMPONENT_${index}`))),
    ]);
    const isAxis = (each: Variable) => isTime(each) || axes.has(each) || parts.has(each.name);
    const due = subjects.filter((each) => each.isRecordVarying && kindOf(each) && !isAxis(each) && !isVirtual(each));
    return lacking(due, "DEPEND_0", "which a variable that varies by record needs");
  },
});

export const formatRequired = rule({
  id: "istp.format-required",
  severity: "error",
  summary: "A variable other than a time has FORMAT or FORM_PTR.",
  cites: CITES.variablesAndAttributes,
  fix: 'Add FORMAT with a Fortran descriptor, such as "I5", "E12.4" or "A10".',
  *check(file) {
    const due = termsOf(file).subjects.filter((each) => kindOf(each) && !isTime(each));
    const [numeric, texts] = partition(due, ({ type }) => isNumeric(type));
    yield* lackingBoth(numeric, "FORMAT", "FORM_PTR", "a numeric variable");
    yield* lackingBoth(texts, "FORMAT", "FORM_PTR", "a text variable", WARNING);
  },
});

export const unitsRequired = rule({
  id: "istp.units-required",
  severity: "error",
  summary: "Numeric data and support_data other than times have UNITS or UNIT_PTR.",
  cites: CITES.variablesAndAttributes,
  fix: 'Add UNITS. For a quantity without units write a single blank, or "unitless" in a Solar Orbiter file.',
  check(file) {
    const due = termsOf(file).subjects.filter((each) => isQuantity(each) && !isTime(each));
    return lackingBoth(due, "UNITS", "UNIT_PTR", "a data or support_data variable");
  },
});

export const fillvalRequired = rule({
  id: "istp.fillval-required",
  severity: "error",
  summary: "A variable that varies by record has FILLVAL.",
  cites: CITES.variablesAndAttributes,
  fix: "Add FILLVAL in the variable's own type: -1e31 for reals, the least value of a signed integer, the greatest of an unsigned one.",
  *check(file) {
    const due = termsOf(file).subjects.filter((each) => each.isRecordVarying && kindOf(each));
    const [quantities, others] = partition(due, isQuantity);
    yield* lacking(quantities, "FILLVAL", "which data and support_data that vary by record need");
    yield* lacking(others, "FILLVAL", "which a variable that varies by record should have", WARNING);
  },
});

export const validRangeRequired = rule({
  id: "istp.valid-range-required",
  severity: "error",
  summary: "Numeric data, and support_data that vary by record, have VALIDMIN and VALIDMAX.",
  cites: CITES.variablesAndAttributes,
  fix: "Add the least and the greatest value that can occur during the mission, in the variable's own type.",
  *check(file) {
    const due = termsOf(file).subjects.filter((each) => isQuantity(each) && (isData(each) || each.isRecordVarying));
    for (const name of ["VALIDMIN", "VALIDMAX"])
      yield* lacking(due, name, "which data and record-varying support_data need");
  },
});

export const displayTypeRequired = rule({
  id: "istp.display-type-required",
  severity: "error",
  summary: "A data variable other than a time has DISPLAY_TYPE.",
  cites: CITES.variablesAndAttributes,
  fix: "Add DISPLAY_TYPE: time_series, spectrogram, stack_plot, image or no_plot.",
  *check(file) {
    const due = termsOf(file).subjects.filter((each) => isData(each) && !isTime(each));
    yield* lacking(due, "DISPLAY_TYPE", "which a data variable needs");
    yield* blank(due, "DISPLAY_TYPE");
  },
});

export const labelRequired = rule({
  id: "istp.label-required",
  severity: "error",
  summary: "A data variable other than a time has LABLAXIS or a LABL_PTR_i.",
  cites: CITES.variablesAndAttributes,
  fix: "Add a short axis label in LABLAXIS, or name a variable with a label for each component in LABL_PTR_1.",
  *check(file) {
    const { subjects, pointers } = termsOf(file);
    const labelled = new Set(pointers.flatMap(({ family, variable }) => (family === "LABL_PTR" ? variable : [])));
    const due = subjects.filter((each) => isDataOrSupport(each) && !isTime(each) && !labelled.has(each));
    const [data, support] = partition(due, isData);
    yield* lackingBoth(data, "LABLAXIS", "LABL_PTR_1", "a data variable");
    yield* lackingBoth(support, "LABLAXIS", "LABL_PTR_1", "support_data", WARNING);
    yield* blank(data, "LABLAXIS");
  },
});

export const dependIRequired = rule({
  id: "istp.depend-i-required",
  severity: "error",
  summary: "A spectrogram, stack plot or image has DEPEND_i for each dimension.",
  cites: CITES.attributes,
  fix: "Set DEPEND_i to the support_data variable that holds the values along dimension i, such as the energies.",
  *check(file) {
    // Without DISPLAY_TYPE, which is a fault of its own, it is open whether the dimensions need axes.
    const due = termsOf(file).subjects.filter(
      (each) =>
        isData(each) && !isVirtual(each) && displayOf(each) !== "" && displayOf(each).toLowerCase() !== "time_series",
    );
    for (let index = 1; index <= MOST_DIMENSIONS; index++) {
      const having = due.filter(({ dimensions }) => dimensions.length >= index);
      const isNeeded = (variable: Variable) => index <= 3 && NEED_AXES.includes(displayOf(variable).toLowerCase());
      const [needing, others] = partition(having, isNeeded);
      yield* lacking(needing, `DEPEND_${index}`, `which its DISPLAY_TYPE needs for dimension ${index}`);
      yield* lacking(others, `DEPEND_${index}`, `to say what dimension ${index} stands for`, WARNING);
    }
  },
});

export const varRecommended = rule({
  id: "istp.var-recommended",
  severity: "info",
  summary: "Variables have the recommended attributes.",
  cites: CITES.attributes,
  fix: "Add the attribute where it helps a user of the data.",
  *check(file) {
    const { subjects } = termsOf(file);
    const scaled = subjects.filter((each) => isDataOrSupport(each) && !has(each, "SCAL_PTR"));
    const olderTimes = subjects.filter((each) => isTime(each) && each.type !== TT2000);
    const due = {
      VAR_NOTES: subjects,
      DICT_KEY: subjects.filter(isDataOrSupport),
      SCALETYP: scaled,
      TIME_BASE: olderTimes,
      TIME_SCALE: olderTimes,
    };
    for (const [name, variables] of Object.entries(due))
      yield* lacking(variables, name, "which the ISTP guidelines recommend", { cause: "absent" });
    const unitless = subjects.filter((each) => /^(none|unitless)$/i.test(textIn(each, "UNITS") ?? ""));
    const fix = "Write a single blank in UNITS.";
    yield* inVariables(unitless, "UNITS", "spells out in UNITS that it has none.", { ...INFO, fix });
  },
});

/** The variables for which `holds`, and the others. */
function partition(variables: readonly Variable[], holds: (variable: Variable) => boolean): [Variable[], Variable[]] {
  return [variables.filter(holds), variables.filter((variable) => !holds(variable))];
}
