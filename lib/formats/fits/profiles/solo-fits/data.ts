// The keywords that speak of the array's values.
import { at, wrongValue } from "../../../../engine/place.ts";
import { type Fault, skip } from "../../../../engine/rule.ts";
import type { ValueListener } from "../../../../engine/view.ts";
import { STANDARD } from "../../../shared/solo-name.ts";
import { type Card, numberOf } from "../../card.ts";
import { checksumState, datasumState, hasChecksums } from "../../data/checksum.ts";
import { watchPixels, watchValues } from "../../data/values.ts";
import type { Hdu } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import { eachOf, ofValue, rule } from "../../rule.ts";
import { isLossy } from "../../tiles/tiling.ts";
import { axisCount, productOf, scienceHdus } from "./product.ts";

const TABLE = `${STANDARD}, table 3-5`;
/** Of the larger limit: headers give them with five or six digits. */
const TOLERANCE = 1e-4;

const withLimits = (file: FitsFile): Hdu[] =>
  productOf(file).science.filter(
    (hdu) => axisCount(hdu) > 0 && (hdu.number("DATAMIN") ?? hdu.number("DATAMAX")) !== undefined,
  );

export const blank = rule({
  id: "solo-fits.blank",
  severity: "error",
  summary: "A floating-point array has no BLANK.",
  cites: `${STANDARD}, section 3.1.1 and table 3-5`,
  fix: "Remove BLANK and write undefined pixels as NaN.",
  check: eachOf(scienceHdus, function* (hdu) {
    const [card, bitpix = 0] = [hdu.card("BLANK"), hdu.image?.bitpix];
    if (card && bitpix < 0)
      yield at(
        card,
        `${card.quote} is set, but the pixels are ${-bitpix}-bit reals: only integer arrays may have it.`,
        { topic: "BLANK in reals" },
      );
  }),
});

export const blankRange = rule({
  id: "solo-fits.blank-range",
  severity: "warning",
  summary: "DATAMIN is not above DATAMAX, and BLANK lies outside them.",
  cites: TABLE,
  fix: "Take DATAMIN and DATAMAX from the defined pixels only, and choose a BLANK that no real pixel can have.",
  check: eachOf(scienceHdus, function* (hdu) {
    const [least, most, stored] = [hdu.number("DATAMIN"), hdu.number("DATAMAX"), hdu.number("BLANK")];
    if (least === undefined || most === undefined) return;
    const [low, high] = hdu.present(["DATAMIN", "DATAMAX"]) as [Card, Card];
    if (least > most) yield at(low, `${low.quote} is above ${high.quote}.`, { topic: "order of DATAMIN" });
    const value = (stored ?? Number.NaN) * (hdu.number("BSCALE") ?? 1) + (hdu.number("BZERO") ?? 0);
    if (value >= least && value <= most && (hdu.image?.bitpix ?? 0) > 0) {
      yield at(
        hdu.card("BLANK") as Card,
        `BLANK = ${stored} stands for ${value}, which is inside the range from ${low.quote} to ${high.quote}.`,
      );
    }
  }),
});

export const dataRange = rule({
  id: "solo-fits.data-range",
  severity: "warning",
  tier: "deep",
  summary: "DATAMIN and DATAMAX are the least and the greatest defined pixel.",
  cites: TABLE,
  fix: "Work them out from the array as it is written, after BSCALE and BZERO and without BLANK or NaN.",
  applies: (file) => withLimits(file).length > 0,
  *watch(file, report) {
    for (const hdu of withLimits(file)) {
      const found = { DATAMIN: Number.POSITIVE_INFINITY, DATAMAX: Number.NEGATIVE_INFINITY };
      let isWhole = true;
      const listener: ValueListener = {
        values(values) {
          let { DATAMIN: least, DATAMAX: most } = found;
          for (let at = 0; at < values.length; at++) {
            const value = values[at] as number;
            if (value < least && Number.isFinite(value)) least = value;
            if (value > most && Number.isFinite(value)) most = value;
          }
          Object.assign(found, { DATAMIN: least, DATAMAX: most });
        },
        skipped(reason) {
          isWhole = false;
          report(reason);
        },
        end() {
          if (isWhole) for (const fault of wrongLimits(hdu, found)) report(fault);
        },
      };
      if (hdu.kind === "array" && hdu.array && hdu.isWhole) yield* watchValues(hdu.array, listener);
      else if (hdu.kind !== "tiled-image") continue;
      else if (isLossy(hdu)) report(skip("After lossy compression the pixels are not those that the limits describe."));
      else yield* watchPixels(hdu, listener);
    }
  },
});

function* wrongLimits(hdu: Hdu, found: Record<"DATAMIN" | "DATAMAX", number>): Generator<Fault> {
  // Limits that were taken before the values were rounded to scaled integers may be a step off.
  const scale = hdu.number("BSCALE") ?? 1;
  const step = (hdu.image?.bitpix ?? 0) > 0 && scale !== 1 ? Math.abs(scale) : 0;
  const slack = step + TOLERANCE * Math.max(Math.abs(found.DATAMIN), Math.abs(found.DATAMAX));
  for (const [keyword, value] of Object.entries(found)) {
    const card = hdu.card(keyword);
    if (!card || !(Math.abs((numberOf(card) ?? value) - value) > slack)) continue;
    const extreme = keyword === "DATAMIN" ? "least" : "greatest";
    yield wrongValue(card, `the ${extreme} pixel of ${hdu.label} is ${Number(value.toPrecision(8))}.`, ofValue(card));
  }
}

export const checksum = rule({
  id: "solo-fits.checksum",
  severity: "error",
  tier: "deep",
  summary: "DATASUM and CHECKSUM hold in every science HDU.",
  cites: `${STANDARD}, table 3-10`,
  fix: "If the file was edited on purpose, renew the sums, with `fchecksum` or astropy's `checksum=True`. Otherwise send the original again.",
  applies: (file) => productOf(file).science.some(hasChecksums),
  *check(file) {
    for (const hdu of productOf(file).science.filter(hasChecksums)) {
      const [whole, data] = [hdu.card("CHECKSUM"), hdu.card("DATASUM")];
      if (data && !/^\d*$/.test(hdu.text("DATASUM") ?? ""))
        yield at(data, `${data.quote} is not a string of digits.`, ofValue(data));
      else if (!hdu.sums) yield skip(`The sums of ${hdu.label} were not verified, since it is not whole.`);
      else if (data && datasumState(hdu) === "differs")
        yield wrongValue(data, `the data of ${hdu.label} add up to ${hdu.sums.data}.`, {
          topic: "checksums",
          cause: "data",
        });
      else if (whole && checksumState(hdu) === "differs")
        yield at(whole, `CHECKSUM does not match ${hdu.label}: it changed after the sum was written.`, {
          topic: "checksums",
        });
    }
  },
});
