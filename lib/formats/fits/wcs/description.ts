import { groupedBy } from "../../../util/lists.ts";
import { type Card, numberOf, stringOf } from "../card.ts";
import type { Hdu } from "../hdu.ts";
import { type Keyword, keywordMemos } from "../keyword.ts";
import { type FitsFile, fileMemos } from "../model.ts";
import { type AxisType, axisTypeOf, pairingFault, SPECTRAL } from "./axis-types.ts";
import { isMatrix, keyOf, MOST_WCS_AXES, type WcsCard, wcsCardOf } from "./keywords.ts";

/** No axis of codes has as many. */
const MOST_CODES = 20;

/** An axis that has a CTYPE. */
export interface Axis extends AxisType {
  readonly i: number;
  readonly card: Card;
  /** What custom takes for a missing CUNIT, where that is not the degree. */
  readonly defaultUnit?: string;
}

export interface CelestialPair {
  readonly longitude: Axis;
  readonly latitude: Axis;
  readonly system: string;
  readonly code: string;
}

/** The primary description of an image's coordinates, or one lettered alternative. */
export class Description {
  /** The cards that speak of an axis. */
  readonly indexed: readonly WcsCard[];
  /** The greatest axis number that they use. */
  readonly highest: number;
  readonly axes: readonly Axis[];
  readonly celestial: readonly Axis[];
  readonly spectral: readonly Axis[];
  /** Undefined unless the celestial axes are a sound pair. */
  readonly pair: CelestialPair | undefined;
  /** The elements of the PC or the CD matrix that count. */
  readonly matrix: readonly WcsCard[];
  readonly #cards = new Map<string, Card>();

  /** `lengths` are NAXISn, or ZNAXISn in a tiled image. */
  constructor(
    readonly hdu: Hdu,
    readonly letter: string,
    readonly entries: readonly WcsCard[],
    readonly lengths: readonly number[],
  ) {
    const indexed: WcsCard[] = [];
    const elements: WcsCard[] = [];
    const parameters: WcsCard[] = [];
    let highest = 0;
    for (const entry of entries) {
      const isElement = isMatrix(entry);
      if (entry.form === "dropped" || entry.i === 0 || (isElement && entry.j === 0)) continue;
      if (isElement) elements.push(entry);
      else this.#add(entry, entry.key);
      if (entry.i !== undefined) {
        indexed.push(entry);
        highest = Math.max(highest, entry.i, isElement ? (entry.j as number) : 0);
      } else if (entry.root === "PV") parameters.push(entry);
    }
    this.indexed = indexed;
    this.highest = highest;
    this.matrix = elements.length > 0 ? matrixOf(elements) : elements;
    for (const entry of this.matrix) this.#add(entry, entry.key);

    const axes: Axis[] = [];
    for (const { root, key, i = 0, card } of indexed) {
      const text = root === "CTYPE" && this.#cards.get(key) === card ? stringOf(card) : undefined;
      if (text === undefined) continue;
      const { name, code, suffix, celestial } = axisTypeOf(text);
      axes.push({ name, code, suffix, celestial, i, card });
    }
    this.axes = axes;
    this.celestial = axes.filter(({ celestial }) => celestial);
    this.spectral = axes.filter(({ name }) => SPECTRAL.has(name) || name === "FELO");
    this.pair = pairOf(this.celestial);
    // PROJPn names no axis, and belongs to the latitude.
    for (const entry of parameters) this.#add(entry, keyOf("PV", this.pair?.latitude.i, entry.j));
  }

  #add({ form, card }: WcsCard, key: string): void {
    if (form === "modern" || !this.#cards.has(key)) this.#cards.set(key, card);
  }

  /** WCSAXES, or else as many as the image and the keywords have. */
  get axisCount(): number {
    return Math.min(MOST_WCS_AXES, this.declaredAxes ?? Math.max(this.lengths.length, this.highest));
  }

  get declaredAxes(): number | undefined {
    const card = this.card("WCSAXES");
    return card?.type === "integer" ? numberOf(card) : undefined;
  }

  get hasCd(): boolean {
    return this.matrix[0]?.root === "CD";
  }

  /** Whether both matrices are given, in today's spelling. */
  get hasPcAndCd(): boolean {
    return this.modern("PC") !== undefined && this.modern("CD") !== undefined;
  }

  /** Whether a CTYPE cannot be read, so that there is no telling what the axes are. */
  get hasUnreadableType(): boolean {
    return this.indexed.some(({ root, card }) => root === "CTYPE" && typeof card.value !== "string");
  }

  /** For a message: "description A of HDU 0". */
  get label(): string {
    return this.letter ? `description ${this.letter} of ${this.hdu.label}` : this.hdu.label;
  }

  /** The first card of this root that is spelt as it is today. */
  modern(root: string): Card | undefined {
    return this.indexed.find((entry) => entry.root === root && entry.form === "modern")?.card;
  }

