// Fill values and limits.
import { WARNING } from "../../../../engine/place.ts";
import { type Fault, Tally } from "../../../../engine/rule.ts";
import { grouped, listed, plural } from "../../../../util/words.ts";
import type { CdfFile } from "../../model.ts";
import { inRecord, inVariable, quotedValue, recordAt, rule, topicOfValue, watching, wrongEntry } from "../../rule.ts";
import { EPOCH16_FILL, isStandardTimeFill, REAL_FILL, shown, TT2000_FILL } from "../../times.ts";
import { type DataType, EPOCH16, isNumeric, TT2000, type Value } from "../../types.ts";
import { asStored, type Entry, fillOf, type Variable } from "../../variable.ts";
import { CITES, termsOf } from "./terms.ts";

const PAIRS = ["VALID", "SCALE", "LIMITS_WARN_", "LIMITS_NOMINAL_"].map(
  (root) => [`${root}MIN`, `${root}MAX`] as const,
);
const LIMITS = PAIRS.flat();
/** Each is not above the one that follows it. */
const ORDERS = [
  ...PAIRS,
  ["LIMITS_WARN_MIN", "LIMITS_NOMINAL_MIN"],
  ["LIMITS_NOMINAL_MAX", "LIMITS_WARN_MAX"],
] as const;

export const attributeType = rule({
  id: "istp.attribute-type",
  severity: "error",
  summary: "FILLVAL and the limits of a variable have the variable's type.",
  cites: CITES.attributes,
  fix: "Write the attribute with the data type of its variable.",
  *check(file) {
    for (const variable of numericVariables(file)) {
      const odd = ["FILLVAL", ...LIMITS].flatMap((name) => {
        const type = variable.attributes.get(name)?.type;
        return type && type.kind !== "unknown" && type.base !== variable.type.base ? [{ name, type }] : [];
      });
      for (const type of new Set(odd.map((each) => each.type))) {
        const names = odd.flatMap((each) => (each.type === type ? each.name : []));
        const problem = `is ${variable.type.name}, but its ${listed(names)} ${names.length > 1 ? "are" : "is"} ${type.name}.`;
        const extras = {
          ...(isUnderlying(type, variable.type) && WARNING),
          topic: "type of limits",
          cause: names.join(),
        };
        yield inVariable(variable, names[0], problem, extras);
      }
    }
  },
});

export const fillvalInRange = rule({
  id: "istp.fillval-in-range",
  severity: "error",
  summary: "FILLVAL lies outside the valid range.",
  cites: CITES.attributes,
  fix: "Use the standard fill value of the type, and keep VALIDMIN and VALIDMAX clear of it.",
  *check(file) {
    for (const variable of numericVariables(file)) {
      const [fill, least, most] = ["FILLVAL", "VALIDMIN", "VALIDMAX"].map((name) => ownTyped(variable, name));
      if (!fill || !least || !most) continue;
      const value = fill.values[0] as Value;
      const [low, high] = [least.values.find((limit) => limit <= value), most.values.find((limit) => limit >= value)];
      if (low === undefined || high === undefined) continue;
      const { type } = variable;
      const problem = `has FILLVAL ${quotedValue(fill)} inside its valid range, VALIDMIN ${shown(type, low)} to VALIDMAX ${shown(type, high)}, so fill can pass for data.`;
      const extras = isStandardFill(type, value)
        ? { ...WARNING, fix: "Narrow the valid range, so that it leaves the fill value out." }
        : {};
      yield inVariable(variable, "FILLVAL", problem, { ...extras, topic: topicOfValue("FILLVAL"), cause: "inside" });
    }
  },
});

