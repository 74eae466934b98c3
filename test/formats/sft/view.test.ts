import { expect, test } from "vitest";
import { viewed } from "../../support/viewed.ts";
import { merged, START } from "./build.ts";

test("the view gives the first header, the shape of the samples, and each block's start with its place", async () => {
  const { view, variables } = await viewed(merged({}, {}), { name: "a.sft" });
  const [{ attributes, variables: declared }] = view.parts;
  expect([attributes.get("detector"), view.time.variable.name]).toEqual(["H1", "gps_time"]);
  expect(declared[1]).toMatchObject({ name: "data", dimensions: [{ length: 2 }, { name: "frequency", length: 2 }] });
  expect(variables.gps_time).toMatchObject({
    values: [START, START + 1800],
    places: [{ block: 1 }, { block: 2, offset: 72 }],
  });
});

test("at header depth the rule that wants values is listed as skipped", async () => {
  const { verdict, variables } = await viewed(merged({}, {}), { name: "a.sft", depth: "header" });
  expect([variables, verdict.skipped.flatMap(({ rules }) => rules)]).toEqual([
    {},
    expect.arrayContaining(["policy.values"]),
  ]);
});
