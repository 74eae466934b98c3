import { at, WARNING, wrongValue } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { grouped, listed, plural, quoted } from "../../../../util/words.ts";
import { NUMBER } from "../../../shared/text/fields.ts";
import type { Statement, Variable } from "../../model.ts";
import { ARCHIVE, eachVariable, hasData, lineOf, rule, section, typesOf } from "../../rule.ts";
import { isTime, listOf, parsesAs, sameName, WANTED } from "../../values.ts";

const HEADER = { severity: "error", tier: "header", cites: section("3.3.1") } as const;
const HEADER_WARNING = { ...HEADER, severity: "warning" } as const;

const SI_UNITS = "s kg m Hz A K J V T Pa C H F W N ohm mho rad sr degree".split(" ");
const FRAME_TYPES = ["vector", "tensor", "component", "scalar", "array"];
const REFERENCES = ["DELTA_PLUS", "DELTA_MINUS", "QUALITY", "ERROR_PLUS", "ERROR_MINUS"];

export const variablesPresent = rule({
  id: "cef.variables-present",
  ...HEADER,
  cites: section("3.3"),
  summary: "The header describes at least one variable.",
  fix: "Add a Start_variable block for each variable, or include the header that holds them.",
  applies: hasData,
  *check({ variables, ending, isDetached }) {
    if (variables.length === 0 && (ending || isDetached)) yield { message: "The header has no Start_variable block." };
  },
});

export const variableUnique = rule({
  id: "cef.variable-unique",
  ...HEADER,
  cites: section("3.3"),
  summary: "No two variables have the same name.",
  fix: "Rename one of them.",
  check: eachVariable(function* (variable, { variableNamed }) {
    const first = variableNamed.get(variable.name.toUpperCase()) as Variable;
    if (first === variable || variable.name === "") return;
    yield at(variable, `The variable ${variable.name} has already been defined, as ${first.name} on ${lineOf(first)}.`);
  }),
});

export const parameterRepeated = rule({
  id: "cef.parameter-repeated",
  ...HEADER_WARNING,
  summary: "No parameter but Data appears twice in a variable.",
  fix: "Keep one of the lines.",
  check: eachVariable(function* (variable) {
    for (const statement of variable.statements) {
      if (statement.key === "DATA" || variable.parameters.get(statement.key) === statement) continue;
      yield at(statement, `${variable.name} has ${statement.spelling} again; readers differ on which counts.`);
    }
  }),
});

export const valueType = rule({
  id: "cef.value-type",
  ...HEADER,
  summary: "Each variable has a VALUE_TYPE that its dialect knows.",
  fix: "Give the type of the variable's values.",
  check: eachVariable(function* (variable, file) {
    const allowed = typesOf(file);
    const type = variable.parameters.get("VALUE_TYPE");
    if (!type && !variable.isPartial) yield at(variable, `${variable.name} has no VALUE_TYPE.`);
    else if (type && !allowed.some((known) => sameName(known, type.value))) {
      const message = `VALUE_TYPE of ${variable.name} is ${quoted(type.value)}, but in CEF-${file.dialect} it must be ${listed(allowed, "or")}.`;
      yield at(type, message + didYouMean(type.value, allowed));
    }
  }),
});

export const sizes = rule({
  id: "cef.sizes",
  ...HEADER,
  summary: "Sizes is a list of positive integers.",
  fix: 'Give the length of each dimension, such as "Sizes = 8, 54".',
  check: eachVariable(function* (variable) {
    const given = variable.parameters.get("SIZES");
    if (!given || variable.sizes) return;
    yield wrongValue(given, "it must be positive integers with commas between them.");
  }),
});

