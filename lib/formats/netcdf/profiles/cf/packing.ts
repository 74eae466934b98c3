import { WARNING } from "../../../../engine/place.ts";
import { grouped, listed } from "../../../../util/words.ts";
import { findDimension, namedBy } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import { within } from "../../data/order.ts";
import type { Variable } from "../../data-model.ts";
import { lacking, unlessWordOf, wrongValue } from "../../rule.ts";
import { isFloating, isInteger, type NcType } from "../../types.ts";
import { INTRODUCED } from "./attribute-table.ts";
import { allowedBefore, errorFrom, notFound, rule, section, theOneNamed } from "./rule.ts";

const PACKS_INTO: Partial<Record<NcType, readonly NcType[]>> = {
  float: ["byte", "ubyte", "short", "ushort"],
  double: ["byte", "ubyte", "short", "ushort", "int", "uint"],
};

const ALGORITHMS = ["bitround", "bitgroom", "digitround", "granular_bitround"];
const MOST_PRECISION = { quantization_nsb: { float: 23, double: 52 }, quantization_nsd: { float: 7, double: 15 } };

function* packedIn({ variables }: Cf) {
  for (const variable of variables) {
    const [first, second] = ["scale_factor", "add_offset"].flatMap((name) =>
      variable.numbers(name).length > 0 ? (variable.get(name) ?? []) : [],
    );
    if (!first) continue;
    const isMixed = second !== undefined && second.type !== first.type;
    const fits = first.type === variable.type || (isFloating(first.type) && isInteger(variable.type));
    yield { variable, first, second, isMixed, fits };
  }
}

export const packingType = rule({
  id: "cf.packing-type",
  severity: "error",
  summary:
    "scale_factor and add_offset have one type: the variable's own, or float or double over an integer variable.",
  cites: section("8.1"),
  fix: "Write both as float, or both as double, and store the packed values as integers.",
  *check(cf) {
    for (const { variable, first, second, isMixed, fits } of packedIn(cf)) {
      if (isMixed)
        yield wrongValue(
          variable.attr(first.name),
          `it is of type ${first.type} and add_offset of type ${second?.type}.`,
        );
      else if (!fits)
        yield wrongValue(
          variable.attr(first.name),
          `it is of type ${first.type}, which cannot unpack a variable of type ${variable.type}.`,
        );
    }
  },
});

export const packingStrict = rule({
  id: "cf.packing-strict",
  severity: "error",
  ...allowedBefore(11, "Floats are packed only into integers of 8 or 16 bits, and doubles into integers of up to 32."),
  cites: section("8.1"),
  fix: "Write scale_factor and add_offset as double, or pack into short. If the data are not packed, remove both.",
  *check(cf) {
    for (const { variable, first, isMixed, fits } of packedIn(cf)) {
      const allowed = PACKS_INTO[first.type];
      if (isMixed || !fits || allowed?.includes(variable.type)) continue;
      const objection = allowed
        ? `a ${first.type} packs only into ${listed(allowed, "or")}, and the variable is of type ${variable.type}.`
        : `it must be float or double, not ${first.type}.`;
      yield wrongValue(variable.attr(first.name), `since CF 1.11 ${objection}`, { topic: "the packing" });
    }
  },
});

export const gather = rule({
  id: "cf.gather",
  severity: "error",
  summary:
    "compress is on an integer coordinate variable and names dimensions that exist; from CF 1.11 that has no bounds.",
  cites: section("8.2"),
  fix: "Make the list an integer variable named as its dimension, and keep the uncompressed dimensions in the file.",
  *check(cf) {
    for (const variable of cf.having("compress").filter((each) => each.text("compress"))) {
      if (!variable.isCoordinateVariable || !isInteger(variable.type)) {
        yield wrongValue(
          variable.attr("compress"),
          `only an integer coordinate variable may have it, and this is ${variable.type} ${variable.declaration}.`,
        );
      }
      for (const name of new Set(variable.words("compress")))
        if (!findDimension(variable, name)) yield notFound(variable, "compress", name, "dimension");
      if (cf.version >= 11 && variable.has("bounds"))
        yield wrongValue(variable.attr("bounds"), "a list of gathered points may have no bounds.", {
          fix: "Remove bounds.",
        });
    }
  },
});

