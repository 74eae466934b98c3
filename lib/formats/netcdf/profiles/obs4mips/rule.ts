import { WARNING } from "../../../../engine/place.ts";
import { type Rule, ruleFor, skip } from "../../../../engine/rule.ts";
import type { Watcher } from "../../data/watcher.ts";
import { whereItWatches } from "../../rule.ts";
import type { Obs } from "./model.ts";

export const rule = ruleFor<Obs, Watcher>();

export const CMOR_TABLES = "The CMIP5 and obs4MIPs CMOR tables";
export const ODS_2 = "obs4MIPs Data Specifications 2, as their CMOR tables enforce them";
export const section = (part: string) =>
  `obs4MIPs Dataset Requirements v1 (2012), section${part.includes(" and ") ? "s" : ""} ${part}`;

const isOds = ({ ods }: Obs) => ods !== undefined;

// The summary of a rule on which the editions differ, with the condition that it states.
export const for2012 = (summary: string) => ({
  summary: `${summary} For the edition of 2012.`,
  applies: (obs: Obs) => !isOds(obs),
});
export const forOds = (summary: string) => ({ summary: `${summary} For ODS 2.`, applies: isOds });
export const warningUnderOds = (summary: string) => ({
  summary: `${summary} A warning under ODS 2.`,
  severityFor: (obs: Obs) => (isOds(obs) ? WARNING.severity : undefined),
});

/** A rule of the other edition is listed as skipped, which is how a verdict says which edition it went by. */
export function skippedInOtherEdition({ applies: isInEdition, ...rest }: Rule<Obs, Watcher>): Rule<Obs, Watcher> {
  const own = whereItWatches(rest);
  if (!isInEdition) return own;
  const { applies = () => true, check = () => [], watch } = own;
  const skipped = ({ edition }: Obs) =>
    skip(`The file is judged by the obs4MIPs edition ${edition}, which does not have these rules.`);
  return {
    ...own,
    applies: (obs) => !isInEdition(obs) || applies(obs),
    check: (obs) => (isInEdition(obs) ? check(obs) : [skipped(obs)]),
    watch: watch && ((obs, report) => (isInEdition(obs) ? watch(obs, report) : [])),
  };
}
