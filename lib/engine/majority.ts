// For the rules on data sets: which files differ from most.
import { grouped } from "../util/words.ts";

/** The files whose value is not that of most, and one that has it. Of values that tie, that of the first file counts as usual. */
export function oddOnes<M, V>(
  members: readonly M[],
  keyOf: (member: M) => V | undefined,
): { readonly usual: M; readonly count: number; readonly odd: readonly M[] } | undefined {
  const counts = new Map<V, { usual: M; count: number }>();
  for (const member of members) {
    const key = keyOf(member);
    if (key === undefined) continue;
    const known = counts.get(key);
    if (known) known.count += 1;
    else counts.set(key, { usual: member, count: 1 });
  }
  let best: { key: V; usual: M; count: number } | undefined;
  for (const [key, each] of counts) if (!best || each.count > best.count) best = { key, ...each };
  if (!best || counts.size === 1) return undefined;
  const { key, usual, count } = best;
  return { usual, count, odd: members.filter((member) => (keyOf(member) ?? key) !== key) };
}

/** "22 other files of its series have", or where there is only one, its name. */
export function othersHave({ usual, count }: { usual: { name: string }; count: number }): string {
  return count === 1 ? `${usual.name} has` : `${grouped(count)} other files of its series have`;
}
