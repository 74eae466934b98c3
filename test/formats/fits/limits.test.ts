import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { binaryTable, fits, headerOf, imageExtension, primary } from "./build.ts";

const repeated = (hdu, count) => fits(primary(), Buffer.alloc(hdu.length * count, hdu));

test.each([
  ["200,000 cards", () => fits(primary(), headerOf(["XTENSION= 'IMAGE   '", ...Array(200_000).fill("HISTORY")]))],
  ["20,000 HDUs", () => repeated(imageExtension({ NAXIS: 0 }), 20_000)],
  ["100,000 columns and axes", () => repeated(binaryTable({}, { keywords: { TFIELDS: 999 } }), 101)],
])("past %s, the verdict names the limit and lists what was not checked", async (limit, make) => {
  const { verdict } = await judge(make(), { depth: "header" });
  expect(verdict.reason).toEqual({ code: "limit", message: expect.stringContaining(limit) });
  expect(verdict.skipped).toContainEqual({
    rules: expect.arrayContaining(["fits.bitpix"]),
    reason: expect.stringContaining("was not read"),
  });
});
