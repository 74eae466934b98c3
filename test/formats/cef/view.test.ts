import { expect, test } from "vitest";
import { viewed } from "../../support/viewed.ts";
import { cef, NAME, second } from "./build.ts";

const seen = (file, options) => viewed(file, { name: NAME, ...options });

test("blocks and parameters are attributes at their lines, and the first variable is the time axis", async () => {
  const { view } = await seen(cef());
  const [root] = view.parts;
  expect([root.attributes.get("DATASET_TITLE"), root.placeOf("DATASET_TITLE").where]).toEqual([
    "Flux, of ! ions",
    { line: 5 },
  ]);
  const [time, flux, energy] = root.variables;
  expect(flux).toMatchObject({
    type: "real",
    units: "nT",
    dimensions: [
      { name: "time", length: 2 },
      { name: "energy", length: 2 },
    ],
  });
  expect(flux.placeOf("UNITS")).toMatchObject({ where: { line: 12, variable: "flux" }, excerpt: 'UNITS = "nT"' });
  expect([time.type, energy.dimensions]).toEqual(["time", [{ name: undefined, length: 2 }]]);
  expect(view.time.variable).toBe(time);
  expect(view.time.span).toMatchObject({ start: "2005-06-10T00:00:01", end: "2005-06-10T00:00:02" });
});

test("values come from the records or from DATA, with NaN for FILLVAL", async () => {
  const { variables } = await seen(cef());
  expect(variables.flux.values).toEqual([1.5, 2, NaN, 3]);
  expect(variables.flux.places.map(({ line }) => line)).toEqual([28, 28, 29, 29]);
  expect(variables.energy).toMatchObject({ values: [1, 2], places: [{ line: 24, variable: "energy" }, { line: 24 }] });
});

test("an entry that is no number is NaN, and a record of the wrong length is left out", async () => {
  const data = [`${second(1)}, " 4", x $`, `${second(2)}, 5 $`, `${second(3)}, 6,`, "7 $"];
  expect((await seen(cef({ data }))).variables.flux).toMatchObject({
    values: [4, NaN, 6, 7],
    skips: [expect.stringContaining("wrong length")],
  });
});

test("an attribute of an included header is placed in that file, and without the header no values can be had", async () => {
  const file = cef({ header: ["INCLUDE = a.ceh"] });
  const { view } = await seen(file, { beside: { "a.ceh": "START_META = A\nENTRY = 1\nEND_META = A\n" } });
  expect(view.parts[0].placeOf("A").where).toEqual({ file: "a.ceh", line: 2 });
  expect((await seen(file)).variables.flux).toMatchObject({ values: [], skips: [expect.stringContaining("record")] });
});