export const fillvalStandard = rule({
  id: "istp.fillval-standard",
  severity: "warning",
  summary: "FILLVAL is the standard value of its type.",
  cites: `${CITES.attributes}; ${CITES.dfcd}, table 3-10`,
  fix: "Use the standard value, in the data as well as in FILLVAL.",
  *check(file) {
    for (const variable of numericVariables(file)) {
      const { type } = variable;
      const fill = ownTyped(variable, "FILLVAL");
      if (fill && !isStandardFill(type, fill.values[0] as Value)) {
        yield wrongEntry(
          variable,
          "FILLVAL",
          `but the standard for ${type.name} is ${shown(type, standardFill(type))}.`,
          { cause: type.base },
        );
      }
    }
  },
});

export const rangeOrder = rule({
  id: "istp.range-order",
  severity: "warning",
  summary: "Each minimum is not above its maximum, and limits have one value or one for each component.",
  cites: CITES.attributes,
  fix: "Correct the limits. Nominal limits lie inside the warning limits.",
  *check(file) {
    for (const variable of numericVariables(file)) {
      for (const [low, high] of ORDERS) {
        const [least, most] = [ownTyped(variable, low), ownTyped(variable, high)];
        const crossing = least && most && crossingOf(least.values, most.values);
        if (!crossing) continue;
        const [above, below] = crossing.values.map((value) => shown(variable.type, value));
        const place = crossing.isOne ? "" : ` in component ${crossing.at + 1}`;
        yield inVariable(variable, low, `has ${low} ${above} above ${high} ${below}${place}.`, {
          cause: `${low} ${high}`,
        });
      }
      const counts = [1, variable.valuesPerRecord, ...variable.dimensions];
      const odd = LIMITS.filter((name) => !counts.includes(ownTyped(variable, name)?.values.length ?? 1));
      if (odd.length > 0) {
        const found = listed(
          odd.map((name) => `${plural(ownTyped(variable, name)?.values.length ?? 0, "value")} in ${name}`),
        );
        yield inVariable(variable, odd[0], `has ${found}, but ${plural(variable.valuesPerRecord, "component")}.`, {
          cause: "count",
        });
      }
    }
  },
});

export const valuesInRange = rule({
  id: "istp.values-in-range",
  severity: "warning",
  tier: "deep",
  summary: "Values other than fill lie from VALIDMIN to VALIDMAX, and are not NaN.",
  cites: CITES.attributes,
  fix: "Replace bad values with FILLVAL, or widen the range if they are good: archives do not plot values outside it.",
  applies: (file) =>
    numericVariables(file).some(({ attributes }) => attributes.has("VALIDMIN") || attributes.has("VALIDMAX")),
  *watch(file, report) {
    for (const variable of numericVariables(file)) {
      const { type } = variable;
      const [least, most] = [boundOf(variable, "VALIDMIN", file), boundOf(variable, "VALIDMAX", file)];
      if (variable.records === 0 || (least.isOpen && most.isOpen) || least.loosest > most.loosest) continue;
      const fill = fillOf(variable) ?? asStored(type, standardFill(type));
      const [floor, ceiling] = [least.tightest, most.tightest];
      const nans = new Tally();
      const judge = (value: Value, place: number, tally: Tally) => {
        if (Number.isNaN(value)) {
          if (!Number.isNaN(fill)) nans.add(() => notANumber(variable, recordAt(variable, place), fill));
          return;
        }
        const bound = value < least.at(place) ? least : value > most.at(place) ? most : undefined;
        if (!bound || (type.kind === "time" && isStandardTimeFill(type, value))) return;
        tally.add(() => {
          const record = recordAt(variable, place);
          const limit = `${bound === least ? "below VALIDMIN" : "above VALIDMAX"} ${shown(type, bound.at(place))}`;
          return inRecord(
            variable,
            record,
            `holds ${shown(type, value)} in record ${grouped(record)}, ${limit}.`,
            "outside",
          );
        });
      };
      yield watching(variable, report, {
        values(values, first, tally) {
          for (let at = 0; at < values.length; at++) {
            const value = values[at] as Value;
            if (!(value >= floor && value <= ceiling) && value !== fill) judge(value, first + at, tally);
          }
        },
        end: () => nans.flush(report),
      });
    }
  },
});

