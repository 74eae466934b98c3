// The one checker of tables against their definitions.

import { at, WARNING } from "../../../engine/place.ts";
import type { Fault } from "../../../engine/rule.ts";
import { grouped, listed, plural } from "../../../util/words.ts";
import { numberOf } from "../card.ts";
import { inColumn, noColumn, noKeyword, quotedForm, valued, wrong } from "../conventions/faults.ts";
import { bareName, classOf } from "../conventions/table.ts";
import { typeMismatch } from "../keywords.ts";
import { ofValue } from "../rule.ts";
import { type DefinedTable, isCount, leastOf, type Size, type Slot } from "./defined-table.ts";
import type { Keywords } from "./definition.ts";

export function* missingKeywords({ hdu, definition, source }: DefinedTable): Generator<Fault> {
  for (const keywords of [definition.keywords, definition.expected]) {
    const isRequired = keywords === definition.keywords;
    for (const spellings of Object.keys(keywords ?? {})) {
      const [name, other] = spellings.split("|") as [string, string?];
      if (valued(hdu, ...spellings.split("|"))) continue;
      const why = `which ${source} ${isRequired ? "requires" : "lists"}${other ? ` (${other} will do too)` : ""}`;
      yield noKeyword(hdu, name, why, isRequired ? undefined : WARNING);
    }
  }
}

/** `common` are the keywords that every table of the convention requires. */
export function* keywordTypes({ hdu, definition }: DefinedTable, common: Keywords): Generator<Fault> {
  for (const keywords of [common, definition.keywords, definition.expected]) {
    for (const [spellings, type] of Object.entries(keywords ?? {})) {
      const card = valued(hdu, ...spellings.split("|"));
      const mismatch = card && type !== "any" && typeMismatch(card, type === "text" ? "string" : type);
      if (!mismatch) continue;
      const isMild = keywords === definition.expected || (type === "integer" && card.type === "real");
      yield at(card, `In ${hdu.label}, ${card.quote} ${mismatch}.`, ofValue(card, isMild ? WARNING : undefined));
    }
  }
}

export function* countRanges(table: DefinedTable): Generator<Fault> {
  const { hdu } = table;
  for (const card of hdu.present([...table.sizingKeywords])) {
    const value = numberOf(card);
    if (value === undefined || isCount(card.keyword, value)) continue;
    yield wrong(hdu, card, `but it sizes a column, and must be a whole number of ${leastOf(card.keyword)} or more`);
  }
  const card = hdu.card("NO_POL");
  if (card && numberOf(card) !== undefined && !table.polarisations && table.slots.some((slot) => slot.polarisation)) {
    yield wrong(hdu, card, "but it must be 1 or 2: the table has one set of columns for each polarisation");
  }
}

export function* missingColumns(table: DefinedTable): Generator<Fault> {
  const { hdu, source } = table;
  for (const { name, definition, column, size, polarisation } of dueSlots(table)) {
    if (column || definition.need === "optional") continue;
    const isMild = definition.need === "expected" || size?.count === 0;
    const when = polarisation === 2 ? " when NO_POL = 2" : size?.count === 0 ? ` even with size 0 (${size.from})` : "";
    const form = `${size?.count ?? ""}${definition.type}`;
    const fix = `Add the column ${name}, with TFORMn = '${form}'${size ? "" : " and its repeat count"}.`;
    yield noColumn(hdu, name, `which ${source} ${isMild ? "lists" : "requires"}${when}`, {
      ...(isMild && WARNING),
      fix,
    });
  }
}

export function* columnTypes(table: DefinedTable): Generator<Fault> {
  for (const { definition, column, size } of dueSlots(table)) {
    if (!column?.form) continue;
    const { type, repeat, heap } = column.form;
    const [found, due] = [classOf(type), classOf(definition.type)];
    const has = `has ${quotedForm(column)}`;
    if (found !== due) {
      const rest = `${has}, which is a ${found} column, but it must be a ${due} column (type ${definition.type})`;
      yield inColumn(column, rest, repeat === 0 ? WARNING : undefined);
    } else if (type !== definition.type || heap) {
      yield inColumn(column, `${has}, where ${table.source} gives the type ${definition.type}`, WARNING);
    } else if (type === "A" && size && repeat !== size.count && !(repeat === 0 && definition.need === "optional")) {
      yield inColumn(column, `${has}, where ${table.source} gives a width of ${sizeInWords(size)}`, WARNING);
    }
  }
}

export function* columnSizes(table: DefinedTable): Generator<Fault> {
  for (const { definition, column, size } of dueSlots(table)) {
    if (!column?.form || !size || column.form.heap) continue;
    const { type, repeat } = column.form;
    if (type === "A" || classOf(type) !== classOf(definition.type)) continue;
    if (repeat === size.count || (repeat === 0 && definition.need === "optional")) continue;
    // Without the keywords for the other size, there is no telling whether the column has it.
    const isTolerated = definition.tolerated && (table.size(definition.tolerated)?.count ?? repeat) === repeat;
    const isMild = size.count === 0 || definition.need === "expected" || isTolerated;
    const rest = `has ${plural(repeat, "value")} (${quotedForm(column)}), but ${isMild ? "should" : "must"} have ${sizeInWords(size)}`;
    yield inColumn(column, rest, isMild ? WARNING : undefined);
  }
}

export function* extraColumns({ hdu, slots, definition, polarisations, source }: DefinedTable): Generator<Fault> {
  const defined = new Set(slots.map(({ column }) => column));
  const extra = hdu.columns.filter(
    (column) => !defined.has(column) && !definition.further?.test(bareName(column.name ?? "")),
  );
  if (extra.length > 0) {
    const names = listed(extra.map(({ name, n }) => name ?? `number ${n}`));
    const noun = extra.length > 1 ? "columns" : "column";
    yield at(hdu, `${hdu.label} has the ${noun} ${names}, which ${source} does not define.`);
  }
  const second = slots.flatMap(
    ({ polarisation, column }) => (polarisation === 2 && column?.form?.repeat && column.name) || [],
  );
  const card = hdu.card("NO_POL");
  if (card && polarisations === 1 && second.length > 0) {
    const fix = "Set NO_POL = 2 if the second polarisation holds data, or remove its columns.";
    yield wrong(hdu, card, `but the table has ${listed(second)} for a second polarisation`, { ...WARNING, fix });
  }
}

function dueSlots({ slots, polarisations }: DefinedTable): Slot[] {
  return slots.filter(({ polarisation }) => polarisation !== 2 || polarisations === 2);
}

function sizeInWords({ count, from }: Size): string {
  return from ? `${grouped(count)} (${from})` : grouped(count);
}
