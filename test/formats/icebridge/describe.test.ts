import fc from "fast-check";
import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { icebridge, NAME } from "./build.ts";

test("the sidecar has the span past midnight, and longitudes from -180 to 180", async () => {
  const { metadata } = await judge(icebridge(), { name: NAME });
  expect(metadata.summary).toEqual({
    title: "Radar ice thickness",
    mission: "Operation IceBridge",
    instrument: "IRMCR2",
    time: { start: "2012-05-08T23:59:59.500", end: "2012-05-09T00:00:00.500", scale: "UTC" },
    extent: { type: "box", west: -55, east: -54.5, south: 75.5, north: 75.6 },
  });
});

test("without a date column the name gives the date, or there is no time", async () => {
  const file = icebridge({ names: "LAT LON TIME", rows: ["75 305 60"] });
  expect((await judge(file, { name: "ILVIS2_GL2009_0414_R1401.TXT" })).metadata.summary.time.start).toBe(
    "2009-04-14T00:01:00",
  );
  expect((await judge(file, { name: "track.txt" })).metadata.summary.time).toBeNull();
});

test("positions read back with any delimiter", async () => {
  const latitudes = fc.array(
    fc.integer({ min: -9000, max: 9000 }).map((value) => value / 100),
    { minLength: 1 },
  );
  const property = fc.asyncProperty(fc.constantFrom(",", ", ", "\t", "   "), latitudes, async (delimiter, values) => {
    const rows = values.map((value, time) => [value, 10, time, 1, 20120508].join(delimiter));
    const { verdict, metadata } = await judge(icebridge({ rows }), { name: NAME });
    expect(verdict.findings).toEqual([]);
    expect(metadata.summary.extent).toMatchObject({ south: Math.min(...values), north: Math.max(...values) });
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
