import fc from "fast-check";
import { expect, test } from "vitest";
import { faultsOf, judge } from "../../../support/judge.ts";
import { image, table } from "../build.ts";
import { almaTi, calibration, events, idi, keywords, rows, sky, uvfits, uvTable } from "./build.ts";

const claimed = ({ profiles }) => profiles.map(({ id }) => id).filter((id) => id !== "fits");
const extentOf = async (file) => (await judge(file)).metadata.summary.extent;
const near = (...values) => values.map((value) => expect.closeTo(value, 6));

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
    ["CDELT5", "EQUINOX", "GCOUNT", "GROUPS", "PCOUNT"].map((name) => `${name} info fits-idi`),
  );
  expect(await eased(uvTable())).toEqual(["BSCALE", "BUNIT", "BZERO"].map((name) => `${name} info aips`));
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
  expect(timing.summary.time).toEqual({ start: "2000-01-01T00:00:00", end: "2000-01-01T01:00:00", scale: "TT" });
  expect(timing.conventions["ogip-timing"].goodTimes).toEqual([{ hdu: 2, intervals: 2 }]);
  expect((await judge(calibration())).metadata.conventions["ogip-caldb"].datasets).toMatchObject([
    {
      validFrom: "1990-06-01T12:00:00",
      boundaries: [{ name: "ENERG", values: [{ min: 0.1, max: 2.4 }], unit: "keV" }],
      energy: { low: 1, high: 3 },
    },
  ]);
});

test("a footprint crosses longitude 0, and has no corner off the sphere or in another projection", async () => {
  const equator = { CRVAL1: 0, CRVAL2: 0 };
  expect((await extentOf(sky(equator, "CAR"))).corners).toEqual([
    near(0.5, -0.5),
    near(359.5, -0.5),
    near(359.5, 0.5),
    near(0.5, 0.5),
  ]);
  expect(await extentOf(sky({ ...equator, CDELT1: -32, CDELT2: 16 }, "AIT"))).toMatchObject({
    center: near(0, 0),
    corners: [],
  });
  expect(await extentOf(sky({}, "MOL"))).toMatchObject({ center: null, corners: [], reference: [30, 40] });
});

test("a pixel list has the footprint of the same image", async () => {
  const described = {
    TCTYP1: "RA---TAN",
    TCTYP2: "DEC--TAN",
    TCRVL1: 30,
    TCRVL2: 40,
    TCDLT1: -0.1,
    TCDLT2: 0.1,
    TCRPX1: 5.5,
    TCRPX2: 5.5,
  };
  const list = table(
    { X: "1I", Y: "1I" },
    { keywords: { ...described, TLMIN1: 1, TLMIN2: 1, TLMAX1: 10, TLMAX2: 10 } },
  );
  expect((await extentOf(list)).corners).toEqual((await extentOf(sky())).corners.map((corner) => near(...corner)));
});

test("in each projection the reference pixel lies at CRVAL", async () => {
  const codes = fc.constantFrom(..."TAN SIN ARC STG ZEA CAR AIT SFL MER CEA".split(" "));
  const property = fc.asyncProperty(
    codes,
    fc.integer({ min: 1, max: 359 }),
    fc.integer({ min: -89, max: 89 }),
    async (code, CRVAL1, CRVAL2) => {
      expect(await extentOf(sky({ CRVAL1, CRVAL2 }, code))).toMatchObject({
        center: near(CRVAL1, CRVAL2),
        corners: { length: 4 },
      });
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 60 });
});
