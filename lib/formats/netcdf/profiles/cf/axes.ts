import { WARNING } from "../../../../engine/place.ts";
import { append } from "../../../../util/lists.ts";
import {
  axisOf,
  declaredAxis,
  EAST_UNITS,
  hasUnitsAmong,
  impliedAxis,
  isLatitude,
  isLongitude,
  NORTH_UNITS,
  unitsOf,
} from "../../cf/kinds.ts";
import { within } from "../../data/order.ts";
import type { Variable } from "../../data-model.ts";
import { choices, lacking, named, unlessWordOf, wrongValue } from "../../rule.ts";
import { measures } from "../../units/parse.ts";
import { isGeographic } from "./quantity.ts";
import { rule, section } from "./rule.ts";

const KIND_NAMES = { X: "longitude (X)", Y: "latitude (Y)", Z: "vertical (Z)", T: "time (T)" };
const DIRECTIONS = new Map([
  ["depth", "down"],
  ["height", "up"],
  ["altitude", "up"],
]);
/** Coordinates that were worked out in single precision overshoot by this much. */
const ROUNDING = 1e-4;

export const axisValue = rule({
  id: "cf.axis-value",
  severity: "error",
  summary: "The axis of a coordinate is X, Y, Z or T.",
  cites: section("4"),
  fix: "Set axis to X, Y, Z or T, or remove it from a coordinate of another kind.",
  check: ({ coordinates }) =>
    coordinates.flatMap((variable) => [...unlessWordOf(variable.attr("axis"), ["X", "Y", "Z", "T"], true)]),
});

export const axisConsistent = rule({
  id: "cf.axis-consistent",
  severity: "error",
  summary: "axis agrees with the kind of coordinate that units and positive give.",
  cites: section("4"),
  fix: "Correct axis, or the attribute that contradicts it.",
  *check({ coordinates }) {
    for (const variable of coordinates) {
      const [declared, implied] = [declaredAxis(variable), impliedAxis(variable)];
      if (!declared || !implied || declared === implied) continue;
      const cause = implied === "Z" && !measures(unitsOf(variable), "Pa") ? "positive" : "units";
      yield wrongValue(
        variable.attr("axis"),
        `${variable.attr(cause).quote} makes it a ${KIND_NAMES[implied]} coordinate.`,
      );
    }
  },
});

export const axisDuplicate = rule({
  id: "cf.axis-duplicate",
  severity: "error",
  summary: "No two coordinates of a data variable have the same axis.",
  cites: section("4 and 5"),
  fix: "Keep axis on the one coordinate that is meant for plotting, and remove it from the others.",
  *check(cf) {
    const usersByClash = new Map<string, Variable[]>();
    for (const variable of cf.data) {
      for (const axis of Object.keys(KIND_NAMES)) {
        const rivals = [...cf.coordinatesOf(variable)].filter((coordinate) => declaredAxis(coordinate) === axis);
        if (rivals.length < 2) continue;
        const clash = `${named(rivals)} each have axis = "${axis}"`;
        append(usersByClash, clash, variable);
      }
    }
    for (const [clash, users] of usersByClash) {
      const message = `${clash}, but they are coordinates of the same data (${named(users)}), where only one may have it.`;
      yield { message, where: { variable: users[0]?.id, attribute: "axis" } };
    }
  },
});

export const axisMissing = rule({
  id: "cf.axis-missing",
  severity: "info",
  summary: "A horizontal coordinate variable has an axis attribute.",
  cites: section("5"),
  fix: 'Add axis = "X" or "Y".',
  *check({ coordinates }) {
    for (const variable of coordinates.filter(({ isCoordinateVariable }) => isCoordinateVariable)) {
      const axis = axisOf(variable);
      if (axis === "X" || axis === "Y") yield* lacking(variable, ["axis"], `which would mark it as ${axis}`);
    }
  },
});

export const latlonUnits = rule({
  id: "cf.latlon-units",
  severity: "error",
  summary:
    "Latitude and longitude have the units degrees_north and degrees_east, or another of CF's spellings of them.",
  cites: section("4.1 and 4.2"),
  fix: 'Use "degrees_north" for latitude and "degrees_east" for longitude, and plain "degrees" on a rotated grid.',
  *check(cf) {
    for (const variable of cf.coordinates) {
      const name = variable.text("standard_name");
      if (isGeographic(cf, variable) && variable.isNumeric) {
        const spellings = name === "latitude" ? NORTH_UNITS : EAST_UNITS;
        if (!cf.plays(variable, "node_coordinates"))
          yield* lacking(variable, ["units"], `which for a ${name} must be "${spellings[0]}"`);
        if (unitsOf(variable) && !hasUnitsAmong(variable, spellings))
          yield wrongValue(variable.attr("units"), `a ${name} must have ${choices(spellings)}.`);
      } else if (
        (name === "grid_latitude" || name === "grid_longitude") &&
        hasUnitsAmong(variable, [...NORTH_UNITS, ...EAST_UNITS])
      ) {
        yield wrongValue(variable.attr("units"), `that makes software take this ${name} for a true one.`, WARNING);
      }
    }
  },
});

export const latlonRange = rule({
  id: "cf.latlon-range",
  severity: "warning",
  tier: "sample",
  summary: "Latitudes lie within ±90 degrees, and longitudes within ±360.",
  cites: section("4.1 and 4.2"),
  fix: "Check that latitude and longitude are not swapped, and declare any value that stands for a gap as _FillValue.",
  *watch({ coordinates }, report) {
    for (const variable of coordinates.filter(({ isNumeric }) => isNumeric)) {
      const [kind, most] = isLatitude(variable) ? ["latitude", 90] : ["longitude", 360];
      if (most === 90 || isLongitude(variable))
        yield within(variable, report, [-most - ROUNDING, most + ROUNDING], `a ${kind} lies within ±${most}`);
    }
  },
});

export const positiveValue = rule({
  id: "cf.positive-value",
  severity: "error",
  summary: "positive on a coordinate is up or down.",
  cites: section("4.3"),
  fix: 'Set positive to "up" or "down": the way in which the values grow.',
  check: ({ coordinates }) =>
    coordinates.flatMap((variable) => [...unlessWordOf(variable.attr("positive"), ["up", "down"], true)]),
});

export const positiveMissing = rule({
  id: "cf.positive-missing",
  severity: "error",
  summary:
    "A vertical coordinate in units of length has positive. It is a warning if only the standard name makes it vertical.",
  cites: section("4.3"),
  fix: 'Add positive = "up" for a height, or "down" for a depth.',
  *check({ coordinates }) {
    for (const variable of coordinates) {
      const isDeclared = declaredAxis(variable) === "Z";
      if (measures(unitsOf(variable), "m") && (isDeclared || DIRECTIONS.has(variable.text("standard_name") ?? ""))) {
        yield* lacking(
          variable,
          ["positive"],
          "which a vertical coordinate needs unless it is a pressure",
          isDeclared ? {} : WARNING,
        );
      }
    }
  },
});

export const positiveSense = rule({
  id: "cf.positive-sense",
  severity: "warning",
  summary: "A depth is positive down, and a height or an altitude positive up.",
  cites: section("4.3"),
  fix: "Correct positive, or use the standard name that goes with the sign of the values.",
  *check({ coordinates }) {
    for (const variable of coordinates) {
      const name = variable.text("standard_name") ?? "";
      const [wanted, found] = [DIRECTIONS.get(name), variable.lower("positive")];
      if (wanted && found === (wanted === "up" ? "down" : "up"))
        yield wrongValue(variable.attr("positive"), `the standard name ${name} is measured ${wanted}ward.`);
    }
  },
});
