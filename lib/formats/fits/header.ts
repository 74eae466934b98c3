import type { Place } from "../../engine/place.ts";
import type { Where } from "../../engine/rule.ts";
import { type Card, integerOf, numberOf, stringOf, textOf } from "./card.ts";

const NONE: readonly Card[] = [];

/** The cards of one header, with look-ups. Where a keyword is repeated, the first counts. */
export class Header implements Place {
  /** The first card of each keyword that has a value field, in order. */
  readonly values: Card[] = [];
  /** The later cards of repeated keywords. */
  readonly repeats: Card[] = [];
  /** Commentary, CONTINUE and HIERARCH cards. */
  readonly others: Card[] = [];
  readonly #byKeyword = new Map<string, Card>();
  /** By root, and then by index. */
  #byIndex: Map<string, Card[]> | undefined;
  readonly #byRoot = new Map<string, Card[]>();

  /** `index` is the HDU's, from 0. `cards` is without END. */
  constructor(
    readonly index: number,
    readonly cards: readonly Card[],
  ) {
    for (const card of cards) {
      if (card.kind !== "value") this.others.push(card);
      else if (this.#byKeyword.has(card.keyword)) this.repeats.push(card);
      else {
        this.#byKeyword.set(card.keyword, card);
        this.values.push(card);
        if (card.index === undefined) continue;
        const family = this.#byRoot.get(card.root);
        if (family) family.push(card);
        else this.#byRoot.set(card.root, [card]);
      }
    }
  }

  get where(): Where {
    return { hdu: this.index };
  }

  card(keyword: string): Card | undefined {
    return this.#byKeyword.get(keyword);
  }

  /** The card ROOTn, for an n up to 999. It spares building the keyword, which tables would do for every column. */
  nth(root: string, n: number): Card | undefined {
    const family = this.#byRoot.get(root);
    if (!family) return undefined;
    // Most families are written in order, so the card is where it would be.
    if (family[n - 1]?.index === n) return family[n - 1];
    this.#byIndex ??= new Map();
    let byIndex = this.#byIndex.get(root);
    if (!byIndex) {
      byIndex = [];
      for (const card of family) byIndex[card.index as number] = card;
      this.#byIndex.set(root, byIndex);
    }
    return byIndex[n];
  }

  has(keyword: string): boolean {
    return this.#byKeyword.has(keyword);
  }

  /** Those of `keywords` that are here. */
  present(keywords: readonly string[]): Card[] {
    const cards: Card[] = [];
    for (const keyword of keywords) {
      const card = this.#byKeyword.get(keyword);
      if (card) cards.push(card);
    }
    return cards;
  }

  /** The cards ROOT1, ROOT2 and so on, of one root or of several. */
  indexed(roots: string | readonly string[]): readonly Card[] {
    if (typeof roots === "string") return this.#byRoot.get(roots) ?? NONE;
    let cards = NONE;
    for (const root of roots) {
      const family = this.#byRoot.get(root);
      if (family) cards = cards.concat(family);
    }
    return cards;
  }

  /** Undefined if the keyword is absent or holds another type, as with the three below. */
  string(keyword: string): string | undefined {
    return stringOf(this.card(keyword));
  }

  number(keyword: string): number | undefined {
    return numberOf(this.card(keyword));
  }

  integer(keyword: string): number | undefined {
    return integerOf(this.card(keyword));
  }

  logical(keyword: string): boolean | undefined {
    const value = this.card(keyword)?.value;
    return typeof value === "boolean" ? value : undefined;
  }

  text(keyword: string): string | undefined {
    return textOf(this.card(keyword));
  }
}
