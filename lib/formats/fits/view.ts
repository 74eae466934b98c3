import type { Place } from "../../engine/place.ts";
import type { Where } from "../../engine/rule.ts";
import {
  type Dimension,
  type Owner,
  owner,
  type Part,
  type ValueListener,
  type Variable,
  type View,
} from "../../engine/view.ts";
import { groupedBy } from "../../util/lists.ts";
import { bigintOf, type Card } from "./card.ts";
import { classOf } from "./conventions/table.ts";
import { watchPixels, watchValues } from "./data/values.ts";
import type { Watcher } from "./data/watcher.ts";
import { dimensionsOf, type ElementType, INTEGER_RANGE, product, TYPE_OF_BITPIX } from "./forms.ts";
import type { Column, Hdu } from "./hdu.ts";
import type { FitsFile } from "./model.ts";
import { timeOf } from "./summary/time.ts";
import { canonicalUnit, isSameUnit } from "./units.ts";

const ARRAY_KEYWORDS = ["BUNIT", "BSCALE", "BZERO", "BLANK", "DATAMIN", "DATAMAX"];
const TYPE_OF_CARD: Readonly<Record<string, Variable["type"]>> = { string: "text", integer: "integer", real: "real" };

/**
 * Each HDU is a part. Its variables are its columns or random parameters, whose attributes are their keywords without the
 * index (TUNIT for TUNIT3), and its array, which is named "data". The values in a compressed table cannot be had.
 */
export function view(file: FitsFile): View<Watcher> | undefined {
  const [primary, ...extensions] = file.headers.map(partOf);
  if (!primary) return undefined;
  const span = timeOf(file);
  return { parts: [primary, ...extensions], time: span && { variable: undefined, span }, ignoresCase: true };
}

function partOf(hdu: Hdu): Part<Watcher> {
  const cards = new Map(hdu.values.map((card) => [card.keyword, card]));
  // HIERARCH cards go by their own names.
  for (const card of hdu.others)
    if (card.kind === "hierarch" && card.type !== "none" && !cards.has(card.name)) cards.set(card.name, card);
  let variables: Variable<Watcher>[] | undefined;
  return {
    ...ownerOf(hdu.label, hdu.where, cards),
    name: hdu.name,
    get variables() {
      variables ??= [...columnsOf(hdu), ...arrayOf(hdu)];
      return variables;
    },
  };
}

function ownerOf(label: string, where: Where, cards: ReadonlyMap<string, Card>, index: number | "" = ""): Owner {
  const attributes = new Map<string, unknown>();
  for (const [name, card] of cards) attributes.set(name, jsonValueOf(card));
  const placeOf = (name: string): Place => cards.get(name) ?? { where: { ...where, keyword: `${name}${index}` } };
  const typeOf = (name: string) => TYPE_OF_CARD[cards.get(name)?.type ?? ""] ?? "other";
  return { ...owner(label, where, attributes, placeOf), typeOf };
}

/** An empty value is null, and one that cannot be parsed is its text. */
function jsonValueOf(card: Card): unknown {
  if (card.type === "integer" && !Number.isSafeInteger(card.value)) return bigintOf(card);
  return card.type === "invalid" ? card.text : (card.value ?? null);
}

function columnsOf(hdu: Hdu): Variable<Watcher>[] {
  if (hdu.kind === "tiled-image") return [];
  const roots = hdu.kind === "groups" ? /^P(TYPE|SCAL|ZERO)$/ : /^T[A-Z]+$/;
  const cardsByIndex = groupedBy(
    hdu.values.filter(({ root }) => roots.test(root)),
    ({ index }) => index,
  );
  return hdu.columns.map((column) => {
    const { n, name, label } = column;
    const cards = new Map(cardsByIndex.get(n)?.map((card) => [card.root, card]));
    const subject = `${label.charAt(0).toUpperCase()}${label.slice(1)} of ${hdu.label}`;
    return {
      ...ownerOf(subject, { ...hdu.where, column: name ?? n }, cards, n),
      ...contentOf(column, column.content?.type, hdu.kind === "tiled-table" ? undefined : column),
      name: name ?? String(n),
      dimensions: [rowsOf(hdu), ...cellDimensionsOf(column)],
    };
  });
}

function arrayOf(hdu: Hdu): Variable<Watcher>[] {
  const { image, kind } = hdu;
  if (!image?.axes.length) return [];
  const cards = new Map(hdu.present(ARRAY_KEYWORDS).map((card) => [card.keyword, card]));
  const axes = image.axes.map((length, at) => dimension(hdu.text(`CTYPE${at + 1}`), length)).reverse();
  const scaling = { unit: hdu.text("BUNIT"), scale: hdu.number("BSCALE") ?? 1, zero: hdu.number("BZERO") ?? 0 };
  return [
    {
      ...ownerOf(`The array of ${hdu.label}`, hdu.where, cards),
      ...contentOf(scaling, TYPE_OF_BITPIX.get(image.bitpix), hdu.array),
      ...(kind === "tiled-image" && { watch: (listener: ValueListener) => watchPixels(hdu, listener) }),
      name: "data",
      dimensions: kind === "groups" ? [rowsOf(hdu), ...axes.slice(0, -1)] : axes,
    },
  ];
}

function contentOf(
  { unit, scale, zero }: Pick<Column, "unit" | "scale" | "zero">,
  element: ElementType | undefined,
  stored: Column | undefined,
): Pick<Variable<Watcher>, "type" | "units" | "canonicalUnits" | "hasUnits" | "watch"> {
  const units = {
    units: unit,
    canonicalUnits: unit && canonicalUnit(unit),
    hasUnits: (other: string) => isSameUnit(unit ?? "", other),
  };
  if (!element || classOf(element) !== "number") return { ...units, type: element === "A" ? "text" : "other" };
  const isInteger = element in INTEGER_RANGE && Number.isInteger(scale) && Number.isInteger(zero);
  return {
    ...units,
    type: isInteger ? "integer" : "real",
    watch: stored && ((listener) => watchValues(stored, listener)),
  };
}

function rowsOf(hdu: Hdu): Dimension {
  if (hdu.kind === "tiled-table") return dimension("row", hdu.integer("ZNAXIS2"));
  return dimension(hdu.kind === "groups" ? "group" : "row", hdu.rowCount);
}

/** The characters of a string are no dimension. */
function cellDimensionsOf({ hdu, n, content }: Column): Dimension[] {
  if (!content) return [];
  const declared = hdu.isBinaryTable ? dimensionsOf(hdu.text(`TDIM${n}`) ?? "") : undefined;
  const isShaped = declared && (content.heap || product(declared) === content.repeat);
  const lengths = isShaped ? declared : content.heap ? [undefined] : content.repeat === 1 ? [] : [content.repeat];
  return lengths
    .slice(content.type === "A" ? 1 : 0)
    .map((length) => dimension(undefined, length))
    .reverse();
}

function dimension(name: string | undefined, length = Number.NaN): Dimension {
  return { name, length: length >= 0 ? length : undefined };
}
