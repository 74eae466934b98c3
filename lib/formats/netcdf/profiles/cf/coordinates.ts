import { axisOf, isLatitude, isLongitude } from "../../cf/kinds.ts";
import { pairsIn } from "../../cf/lists.ts";
import { findDimension, findVariable } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import { monotonic } from "../../data/order.ts";
import type { Dimension, Variable } from "../../data-model.ts";
import { about, named, wrongValue } from "../../rule.ts";
import { isDomain } from "./attribute-table.ts";
import { errorFrom, notFound, rule, section, strayDimensions, unlessAlong } from "./rule.ts";

const KINDS_BY_NAME = [
  [/^lat(itude)?$/i, "Y", "latitude"],
  [/^lon(gitude)?$/i, "X", "longitude"],
  [/^time$/i, "T", "time"],
] as const;

export const coordinateValues = rule({
  id: "cf.coordinate-values",
  severity: "error",
  tier: "sample",
  summary: "A coordinate variable strictly rises or falls, and has no missing values.",
  cites: section("1.3 and 2.5.1"),
  fix: "Sort the data along this dimension, drop repeats and write every value. Or rename the variable and list it in coordinates.",
  *watch({ coordinates }, report) {
    for (const variable of coordinates) if (variable.isCoordinateVariable) yield monotonic(variable, report);
  },
});

export const coordinateFill = rule({
  id: "cf.coordinate-fill",
  severity: "warning",
  summary: "A coordinate variable has neither _FillValue nor missing_value.",
  cites: section("2.5.1"),
  fix: 'Remove the attribute. xarray adds it by default: pass encoding={"NAME": {"_FillValue": None}} to to_netcdf.',
  *check({ coordinates }) {
    for (const variable of coordinates.filter(({ isCoordinateVariable }) => isCoordinateVariable)) {
      const name = ["_FillValue", "missing_value"].find((each) => variable.has(each));
      if (name) yield wrongValue(variable.attr(name), "a coordinate variable may have no missing values.");
    }
  },
});

export const coordinateMissing = rule({
  id: "cf.coordinate-missing",
  severity: "warning",
  summary:
    "Dimensions named like latitude, longitude or time have such a coordinate, and projected axes can be placed on the Earth.",
  cites: section("5"),
  fix: "Add the coordinate with its units, or name an existing one in the coordinates attribute.",
  *check(cf) {
    const told = new Set<Dimension | Variable>();
    for (const variable of cf.data.filter((each) => !each.has("coordinate_interpolation"))) {
      const coordinates = [...cf.coordinatesOf(variable)];
      for (const dimension of variable.dimensions) {
        const [, axis, kind] = KINDS_BY_NAME.find(([pattern]) => pattern.test(dimension.name)) ?? [];
        if (
          !axis ||
          told.has(dimension) ||
          axisOf(variable) === axis ||
          coordinates.some((each) => axisOf(each) === axis)
        )
          continue;
        told.add(dimension);
        const message = `${variable.label} runs along the dimension \`${dimension.name}\`, but has no coordinate that its units or standard name mark as ${kind}.`;
        yield {
          message,
          where: { ...dimension.group.where, dimension: dimension.name },
          topic: `missing ${dimension.name}`,
        };
      }
      const projected = coordinates.find((each) => /^(projection_[xy]_|grid_l)/.test(each.text("standard_name") ?? ""));
      const isPlaced = variable.has("grid_mapping") || (coordinates.some(isLatitude) && coordinates.some(isLongitude));
      if (!projected || isPlaced || told.has(projected) || isLatitude(variable) || isLongitude(variable)) continue;
      told.add(projected);
      const fix = "Add a grid mapping variable, and name it in the grid_mapping attribute.";
      yield about(
        variable,
        `lies on the projected axis \`${projected.id}\`, but has neither a grid_mapping nor latitude and longitude.`,
        { fix },
      );
    }
  },
});

export const coordinatesExist = rule({
  id: "cf.coordinates-exist",
  severity: "error",
  summary: "Every name in coordinates is a variable.",
  cites: section("2.7 and 5"),
  fix: "Add the variable or take its name out of coordinates. One in another branch of groups needs its path.",
  *check(cf) {
    for (const variable of cf.having("coordinates")) {
      for (const name of new Set(variable.words("coordinates")))
        if (!cf.coordinateNamed(variable, name)) yield notFound(variable, "coordinates", name);
    }
  },
});

/** With a broken link between dimensions, which has its own rule, nobody can say which dimensions go together. */
function hasBrokenLink(cf: Cf): boolean {
  return ["compress", "sample_dimension", "instance_dimension"].some((attribute) =>
    cf.having(attribute).some((variable) => variable.words(attribute).some((name) => !findDimension(variable, name))),
  );
}

export const coordinatesDimensions = rule({
  id: "cf.coordinates-dimensions",
  severity: "error",
  summary: "An auxiliary coordinate has only dimensions that its data have, allowing for gathering and ragged arrays.",
  cites: section("5 and 6.1"),
  fix: "Take the name out of coordinates, or give the two variables the same dimensions.",
  *check(cf) {
    if (hasBrokenLink(cf)) return;
    for (const variable of cf.having("coordinates")) {
      if (isDomain(variable) || variable.has("node_coordinates") || cf.plays(variable, "geometry")) continue;
      for (const coordinate of cf.auxiliariesOf(variable)) yield* unlessAlong(cf, variable, "coordinates", coordinate);
    }
  },
});

export const coordinateName = rule({
  id: "cf.coordinate-name",
  severity: "warning",
  summary: "A variable of several dimensions is not named as one of them.",
  cites: section("5"),
  fix: "Rename the variable or the dimension: software takes a variable of that name for the dimension's coordinate.",
  *check({ variables }) {
    for (const variable of variables) {
      if (variable.axes.length > 1 && variable.axes.some(({ name }) => name === variable.name)) {
        yield about(variable, `is declared as ${variable.declaration}, so it has the name of one of its dimensions.`);
      }
    }
  },
});

export const domain = rule({
  id: "cf.domain",
  severity: "error",
  ...errorFrom(
    9,
    "The dimensions that a domain variable lists exist, and include those of its coordinates and measures.",
  ),
  cites: section("5.8"),
  fix: "List every dimension of the domain in the dimensions attribute, with blanks between them.",
  *check(cf) {
    for (const variable of cf.variables.filter(isDomain)) {
      const absent = variable.words("dimensions").filter((name) => !findDimension(variable, name));
      for (const name of absent) yield notFound(variable, "dimensions", name, "dimension");
      if (absent.length > 0) continue;
      const measures = (pairsIn(variable, "cell_measures") ?? []).flatMap(
        ([, name]) => findVariable(variable, name) ?? [],
      );
      for (const helper of [...cf.auxiliariesOf(variable), ...measures]) {
        const stray = strayDimensions(cf, variable, helper);
        if (stray.length > 0)
          yield wrongValue(
            variable.attr("dimensions"),
            `its variable \`${helper.id}\` also runs along ${named(stray)}.`,
          );
      }
    }
  },
});
