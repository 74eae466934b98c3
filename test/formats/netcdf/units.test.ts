import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unitsIn } from "../../../lib/formats/netcdf/units/parse.ts";
import { dimensionText } from "../../../lib/formats/netcdf/units/unit.ts";
import { rowsOf } from "../../../lib/formats/netcdf/vocabulary/rows.ts";
import * as database from "../../../lib/formats/netcdf/vocabulary/tables/units.ts";
import { CALENDARS, exists, GREGORIAN } from "../../../lib/util/calendars.ts";

/** What UDUNITS 2.2.28 makes of strings from real files, and of made ones. */
const ANSWERS = rowsOf(readFileSync(new URL("udunits-2.2.28.tsv", import.meta.url), "utf8").replace(/\n$/, ""));

test.each(ANSWERS)("$units is read as UDUNITS reads it", ({ units: text, dimension, factor }) => {
  const units = unitsIn(text);
  const kind = units?.since ? "time" : units?.unit.isLogarithmic ? "log" : units && dimensionText(units.unit);
  expect(kind ?? "unreadable").toBe(dimension);
  if (factor) expect(units.unit.factor / Number(factor)).toBeCloseTo(1, 9);
});

test("every name and symbol of the database is a unit", () => {
  const words = rowsOf(database.rows).flatMap(({ names, symbols }) => `${names} ${symbols}`.trim().split(/\s+/));
  // UDUNITS itself takes the digits at the end of a name for an exponent.
  expect(words.filter((word) => !unitsIn(word) && !/\d$/.test(word))).toEqual([]);
});

test("every calendar numbers its days one after another", () => {
  const calendars = fc.constantFrom(...[...CALENDARS.values()].filter(Boolean));
  const property = fc.property(calendars, fc.integer({ min: -1e6, max: 1e6 }), (calendar, number) => {
    expect(exists(calendar, calendar.dayOf(number))).toBe(true);
    expect(calendar.numberOf(calendar.dayOf(number))).toBe(number);
    const date = new Date((number - GREGORIAN.numberOf({ year: 1970, month: 1, day: 1 })) * 86_400_000);
    expect(GREGORIAN.dayOf(number)).toEqual({
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
    });
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
