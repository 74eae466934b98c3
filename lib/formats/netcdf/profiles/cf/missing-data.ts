import { at, wrongValue } from "../../../../engine/place.ts";
import { asStored, encodingOf } from "../../data/encoding.ts";
import { streaming } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { figure } from "../../rule.ts";
import { isInteger } from "../../types.ts";
import { isOfOtherType, unlessOfOwnType } from "./quantity.ts";
import { errorFrom, rule, section } from "./rule.ts";

const LIMITS = ["valid_range", "valid_min", "valid_max"];

const limitsOf = (variable: Variable) => LIMITS.filter((name) => variable.numbers(name).length > 0);
const rangeText = (variable: Variable) =>
  limitsOf(variable)
    .map((name) => variable.attr(name).quote)
    .join(", ");

/** The limits of a valid range that are not of the stored type. A byte may have those of a wider integer. */
function mistypedLimits(variable: Variable): string[] {
  const isByte = variable.type === "byte" || variable.type === "ubyte";
  return limitsOf(variable).filter((name) => {
    const type = variable.get(name)?.type ?? variable.type;
    return type !== variable.type && !(isByte && isInteger(type));
  });
}

export const validRangeConflict = rule({
  id: "cf.valid-range-conflict",
  severity: "error",
  summary: "valid_range does not stand beside valid_min or valid_max.",
  cites: section("2.5.1"),
  fix: "Keep either valid_range, or valid_min and valid_max.",
  *check(cf) {
    for (const variable of cf.having("valid_range")) {
      const others = ["valid_min", "valid_max"].filter((name) => variable.has(name));
      if (others.length > 0)
        yield wrongValue(variable.attr("valid_range"), `the variable also has ${others.join(" and ")}.`);
    }
  },
});

export const fillType = rule({
  id: "cf.fill-type",
  severity: "error",
  summary: "_FillValue and missing_value have the variable's type.",
  cites: section("2.5.1"),
  fix: "Write the attribute in the variable's stored type: in CDL, -999.f for a float and -999s for a short.",
  *check(cf) {
    for (const name of ["_FillValue", "missing_value"]) {
      for (const variable of cf.having(name)) yield* unlessOfOwnType(variable, name);
    }
  },
});

export const validRangeType = rule({
  id: "cf.valid-range-type",
  severity: "warning",
  summary: "The valid range has the stored type, and its minimum is not above its maximum.",
  cites: section("2.5.1 and 8.1"),
  fix: "Give the limits as they are stored, before any unpacking, in the variable's type and with the lower first.",
  *check({ variables }) {
    for (const variable of variables.filter(({ isNumeric }) => isNumeric)) {
      for (const name of mistypedLimits(variable)) {
        const type = variable.get(name)?.type;
        yield wrongValue(variable.attr(name), `it is of type ${type} and the variable is stored as ${variable.type}.`);
      }
      const { validMin, validMax } = encodingOf(variable);
      const [limit] = limitsOf(variable);
      if (limit && validMin > validMax)
        yield at(
          variable.attr(limit),
          `${rangeText(variable)}: the minimum is above the maximum, so no value is valid.`,
        );
    }
  },
});

export const fillInRange = rule({
  id: "cf.fill-in-range",
  severity: "warning",
  summary: "_FillValue lies outside the valid range, and agrees with missing_value.",
  cites: section("2.5.1"),
  fix: "Use one value for missing data, outside the valid range.",
  *check(cf) {
    for (const variable of cf.having("_FillValue")) {
      if (variable.numbers("_FillValue").length === 0) continue;
      const { fill, validMin, validMax } = encodingOf(variable);
      if (limitsOf(variable).length > 0 && fill >= validMin && fill <= validMax) {
        yield wrongValue(variable.attr("_FillValue"), `that is inside the valid range (${rangeText(variable)}).`);
      }
      const missing = asStored(variable, "missing_value");
      if (missing.length > 0 && !missing.includes(fill))
        yield wrongValue(
          variable.attr("_FillValue"),
          `it should be the same as ${variable.attr("missing_value").quote}.`,
        );
    }
  },
});

