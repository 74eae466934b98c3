// How much time may pass between two files of a series, and when they overlap.
import type { Member, MemberTime } from "../engine/dataset.ts";

/** A file, from edge to edge of its cells, or else from its first time to its last. */
export interface Stretch {
  readonly member: Member;
  readonly time: MemberTime;
  readonly from: number;
  readonly to: number;
}

export interface Spacing {
  /** Undefined if nothing tells. */
  isGap(before: Stretch, after: Stretch): boolean | undefined;
  /** The one of the two that has a single time, if no usual file would fit between them. It may stand for the rest. */
  singleBeside(before: Stretch, after: Stretch): Stretch | undefined;
  /** By how many seconds a file would miss filling a gap of this length. Undefined if by too many. */
  misfitOf(stretch: Stretch, room: number): number | undefined;
}

export function stretchOf(member: Member, time: MemberTime): Stretch {
  const { start, end, first = start, last = end, hasCells } = time;
  return { member, time, from: hasCells ? start : first, to: hasCells ? end : last };
}

/** A thousandth, up to a minute. Times are written in floating point, and to the millisecond in the metadata. */
const slightPartOf = (seconds: number) => Math.max(0.002, Math.min(60, seconds / 1000));
const slackOf = ({ time, from, to }: Stretch) => slightPartOf(time.step ?? to - from);

/** Files may touch, but for those of instants: there the same time would be in both. */
export function overlap(earlier: Stretch, later: Stretch): boolean {
  const isOfInstants = ({ time, from, to }: Stretch) =>
    from === to || (!time.hasCells && time.first !== undefined && time.step !== undefined);
  const mayTouch = !isOfInstants(earlier) || !isOfInstants(later);
  return (
    later.from === earlier.from ||
    later.from < earlier.to + (mayTouch ? -Math.min(slackOf(earlier), slackOf(later)) : 0.0005)
  );
}

/** `stretches` are in the order of their start. */
export function spacingOf(stretches: readonly Stretch[], maxGapSeconds: number | undefined): Spacing {
  const betweenEach = (measure: (before: Stretch, after: Stretch) => number) =>
    stretches.slice(1).map((after, index) => measure(stretches[index] as Stretch, after));
  const step = lowerMedian(stretches.flatMap(({ time }) => time.step ?? []));
  const distances = betweenEach((before, after) => after.from - before.from).filter((each) => each > 0);
  const period = lowerMedian(distances) ?? 0;
  const length = lowerMedian(stretches.map(({ from, to }) => to - from)) ?? 0;
  const rooms = betweenEach((before, after) => after.from - before.to);
  // An instrument's day begins and ends some seconds from midnight, whatever its step.
  const grace = slightPartOf(length);
  // Some write each cell's last second or last day for its end, so that no two files ever meet.
  const leastRoom = rooms.reduce((least, room) => (room > -grace ? Math.min(least, room) : least), Infinity);
  const shortfall = leastRoom > 0 && leastRoom < (step ?? length) / 20 ? leastRoom : 0;
  const isWholePeriods = (distance: number) => {
    const count = Math.round(distance / period);
    return Math.abs(distance / period - count) <= Math.min(0.25, 0.11 * count);
  };
  const isRegular = distances.length > 1 && 3 * distances.filter(isWholePeriods).length >= 2 * distances.length;

  return {
    isGap(before, after) {
      const [room, slack] = [after.from - before.to, Math.max(slackOf(before), slackOf(after))];
      if (maxGapSeconds !== undefined) return room > maxGapSeconds + Math.min(slack, 1);
      if (room <= slack || after.time.allowsGaps) return false;
      if (before.time.hasCells && after.time.hasCells) return room > slack + shortfall;
      if (step !== undefined)
        return room > Math.max(grace, 1.5 * Math.max(step, before.time.step ?? 0, after.time.step ?? 0) + 0.002);
      // Without a time axis of several steps, the files themselves are the steps.
      return isRegular ? room > Math.max(grace, 1.5 * period - length) : undefined;
    },
    singleBeside(before, after) {
      const mayHoldFile = after.from - before.to > period + Math.max(step ?? 0, grace) / 2;
      return maxGapSeconds !== undefined || mayHoldFile
        ? undefined
        : [before, after].find(({ from, to }) => from === to);
    },
    misfitOf({ time, from, to }, room) {
      const usual = time.hasCells ? 0 : (step ?? Math.max(0, period - length));
      const misfit = Math.abs(room - (to - from) - 2 * usual);
      return misfit <= 0.11 * room ? misfit : undefined;
    },
  };
}

function lowerMedian(values: readonly number[]): number | undefined {
  const positive = Float64Array.from(values.filter((value) => value > 0)).sort();
  return positive[(positive.length - 1) >> 1];
}