export const timeFormat = rule({
  id: "cef.time-format",
  ...HEADER,
  summary: "In CEF-1 an epoch variable has Time_format = ISO, and no other variable has a Time_format.",
  fix: "Give Time_format = ISO to the variables of type epoch, and to no others.",
  applies: ({ dialect }) => dialect === 1,
  check: eachVariable(function* (variable) {
    const { name, parameters, type } = variable;
    const format = parameters.get("TIME_FORMAT");
    if (sameName(parameters.get("VALUE_TYPE")?.value ?? "", "epoch")) {
      if (!format) yield at(variable, `${name} is of type epoch, but has no Time_format.`);
      else if (!sameName(format.value, "ISO"))
        yield at(format, `Time_format of ${name} is ${quoted(format.value)}, but it must be ISO.`);
    } else if (format && type && !isTime(type)) {
      yield at(format, `${name} has a Time_format, but is not a time.`, WARNING);
    }
  }),
});

export const timeFirst = rule({
  id: "cef.time-first",
  ...HEADER,
  cites: section("2.1"),
  summary: "If the records hold a time, they start with one. In CEF-2 this only warns.",
  fix: "Move the time to the front, in the header and in the records.",
  *check({ variables, dialect, isHeader }) {
    const first = variables.find(({ inRecords }) => inRecords);
    const time = variables.find(({ inRecords, type }) => inRecords && isTime(type));
    if (!first?.type || !time || time === first) return;
    const severity = dialect === 1 && !isHeader ? "error" : "warning";
    yield at(time, `The records start with ${first.name}, but the time ${time.name} must come first.`, { severity });
  },
});

export const dataValues = rule({
  id: "cef.data-values",
  ...HEADER,
  summary: "The Data lines of a variable hold as many values of its type as its Sizes ask for.",
  fix: "Correct Data or Sizes.",
  check: eachVariable(function* (variable) {
    const { name, parameters, statements, type, entries, inRecords } = variable;
    if (inRecords) return;
    const lists = statements.filter(({ key }) => key === "DATA").map((line) => ({ line, values: listOf(line.raw) }));
    const count = lists.reduce((sum, { values }) => sum + values.length, 0);
    if (entries !== undefined && count !== entries && !variable.isPartial) {
      const message = `Data of ${name} has ${plural(count, "value")}, but its Sizes ask for ${grouped(entries)}.`;
      yield at(parameters.get("DATA") as Statement, message);
    }
    for (const { line, values } of lists) {
      const wrong =
        type && values.find((value) => !parsesAs(type, value) && value !== parameters.get("FILLVAL")?.value);
      if (type && wrong !== undefined)
        yield at(line, `Data of ${name} holds ${quoted(wrong)}, but each value must be ${WANTED[type]}.`);
    }
  }),
});

export const units = rule({
  id: "cef.units",
  ...HEADER_WARNING,
  summary: "A numeric variable has UNITS and SI_conversion.",
  fix: 'Add them, such as "UNITS = nT" and "SI_conversion = 1.0e-9>T".',
  *check({ variables }) {
    const times = new Set(variables.map(({ parameters }) => parameters.get("DEPEND_0")?.value.toUpperCase()));
    for (const variable of variables) {
      const { name, type, parameters } = variable;
      if ((type !== "real" && type !== "integer") || times.has(name.toUpperCase()) || variable.isPartial) continue;
      const absent = ["UNITS", "SI_conversion"].filter((key) => !parameters.has(key.toUpperCase()));
      if (absent.length > 0) yield at(variable, `${name} has no ${listed(absent, "or")}.`);
    }
  },
});

/** What is wrong with one `number>units`. */
function conversionFault(text: string, known: readonly string[]): string | undefined {
  const arrow = text.indexOf(">");
  if (arrow < 0 || !NUMBER.test(text.slice(0, arrow).trim())) return "it should be a number, > and the SI units";
  const terms = text
    .slice(arrow + 1)
    .replace(/\([^()]*\)(\^\S+)?/g, " ")
    .split(/\s+/);
  const odd = terms.find((term) => {
    const [unit = "", power = "1", ...more] = term.split("^");
    return term !== "" && !(known.includes(unit) && NUMBER.test(power) && more.length === 0);
  });
  if (odd) return `${quoted(odd)} is not an SI unit of the format, with an optional ^power`;
  return text.slice(arrow + 1).trim() === "" ? "units should follow the >" : undefined;
}

