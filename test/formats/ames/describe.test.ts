import fc from "fast-check";
import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { ames, ebas, FFIS } from "./build.ts";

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
    time: { start: "1991-01-16T12:00:00", end: "1991-01-17T06:00:00", scale: "UTC", source: "DATE, Day of year" },
    extent: { type: "box", west: -10, east: 5, south: -1, north: 43.5, source: "Longitude, Latitude" },
  });
});

test("EBAS comments give the station", async () => {
  const { metadata } = await judge(ames(1001, { comments: ["Station latitude:  58.4", "Station longitude: 8.25"] }));
  expect(metadata.summary.extent).toMatchObject({ type: "box", west: 8.25, east: 8.25, south: 58.4, north: 58.4 });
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

const summaryOf = async (file, options) => (await judge(file, options)).metadata.summary;
/** DATE is 16 January 1991. */
const timed = (name, ...marks) =>
  ames(1001, { body: ["0", name, "1", "1", "99", "Ozone"], data: marks.map((mark) => `${mark} 1`) });

test.each([
  ["time (days since 1990-01-01 00:00:00)", 380.25],
  ["hours since 1991-1-15T12:00Z", 18],
  ["minutes since 1991-01-16 00:00:00 +01:00", 420],
  ["seconds since 1970", 664_005_600],
  ["Days since 1 January 1990", 380.25],
  ["Days from Jan 1, 1991 00:00 UT", 15.25],
  ["Seconds since 00:00 UT on 15-Jan-1991", 108_000],
  ["Hours after 19910115", 30],
  ["Days since 15/01/1991", 1.25],
  ["Days since the start of the year", 15.25],
  ["Days since 1st January", 15.25],
  ["Seconds from 0000 hours on the data date", 21_600],
  ["Seconds from 05:00 UT", 3600],
  ["reference_time_since_0_hours_UTC_on_first_date; [s]", 21_600],
  ["UT (h)", 6],
  ["Time of day (hhmmss)", 60_000],
  ["Decimal day of year", 16.25],
  ["Modified Julian day", 48_272.25],
  ["Julian date", 2_448_272.75],
])("an axis named %j", async (name, mark) => {
  const start = "1991-01-16T06:00:00";
  expect((await summaryOf(timed(name, mark))).time).toEqual({
    start,
    end: start,
    scale: "UTC",
    source: expect.stringContaining(name),
  });
});

test.each([
  ["Time (seconds)", 21_600],
  ["Local time (hours from 0 hours)", 6],
  ["Time (days)", 16.25],
  ["Day number", 15.25],
  ["Start_UTC", 21_600],
])("an axis named %j leaves something to be assumed", async (name, mark) => {
  expect((await summaryOf(timed(name, mark))).time).toMatchObject({ start: "1991-01-16T06:00:00", approximate: true });
});

test.each([
  ["Pressure (hPa)", 500],
  ["Wind speed (m/s)", 5],
  ["Seconds after launch", 10],
  ["Days since 01/02/1990", 380],
  ["Time (seconds)", 664_005_600],
])("an axis named %j tells no more than DATE does", async (name, mark) => {
  const { time } = await summaryOf(timed(name, mark));
  expect(time).toEqual({ start: "1991-01-16T00:00:00", end: null, scale: "UTC", source: "DATE", approximate: true });
});

test.each([
  ["an axis that is years from DATE", timed("days since 1970-01-01", 1)],
  ["a time that starts again at midnight", timed("UT seconds", 86_398, 86_399, 0, 1)],
  ["a Startdate that is not that of the records", ebas({ startdate: "19910301000000" })],
])("%s gives no time", async (_, file) => expect((await summaryOf(file)).time).toBeNull());

test("the line that NDACC adds gives the time of a sonde", async () => {
  const { time } = await summaryOf(
    `NAME A.  O3SONDE  SITE  OZONE  16-JAN-1991 18:49:4416-JAN-1991 21:00:080001\n${ames(2160)}`,
  );
  expect(time).toMatchObject({ start: "1991-01-16T18:49:44", end: "1991-01-16T21:00:08" });
});

test("an EBAS file has its subject from its comments, and ends with its last sample", async () => {
  const comments = [
    "Station name: Hill",
    "Station latitude: 58",
    "Station longitude: 8",
    "Measurement latitude: 58.1",
    "Measurement longitude: 8.1",
  ];
  expect(await summaryOf(ebas({ comments }))).toMatchObject({
    title: "ozone at Hill",
    instrument: "uv_abs",
    time: { start: "1991-01-18T00:00:00", end: "1991-01-18T02:00:00" },
    extent: { west: 8.1, north: 58.1, source: "Measurement longitude, Measurement latitude" },
  });
});

const grid = (first, step, count) => {
  const axes = [`${step} 2.5 0`, `${count} 2`, "1 1", first, "60", "Longitude (deg)", "Latitude (deg)", "UT hours"];
  return ames(3010, { body: [...axes, "1", "1", "99", "Ozone", "0"], data: [] });
};

test.each([
  [-25, 5, 8, -25, 10],
  [330, 10, 5, -30, 10],
  [170, 10, 3, 170, -170],
  [0, 30, 12, -180, 180],
  [-180, 90, 5, -180, 180],
  [0.125, 0.25, 1440, -180, 180],
  [180, 10, 2, -180, -170],
  [0, 60, 5, 0, -120],
])("a grid from %d in steps of %d, %d wide", async (first, step, count, west, east) => {
  const source = "Longitude (deg), Latitude (deg)";
  expect((await summaryOf(grid(first, step, count))).extent).toEqual({
    type: "box",
    west,
    east,
    south: 60,
    north: 62.5,
    source,
  });
});

test.each([
  [
    2110,
    ["0 0", "Latitude", "Longitude", "1", "1", "99", "Wind", "1", "1", "99", "Number of latitudes"],
    ["5 2", "10 1", "30 1"],
  ],
  [
    2310,
    [
      "0",
      "Latitude",
      "Longitude",
      "1",
      "1",
      "99",
      "Wind",
      "3",
      "1 1 1",
      "99 99 99",
      "N",
      "First latitude",
      "Latitude step",
    ],
    ["5 3 10 10", "1 1 1"],
  ],
])("in FFI %i the records give the independent coordinates", async (ffi, body, data) => {
  expect((await summaryOf(ames(ffi, { body, data }))).extent).toMatchObject({ west: 5, east: 5, south: 10, north: 30 });
});
