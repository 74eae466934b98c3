import type { Input } from "../../../engine/format.ts";
import { at, type Place, WARNING } from "../../../engine/place.ts";
import type { Fault, Report, Rule } from "../../../engine/rule.ts";
import type { Lines, TextFile } from "./lines.ts";

export interface RowLength {
  readonly count: number;
  readonly wanted: number;
}

/**
 * What the pass over a text file calls back. Each format adds to it. A call for every row would be slow, so all but `value`
 * are for unusual rows only. During a call the model's `lines` stand on that row, and its `fields` hold it.
 */
export interface RowWatcher<Column = never, Row extends RowLength = RowLength> {
  /** More data follow them. */
  blankLines?(first: Place, count: number): void;
  /** A line of words, which is not taken for a row. */
  prose?(): void;
  /** Its values are handed to no one, since they are out of place. */
  wrongLength?(row: Row): void;
  notANumber?(index: number, column: Column): void;
  /** The file has ended, and not inside a record. */
  endOfFile?(): void;
  /** The one whose values, as they are written, are wanted. */
  readonly column?: object;
  value?(value: number, column: object): void;
  /** The pass is over, however far it came. */
  end?(hasLeftOutRows: boolean): void;
}

/** Counts faults that may recur on every row. Each `variant`, such as a column, is described once. */
export class Tallies {
  readonly #byVariant = new Map<unknown, Fault & { count: number }>();

  constructor(
    private readonly lines: Lines,
    private readonly onFault: () => void,
  ) {}

  /** A message alone is for the present line. */
  add(describe: () => Fault | string, variant?: unknown, count = 1): void {
    let first = this.#byVariant.get(variant);
    if (!first) {
      const fault = describe();
      first = { ...(typeof fault === "string" ? at(this.lines, fault) : fault), count: 0 };
      this.#byVariant.set(variant, first);
      this.onFault();
    }
    first.count += count;
  }

  get faults(): Fault[] {
    return [...this.#byVariant.values()];
  }
}

/** A `watch` that keeps tallies, and the `check` that reports them, also after a pass that an error cut short. */
export function tallying<M extends TextFile, W>(
  watchersOf: (file: M, tallies: Tallies, report: (report: Report) => void) => NoInfer<W | W[]>,
): Pick<Rule<M, W>, "watch"> & { check(file: M): Fault[] } {
  // Only a file with a fault is entered, since an entry makes its model slow to collect.
  const byFile = new WeakMap<M, Tallies>();
  return {
    watch(file, report) {
      const tallies: Tallies = new Tallies(file.lines, () => byFile.set(file, tallies));
      const watchers = watchersOf(file, tallies, report);
      return Array.isArray(watchers) ? watchers : [watchers];
    },
    check: (file) => byFile.get(file)?.faults ?? [],
  };
}

export function blankLinesIn(tallies: Tallies): RowWatcher["blankLines"] {
  return (first, count) => tallies.add(() => at(first, "A blank line stands among the data.", WARNING), "blank", count);
}

/** A format's `scan`, from a pass that has one watcher in place of them all, and the list for what cannot be merged. */
export function scanning<M, W extends RowWatcher<never, never>>(
  pass: (file: M, watcher: W, input: Input, watchers: readonly W[]) => Promise<void>,
): (file: M, watchers: readonly W[], input: Input) => Promise<void> {
  return async (file, watchers, input) => {
    let hasLeftOutRows = false;
    const byColumn = new Map<object, RowWatcher["value"]>();
    for (const { column, value } of watchers)
      if (column && value) byColumn.set(column, both(byColumn.get(column), value));
    const own: RowWatcher = {
      value: byColumn.size === 0 ? undefined : (value, column) => byColumn.get(column)?.(value, column),
      wrongLength: () => {
        hasLeftOutRows = true;
      },
    };
    await pass(file, merged([own, ...watchers.filter(({ column }) => !column)]) as W, input, watchers);
    for (const { end } of watchers) end?.(hasLeftOutRows);
  };
}

type Callback = (...values: never[]) => void;

function both<C extends Callback>(one: C | undefined, other: C): Callback & C {
  const call: Callback = (...values) => {
    one?.(...values);
    other(...values);
  };
  return one ? (call as C) : other;
}

/** Each callback calls all of its name. A value is that of the last watcher which has it. */
function merged(watchers: readonly object[]): object {
  const all: Record<string, unknown> = {};
  for (const watcher of watchers)
    for (const [key, entry] of Object.entries(watcher))
      all[key] = typeof entry === "function" ? both(all[key] as Callback | undefined, entry) : entry;
  return all;
}
