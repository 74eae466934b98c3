// What the lists of variables and of attributes must both keep to.
import { grouped } from "../../util/words.ts";
import type { Flaws } from "./flaws.ts";

type Noun = "variable" | "attribute";

interface Named {
  readonly name: string;
  readonly number: number;
}

export function noteNumbering(flaws: Flaws, noun: Noun, items: readonly Named[], count: number): void {
  const owners = new Map<number, string>();
  for (const { name, number } of items) {
    const other = owners.get(number);
    owners.set(number, other ?? name);
    if (other === undefined && number >= 0 && number < count) continue;
    const problem =
      other === undefined
        ? `but the numbers of its list run from 0 to ${grouped(count - 1)}`
        : `which ${other} has too`;
    flaws.note("numbering", `The ${noun} ${name} has the number ${grouped(number)}, ${problem}.`, { [noun]: name });
  }
}

export function noteRepeatedNames(flaws: Flaws, noun: Noun, items: readonly Named[]): void {
  const names = new Set<string>();
  for (const { name } of items) {
    if (names.has(name))
      flaws.note("duplicate-name", `Two ${noun}s are named ${name}, so readers find only one of them.`, {
        [noun]: name,
      });
    names.add(name);
  }
}
