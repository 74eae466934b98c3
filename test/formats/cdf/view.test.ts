import { expect, test } from "vitest";
import { viewed } from "../../support/viewed.ts";
import { poked } from "./build.ts";
import { istp, TIME_FILL, times } from "./samples.ts";

const viewOf = ({ file, name }) => viewed(file, { name });

test("the view gives the attributes with their places, the shapes, and the time axis", async () => {
  const { view } = await viewOf(istp());
  const [root] = view.parts;
  const flux = root.variables.find(({ name }) => name === "FLUX");
  expect([root.attributes.get("Data_version"), root.placeOf("DOI").where]).toEqual(["01", { attribute: "DOI" }]);
  expect([flux.type, flux.units, flux.attributes.get("VALIDMAX")]).toEqual(["real", "nT", 100]);
  expect(flux.placeOf("UNITS").where).toEqual({ variable: "FLUX", attribute: "UNITS" });
  expect(flux.dimensions).toEqual([
    { name: "EPOCH", length: 3 },
    { name: "ENERGY", length: 2 },
  ]);
  expect(view.time).toMatchObject({
    variable: { name: "EPOCH", type: "time" },
    span: { start: "2022-03-31T00:00:00", end: "2022-03-31T00:02:00" },
  });
});

test("values come with their records, and with NaN for fill", async () => {
  const { variables } = await viewOf(
    istp({ variables: { EPOCH: { records: [...times(0, 1), TIME_FILL] }, B: { compression: 5 } } }),
  );
  expect(variables.B.values).toEqual([1, 2, 3, -100, 100, Number.NaN, 4, 5, 6]);
  expect(variables.B.places[5]).toEqual({ variable: "B", record: 2 });
  expect(variables.EPOCH.values).toEqual([...times(0, 1).map(Number), Number.NaN]);
  expect(variables.LABELS).toBeUndefined();
});

test("in a column-major file the last dimension is the slowest", async () => {
  const G = { type: "INT1", dimensions: [2, 3], varies: false };
  const { view } = await viewOf(istp({ variables: { G }, options: { flags: 2 } }));
  expect(view.parts[0].variables.at(-1).dimensions).toMatchObject([{ length: 3 }, { length: 2 }]);
});

test("a variable whose index is damaged says so, and the others give their values", async () => {
  const { file, name } = istp();
  const { variables } = await viewOf({ file: poked(file, "VXR B", 40, 1e6), name });
  expect(variables.B).toMatchObject({ skips: [expect.stringContaining("damaged")], hasEnded: false });
  expect(variables.ENERGY).toMatchObject({ values: [10, 20], hasEnded: true });
});
