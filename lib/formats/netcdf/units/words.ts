import { nearest } from "../../../util/nearest.ts";
import { lazy } from "../../../util/once.ts";
import { wordsOf } from "../attribute.ts";
import { rowsOf } from "../vocabulary/rows.ts";
import * as prefixTable from "../vocabulary/tables/unit-prefixes.ts";
import * as unitTable from "../vocabulary/tables/units.ts";

export const UDUNITS = unitTable.source;

/** A unit of the database. A base unit has no definition. */
export type Entry = Readonly<Record<"names" | "symbols" | "definition", string>>;

const database = lazy(() => {
  const entries = rowsOf<keyof Entry>(unitTable.rows);
  const prefixes = rowsOf<"name" | "symbols" | "factor">(prefixTable.rows);
  return {
    names: new Map(entries.flatMap((entry) => wordsOf(entry.names).map((name) => [name.toLowerCase(), entry]))),
    symbols: new Map(entries.flatMap((entry) => wordsOf(entry.symbols).map((symbol) => [symbol, entry]))),
    spellings: entries.flatMap((entry) => wordsOf(`${entry.symbols} ${entry.names}`)),
    prefixNames: prefixes.map(({ name, factor }) => ({ text: name, factor: Number(factor) })),
    prefixSymbols: prefixes
      .flatMap(({ symbols, factor }) => wordsOf(symbols).map((text) => ({ text, factor: Number(factor) })))
      .sort((one, other) => other.text.length - one.text.length),
  };
});

/** Names ignore case and symbols do not. A word is tried whole before a prefix is split off, and has one prefix symbol at most. */
export function lookUp(word: string): { entry: Entry; factor: number } | undefined {
  const { names, symbols, prefixNames, prefixSymbols } = database();
  let [rest, factor, hasSymbol] = [word, 1, false];
  while (rest !== "") {
    const lower = rest.toLowerCase();
    const entry = names.get(lower) ?? symbols.get(rest);
    if (entry) return { entry, factor };
    const name = prefixNames.find(({ text }) => lower.startsWith(text));
    const prefix = name ?? (hasSymbol ? undefined : prefixSymbols.find(({ text }) => rest.startsWith(text)));
    if (!prefix) break;
    hasSymbol ||= !name;
    [rest, factor] = [rest.slice(prefix.text.length), factor * prefix.factor];
  }
  return undefined;
}

/** What people write, and what UDUNITS calls it. Spelling alone would not find these. */
const MEANT = new Map(
  Object.entries({
    "1": "none unitless dimensionless nondimensional fraction ratio na",
    "1e-3": "psu pss permil ‰",
    degree: "deg degs",
    degC: "ºc",
    hPa: "hpa",
    km: "km",
    K: "k",
    m: "gpm",
    hours: "hrs",
    minutes: "mins",
  }).flatMap(([right, wrong]) => wordsOf(wrong).map((word) => [word, right])),
);

export function nearestUnit(word: string): string | undefined {
  const meant = MEANT.get(word.toLowerCase());
  if (meant) return meant;
  const { spellings } = database();
  // Among symbols of two or three letters, every one is near every other.
  if (word.length < 4) return spellings.find((each) => each.toLowerCase() === word.toLowerCase());
  return nearest(
    word,
    spellings.filter(({ length }) => length > 3),
  );
}
