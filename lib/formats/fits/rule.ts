import { at, type Extras, wrongValue } from "../../engine/place.ts";
import { type Fault, type Report, ruleFor, skip, Tally } from "../../engine/rule.ts";
import { byteSize } from "../../util/words.ts";
import { bigintOf, type Card } from "./card.ts";
import type { Rows } from "./data/rows.ts";
import { type Watcher, WIDEST_ROW } from "./data/watcher.ts";
import type { Column, Field } from "./hdu.ts";
import type { Header } from "./header.ts";
import type { FitsFile } from "./model.ts";

export const rule = ruleFor<FitsFile, Watcher>();

/** A `check` of each of the things that `select` finds in a file, such as the tables of a convention. */
export function eachOf<T>(
  select: (file: FitsFile) => Iterable<T>,
  check: (thing: T, file: FitsFile) => Iterable<Report>,
) {
  return function* (file: FitsFile): Generator<Report> {
    for (const thing of select(file)) yield* check(thing, file);
  };
}

/** A keyword that should be there. */
export function lacking(header: Header, keyword: string, message: string, extras?: Extras): Fault {
  return at(header, message, { where: { keyword }, missing: keyword, ...extras });
}

/** For a fault in a card's value. A value is mended once, so only one of the rules that object to it is listed. */
export function ofValue({ keyword }: Card, extras?: Extras): Extras {
  return { topic: `value of ${keyword}`, ...extras };
}

/** A card whose value is of another type than it must be. `mismatch` continues "KEYWORD = value ...". */
export function wrongType(card: Card, mismatch: string, extras?: Extras): Fault {
  return at(card, `${card.quote} ${mismatch}.`, ofValue(card, { cause: mismatch, ...extras }));
}

/** A fault in a column's data. `row` counts from 1. Columns of which the same is said have one cause. */
export function inCell(column: Column, row: number, message: string, extras?: Extras): Fault {
  const cause = message
    .replace(column.label, "")
    .replace(column.hdu.label, "")
    .replace(/\b(row|group) [\d,]+/i, "");
  const isLabelled = message.includes(column.label);
  return at(column.hdu, message, {
    where: { column: column.name ?? column.n, row },
    ...(isLabelled && { cause }),
    ...extras,
  });
}

interface Watch {
  rows?(rows: Rows, tally: Tally): void;
  heap?(piece: Buffer, row: number, tally: Tally, isLast: boolean): boolean;
  end?(tally: Tally): void;
}

/** Watches some fields of one HDU. What the callbacks add to the tally is reported once, with its count. */
export function* watching(
  fields: readonly [Field, ...Field[]],
  report: (report: Report) => void,
  { rows, heap, end }: Watch,
): Generator<Watcher> {
  const [{ hdu, label }] = fields;
  if (hdu.rowBytes > WIDEST_ROW && fields.reduce((width, { form }) => width + form.width, 0) > WIDEST_ROW) {
    const message = `The cells of ${label} in HDU ${hdu.index} are larger than the limit of ${byteSize(WIDEST_ROW)}.`;
    report(skip(message, { code: "limit", message }));
    return;
  }
  const tally = new Tally();
  yield {
    hdu,
    fields,
    ...(rows && { rows: (batch: Rows) => rows(batch, tally) }),
    ...(heap && { heap: (piece: Buffer, row: number, isLast: boolean) => heap(piece, row, tally, isLast) }),
    end() {
      end?.(tally);
      tally.flush(report);
    },
  };
}

/** A keyword that has appeared before. */
export function repetition(card: Card, first: Card, lead = ""): Fault {
  const isSame =
    card.text === first.text ||
    (card.type === "integer" && first.type === "integer"
      ? bigintOf(card) === bigintOf(first)
      : card.hasValue && card.value === first.value);
  const values = isSame
    ? "with the same value"
    : `as ${card.shown}, where it was ${first.shown}; readers differ on which counts`;
  return at(card, `${lead}${card.name} of card ${first.number} appears again, ${values}.`, {
    cause: isSame ? "same" : "other",
  });
}

/** A fault if the card has a value that is not an integer for which `holds`. `wanted` continues "it must be". */
export function* unlessInteger(
  card: Card | undefined,
  wanted: string,
  holds: (value: number) => boolean,
  extras?: Extras,
): Generator<Fault> {
  if (card?.hasValue && !(card.type === "integer" && holds(card.value as number))) {
    yield wrongValue(card, `it must be ${wanted}.`, extras);
  }
}
