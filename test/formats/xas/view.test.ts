import { expect, test } from "vitest";
import { viewed } from "../../support/viewed.ts";
import { image, table } from "./build.ts";

test("the keywords have their values and places, and DATE-OBS gives the time", async () => {
  const file = image();
  const { view } = await viewed(file);
  const [{ attributes, placeOf }] = view.parts;
  expect([attributes.get("OBJECT"), attributes.get("HISTORY")]).toEqual(["Crab", ["made"]]);
  expect(placeOf("OBJECT").where).toEqual({ keyword: "OBJECT", offset: file.indexOf("OBJECT") - 2 });
  expect(placeOf("ABSENT").where).toEqual({ keyword: "ABSENT" });
  expect(view.time.span).toMatchObject({ start: "1996-08-31T00:00:00", source: "DATE-OBS", approximate: true });
});

test("an image gives its pixels, without the padding of its records", async () => {
  const { view, variables } = await viewed(image({ NAXIS1: 2 }, { system: "VAX", values: [1.5, -2, 9] }));
  expect(view.parts[0].variables).toMatchObject([
    { type: "real", units: "COUNTS", dimensions: [{ length: 2 }, { length: 2 }] },
  ]);
  expect(variables.data).toMatchObject({ values: [1.5, -2, 1.5, -2], hasEnded: true });
  expect(variables.data.places[2]).toEqual({ row: 2, column: 1 });
});

test("each column of a table gives its values", async () => {
  const { view, variables } = await viewed(table("GEN", "A:1E,B:2E,C:1J", {}, { system: "DEC", values: [1, 2, 3, 1] }));
  const [first, second, third] = view.parts[0].variables;
  expect([first.hasUnits("keV"), first.hasUnits("eV"), third.type]).toEqual([true, false, "integer"]);
  expect(second.dimensions.map(({ length }) => length)).toEqual([2, 2]);
  expect([second.attributes.get("TFORM"), second.placeOf("TFORM").where.keyword]).toEqual(["2E", "TFORM2"]);
  expect([variables.A.values, variables.B.values, variables.C.values]).toEqual([
    [1, 1],
    [2, 3, 2, 3],
    [0x3f800000, 0x3f800000],
  ]);
  expect([variables.A.places[1], variables.B.places[3]]).toEqual([
    { column: "A", row: 2 },
    { column: "B", row: 2, element: 2 },
  ]);
});

test("places run on from one batch of values to the next", async () => {
  const { view } = await viewed(table("GEN", "A:600E"));
  const places = [];
  const values = (batch, whereOf) => places.push(whereOf(batch.length - 1));
  const [{ piece, end }] = view.parts[0].variables[0].watch({ values, end() {} });
  for (const row of [0, 1]) piece(Buffer.alloc(2400), 0, row);
  end();
  expect(places).toMatchObject([
    { row: 2, element: 424 },
    { row: 2, element: 600 },
  ]);
});

test("a column whose place in the row is unknown gives no values", async () => {
  expect(Object.keys((await viewed(table("GEN", "A:1E,B:1E,C:1E", { TFORM2: "1K" }))).variables)).toEqual(["A"]);
  expect((await viewed(table("GEN", "A:1E", { STORAGE: "BYCOLUMN" }))).variables).toEqual({});
});
