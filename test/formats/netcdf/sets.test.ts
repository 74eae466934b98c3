// What netCDF files give a data set to compare them by.
import { describe, expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { cdf1, netcdf4 } from "./build.ts";
import { OBS_2012, OBS_ODS } from "./samples.ts";

const STARTS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const GRID = `lat = 2; lon = 3; nv = 2; / source_id="A"
  double lat(lat) units="degrees_north" : -10.1 10.1; double lon(lon) units="degrees_east" : 0.1 0.2 0.3
  float wind(time, lat, lon) units="m s-1"; float tas(time, lat, lon) units="K"`;

/** Some months of 2001, from the one with this index. */
function months(first, count, { hasBounds = true, shift = 0, since = "2001-01-01" } = {}) {
  const edges = STARTS.slice(first, first + count + 1).map((day) => day + shift);
  const cells = edges.slice(1).map((end, index) => [edges[index], end]);
  return `time = ${count}*; ${GRID}
    double time(time) units="days since ${since}" : ${cells.map(([start, end]) => (start + end) / 2).join(" ")}
    ${hasBounds ? `time bounds="time_bnds"; double time_bnds(time, nv) : ${cells.flat().join(" ")}` : ""}`;
}
const nameOf = (index) => `a_2001${String(index + 1).padStart(2, "0")}.nc`;

describe.each([
  { count: 2, hasBounds: true, depth: "deep" },
  { count: 2, hasBounds: false, depth: "header" },
  { count: 1, hasBounds: true, depth: "header" },
  { count: 1, hasBounds: false, depth: "deep" },
])("files of $count months, bounds $hasBounds, $depth", ({ count, hasBounds, depth }) => {
  const ODD = nameOf(2 * count);
  const text = (index, options) => months(index * count, count, { hasBounds, ...options });
  const odd = (amendment, options) => cdf1(text(2, options), amendment ?? "");
  async function faultsWith(changes) {
    const sound = [0, 1, 2, 3, 4, 5].map((index) => [nameOf(index * count), cdf1(text(index))]);
    const files = Object.entries({ ...Object.fromEntries(sound), ...changes }).filter(([, file]) => file);
    return (await judgedSet(Object.fromEntries(files), { depth, set: { same: ["source_id"] } })).faults;
  }

  test.each([
    ["nothing", () => odd()],
    ["the reference time", () => odd("", { since: "2000-12-01", shift: 31 })],
    ["the spelling of units", () => odd('wind units="m/s"; lat units="degree_N"')],
    ["the calendar's name", () => odd('time calendar="gregorian"')],
    ["the precision", () => odd('float lon(lon) units="degrees_east" : 0.1 0.20000002 0.3')],
    ["the container", () => netcdf4(text(2))],
  ])("a file that differs in %s is no fault", async (_, make) => {
    expect(await faultsWith({ [ODD]: make() })).toEqual([]);
  });

  test.each([
    ["units", 'tas units="degC"'],
    ["grid", 'lon = 4; double lon(lon) units="degrees_east" : 0.1 0.2 0.3 0.4'],
    ["grid", 'double lon(lon) units="degrees_east" : 0.15 0.25 0.35'],
    ["grid", 'double lon(lon) units="degrees_east" : 0.1 0.21 0.3'],
    ["calendar", 'time calendar="noleap"'],
    ["calendar", 'time calendar="360_day"'],
    ["variables", "-wind"],
    ["variables", "float more(time)"],
    ["attribute", '/ source_id="B"'],
  ])("dataset.%s alone finds %s", async (rule, amendment) => {
    expect(await faultsWith({ [ODD]: odd(amendment) })).toEqual([`dataset.${rule} ${ODD}`]);
  });

  test("a lost file is one gap, and a copy one overlap", async () => {
    expect(await faultsWith({ [ODD]: undefined })).toEqual([`dataset.time-gap ${nameOf(3 * count)}`]);
    expect(await faultsWith({ "a_20011231.nc": odd() })).toEqual(["dataset.time-overlap a_20011231.nc"]);
  });

  test.each([31, -31, 2000])("a file that is %i days out is one finding", async (shift) => {
    const exact = count === 1 && !hasBounds && shift < 100 ? cdf1(text(2 + Math.sign(shift))) : odd("", { shift });
    const rule = shift < 100 ? "overlap" : "gap";
    expect(await faultsWith({ [ODD]: exact })).toEqual([`dataset.time-${rule} ${ODD}`]);
  });
});

const faultsOf = async (texts, options) =>
  (await judgedSet(Object.fromEntries(texts.map((text, index) => [nameOf(index), cdf1(text)])), options)).faults;

test("cells that end a day early, running means and climatologies leave no gap and no overlap", async () => {
  const withCells = (make, attribute = "bounds") =>
    [0, 1, 2].map((index) => {
      const [start, end] = make(index);
      return `${months(index, 1, { hasBounds: false })}; time ${attribute}="cells"; double cells(time, nv) : ${start} ${end}`;
    });
  expect(await faultsOf(withCells((index) => [STARTS[index], STARTS[index + 1] - 1]))).toEqual([]);
  expect(await faultsOf(withCells((index) => [STARTS[index], STARTS[index + 1] + 3650], "climatology"))).toEqual([]);
  const running = [0, 2].map(
    (
      day,
    ) => `time = 2; nv = 2; float tas(time); double time(time) units="days since 2001-01-01" bounds="b" : ${day} ${day + 1}
      double b(time, nv) : ${day - 4} ${day + 4} ${day - 3} ${day + 5}`,
  );
  expect(await faultsOf(running)).toEqual([]);
});

test("bounds may state the units of their coordinate, or not", async () => {
  expect(await faultsOf([months(0, 1), `${months(1, 1)}; time_bnds units="days since 2001-01-01"`])).toEqual([]);
});

test("swaths and tracks have no grid, and a curved grid has one", async () => {
  const gridOf = async (text) => (await judgedSet({ "a.nc": cdf1(text) })).members[0].grid?.shape;
  const placed = (
    dimensions,
    steps,
  ) => `time = ${steps}; j = 2; i = 3; double time(time) units="days since 2001-01-01" : 0 1
    float lat(${dimensions}) units="degrees_north" : 1; float lon(${dimensions}) units="degrees_east" : 2
    float v(time, j, i) coordinates="lat lon"`;
  expect(await gridOf(placed("j, i", 2))).toBe("j 2, i 3");
  for (const text of [placed("j, i", 1), placed("time", 2), placed("i", 2)]) expect(await gridOf(text)).toBeUndefined();
});

test("a time that was never set is not compared", async () => {
  const unset = (day) => `time = 1; double time(time) units="days since 1970-01-01" : 0; float v(time)
    / time_coverage_start="2001-01-0${day}T00:00:00Z" time_coverage_end="2001-01-0${day}T23:59:59Z"`;
  expect(await faultsOf([unset(1), unset(2)])).toEqual([]);
});

describe("obs4MIPs", () => {
  const file = (index, amendment = "", base = OBS_2012) => {
    const [a, b, c] = STARTS.slice(2 * index);
    const times = `double time(time) units="days since 2005-01-01" bounds="time_bnds" : ${(a + b) / 2} ${(b + c) / 2}`;
    return cdf1(base, `${times}; double time_bnds(time, bnds) : ${a} ${b} ${b} ${c}`, amendment);
  };
  const named = (index, variable = "prw") => `${variable}_SOUNDER_L3_v1_20050${2 * index + 1}-20050${2 * index + 2}.nc`;
  async function found(files, rule) {
    const { verdict } = await judgedSet(files, { set: { time: "off" } });
    return verdict.findings
      .filter((each) => each.rule === `obs4mips.${rule}`)
      .map((each) => `${each.severity}: ${each.message}`);
  }

  test("a series joins up, whatever the policy allows", async () => {
    expect(await found({ [named(0)]: file(0), [named(1)]: file(1) }, "series-joins")).toEqual([]);
    expect(await found({ [named(0)]: file(0), [named(2)]: file(2) }, "series-joins")).toEqual([
      expect.stringMatching(/^error: .* from 2005-03-01T00:00:00 to 2005-05-01T00:00:00/),
    ]);
    const { faults } = await judgedSet({ [named(0)]: file(0), [named(2)]: file(2) });
    expect(faults.filter((each) => /gap|joins/.test(each))).toHaveLength(1);
  });

  test("a small series is one file, in the edition of 2012", async () => {
    expect(await found({ [named(0)]: file(0) }, "series-files")).toEqual([]);
    expect(await found({ [named(0)]: file(0, "", OBS_ODS), [named(1)]: file(1, "", OBS_ODS) }, "series-files")).toEqual(
      [],
    );
    expect(await found({ [named(0)]: file(0), [named(1)]: file(1) }, "series-files")).toEqual([
      expect.stringContaining("would fit in 1 file"),
    ]);
  });

  test.each([
    [0, "", undefined],
    [1, "", "2 times from 2005-03"],
    [0, 'lat = 3; double lat(lat) units="degrees_north" : 1 2 3', "the grid (lat 3, lon 3)"],
    [0, 'double lat(lat) units="degrees_north" : 1 2', "other coordinates"],
  ])("an ancillary file has its field's coordinates: %i %s", async (index, amendment, says) => {
    const nobs = file(index, `-prw; int prwNobs(time, lat, lon); ${amendment}`);
    expect(await found({ [named(0)]: file(0), [named(0, "prwNobs")]: nobs }, "ancillary-coordinates")).toEqual(
      says ? [expect.stringContaining(says)] : [],
    );
  });
});
