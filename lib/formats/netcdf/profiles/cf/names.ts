import { WARNING, wrongValue } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { quoted } from "../../../../util/words.ts";
import { listedBy } from "../../cf/lookup.ts";
import { labelling } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, choices } from "../../rule.ts";
import { isText } from "../../types.ts";
import { AREA_TYPES, REGIONS, STANDARD_NAMES, type Vocabulary } from "../../vocabulary/cf-names.ts";
import { MODIFIERS, quantityOf } from "./quantity.ts";
import { originating, rule, section, unlessAlong, unlessFound } from "./rule.ts";

/** Each search for the nearest name goes through the whole table, and only so many findings are listed. */
const MOST_HINTS = 20;
const VALUE_TABLES = new Map([
  ["region", REGIONS],
  ["area_type", AREA_TYPES],
]);

export const longName = rule({
  id: "cf.long-name",
  severity: "warning",
  summary: "Data variables and coordinates have a long_name or a standard_name.",
  cites: section("3.2"),
  fix: "Add a long_name that says what the variable is, and a standard_name if one fits.",
  *check(cf) {
    for (const variable of [...cf.coordinates, ...cf.data]) {
      const isPartOfGeometry = cf.plays(variable, "node_coordinates", "node_count", "part_node_count", "interior_ring");
      if (
        isPartOfGeometry ||
        variable.has("grid_mapping_name") ||
        variable.has("long_name") ||
        variable.has("standard_name")
      )
        continue;
      yield about(variable, "has neither long_name nor standard_name.");
    }
  },
});

export const standardName = rule({
  id: "cf.standard-name",
  severity: "error",
  summary: "A standard name is in the table, and is followed by at most one modifier.",
  cites: section("3.3 and appendix C"),
  fix: "Use a name from the CF standard name table. If none fits, remove standard_name and describe the variable in long_name. If the name is newer than this copy of the table, tell the archive.",
  *check(cf) {
    let hints = 0;
    for (const variable of originating(cf, "standard_name")) {
      const words = variable.words("standard_name");
      const [name, modifier] = words;
      if (name === undefined) continue;
      if (!STANDARD_NAMES.has(name)) {
        const hint =
          hints++ < MOST_HINTS ? STANDARD_NAMES.hint(MODIFIERS.includes(modifier ?? "") ? name : words.join("_")) : "";
        const joined = STANDARD_NAMES.has(words.join("_")) ? ` Did you mean "${words.join("_")}"?` : hint;
        yield wrongValue(
          variable.attr("standard_name"),
          `${words.length > 1 ? quoted(name) : "that"} is not in ${STANDARD_NAMES.source}.${joined}`,
        );
      } else if (words.length > 2)
        yield wrongValue(variable.attr("standard_name"), "it must be one name and at most one modifier.");
      else if (modifier !== undefined && !MODIFIERS.includes(modifier)) {
        yield wrongValue(
          variable.attr("standard_name"),
          `the modifier after the name must be ${choices(MODIFIERS)}.${didYouMean(modifier, MODIFIERS)}`,
        );
      }
    }
  },
});

export const standardNameAlias = rule({
  id: "cf.standard-name-alias",
  severity: "warning",
  summary: "A standard name is the present one, and has no deprecated modifier.",
  cites: section("3.3, and appendices B and C"),
  fix: "Use the present standard name.",
  *check(cf) {
    for (const variable of originating(cf, "standard_name")) {
      const { name = "", modifier } = quantityOf(variable);
      const present = STANDARD_NAMES.get(name)?.aliasOf;
      if (present)
        yield wrongValue(variable.attr("standard_name"), `that is an old name for ${choices(present.split(" "))}.`);
      if (modifier === "status_flag" || modifier === "number_of_observations") {
        const fix = `Use the standard name ${modifier} by itself, and name this variable in ancillary_variables of the data.`;
        yield wrongValue(variable.attr("standard_name"), `the modifier ${modifier} is deprecated.`, { fix });
      }
    }
  },
});

function* unknownWords(variable: Variable, words: readonly string[], table: Vocabulary) {
  const unknown = [...new Set(words)].filter((word) => word !== "" && !table.has(word));
  for (const [index, word] of unknown.entries()) {
    const hint = index < MOST_HINTS ? table.hint(word) : "";
    yield about(
      variable,
      `has the standard name ${variable.text("standard_name")}, but ${quoted(word)} is not in ${table.source}.${hint}`,
    );
  }
}

export const standardValues = rule({
  id: "cf.standard-values",
  severity: "error",
  tier: "sample",
  summary: "The values of a region or area_type variable are in CF's lists.",
  cites: section("3.3 and 6.1.1"),
  fix: "Use the words of the list. For names of your own, remove the standard name and keep a long_name.",
  *check(cf) {
    for (const variable of cf.having("flag_meanings")) {
      const table = VALUE_TABLES.get(variable.text("standard_name") ?? "");
      if (table && variable.isNumeric) yield* unknownWords(variable, variable.words("flag_meanings"), table);
    }
  },
  *watch(cf, report) {
    for (const variable of cf.having("standard_name")) {
      const table = VALUE_TABLES.get(variable.text("standard_name") ?? "");
      if (!table || !isText(variable.type)) continue;
      yield labelling(variable, report, (labels) => unknownWords(variable, labels, table));
    }
  },
});

export const ancillaryVariables = rule({
  id: "cf.ancillary-variables",
  severity: "error",
  summary:
    "The variables that ancillary_variables names exist. It is a warning if they have dimensions that the data lack.",
  cites: section("3.4"),
  fix: "Add the variable to the file, or take its name out of ancillary_variables.",
  *check(cf) {
    for (const variable of cf.having("ancillary_variables")) {
      yield* unlessFound(variable, "ancillary_variables");
      const fix = "Give the ancillary variable only dimensions that the data have.";
      for (const helper of new Set(listedBy(variable, "ancillary_variables")))
        yield* unlessAlong(cf, variable, "ancillary_variables", helper, { ...WARNING, fix });
    }
  },
});
