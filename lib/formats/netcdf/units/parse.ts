// The grammar is that of the UDUNITS-2 library manual, under "Unit Syntax".

import { cached } from "../../../util/cached.ts";
import { quoted } from "../../../util/words.ts";
import { parseReference, type Reference } from "../time/reference.ts";
import { baseUnit, isConvertible, isSame, numberUnit, raised, times, type Unit } from "./unit.ts";
import { type Entry, lookUp, nearestUnit } from "./words.ts";

export interface Units {
  /** For a time since a reference, the part before it. */
  readonly unit: Unit;
  readonly since?: { readonly word: string; readonly reference: Reference };
  /** The text itself has a number other than 1 as a factor, or a shift of the origin. */
  readonly hasFactor: boolean;
  readonly hasOffset: boolean;
}

/** Why a text is no unit. */
export class Unreadable {
  constructor(
    /** A clause, such as `it has no unit "psu"`. */
    readonly reason: string,
    private readonly word?: string,
  ) {}

  /** A sentence to append to a message, or "". */
  get hint(): string {
    const meant = this.word && nearestUnit(this.word);
    return meant ? ` Did you mean "${meant}"?` : "";
  }
}

const LONGEST = 1000;
const LETTER = String.raw`[A-Za-z_\u00a1-\u00b1\u00b4-\u00b6\u00b8\u00ba-\uffff]`;
const TOKENS = {
  word: new RegExp(`[%'"]|${LETTER}(?:(?:${LETTER}|\\d)*${LETTER})?`, "y"),
  real: /[+-]?(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)/iy,
  integer: /[+-]?\d+/y,
  exponent: /(?:\^|\*\*)[+-]?\d+|[¹²³]+/y,
  shift: /\s*@\s*|\s+(?:after|from|ref|since)\s*/iy,
  divide: /\s*\/\s*|\s+per\s*/iy,
  multiply: /[*·]|\s+|-(?!\d)/y,
  dot: /\./y,
  logarithm: /(?:log|lg|ln|lb)\s*\(\s*re:?\s*/iy,
  open: /\(/y,
  close: /\)/y,
  timestamp: /[^)]+/y,
};

const SECOND = baseUnit("s");
const defined = new Map<Entry, Unit>();

function unitOf(entry: Entry): Unit {
  const unit =
    defined.get(entry) ?? (entry.definition ? new Parser(entry.definition).parse().unit : baseUnit(entry.symbols));
  defined.set(entry, unit);
  return unit;
}

class Parser {
  #at = 0;
  #last: keyof typeof TOKENS | undefined;
  #since: Units["since"];
  #hasFactor = false;
  #hasOffset = false;

  constructor(private readonly text: string) {}

  parse(): Units {
    const unit = this.#shifted();
    // UDUNITS overlooks one last bracket.
    this.#take("close");
    if (this.#at < this.text.length) this.#stumble();
    return { unit, since: this.#since, hasFactor: this.#hasFactor, hasOffset: this.#hasOffset };
  }

  #shifted(): Unit {
    const unit = this.#product();
    const word = this.#take("shift")?.trim();
    if (word === undefined) return unit;
    const start = this.#at;
    if (isConvertible(unit, SECOND)) {
      const text = this.#take("timestamp") ?? "";
      const reference = parseReference(text);
      if (reference) this.#since = { word, reference };
      if (reference) return unit;
      if (!/^[+-]?\d*\.\d+$/.test(text))
        throw new Unreadable(`${quoted(text)} is no date of the form 1970-01-01 00:00:00`);
      this.#at = start;
    }
    const origin = Number(this.#take("real") ?? this.#take("integer") ?? this.#stumble());
    this.#hasOffset = true;
    return { ...unit, offset: unit.offset + origin * unit.factor };
  }

  #product(): Unit {
    let unit = this.#power();
    while (this.#at < this.text.length && !this.#sees("shift") && !this.#sees("close")) {
      const isDivided = this.#take("divide") !== undefined;
      if (!isDivided && !this.#take("multiply") && !this.#seesReal()) this.#take("dot");
      const factor = raised(this.#power(), isDivided ? -1 : 1);
      const product = factor && times(unit, factor);
      if (!product) throw new Unreadable("a logarithmic unit cannot be combined with another unit");
      unit = product;
    }
    return unit;
  }

  #power(): Unit {
    const unit = this.#basic();
    const text = this.#seesReal() ? undefined : (this.#take("integer") ?? this.#take("exponent"));
    if (text === undefined) return unit;
    const power = raised(unit, Number(text.normalize("NFKC").replace(/[*^]/g, "")));
    if (!power) throw new Unreadable(`the exponent ${text} cannot be applied`);
    return power;
  }

  #basic(): Unit {
    const isLogarithmic = this.#take("logarithm") !== undefined;
    if (isLogarithmic || this.#take("open")) {
      const unit = this.#shifted();
      if (!this.#take("close")) throw new Unreadable("a bracket is not closed");
      return isLogarithmic ? { ...unit, factor: 1, offset: 0, isLogarithmic } : unit;
    }
    const number = this.#take("real") ?? this.#take("integer");
    if (number !== undefined) {
      if (Number(number) === 0) throw new Unreadable("a factor cannot be 0");
      this.#hasFactor ||= Number(number) !== 1;
      return numberUnit(Number(number));
    }
    const word = (this.#last === "word" ? undefined : this.#take("word")) ?? this.#stumble();
    const found = lookUp(word);
    if (!found) throw new Unreadable(`it has no unit ${quoted(word)}`, word);
    const unit = unitOf(found.entry);
    return { ...unit, factor: unit.factor * found.factor };
  }

  /** Straight after a word or a `^` exponent, a dot multiplies and is no decimal point. */
  #seesReal(): boolean {
    return this.#last !== "word" && this.#last !== "exponent" && this.#sees("real");
  }

  #sees(token: keyof typeof TOKENS): boolean {
    TOKENS[token].lastIndex = this.#at;
    return TOKENS[token].test(this.text);
  }

  #take(token: keyof typeof TOKENS): string | undefined {
    if (!this.#sees(token)) return undefined;
    const start = this.#at;
    this.#at = TOKENS[token].lastIndex;
    this.#last = token;
    return this.text.slice(start, this.#at);
  }

  #stumble(): never {
    const rest = this.text.slice(this.#at);
    throw new Unreadable(
      rest === "" ? "it ends where a unit should follow" : `it cannot read on from ${quoted(rest, 30)}`,
    );
  }
}

export const parseUnits = cached((text): Units | Unreadable => {
  if (text.length > LONGEST) return new Unreadable(`it has more than ${LONGEST} characters`);
  try {
    return new Parser(text).parse();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
});

/** Undefined for no text, and for one that UDUNITS cannot read. */
export function unitsIn(text: string | undefined): Units | undefined {
  const units = text === undefined ? undefined : parseUnits(text);
  return units instanceof Unreadable ? undefined : units;
}

/** Whether units can be converted to `wanted`, which is known to be readable. */
export function measures(units: Units | undefined, wanted: string): boolean {
  return units !== undefined && isConvertible(units.unit, (unitsIn(wanted) as Units).unit);
}

/** Whether two texts are alike, or stand for the very same unit. */
export function isSameUnits(one: string, other: string): boolean {
  const [first, second] = [unitsIn(one), unitsIn(other)];
  return (
    one === other ||
    (first !== undefined && second !== undefined && !first.since && !second.since && isSame(first.unit, second.unit))
  );
}