export const siConversion = rule({
  id: "cef.si-conversion",
  ...HEADER_WARNING,
  summary: "SI_conversion is a factor, > and SI units.",
  fix: `Write it like "1.0e6>m^-3 s^-1", with any other words in parentheses. The units are ${SI_UNITS.join(", ")}.`,
  check: eachVariable(function* ({ parameters }, { dialect }) {
    const given = parameters.get("SI_CONVERSION");
    if (!given) return;
    const known = dialect === 2 ? [...SI_UNITS, "unitless"] : SI_UNITS;
    const fault = (given.raw === "" ? [""] : listOf(given.raw))
      .map((each) => conversionFault(each, known))
      .find(Boolean);
    if (fault) yield wrongValue(given, `${fault}.`);
  }),
});

export const frame = rule({
  id: "cef.frame",
  ...HEADER_WARNING,
  summary: "In CEF-1, Frame is type>frame_representation or type>na.",
  fix: `Write it like "vector>gse_xyz". The types are ${FRAME_TYPES.join(", ")}.`,
  applies: ({ dialect }) => dialect === 1,
  check: eachVariable(function* (variable) {
    const given = variable.parameters.get("FRAME");
    const type = /^(\w+)\s*>\s*(na|[^\s_]+_\S+)$/i.exec(given?.value ?? "")?.[1];
    if (!given || FRAME_TYPES.includes(type?.toLowerCase() ?? "")) return;
    yield at(given, `Frame of ${variable.name} is ${quoted(given.value)}, not type>frame_representation or type>na.`);
  }),
});

export const componentDesc = rule({
  id: "cef.component-desc",
  ...HEADER_WARNING,
  summary: "A variable whose Frame is of type component has a Component_desc.",
  fix: 'Say which component it is, such as "Component_desc = p>azimuthal angle phi".',
  check: eachVariable(function* (variable) {
    const given = variable.parameters.get("FRAME");
    if (!given || !/^component\s*>/i.test(given.value) || variable.parameters.has("COMPONENT_DESC")) return;
    yield at(given, `${variable.name} is a component, but has no Component_desc.`);
  }),
});

export const fillval = rule({
  id: "cef.fillval",
  ...HEADER_WARNING,
  cites: section("3.3.3"),
  summary: "FILLVAL is of the variable's type.",
  fix: "Choose a fill value of the variable's type, such as -1.0E31 or 9999-12-31T23:59:59Z.",
  check: eachVariable(function* (variable) {
    const { name, type, parameters } = variable;
    const fill = parameters.get("FILLVAL");
    if (!fill || !type || parsesAs(type, fill.value)) return;
    yield at(fill, `FILLVAL of ${name} is ${quoted(fill.value)}, but it should be ${WANTED[type]}.`);
  }),
});

export const variableReference = rule({
  id: "cef.variable-reference",
  ...HEADER_WARNING,
  cites: ARCHIVE,
  summary: "DELTA_PLUS, DELTA_MINUS, QUALITY, ERROR_PLUS and ERROR_MINUS are numbers or name a variable.",
  fix: "Give a number, or the name of a variable of this file.",
  applies: ({ dialect }) => dialect === 2,
  check: eachVariable(function* (variable, { variableNamed }) {
    for (const key of REFERENCES) {
      const given = variable.parameters.get(key);
      const odd = listOf(given?.raw ?? "").find(
        (value) => !NUMBER.test(value.trim()) && !variableNamed.has(value.toUpperCase()),
      );
      if (given && odd !== undefined)
        yield at(given, `${key} of ${variable.name} is ${quoted(odd)}, which is neither a number nor a variable.`);
    }
  }),
});
