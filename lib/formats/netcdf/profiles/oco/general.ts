import { at, WARNING } from "../../../../engine/place.ts";
import { quoted } from "../../../../util/words.ts";
import { cellMethodsOf } from "../../cf/cell-methods.ts";
import { encodingOf } from "../../data/encoding.ts";
import { monotonic } from "../../data/order.ts";
import { about, choices, lacking, named, unlessDeclaresCf, unlessWordOf, wrongValue } from "../../rule.ts";
import type { NcType } from "../../types.ts";
import { unlessStamp } from "../stamps.ts";
import { isStatusFlag, isStraightGrid, OTHER_KINDS, rule, STRAIGHT_GRID, section } from "./model.ts";

const METHODS = "point sum maximum minimum median mid_range mean mode standard_deviation variance".split(" ");
const MODIFIERS = ["detection_minimum", "number_of_observations", "standard_error", "status_flag"];
const SUGGESTED_FILLS: Partial<Record<NcType, number>> = {
  double: -1.7e308,
  float: -3.4e38,
  int: -2147483648,
  short: -32768,
  byte: -128,
};
const QUALITY_FLAGS = [0, 1, 2, 3, 4, 5, 8, 9];
const RANGE = ["_FillValue", "valid_min", "valid_max"];

export const dataType = rule({
  id: "oco.data-type",
  severity: "error",
  summary: "data_type is OCO straight grid, OCO oriented grid or OCO spectra.",
  cites: section("2.3.2"),
  fix: 'Set the global attribute data_type to "OCO straight grid", or to the kind that the file is.',
  *check({ root }) {
    yield* lacking(root, ["data_type"], "which says what kind of OCO file it is");
    if (root.numbers("data_type").length > 0)
      yield wrongValue(root.attr("data_type"), `it must be text, such as "${STRAIGHT_GRID}".`);
    yield* unlessWordOf(root.attr("data_type"), [STRAIGHT_GRID, ...OTHER_KINDS]);
  },
});

export const kindNotCovered = rule({
  id: "oco.kind-not-covered",
  severity: "info",
  summary: "The file is a straight grid, the one kind whose layout is checked.",
  cites: section("3.2"),
  fix: "Nothing. Check the layout against the manual for this kind of file.",
  *check(oco) {
    if (!isStraightGrid(oco))
      yield wrongValue(
        oco.root.attr("data_type"),
        "only the rules for all OCO files were applied, and not the layout of this kind.",
      );
  },
});

export const conventions = rule({
  id: "oco.conventions",
  severity: "error",
  summary: "Conventions names a version of CF.",
  cites: section("2.2.2"),
  fix: 'Set the global attribute Conventions, with its capital, as in "CF-1.5".',
  check: ({ file }) => unlessDeclaresCf(file, "OCO", "CF-1.5"),
});

export const fileFormat = rule({
  id: "oco.file-format",
  severity: "info",
  summary: "The file is netCDF-4, which OCO prefers. CDF-5, which it does not list, is a warning.",
  cites: section("2.2"),
  fix: "Convert it with `nccopy -k nc7 -d 4`.",
  *check({ file: { container } }) {
    if (container === "CDF-5")
      yield { message: "The file is CDF-5, but OCO files are netCDF-4 or netCDF-3.", ...WARNING };
    else if (container?.startsWith("CDF"))
      yield { message: `The file is netCDF-3 (${container}), and OCO prefers netCDF-4.` };
  },
});

export const dateFormat = rule({
  id: "oco.date-format",
  severity: "error",
  summary: "creation_date, start_date, stop_date and run_time are written YYYY-MM-DDThh:mm:ssZ.",
  cites: section("2.2"),
  fix: 'Write the time in UTC, as in "2006-03-01T00:00:00Z", or "n/a".',
  *check({ root, states }) {
    for (const name of ["creation_date", "start_date", "stop_date", "run_time"])
      if (states(name)) yield* unlessStamp(root, name);
  },
});

export const attributeText = rule({
  id: "oco.attribute-text",
  severity: "warning",
  summary: "Global attributes are text.",
  cites: section("2.2"),
  fix: "Write the value as text.",
  *check({ root }) {
    // ACDD wants its limits as numbers.
    for (const { name, numbers, type } of root.attributes.values())
      if (numbers.length > 0 && !name.startsWith("geospatial_"))
        yield wrongValue(root.attr(name), `OCO's global attributes are text, and this is of type ${type}.`);
  },
});

export const coordinateFill = rule({
  id: "oco.coordinate-fill",
  severity: "error",
  summary: "No coordinate variable has _FillValue.",
  cites: section("2.2"),
  fix: "Remove _FillValue from the coordinate variable.",
  *check({ variables, coordinate }) {
    for (const variable of variables) {
      if (coordinate(variable.name) && variable.has("_FillValue"))
        yield wrongValue(variable.attr("_FillValue"), "a coordinate variable may have none.");
    }
  },
});

export const coordinateValues = rule({
  id: "oco.coordinate-values",
  severity: "error",
  tier: "sample",
  summary: "Each coordinate variable strictly rises or falls, and has no missing values.",
  cites: section("2.2"),
  fix: "Sort the data along this dimension, drop repeats, and write every value of the coordinate.",
  *watch({ variables }, report) {
    for (const variable of variables) if (variable.isCoordinateVariable) yield monotonic(variable, report);
  },
});

