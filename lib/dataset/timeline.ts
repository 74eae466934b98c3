// How the files of a series lie in time: what they leave out, and what they cover twice.
import { type Member, type MemberTime, type Series, timeText } from "../engine/dataset.ts";
import { oddOnes } from "../engine/majority.ts";
import { countUpTo } from "../util/lists.ts";
import type { SetSettings } from "./settings.ts";
import { overlap, type Spacing, type Stretch, spacingOf, stretchOf } from "./spacing.ts";

export interface Gap {
  readonly before: Stretch;
  readonly after: Stretch;
  /** A file that may cover it: one whose times are not known and whose name lies between theirs, or one of a single time. */
  readonly filler: Member | undefined;
  readonly isOfShift?: boolean;
}

/** `odd` is the one of the two that is more likely at fault. */
export interface Overlap {
  readonly odd: Stretch;
  readonly other: Stretch;
  readonly isOfShift?: boolean;
}

/** A file whose name and length are those of a gap, but whose times lie elsewhere. Its gap and its overlap are one fault. */
export interface Shift {
  readonly odd: Stretch;
  readonly before: Stretch;
  readonly after: Stretch;
  /** One that it overlaps. */
  readonly other: Stretch | undefined;
}

export interface Timeline {
  /** By their start. */
  readonly stretches: readonly Stretch[];
  /** The files that could not be placed. */
  readonly unplaced: readonly Member[];
  readonly gaps: readonly Gap[];
  readonly overlaps: readonly Overlap[];
  readonly shifts: readonly Shift[];
  /** False where nothing tells how much time may pass between two files. */
  readonly knowsStep: boolean;
}

/** `strays` are the files of the set whose series is not known. */
export function timelineOf(
  { members }: Series<Member & { readonly calendar?: string | undefined }>,
  strays: readonly Member[],
  { maxGapSeconds }: Pick<SetSettings, "maxGapSeconds">,
): Timeline {
  // Dates in another calendar cannot be set against the rest, and that fault has its own rule.
  const foreign = new Set<Member>(oddOnes(members, ({ calendar }) => calendar)?.odd);
  const isPlaced = (member: Member) => member.time !== undefined && !foreign.has(member);
  const byName = members.filter(isPlaced).map((member) => stretchOf(member, member.time as MemberTime));
  const stretches = byName.toSorted((one, other) => one.from - other.from || one.to - other.to);
  const unplaced = members.filter((member) => !isPlaced(member));
  const fillers = [...unplaced, ...strays].sort((one, other) => (one.name < other.name ? -1 : 1));
  const spacing = spacingOf(stretches, maxGapSeconds);
  const shifts = shiftsIn(byName, stretches, spacing);
  const [shifted, explained] = [new Set(shifts.map(({ odd }) => odd)), new Set(shifts.map(({ after }) => after))];
  const rest = shifts.length > 0 ? stretches.filter((each) => !shifted.has(each)) : stretches;

  const gaps: Gap[] = [];
  let [furthest] = rest;
  let knowsStep = true;
  for (const after of rest.slice(1)) {
    const before = furthest as Stretch;
    const isGap = explained.has(after) ? false : spacing.isGap(before, after);
    if (isGap === undefined) knowsStep = false;
    if (isGap) {
      const next = fillers[countUpTo(fillers, ({ name }) => name <= before.member.name)];
      const filler = next && next.name < after.member.name ? next : spacing.singleBeside(before, after)?.member;
      gaps.push({ before, after, filler });
    }
    if (after.to >= before.to) furthest = after;
  }
  const overlaps = overlapsIn(rest);
  for (const { odd, before, after, other } of shifts) {
    const [from, to] =
      other === after && follows(before, odd)
        ? [before, odd]
        : other === before && follows(odd, after)
          ? [odd, after]
          : [before, after];
    gaps.push({ before: from, after: to, filler: undefined, isOfShift: true });
    if (other) overlaps.push({ odd, other, isOfShift: true });
  }
  return { stretches, unplaced, gaps, overlaps, shifts, knowsStep };
}

