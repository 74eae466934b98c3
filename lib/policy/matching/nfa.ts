import { type AST, RegExpParser } from "@eslint-community/regexpp";

/** A regular expression as a graph, in the manner of Thompson. It reads UTF-16 code units, as RegExp does without `u`. */
export interface Nfa {
  readonly entry: NfaNode;
  /** Whether it reads a text from the end. */
  readonly isBackward: boolean;
}

/** Something that is true or false of a position. A RegExp is sticky, and a graph is true where a match of it ends. */
export type Condition = "start" | "end" | RegExp | Nfa;

export type NfaNode = { readonly id: number } & (
  | { readonly kind: "match" }
  | { readonly kind: "character"; readonly accepts: (code: number) => boolean; readonly next: NfaNode }
  | { readonly kind: "assertion"; readonly condition: Condition; readonly wanted: boolean; readonly next: NfaNode }
  | { readonly kind: "split"; readonly choices: NfaNode[] }
);

/** A counted repeat is written out, so a short pattern can have very many parts. */
const MOST_PARTS = 100_000;
/** A short lookaround with no back-reference and no longer repeat than {1,2} costs RegExp little, whatever the text. */
const SHORT_SIGHTED = /^(?!.*(?:[*+]|\{(?!1,2\})|\\[1-9k])).{0,20}$/s;
/** Later editions have flags inside a pattern, which the graph lacks. */
const parser = new RegExpParser({ ecmaVersion: 2024 });

/** Undefined if the expression has a back-reference, is too large, or has syntax that the parser does not know. */
export function nfaOf(source: string, flags: "" | "s"): Nfa | undefined {
  try {
    return new Builder(flags).graph(parser.parsePattern(source).alternatives, false);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Builds each part after what follows it, which is `next`. */
class Builder {
  #ids = 0;
  #parts = 0;
  readonly #conditions = new Map<string, Condition>();

  constructor(private readonly flags: string) {}

  graph(alternatives: readonly AST.Alternative[], isBackward: boolean): Nfa {
    return { entry: this.#either(alternatives, { id: this.#ids++, kind: "match" }, isBackward), isBackward };
  }

  #either(alternatives: readonly AST.Alternative[], next: NfaNode, isBackward: boolean): NfaNode {
    const choices = alternatives.map(({ elements }) =>
      (isBackward ? elements : elements.toReversed()).reduce((rest, each) => this.#part(each, rest, isBackward), next),
    );
    return { id: this.#ids++, kind: "split", choices };
  }

  #part(element: AST.Element, next: NfaNode, isBackward: boolean): NfaNode {
    if (++this.#parts > MOST_PARTS) throw new RangeError("The expression is too large.");
    switch (element.type) {
      case "Backreference":
        throw new SyntaxError("No graph can match a back-reference.");
      case "Group":
      case "CapturingGroup":
        return this.#either(element.alternatives, next, isBackward);
      case "Quantifier":
        return this.#repeat(element, next, isBackward);
      case "Assertion": {
        const condition = this.#conditions.get(element.raw) ?? this.#condition(element);
        this.#conditions.set(element.raw, condition);
        const wanted = condition instanceof RegExp || !("negate" in element && element.negate);
        return { id: this.#ids++, kind: "assertion", condition, wanted, next };
      }
      case "Character":
        return { id: this.#ids++, kind: "character", accepts: (code) => code === element.value, next };
      default: {
        // RegExp itself says what a class, a dot or an escape such as \s holds.
        const set = new RegExp(element.raw, this.flags);
        return { id: this.#ids++, kind: "character", accepts: (code) => set.test(String.fromCharCode(code)), next };
      }
    }
  }

  /** Whether a repeat is greedy or lazy changes which match is found, and not whether there is one. */
  #repeat({ element, min, max }: AST.Quantifier, next: NfaNode, isBackward: boolean): NfaNode {
    let entry = next;
    if (max === Number.POSITIVE_INFINITY) {
      const choices = [next];
      entry = { id: this.#ids++, kind: "split", choices };
      choices.push(this.#part(element, entry, isBackward));
    } else {
      for (let count = min; count < max; count++) {
        const once = this.#part(element, entry, isBackward);
        entry = { id: this.#ids++, kind: "split", choices: [next, once] };
      }
    }
    for (let count = 0; count < min; count++) entry = this.#part(element, entry, isBackward);
    return entry;
  }

  #condition(assertion: AST.Assertion): Condition {
    if (assertion.kind === "start" || assertion.kind === "end") return assertion.kind;
    if (!("alternatives" in assertion) || SHORT_SIGHTED.test(assertion.raw))
      return new RegExp(assertion.raw, `${this.flags}y`);
    // A lookahead holds where a match of its body starts, and one backward pass finds all those places.
    return this.graph(assertion.alternatives, assertion.kind === "lookahead");
  }
}
