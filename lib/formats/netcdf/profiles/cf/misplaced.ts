// CF Conventions 1.13, appendix A: an attribute may stand where CF gives it no meaning, and CF then asks nothing of it.
import { INFO } from "../../../../engine/place.ts";
import type { Report, Rule } from "../../../../engine/rule.ts";
import { once } from "../../../../util/once.ts";
import type { Cf } from "../../cf/model.ts";
import type { Watcher } from "../../data/watcher.ts";
import { isInPlace } from "./attribute-table.ts";

/** Tools copy these from the data to their coordinates and bounds. */
const COPIED = ["ancillary_variables", "cell_measures", "cell_methods", "coordinates", "grid_mapping"];
const RULES_ON_THEM = /^cf\.(ancillary-variables$|cell-me|coordinates-|grid-mapping$)/;

const misplacedIn = once(
  (cf: Cf) =>
    new Set(
      COPIED.flatMap((name) =>
        cf.having(name).flatMap((each) => (isInPlace(cf, each, name) ? [] : each.qualified(name))),
      ),
    ),
);

/** Makes a note of each fault in the value of such an attribute. */
export function easedOutOfPlace(rule: Rule<Cf, Watcher>): Rule<Cf, Watcher> {
  const { id, check } = rule;
  if (!check || !RULES_ON_THEM.test(id)) return rule;
  return {
    ...rule,
    check(cf) {
      const [reports, misplaced] = [check(cf) as Iterable<Report>, misplacedIn(cf)];
      if (misplaced.size === 0) return reports;
      return Array.from(reports, (report) => {
        const { variable, attribute } = ("where" in report && report.where) || {};
        return misplaced.has(`${variable}:${attribute}`) ? { ...report, ...INFO } : report;
      });
    },
  };
}
