// The rules on the volumes of one dataset, which NASA Ames and ICARTT share. They run only in a data set.
import { latestOf } from "../../../dataset/members.ts";
import {
  type DataSet,
  type SetRule,
  setRule,
  TOPICS,
  timeText,
  type WithFacts,
  withFacts,
} from "../../../engine/dataset.ts";
import { type Report, skip } from "../../../engine/rule.ts";
import { groupedBy } from "../../../util/lists.ts";
import { once } from "../../../util/once.ts";
import { duration, grouped, listed } from "../../../util/words.ts";

/** Of a file that is one of several volumes. */
export interface VolumeFacts {
  /** What the volumes of one dataset have in common. Those of other days may have it too. */
  readonly dataset: string;
  /** Only volumes that have this in common too can continue one another. */
  readonly source: string;
  readonly date: string;
  readonly ivol: number;
  readonly nvol: number;
  /** Whether DX promises even steps. */
  readonly isEven: boolean;
  /** The first and the last mark, if both were read. */
  readonly marks?: readonly [number, number] | undefined;
}

type Volume = WithFacts<VolumeFacts>;

const MOST_NAMED = 10;

const byNumber = (one: Volume, other: Volume) => one.facts.ivol - other.facts.ivol;
const startOf = ({ member, facts }: Volume) => member.time?.start ?? facts.marks?.[0] ?? 0;

const hasEachOnce = (volumes: readonly Volume[]) =>
  new Set(volumes.map(({ facts }) => facts.ivol)).size === volumes.length;

/** Where a number comes twice in one day, that day has several datasets, or a copy. */
function inOrder(day: readonly Volume[]): Volume[] {
  const distinct = [...new Map(day.map((each) => [`${each.facts.ivol} ${startOf(each)}`, each])).values()];
  return distinct.sort(hasEachOnce(distinct) ? byNumber : (one, other) => startOf(one) - startOf(other));
}

/** A dataset goes on, over several days if need be, for as long as the numbers rise. */
function toldApart(volumes: readonly Volume[]): Volume[][] {
  const days = [...groupedBy(volumes, ({ facts }) => facts.date)].sort(([one], [other]) => (one < other ? -1 : 1));
  const datasets: Volume[][] = [];
  for (const volume of days.flatMap(([, day]) => inOrder(day))) {
    const open = datasets.at(-1);
    if (open && volume.facts.ivol > (open.at(-1) as Volume).facts.ivol) open.push(volume);
    else datasets.push([volume]);
  }
  return datasets;
}

/** The datasets, each with its volumes by number. */
function datasetsIn({ members }: DataSet, profile: string): Volume[][] {
  const all = withFacts<VolumeFacts>(members, profile);
  const latest = new Set(latestOf(members));
  const keyOf = ({ member, facts }: Volume) => `${member.version?.product} ${facts.nvol}`;
  const present = all.filter(({ member }) => latest.has(member));
  // A volume that has not been revised with the others still counts.
  const revised = new Set(present.map(keyOf));
  const numbers = new Set(present.map((each) => `${keyOf(each)} ${each.facts.ivol}`));
  for (const each of all.toReversed()) {
    const number = `${keyOf(each)} ${each.facts.ivol}`;
    if (revised.has(keyOf(each)) && !numbers.has(number) && numbers.add(number)) present.push(each);
  }
  return [...groupedBy(present, ({ facts }) => `${facts.nvol} ${facts.dataset}`).values()].flatMap((alike) =>
    hasEachOnce(alike)
      ? [alike.sort(byNumber)]
      : [...groupedBy(alike, ({ facts }) => facts.source).values()].flatMap(toldApart),
  );
}

function* absentFrom(volumes: readonly Volume[]): Generator<Report> {
  const { nvol } = (volumes[0] as Volume).facts;
  if (volumes.length === nvol) return;
  const there = new Set(volumes.map(({ facts }) => facts.ivol));
  const absent: number[] = [];
  for (let ivol = 1; ivol <= nvol && absent.length < MOST_NAMED; ivol++) if (!there.has(ivol)) absent.push(ivol);
  const more = nvol - volumes.length - absent.length;
  const next = volumes.find(({ facts }) => facts.ivol > (absent[0] as number));
  const { member, facts } = next ?? (volumes.at(-1) as Volume);
  const which = listed([...absent, ...(more > 0 ? [`${grouped(more)} more`] : [])]);
  yield {
    message: `${member.name} is volume ${facts.ivol} of ${grouped(nvol)}, but the folder lacks ${absent.length > 1 ? "volumes" : "volume"} ${which}.`,
    where: { file: member.name },
    topic: next && TOPICS.gap,
  };
}

function* breakBetween(before: Volume, after: Volume): Generator<Report> {
  if (before.facts.source !== after.facts.source) return;
  const [earlier, later, name] = [before.member.time, after.member.time, after.member.name];
  const said = (start: unknown, end: unknown, more = "") => ({
    message: `${name} is volume ${after.facts.ivol} and starts at ${start}, but volume ${before.facts.ivol}, ${before.member.name}, ends at ${end}${more}.`,
    where: { file: name },
  });
  if (earlier?.last !== undefined && later?.first !== undefined) {
    const [start, end, room] = [
      timeText(later, later.first),
      timeText(earlier, earlier.last),
      later.first - earlier.last,
    ];
    const step = before.facts.isEven && after.facts.ivol === before.facts.ivol + 1 ? earlier.step : undefined;
    // Marks may fall as well as rise.
    const [first = 0, last = 0] = before.facts.marks ?? [];
    if (last >= first) {
      if (room <= 0) yield { ...said(start, end), topic: TOPICS.overlap };
      else if (step && room > 1.5 * step)
        yield { ...said(start, end, `, and DX is ${duration(step)}`), topic: TOPICS.gap };
      return;
    }
  }
  const [own, previous] = [after.facts.marks, before.facts.marks];
  if (!own || !previous || after.facts.date !== before.facts.date) {
    yield skip(`It is not known whether ${name} continues ${before.member.name}.`);
    return;
  }
  const [direction, jump] = [previous[1] - previous[0] || own[1] - own[0], own[0] - previous[1]];
  if (jump === 0 || jump * direction < 0) yield said(own[0], previous[1]);
}

export function volumeRules(profile: string, cites: string): SetRule[] {
  const datasetsOf = once((set: DataSet) => datasetsIn(set, profile));
  return [
    setRule({
      id: `${profile}.volumes-present`,
      severity: "error",
      summary: "Volumes 1 to NVOL of a dataset are all there.",
      cites,
      fix: "Send the other volumes. If the file is complete in itself, give it IVOL = 1 and NVOL = 1.",
      *check(set) {
        for (const volumes of datasetsOf(set)) yield* absentFrom(volumes);
      },
    }),
    setRule({
      id: `${profile}.volumes-continue`,
      severity: "error",
      summary: "Each volume goes on from where the one before it ends.",
      cites,
      fix: "Number the volumes in the order of their data, and write each record in exactly one of them.",
      *check(set) {
        for (const volumes of datasetsOf(set))
          for (const [index, after] of volumes.slice(1).entries()) yield* breakBetween(volumes[index] as Volume, after);
      },
    }),
  ];
}
