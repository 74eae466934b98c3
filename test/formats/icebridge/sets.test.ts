import { expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { icebridge } from "./build.ts";

const file = (day, more = "") =>
  more + icebridge({ rows: [10, 11].map((time) => `75.5, 305, ${time}, 4046.8, 201205${day}`) });
const PRODUCT = { "IRMCR2_20120508_04.csv": file("08"), "IRMCR2_20120510_01.csv": file(10) };

test("the files of a product have one header length", async () => {
  const longer = file(11, "# More\n");
  expect((await judgedSet({ ...PRODUCT, "ILATM2_20120511_01.csv": longer })).faults).toEqual([]);
  expect((await judgedSet({ ...PRODUCT, "IRMCR2_20120511_02.csv": longer })).messages).toEqual([
    "IRMCR2_20120511_02.csv has 7 header lines, where 2 other files of its product have 6.",
  ]);
});
