import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { binaryTable, fits, image, imageExtension, primary, raw, table } from "./build.ts";

const timeOf = async (file, options) => (await judge(file, options)).metadata.summary.time;
const brief = (time) =>
  time && [time.start, time.end, time.scale, time.approximate && "approximate"].filter(Boolean).join(" ");
const DAY = "2020-03-01";

test.each([
  [{ DATE_OBS: `${DAY}T01:02:03.4`, DATE_END: `${DAY}T01:02:09` }, `${DAY}T01:02:03.4 ${DAY}T01:02:09 UTC`],
  [{ "DATE-OBS": DAY }, `${DAY} UTC approximate`],
  [{ "DATE-OBS": DAY, "MJD-OBS": 58_909.256, TELAPSE: 6 }, `${DAY}T06:08:38.400 ${DAY}T06:08:44.400 UTC`],
  [
    { "DATE-OBS": "2020/03/01", "TIME-OBS": "23:59:00", "TIME-END": "0:01:00" },
    `${DAY}T23:59:00 2020-03-02T00:01:00 UTC`,
  ],
  [{ "DATE-OBS": "25-Dec-96 1:02" }, "1996-12-25T01:02:00 UTC"],
  [{ "DATE-OBS": "25/12/2011", UT: "01:02:03" }, "2011-12-25T01:02:03 UTC"],
  [{ "DATE-OBS": `${DAY}T03:00:00+02:00` }, `${DAY}T01:00:00 UTC`],
  [{ "DATE-OBS": `${DAY}T03:00:00Z`, TIMESYS: "TDB" }, `${DAY}T03:00:00 UTC`],
  [{ "DATE-OBS": `${DAY}T03:00:00`, TIMESYS: "TDB", BJDREFI: 2_457_000 }, `${DAY}T03:00:00 UTC`],
  [{ "DATE-OBS": `${DAY}T03:00:00`, EXPTIME: 60 }, `${DAY}T03:00:00 ${DAY}T03:01:00 UTC approximate`],
  [{ "DATE-OBS": `${DAY}T03:00:00`, EXPTIME: 60, NCOMBINE: 2 }, `${DAY}T03:00:00 UTC`],
  [{ EXPSTART: 58_909.25, EXPEND: 58_919.25, EXPTIME: 60 }, `${DAY}T06:00:00 2020-03-11T06:00:00 UTC`],
  [
    { EXPSTART: 58_909.25, EXPEND: 58_919.25, "DATE-OBS": "2020-03-05T01:00:00" },
    `${DAY}T06:00:00 2020-03-11T06:00:00 UTC`,
  ],
  [{ "DATE-OBS": DAY, "TIME-OBS": "18:00:00", "MJD-OBS": raw("58909.0") }, `${DAY}T18:00:00 UTC`],
  [{ STT_IMJD: 58_909, STT_SMJD: 60, STT_OFFS: 0.5 }, `${DAY}T00:01:00.500 UTC`],
  [{ "DATE-AVG": `${DAY}T03:00:00` }, `${DAY}T03:00:00 UTC approximate`],
  [{ "MJD-AVG": 58_909.125, XPOSURE: 120 }, `${DAY}T02:59:00 ${DAY}T03:01:00 UTC approximate`],
  [{ T_OBS: "2020.03.01_03:00:00_TAI" }, `${DAY}T03:00:00 TAI approximate`],
  [{ "DATE-OBS": "01/03/20", "MJD-OBS": 58_909 }, `${DAY} UTC approximate`],
])("the keywords %j say %s", async (keywords, wanted) => {
  expect(brief(await timeOf(image(keywords)))).toBe(wanted);
});

test.each([
  [{ MJDREFI: 58_909, MJDREFF: 0.5, TSTART: 0, TSTOP: 60, TIMESYS: "TT" }, `${DAY}T12:00:00 ${DAY}T12:01:00 TT`],
  [{ MJDREF: 58_909, TIMEOFFS: 3600, TSTART: 60 }, `${DAY}T01:01:00 UTC`],
  [{ MJDREF: 58_909, TIMEZERO: 3.4, TSTART: 60 }, `${DAY}T00:01:00 UTC approximate`],
  [{ TIMESYS: "MJD", TIMEUNIT: "d", MJDREF: 58_000, TSTART: 58_909.5 }, `${DAY}T12:00:00 UTC`],
  [{ TIMESYS: "MJD", TIMEUNIT: "d", MJDREF: 58_000, TSTART: 909.5 }, `${DAY}T12:00:00 UTC`],
  [{ TIMESYS: "MJD", TIMEUNIT: "s", MJDREF: 58_909, TSTART: 60_000 }, `${DAY}T16:40:00 UTC`],
  [{ TIMESYS: "TJD", TIMEUNIT: "d", MJDREF: 58_000, TSTARTI: 18_909, TSTARTF: 0.5 }, `${DAY}T12:00:00 UTC`],
  [{ TIMESYS: "JD", TSTART: 2_458_910 }, `${DAY}T12:00:00 UTC`],
  [{ TIMESYS: "2020.00", TIMEUNIT: "s", TSTART: 60 * 86_400 }, `${DAY}T00:00:00 UTC approximate`],
  [{ TIMESYS: "TDB", TIMEUNIT: "d", BJDREFI: 2_457_000, BJDREFF: 0, TSTART: 1910 }, `${DAY}T12:00:00 TDB approximate`],
])("the clock %j says %s", async (keywords, wanted) => {
  expect(brief(await timeOf(table({ X: "J" }, { keywords })))).toBe(wanted);
});

