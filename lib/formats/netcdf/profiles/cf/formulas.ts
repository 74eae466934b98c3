import { didYouMean } from "../../../../util/nearest.ts";
import { listed, plural } from "../../../../util/words.ts";
import { FORMULAS, TERM_UNITS } from "../../cf/formulas.ts";
import { unitsOf } from "../../cf/kinds.ts";
import { pairsIn } from "../../cf/lists.ts";
import { findVariable, namedBy } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import { ValueTally } from "../../data/tally.ts";
import { holding } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, choices, lacking, wrongValue } from "../../rule.ts";
import { measures } from "../../units/parse.ts";
import { errorFrom, rule, section, unlessFound, unlessSpaced } from "./rule.ts";

const formulaOf = (variable: Variable) => FORMULAS.get(variable.text("standard_name") ?? "");

/** Each term, in lower case, with its variable if that exists. */
function termsOf(variable: Variable): Map<string, Variable | undefined> {
  return new Map(
    (pairsIn(variable, "formula_terms") ?? []).map(([term, name]) => [
      term.toLowerCase(),
      findVariable(variable, name),
    ]),
  );
}

/** The terms of every parametric coordinate that its formula has and whose variables exist. */
function* knownTerms(cf: Cf) {
  for (const coordinate of cf.having("formula_terms")) {
    const formula = cf.isBounds(coordinate) ? undefined : formulaOf(coordinate);
    for (const [term, variable] of termsOf(coordinate))
      if (variable && formula?.terms.includes(term)) yield { coordinate, formula, term, variable };
  }
}

export const formulaTerms = rule({
  id: "cf.formula-terms",
  severity: "error",
  summary: "formula_terms is on a parametric coordinate of appendix D, and pairs its terms with variables that exist.",
  cites: section("4.3.3 and appendix D"),
  fix: 'Write pairs such as "sigma: lev ps: PS ptop: PTOP", with the terms that appendix D gives for the standard name.',
  *check(cf) {
    for (const variable of cf.having("formula_terms")) {
      if (!variable.text("formula_terms")) continue;
      const parent = cf.playing("bounds").get(variable) ?? variable;
      const [pairs, formula, name] = [
        pairsIn(variable, "formula_terms"),
        formulaOf(parent),
        parent.text("standard_name"),
      ];
      if (!pairs) yield wrongValue(variable.attr("formula_terms"), 'it must be pairs of "term: variable".');
      if (!formula && (parent === variable || !parent.has("formula_terms"))) {
        const hint = didYouMean(name ?? "", FORMULAS.keys());
        yield wrongValue(
          variable.attr("formula_terms"),
          `that needs the standard name of a parametric vertical coordinate, and ${parent.attr("standard_name").quote}.${hint}`,
        );
      }
      for (const [term] of pairs ?? []) {
        if (formula && !formula.terms.includes(term.toLowerCase())) {
          yield wrongValue(
            variable.attr("formula_terms"),
            `${name} has no term "${term}": its terms are ${listed(formula.terms)}.`,
          );
        }
      }
      yield* unlessSpaced(variable, "formula_terms");
      yield* unlessFound(variable, "formula_terms", pairs?.map(([, each]) => each) ?? []);
    }
  },
});

export const formulaUnits = rule({
  id: "cf.formula-units",
  severity: "error",
  ...errorFrom(9, "The terms of a formula that are pressures or lengths have such units."),
  cites: section("appendix D"),
  fix: "Correct the units, or name the right variable in formula_terms.",
  *check(cf) {
    const told = new Set<Variable>();
    for (const { coordinate, term, variable } of knownTerms(cf)) {
      const [unit, kind] = TERM_UNITS.get(term) ?? [];
      if (!unit || !unitsOf(variable) || measures(unitsOf(variable), unit) || told.has(variable)) continue;
      told.add(variable);
      yield wrongValue(variable.attr("units"), `as the term ${term} of \`${coordinate.id}\` it must be ${kind}.`);
    }
  },
});

export const formulaNames = rule({
  id: "cf.formula-names",
  severity: "warning",
  summary: "The terms of a formula have the standard names that appendix D gives, and from CF 1.9 nsigma is not used.",
  cites: section("appendix D"),
  fix: "Give the term the standard name that appendix D lists for it, or none.",
  *check(cf) {
    const { presentName } = cf.file.standardNames;
    for (const { coordinate, formula, term, variable } of knownTerms(cf)) {
      const name = variable.text("standard_name");
      const computed = formula.names.filter((set) => set.computed === coordinate.text("computed_standard_name"));
      const wanted = (computed.length > 0 ? computed : formula.names).flatMap((set) => set[term] ?? []);
      if (term === "nsigma" && cf.version >= 9) {
        const fix = "Remove nsigma, and mark the levels with missing values in sigma and zlev.";
        yield wrongValue(coordinate.attr("formula_terms"), "the term nsigma is deprecated.", { fix });
      } else if (
        name &&
        variable !== coordinate &&
        wanted.length > 0 &&
        !wanted.map(presentName).includes(presentName(name))
      ) {
        yield wrongValue(
          variable.attr("standard_name"),
          `as the term ${term} of \`${coordinate.id}\` it should be ${choices(wanted)}.`,
        );
      }
    }
  },
});

