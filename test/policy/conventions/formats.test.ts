// Each subject and each test, on one content in five kinds of file.
import { describe, expect, test } from "vitest";
import { cdf, typed } from "../../formats/cdf/build.ts";
import { times } from "../../formats/cdf/samples.ts";
import { cef, meta, TIME, variable } from "../../formats/cef/build.ts";
import { binaryTable, fits, primary } from "../../formats/fits/build.ts";
import { cdf1, netcdf4 } from "../../formats/netcdf/build.ts";
import { under } from "../../support/conventions.ts";

const TEXTS = { MISSION: "Demo", MODES: "slow fast", MADE: "2022-04-01T12:00:00Z", EMPTY: " " };
const NUMBERS = { LEVEL: 2, RATIO: 1.5 };
const SKETCH = `time = 3
  / ${Object.entries(TEXTS)
    .map(([name, text]) => `${name}="${text}"`)
    .join(" ")} LEVEL=2 RATIO=1.5
  double time(time) units="minutes since 2022-03-31" : 0 1 2
  short SPEED(time) units="m/s" scale_factor=0.1f _FillValue=-9s : 1 -9 50`;

/** `units` is what the format calls that attribute of a variable, and `rows` its dimension of time. */
const KINDS = [
  {
    kind: "FITS",
    units: "TUNIT",
    rows: "row",
    hasGrammar: true,
    file: () =>
      fits(
        primary({ ...TEXTS, ...NUMBERS, "DATE-BEG": "2022-03-31T00:00:00", "DATE-END": "2022-03-31T00:02:00" }),
        binaryTable(
          { SPEED: { form: "I", unit: "m/s" } },
          { rows: [[1], [-9], [50]], keywords: { EXTNAME: "WIND", TSCAL1: 0.1, TNULL1: -9 } },
        ),
      ),
  },
  { kind: "classic netCDF", units: "units", rows: "time", hasGrammar: true, file: () => cdf1(SKETCH) },
  { kind: "netCDF-4", units: "units", rows: "time", hasGrammar: true, file: () => netcdf4(SKETCH) },
  {
    kind: "CDF",
    units: "UNITS",
    rows: "time",
    file: () =>
      cdf({
        globals: { ...TEXTS, LEVEL: typed("INT4", 2), RATIO: typed("REAL8", 1.5) },
        variables: {
          time: { type: "TT2000", records: times(0, 60, 120) },
          SPEED: {
            type: "REAL4",
            records: [0.1, -9, 5],
            attributes: { UNITS: "m/s", DEPEND_0: "time", FILLVAL: typed("REAL4", -9) },
          },
        },
      }),
  },
  {
    kind: "CEF",
    units: "UNITS",
    rows: "time",
    isAllText: true,
    file: () =>
      cef({
        header: Object.entries({ ...TEXTS, ...NUMBERS }).map(([name, value]) => meta(name, `ENTRY = "${value}"`)),
        variables: [TIME, variable("SPEED", "VALUE_TYPE = FLOAT", 'UNITS = "m/s"', "FILLVAL = -9", "DEPEND_0 = time")],
        data: [0.1, -9, 5].map((value, minute) => `2022-03-31T00:0${minute}:00Z, ${value} $`),
      }),
  },
];

