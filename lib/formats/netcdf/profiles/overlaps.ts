// What rules of several profiles say alike. A verdict lists one of them for a variable and an attribute.
import type { Profile } from "../../../engine/profile.ts";
import type { Report, Rule } from "../../../engine/rule.ts";
import { wordsOf } from "../attribute.ts";
import type { Watcher } from "../data/watcher.ts";
import type { NetcdfFile } from "../model.ts";

/** What is missing needs no entry, and a fault with a topic of its own keeps that. */
const OVERLAPS = {
  "the value of": `cf.conventions oco.conventions obs4mips.conventions
    cf.attribute-type oco.attribute-text oco.data-type obs4mips.single-value
    cf.units-syntax cf.units-canonical cf.units-misread cf.latlon-units cf.time-units cf.time-units-style cf.grid-mapping-axes
    oco.time-units obs4mips.variable-units obs4mips.coordinate-units obs4mips.time-units
    cf.standard-name oco.name-modifier obs4mips.variable-standard-name
    cf.axis-value cf.axis-consistent cf.positive-value cf.positive-sense oco.coordinate-attribute obs4mips.coordinate-attributes
    cf.formula-terms oco.formula-terms cf.bounds-exist obs4mips.bounds
    cf.cell-methods-method oco.cell-method obs4mips.variable-wording`,
  "the type of": `cf.fill-type cf.valid-range-type oco.packed-types
    cf.data-type oco.variable-type oco.coordinate-type obs4mips.variable-type obs4mips.coordinate-type`,
  "the dimensions": "cf.dimension-order oco.variable-dimensions obs4mips.variable-dimensions",
  "values out of range": "cf.latlon-range oco.latitude-range oco.longitude-range obs4mips.coordinate-range",
  "values that are not valid": "cf.valid-range-data oco.valid-range-data",
  "a valid fill value": "cf.fill-in-range oco.fill-in-range",
  "a coordinate with": "cf.coordinate-fill oco.coordinate-fill",
  "the place in the cell": "cf.bounds-contain obs4mips.time-midpoint",
};

const TOPICS = new Map(Object.entries(OVERLAPS).flatMap(([topic, ids]) => wordsOf(ids).map((id) => [id, topic])));

export const OVERLAPPING_RULES = [...TOPICS.keys()];

/** For a fault of a rule that is not in the table, or is there for its other faults. */
export const topicOf = (topic: keyof typeof OVERLAPS, attribute = "") => ({ topic: `${topic} ${attribute}` });

function withTopic(rule: Rule<NetcdfFile, Watcher>): Rule<NetcdfFile, Watcher> {
  const [topic, { check, watch }] = [TOPICS.get(rule.id), rule];
  if (!topic) return rule;
  const marked = (report: Report): Report => {
    if ("skipped" in report) return report;
    const attribute = report.where?.attribute ?? "";
    return report.topic || report.missing === attribute ? report : { ...report, topic: `${topic} ${attribute}` };
  };
  return {
    ...rule,
    check: check && ((file) => [...(check(file) as Iterable<Report>)].map(marked)),
    watch: watch && ((file, report) => watch(file, (each) => report(marked(each)))),
  };
}

export function withTopics(profile: Profile<NetcdfFile, Watcher>): Profile<NetcdfFile, Watcher> {
  return { ...profile, rules: profile.rules.map(withTopic) };
}
