// Texts of a convention in which {NAME} stands for the value of a global attribute.
import type { Fault } from "../../engine/rule.ts";
import type { Owner } from "../../engine/view.ts";
import { missingAttribute, textsOf } from "./attributes.ts";

const STAR = Symbol("*");
export type Piece = string | { readonly name: string } | typeof STAR;

/** A text of a convention cannot be read. The message is a sentence. */
export class Unreadable extends Error {}

/** A placeholder or a reference leads nowhere in this file. The fault is told unless another rule has reported the attribute. */
export class DeadEnd extends Error {
  constructor(
    readonly attribute: string,
    readonly fault: Fault,
  ) {
    super(fault.message);
  }
}

/** A backslash makes the next brace, bracket, star or backslash plain. */
export function escaped(text: string): string {
  return text.replace(/[\\{}[\]*]/g, "\\$&");
}

/** A brace that no name follows is plain, as in `s^{-1}`. */
export function piecesOf(text: string, hasStars = false): Piece[] {
  const pieces: Piece[] = [];
  for (const [whole, plain, name, end] of text.matchAll(/\\([\\{}[\]*])|\{([\p{L}_][^{}]*)(\}?)|./gsu)) {
    if (name !== undefined && !end) throw new Unreadable(`The brace before ${name} is not closed.`);
    const piece = name !== undefined ? { name } : whole === "*" && hasStars ? STAR : (plain ?? whole);
    if (typeof piece === "string" && typeof pieces.at(-1) === "string")
      pieces.push(`${pieces.pop() as string}${piece}`);
    else pieces.push(piece);
  }
  return pieces;
}

export function namesIn(pieces: readonly Piece[]): string[] {
  return pieces.flatMap((piece) => (typeof piece === "object" ? piece.name : []));
}

/** What a placeholder stands for. Several values have blanks between them. */
export function placeholderValue(root: Owner, name: string): string {
  const texts = textsOf(root, name);
  if (texts.length === 0) throw new DeadEnd(name, missingAttribute(root, name, "which this rule needs"));
  return texts.join(" ");
}

/** The texts between the stars. */
export function filledIn(pieces: readonly Piece[], root: Owner): string[] {
  const texts = [""];
  for (const piece of pieces) {
    if (piece === STAR) texts.push("");
    else texts.push(`${texts.pop()}${typeof piece === "string" ? piece : placeholderValue(root, piece.name)}`);
  }
  return texts;
}

/** The texts between the placeholders. */
export function filledWithStars(pieces: readonly Piece[]): string[] {
  const texts = [""];
  for (const piece of pieces) texts.push(typeof piece === "string" ? `${texts.pop()}${piece}` : "");
  return texts;
}

/** Whether `name` is these texts with anything between them. */
export function fits(name: string, texts: readonly string[]): boolean {
  const [first = "", ...middle] = texts;
  const last = middle.pop();
  if (last === undefined) return name === first;
  let at = name.startsWith(first) ? first.length : -1;
  for (const text of middle) {
    const found = at < 0 ? -1 : name.indexOf(text, at);
    at = found < 0 ? -1 : found + text.length;
  }
  return at >= 0 && at <= name.length - last.length && name.endsWith(last);
}
