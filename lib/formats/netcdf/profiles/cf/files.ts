import { at } from "../../../../engine/place.ts";
import { quoted } from "../../../../util/words.ts";
import { conventionTokens } from "../../cf/conventions.ts";
import { axisOf } from "../../cf/kinds.ts";
import { Variable } from "../../data-model.ts";
import { about, lacking, wrongValue } from "../../rule.ts";
import { isAtomic, isText } from "../../types.ts";
import { allowedBefore, errorFrom, rule, section } from "./rule.ts";

const PLAIN_NAME = /^[A-Za-z]\w*$/;

export const fileName = rule({
  id: "cf.file-name",
  severity: "warning",
  tier: "name",
  summary: "The name ends in .nc.",
  cites: section("2.1"),
  fix: "Rename the file so that it ends in .nc.",
  *check({ file: { name } }) {
    if (!name.endsWith(".nc"))
      yield { message: `The name ${quoted(name)} does not end in ".nc".`, topic: "the ending" };
  },
});

export const conventions = rule({
  id: "cf.conventions",
  severity: "error",
  summary: "The global attribute Conventions names a version of CF as CF-n.m.",
  cites: section("2.6.1"),
  fix: 'Set the global attribute Conventions to "CF-1.13", or the version followed, with blanks or commas between it and any others.',
  *check({ root, file }) {
    yield* lacking(root, ["Conventions"], "which CF requires");
    if (root.has("Conventions") && !conventionTokens(file).some((token) => /^CF-\d+\.\d+(-draft)?$/.test(token))) {
      yield wrongValue(root.attr("Conventions"), 'it must hold a word of the form "CF-1.13".');
    }
  },
});

export const dataType = rule({
  id: "cf.data-type",
  severity: "error",
  summary: "Variables are numbers, characters or strings, and of no user-defined type.",
  cites: section("2.2"),
  fix: "Store each member as a variable of its own, and an enumeration as integers with flag_values and flag_meanings.",
  *check({ variables }) {
    for (const variable of variables) {
      if (!isAtomic(variable.type) && variable.type !== "string")
        yield about(variable, `is of a user-defined type (${variable.type}), which CF does not allow.`);
    }
  },
});

export const nameCharacters = rule({
  id: "cf.name-characters",
  severity: "warning",
  summary: "Names start with a letter, and hold only letters, digits and underscores.",
  cites: section("2.3"),
  fix: "Rename it with letters, digits and underscores, starting with a letter.",
  *check({ file, variables }) {
    const message = (noun: string, name: string) =>
      `The ${noun} name ${quoted(name)} should start with a letter and hold only letters, digits and "_".`;
    const topicOf = (name: string) => ({ topic: `the name ${name}` });
    for (const group of file.groups) {
      for (const name of group.dimensions.keys()) {
        if (!PLAIN_NAME.test(name))
          yield { message: message("dimension", name), where: { ...group.where, dimension: name }, ...topicOf(name) };
      }
    }
    for (const owner of [...file.groups, ...variables]) {
      if (owner !== file.root && !PLAIN_NAME.test(owner.name)) {
        yield at(owner, message(owner instanceof Variable ? "variable" : "group", owner.name), topicOf(owner.name));
      }
      // A leading underscore marks the attributes that netCDF's libraries reserve.
      for (const name of owner.attributes.keys())
        if (!/^[A-Za-z_]\w*$/.test(name)) yield at(owner.attr(name), message("attribute", name), topicOf(name));
    }
  },
});

export const nameCase = rule({
  id: "cf.name-case",
  severity: "warning",
  summary: "No two variable names differ only in case.",
  cites: section("2.3"),
  fix: "Rename one of the two: some languages cannot tell them apart.",
  *check({ variables }) {
    const seen = new Map<string, Variable>();
    for (const variable of variables) {
      const key = variable.group.pathOf(variable.name.toLowerCase());
      const first = seen.get(key);
      if (!first) seen.set(key, variable);
      else if (first.name !== variable.name) yield about(variable, `differs from \`${first.id}\` only in case.`);
    }
  },
});

export const dimensionRepeat = rule({
  id: "cf.dimension-repeat",
  severity: "error",
  summary: "A variable uses each dimension once.",
  cites: section("2.4"),
  fix: "Define a second dimension of the same length, and use that for the second place.",
  *check({ variables }) {
    for (const variable of variables) {
      const twice = variable.dimensions.find((dimension, index, all) => all.indexOf(dimension) < index);
      if (twice)
        yield about(variable, `is declared as ${variable.declaration}, with the dimension \`${twice.name}\` twice.`);
    }
  },
});

export const dimensionOrder = rule({
  id: "cf.dimension-order",
  severity: "info",
  summary: "Dimensions come in the order time, vertical, latitude, longitude.",
  cites: section("2.4"),
  fix: "Transpose the variable if it is meant for software that expects the COARDS order.",
  *check(cf) {
    if (cf.root.has("featureType")) return;
    for (const variable of cf.data) {
      const coordinates = variable.dimensions.flatMap((dimension) => cf.coordinateVariable(variable, dimension) ?? []);
      const order = [...new Set(coordinates.flatMap((coordinate) => axisOf(coordinate) ?? []))];
      if (!/^T?Z?Y?X?$/.test(order.join(""))) {
        yield about(
          variable,
          `is declared as ${variable.declaration}, in the order ${order.join(", ")}, but CF recommends T, Z, Y, X.`,
          { cause: order.join() },
        );
      }
    }
  },
});

export const stringCoordinate = rule({
  id: "cf.string-coordinate",
  severity: "error",
  ...allowedBefore(12, "A one-dimensional variable of strings is not named as its dimension."),
  cites: section("2.5"),
  fix: "Rename the variable, and list it in the coordinates attribute of the data.",
  *check({ variables }) {
    for (const variable of variables) {
      if (isText(variable.type) && variable.axes.length === 1 && variable.axes[0]?.name === variable.name) {
        yield about(
          variable,
          "holds strings and has the name of its dimension, which is kept for numeric coordinate variables.",
        );
      }
    }
  },
});

export const description = rule({
  id: "cf.description",
  severity: "info",
  summary: "The file has a title and a history.",
  cites: section("2.6.2"),
  fix: "Add the global attribute.",
  check: ({ root }) =>
    lacking(
      root,
      ["title", "history"].filter((name) => !root.attributes.has(name)),
      "which CF recommends",
    ),
});

export const externalVariables = rule({
  id: "cf.external-variables",
  severity: "error",
  ...errorFrom(7, "What external_variables lists is not in the file."),
  cites: section("2.6.3"),
  fix: "Take the name out of external_variables.",
  *check({ root }) {
    for (const name of new Set(root.words("external_variables"))) {
      if (root.variables.has(name))
        yield wrongValue(root.attr("external_variables"), `the variable \`${name}\` is in this file.`);
    }
  },
});
