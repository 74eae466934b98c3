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

const summaryOf = async (file, name = NAME) => (await judge(file, { name })).metadata.summary;
const timed = (units, ...times) =>
  icartt({ variables: ["O3, ppbv"], data: times.map((time) => `${time}, 1`) }).replace(
    "Start_UTC, seconds",
    `Start_UTC, ${units}`,
  );

test.each([
  ["seconds_past_midnight", 3600, "2019-07-22T01:00:00"],
  ["s, Time_Start, seconds from 0000 UTC", 3600, "2019-07-22T01:00:00"],
  ["hours", 1.5, "2019-07-22T01:30:00"],
  ["seconds since 1970-01-01", 1_563_757_200, "2019-07-22T01:00:00"],
])("a time in %s", async (units, time, start) => {
  expect((await summaryOf(timed(units, time))).time).toEqual({
    start,
    end: start,
    scale: "UTC",
    source: expect.any(String),
  });
});

test("a flag is no stop time", async () => {
  const file = icartt({ interval: 0, variables: ["Stop_UTC, seconds"], data: ["10, 40", "20, -8888"] });
  expect((await summaryOf(file)).time).toMatchObject({
    end: "2019-07-22T00:00:40",
    source: "DATE, Start_UTC, Stop_UTC",
  });
});

test("there is no time where it starts again, is decades from DATE, or the name has another day", async () => {
  const summaries = [
    summaryOf(timed("s", 86_399, 0)),
    summaryOf(timed("s", 1_563_757_200)),
    summaryOf(icartt(), "O3_DC8_20190723_R1.ict"),
  ];
  expect((await Promise.all(summaries)).map(({ time }) => time)).toEqual([null, null, null]);
});

test("the extent passes over other latitudes, and over positions that are all missing", async () => {
  const variables = ["Eq_Lat, deg", "Lat_INS, deg", "GPS_Lat, deg", "GPS_Lon, degrees_west"];
  const { extent } = await summaryOf(icartt({ variables, data: ["1, 60, -9999, 40, 105"] }));
  expect(extent).toEqual({ type: "box", west: -105, east: -105, south: 40, north: 40, source: "GPS_Lon, GPS_Lat" });
});
