import { at } from "../../../../engine/place.ts";
import { pairsIn } from "../../cf/lists.ts";
import { findVariable, listedBy } from "../../cf/lookup.ts";
import type { Variable } from "../../data-model.ts";
import { about, named } from "../../rule.ts";
import { rule, section } from "./rule.ts";

export const groupRootAttribute = rule({
  id: "cf.group-root-attribute",
  severity: "error",
  summary: "Conventions and external_variables are only in the root group.",
  cites: section("2.7.2"),
  fix: "Remove the attribute from the group, and keep it in the root group.",
  *check({ file }) {
    for (const group of file.groups.slice(1)) {
      for (const name of ["Conventions", "external_variables"]) {
        if (group.has(name))
          yield at(
            group.attr(name),
            `${group.attr(name).quote} is in the group \`${group.path}\`, but only the root group may have ${name}.`,
          );
      }
    }
  },
});

export const groupDimension = rule({
  id: "cf.group-dimension",
  severity: "error",
  summary: "Where a variable from another group has a dimension of the same name, it is the same dimension.",
  cites: section("2.7.1"),
  fix: "Define the dimension once, in a group above both variables.",
  applies: ({ file }) => file.groups.length > 1,
  *check({ variables }) {
    for (const variable of variables) {
      const own = new Map(variable.dimensions.map((dimension) => [dimension.name, dimension]));
      const helpers = [
        ...["coordinates", "ancillary_variables", "bounds", "climatology"].flatMap((attribute) =>
          listedBy(variable, attribute),
        ),
        ...["cell_measures", "formula_terms"].flatMap((attribute) =>
          (pairsIn(variable, attribute) ?? []).flatMap(([, name]) => findVariable(variable, name) ?? []),
        ),
      ];
      for (const helper of new Set(helpers)) {
        const others = helper.dimensions.filter(
          (dimension) => own.has(dimension.name) && !variable.dimensions.includes(dimension),
        );
        const paths = others.map(({ group, name }) => group.pathOf(name));
        if (others.length > 0)
          yield about(
            variable,
            `refers to \`${helper.id}\`, which runs along ${named(paths)}: that has the name of one of its own dimensions, but is another.`,
          );
      }
    }
  },
});

export const groupLateral = rule({
  id: "cf.group-lateral",
  severity: "info",
  summary: "Coordinate variables are in the group of the data or above it.",
  cites: section("2.7.1"),
  fix: "Move the coordinate variable to the group that defines its dimension.",
  applies: ({ file }) => file.groups.length > 1,
  *check(cf) {
    const told = new Set<Variable>();
    for (const variable of cf.data) {
      for (const dimension of variable.dimensions) {
        const coordinate = cf.coordinateVariable(variable, dimension);
        if (!coordinate || told.has(coordinate) || findVariable(variable, dimension.name) === coordinate) continue;
        told.add(coordinate);
        yield about(
          coordinate,
          `is found from \`${variable.id}\` only by a search of neighbouring groups, which CF discourages.`,
        );
      }
    }
  },
});
