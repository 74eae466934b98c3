import { WARNING } from "../../../../engine/place.ts";
import { cellMethodsOf, parsedCellMethods, Unparsable } from "../../cf/cell-methods.ts";
import { isFlag, unitsOf } from "../../cf/kinds.ts";
import type { Variable } from "../../data-model.ts";
import { lacking, wrongValue } from "../../rule.ts";
import { calendarNameOf } from "../../time/axis.ts";
import { parseUnits, Unreadable, unitsIn } from "../../units/parse.ts";
import { BASES, dimensionText, isConvertible, isDimensionless, raised, unitText } from "../../units/unit.ts";
import { UDUNITS } from "../../units/words.ts";
import { isGeographic, quantityOf } from "./quantity.ts";
import { allowedBefore, errorFrom, originating, rule, section } from "./rule.ts";

const COARDS_LEVELS = ["level", "layer", "sigma_level"];
const SQUARING = ["variance", "sum_of_squares"];
const DIFFERENCES = ["range", "standard_deviation", "variance"];
const WITH_LEAP_SECONDS = ["standard", "gregorian", "julian", "proleptic_gregorian"];

function involvesTemperature(variable: Variable): boolean {
  const text = variable.text("units") ?? "";
  // In "K K-1" the temperatures cancel, and are there all the same.
  return [text, ...text.split(/[\s./*]+/, 20)].some((part) => unitsIn(part)?.unit.powers[BASES.indexOf("K")]);
}

const takesLeapSeconds = (variable: Variable) =>
  unitsOf(variable)?.since && WITH_LEAP_SECONDS.includes(calendarNameOf(variable));

export const unitsMissing = rule({
  id: "cf.units-missing",
  severity: "error",
  summary: "A variable whose standard name is a dimensional quantity has units.",
  cites: section("3.1"),
  fix: "Add a units attribute that UDUNITS can read.",
  *check(cf) {
    for (const variable of cf.having("standard_name")) {
      const { name, modifier, canonical = "" } = quantityOf(cf, variable);
      const isExempt =
        !variable.isNumeric || cf.isBounds(variable) || isFlag(variable) || cf.plays(variable, "node_coordinates");
      if (isExempt || isGeographic(cf, variable) || modifier === "status_flag" || modifier === "number_of_observations")
        continue;
      const unit = unitsIn(canonical)?.unit;
      const why = `which ${name} needs: its canonical units are "${canonical}"`;
      if (unit && !isDimensionless(unit)) yield* lacking(variable, ["units"], why, { cause: canonical });
      // An angle has no dimension, but without units nobody can tell degrees from radians.
      else if (canonical.startsWith("degree")) yield* lacking(variable, ["units"], why, WARNING);
    }
  },
});

export const unitsSyntax = rule({
  id: "cf.units-syntax",
  severity: "error",
  summary: "UDUNITS can read the units, unless they are the very ones that the standard name table gives.",
  cites: section("3.1"),
  fix: 'Write the units as UDUNITS does, such as "m s-1", "degC", or "1" for a pure number. `udunits2 -H UNITS -W ""` tests them.',
  *check(cf) {
    for (const variable of originating(cf, "units")) {
      const text = variable.text("units");
      // The standard name table itself asks for dB, which UDUNITS lacks.
      if (text === undefined || COARDS_LEVELS.includes(text) || text === quantityOf(cf, variable).canonical) continue;
      const units = parseUnits(text);
      if (units instanceof Unreadable)
        yield wrongValue(variable.attr("units"), `${UDUNITS} cannot read that: ${units.reason}.${units.hint}`);
    }
  },
});

export const unitsDeprecated = rule({
  id: "cf.units-deprecated",
  severity: "warning",
  summary: "Units are not level, layer or sigma_level, and hold no offset, and no factor on a dimensional unit.",
  cites: section("3.1.1 and 3.1.3"),
  fix: "Use a named unit or a prefix, and move a factor or an offset to scale_factor or add_offset.",
  *check(cf) {
    for (const variable of originating(cf, "units")) {
      const units = unitsOf(variable);
      if (COARDS_LEVELS.includes(variable.text("units") ?? "")) {
        const fix = 'Use "1" or no units, and say what the levels are with standard_name.';
        yield wrongValue(
          variable.attr("units"),
          "that is no unit of UDUNITS, and CF keeps it only for old COARDS files.",
          { fix },
        );
      } else if (units?.hasOffset)
        yield wrongValue(variable.attr("units"), "CF does not allow an offset inside units.");
      else if (
        units?.hasFactor &&
        !isDimensionless(units.unit) &&
        !units.unit.isLogarithmic &&
        !unitsIn(quantityOf(cf, variable).canonical)?.hasFactor
      ) {
        yield wrongValue(variable.attr("units"), "CF does not allow a numeric factor on a dimensional unit.");
      }
    }
  },
});

export const unitsCanonical = rule({
  id: "cf.units-canonical",
  severity: "error",
  summary:
    "The units can be converted to the canonical units of the standard name, as modified and as squared by cell methods.",
  cites: section("3.3, and appendices C and E"),
  fix: 'Correct the units or the standard name. Leave a blank between units: "m s-1", not "ms-1".',
  *check(cf) {
    const isGeostationary = cf
      .having("grid_mapping_name")
      .some((each) => each.text("grid_mapping_name") === "geostationary");
    for (const variable of cf.having("standard_name")) {
      const { name, modifier, canonical } = quantityOf(cf, variable);
      const units = unitsOf(variable);
      const hasOwnRule =
        isGeographic(cf, variable) || (name === "time" && cf.isCoordinate(variable)) || cf.isBounds(variable);
      if (
        !units ||
        canonical === undefined ||
        hasOwnRule ||
        modifier === "status_flag" ||
        name === "ocean_sigma_z_coordinate"
      )
        continue;
      const isCount = modifier === "number_of_observations";
      const base = unitsIn(isCount ? "1" : canonical)?.unit;
      const isUnknown =
        parsedCellMethods(variable) instanceof Unparsable &&
        SQUARING.some((method) => variable.lower("cell_methods")?.includes(method));
      if (!base || base.isLogarithmic || isUnknown) continue;
      const squarings = isCount ? [] : cellMethodsOf(variable).filter(({ method }) => SQUARING.includes(method));
      const wanted = raised(base, 2 ** squarings.length);
      if (!wanted || isConvertible(units.unit, wanted)) continue;
      if (isGeostationary && /^projection_[xy]_coordinate$/.test(name ?? "") && isDimensionless(units.unit)) {
        if (cf.version < 9) continue;
        const fix = `Use the standard name ${name?.replace("_coordinate", "_angular_coordinate")}.`;
        yield wrongValue(
          variable.attr("units"),
          `since CF 1.9 ${name} is deprecated for the angles of a geostationary grid.`,
          {
            ...WARNING,
            fix,
          },
        );
        continue;
      }
      const target = squarings[0]
        ? `"${dimensionText(wanted)}", because the cell method ${squarings[0].method} squares "${canonical}"`
        : `"${isCount ? 1 : canonical}"`;
      const reading =
        unitText(units.unit) === variable.text("units") ? "" : ` UDUNITS reads them as ${unitText(units.unit)}.`;
      yield wrongValue(
        variable.attr("units"),
        `the standard name ${variable.text("standard_name")} needs units convertible to ${target}.${reading}`,
      );
    }
  },
});

export const unitsVolumeRatio = rule({
  id: "cf.units-volume-ratio",
  severity: "error",
  ...allowedBefore(11, "A variable with a standard name does not have the units ppv, ppmv, ppbv, pptv or ppqv."),
  cites: section("3.1.1"),
  fix: 'Write the plain number: "1e-6" for ppmv, "1e-9" for ppbv, "1e-12" for pptv.',
  *check(cf) {
    for (const variable of originating(cf, "units")) {
      if (variable.has("standard_name") && /\bpp[mbtq]?v\b/.test(variable.text("units") ?? "")) {
        yield wrongValue(
          variable.attr("units"),
          "a ratio by volume is not allowed beside a standard name, which itself says what the ratio is of.",
        );
      }
    }
  },
});

export const unitsMetadata = rule({
  id: "cf.units-metadata",
  severity: "error",
  ...errorFrom(
    11,
    "units_metadata says how to read a temperature, or in CF 1.12 how a time treats leap seconds, and fits the variable.",
  ),
  cites: section("3.1.2 and appendix M"),
  fix: "Correct units_metadata, or remove it from a variable that it does not concern.",
  *check(cf) {
    for (const variable of cf.having("units_metadata")) {
      const text = variable.text("units_metadata")?.replace(/(?<!\s)\s*:\s*/, ": ");
      if (text === undefined || cf.isBounds(variable) || (variable.has("units") && !unitsOf(variable))) continue;
      const object = (objection: string) => wrongValue(variable.attr("units_metadata"), objection);
      if (/^temperature: (on_scale|difference|unknown)$/.test(text)) {
        const method = cellMethodsOf(variable).find((each) => DIFFERENCES.includes(each.method))?.method;
        const cause = quantityOf(cf, variable).modifier === "standard_error" ? "standard_error" : method;
        if (!involvesTemperature(variable))
          yield object(`the units involve no temperature (${variable.attr("units").quote}).`);
        else if (cause && text !== "temperature: difference")
          yield object(`with ${cause} it must be "temperature: difference".`);
      } else if (!/^leap_seconds: (none|utc|unknown)$/.test(text)) {
        yield object(
          'it must be "temperature:" and on_scale, difference or unknown, or "leap_seconds:" and none, utc or unknown.',
        );
      } else if (!takesLeapSeconds(variable)) {
        const found = variable.attr(unitsOf(variable)?.since ? "calendar" : "units").quote;
        yield object(`that is only for a time in the standard, julian or proleptic_gregorian calendar (${found}).`);
      } else if (cf.version >= 13) {
        const fix = 'Remove units_metadata. If the times count leap seconds, set calendar to "utc".';
        yield wrongValue(variable.attr("units_metadata"), "CF 1.13 has withdrawn leap_seconds.", { ...WARNING, fix });
      }
    }
  },
});

export const unitsMetadataMissing = rule({
  id: "cf.units-metadata-missing",
  severity: "info",
  summary:
    "From CF 1.11 a temperature has units_metadata, and in CF 1.12 alone so has a time whose calendar could have leap seconds.",
  cites: section("3.1.2 and appendix M"),
  fix: 'Add units_metadata: "temperature: on_scale" or "temperature: difference"; for a time in CF 1.12 usually "leap_seconds: none".',
  applies: ({ version }) => version >= 11,
  *check(cf) {
    for (const variable of cf.having("units")) {
      if (cf.isBounds(variable)) continue;
      if (involvesTemperature(variable))
        yield* lacking(
          variable,
          ["units_metadata"],
          "which says whether its temperatures are on a scale or differences",
        );
      else if (cf.version === 12 && cf.isCoordinate(variable) && takesLeapSeconds(variable)) {
        yield* lacking(variable, ["units_metadata"], "which says whether its times count leap seconds");
      }
    }
  },
});
