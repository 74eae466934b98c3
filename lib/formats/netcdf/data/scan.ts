import type { Input } from "../../../engine/format.ts";
import { type Skip, skip } from "../../../engine/rule.ts";
import { grouped } from "../../../util/words.ts";
import type { Variable } from "../data-model.ts";
import { volumeOf } from "../hdf5/boxes.ts";
import { mapGrids } from "../location/extent.ts";
import { gridWatchers } from "../location/shared-grid.ts";
import { spreadWatchers } from "../location/spread.ts";
import type { NetcdfFile } from "../model.ts";
import { isAtomic, isWide, type Values } from "../types.ts";
import { storedNumbers } from "./encoding.ts";
import { probeBoxes } from "./probes.ts";
import { Sample } from "./sample.ts";
import { type Feed, IN_FRAGMENTS, type Probe, type Watcher } from "./watcher.ts";

/** How many values one check holds in memory for the rules that compare variables. */
export const HELD_VALUES = 5_000_000;
/** A string takes the room of this many numbers, and a char of this share of one. */
const WEIGHTS: Readonly<Record<string, number>> = { string: 8, char: 0.25 };
/** Of a variable that does not fit, this many values are held from each end. */
const HELD_ENDS = 16_384;

/** Watchers see doubles, so that their loops meet one kind of array whatever the variable's type. */
const scratch = new Float64Array(65_536);

class VariableFeed implements Feed {
  active: Watcher[] = [];
  sample: Sample | undefined;
  isOrdered = false;
  isKept = false;
  seen = 0;
  isProbed = false;

  constructor(readonly variable: Variable) {}

  get isWanted(): boolean {
    return this.sample !== undefined || this.active.length > 0;
  }

  get probes(): Probe[] {
    const { variable } = this;
    const probing = this.active.filter(({ probe }) => probe);
    const take = (values: Values) => {
      const block = scratch.subarray(0, values.length);
      storedNumbers(variable, values, block);
      for (const { probe } of probing) probe?.(block);
      this.isProbed = true;
    };
    const feed = { variable, isWanted: true, isOrdered: false, take };
    return probing.length > 0 ? probeBoxes(variable).map((box) => ({ ...box, feed })) : [];
  }

  take(values: Values, offset: number, tile?: readonly number[]): void {
    this.seen += values.length;
    this.sample?.add(values, offset);
    if (Array.isArray(values)) return;
    for (let start = 0; start < values.length && this.active.length > 0; start += scratch.length) {
      const part = values.subarray(start, start + scratch.length);
      const block = scratch.subarray(0, part.length);
      storedNumbers(this.variable, part, block);
      const indicesOf = (index: number) => elementAt(this.variable.shape, offset, start + index, tile);
      const source = { exact: isWide(part) ? part : undefined, indicesOf };
      this.active = this.active.filter((watcher) => !watcher.block?.(block, offset + start, source));
    }
  }
}

function indicesAt(shape: readonly number[], offset: number): number[] {
  return shape.map((length, axis) => Math.floor(offset / volumeOf(shape.slice(axis + 1))) % length);
}

/** The indices of a value that came at `index` in a run or a tile that starts at `offset`. */
function elementAt(shape: readonly number[], offset: number, index: number, tile?: readonly number[]): number[] {
  if (!tile) return indicesAt(shape, offset + index);
  const inTile = indicesAt(tile, index);
  return indicesAt(shape, offset).map((start, axis) => start + (inTile[axis] as number));
}

/** The one pass over the data: all of it at deep depth, and samples at header depth. */
export async function scan(file: NetcdfFile, given: readonly Watcher[], input: Input): Promise<void> {
  const isInFragments = ({ variables }: Watcher) => variables.some(({ isAggregation }) => isAggregation);
  for (const watcher of given.filter(isInFragments)) watcher.skipped?.(IN_FRAGMENTS);
  const measuring = [...spreadWatchers(file)];
  const measured = new Set(measuring.flatMap(({ variables }) => variables));
  const digesting = gridWatchers(file, (variable) => input.depth === "deep" || measured.has(variable));
  const watchers = [...given, ...measuring, ...digesting].filter((watcher) => !isInFragments(watcher));
  const feeds = new Map(file.variables.map((variable) => [variable, new VariableFeed(variable)]));
  const feedsOf = ({ variables }: Watcher) => variables.map((variable) => feeds.get(variable) as VariableFeed);
  for (const watcher of watchers) {
    for (const feed of feedsOf(watcher)) {
      if (watcher.keeps) feed.isKept = true;
      else feed.active.push(watcher);
      feed.isOrdered ||= Boolean(watcher.ordered || watcher.keeps);
    }
  }
  const bySize = [...feeds.values()].sort((one, other) => one.variable.size - other.variable.size);
  makeRoom(bySize.filter(({ isKept }) => isKept));

  const readable = bySize.filter(({ variable }) => !variable.unreadable && variable.size > 0);
  if (input.depth === "deep") await file.store?.pass(readable);
  else await file.store?.sample(readable.filter(({ isWanted }) => isWanted));

  for (const watcher of watchers) {
    input.clock.checkTime();
    finish(watcher, feedsOf(watcher), input);
  }
  await mapGrids(file, () => input.clock.checkTime());
}

/** The smallest variables are held whole, and of the others their ends. */
function makeRoom(feeds: readonly VariableFeed[]): void {
  let room = HELD_VALUES;
  for (const feed of feeds) {
    const { size, rowSize, rows, type } = feed.variable;
    const weight = WEIGHTS[type] ?? 1;
    const ends = 2 * HELD_ENDS * weight <= room ? Math.floor(HELD_ENDS / rowSize) : 0;
    const kept = size * weight <= room ? rows : ends;
    room -= Math.min(size, 2 * kept * rowSize) * weight;
    feed.sample = new Sample(feed.variable, isAtomic(type) || type === "string" ? kept : 0);
  }
}

function finish(watcher: Watcher, feeds: readonly VariableFeed[], { depth }: Input): void {
  const unreadable = feeds.find(({ variable }) => variable.unreadable)?.variable.unreadable;
  if (unreadable) {
    watcher.skipped?.(unreadable);
    return;
  }
  const partial = feeds.filter(({ sample, seen, active, variable }) =>
    watcher.keeps ? !sample?.isComplete : seen < variable.size && active.includes(watcher),
  );
  const isUseless = (feed: VariableFeed) =>
    watcher.keeps === "whole" ||
    (watcher.keeps ? feed.sample?.length === 0 : feed.seen === 0 && !(watcher.probe && feed.isProbed));
  for (const feed of partial) watcher.skipped?.(shortfall(feed.variable, depth, isUseless(feed)));
  if (partial.some(isUseless)) return;
  watcher.end(watcher.keeps ? feeds.map(({ sample }) => sample as Sample) : [], partial.length === 0);
}

function shortfall({ id }: Variable, depth: Input["depth"], isUseless: boolean): Skip {
  const outcome = isUseless ? `the values of \`${id}\` were not judged` : `only the ends of \`${id}\` were judged`;
  if (depth === "header") return skip(`At header depth ${outcome}. A deep check reads them all.`);
  const message = `A check holds at most ${grouped(HELD_VALUES)} values in memory, so ${outcome}.`;
  return skip(message, isUseless ? { code: "limit", message } : undefined);
}
