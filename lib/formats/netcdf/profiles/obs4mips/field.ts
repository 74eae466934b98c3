import { WARNING } from "../../../../engine/place.ts";
import { misspellingOf } from "../../../../util/nearest.ts";
import { plural } from "../../../../util/words.ts";
import { wordsOf } from "../../attribute.ts";
import { holding, streaming } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, figure, lacking, wrongValue } from "../../rule.ts";
import { isFloating, isInteger } from "../../types.ts";
import { isSameUnits } from "../../units/parse.ts";
import { CMOR_TABLES, for2012, rule, section, warningUnderOds } from "./rule.ts";

const FIELD = { severity: "error", cites: section("3") } as const;
const TYPES = new Map([
  ["real", "float"],
  ["integer", "int"],
  ["double", "double"],
]);
const FILLS = ["_FillValue", "missing_value"];
const ENDINGS = new Map([
  ["Nobs", "number of observations"],
  ["Stderr", "standard error"],
  ["Stddev", "standard deviation"],
]);
const FROM_TABLE = "Follow the table's entry for this variable.";

const holds = (variable: Variable, name: string, wanted: number) =>
  variable.numbers(name).length === 1 && Math.abs((variable.numbers(name)[0] as number) - wanted) <= 1e-6 * wanted;

export const variableName = rule({
  id: "obs4mips.variable-name",
  severity: "error",
  ...warningUnderOds("The field has the name of a variable in the CMOR tables."),
  cites: section("1"),
  fix: "Rename the variable to its name in the tables, such as ta for air temperature.",
  *check({ field, row, tables }) {
    if (!field || row) return;
    // Names that are one letter apart, such as tas and tos, are other quantities.
    const meant = misspellingOf(field.name, tables.rowsByName.keys());
    yield about(field, `has a name that is not in ${tables.source}.${meant ? ` Did you mean "${meant}"?` : ""}`);
  },
});

export const variableType = rule({
  id: "obs4mips.variable-type",
  ...FIELD,
  summary: "The field is float, or int where its table says integer.",
  fix: "Write the variable again in that type, without packing.",
  *check({ field, row }) {
    const wanted = TYPES.get(row?.type ?? "");
    if (field && wanted && field.type !== wanted)
      yield about(field, `is of type ${field.type}, but table ${row?.table} asks for ${wanted}.`);
  },
});

export const variableDimensions = rule({
  id: "obs4mips.variable-dimensions",
  ...FIELD,
  summary: "The field has the dimensions of its table, by name and in order. It is a warning for site data.",
  fix: "Rename and reorder the dimensions, as `ncrename` and `ncpdq -a` do.",
  *check({ field, row, shape, isSite }) {
    if (!field || !row) return;
    if (
      field.dimensions.length === shape.length &&
      shape.every((name, index) => name === undefined || name === field.dimensions[index]?.name)
    )
      return;
    const wanted = `${field.name}(${shape.map((name) => name ?? "any").join(", ")})`;
    yield about(
      field,
      `is declared as ${field.declaration}, but table ${row.table} asks for ${wanted}.`,
      isSite ? WARNING : {},
    );
  },
});

export const variableAttributes = rule({
  id: "obs4mips.variable-attributes",
  ...FIELD,
  summary: "The field has units, long_name, standard_name, and what else its table and the edition ask for.",
  fix: "Add the attribute, with the value from the table.",
  *check({ field, row, ods, edition }) {
    if (!field) return;
    const names = ["units", "long_name"];
    if (row?.standard_name !== "") names.push("standard_name");
    if (row?.cell_methods) names.push("cell_methods");
    if (row?.flag_values) names.push("flag_values", "flag_meanings");
    if (ods === undefined) names.push("associated_files", ...(row?.cell_measures ? ["cell_measures"] : []));
    yield* lacking(field, names, `which the obs4MIPs edition ${edition} requires`);
  },
});

export const variableUnits = rule({
  id: "obs4mips.variable-units",
  ...FIELD,
  summary: "The field has the very units of its table.",
  fix: "Convert the values to the table's units, and then change the attribute.",
  *check({ field, row }) {
    if (!field?.has("units") || !row?.units) return;
    const [found = "", wanted = ""] = [field.text("units"), row.units].map((text) => text?.replace(/\bpsu\b/, "0.001"));
    if (!isSameUnits(found, wanted))
      yield wrongValue(field.attr("units"), `table ${row.table} asks for "${row.units}".`);
  },
});

export const variableStandardName = rule({
  id: "obs4mips.variable-standard-name",
  ...FIELD,
  summary: "The field has the standard name of its table, or an alias of it.",
  fix: FROM_TABLE,
  *check({ field, row, file }) {
    const { presentName } = file.standardNames;
    if (
      field?.has("standard_name") &&
      row?.standard_name &&
      presentName(field.text("standard_name") ?? "") !== presentName(row.standard_name)
    ) {
      yield wrongValue(field.attr("standard_name"), `table ${row.table} asks for "${row.standard_name}".`);
    }
  },
});

export const variableWording = rule({
  id: "obs4mips.variable-wording",
  severity: "warning",
  summary: "The field's long_name, cell_methods, cell_measures and positive are those of its table.",
  cites: CMOR_TABLES,
  fix: FROM_TABLE,
  *check({ field, row }) {
    if (!field || !row) return;
    for (const name of ["long_name", "cell_methods", "cell_measures", "positive"] as const) {
      const plain = (text = "") => wordsOf(name === "cell_methods" ? text.replace(/\([^()]*\)/g, " ") : text).join(" ");
      // CMOR marks a measure that the producer may leave out with "--".
      const isAsked = row[name] !== "" && !row[name].startsWith("--") && (field.has(name) || name === "positive");
      if (isAsked && plain(field.text(name)) !== plain(row[name]))
        yield wrongValue(field.attr(name), `table ${row.table} has "${row[name]}".`);
    }
  },
});

