import { type Card, numberOf, stringOf } from "../card.ts";
import type { Hdu } from "../hdu.ts";
import type { FitsFile } from "../model.ts";
import { groupedBy, remembered } from "../remembered.ts";
import { type AxisType, axisTypeOf, pairingFault, SPECTRAL } from "./axis-types.ts";
import { axesOf, isMatrix, MOST_WCS_AXES, type WcsCard, wcsCardOf } from "./keywords.ts";

/** No axis of codes has as many. */
const MOST_CODES = 20;

/** An axis that has a CTYPE. */
export interface Axis extends AxisType {
  readonly i: number;
  readonly card: Card;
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
    const usable = entries.filter((entry) => entry.form !== "dropped" && !axesOf(entry).includes(0));
    this.indexed = usable.filter(({ i }) => i !== undefined);
    this.highest = this.indexed.reduce((most, entry) => Math.max(most, ...axesOf(entry)), 0);
    this.matrix = matrixOf(this.indexed.filter(isMatrix));
    const add = (entry: WcsCard, i = entry.i) => {
      const key = keyOf(entry.root, i, entry.j);
      if (entry.form === "modern" || !this.#cards.has(key)) this.#cards.set(key, entry.card);
    };
    for (const entry of usable) if (!isMatrix(entry)) add(entry);
    for (const entry of this.matrix) add(entry);

    this.axes = this.indexed.flatMap(({ root, i = 0, card }) => {
      const text = root === "CTYPE" && this.card(root, i) === card ? stringOf(card) : undefined;
      return text === undefined ? [] : { ...axisTypeOf(text), i, card };
    });
    this.celestial = this.axes.filter(({ celestial }) => celestial);
    this.spectral = this.axes.filter(({ name }) => SPECTRAL.has(name) || name === "FELO");
    this.pair = pairOf(this.celestial);
    for (const entry of usable) if (entry.root === "PV" && entry.i === undefined) add(entry, this.pair?.latitude.i);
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

function keyOf(root: string, i?: number, j?: number): string {
  return `${root}${i ?? ""}${j === undefined ? "" : `_${j}`}`;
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
  /** The descriptions of arrays, random groups and tiled images, even those that have only a frame and no axis. */
  readonly all: readonly Description[];
  /** Those that speak of an axis, or say how many there are. */
  readonly descriptions: readonly Description[];
}

export const coordinatesOf = remembered(({ standard }: FitsFile): Coordinates => {
  const cards: WcsCard[] = [];
  const all: Description[] = [];
  for (const hdu of standard) {
    const start = cards.length;
    for (const card of hdu.values) {
      const entry = wcsCardOf(card);
      if (entry) cards.push(entry);
    }
    const image = cards.length > start ? hdu.image : undefined;
    if (!image) continue;
    for (const [letter, entries] of groupedBy(cards.slice(start), (entry) => entry.letter)) {
      all.push(new Description(hdu, letter, entries, image.axes));
    }
  }
  return { cards, all, descriptions: all.filter((each) => each.indexed.length > 0 || each.card("WCSAXES")) };
});

export function descriptionsOf(file: FitsFile): readonly Description[] {
  return coordinatesOf(file).descriptions;
}

/** The descriptions that have a sound celestial pair, each with that pair. */
export const skiesOf = remembered((file: FitsFile) =>
  descriptionsOf(file).flatMap((description) => (description.pair ? { description, ...description.pair } : [])),
);

const CLAIMING_ROOTS = new Set("CTYPE CRVAL CRPIX CDELT PC CD WCSAXES".split(" "));

export function hasCoordinates(file: FitsFile): boolean {
  return (
    coordinatesOf(file).cards.some(({ root }) => CLAIMING_ROOTS.has(root)) ||
    file.tables.some((hdu) =>
      hdu.values.some(({ root, index }) => index !== undefined && /^(TCTYP|TCRVL|\dCTYP)$/.test(root)),
    )
  );
}
