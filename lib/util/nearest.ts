import { distance } from "fastest-levenshtein";

/** The known word that `word` was most likely meant to be, or nothing if none is close. Case is ignored. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  return closest(word, known, 0.4, isTypoOf);
}

/** The known word that is fewest letters away, if that is at most `share` of them. It may well be another thing. */
export function closest(
  word: string,
  known: Iterable<string>,
  share = 0.6,
  accepts?: typeof isTypoOf,
): string | undefined {
  if (word.length > 300) return undefined;
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(1, Math.round(word.length * share)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < least && (accepts?.(word, candidate) ?? true)) [best, least] = [candidate, edits];
  }
  return best;
}

/** A few wrong letters in a long name can make it another one, so they are weighed against the words that they are in. */
function isTypoOf(word: string, known: string): boolean {
  const [own, other] = [wordsOf(word), wordsOf(known)];
  while (own.length > 1 && other.length > 1 && own[0] === other[0]) for (const words of [own, other]) words.shift();
  while (own.length > 1 && other.length > 1 && own.at(-1) === other.at(-1))
    for (const words of [own, other]) words.pop();
  const [written, meant] = [own.join(""), other.join("")];
  const length = Math.min(written.length, meant.length);
  const hasSameLetters = [...written].sort().join("") === [...meant].sort().join("");
  return distance(written, meant) <= (length > 11 ? 3 : length > 5 || hasSameLetters ? 2 : 1);
}

function wordsOf(name: string): string[] {
  return name.toLowerCase().split(/[\s_.-]+/);
}

/** A sentence to append to a message, with its leading blank, or "" if no known word is close. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const meant = nearest(word, known);
  return meant === undefined || meant === word ? "" : ` Did you mean "${meant}"?`;
}

/** A name without its case and its punctuation. */
export function bare(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

/**
 * The first of `others` that differs from `name` only in case and punctuation, or with `typos` by one letter lost or added
 * in a long name. Conventions are full of names that are one letter apart, so nothing looser counts.
 */
export function misspellingOf(name: string, others: Iterable<string>, typos = false): string | undefined {
  const wanted = bare(name);
  for (const other of others) {
    const isTypo =
      typos && name.length >= 10 && Math.abs(other.length - name.length) === 1 && distance(other, name) === 1;
    if (isTypo || (other !== name && bare(other) === wanted)) return other;
  }
  return undefined;
}
