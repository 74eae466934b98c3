import { distance } from "fastest-levenshtein";

/** The known word that `word` was most likely meant to be, or nothing if none is close. Case is ignored. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > 300) return undefined;
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(1, Math.round(word.length * 0.4)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** A sentence to append to a message, with its leading blank, or "" if no known word is close. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const meant = nearest(word, known);
  return meant === undefined || meant === word ? "" : ` Did you mean "${meant}"?`;
}
