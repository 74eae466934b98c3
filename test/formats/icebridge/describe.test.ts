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
    time: { start: "2012-05-08T23:59:59.500", end: "2012-05-09T00:00:00.500", scale: "UTC", source: "DATE, TIME" },
    extent: { type: "box", west: -55, east: -54.5, south: 75.5, north: 75.6, source: "LON, LAT" },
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

async function timeOf(names, rows, { comment = "Radar", name = NAME } = {}) {
  const file = icebridge({ names: `GLAT, GLON, ${names}`, rows: rows.map((row) => `75, 305, ${row}`) });
  return (await judge(`# ${comment}\n${file}`, { name })).metadata.summary.time;
}

test.each([
  ["TRAVEL_TIME, UTC_TIME", "12.1, 39959"],
  ["TIME_hhmmss", "110559"],
  ["TIME", "110559", "TIME is HHMMSS.s"],
  ["TIME", "39959", "File names are yyyymmdd_hhmmss, the time of the first row"],
  ["TIME", "39959", "Processing date: 2014-01-01"],
  ["UTC_HOURS_TIME", "11.099722222"],
  ["TIME", "11:05:59"],
  ["DATE", "20120508T110559Z"],
  ["TIMESTAMP", "20120508110559"],
  ["TIME", "2012-05-08T11:05:59Z"],
  ["Year, DOY, SecondsOfDay", "2012, 129, 39959"],
  ["UTC_year, UTC_month, UTC_day, hour, min, sec", "2012, 5, 8, 11, 5, 59"],
])("the time in %s: %s", async (names, row, comment) => {
  const start = "2012-05-08T11:05:59";
  expect(await timeOf(names, [row], { comment })).toEqual({
    start,
    end: start,
    scale: "UTC",
    source: expect.any(String),
  });
});

test.each([
  [["110558", "110559"], "2012-05-08T11:05:58", true],
  [["90559", "90600"], "2012-05-08T09:05:59", true],
  [["40559", "40560"], "2012-05-08T11:15:59", undefined],
  [["110559", "110560"], "2012-05-09T06:42:39", undefined],
])("only the values %j tell whether they are hhmmss", async (rows, start, approximate) => {
  const time = await timeOf("TIME", rows);
  expect([time.start, time.approximate]).toEqual([start, approximate]);
});

test.each([
  ["seconds of the week", ["39959"], "TIME is in seconds of the GPS week"],
  ["a date in the header that is not the name's", ["39959"], "Flight date: 2012-05-01"],
  ["seconds that start again", ["86399", "0"], "Radar"],
])("%s give no time", async (_, rows, comment) => expect(await timeOf("TIME", rows, { comment })).toBeNull());

test("GPS time keeps its scale, and rows without a time have the span that the header states", async () => {
  expect((await timeOf("GPS_TIME", ["60"])).scale).toBe("GPS");
  const comment = "Start: 2012-05-08T10:00:00Z, stop: 2012-05-08T11:00:00Z";
  expect(await timeOf("THICK", ["1"], { comment })).toMatchObject({ end: "2012-05-08T11:00:00", source: "header" });
});