  /** The card that stands for a keyword, in whichever spelling. */
  card(root: string, i?: number, j?: number): Card | undefined {
    return this.#cards.get(keyOf(root, i, j));
  }

  /** `absent` if there is no such card, and NaN if it holds no number. */
  number(absent: number, root: string, i?: number, j?: number): number {
    const card = this.card(root, i, j);
    return card ? (numberOf(card) ?? Number.NaN) : absent;
  }

  /** Today's spelling of a keyword of this description. */
  keyword(root: string, i?: number, j?: number): string {
    return keyOf(root, i, j) + this.letter;
  }

  /** An element of the PC or the CD matrix, as written or by default. */
  element(i: number, j: number): number {
    return this.hasCd ? this.number(0, "CD", i, j) : this.number(i === j ? 1 : 0, "PC", i, j);
  }

  /** The first value along an axis of a few integer codes that is no integer, or for which `holds` is false. */
  strayValue(i: number, holds: (code: number) => boolean): number | undefined {
    const step = this.hasCd ? this.element(i, i) || 1 : this.element(i, i) * this.number(1, "CDELT", i);
    const [value, pixel] = [this.number(0, "CRVAL", i), this.number(0, "CRPIX", i)];
    if (!Number.isFinite(value + pixel + step) || step === 0) return undefined;
    for (let at = 1; at <= Math.min(this.lengths[i - 1] ?? 1, MOST_CODES); at++) {
      const code = value + step * (at - pixel);
      if (Math.abs(code - Math.round(code)) > 1e-6 || !holds(Math.round(code))) return code;
    }
    return undefined;
  }
}

/** An old spelling counts only where there is no modern matrix, and PC before CD. */
function matrixOf(elements: readonly WcsCard[]): WcsCard[] {
  for (const form of ["modern", "padded", "old"]) {
    for (const root of ["PC", "CD"]) {
      if (!elements.some((entry) => entry.form === form && entry.root === root)) continue;
      return elements.filter((entry) => entry.root === root && (entry.form === "old") === (form === "old"));
    }
  }
  return [];
}

function pairOf(axes: readonly Axis[]): CelestialPair | undefined {
  const longitude = axes.find(({ celestial }) => celestial?.role === "longitude");
  const latitude = axes.find(({ celestial }) => celestial?.role === "latitude");
  if (!longitude?.celestial || !longitude.code || !latitude || pairingFault(axes)) return undefined;
  return { longitude, latitude, system: longitude.celestial.system, code: longitude.code };
}

/** The coordinate keywords of a file. */
export interface Coordinates {
  /** Every image-style card, those in the headers of tables too. */
  readonly cards: readonly WcsCard[];
  /** Their roots. */
  readonly roots: ReadonlySet<string>;
  /** The descriptions of arrays, random groups and tiled images, even those that have only a frame and no axis. */
  readonly all: readonly Description[];
  /** Those that speak of an axis, or say how many there are. */
  readonly descriptions: readonly Description[];
}

export const coordinatesOf = fileMemos.remember(({ standard }: FitsFile): Coordinates => {
  const cards: WcsCard[] = [];
  const roots = new Set<string>();
  const all: Description[] = [];
  for (const hdu of standard) {
    const start = cards.length;
    for (const card of hdu.values) {
      const entry = wcsCardOf(card);
      if (!entry) continue;
      cards.push(entry);
      roots.add(entry.root);
    }
    const image = cards.length > start ? hdu.image : undefined;
    if (!image) continue;
    for (const [letter, entries] of groupedBy(cards.slice(start), (entry) => entry.letter)) {
      all.push(new Description(hdu, letter, entries, image.axes));
    }
  }
  return { cards, roots, all, descriptions: all.filter((each) => each.indexed.length > 0 || each.card("WCSAXES")) };
});

export function descriptionsOf(file: FitsFile): readonly Description[] {
  return coordinatesOf(file).descriptions;
}

/** The descriptions that have a sound celestial pair, each with that pair. */
export const skiesOf = fileMemos.remember((file: FitsFile) => {
  const skies: (CelestialPair & { readonly description: Description })[] = [];
  for (const description of descriptionsOf(file)) {
    if (!description.pair) continue;
    const { longitude, latitude, system, code } = description.pair;
    skies.push({ description, longitude, latitude, system, code });
  }
  return skies;
});

const CLAIMING_ROOTS = new Set("CTYPE CRVAL CRPIX CDELT PC CD WCSAXES".split(" "));

const claimsInTable = keywordMemos.remember(({ family }: Keyword) => /^(TCTYP|TCRVL|\dCTYP)n$/.test(family));

export function hasCoordinates(file: FitsFile): boolean {
  return (
    coordinatesOf(file).cards.some(({ root }) => CLAIMING_ROOTS.has(root)) ||
    file.tables.some(({ values }) => values.some(({ spelling }) => claimsInTable(spelling)))
  );
}
