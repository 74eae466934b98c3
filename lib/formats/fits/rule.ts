import { type Fault, type Report, ruleFor, skip, Tally } from "../../engine/rule.ts";
import { didYouMean } from "../../util/nearest.ts";
import { byteSize, listed } from "../../util/words.ts";
import type { Card } from "./card.ts";
import type { Column, Field } from "./columns.ts";
import type { Rows } from "./data/rows.ts";
import { type Watcher, WIDEST_ROW } from "./data/watcher.ts";
import type { Header } from "./header.ts";
import type { FitsFile } from "./model.ts";

export const rule = ruleFor<FitsFile, Watcher>();

export type Extras = Pick<Fault, "severity" | "fix">;

/** A fault in a card. */
export function at(card: Card, message: string, extras?: Extras): Fault {
  const where = { hdu: card.hdu, card: card.number, keyword: card.name || undefined };
  return { message, where, excerpt: card.image, ...extras };
}

/** A fault of an HDU as a whole. */
export function inHdu(header: Header, message: string, extras?: Extras): Fault {
  return { message, where: { hdu: header.index }, ...extras };
}

/** A keyword that should be there. */
export function lacking(header: Header, keyword: string, message: string, extras?: Extras): Fault {
  return { message, where: { hdu: header.index, keyword }, missing: keyword, ...extras };
}

/** A fault in a column's data. `row` counts from 1. */
export function inCell(column: Column, row: number, message: string, extras?: Extras): Fault {
  return { message, where: { hdu: column.hdu.index, column: column.name ?? column.n, row }, ...extras };
}

/** A card as a message quotes it: `BLANK = -32768`. */
export function said(card: Card): string {
  return `${card.name} = ${card.text}`;
}

interface Watch {
  rows?(rows: Rows, tally: Tally): void;
  heap?(piece: Buffer, row: number, tally: Tally): boolean;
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
    ...(heap && { heap: (piece: Buffer, row: number) => heap(piece, row, tally) }),
    end() {
      end?.(tally);
      tally.flush(report);
    },
  };
}

/** The message for a keyword that has appeared before. */
export function repetition(card: Card, first: Card): string {
  const isSame = card.text === first.text || (card.hasValue && card.value === first.value);
  const values = isSame
    ? "with the same value"
    : `as ${card.text}, where it was ${first.text}; readers differ on which counts`;
  return `${card.name} of card ${first.number} appears again, ${values}.`;
}

/** A fault if the card has a value that is not an integer for which `holds`. `wanted` continues "it must be". */
export function* unlessInteger(
  card: Card | undefined,
  wanted: string,
  holds: (value: number) => boolean,
  extras?: Extras,
): Generator<Fault> {
  if (card?.hasValue && !(card.type === "integer" && holds(card.value as number))) {
    yield at(card, `${said(card)}, but it must be ${wanted}.`, extras);
  }
}

/** A fault if the card has a value that is none of `allowed`. */
export function* unlessOneOf(
  card: Card | undefined,
  allowed: readonly (string | number)[],
  extras?: Extras,
): Generator<Fault> {
  if (card?.hasValue && !allowed.includes(card.value as string | number)) {
    const hint = typeof card.value === "string" ? didYouMean(card.value, allowed.map(String)) : "";
    yield at(card, `${said(card)}, but it must be ${listed(allowed, "or")}.${hint}`, extras);
  }
}
