import { WARNING } from "../../../../engine/place.ts";
import { axisOf, isLatitude, isLongitude } from "../../cf/kinds.ts";
import { namedBy } from "../../cf/lookup.ts";
import { type Cf, holdsCellsOf } from "../../cf/model.ts";
import { encodingOf } from "../../data/encoding.ts";
import { ValueTally } from "../../data/tally.ts";
import { holding, streaming } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, figure, wrongValue } from "../../rule.ts";
import { ATTRIBUTES } from "./attribute-table.ts";
import { allowedBefore, errorFrom, errorSince, rule, section, theOneNamed } from "./rule.ts";

const MUST_AGREE = [
  "units",
  "standard_name",
  "axis",
  "positive",
  "calendar",
  "leap_month",
  "leap_year",
  "month_lengths",
];
/** Those of them that cf.climatology compares. */
const CLIMATOLOGY_AGREES = ["units", "standard_name", "calendar"];
const CASELESS = ["axis", "positive", "calendar"];
const INHERITED = [...ATTRIBUTES].filter(([, { uses }]) => uses.includes("BI")).map(([name]) => name);
/** A cell around a pole has all its corners on one side of its middle. */
const NEAR_POLE = 85;

function* pairsOf(cf: Cf, attribute = "bounds"): Generator<[parent: Variable, bounds: Variable]> {
  for (const parent of cf.having(attribute)) {
    const bounds = namedBy(parent, attribute);
    if (bounds) yield [parent, bounds];
  }
}

/** Those whose shapes fit, so that their values can be compared. */
function soundPairs(cf: Cf): [parent: Variable, bounds: Variable, vertices: number][] {
  return [...pairsOf(cf)]
    .filter(([parent, bounds]) => parent.isNumeric && cf.cellsOf(parent) === bounds)
    .map(([parent, bounds]) => [parent, bounds, bounds.shape.at(-1) as number]);
}

function differs(parent: Variable, bounds: Variable, name: string): boolean {
  const valueIn = (variable: Variable) =>
    CASELESS.includes(name) ? variable.written(name).toLowerCase() : variable.written(name);
  return parent.has(name) && bounds.has(name) && valueIn(parent) !== valueIn(bounds);
}

export const boundsExist = rule({
  id: "cf.bounds-exist",
  severity: "error",
  summary: "bounds names one variable, which exists.",
  cites: section("7.1"),
  fix: "Copy the bounds variable into the file, or remove the bounds attribute. Subsetting tools often leave it behind.",
  *check(cf) {
    for (const variable of cf.having("bounds")) yield* theOneNamed(variable, "bounds");
  },
});

export const boundsShape = rule({
  id: "cf.bounds-shape",
  severity: "error",
  summary:
    "Bounds are numeric, with the parent's dimensions and then one for the vertices: 2 for a coordinate variable, and more for several dimensions.",
  cites: section("7.1"),
  fix: "Declare the bounds with the parent's dimensions and then the vertex dimension, as in lat_bnds(lat, nv).",
  *check(cf) {
    for (const [parent, bounds] of pairsOf(cf)) {
      if (parent.isAggregation || bounds.isAggregation) continue;
      const vertices = bounds.shape.at(-1);
      const role = `holds the bounds of ${parent.declaration}`;
      if (!bounds.isNumeric)
        yield about(bounds, `${role}, so it must be numeric, not ${bounds.type}.`, {
          fix: "Store the bounds as numbers.",
        });
      else if (!cf.cellsOf(parent))
        yield about(
          bounds,
          `${role}, so it must have those dimensions and one more at the end, but it is ${bounds.declaration}.`,
          { topic: "the shape of bounds" },
        );
      else if (
        parent.isCoordinateVariable ? vertices !== 2 : parent.dimensions.length > 1 && (vertices as number) <= 2
      ) {
        const wanted = parent.isCoordinateVariable ? "2" : "more than 2";
        yield about(bounds, `${role}, so its last dimension must have ${wanted} vertices, not ${vertices}.`, {
          ...errorSince(cf, 12),
          topic: "the shape of bounds",
        });
      }
    }
  },
});