export const computedStandardName = rule({
  id: "cf.computed-standard-name",
  severity: "error",
  ...errorFrom(7, "computed_standard_name goes with formula_terms, and is a name that the formula can give."),
  cites: section("4.3.3 and appendix D"),
  fix: "Give the standard name of what the formula computes, or remove the attribute.",
  *check(cf) {
    for (const variable of cf.having("computed_standard_name")) {
      const name = variable.text("computed_standard_name");
      if (!name || cf.isBounds(variable)) continue;
      const possible = formulaOf(variable)?.names.map(({ computed }) => computed);
      if (!variable.has("formula_terms"))
        yield wrongValue(variable.attr("computed_standard_name"), "the variable has no formula_terms.");
      else if (possible && !possible.includes(cf.file.standardNames.presentName(name))) {
        yield wrongValue(
          variable.attr("computed_standard_name"),
          `${variable.text("standard_name")} gives ${choices(possible)}.`,
        );
      }
    }
  },
});

export const sigmaZ = rule({
  id: "cf.sigma-z",
  severity: "error",
  tier: "sample",
  summary:
    "From CF 1.9, at each level of an ocean sigma over z coordinate exactly one of sigma and zlev is missing, and nsigma counts the levels without zlev.",
  applies: ({ version }) => version >= 9,
  cites: section("appendix D"),
  fix: "Write missing values in zlev on the sigma levels, and in sigma on the z levels.",
  *watch(cf, report) {
    for (const variable of cf.having("formula_terms")) {
      if (variable.text("standard_name") !== "ocean_sigma_z_coordinate" || cf.isBounds(variable)) continue;
      const terms = termsOf(variable);
      const [sigma, zlev] = [terms.get("sigma"), terms.get("zlev")];
      if (!sigma?.isNumeric || !zlev?.isNumeric || sigma.size !== zlev.size) continue;
      const count = terms.get("nsigma");
      if (count?.isNumeric && count.size === 1)
        yield holding("whole", [count, zlev], report, function* ({ values: [stated] }, depths) {
          const found = depths.values.filter(Number.isNaN).length;
          if (stated !== found)
            yield about(
              count,
              `is nsigma and holds ${stated}, but zlev (\`${zlev.id}\`) is missing at ${plural(found, "level")}.`,
            );
        });
      yield holding("whole", [sigma, zlev], report, (sigmas, depths) => {
        const tally = new ValueTally(variable);
        sigmas.values.forEach((value, level) => {
          if (Number.isNaN(value) !== Number.isNaN(depths.values[level])) return;
          const state = Number.isNaN(value) ? "are both missing" : "both have a value";
          tally.add(
            () =>
              `has a level, number ${level} from 0, at which sigma (\`${sigma.id}\`) and zlev (\`${zlev.id}\`) ${state}: exactly one must.`,
          );
        });
        return tally;
      });
    }
  },
});

export const boundsFormulaTerms = rule({
  id: "cf.bounds-formula-terms",
  severity: "error",
  ...errorFrom(
    7,
    "The bounds of a parametric coordinate have formula_terms, with the bounds of each term that depends on the level.",
  ),
  cites: section("7.1.4"),
  fix: "Copy formula_terms to the bounds variable, and there replace each variable that depends on the level by its bounds.",
  *check(cf) {
    for (const parent of cf.having("formula_terms")) {
      const bounds = namedBy(parent, "bounds");
      const terms = termsOf(parent);
      if (!bounds || bounds === parent || terms.size === 0) continue;
      yield* lacking(bounds, ["formula_terms"], `which the bounds of the parametric coordinate \`${parent.id}\` need`);
      const own = termsOf(bounds);
      if (own.size === 0) continue;
      const object = (objection: string) => wrongValue(bounds.attr("formula_terms"), objection);
      if (own.size !== terms.size || [...terms.keys()].some((term) => !own.has(term))) {
        yield object(`it must have the same terms as ${parent.attr("formula_terms").quote}.`);
      }
      for (const [term, middle] of terms) {
        const edges = own.get(term);
        // On a single level nothing shows which terms depend on it.
        if (!middle || !edges || parent.dimensions.length === 0) continue;
        if (!middle.dimensions.some((dimension) => parent.dimensions.includes(dimension))) {
          if (edges !== middle)
            yield object(
              `the term ${term} does not depend on the level, so it must be \`${middle.id}\` as in \`${parent.id}\`.`,
            );
        } else if (
          (namedBy(middle, "bounds") ?? edges) !== edges ||
          edges.dimensions.length !== middle.dimensions.length + 1
        ) {
          yield object(
            `the term ${term} of \`${parent.id}\` depends on the level, so here it must be the bounds of \`${middle.id}\`, which \`${edges.id}\` is not.`,
          );
        }
      }
    }
  },
});
