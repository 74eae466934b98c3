import { expect, test } from "vitest";
import { faultsOf, judge } from "../../../support/judge.ts";
import { image, table } from "../build.ts";
import { almaTi, calibration, events, idi, keywords, rows, sky, uvfits, uvTable } from "./build.ts";

const claimed = ({ profiles }) => profiles.map(({ id }) => id).filter((id) => id !== "fits");

test.each([
  [[], image()],
  [["fits-wcs"], sky()],
  [["fits-wcs", "aips"], uvfits()],
  [["fits-wcs", "aips"], uvTable()],
  [["fits-wcs", "fits-idi"], idi()],
  [["fits-wcs", "alma-ti"], almaTi()],
  [["ogip-timing"], events()],
  [["fits-wcs", "ogip-caldb"], calibration()],
])("a sound file claims %j, and has no fault", async (profiles, file) => {
  const { verdict } = await judge(file);
  expect(claimed(verdict)).toEqual(profiles);
  expect(faultsOf(verdict)).toEqual([]);
});

test("a convention's departures from the standard are lowered, and the verdict says by whom", async () => {
  const eased = async (file) =>
    (await judge(file)).verdict.findings
      .filter(({ easedBy, where }) => easedBy && !where.keyword.startsWith("TTYPE"))
      .map(({ where, severity, easedBy }) => `${where.keyword} ${severity} ${easedBy.profile}`)
      .sort();
  expect(await eased(idi({ UV_DATA: keywords({ EQUINOX: "J2000", CDELT5: 0, CDELT3: 0 }) }))).toEqual(
    ["CDELT5", "EQUINOX", "GROUPS", "PCOUNT"].map((name) => `${name} info fits-idi`),
  );
  expect(await eased(uvTable())).toEqual(["BSCALE info aips"]);
});

test("tables that a truncated file has lost are not reported as missing", async () => {
  const { verdict } = await judge(uvfits().subarray(0, 5800));
  expect(faultsOf(verdict)).toEqual(["fits.truncated"]);
});

test("header depth reads the small tables, and lists the rules on visibilities as skipped", async () => {
  const { verdict } = await judge(uvfits({ parameters: { BASELINE: 265 }, AN: rows({ POLTYB: "Y" }, {}) }), {
    depth: "header",
  });
  expect(faultsOf(verdict)).toEqual(["aips.feeds"]);
  expect(verdict.skipped.flatMap(({ rules }) => rules)).toContain("aips.antenna-unknown");
});

test.each(["header", "deep"])("the sidecar sums up visibilities at %s depth", async (depth) => {
  for (const [id, file] of [
    ["aips", uvfits()],
    ["fits-idi", idi()],
  ]) {
    const { summary, conventions } = (await judge(file, { depth })).metadata;
    expect(summary).toMatchObject({
      title: "3C273",
      time: { start: "2020-01-01T06:00:00", end: "2020-01-01T12:00:00" },
    });
    expect(conventions[id]).toMatchObject({
      antennas: ["A1", "A2"],
      stokes: ["RR", "LL"],
      bands: 2,
      visibilities: 2,
      timeSpanIsExact: depth === "deep",
    });
  }
});

test("the sidecar sums up observations, event lists and calibrations", async () => {
  expect((await judge(almaTi())).metadata.conventions["alma-ti"].observations).toMatchObject([
    { scan: 7, direction: { GLON: 10, GLAT: 20 }, integrations: 1 },
  ]);
  const timing = (await judge(events(keywords({ TSTOP: 3600 })))).metadata;
  expect(timing.summary.time).toEqual({
    start: "2000-01-01T00:00:00",
    end: "2000-01-01T01:00:00",
    scale: "TT",
    source: "TSTART, TSTOP, MJDREF",
  });
  expect(timing.conventions["ogip-timing"].goodTimes).toEqual([{ hdu: 2, intervals: 2 }]);
  expect((await judge(calibration())).metadata.conventions["ogip-caldb"].datasets).toMatchObject([
    {
      validFrom: "1990-06-01T12:00:00",
      boundaries: [{ name: "ENERG", values: [{ min: 0.1, max: 2.4 }], unit: "keV" }],
      energy: { low: 1, high: 3 },
    },
  ]);
});

test.each([
  [false, { HDUCLASS: "GADF", HDUCLAS1: "EVENTS", TSTART: 0, TIMEREF: "TOPOCENTER" }, "D"],
  [false, { HDUCLASS: "OGIP", HDUDOC: "https://example.org/gamma-astro-data-formats", HDUCLAS1: "EVENTS" }, "D"],
  [false, { TIMESYS: "UTC" }, "D"],
  [false, { TIMEREF: "LOCAL" }, "19A"],
  [true, { HDUCLASS: "GADF", TIMVERSN: "OGIP/93-003" }, "D"],
  [true, { HDUCLASS: "ASC", HDUCLAS1: "EVENTS" }, "D"],
  [true, { TIMEZERO: 0 }, "D"],
  [true, { TIMESYS: "TJD" }, "D"],
])("it is %s that a table EVENTS with %j and a TIME of %s claims ogip-timing", async (claims, own, TIME) => {
  const { verdict } = await judge(table({ TIME }, { keywords: { EXTNAME: "EVENTS", ...own } }));
  expect(claimed(verdict).includes("ogip-timing")).toBe(claims);
});

test("a calibration's own TIMESYS is no fault", async () => {
  const own = { TIMESYS: "1990.00", TIMEZERO: 0 };
  expect(faultsOf((await judge(calibration(keywords(own)))).verdict)).toEqual([]);
});

test("two profiles that object to one value give one finding", async () => {
  for (const own of [{ TIMEUNIT: "sec" }, { TIMESYS: "MET" }, { TSTART: 200 }, { TSTOP: "100" }]) {
    const { findings } = (await judge(events(keywords(own)))).verdict;
    expect(findings.filter(({ severity }) => severity !== "info")).toMatchObject([{ alsoBreaks: { length: 1 } }]);
  }
});

test.each(["header", "deep"])("an energy grid that is not judged is listed as skipped at %s depth", async (depth) => {
  const skippedIn = async (form, cells) => {
    const keywords = { CCLS0001: "BCF", CCNM0001: "EFFAREA" };
    const file = table({ ENERG_LO: form, ENERG_HI: form }, { rows: cells, keywords });
    const { findings, skipped } = (await judge(file, { depth })).verdict;
    expect(findings.map(({ rule }) => rule)).not.toContain("ogip-caldb.energy-grid");
    return skipped.filter(({ rules }) => rules.includes("ogip-caldb.energy-grid")).map(({ reason }) => reason);
  };
  const pairs = (...edges) => [edges.slice(0, 2), edges.slice(2)];
  const [whole, padded] = [pairs(1, 2, 2, 3), pairs(1, 0, 2, 0)];
  expect(await skippedIn("2E", [whole, whole])).toEqual([]);
  expect(await skippedIn("2E", [whole, padded, whole])).toEqual([
    "In HDU 1 the energy grid of row 1 was checked, and not that of 1 row in which it differs.",
  ]);
  expect(await skippedIn("1PE", [pairs(0, 0, 0, 0)])).toEqual([expect.stringContaining("variable-length columns")]);
});
