import fc from "fast-check";
import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { icartt, NAME } from "./build.ts";

test("the sidecar follows a flight across midnight and the antimeridian", async () => {
  const { metadata } = await judge(icartt({ v2: true }), { name: NAME });
  expect(metadata).toMatchObject({
    summary: {
      title: "Photometer",
      instrument: "UV absorption",
      time: { start: "2019-07-22T23:59:59", end: "2019-07-23T00:00:01" },
      extent: { west: 179.5, east: -179.5, south: 43.5, north: 43.6 },
    },
    provenance: { platform: "DC-8", revision: "R1" },
    attributes: { UNCERTAINTY: "3 percent", REVISION: "R1" },
  });
  expect(metadata.variables[1]).toMatchObject({ name: "O3", units: "ppbv", longName: "long, name", missing: -9999 });
});

test("the content tells ICARTT from NASA Ames", async () => {
  expect((await judge(icartt(), { name: "flight.txt" })).verdict.format).toBe("icartt");
  expect((await judge(icartt().replaceAll(",", ""), { name: "flight.txt" })).verdict.format).toBe("ames");
});

test("variables and records read back", async () => {
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 90 }),
    fc.array(fc.double({ min: -99, max: 1e9, noNaN: true }), { minLength: 1 }),
    async (width, values) => {
      const variables = Array.from({ length: width }, (_, index) => `V${index}, m`);
      const data = values.map((value, time) => [time, ...variables.map(() => value)].join(","));
      const { verdict, metadata } = await judge(icartt({ variables, data }), { name: NAME });
      expect(verdict.findings).toEqual([]);
      expect([metadata.variables.length, metadata.records]).toEqual([width + 1, values.length]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
