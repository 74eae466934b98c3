// Finds the times of a file: the ends of each time variable by a sample, and the extremes of each axis in the pass.
import type { Input } from "../../../engine/format.ts";
import { listed } from "../../../util/words.ts";
import { together } from "../fetcher.ts";
import type { CdfFile, Watcher } from "../model.ts";
import type { Records } from "../records.ts";
import { timeAxes } from "../time-span.ts";
import { type Instant, instantAfter, instantOf } from "../times.ts";
import type { Value } from "../types.ts";
import { type Ends, noTimeTest, type Variable } from "../variable.ts";
import { holderOf, virtualEpochsOf } from "../virtual-epoch.ts";
import { TimeSampler } from "./sample-times.ts";

/** Time variables whose ends are read. */
export const MOST_SAMPLED = 100;

/** A virtual epoch has them once its base has been sampled. */
function instantsOf(file: CdfFile, time: Variable, { first, last }: Ends<Value>): Ends<Instant> {
  const virtual = virtualEpochsOf(file).get(time);
  const base = virtual?.base.times?.first;
  const instant = (value: Value | undefined) => {
    if (value === undefined) return undefined;
    return virtual ? base && instantAfter(base, Number(value) * virtual.unit) : instantOf(time.type, value);
  };
  return { first: instant(first), last: instant(last) };
}

export async function sampleTimes(
  file: CdfFile,
  records: Records,
  stored: readonly Variable[],
  input: Input,
): Promise<void> {
  const encoding = file.descriptor?.encoding;
  if (!encoding) return;
  const axes = new Set(timeAxes(file));
  const bases = new Set([...virtualEpochsOf(file).values()].map(({ base }) => base));
  const rankOf = (time: Variable) => (bases.has(time) ? 0 : axes.has(time) ? 1 : 2);
  const wanted = stored
    .filter((each) => each.type.kind === "time" && holderOf(file, each).records > 0)
    .sort((one, other) => rankOf(one) - rankOf(other));
  const sampler = new TimeSampler(records, encoding);
  const samples = await together(wanted.slice(0, MOST_SAMPLED).map((time) => sampler.sample(holderOf(file, time))));
  for (const [at, ends] of samples.entries()) {
    const time = wanted[at] as Variable;
    time.times = instantsOf(file, time, ends);
  }
  const unknown = wanted.filter((variable) => axes.has(variable) && !(variable.times?.first && variable.times.last));
  if (unknown.length > 0) {
    const names = unknown.map(({ name }) => name);
    const reason = `The sample of ${listed(names, "and", 10)} did not give both a first and a last time.`;
    input.gap({ reason, rules: ({ id, tier }) => tier === "sample" && !id.startsWith("cdf.") });
  }
}

/** The records need not be in order of time, so only all of them tell the earliest and the latest. */
export function watchExtremes(file: CdfFile): Watcher[] {
  return timeAxes(file).map((axis) => {
    const variable = holderOf(file, axis);
    const isNoTime = noTimeTest(variable);
    let [first, last]: (Value | undefined)[] = [];
    return {
      variable,
      values(values) {
        for (let at = 0; at < values.length; at++) {
          const value = values[at] as Value;
          if (isNoTime(value)) continue;
          if (first === undefined || value < first) first = value;
          if (last === undefined || value > last) last = value;
        }
      },
      end() {
        axis.extremes = instantsOf(file, axis, { first, last });
      },
    };
  });
}
