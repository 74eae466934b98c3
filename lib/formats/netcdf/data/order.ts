import type { Variable } from "../data-model.ts";
import { figure } from "../rule.ts";
import { encodingOf } from "./encoding.ts";
import { ValueTally } from "./tally.ts";
import { type Reporter, streaming, type Watcher } from "./watcher.ts";

/** `lat[3]`, counted from 0 as netCDF's tools do. */
export function element({ id }: Variable, index: number): string {
  return `${id}[${index}]`;
}

/** Watches that a one-dimensional variable has no holes, and strictly rises or falls: `direction` 1 or -1 says which. */
export function monotonic(variable: Variable, report: Reporter, direction = 0): Watcher {
  const { isMissing, isPacked, unpack } = encodingOf(variable);
  const [holes, turns] = [new ValueTally(variable), new ValueTally(variable)];
  const wanted = direction === 0 ? "rise or fall" : direction > 0 ? "rise" : "fall";
  const sign = Math.sign(variable.numbers("scale_factor")[0] ?? 1);
  const show = (stored: number | bigint) => figure(isPacked ? unpack(Number(stored)) : stored, variable.type);
  let [sense, lastIndex] = [direction * sign, -1];
  let last: number | bigint = Number.NaN;
  return streaming(variable, report, {
    ordered: true,
    block(values, offset, { exact }) {
      for (let index = 0; index < values.length; index++) {
        const value = exact ? (exact[index] as bigint) : (values[index] as number);
        if (isMissing(values[index] as number)) {
          holes.add(() => {
            const what = Number.isNaN(value) ? "NaN" : `the fill or missing value ${figure(value, variable.type)}`;
            return `is a coordinate and may have no missing values, but ${element(variable, offset + index)} is ${what}.`;
          });
          continue;
        }
        const step = value > last ? 1 : value < last ? -1 : 0;
        sense ||= lastIndex < 0 ? 0 : step;
        if (lastIndex >= 0 && (step === 0 || step !== sense)) {
          turns.add(() => {
            const pair = `${element(variable, lastIndex)} = ${show(last)} is followed by ${element(variable, offset + index)} = ${show(value)}`;
            return `must strictly ${wanted}, but ${pair}.`;
          });
        }
        last = value;
        lastIndex = offset + index;
      }
    },
    end: () => [
      ...Array.from(holes, (fault) => ({
        ...fault,
        topic: "missing values",
        cause: holes.count === variable.size ? "unwritten" : undefined,
      })),
      ...Array.from(turns, (fault) => ({ ...fault, topic: "the order of the values" })),
    ],
  });
}

/** Watches that the values, missing ones aside, lie from `low` to `high`. `wanted` continues "but". */
export function within(
  variable: Variable,
  report: Reporter,
  [low, high]: readonly [number | bigint, number | bigint],
  wanted: string,
): Watcher {
  const { isMissing, isPacked, unpack } = encodingOf(variable);
  const outside = new ValueTally(variable);
  return streaming(variable, report, {
    block(values, _, { exact }) {
      for (let index = 0; index < values.length; index++) {
        const stored = values[index] as number;
        const value = exact && !isPacked ? (exact[index] as bigint) : unpack(stored);
        if ((value < low || value > high) && !isMissing(stored)) {
          outside.add(() => `holds ${figure(value, variable.type)}, but ${wanted}.`);
        }
      }
    },
    end: () => outside,
  });
}