export const actualRangeType = rule({
  id: "cf.actual-range-type",
  severity: "error",
  ...errorFrom(7, "actual_range has two values of the unpacked type, inside the valid range."),
  cites: section("2.5.1"),
  fix: "Write the least and the greatest value, in the type of scale_factor if there is one and otherwise in the variable's.",
  *check(cf) {
    for (const variable of cf.having("actual_range")) {
      const { type, numbers = [] } = variable.get("actual_range") ?? {};
      if (numbers.length === 0 || !variable.isNumeric) continue;
      const { unpackedType, isPacked, unpack, validMin, validMax } = encodingOf(variable);
      if (numbers.length !== 2) yield wrongValue(variable.attr("actual_range"), "it must have two values.");
      else if (type !== unpackedType)
        yield wrongValue(
          variable.attr("actual_range"),
          `it is of type ${type} and the ${isPacked ? "unpacked " : ""}data of type ${unpackedType}.`,
        );
      else if (
        validMin <= validMax &&
        !(isPacked && limitsOf(variable).some((name) => isOfOtherType(variable, name)))
      ) {
        const ends = [unpack(validMin), unpack(validMax)];
        const slack = slackOf(variable);
        if (
          actualOf(variable).some((value) => value < Math.min(...ends) - slack || value > Math.max(...ends) + slack)
        ) {
          yield wrongValue(
            variable.attr("actual_range"),
            `that goes outside the valid range (${rangeText(variable)}).`,
          );
        }
      }
    }
  },
});

function actualOf(variable: Variable): readonly number[] {
  return encodingOf(variable).isPacked ? variable.numbers("actual_range") : asStored(variable, "actual_range");
}

/** One step of the packing, or of the unpacked type if that is coarser. */
function slackOf(variable: Variable): number {
  const { isPacked, unpackedType } = encodingOf(variable);
  if (!isPacked) return 0;
  const step = isInteger(variable.type) ? Math.abs(variable.numbers("scale_factor")[0] ?? 1) : 0;
  return Math.max(
    step,
    ...actualOf(variable).map((value) => Math.abs(value) * (unpackedType === "float" ? 2 ** -22 : 2 ** -51)),
  );
}

/** Which stored values count. A valid range that cf.valid-range-type reports may be meant in another way than it says. */
function readingsOf(variable: Variable): ((stored: number) => boolean)[] {
  const { isMissing, isValid, isPacked, unpack, validMin, validMax } = encodingOf(variable);
  if (validMin > validMax) return [(stored) => !isMissing(stored)];
  if (!isPacked || mistypedLimits(variable).length === 0) return [isValid];
  return [(stored) => !isMissing(stored) && unpack(stored) >= validMin && unpack(stored) <= validMax, isValid];
}

export const actualRangeValue = rule({
  id: "cf.actual-range-value",
  severity: "error",
  tier: "deep",
  ...errorFrom(7, "actual_range holds the least and the greatest value that is not missing."),
  cites: section("2.5.1"),
  fix: "Work actual_range out again from the data in this file, or remove it.",
  *watch(cf, report) {
    for (const variable of cf.having("actual_range")) {
      const { unpackedType, unpack } = encodingOf(variable);
      const stated = actualOf(variable);
      if (
        stated.length !== 2 ||
        variable.get("actual_range")?.type !== unpackedType ||
        variable.has("aggregated_dimensions")
      )
        continue;
      const ranges = readingsOf(variable).map((counts) => ({
        counts,
        min: Number.POSITIVE_INFINITY,
        max: Number.NEGATIVE_INFINITY,
      }));
      yield streaming(variable, report, {
        block(values) {
          for (const range of ranges) {
            for (let index = 0; index < values.length; index++) {
              const value = values[index] as number;
              if ((value < range.min || value > range.max) && range.counts(value))
                [range.min, range.max] = [Math.min(range.min, value), Math.max(range.max, value)];
            }
          }
        },
        *end() {
          const slack = slackOf(variable);
          const isStated = (value: number, index: number) =>
            value === stated[index] || Math.abs(value - (stated[index] as number)) <= slack;
          const found = ranges
            .filter(({ min, max }) => min <= max)
            .map(({ min, max }) => [unpack(min), unpack(max)].sort((one, other) => one - other));
          if (!found[0])
            yield wrongValue(variable.attr("actual_range"), "every value is missing, so it must be absent.");
          else if (!found.some((ends) => ends.every(isStated))) {
            const run = found[0].map((value) => figure(value, unpackedType)).join(" to ");
            yield wrongValue(variable.attr("actual_range"), `the data run from ${run}.`);
          }
        },
      });
    }
  },
});