export const scalarCoordinate = rule({
  id: "obs4mips.scalar-coordinate",
  severity: "warning",
  tier: "sample",
  summary:
    "A scalar coordinate of the table, such as a height of 2 m, is a double that the field lists, with a value in range.",
  cites: section("3"),
  fix: "Add the scalar variable, and name it in the field's coordinates attribute.",
  *check({ field, root, scalars }) {
    for (const { name, value, units, type } of scalars) {
      const variable = root.variables.get(name);
      if (field && !variable)
        yield about(
          field,
          `should have the scalar coordinate \`${name}\` = ${`${value} ${units}`.trim()}, and the file has none.`,
          { missing: name },
        );
      if (!field || !variable) continue;
      if (!field.words("coordinates").includes(name))
        yield wrongValue(field.attr("coordinates"), `it should name the scalar coordinate \`${name}\`.`);
      if (type === "double" && variable.type !== type)
        yield about(variable, `is of type ${variable.type}, but should be double.`);
    }
  },
  *watch({ root, scalars }, report) {
    for (const { name, valid_min, valid_max, units } of scalars) {
      const variable = root.variables.get(name);
      if (!variable?.isNumeric || variable.size !== 1 || valid_min === "" || valid_max === "") continue;
      yield holding("whole", [variable], report, function* ({ values: [value = Number.NaN] }) {
        if (!(value >= Number(valid_min) && value <= Number(valid_max))) {
          yield about(
            variable,
            `is ${Number.isNaN(value) ? "missing" : figure(value, variable.type)}, but should be from ${valid_min} to ${valid_max} ${units}.`,
          );
        }
      });
    }
  },
});

export const missingValue = rule({
  id: "obs4mips.missing-value",
  ...FIELD,
  summary: "A floating-point field has _FillValue and missing_value, both 1e20.",
  fix: "Write missing data as 1e20, and set both attributes to it.",
  *check({ field }) {
    if (!field || !isFloating(field.type)) return;
    yield* lacking(field, FILLS, "which must be 1e20");
    for (const name of FILLS)
      if (field.has(name) && !holds(field, name, 1e20))
        yield wrongValue(field.attr(name), "it must be 1e20.", { topic: "the fill value" });
  },
});

export const missingNan = rule({
  id: "obs4mips.missing-nan",
  severity: "error",
  tier: "deep",
  summary: "A floating-point field holds no NaN.",
  cites: section("3"),
  fix: "Write 1e20 in place of each NaN.",
  *watch({ field }, report) {
    if (!field || !isFloating(field.type) || Number.isNaN(field.numbers("_FillValue")[0])) return;
    let count = 0;
    yield streaming(field, report, {
      block(values) {
        for (let index = 0; index < values.length; index++) if (Number.isNaN(values[index])) count++;
      },
      *end() {
        if (count > 0)
          yield about(field, `holds NaN in ${plural(count, "place")}, but missing data must be written as 1e20.`, {
            count,
          });
      },
    });
  },
});

export const ancillaryAttributes = rule({
  id: "obs4mips.ancillary-attributes",
  severity: "error",
  ...for2012("A count or an uncertainty has units, long_name, standard_name, missing_value and _FillValue."),
  cites: section("5"),
  fix: "Add the attribute.",
  *check({ ancillary }) {
    for (const { variable } of ancillary)
      yield* lacking(variable, ["units", "long_name", "standard_name", ...FILLS], "which an ancillary field needs");
  },
});

export const ancillaryForm = rule({
  id: "obs4mips.ancillary-form",
  severity: "warning",
  ...for2012(
    "A count or an uncertainty is named after the field and has its dimensions, with the usual type, fill value and long name.",
  ),
  cites: section("5"),
  fix: "Name it as in taNobs (integer, fill 0), taStderr or taStddev (float, fill 1e20).",
  *check({ ancillary, physical, tables }) {
    for (const { variable, stem, suffix } of ancillary) {
      const parent = physical.find(({ name }) => name === stem);
      if (physical[0] && !parent)
        yield about(variable, `should be named after the field, as ${physical[0].name}${suffix}.`);
      else if (!parent && !tables.rowsByName.has(stem))
        yield about(variable, `is named after "${stem}", which is not in ${tables.source}.`);
      else if (
        parent &&
        variable.declaration.slice(variable.id.length) !== parent.declaration.slice(parent.id.length)
      ) {
        yield about(
          variable,
          `is declared as ${variable.declaration}, but should have the dimensions of ${parent.declaration}.`,
        );
      }
      const isCount = suffix === "Nobs";
      if (isCount ? !isInteger(variable.type) : variable.type !== "float")
        yield about(variable, `is of type ${variable.type}, but should be ${isCount ? "an integer" : "float"}.`);
      for (const name of FILLS)
        if (variable.has(name) && !holds(variable, name, isCount ? 0 : 1e20))
          yield wrongValue(variable.attr(name), `it should be ${isCount ? 0 : "1e20"}.`);
      const ending = ENDINGS.get(suffix) ?? "";
      if (variable.lower("long_name")?.endsWith(ending) === false)
        yield wrongValue(variable.attr("long_name"), `it should end in "${ending}".`);
    }
  },
});
