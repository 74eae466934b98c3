import { at } from "../../../../engine/place.ts";
import { grouped } from "../../../../util/words.ts";
import { asStored, encodingOf, isUnsignedByRange } from "../../data/encoding.ts";
import { Extremes } from "../../data/extremes.ts";
import { streaming } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, figure, wrongValue } from "../../rule.ts";
import { isInteger } from "../../types.ts";
import { errorFrom, rule, section, unlessOfOwnType } from "./rule.ts";

const LIMITS = ["valid_range", "valid_min", "valid_max"];

const limitsOf = (variable: Variable) => LIMITS.filter((name) => variable.numbers(name).length > 0);
const rangeText = (variable: Variable) =>
  limitsOf(variable)
    .map((name) => variable.attr(name).quote)
    .join(", ");

/** The limits of a valid range that are not of the stored type. A byte may have those of a wider integer, and so may an unsigned short. */
function mistypedLimits(variable: Variable): string[] {
  const mayBeWider = variable.type === "byte" || variable.type === "ubyte" || isUnsignedByRange(variable);
  return limitsOf(variable).filter((name) => {
    const type = variable.get(name)?.type ?? variable.type;
    return type !== variable.type && !(mayBeWider && isInteger(type));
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
        yield wrongValue(
          variable.attr(name),
          `it should have the stored type: it is of type ${type} and the variable is stored as ${variable.type}.`,
          { cause: "type" },
        );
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

/** The fill value and the valid range of 64-bit integers, which as doubles may be one number. */
function exactLimitsOf(variable: Variable): [fill: bigint, low: bigint | number, high: bigint | number] | undefined {
  const [fill, range, min, max] = ["_FillValue", ...LIMITS].map((name) => variable.get(name)?.wide);
  const { validMin, validMax } = encodingOf(variable);
  return fill?.[0] === undefined
    ? undefined
    : [fill[0], range?.[0] ?? min?.[0] ?? validMin, range?.[1] ?? max?.[0] ?? validMax];
}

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
      const [own, low, high] = exactLimitsOf(variable) ?? [fill, validMin, validMax];
      if (limitsOf(variable).length > 0 && own >= low && own <= high) {
        yield wrongValue(variable.attr("_FillValue"), `that is inside the valid range (${rangeText(variable)}).`, {
          cause: "inside",
        });
      }
      const missing = asStored(variable, "missing_value");
      if (missing.length > 0 && !missing.includes(fill))
        yield wrongValue(
          variable.attr("_FillValue"),
          `it should be the same as ${variable.attr("missing_value").quote}.`,
          { cause: "differs", topic: "the fill value" },
        );
    }
  },
});

/** Readers mask what is outside the valid range. Past this share, that is not what the writer meant. */
const MOST_MASKED = 0.9;

export const validRangeData = rule({
  id: "cf.valid-range-data",
  severity: "warning",
  tier: "deep",
  summary: "The valid range does not leave out all, or nearly all, of the stored values.",
  cites: section("2.5.1 and 8.1"),
  fix: "Give the valid range as the values are stored: in their units, and before scale_factor and add_offset are applied.",
  *watch(cf, report) {
    for (const variable of new Set(LIMITS.flatMap((name) => cf.having(name)))) {
      const { isMissing, isPacked, validMin, validMax } = encodingOf(variable);
      const isReported = validMin > validMax || (isPacked && mistypedLimits(variable).length > 0);
      if (!variable.isNumeric || variable.dimensions.length === 0 || limitsOf(variable).length === 0 || isReported)
        continue;
      const outside = new Extremes();
      let [inside, masked] = [0, 0];
      yield streaming(variable, report, {
        block(values, _, { exact }) {
          for (let index = 0; index < values.length; index++) {
            const value = values[index] as number;
            if (isMissing(value)) continue;
            if (value >= validMin && value <= validMax) inside++;
            else if (++masked) outside.add(exact?.[index] ?? value);
          }
          return inside > (1 - MOST_MASKED) * variable.size;
        },
        *end() {
          // One value outside the range is a way to mark gaps.
          if (masked <= MOST_MASKED * (inside + masked) || (inside > 0 && outside.min === outside.max)) return;
          const share =
            inside === 0 ? "all its values" : `${grouped(masked)} of its ${grouped(inside + masked)} values`;
          const run = [outside.min, outside.max].map((value) => figure(value, variable.type)).join(" to ");
          yield about(
            variable,
            `has ${share} outside its valid range (${rangeText(variable)}), so readers take them as missing. As stored, they run from ${run}.`,
            { cause: `${inside === 0} ${isPacked}` },
          );
        },
      });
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
          `it must have the type of the data: it is of type ${type} and the ${isPacked ? "unpacked " : ""}data of type ${unpackedType}.`,
          { cause: "type" },
        );
      else if (
        validMin <= validMax &&
        !(isPacked && limitsOf(variable).some((name) => variable.get(name)?.type !== variable.type))
      ) {
        const ends = [unpack(validMin), unpack(validMax)];
        const slack = slackOf(variable);
        if (
          actualOf(variable).some((value) => value < Math.min(...ends) - slack || value > Math.max(...ends) + slack)
        ) {
          yield wrongValue(
            variable.attr("actual_range"),
            `that goes outside the valid range (${rangeText(variable)}).`,
            { cause: "outside" },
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
      const { unpackedType, isPacked, unpack } = encodingOf(variable);
      const stated = variable.get("actual_range")?.wide ?? actualOf(variable);
      if (stated.length !== 2 || variable.get("actual_range")?.type !== unpackedType) continue;
      const ranges = readingsOf(variable).map((counts) => ({ counts, extremes: new Extremes() }));
      yield streaming(variable, report, {
        block(values, _, { exact }) {
          for (const { counts, extremes } of ranges) {
            for (let index = 0; index < values.length; index++) {
              const value = exact ? (exact[index] as bigint) : (values[index] as number);
              if ((value < extremes.min || value > extremes.max) && counts(values[index] as number))
                extremes.add(value);
            }
          }
        },
        *end() {
          const slack = slackOf(variable);
          const isStated = (value: number | bigint, index: number) =>
            value === stated[index] || (isPacked && Math.abs(Number(value) - Number(stated[index])) <= slack);
          const found = ranges
            .map(({ extremes: { min, max } }) => [min, max] as const)
            .filter(([min, max]) => min <= max)
            .map((ends) =>
              isPacked ? ends.map((end) => unpack(Number(end))).sort((one, other) => one - other) : [...ends],
            );
          if (!found[0])
            yield wrongValue(variable.attr("actual_range"), "every value is missing, so it must be absent.", {
              topic: "missing values",
            });
          else if (!found.some((ends) => ends.every(isStated))) {
            const run = found[0].map((value) => figure(value, unpackedType)).join(" to ");
            yield wrongValue(variable.attr("actual_range"), `the data run from ${run}.`, { cause: "stale" });
          }
        },
      });
    }
  },
});
