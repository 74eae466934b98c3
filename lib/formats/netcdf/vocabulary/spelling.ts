// The names of CF's tables differ in a word or a letter and mean other things, so only a sure slip gets a suggestion.
import { distance } from "fastest-levenshtein";
import { bare } from "../../../util/nearest.ts";

const SHORT_FORMS = new Map(Object.entries({ lat: "latitude", lon: "longitude", temp: "temperature" }));
/** Butane is not butene, nor a chlorate a chlorite. */
const CHEMICAL = /([aeiyo]ne|[ai]te|ide|[aoy]l)s?$/;
const LONGEST = 300;

const wordsIn = (name: string) => name.toLowerCase().split(/[\s_-]+/);
const lettersOf = (word: string) => [...word].sort().join("");

function isSlipFor(written: string, word: string): boolean {
  if (written.length < 4 || written[0] !== word[0] || Math.abs(written.length - word.length) > 2) return false;
  if (/\d/.test(written + word) || (CHEMICAL.test(written) && CHEMICAL.test(word) && written.at(-3) !== word.at(-3)))
    return false;
  const edits = distance(written, word);
  return edits === 1 || (edits === 2 && lettersOf(written) === lettersOf(word));
}

export class Speller {
  readonly #byLetters = new Map<string, string>();
  readonly #words = new Set<string>();

  constructor(names: Iterable<string>) {
    for (const name of names) {
      this.#byLetters.set(bare(name), name);
      for (const word of wordsIn(name)) this.#words.add(word);
    }
  }

  /** The one name that differs only in case, in punctuation, in a plural, or by a slip in a word that no name has. */
  meant(written: string): string | undefined {
    if (written.length > LONGEST) return undefined;
    const words = wordsIn(written).map((word) => SHORT_FORMS.get(word) ?? word);
    const same = this.#byLetters.get(bare(written)) ?? this.#byLetters.get(bare(words.join("")));
    if (same) return same;
    const found = words.flatMap((word, index) => {
      const slips = this.#words.has(word) ? [] : [...this.#words].filter((each) => isSlipFor(word, each));
      const plurals = word.length > 3 ? [`${word}s`, word.replace(/s$/, "")] : [];
      return [...plurals, ...slips].flatMap(
        (each) => this.#byLetters.get(bare(words.with(index, each).join(""))) ?? [],
      );
    });
    return new Set(found).size === 1 ? found[0] : undefined;
  }
}