test.each([
  { "DATE-OBS": `${DAY}T03:00:00`, "MJD-OBS": 58_909.625 },
  { "DATE-OBS": DAY, "MJD-OBS": 50_000.5 },
  { "DATE-OBS": `${DAY}T03:00:00`, "DATE-END": "2019-01-01" },
  { "DATE-OBS": DAY, MJDREF: 50_000, TSTART: 5 },
  { "DATE-OBS": "07/06/2011" },
  { "DATE-OBS": "01/03/20" },
  { MJDREF: 0, TSTART: 5 },
  { TIMESYS: "MJD", TIMEUNIT: "s", TSTART: 58_909 },
  { "MJD-OBS": raw("0.0") },
])("there is no time in %j", async (keywords) => {
  expect(await timeOf(image(keywords))).toBeNull();
});

test("where TIMEZERO may be the origin of TSTART, the dates decide", async () => {
  const keywords = { TIMESYS: "MJD", TIMEUNIT: "s", MJDREF: 43_874, TIMEZERO: 55_719, TSTART: 0, TSTOP: 86_000 };
  const dates = { "DATE-OBS": "07/06/2011", "TIME-OBS": "00:00:00" };
  const lightCurve = binaryTable({ TIME: "D" }, { keywords });
  expect(await timeOf(fits(primary(dates), lightCurve))).toEqual({
    start: "2011-06-07T00:00:00",
    end: null,
    scale: "UTC",
    source: "DATE-OBS, TIME-OBS",
  });
  expect(await timeOf(fits(primary(), lightCurve))).toBeNull();
});

test("exposures of one name make one span, which a calibration does not widen", async () => {
  const exposure = (EXTNAME, day) =>
    imageExtension({ EXTNAME, "DATE-OBS": `${day}T01:00:00`, "DATE-END": `${day}T02:00:00` });
  const file = fits(primary(), exposure("SCI", "2020-03-02"), exposure("FLAT", "2001-01-01"), exposure("SCI", DAY));
  expect(brief(await timeOf(file))).toBe(`${DAY}T01:00:00 2020-03-02T02:00:00 UTC`);
});

test("SDFITS keeps the time, the target and the position in columns", async () => {
  const dish = (DATA, second = "W3") =>
    table(
      { OBJECT: "8A", "DATE-OBS": "22A", DURATION: "D", CTYPE2: "4A", CRVAL2: "D", CRVAL3: "D", DATA },
      {
        keywords: { EXTNAME: "SINGLE DISH", CTYPE3: "DEC" },
        rows: [
          ["W3", `${DAY}T01:00:00`, 30, "RA", 36, 62],
          [second, `${DAY}T03:00:00`, 30, "RA", 36, 62],
          ["W3", `${DAY}T02:00:00`, 30, "RA", 36, 62],
        ],
      },
    );
  const whole = { start: `${DAY}T01:00:00`, end: `${DAY}T03:00:30`, scale: "UTC", source: "DATE-OBS, DURATION" };
  const { summary } = (await judge(dish("4E"), { depth: "header" })).metadata;
  expect(summary).toMatchObject({ title: "W3", extent: { center: [36, 62], corners: [], source: "CRVAL2, CRVAL3" } });
  expect(summary.time).toEqual(whole);
  expect(await timeOf(dish("9000E"))).toEqual(whole);
  expect(await timeOf(dish("9000E"), { depth: "header" })).toEqual({ ...whole, end: `${DAY}T02:00:30`, sampled: true });
  expect((await judge(dish("4E", "W4"))).metadata.summary.title).toBeNull();
});

test("SDFITS takes the frame from the rows that have a position, and has no extent if they differ in it", async () => {
  const extentWith = async (second) => {
    const columns = { CTYPE2: "4A", CRVAL2: "D", CRVAL3: "D", RADESYS: "8A" };
    const keywords = { EXTNAME: "SINGLE DISH", CTYPE3: "DEC" };
    return (await judge(table(columns, { keywords, rows: [["RA", 36, 62, "FK5"], second] }))).metadata.summary.extent;
  };
  expect(await extentWith(["RA", 0, 0, "FK4"])).toMatchObject({ center: [36, 62], frame: "FK5", equinox: 2000 });
  expect(await extentWith(["RA", 36, 62, "FK4"])).toBeNull();
});

test("a column TIME counts only where it has an origin and no header tells the time", async () => {
  const timed = (keywords) => timeOf(table({ TIME: { form: "D", unit: "s" } }, { rows: [[90], [30]], keywords }));
  expect(await timed({ MJDREF: 58_909, TIMEZERO: 30 })).toEqual({
    start: `${DAY}T00:01:00`,
    end: `${DAY}T00:02:00`,
    scale: "UTC",
    source: "TIME, TIMEZERO, MJDREF",
  });
  expect((await timed({ MJDREF: 58_909, TSTART: 10 })).source).toBe("TSTART, MJDREF");
  expect(await timed({ TIMESYS: "UTC" })).toBeNull();
});
