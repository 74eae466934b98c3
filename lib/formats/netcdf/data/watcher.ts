import { type Report, type Skip, skip } from "../../../engine/rule.ts";
import { grouped } from "../../../util/words.ts";
import type { Variable } from "../data-model.ts";
import type { Box } from "../hdf5/boxes.ts";
import type { Values } from "../types.ts";
import type { Sample } from "./sample.ts";

export interface BlockSource {
  /** The same values, if they are 64-bit integers, which a double may not hold. */
  readonly exact: ArrayLike<bigint> | undefined;
  indicesOf(index: number): number[];
}

/** A rule's part in the pass over the data. */
export interface Watcher {
  readonly variables: readonly Variable[];
  /** Whether blocks must come in the order of their offsets. Otherwise an offset means nothing. */
  readonly ordered?: boolean;
  /** Stored values of its one variable, valid during the call. It returns true once it has seen enough. */
  block?(values: Float64Array, offset: number, source: BlockSource): unknown;
  /** At header depth it also wants stored values from here and there, which come after the blocks. */
  readonly probe?: ((values: Float64Array) => void) | undefined;
  /** With this, the values are held in memory: "whole" if a part is of no use. */
  readonly keeps?: "rows" | "whole";
  /** The samples are those of `variables`, if it keeps them. */
  end(samples: readonly Sample[], isComplete: boolean): void;
  /** Told what was left out. After that, `end` is called only if some of the values were seen. */
  skipped?(skip: Skip): void;
}

/** Where a store delivers one variable's values. */
export interface Feed {
  readonly variable: Variable;
  readonly isWanted: boolean;
  readonly isOrdered: boolean;
  /** What to read as well, if a sample cannot take all of the variable and its budget allows. */
  readonly probes?: readonly Probe[];
  /** `offset` counts values, from the variable's first. With `tile`, the values are a box of that shape. */
  take(values: Values, offset: number, tile?: readonly number[]): void;
}

export interface Probe extends Box {
  readonly feed: Feed;
}

/** A container's data. A store marks a variable that it fails to read as `unreadable`. */
export interface Store {
  /** Within a small budget: all of each variable, or whole rows from its two ends, or nothing. */
  sample(feeds: readonly Feed[]): Promise<void>;
  pass(feeds: readonly Feed[]): Promise<void>;
}

export const IN_FRAGMENTS = skip("The fragments of aggregation variables are in other files, and were not read.");

export type Reporter = (report: Report) => void;

/** Judges some variables together, once their values are in memory. */
export function holding<const V extends readonly Variable[]>(
  keeps: "rows" | "whole",
  variables: V,
  report: Reporter,
  judge: (...samples: { -readonly [K in keyof V]: Sample }) => Iterable<Report>,
): Watcher {
  return {
    variables,
    keeps,
    skipped: report,
    end(samples) {
      for (const each of judge(...(samples as { -readonly [K in keyof V]: Sample }))) report(each);
    },
  };
}

/** A label takes many times the memory of its bytes. */
export const MOST_LABELS = 500_000;

/** Judges the strings of a variable, or its numbers as text. */
export function labelling(
  variable: Variable,
  report: Reporter,
  judge: (labels: string[], sample: Sample) => Iterable<Report>,
): Watcher {
  return holding(variable.axes.length > 0 ? "rows" : "whole", [variable], report, (sample) => {
    const length = variable.type === "char" ? (variable.shape.at(-1) ?? 1) : 1;
    if (sample.length * sample.width <= MOST_LABELS * length) return judge(sample.labels(), sample);
    const message = `\`${variable.id}\` has more than the limit of ${grouped(MOST_LABELS)} labels.`;
    return [skip(message, { code: "limit", message })];
  });
}

interface Stream extends Pick<Watcher, "ordered"> {
  block(values: Float64Array, offset: number, source: BlockSource): unknown;
  end(): Iterable<Report>;
}

/** Judges one numeric variable block by block, in constant memory. */
export function streaming(variable: Variable, report: Reporter, { ordered, block, end }: Stream): Watcher {
  return {
    variables: [variable],
    ordered,
    block,
    skipped: report,
    end() {
      for (const each of end()) report(each);
    },
  };
}
