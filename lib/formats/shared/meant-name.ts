import { distance } from "fastest-levenshtein";
import { bare } from "../../util/nearest.ts";

const SHORTEST_WORD = 5;

/**
 * A sentence, with its leading blank, that offers the variable which a name was meant for. The variables of one file are
 * often a letter apart, as B_x and B_y are, so only case, punctuation and one typo in a long word count.
 */
export function meantName(name: string, names: Iterable<string>): string {
  const [wanted, words] = [bare(name), wordsOf(name)];
  const close = [...names].filter((other) => Math.abs(other.length - name.length) <= 2 && other !== name);
  const same = close.filter((other) => bare(other) === wanted);
  const [meant, ...more] = same.length > 0 ? same : close.filter((other) => isTypo(words, wordsOf(other)));
  return meant === undefined || more.length > 0 ? "" : ` Did you mean "${meant}"?`;
}

function wordsOf(name: string): string[] {
  return (
    name
      .replace(/([a-z])(?=[A-Z])/g, "$1 ")
      .toLowerCase()
      .match(/[a-z]+|\d+/g) ?? []
  );
}

function isTypo(own: readonly string[], other: readonly string[]): boolean {
  const differing = own.flatMap((word, at) => (word === other[at] ? [] : [[word, other[at] ?? ""] as const]));
  const [written = "", meant = ""] = differing[0] ?? [];
  if (own.length !== other.length || differing.length !== 1 || /\d/.test(written + meant)) return false;
  const isSwap = [...written].sort().join("") === [...meant].sort().join("");
  // An axis or a species is often the first or the last letter: fluxx and fluxy.
  const isVariant =
    written.length === meant.length &&
    (written.slice(1) === meant.slice(1) || written.slice(0, -1) === meant.slice(0, -1));
  const length = Math.max(written.length, meant.length);
  return isSwap
    ? length >= 4 && distance(written, meant) === 2
    : length >= SHORTEST_WORD && distance(written, meant) === 1 && !isVariant;
}
