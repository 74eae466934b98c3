import { at, type Extras } from "../../../engine/place.ts";
import { type Fault, type Report, skip } from "../../../engine/rule.ts";
import { listed } from "../../../util/words.ts";
import { type Card, numberOf, stringOf } from "../card.ts";
import type { Column, Hdu } from "../hdu.ts";
import type { FitsFile } from "../model.ts";
import { lacking, ofValue } from "../rule.ts";
import type { Table } from "./table.ts";

const TOLERANCE = 1e-6;

/** Equal as far as a 32-bit real can tell. */
export function isClose(one: number, other: number): boolean {
  return one === other || Math.abs(one - other) <= TOLERANCE * Math.max(Math.abs(one), Math.abs(other));
}

/** A number from the data, a 32-bit real to seven digits. The sidecar's energies have that precision too. */
export function shown(value: number): string {
  return String(Math.fround(value) === value && !Number.isInteger(value) ? Number(value.toPrecision(7)) : value);
}

/** A coded value, as the conventions compare them: trimmed, and in upper case. */
export function codeOf(card: Card | undefined): string | undefined {
  return stringOf(card)?.trim().toUpperCase();
}

/** The first of `keywords` that has a value. One whose value is empty or unreadable counts as missing. */
export function valued(hdu: Hdu, ...keywords: string[]): Card | undefined {
  return hdu.present(keywords).find(({ hasValue }) => hasValue);
}

/** A fault in a card. `rest` continues "In HDU 1 (NAME), KEYWORD = value, ...". */
export function wrong(hdu: Hdu, card: Card, rest: string, extras?: Extras): Fault {
  return at(card, `In ${hdu.label}, ${card.quote}, ${rest}.`, ofValue(card, extras));
}

/** The same for a keyword that may be absent, and so have a default. */
export function wrongOrAbsent(hdu: Hdu, keyword: string, rest: string, extras?: Extras): Fault {
  const card = valued(hdu, keyword);
  return card ? wrong(hdu, card, rest, extras) : noKeyword(hdu, keyword, rest, extras);
}

/** `why` continues "HDU 1 (NAME) has no keyword KEYWORD, ...". */
export function noKeyword(hdu: Hdu, keyword: string, why: string, extras?: Extras): Fault {
  const lack = hdu.has(keyword) ? "no usable value for" : "no keyword";
  return lacking(hdu, keyword, `${hdu.label} has ${lack} ${keyword}, ${why}.`, extras);
}

export function noColumn(hdu: Hdu, name: string, why: string, extras?: Extras): Fault {
  const message = `${hdu.label} has no ${hdu.kind === "groups" ? "random parameter" : "column"} ${name}, ${why}.`;
  return at(hdu, message, { where: { column: name }, missing: name, ...extras });
}

/** A fault in a column's description. `rest` continues "In HDU 1 (NAME), column 3 (FLUX) ...". */
export function inColumn(column: Column, rest: string, extras?: Extras, card = column.formCard): Fault {
  const { hdu, label, name, n } = column;
  const cause = `${rest.replace(`TFORM${n}`, "")} ${extras?.fix}`;
  return at(card ?? hdu, `In ${hdu.label}, ${label} ${rest}.`, { where: { column: name ?? n }, cause, ...extras });
}

/** For a message: `TFORM3 = '4E'`. */
export function quotedForm({ formCard, n }: Column): string {
  return formCard ? formCard.quote : `TFORM${n}`;
}

/** A fault if the keyword has a value of the type of `allowed` that is none of them. Other types have their own rule. */
export function* unlessCode(
  hdu: Hdu,
  keyword: string,
  allowed: readonly string[] | readonly number[],
  extras?: Extras,
): Generator<Fault> {
  const card = hdu.card(keyword);
  const value = typeof allowed[0] === "string" ? codeOf(card) : numberOf(card);
  if (card && value !== undefined && !allowed.includes(value as never)) {
    yield wrong(hdu, card, `where ${listed(allowed, "or")} is expected`, extras);
  }
}

/** A fault in the first of `tables` whose name has a lower rank than that of the one before. */
export function* unlessInOrder(tables: readonly Table[], rankOf: (name: string) => number): Generator<Fault> {
  const ranks = tables.map(({ name }) => rankOf(name));
  const index = ranks.findIndex((rank, n) => rank < (ranks[n - 1] ?? 0));
  const [before, late] = [tables[index - 1], tables[index]];
  if (before && late) yield at(late.hdu, `${late.hdu.label} follows ${before.hdu.label}, but should come before it.`);
}

/** Faults about tables that are absent. In a file that was not read to its end, they may only be out of reach. */
export function* unlessCutShort({ ending }: FitsFile, faults: Iterable<Fault>): Generator<Report> {
  const isWhole = ending.kind === "clean" || ending.kind === "unpadded" || ending.kind === "tail";
  for (const fault of faults) {
    yield isWhole
      ? fault
      : skip("A table was not found, but it may be in the part of the file that could not be read.");
  }
}
