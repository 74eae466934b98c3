// How the files of a series lie in time: what they leave out, and what they cover twice.
import type { MemberTime, Series } from "../engine/dataset.ts";
import { oddOnes } from "../engine/majority.ts";
import type { FullMember } from "./members.ts";
import type { SetSettings } from "./settings.ts";

/** A file, from edge to edge of its cells, or else from its first time to its last. */
export interface Stretch {
  readonly member: FullMember;
  readonly time: MemberTime;
  readonly from: number;
  readonly to: number;
}

export interface Gap {
  readonly before: Stretch;
  readonly after: Stretch;
  /** A file whose times are not known, and whose name lies between theirs. */
  readonly filler: FullMember | undefined;
}

/** `odd` is the one of the two that overlaps more of the others. */
export interface Overlap {
  readonly odd: Stretch;
  readonly other: Stretch;
}

export interface Timeline {
  /** By their start. */
  readonly stretches: readonly Stretch[];
  /** The files that could not be placed. */
  readonly unplaced: readonly FullMember[];
  readonly gaps: readonly Gap[];
  readonly overlaps: readonly Overlap[];
  /** False where nothing tells how much time may pass between two files. */
  readonly knowsStep: boolean;
}

/** Edges are written in floating point, and to the millisecond in the metadata. */
function slackOf({ time, from, to }: Stretch): number {
  return Math.max(0.002, Math.min(60, (time.step ?? to - from) / 1000));
}

function stretchOf(member: FullMember, time: MemberTime): Stretch {
  const { start, end, first = start, last = end, hasCells } = time;
  return { member, time, from: hasCells ? start : first, to: hasCells ? end : last };
}

/** `strays` are the files of the set whose series is not known. */
export function timelineOf(
  { members }: Series<FullMember>,
  strays: readonly FullMember[],
  { maxGapSeconds }: Pick<SetSettings, "maxGapSeconds">,
): Timeline {
  // Dates in another calendar cannot be set against the rest, and that fault has its own rule.
  const foreign = new Set(oddOnes(members, ({ calendar }) => calendar)?.odd);
  const isPlaced = (member: FullMember) => member.time !== undefined && !foreign.has(member);
  const stretches = members.filter(isPlaced).map((member) => stretchOf(member, member.time as MemberTime));
  stretches.sort((one, other) => one.from - other.from || one.to - other.to);
  const unplaced = members.filter((member) => !isPlaced(member));
  const fillers = [...unplaced, ...strays].sort((one, other) => (one.name < other.name ? -1 : 1));

  const step = lowerMedian(stretches.flatMap(({ time }) => time.step ?? []));
  const period = lowerMedian(stretches.slice(1).map(({ from }, index) => from - (stretches[index] as Stretch).from));
  const length = lowerMedian(stretches.map(({ from, to }) => to - from)) ?? 0;
  let knowsStep = true;
  function allowedBetween(before: Stretch, after: Stretch): number {
    const slack = Math.max(slackOf(before), slackOf(after));
    if (maxGapSeconds !== undefined) return maxGapSeconds + Math.min(slack, 1);
    if (before.time.hasCells && after.time.hasCells) return slack;
    if (step !== undefined) return 1.5 * Math.max(step, before.time.step ?? 0, after.time.step ?? 0) + 0.002;
    // Without a time axis of several steps, the files themselves are the steps.
    if (stretches.length === 2 && after.from - before.to > slack) knowsStep = false;
    return Math.max(slack, 1.5 * (period ?? Number.POSITIVE_INFINITY) - length);
  }

  const gaps: Gap[] = [];
  let [furthest] = stretches;
  for (const after of stretches.slice(1)) {
    const before = furthest as Stretch;
    if (after.from - before.to > allowedBetween(before, after)) {
      const next = fillers[countUpTo(fillers, ({ name }) => name <= before.member.name)];
      gaps.push({ before, after, filler: next && next.name < after.member.name ? next : undefined });
    }
    if (after.to >= before.to) furthest = after;
  }
  return { stretches, unplaced, gaps, overlaps: overlapsIn(stretches), knowsStep };
}

/** Files may touch, but for those of instants: there the same time would be in both. */
function overlap(earlier: Stretch, later: Stretch): boolean {
  const isOfInstants = ({ time, from, to }: Stretch) => from === to || (!time.hasCells && time.first !== undefined);
  const mayTouch = !isOfInstants(earlier) || !isOfInstants(later);
  return (
    later.from === earlier.from ||
    later.from < earlier.to + (mayTouch ? -Math.min(slackOf(earlier), slackOf(later)) : 0.0005)
  );
}

function overlapsIn(stretches: readonly Stretch[]): Overlap[] {
  const ends = Float64Array.from(stretches, ({ to }) => to).sort();
  const partnersOf = ({ from, to }: Stretch) =>
    countUpTo(stretches, (each) => each.from < to) - countUpTo(ends, (end) => end <= from);
  const overlaps: Overlap[] = [];
  const kept: Stretch[] = [];
  for (const next of stretches) {
    const last = kept.at(-1);
    if (!last || !overlap(last, next)) kept.push(next);
    else if (partnersOf(last) > partnersOf(next))
      overlaps.push({ odd: kept.splice(-1, 1, next)[0] as Stretch, other: next });
    else overlaps.push({ odd: next, other: last });
  }
  return overlaps;
}

/** How many of the first items meet a test that none meets after one has failed it. */
function countUpTo<T>(items: ArrayLike<T>, holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function lowerMedian(values: readonly number[]): number | undefined {
  const positive = Float64Array.from(values.filter((value) => value > 0)).sort();
  return positive[(positive.length - 1) >> 1];
}
