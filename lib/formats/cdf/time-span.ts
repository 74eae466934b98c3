import type { CdfFile } from "./model.ts";
import type { Instant } from "./times.ts";
import { textIn, type Variable } from "./variable.ts";

/** The time variables that others depend on, or else all that vary by record. */
export function timeAxes({ variables }: CdfFile): Variable[] {
  const times = variables.filter(({ type, isSound }) => isSound && type.kind === "time");
  const targets = new Set(variables.map((variable) => textIn(variable, "DEPEND_0")));
  const axes = times.filter(({ name }) => targets.has(name));
  return axes.length > 0 ? axes : times.filter(({ isRecordVarying }) => isRecordVarying);
}

/** The earliest and the latest of the sampled ends of some time variables. */
export function spanOf(variables: readonly Variable[]): { start: Instant; end: Instant } | undefined {
  const ends = variables.flatMap(({ times }) => [times?.first ?? [], times?.last ?? []].flat());
  ends.sort((one, other) => (one.iso < other.iso ? -1 : 1));
  return ends[0] && { start: ends[0], end: ends.at(-1) as Instant };
}