export const fillInRange = rule({
  id: "oco.fill-in-range",
  severity: "error",
  summary: "_FillValue lies outside the range from valid_min to valid_max.",
  cites: section("2.2"),
  fix: "Choose a fill value outside the valid range, as both are stored.",
  *check({ variables }) {
    for (const variable of variables) {
      const [fill = Number.NaN, low = Number.NaN, high = Number.NaN] = RANGE.map((name) => variable.numbers(name)[0]);
      if (fill >= low && fill <= high)
        yield wrongValue(
          variable.attr("_FillValue"),
          `that lies between ${variable.attr("valid_min").quote} and ${variable.attr("valid_max").quote}.`,
        );
    }
  },
});

export const packedTypes = rule({
  id: "oco.packed-types",
  severity: "error",
  summary: "A packed variable gives _FillValue, valid_min and valid_max in its stored type.",
  cites: section("2.2"),
  fix: "Give the value as it is stored, before scale_factor and add_offset are applied.",
  *check({ variables }) {
    for (const variable of variables.filter((each) => each.has("scale_factor") || each.has("add_offset"))) {
      for (const name of RANGE) {
        const type = variable.get(name)?.type ?? variable.type;
        if (type !== variable.type)
          yield wrongValue(
            variable.attr(name),
            `it is of type ${type}, and the variable is packed as ${variable.type}.`,
          );
      }
    }
  },
});

export const packingIdentity = rule({
  id: "oco.packing-identity",
  severity: "warning",
  summary: "A variable that is not packed has no scale_factor of 1 and add_offset of 0.",
  cites: section("2.2"),
  fix: "Remove both attributes.",
  *check({ variables }) {
    for (const variable of variables) {
      if (variable.numbers("scale_factor")[0] === 1 && variable.numbers("add_offset")[0] === 0)
        yield about(variable, "has scale_factor = 1 and add_offset = 0, which do nothing.", { topic: "the packing" });
    }
  },
});

export const fillSuggested = rule({
  id: "oco.fill-suggested",
  severity: "info",
  summary: "_FillValue is the one that OCO suggests for the type.",
  cites: section("3.3"),
  fix: "Use -1.7e308 for double, -3.4e38 for float, -2147483648 for int, -32768 for short, -128 for byte and a blank for char.",
  *check({ variables }) {
    const others = variables.filter((variable) => {
      const suggested = SUGGESTED_FILLS[variable.type];
      if (!variable.has("_FillValue") || suggested === undefined)
        return variable.type === "char" && variable.has("_FillValue");
      return encodingOf(variable).fill !== (variable.type === "float" ? Math.fround(suggested) : suggested);
    });
    if (others[0])
      yield at(
        others[0].attr("_FillValue"),
        `The _FillValue of ${named(others)} is not the one that OCO suggests (${others[0].attr("_FillValue").quote}).`,
      );
  },
});

export const cellMethod = rule({
  id: "oco.cell-method",
  severity: "warning",
  summary: "Cell methods are among the ten that OCO lists.",
  cites: section("3.4"),
  fix: `Use one of ${METHODS.join(", ")}.`,
  *check({ variables }) {
    for (const variable of variables) {
      for (const { method } of cellMethodsOf(variable))
        if (!METHODS.includes(method))
          yield wrongValue(variable.attr("cell_methods"), `OCO does not list the method ${quoted(method)}.`);
    }
  },
});

export const nameModifier = rule({
  id: "oco.name-modifier",
  severity: "warning",
  summary: "A modifier of a standard name is one of OCO's four, and a number of observations has the units 1.",
  cites: section("3.5"),
  fix: 'Use one of the four modifiers, and units = "1" with number_of_observations.',
  *check({ variables }) {
    for (const variable of variables) {
      const [, modifier] = variable.words("standard_name");
      if (modifier && !MODIFIERS.includes(modifier))
        yield wrongValue(variable.attr("standard_name"), `its second word must be ${choices(MODIFIERS)}.`);
      if (modifier === "number_of_observations" && (variable.text("units") ?? "1") !== "1")
        yield wrongValue(variable.attr("units"), 'a number of observations has the units "1".');
    }
  },
});

export const statusFlag = rule({
  id: "oco.status-flag",
  severity: "warning",
  summary: "A status flag has flag_meanings, and flag_values or flag_masks.",
  cites: section("3.5"),
  fix: "List the flags and their meanings.",
  *check({ variables }) {
    for (const variable of variables.filter(isStatusFlag)) {
      yield* lacking(variable, ["flag_meanings"], "which a status_flag needs");
      if (!variable.has("flag_masks"))
        yield* lacking(variable, ["flag_values"], "which a status_flag needs, or else flag_masks");
    }
  },
});

export const qualityScale = rule({
  id: "oco.quality-scale",
  severity: "info",
  summary: "The values of a status flag are on OCO's quality scale: 0 to 5, 8 and 9.",
  cites: section("3.1"),
  fix: "Use 0 unchecked, 1 good, 2 probably good, 3 probably bad, 4 bad, 5 changed, 8 interpolated and 9 missing.",
  *check({ variables }) {
    for (const variable of variables.filter(isStatusFlag)) {
      if (variable.numbers("flag_values").some((value) => !QUALITY_FLAGS.includes(value)))
        yield wrongValue(variable.attr("flag_values"), "OCO's quality scale has only 0 to 5, 8 and 9.");
    }
  },
});