export const boundsAgree = rule({
  id: "cf.bounds-agree",
  severity: "error",
  summary: "Where bounds repeat their parent's units, standard name, axis, direction or calendar, they agree with it.",
  cites: section("7.1"),
  fix: "Remove the attribute from the bounds, which inherit it, and make sure that their values are in the parent's terms.",
  *check(cf) {
    for (const [parent, bounds] of pairsOf(cf)) {
      for (const name of MUST_AGREE)
        if (differs(parent, bounds, name))
          yield wrongValue(bounds.attr(name), `its parent has ${parent.attr(name).quote}.`);
    }
  },
});

export const boundsInherit = rule({
  id: "cf.bounds-inherit",
  severity: "error",
  ...allowedBefore(
    11,
    "An attribute that bounds inherit is on them only if the parent has the very same. From CF 1.13 so it is with those of a climatology.",
  ),
  cites: section("7.1 and appendix A"),
  fix: "Remove the attribute from the bounds variable.",
  *check(cf) {
    for (const [parent, bounds] of [...pairsOf(cf), ...(cf.version >= 13 ? pairsOf(cf, "climatology") : [])]) {
      const comparedElsewhere = namedBy(parent, "bounds") === bounds ? MUST_AGREE : CLIMATOLOGY_AGREES;
      for (const name of INHERITED.filter((each) => bounds.has(each))) {
        if (!parent.has(name) || (differs(parent, bounds, name) && !comparedElsewhere.includes(name))) {
          yield wrongValue(
            bounds.attr(name),
            `bounds inherit ${name} from their parent, and ${parent.attr(name).quote}.`,
            { cause: "inherited" },
          );
        }
      }
    }
  },
});

export const boundsOrder = rule({
  id: "cf.bounds-order",
  severity: "error",
  tier: "sample",
  ...errorFrom(12, "The two bounds of each cell run the way that the coordinate variable does."),
  cites: section("7.1"),
  fix: "Swap the two bounds of each cell. Reversing a coordinate needs its bounds reversed along both dimensions.",
  *watch(cf, report) {
    for (const [parent, bounds, vertices] of soundPairs(cf)) {
      if (!parent.isCoordinateVariable || vertices !== 2 || parent.size < 2) continue;
      yield holding("rows", [parent, bounds], report, ({ values: middles }, cells) => {
        const direction = Math.sign((middles.at(-1) as number) - (middles[0] as number));
        const tally = new ValueTally(bounds);
        for (let index = 0; index < cells.length; index++) {
          const [first, second] = [cells.values[2 * index] as number, cells.values[2 * index + 1] as number];
          if (!((second - first) * direction < 0)) continue;
          tally.add(() => {
            const [from, to] = [0, 1].map((end) => figure(cells.exactAt(2 * index + end), bounds.type));
            return `runs from ${from} to ${to} in cell ${cells.rowAt(index)}, but \`${parent.id}\` ${direction > 0 ? "rises" : "falls"}.`;
          });
        }
        return tally;
      });
    }
  },
});

export const boundsFill = rule({
  id: "cf.bounds-fill",
  severity: "error",
  tier: "deep",
  ...errorFrom(12, "Fill values come only after a cell's real vertices."),
  cites: section("7.1"),
  fix: "Move each cell's real vertices to the front, and pad the rest with _FillValue.",
  *watch(cf, report) {
    for (const [, bounds, vertices] of soundPairs(cf)) {
      const { isMissing } = encodingOf(bounds);
      const tally = new ValueTally(bounds);
      let wasMissing = false;
      yield streaming(bounds, report, {
        ordered: true,
        block(values, offset) {
          for (let index = 0; index < values.length; index++) {
            const missing = isMissing(values[index] as number);
            if (wasMissing && !missing && (offset + index) % vertices > 0) {
              tally.add(
                () => `has a fill value before a real vertex in cell ${Math.floor((offset + index) / vertices)}.`,
              );
            }
            wasMissing = missing;
          }
        },
        end: () => tally,
      });
    }
  },
});

