import { expect, test } from "vitest";
import { isoOfMjd, mjdOf } from "../../../lib/formats/shared/dates.ts";
import { endsInLeapSecond, taiMinusUtc } from "../../../lib/formats/shared/leap-seconds.ts";
import { vaxD, vaxF, vaxG } from "../../../lib/formats/shared/vax.ts";

test("VAX reals", () => {
  expect(vaxF(Buffer.from("744A0024", "hex"), 0)).toBe(1e6);
  expect(vaxD(Buffer.from("74CA002400000000", "hex"), 0)).toBe(-1e6);
  expect(vaxG(Buffer.from("1040000000000000", "hex"), 0)).toBe(1);
  expect(vaxF(Buffer.from("00001234", "hex"), 0)).toBe(0);
  expect(vaxF(Buffer.from("00800000", "hex"), 0)).toBeNaN();
});

test("leap seconds", () => {
  expect([mjdOf(1971, 12, 31), mjdOf(1980, 1, 6), mjdOf(2016, 12, 31), mjdOf(2017, 1, 1)].map(taiMinusUtc)).toEqual([
    undefined,
    19,
    36,
    37,
  ]);
  expect([mjdOf(1971, 12, 31), mjdOf(2015, 6, 30), mjdOf(2015, 12, 31)].map(endsInLeapSecond)).toEqual([
    false,
    true,
    false,
  ]);
});

test("Modified Julian Dates", () => {
  expect(mjdOf(1858, 11, 17)).toBe(0);
  expect(isoOfMjd(51_544.5)).toBe("2000-01-01T12:00:00");
  expect(isoOfMjd(1e300)).toBeUndefined();
});
