import { expect, test } from "vitest";
import { viewed } from "../../support/viewed.ts";
import { edit } from "../shared/build.ts";
import { icebridge, NAME } from "./build.ts";

const seen = (file) => viewed(file, { name: NAME, require: ["icebridge"] });

test("header lines with a key are attributes, and the first time column is the time axis", async () => {
  const { view } = await seen(icebridge());
  const [root] = view.parts;
  expect([root.attributes.get("Time base"), root.placeOf("Time base").where]).toEqual(["UTC", { line: 4 }]);
  expect(root.variables[0]).toMatchObject({
    name: "LAT",
    type: "real",
    where: { line: 6, column: "LAT" },
    dimensions: [{ length: 2 }],
  });
  expect(view.time).toMatchObject({
    variable: { name: "TIME" },
    span: { start: "2012-05-08T23:59:59.500", end: "2012-05-09T00:00:00.500" },
  });
});

test("flags and the declared missing value are NaN", async () => {
  const rows = [1.5, -9999, -8888, -1234, "NaN"].map((value) => `75, 305, ${value}`);
  const { variables } = await seen(edit(icebridge({ names: "LAT, LON, THICK", rows }), "value: -9999", "value: -1234"));
  expect(variables.THICK.values).toEqual([1.5, NaN, NaN, NaN, NaN]);
  expect(variables.THICK.places[1]).toEqual({ line: 8, column: "THICK" });
});

test("a column of words is text, and has no values", async () => {
  const { view, variables } = await seen(icebridge({ names: "LAT, LON, FILE", rows: ["1, 1, a.qi"] }));
  expect([view.parts[0].variables[2].type, Object.keys(variables)]).toEqual(["text", ["LAT", "LON"]]);
});