function isInside(middle: number, corners: Float64Array, isCircular: boolean): boolean {
  const slack = 1e-6 * Math.max(1, Math.abs(middle));
  const spans = (shift: (offset: number) => number) => {
    let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const corner of corners) {
      const offset = shift(corner - middle);
      if (offset < low) low = offset;
      if (offset > high) high = offset;
    }
    return low > high || (low <= slack && high >= -slack);
  };
  if (spans((offset) => offset)) return true;
  return (
    isCircular &&
    [
      (offset: number) => offset - 360 * Math.round(offset / 360),
      (offset: number) => offset - 360,
      (offset: number) => offset + 360,
    ].some(spans)
  );
}

export const boundsContain = rule({
  id: "cf.bounds-contain",
  severity: "warning",
  tier: "sample",
  summary: "Each coordinate value lies inside its cell.",
  cites: section("7.1"),
  fix: "Check that the bounds are in the coordinate's units and order, and are not shifted by a cell.",
  *watch(cf, report) {
    for (const [parent, bounds, vertices] of soundPairs(cf)) {
      const [isCircular, mayCapPole] = [isLongitude(parent), isLatitude(parent) && vertices > 2];
      yield holding(parent.dimensions.length > 0 ? "rows" : "whole", [parent, bounds], report, (middles, cells) => {
        const tally = new ValueTally(parent);
        for (let index = 0; index < middles.values.length; index++) {
          const [row, column] = [middles.rowAt(Math.floor(index / middles.width)), index % middles.width];
          const [middle, cellRow] = [middles.values[index] as number, cells.indexOf(row)];
          if (cellRow === undefined || (mayCapPole && Math.abs(middle) > NEAR_POLE)) continue;
          const start = (cellRow * middles.width + column) * vertices;
          const corners = cells.values.subarray(start, start + vertices);
          if (isInside(middle, corners, isCircular)) continue;
          tally.add(() => {
            const edges = Array.from(corners.subarray(0, 8), (_, corner) =>
              figure(cells.exactAt(start + corner), bounds.type),
            ).join(", ");
            return `has the value ${figure(middles.exactAt(index), parent.type)} in cell ${row * middles.width + column}, outside its bounds in \`${bounds.id}\`: ${edges}.`;
          });
        }
        return tally;
      });
    }
  },
});

export const climatology = rule({
  id: "cf.climatology",
  severity: "error",
  summary:
    "climatology is on a time coordinate, and names a numeric variable of shape (time, 2) that agrees with it. _FillValue or missing_value there is a warning.",
  cites: section("7.4"),
  fix: "Name a variable such as climatology_bounds(time, nv), with nv = 2 and no attributes of its own.",
  *check(cf) {
    for (const parent of cf.having("climatology").filter((each) => each.text("climatology"))) {
      if (axisOf(parent) !== "T") yield wrongValue(parent.attr("climatology"), "only a time coordinate may have it.");
      const cells = yield* theOneNamed(parent, "climatology");
      if (!cells) continue;
      const isAggregated = parent.isAggregation || cells.isAggregation;
      if (!isAggregated && (!holdsCellsOf(cells, parent) || cells.shape.at(-1) !== 2)) {
        yield wrongValue(
          parent.attr("climatology"),
          `${cells.type} ${cells.declaration} must be numeric, with the dimensions of ${parent.declaration} and then one of length 2.`,
        );
      }
      for (const name of CLIMATOLOGY_AGREES)
        if (differs(parent, cells, name))
          yield wrongValue(cells.attr(name), `its parent has ${parent.attr(name).quote}.`);
      for (const name of ["_FillValue", "missing_value"].filter((each) => cells.has(each)))
        yield wrongValue(cells.attr(name), "the bounds of a climatology may have no missing values.", {
          ...WARNING,
          fix: `Remove ${name}.`,
        });
    }
  },
});
