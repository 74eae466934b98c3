import { wrongValue } from "../../../../engine/place.ts";
import { type Fault, type Report, skip, Tally, type Where } from "../../../../engine/rule.ts";
import { type Card, numberOf } from "../../card.ts";
import { forEachOutside } from "../../data/outside.ts";
import type { Rows } from "../../data/rows.ts";
import { watchPixels } from "../../data/values.ts";
import { type Watcher, WIDEST_ROW } from "../../data/watcher.ts";
import type { Column, Field, Hdu } from "../../hdu.ts";
import { ofValue, rule, watching } from "../../rule.ts";
import { isLossy } from "../../tiles/tiling.ts";

const RANGE_TOLERANCE = 1e-5;

export const dataRange = rule({
  id: "fits.data-range",
  severity: "info",
  tier: "deep",
  summary: "The values lie within DATAMIN and DATAMAX, or TDMINn and TDMAXn.",
  cites: "FITS Standard 4.0, sections 4.4.2.5 and 7.3.2",
  fix: "Set the limits to the least and the greatest physical value, or remove them.",
  prefilter: ({ standard }) =>
    standard.some((hdu) => hdu.has("DATAMIN") || hdu.has("DATAMAX") || hdu.indexed(["TDMIN", "TDMAX"]).length > 0),
  *watch({ standard }, report) {
    for (const hdu of standard.filter(({ isWhole }) => isWhole)) {
      if (hdu.kind === "tiled-image") yield* watchTiles(hdu, report);
      else if (hdu.kind === "tiled-table") {
        if (hdu.columns.some(columnLimits)) report(skip("The range of values is not checked in a compressed table."));
      } else for (const field of hdu.array ? [hdu.array] : hdu.fields) yield* watchField(field, report);
    }
  },
});

/** A least and a greatest value, of which one may be absent. `floor` and `ceiling` allow for rounding. */
interface Limits {
  readonly least: Card | undefined;
  readonly most: Card | undefined;
  readonly floor: number;
  readonly ceiling: number;
}

/** Undefined if neither card is a number, or if they are out of order, which has its own rule. */
function limitsOf(least: Card | undefined, most: Card | undefined): Limits | undefined {
  if ((numberOf(least) ?? numberOf(most)) === undefined) return undefined;
  const [low, high] = [numberOf(least) ?? Number.NEGATIVE_INFINITY, numberOf(most) ?? Number.POSITIVE_INFINITY];
  if (low > high) return undefined;
  const [floor, ceiling] = [low - Math.abs(low) * RANGE_TOLERANCE, high + Math.abs(high) * RANGE_TOLERANCE];
  return { least, most, floor, ceiling };
}

const arrayLimits = (hdu: Hdu) => limitsOf(hdu.card("DATAMIN"), hdu.card("DATAMAX"));
const columnLimits = ({ hdu, n }: Column) => limitsOf(hdu.nth("TDMIN", n), hdu.nth("TDMAX", n));

function outOfRange(
  { least, most, floor }: Limits,
  label: string,
  value: number,
  exact?: bigint,
  where?: Where,
): Fault {
  const card = (value < floor ? least : most) as Card;
  return wrongValue(card, `${label} holds ${exact ?? Number(value.toPrecision(9))}.`, { ...ofValue(card), where });
}

function* watchField(field: Field, report: (report: Report) => void): Generator<Watcher> {
  const { hdu, n, name, label, form } = field;
  const limits = n === 0 ? arrayLimits(hdu) : columnLimits(field);
  if (!limits || !"BIJKEDF".includes(form.type)) return;
  if (form.heap || form.width > WIDEST_ROW)
    return report(skip("The range of values is not checked in variable-length or very large cells."));
  const rows = (batch: Rows, tally: Tally) =>
    forEachOutside(batch, field, limits.floor, limits.ceiling, (value, row, element) =>
      tally.add(() => {
        const cell = n === 0 ? {} : { column: name ?? n, row: batch.rowNumber(row) };
        return outOfRange(limits, label, value, batch.exact(field, row, element), cell);
      }),
    );
  yield* watching([field], report, { rows });
}

function* watchTiles(hdu: Hdu, report: (report: Report) => void): Generator<Watcher> {
  const limits = arrayLimits(hdu);
  if (!limits) return;
  if (isLossy(hdu)) return report(skip("After lossy compression the pixels are not those that the limits describe."));
  const { floor, ceiling } = limits;
  const tally = new Tally();
  let isWhole = true;
  yield* watchPixels(hdu, {
    values(values) {
      for (let at = 0; at < values.length; at++) {
        const value = values[at] as number;
        if ((value < floor || value > ceiling) && Number.isFinite(value))
          tally.add(() => outOfRange(limits, "the array", value));
      }
    },
    skipped(reason) {
      isWhole = false;
      report(reason);
    },
    end() {
      // A damaged tile, or a pixel under NULL_PIXEL_MASK, may give any value.
      if (isWhole) tally.flush(report);
    },
  });
}
