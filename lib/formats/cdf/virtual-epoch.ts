// An epoch that has no records of its own, and stands for a base time plus the seconds in another variable. CDAWeb's
// function for it is comp_themis_epoch.
import { once } from "../../util/once.ts";
import type { CdfFile } from "./model.ts";
import { isVirtual, textIn, type Variable } from "./variable.ts";

const SECONDS_IN: readonly (readonly [RegExp, number])[] = [
  [/^(s|secs?|seconds?)\b/i, 1],
  [/^(ms|msecs?|milliseconds?)\b/i, 1e-3],
  [/^(us|usecs?|microseconds?)\b/i, 1e-6],
  [/^(ns|nsecs?|nanoseconds?)\b/i, 1e-9],
];
const ADDS_SECONDS = /^(comp_themis_epoch(16)?|add_seconds)$/i;

interface VirtualEpoch {
  /** A time variable of one value. */
  readonly base: Variable;
  readonly offsets: Variable;
  /** The seconds in one unit of `offsets`. */
  readonly unit: number;
}

/** By the variable that stands for it. Its parts are its COMPONENT_0 and 1, or the DEPEND_EPOCH0 and DEPEND_TIME of its data. */
export const virtualEpochsOf = once(({ variables, variableNamed }: CdfFile): ReadonlyMap<Variable, VirtualEpoch> => {
  const epochs = new Map<Variable, VirtualEpoch>();
  const add = (epoch: Variable | undefined, owner: Variable, ...parts: [base: string, offsets: string]) => {
    const [base, offsets] = parts.map((attribute) => variableNamed.get(textIn(owner, attribute) ?? ""));
    if (!epoch?.isSound || epoch.type.kind !== "time" || epoch.records > 0 || epochs.has(epoch)) return;
    if (!base?.isSound || base.type.kind !== "time" || base.records * base.valuesPerRecord > 1) return;
    if (!offsets?.isSound || !["real", "signed", "unsigned"].includes(offsets.type.kind)) return;
    const units = textIn(offsets, "UNITS") ?? "s";
    const unit = SECONDS_IN.find(([pattern]) => pattern.test(units))?.[1];
    if (unit) epochs.set(epoch, { base, offsets, unit });
  };
  for (const variable of variables) {
    if (isVirtual(variable) && ADDS_SECONDS.test(textIn(variable, "FUNCT") ?? textIn(variable, "FUNCTION") ?? ""))
      add(variable, variable, "COMPONENT_0", "COMPONENT_1");
    if (variable.attributes.has("DEPEND_TIME"))
      add(variableNamed.get(textIn(variable, "DEPEND_0") ?? ""), variable, "DEPEND_EPOCH0", "DEPEND_TIME");
  }
  return epochs;
});

/** The variable that holds the values of a time variable: itself, or the seconds of a virtual epoch. */
export function holderOf(file: CdfFile, time: Variable): Variable {
  return virtualEpochsOf(file).get(time)?.offsets ?? time;
}