const follows = (earlier: Stretch, later: Stretch) => earlier.from < later.from && !overlap(earlier, later);
const datesIn = ({ member }: Stretch): string[] => member.name.match(/\d{4,}/g) ?? [];

/** How many runs of digits in its name are not the leading digits of its first or last time. */
function wrongDatesIn(stretch: Stretch): number {
  const { time, from, to } = stretch;
  const own = [from, to, time.first ?? from, time.last ?? to].map((each) => timeText(time, each).replace(/\D/g, ""));
  return datesIn(stretch).filter((date) => !own.some((digits) => digits.startsWith(date))).length;
}

/** A copy or a part of a file has that file's dates in its name, and belongs to no gap. */
function hasSameDates(one: Stretch, other: Stretch): boolean {
  const others = datesIn(other);
  return datesIn(one).every((date, index) => date === (others[index] ?? date));
}

function shiftsIn(byName: readonly Stretch[], stretches: readonly Stretch[], spacing: Spacing): Shift[] {
  const upTo = (instant: number) => countUpTo(stretches, ({ from }) => from <= instant);
  const candidates: (Shift & { readonly misfit: number })[] = [];
  for (let index = 1; index + 1 < byName.length; index++) {
    const [before, odd, after] = byName.slice(index - 1, index + 2) as [Stretch, Stretch, Stretch];
    if ((follows(before, odd) && follows(odd, after)) || !follows(before, after)) continue;
    const misfit = spacing.misfitOf(odd, after.from - before.to);
    if (misfit === undefined || !spacing.isGap(before, after)) continue;
    const between = countUpTo(stretches, ({ from }) => from < after.from) - upTo(before.from);
    const isEmpty = between === Number(odd.from > before.from && odd.from < after.from);
    if (!isEmpty || hasSameDates(odd, before) || hasSameDates(odd, after)) continue;
    const near = stretches.slice(Math.max(0, upTo(odd.from) - 2), upTo(odd.from) + 1);
    const other = near.find(
      (each) => each !== odd && (each.from <= odd.from ? overlap(each, odd) : overlap(odd, each)),
    );
    candidates.push({ odd, before, after, other, misfit });
  }
  // Next to a file that is a little out of place, its neighbour looks so too.
  const [taken, anchors] = [new Set<Stretch>(), new Set<Stretch>()];
  return candidates
    .sort((one, other) => one.misfit - other.misfit)
    .filter(({ odd, before, after }) => {
      if (anchors.has(odd) || taken.has(before) || taken.has(after)) return false;
      anchors.add(before).add(after);
      return taken.add(odd);
    });
}

function overlapsIn(stretches: readonly Stretch[]): Overlap[] {
  const ends = Float64Array.from(stretches, ({ to }) => to).sort();
  const partnersOf = ({ from, to }: Stretch) =>
    countUpTo(stretches, (each) => each.from < to) - countUpTo(ends, (end) => end <= from);
  /** By the files that each overlaps, then by their names, and then by which has nothing to join on to. */
  const isEarlierOdd = (earlier: Stretch, later: Stretch) =>
    (partnersOf(earlier) - partnersOf(later) ||
      wrongDatesIn(earlier) - wrongDatesIn(later) ||
      earlier.member.name.length - later.member.name.length ||
      Number(earlier === stretches[0] && earlier.from < later.from && stretches.length > 2)) > 0;
  const overlaps: Overlap[] = [];
  const kept: Stretch[] = [];
  for (const next of stretches) {
    const last = kept.at(-1);
    if (!last || !overlap(last, next)) kept.push(next);
    else if (isEarlierOdd(last, next)) overlaps.push({ odd: kept.splice(-1, 1, next)[0] as Stretch, other: next });
    else overlaps.push({ odd: next, other: last });
  }
  return overlaps;
}