export const gatherRange = rule({
  id: "cf.gather-range",
  severity: "error",
  tier: "sample",
  summary: "The indices of gathered points lie within the uncompressed dimensions.",
  cites: section("8.2"),
  fix: "Count the points from 0, with the last dimension running fastest.",
  *watch(cf, report) {
    for (const variable of cf.having("compress").filter((each) => isInteger(each.type) && each.text("compress"))) {
      const points = variable
        .words("compress")
        .reduce((product, name) => product * (findDimension(variable, name)?.length ?? Number.NaN), 1);
      if (points >= 0)
        yield within(
          variable,
          report,
          [0, points - 1],
          `${variable.attr("compress").quote} has indices from 0 to ${grouped(points - 1)}`,
        );
    }
  },
});

export const quantizationContainer = rule({
  id: "cf.quantization-container",
  severity: "error",
  ...errorFrom(INTRODUCED.quantization, "quantization names a variable with an implementation and a known algorithm."),
  cites: section("8.4.1"),
  fix: 'Add a scalar with algorithm and implementation, such as "bitround" and "libnetcdf version 4.9.2", and name it in quantization.',
  *check(cf) {
    for (const variable of cf.having("quantization")) yield* theOneNamed(variable, "quantization");
    for (const container of cf.playing("quantization").keys()) {
      yield* lacking(container, ["algorithm", "implementation"], "which a quantization container needs");
      yield* unlessWordOf(container.attr("algorithm"), ALGORITHMS);
      if (!/\S\s+version\s+\S/.test(container.text("implementation") ?? "any version 1"))
        yield wrongValue(
          container.attr("implementation"),
          'it should have the form "SOFTWARE version VERSION".',
          WARNING,
        );
    }
  },
});

function gridRoleOf(cf: Cf, variable: Variable): string | undefined {
  if (cf.isCoordinate(variable)) return "a coordinate";
  if (cf.plays(variable, "formula_terms")) return "a formula term";
  return cf.plays(variable, "cell_measures") ? "a cell measure" : undefined;
}

export const quantizationTarget = rule({
  id: "cf.quantization-target",
  severity: "error",
  ...errorFrom(
    INTRODUCED.quantization,
    "Only floating-point data are quantized, and no coordinate, formula term or cell measure.",
  ),
  cites: section("8.4"),
  fix: "Store this variable at full precision, without the quantization attributes.",
  *check(cf) {
    for (const variable of cf.having("quantization").filter((each) => each.text("quantization"))) {
      const obstacle = isFloating(variable.type) ? gridRoleOf(cf, variable) : `of type ${variable.type}`;
      if (obstacle)
        yield wrongValue(variable.attr("quantization"), `a variable that is ${obstacle} may not be quantized.`);
    }
  },
});

export const quantizationPrecision = rule({
  id: "cf.quantization-precision",
  severity: "error",
  summary:
    "A quantized variable says how many bits (bitround) or digits (the others) it keeps, within what its type has.",
  cites: section("8.4.2"),
  fix: "Give quantization_nsb for bitround, and quantization_nsd for the other algorithms, as one integer.",
  *check(cf) {
    for (const variable of cf.having("quantization")) {
      const { type } = variable;
      const algorithm = namedBy(variable, "quantization")?.text("algorithm") ?? "";
      if (!ALGORITHMS.includes(algorithm) || (type !== "float" && type !== "double")) continue;
      const name = algorithm === "bitround" ? "quantization_nsb" : "quantization_nsd";
      yield* lacking(variable, [name], `which the algorithm ${algorithm} needs`);
      const most = MOST_PRECISION[name][type];
      const numbers = variable.numbers(name);
      if (numbers.length > 1 || numbers.some((kept) => !Number.isInteger(kept) || kept < 1 || kept > most)) {
        yield wrongValue(variable.attr(name), `for a ${type} it must be one integer from 1 to ${most}.`);
      }
    }
  },
});
