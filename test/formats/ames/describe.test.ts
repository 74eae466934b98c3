import fc from "fast-check";
import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { ames, FFIS } from "./build.ts";

test.each(FFIS)("FFI %i is recognised and passes", async (ffi) => {
  const { verdict, metadata } = await judge(ames(ffi));
  expect(verdict).toMatchObject({ format: "ames", status: "pass", skipped: [] });
  expect(metadata.variables[1]).toEqual({ name: "Latitude (deg)", kind: "primary", scale: 0.1, missing: 9999 });
});

test("the extent is scaled and leaves missing values out", async () => {
  const body = ["0", "Day of year", "2", "0.1 1", "9999 999", "Latitude", "Longitude"];
  const { metadata } = await judge(ames(1001, { body, data: ["16.5 435 350", "17 9999 999", "17.25 -10 5"] }));
  expect(metadata.summary).toEqual({
    title: "Photometer",
    mission: "EXAMPLE",
    instrument: "Photometer",
    time: { start: "1991-01-16T12:00:00", end: "1991-01-17T06:00:00", scale: "UTC" },
    extent: { type: "box", west: -10, east: 5, south: -1, north: 43.5 },
  });
});

test("EBAS comments give the station", async () => {
  const { metadata } = await judge(ames(1001, { comments: ["Station latitude:  58.4", "Station longitude: 8.25"] }));
  expect(metadata.summary.extent).toEqual({ type: "box", west: 8.25, east: 8.25, south: 58.4, north: 58.4 });
});

test("records read back wherever their lines are broken", async () => {
  const records = fc.array(fc.array(fc.constantFrom(" ", "   ", "\n"), { minLength: 2, maxLength: 2 }), {
    minLength: 1,
    maxLength: 50,
  });
  const property = fc.asyncProperty(records, async (gaps) => {
    const { verdict, metadata } = await judge(
      ames(1001, { data: gaps.map(([one, two], mark) => `${mark}${one}41${two}435`) }),
    );
    expect(verdict.findings).toEqual([]);
    expect(metadata.marks).toBe(gaps.length);
    expect(metadata.summary.time.end).toBe(`1991-01-16T00:00:${String(gaps.length - 1).padStart(2, "0")}`);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