function notANumber(variable: Variable, record: number, fill: Value): Fault {
  const problem = `holds NaN in record ${grouped(record)}, which is neither in its valid range nor its fill value, ${shown(variable.type, fill)}.`;
  return {
    ...inRecord(variable, record, problem, "NaN"),
    fix: "Write FILLVAL in place of NaN, or make NaN the FILLVAL.",
  };
}

/** One end of the valid range, for the value at each place. */
function boundOf(variable: Variable, name: "VALIDMIN" | "VALIDMAX", { descriptor }: CdfFile) {
  const { type, dimensions, valuesPerRecord } = variable;
  const entry = variable.attributes.get(name);
  const isComparable =
    entry && (type.kind !== "time" || entry.type === type || (type !== EPOCH16 && isUnderlying(entry.type, type)));
  const given = isComparable ? entry.values.map((value) => asStored(type, value)) : [];
  const sign = name === "VALIDMIN" ? -1 : 1;
  const limits = given.length > 0 ? given : [sign * Number.POSITIVE_INFINITY];
  const sorted = limits.toSorted((one, other) => (one < other ? sign : -sign));
  const loosest = sorted[0] as Value;

  // Limits for each component run along the one dimension of their length, or through the whole record.
  const fastestFirst = descriptor?.isRowMajor ? dimensions.toReversed() : dimensions;
  const along = fastestFirst.indexOf(limits.length);
  const isPerComponent =
    limits.length === valuesPerRecord || (along >= 0 && along === fastestFirst.lastIndexOf(limits.length));
  const stride =
    limits.length === valuesPerRecord ? 1 : fastestFirst.slice(0, along).reduce((all, size) => all * size, 1);
  return {
    isOpen: given.length === 0,
    loosest,
    tightest: sorted.at(-1) as Value,
    at: (place: number) => (isPerComponent ? (limits[Math.floor(place / stride) % limits.length] as Value) : loosest),
  };
}

function numericVariables(file: CdfFile): Variable[] {
  return termsOf(file).subjects.filter(({ type }) => isNumeric(type));
}

/** An attribute, if it has values of the variable's own type. */
function ownTyped({ attributes, type }: Variable, name: string): Entry | undefined {
  const entry = attributes.get(name);
  return entry?.type.base === type.base && entry.values.length > 0 ? entry : undefined;
}

/** Whether `type` is the plain number that a time type is stored as. */
function isUnderlying(type: DataType, time: DataType): boolean {
  return time.kind === "time" && type.base === (time === TT2000 ? "CDF_INT8" : "CDF_REAL8");
}

/** The first component whose low limit is above its high one. A single limit holds for all. */
function crossingOf(lows: readonly Value[], highs: readonly Value[]) {
  const count = Math.max(lows.length, highs.length);
  for (let at = 0; at < count; at++) {
    const [low, high] = [lows[lows.length === 1 ? 0 : at], highs[highs.length === 1 ? 0 : at]];
    if (low !== undefined && high !== undefined && low > high) return { at, values: [low, high], isOne: count === 1 };
  }
  return undefined;
}

function standardFill(type: DataType): Value {
  if (type.kind === "signed") return -(2n ** BigInt(8 * type.bytes - 1));
  if (type.kind === "unsigned") return 2 ** (8 * type.bytes) - 1;
  return type === TT2000 ? TT2000_FILL : type === EPOCH16 ? EPOCH16_FILL : REAL_FILL;
}

function isStandardFill(type: DataType, value: Value): boolean {
  if (type.kind === "time") return isStandardTimeFill(type, value);
  if (type.kind !== "real") return BigInt(value) === BigInt(standardFill(type));
  return Number.isNaN(value) || Math.abs(Number(value) / REAL_FILL - 1) < (type.bytes === 4 ? 1e-7 : 1e-15);
}
