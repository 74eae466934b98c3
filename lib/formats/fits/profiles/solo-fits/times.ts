import { at, wrongValue } from "../../../../engine/place.ts";
import { isLowLatency, STANDARD, secondsOfIso } from "../../../shared/solo-name.ts";
import type { Card } from "../../card.ts";
import { dateFault, parseDate } from "../../dates.ts";
import { eachOf, ofValue, rule } from "../../rule.ts";
import { FROM_L1 } from "./keywords.ts";
import { productOf, scienceHdus, timeIn } from "./product.ts";

const TABLE = `${STANDARD}, table 3-2`;
const OF_OBSERVATION = ["DATE-OBS", "DATE-BEG", "DATE-AVG", "DATE-END", "DATE_EAR", "DATE_SUN"];
const LAUNCH = "2020-02-10";
const ORDERS = [
  ["DATE-BEG", "DATE-AVG"],
  ["DATE-AVG", "DATE-END"],
  ["DATE-BEG", "DATE-END"],
  ["DATE-BEG", "DATE"],
] as const;

export const dateFormat = rule({
  id: "solo-fits.date-format",
  severity: "error",
  summary: "Dates are real times in the form yyyy-mm-ddThh:mm:ss, with optional decimals.",
  cites: `${STANDARD}, tables 3-2 and 3-9`,
  fix: "Write the time like '2022-03-31T08:59:22.556', without a time zone.",
  *check(file) {
    const { science, level } = productOf(file);
    const isOnBoard = level === "L0" || level === "LL01";
    for (const hdu of science) {
      for (const card of hdu.present(isOnBoard ? ["DATE"] : ["DATE", ...OF_OBSERVATION])) {
        const text = card.value;
        if (typeof text !== "string" || text === "" || secondsOfIso(text) !== undefined) continue;
        const fault = parseDate(text)
          ? "needs a year of four digits, and a time of day"
          : dateFault(text).replace("YYYY-MM-DD or ", "");
        yield at(card, `${card.quote} ${fault}.`, ofValue(card, { cause: fault }));
      }
    }
  },
});

export const dateObs = rule({
  id: "solo-fits.date-obs",
  severity: "error",
  summary: "DATE-OBS and DATE-BEG are the same instant.",
  cites: TABLE,
  fix: "Copy DATE-BEG to DATE-OBS. The middle of the observation belongs in DATE-AVG.",
  check: eachOf(scienceHdus, function* (hdu) {
    const [observed, begun] = [timeIn(hdu, "DATE-OBS"), timeIn(hdu, "DATE-BEG")];
    if (observed === undefined || begun === undefined || observed === begun) return;
    const [card, other] = hdu.present(["DATE-OBS", "DATE-BEG"]) as [Card, Card];
    yield at(card, `${card.quote} differs from ${other.quote}.`);
  }),
});

export const dateOrder = rule({
  id: "solo-fits.date-order",
  severity: "warning",
  summary: "The start, middle and end are in order, after the launch and before the file was made.",
  cites: TABLE,
  fix: "Correct the time that is wrong.",
  check: eachOf(scienceHdus, function* (hdu) {
    const isAfter = (one: number | undefined, other: number | undefined) => (one ?? Number.NaN) > (other ?? Number.NaN);
    // An end before the start also puts the middle out of order, so the first fault is enough.
    const dates = ORDERS.find(([first, second]) => isAfter(timeIn(hdu, first), timeIn(hdu, second)));
    const clock = isAfter(hdu.number("OBT_BEG"), hdu.number("OBT_END")) && ["OBT_BEG", "OBT_END"];
    for (const keywords of [dates, clock]) {
      const [first, second] = keywords ? hdu.present(keywords) : [];
      if (first && second)
        yield at(
          first,
          `${first.quote} is after ${second.quote}.`,
          keywords === dates ? { topic: "order of DATE-BEG" } : {},
        );
    }
    const start = hdu.card("DATE-BEG");
    if (start && isAfter(secondsOfIso(`${LAUNCH}T00:00:00`), timeIn(hdu, "DATE-BEG")))
      yield at(start, `${start.quote} is before the launch on ${LAUNCH}.`);
  }),
});

export const timesys = rule({
  id: "solo-fits.timesys",
  severity: "warning",
  summary: "TIMESYS is UTC, or at L0 and LL01 it may be OBT.",
  cites: TABLE,
  fix: "Give the times in UTC, and set TIMESYS = 'UTC'.",
  *check(file) {
    const { science, level } = productOf(file);
    const isUtcOnly = FROM_L1.some((each) => each === level) || (isLowLatency(level) && level !== "LL01");
    for (const hdu of science) {
      const [card, text = "UTC"] = [hdu.card("TIMESYS"), hdu.text("TIMESYS")];
      if (card && text !== "UTC" && (isUtcOnly || text !== "OBT"))
        yield wrongValue(card, `it should be 'UTC'${isUtcOnly ? ` at level ${level}` : " or 'OBT'"}.`, ofValue(card));
    }
  },
});