describe.each(KINDS)("in $kind", ({ file, units, rows, hasGrammar, isAllText }) => {
  const KEY = "in/Demo/L2/demo_20220331-202203310002.dat";
  const options = { key: KEY, files: { "words.txt": "Demo\nOther\n" } };

  test("what holds gives no finding, and skips nothing", async () => {
    const rules = [
      { attribute: "MISSION" },
      { keyword: ["MISSION", "LEVEL"] },
      { attribute: "MO*", pattern: "slow" },
      { attribute: "NONE*", equals: 1 },
      { attribute: ["NONE", "EMPTY"], required: false, equals: "x" },
      { attribute: "NONE", absent: true },
      { attribute: "MISSION", equals: "Demo", type: "text" },
      { attribute: "MISSION", oneOf: { from: "words.txt" } },
      { attribute: "MODES", split: " ", oneOf: ["fast", "slow"] },
      { attribute: "LEVEL", equals: 2, type: "integer", min: 2, max: 2 },
      { attribute: ["LEVEL", "RATIO"], type: "real" },
      { attribute: "MADE", type: "date" },
      { variable: "SPEED", type: "real", units: "m/s", dimensions: [rows], min: 0.1, max: 5 },
      { column: "SP*", dimensions: ["*"] },
      { variable: "SPEED", attribute: units, equals: "m/s" },
      { variable: "OTHER", absent: true },
      { variable: "OTHER", required: false, attribute: units },
      { when: { attribute: "LEVEL", equals: 3 }, attribute: "NONE" },
      { when: { variable: "OTHER" }, attribute: "NONE" },
      { name: "*_{start}-{end}.dat" },
      { path: "**/{MISSION}/L{LEVEL}/[{NONE}/]*" },
      ...(hasGrammar ? [{ variable: "SPEED", units: "m s-1" }] : []),
    ];
    expect(await under({ ...rules }, file(), options)).toMatchObject({ findings: [], skipped: [] });
  });

  test.each([
    [{ attribute: "NONE" }, /has no (attribute|keyword) NONE, which the convention own requires\.$/],
    [{ keyword: ["LEVEL", "A", "B"] }, /has no \w+ A, .* The same goes for \w+ B\.$/],
    [{ attribute: "EMPTY" }, /has no value in the \w+ EMPTY/],
    [{ attribute: "mission" }, "It has MISSION, which is spelt differently."],
    [{ attribute: "MI*", absent: true }, /has the \w+ MISSION, which the convention own forbids/],
    [
      { attribute: "MISSION", equals: "L{LEVEL}" },
      'MISSION is "Demo", but the convention own asks for "L2" (from L{LEVEL}).',
    ],
    [{ attribute: "MISSION", oneOf: ["Demos", "X"] }, 'allows only "Demos" or "X". Did you mean "Demos"?'],
    [{ attribute: "MISSION", pattern: "^emo" }, "does not match the convention own's pattern, ^emo"],
    [{ attribute: "MODES", split: " ", oneOf: ["slow"] }, 'MODES holds "fast", but'],
    [{ attribute: "RATIO", type: "integer", min: 9 }, "asks for an integer."],
    [{ attribute: "MISSION", type: "real" }, "asks for a number."],
    [{ attribute: "MISSION", type: "date" }, "asks for a date in ISO 8601."],
    [{ attribute: "RATIO", min: 1.6 }, /RATIO is "?1.5"?, but the convention own asks for a number of at least 1.6/],
    [{ attribute: "LEVEL", min: 0, max: 1 }, "asks for a number from 0 to 1."],
    [{ variable: "SPEAD" }, "The file has no variable SPEAD, which"],
    [{ column: "SPEED", absent: true }, "forbids it."],
    [{ variable: "SPEED", attribute: "NONE" }, /SPEED.* has no \w+ NONE/],
    [{ variable: "S*", attribute: units, equals: "K" }, `has ${units} = "m/s", but the convention own asks for "K".`],
    [{ variable: "SPEED", type: "integer" }, "holds real numbers, but the convention own asks for integers."],
    [{ variable: "SPEED", units: "km/s" }, 'has the units "m/s", but the convention own asks for "km/s".'],
    [
      { variable: "SPEED", dimensions: [rows, "height"] },
      `has the dimensions (${rows}), but the convention own asks for (${rows}, height).`,
    ],
    [
      { variable: "SPEED", max: 4.9 },
      /holds 5(\.0000000\d*)?, but the convention own asks for values of at most 4.9\.$/,
    ],
    [{ variable: "SPEED", min: 6 }, "In all, 2 values are outside"],
    [{ when: { attribute: "LEVEL", min: 2 }, attribute: "NONE" }, "NONE"],
    [{ when: { variable: "OTHER", absent: true }, attribute: "NONE" }, "NONE"],
    [{ name: "{MISSION}_*" }, /^The name says MISSION is demo, but the (attribute|keyword) is Demo\.$/],
    [{ name: "demo_{end:YYYYDDMM}-*" }, "The name says end is 20220331, but the data end at 2022-03-31T00:02:00"],
    [{ path: "in/{LEVEL}/*/*" }, "The folder says LEVEL is Demo, but the"],
    ...(isAllText ? [] : [[{ attribute: "LEVEL", type: "text" }, "LEVEL is 2, stored as an integer, but"]]),
  ])("%j is broken", async (rule, says) => {
    const { findings } = await under({ a: rule }, file(), options);
    const message = typeof says === "string" ? expect.stringContaining(says) : expect.stringMatching(says);
    expect(findings).toMatchObject([{ rule: "own.a", severity: "error", message, fix: expect.stringMatching(/\.$/) }]);
  });

  test("a test on the data is listed as skipped at header depth, and the others cost no request", async () => {
    const rules = {
      a: { variable: "SPEED", max: 1 },
      b: { name: "*_{start}-*" },
      c: { variable: "SPEED", units: "K" },
    };
    const [own, none] = [
      await under(rules, file(), { ...options, depth: "header" }),
      await under({}, file(), { ...options, depth: "header" }),
    ];
    expect([own.findings.map(({ rule }) => rule), own.verdict.io]).toEqual([["own.c"], none.verdict.io]);
    expect(own.skipped).toMatchObject([{ rules: expect.arrayContaining(["own.a"]) }]);
  });
});

