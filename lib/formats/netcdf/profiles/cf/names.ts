import { WARNING } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { anomaliesOf } from "../../cf/anomalies.ts";
import { claimedNameTable } from "../../cf/conventions.ts";
import { listedBy } from "../../cf/lookup.ts";
import { labelling } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, choices, wrongValue } from "../../rule.ts";
import { isText } from "../../types.ts";
import { AREA_TYPES, REGIONS, type Vocabulary } from "../../vocabulary/cf-names.ts";
import { MODIFIERS, quantityOf } from "./quantity.ts";
import { originating, rule, section, unlessAlong, unlessFound } from "./rule.ts";

/** Each search for the name that was meant goes through the words of the table, and only so many findings are listed. */
const MOST_HINTS = 100;
/** The conventions themselves ask for these, which are newer than some tables. */
const DEFINED_BY_CF = ["healpix_index"];
const MOST_WORDS = 10;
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
    // A norm is the quantity of its anomaly.
    const ofAnomalies = new Set(anomaliesOf(cf).flatMap(({ norm, selector }) => [norm, selector]));
    for (const variable of [...cf.coordinates, ...cf.data].filter((each) => !ofAnomalies.has(each))) {
      const isPartOfGeometry = cf.plays(variable, "node_coordinates", "node_count", "part_node_count", "interior_ring");
      if (
        isPartOfGeometry ||
        variable.has("grid_mapping_name") ||
        variable.has("long_name") ||
        variable.has("standard_name")
      )
        continue;
      yield about(variable, "has neither long_name nor standard_name.", { topic: "missing long_name" });
    }
  },
});

export const standardName = rule({
  id: "cf.standard-name",
  severity: "error",
  summary:
    "A standard name is in the table, and is followed by at most one modifier. A name that the table lacks is a warning if the file says that it used a later one.",
  cites: section("3.3 and appendix C"),
  fix: "Use a name from the CF standard name table. If none fits, remove standard_name and describe the variable in long_name. If the name is newer than this copy of the table, tell the archive.",
  *check(cf) {
    const [table, claimed = 0] = [cf.file.standardNames, claimedNameTable(cf.file)];
    const later = claimed > table.version ? ` The file says that it used version ${claimed}, which may have it.` : "";
    let hints = 0;
    for (const variable of originating(cf, "standard_name")) {
      const words = variable.words("standard_name");
      const [name, modifier] = words;
      if (name === undefined) continue;
      if (!table.has(name) && !DEFINED_BY_CF.includes(name)) {
        const hint =
          hints++ < MOST_HINTS ? table.hint(MODIFIERS.includes(modifier ?? "") ? name : words.join("_")) : "";
        yield wrongValue(
          variable.attr("standard_name"),
          `${words.length > 1 ? quoted(name) : "that"} is not in ${table.source}.${later}${hint}`,
          { cause: `unknown${hint}`, ...(later && WARNING) },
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
  summary: "A standard name is the present one, and from CF 1.7 has no deprecated modifier.",
  cites: section("3.3, and appendices B and C"),
  fix: "Use the present standard name.",
  *check(cf) {
    for (const variable of originating(cf, "standard_name")) {
      const { name = "", modifier } = quantityOf(cf, variable);
      const present = cf.file.standardNames.get(name)?.aliasOf;
      if (present)
        yield wrongValue(variable.attr("standard_name"), `that is an old name for ${choices(present.split(" "))}.`);
      if (cf.version >= 7 && (modifier === "status_flag" || modifier === "number_of_observations")) {
        const fix = `Use the standard name ${modifier} by itself, and name this variable in ancillary_variables of the data.`;
        yield wrongValue(variable.attr("standard_name"), `the modifier ${modifier} is deprecated.`, { fix });
      }
    }
  },
});

function* unknownWords(variable: Variable, words: readonly string[], table: Vocabulary) {
  const unknown = [...new Set(words)].filter((word) => word !== "" && !table.has(word));
  if (unknown.length === 0) return;
  const hints = unknown.slice(0, MOST_WORDS).map(table.hint).join("");
  const found = `${listed(
    unknown.map((word) => quoted(word)),
    "and",
    MOST_WORDS,
  )} ${unknown.length > 1 ? "are" : "is"}`;
  yield about(
    variable,
    `has the standard name ${variable.text("standard_name")}, but ${found} not in ${table.source}.${hints}`,
    { count: unknown.length },
  );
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
