import { expect, test } from "vitest";
import { viewed } from "../../support/viewed.ts";
import { attitude, levelZero, quality, wideband, written } from "./build.ts";

test("the label gives the attributes and the time, and each record its counts", async () => {
  const { view, variables } = await viewed(levelZero({ isLittle: false }), { name: "WI_LZ_KON_19950115_V01.DAT" });
  const [{ attributes, placeOf, variables: declared }] = view.parts;
  expect([attributes.get("coverage"), placeOf("coverage").where]).toEqual(["PROD", { record: 1, offset: 92 }]);
  expect(view.time.span).toMatchObject({ start: "1995-01-15T00:00:01", end: "1995-01-15T00:03:05" });
  expect(declared[0]).toMatchObject({ type: "integer", dimensions: [{ name: "record", length: 3 }] });
  expect(variables.majorFrameCount).toMatchObject({ values: [0, 1, 2], hasEnded: true });
  expect(variables.majorFrameCount.places[1]).toEqual({ record: 3, offset: 2 * 2792 + 8 });
});

test("a Q/A file gives a value for each entry", async () => {
  const { variables } = await viewed(written(quality(), { 8144: 5 }), { name: "WI_LZ_QAF_19950115_V01.DAT" });
  expect(variables.fillFrames).toMatchObject({
    values: [0, 5],
    places: [{ offset: 8104 }, { record: 2, offset: 8144 }],
  });
});

test("a wideband file gives the frames of each record", async () => {
  const { variables } = await viewed(wideband(), { name: "PO_WB_PWI_1996041000_V01.DAT" });
  expect([variables.wbrFrames.values, variables.hrpFrames.values]).toEqual([[1], [0]]);
});

test("an angle of SOHO's that is flagged as not valid is NaN", async () => {
  const file = attitude();
  for (const offset of [12, 32]) file.writeFloatBE(1.5, offset);
  const { variables } = await viewed(file, { name: "SO_AT_FTR_19960201_V01.TXT" });
  expect([variables.pitch.values, variables.flag.values]).toEqual([
    [1.5, Number.NaN],
    [0, 11],
  ]);
});
