// Lays a name or a key along a template, so that as few fields as possible differ. Each step is tried once at each place.
import type { Step } from "./template.ts";

export type Field = Extract<Step, { name: string }>;

/** The text that a field was given. */
export interface Placed {
  readonly field: Field;
  readonly from: number;
  readonly to: number;
  readonly fits: boolean;
}

interface Alignment {
  /** Fields that differ count 1 each, and a little more the less they are like what was wanted. */
  readonly cost: number;
  readonly placed: readonly Placed[];
}

/** Whether a field's text is right (0), how wrong it is (1 to 2), or undefined if it cannot be the field's at all. */
export type Weigh = (field: Field, text: string, index: number) => number | undefined;

/** The furthest that the template and the text went together with nothing wrong. */
export interface Departure {
  readonly step: Step | undefined;
  readonly at: number;
}

export function align(steps: readonly Step[], text: string, weigh: Weigh): Alignment | undefined {
  const known = new Map<number, Alignment | undefined>();
  function rest(index: number, at: number): Alignment | undefined {
    const step = steps[index];
    if (!step) return at === text.length ? { cost: 0, placed: [] } : undefined;
    const key = index * (text.length + 1) + at;
    if (known.has(key)) return known.get(key);
    let best: Alignment | undefined;
    for (const { next, to } of movesOf(step, index, text, at, steps[index + 1])) {
      const after = rest(next, to);
      if (!after || (best && after.cost >= best.cost)) continue;
      if (!("name" in step)) best = after;
      else {
        const cost = weigh(step, text.slice(at, to), index);
        if (cost === undefined || (best && after.cost + cost >= best.cost)) continue;
        best = { cost: after.cost + cost, placed: [{ field: step, from: at, to, fits: cost === 0 }, ...after.placed] };
      }
      if (best.cost === 0) break;
    }
    known.set(key, best);
    return best;
  }
  return rest(0, 0);
}

export function departureOf(steps: readonly Step[], text: string, weigh: Weigh): Departure {
  const reached = [...steps, undefined].map(() => new Set<number>());
  reached[0]?.add(0);
  let furthest = { index: 0, at: 0, matched: 0 };
  /** By step and place, how many characters were matched by what is not a star. */
  const matched = new Map<string, number>();
  for (const [index, places] of reached.entries()) {
    const step = steps[index];
    for (const at of places) {
      const own = matched.get(`${index} ${at}`) ?? 0;
      if (own > furthest.matched || (own === furthest.matched && at === furthest.at && index > furthest.index))
        furthest = { index, at, matched: own };
      for (const { next, to } of step ? movesOf(step, index, text, at) : []) {
        if (step && "name" in step && weigh(step, text.slice(at, to), index) !== 0) continue;
        const gain = step?.kind === "star" || step?.kind === "levels" ? 0 : to - at;
        reached[next]?.add(to);
        matched.set(`${next} ${to}`, Math.max(own + gain, matched.get(`${next} ${to}`) ?? 0));
      }
    }
  }
  return { step: steps[furthest.index], at: furthest.at };
}

/** The steps and places that can follow. Given the `following` step, it leaves out places where that cannot begin. */
function movesOf(
  step: Step,
  index: number,
  text: string,
  at: number,
  following?: Step,
): { next: number; to: number }[] {
  const next = index + 1;
  if (step.kind === "text") return text.startsWith(step.text, at) ? [{ next, to: at + step.text.length }] : [];
  if (step.kind === "optional") return [next, step.end].map((each) => ({ next: each, to: at }));
  const moves = [];
  if (step.kind === "levels") {
    for (let to = at; to >= 0; to = text.indexOf("/", to) + 1 || -1) moves.push({ next, to });
    return moves;
  }
  const slash = text.indexOf("/", at);
  const [last, wanted] = [slash < 0 ? text.length : slash, following?.kind === "text" ? following.text : ""];
  for (let to = text.indexOf(wanted, at); to >= 0 && to <= last; to = to < last ? text.indexOf(wanted, to + 1) : -1)
    moves.push({ next, to });
  return moves;
}