describe("an HDU", () => {
  const { file } = KINDS[0];

  test("is named by its EXTNAME in any case, a pattern or its number", async () => {
    const rules = [
      { hdu: ["wind", 1, "PRIMARY", 0] },
      { hdu: "W*", keyword: "TFIELDS", equals: 1 },
      { hdu: "*", keyword: "BITPIX", equals: 8 },
      { hdu: "WIND", column: "speed", units: "m s-1" },
      { hdu: "GTI", required: false, column: "START" },
      { hdu: "GTI", absent: true },
    ];
    expect((await under({ ...rules }, file())).findings).toEqual([]);
  });

  test.each([
    [{ hdu: "GTI", column: "START" }, "The file has no HDU GTI, which the convention own requires. It has WIND.", {}],
    [{ hdu: 2 }, "The file has no HDU 2, which the convention own requires. Its last is HDU 1.", {}],
    [{ hdu: "WIND", absent: true }, "HDU 1 (WIND) is there, but", { hdu: 1 }],
    [{ hdu: "WIND", keyword: "MISSION" }, "HDU 1 (WIND) has no keyword MISSION", { hdu: 1, keyword: "MISSION" }],
    [{ hdu: 0, column: "SPEED" }, "HDU 0 has no column SPEED", { hdu: 0, column: "SPEED" }],
    [{ hdu: 1, column: "SPEED", max: 1 }, "holds 5", { hdu: 1, column: "SPEED", row: 3 }],
  ])("%j is broken, at its place", async (rule, says, where) => {
    expect((await under({ a: rule }, file())).findings).toMatchObject([
      { message: expect.stringContaining(says), where },
    ]);
  });
});

test("a variable in a group is found by its name or its path, and degC is not K", async () => {
  const file = netcdf4('n = 1; float /g/t(n) units="degC"');
  const rules = {
    a: { variable: ["t", "g/t", "/g/t"], units: "celsius" },
    b: { variable: "t", units: "K" },
    c: { variable: "/t" },
  };
  expect((await under(rules, file)).findings.map(({ rule }) => rule)).toEqual(["own.b", "own.c"]);
});
