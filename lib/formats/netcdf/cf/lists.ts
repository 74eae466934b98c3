// The attributes whose text is a list of `key: word …`.
import { wordsOf } from "../attribute.ts";
import type { Variable } from "../data-model.ts";

export interface Keyed {
  readonly key: string;
  readonly words: string[];
}

/** Undefined if the text does not start with a key. The blank after a colon may be left out. */
export function keyedList(text: string | undefined): Keyed[] | undefined {
  const list: Keyed[] = [];
  if (text === undefined) return list;
  for (const word of wordsOf(text.replaceAll(":", ": "))) {
    if (word.endsWith(":")) list.push({ key: word.slice(0, -1), words: [] });
    else if (!list.at(-1)?.words.push(word)) return undefined;
  }
  return list.some(({ key }) => key === "") ? undefined : list;
}

/** Pairs of `key: word`. Undefined if the text is anything else. */
export function pairsIn(variable: Variable, attribute: string): [key: string, word: string][] | undefined {
  const list = keyedList(variable.text(attribute));
  return list?.every(({ words }) => words.length === 1)
    ? list.map(({ key, words }) => [key, words[0] as string])
    : undefined;
}

/** `grid_mapping`, whose short form is one name without coordinates. */
export function gridMappingsIn(variable: Variable): Keyed[] | undefined {
  const words = variable.words("grid_mapping");
  if (words.length === 1 && !words[0]?.includes(":")) return [{ key: words[0] as string, words: [] }];
  const list = keyedList(variable.text("grid_mapping"));
  return list?.every(({ words }) => words.length > 0) ? list : undefined;
}

/** `coordinate_interpolation`: groups of `tie_point: [tie_point: …] interpolation`. */
export function interpolationsIn(variable: Variable): { tiePoints: string[]; interpolation: string }[] | undefined {
  const list = keyedList(variable.text("coordinate_interpolation"));
  if (!list || list.some(({ words }) => words.length > 1) || list.at(-1)?.words.length === 0) return undefined;
  let tiePoints: string[] = [];
  return list.flatMap(({ key, words: [interpolation] }) => {
    tiePoints.push(key);
    if (interpolation === undefined) return [];
    const group = { tiePoints, interpolation };
    tiePoints = [];
    return [group];
  });
}
