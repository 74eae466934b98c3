import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { viewed } from "../../support/viewed.ts";
import { dataset, dimgroup1, object } from "./build.ts";

test("the view gives the fields of TEST, each component with its grid, and the date in the name", async () => {
  const { view } = await viewed(dataset(object({ dimspec2: [[22, 0, 0, 2, -1]] })), { name: "T___I910722.NMC" });
  const [{ attributes, variables }] = view.parts;
  expect([attributes.get("MACHID"), view.time.span.start]).toEqual([7, "1991-07-22T00:00:00"]);
  expect(variables).toMatchObject([
    {
      name: "1.1",
      type: "real",
      where: { object: 1, record: "DESCRIP0" },
      dimensions: [undefined, 2, 2].map((length) => ({ length })),
    },
  ]);
});

test.each([
  [71, -10, -20],
  [72, -180, 180],
])("a grid of %i longitudes in steps of 5 degrees runs from %i to %i", async (points, west, east) => {
  const { metadata } = await judge(dataset(object({ longitude: dimgroup1(0, { points }) })), { name: "a.df" });
  expect(metadata.summary.extent).toMatchObject({ west, east, south: -10, north: -5, source: "longitude, latitude" });
});
