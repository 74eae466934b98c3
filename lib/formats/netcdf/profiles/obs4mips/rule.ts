import { type Report, skip } from "../../../../engine/rule.ts";
import { once } from "../../../../util/once.ts";
import type { NetcdfFile } from "../../model.ts";
import { type NetcdfRule, rulesOver, type ViewRule, WARNING } from "../../rule.ts";
import { candidateRows, datasetOf, type Obs, withRow } from "./model.ts";

export interface ObsRule extends Omit<ViewRule<Obs>, "cites" | "applies"> {
  /** The editions that it holds for. "lenient" is both, but only a warning under ODS. */
  readonly edition: "2012" | "ODS" | "both" | "lenient";
  /** Of the requirements of 2012. Without this it rests on the CMOR tables. */
  readonly section?: string;
}

const NOTES = { "2012": " For the edition of 2012.", ODS: " For ODS 2.", both: "", lenient: " A warning under ODS 2." };

/** The rules whose errors decide between several rows for one variable. They enrol as they are defined. */
const deciding: ObsRule[] = [];

const errorsUnder = (obs: Obs) =>
  deciding
    .flatMap(({ check }) => [...(check?.(obs) ?? [])])
    .filter((report) => !("skipped" in report) && report.severity !== "warning").length;

/** The file beside the row of the tables that it fits best. */
export const obsOf = once((file: NetcdfFile): Obs => {
  const dataset = datasetOf(file);
  const views = candidateRows(dataset).map((row) => withRow(dataset, row));
  if (views.length < 2) return views[0] ?? withRow(dataset, undefined);
  const levelsOf = ({ axes }: Obs) =>
    axes.reduce(
      (sum, { entry, dimension }) =>
        sum + Math.abs(entry.requested ? entry.requested.split(" ").length - dimension.length : 0),
      0,
    );
  const scored = views.map((view) => ({ view, errors: errorsUnder(view), levels: levelsOf(view) }));
  return scored.sort((one, other) => one.errors - other.errors || one.levels - other.levels)[0]?.view as Obs;
});

const overObs = rulesOver(obsOf);

export function rule({ edition, section, check, watch, ...info }: ObsRule): NetcdfRule {
  const weighed = ({ ods }: Obs, report: Report): Report =>
    edition === "lenient" && ods !== undefined && !("skipped" in report) ? { ...report, ...WARNING } : report;
  const holdsFor = ({ ods }: Obs) => edition !== (ods === undefined ? "ODS" : "2012");
  const specifications =
    edition === "ODS"
      ? "obs4MIPs Data Specifications 2, as their CMOR tables enforce them"
      : "The CMIP5 and obs4MIPs CMOR tables";
  return overObs({
    ...info,
    summary: info.summary + NOTES[edition],
    cites: section ? `obs4MIPs Dataset Requirements v1 (2012), section ${section}` : specifications,
    // The rules of the other edition are listed as skipped, which is how a verdict says which edition it went by.
    check(obs) {
      if (!holdsFor(obs))
        return [skip(`The file is judged by the obs4MIPs edition ${obs.edition}, which does not have these rules.`)];
      return Array.from(check?.(obs) ?? [], (report) => weighed(obs, report));
    },
    applies: (obs) => !holdsFor(obs) || check !== undefined || [...(watch?.(obs, () => {}) ?? [])].length > 0,
    ...(watch && { watch: (obs, report) => (holdsFor(obs) ? watch(obs, (each) => report(weighed(obs, each))) : []) }),
  });
}

/** A rule that compares the header with the row, and so has a say in which row is meant. */
export function rowRule(definition: ObsRule): NetcdfRule {
  deciding.push(definition);
  return rule(definition);
}
