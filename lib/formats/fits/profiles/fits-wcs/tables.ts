import { at } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { groupedBy } from "../../../../util/lists.ts";
import { listed } from "../../../../util/words.ts";
import { type Card, numberOf, stringOf } from "../../card.ts";
import type { Hdu } from "../../hdu.ts";
import { isWithin, typeMismatch } from "../../keywords.ts";
import { rule, wrongType } from "../../rule.ts";
import { axisTypeOf, hyphenFault, pairingFault } from "../../wcs/axis-types.ts";
import { celestialColumns, PIXEL_LIST_REALS, PIXEL_LIST_STRINGS, pairName } from "../../wcs/columns.ts";
import { projectionNamed } from "../../wcs/projections.ts";
import { degreesIn } from "../../wcs/units.ts";

const cites = "FITS Standard 4.0, section 8.2 and table 22";
const IN_CELL = /^[1-9](?:(CTYP|CUNI)|CRVL|CDLT|CRPX|[1-9]PC|[1-9]CD)$/;

export const tableIndex = rule({
  id: "fits-wcs.table-index",
  severity: "error",
  summary: "The coordinate keywords of a pixel list are for columns that the table has.",
  cites,
  fix: "Renumber the card for its column, or remove it if the column is gone.",
  *check({ tables }) {
    for (const hdu of tables) {
      if (!hdu.hasColumnCount) continue;
      for (const card of hdu.indexed([...PIXEL_LIST_STRINGS, ...PIXEL_LIST_REALS]))
        if (!isWithin(card, hdu.columns.length)) yield noSuchColumn(hdu, card);
    }
  },
});

export const tableDescription = rule({
  id: "fits-wcs.table-description",
  severity: "warning",
  summary: "Celestial columns, and the axes of arrays in cells, are described as those of an image are.",
  cites,
  fix: "Give each longitude a latitude of the same system and projection, and each keyword its type and a column that exists.",
  *check({ tables }) {
    for (const hdu of tables) {
      yield* pixelList(hdu);
      yield* cells(hdu);
    }
  },
});

function noSuchColumn(hdu: Hdu, card: Card): Fault {
  return at(card, `${card.keyword} describes column ${card.index}, but TFIELDS = ${hdu.columns.length}.`);
}

function* pixelList(hdu: Hdu): Generator<Fault> {
  const unpaired: Card[] = [];
  for (const axes of groupedBy(celestialColumns(hdu), pairName).values()) {
    const [{ card, code = "" }] = axes;
    const latitudes = axes.filter(({ celestial }) => celestial?.role === "latitude");
    if (2 * latitudes.length !== axes.length) for (const axis of axes) unpaired.push(axis.card);
    else if (!projectionNamed(code))
      yield at(card, `${card.quote} names the projection ${code}, which is not defined.`);
    for (const { n } of code === "TAB" ? [] : latitudes) {
      const value = hdu.card(`TCRVL${n}`);
      const degrees = (numberOf(value) ?? 0) * (degreesIn(hdu.text(`TCUNI${n}`)) ?? 0);
      if (value && Math.abs(degrees) > 90)
        yield at(value, `${value.quote} is a latitude of ${degrees} degrees, but a latitude is from -90 to 90.`);
    }
  }
  const misspelt = hdu.indexed("TCTYP").filter((card) => hyphenFault(stringOf(card) ?? ""));
  for (const card of misspelt) yield at(card, `${card.quote} ${hyphenFault(stringOf(card) ?? "")}.`);
  if (unpaired[0] && misspelt.length === 0)
    yield at(
      unpaired[0],
      `With ${listed(unpaired.map(({ quote }) => quote))}, the longitude and latitude columns do not pair up by system and projection.`,
    );
}

function* cells(hdu: Hdu): Generator<Fault> {
  const types: Card[] = [];
  for (const card of hdu.values) {
    const match = card.index === undefined ? null : IN_CELL.exec(card.root);
    if (!match) continue;
    const mismatch = typeMismatch(card, match[1] ? "string" : "real");
    if (mismatch) yield wrongType(card, mismatch);
    else if (hdu.hasColumnCount && !isWithin(card, hdu.columns.length)) yield noSuchColumn(hdu, card);
    else if (match[1] === "CTYP" && axisTypeOf(stringOf(card) ?? "").celestial) types.push(card);
  }
  for (const [n, cards] of groupedBy(types, ({ index }) => index)) {
    const fault = pairingFault(cards.map((card) => axisTypeOf(stringOf(card) ?? "")));
    if (fault)
      yield at(
        cards[0],
        `With ${listed(cards.map(({ quote }) => quote))}, column ${n} has no celestial pair: ${fault}.`,
      );
  }
}
