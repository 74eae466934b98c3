import { expect, test } from "vitest";
import { faultsOf, judge } from "../../support/judge.ts";
import { cdf, typed } from "./build.ts";
import { changing, istp, SCALAR, solo, TIME } from "./samples.ts";

const verdictOf = async ({ file, name }) => (await judge(file, { name })).verdict;
const { globals, attributes } = changing(solo);
const plain = (own) => ({ type: "REAL8", records: [1], attributes: own });

test.each([
  ["variables whose globals were lost", { variables: { EPOCH: TIME, X: SCALAR } }, true],
  [
    "one such variable, and a global that is left",
    { globals: { PI_name: "A" }, variables: { X: SCALAR, Y: plain(), Z: plain() } },
    true,
  ],
  ["one such variable among others", { variables: { X: SCALAR, Y: plain(), Z: plain() } }, false],
  [
    "the attributes that other conventions share",
    { variables: { X: plain({ FIELDNAM: "X", DEPEND_0: "T", LABLAXIS: "X" }) } },
    false,
  ],
])("a claim to ISTP by %s", async (_, content, claims) => {
  const { profiles } = await verdictOf({ file: cdf(content) });
  expect(profiles.some(({ id }) => id === "istp")).toBe(claims);
});

test.each([
  ["a missing global", globals({ PI_name: undefined })],
  ["a global that is a number", globals({ PI_name: typed("INT4", 1) })],
  ["another Logical_file_id", globals({ Logical_file_id: "other" })],
  ["another Logical_source", globals({ Logical_source: "other" })],
  ["another Data_version", globals({ Data_version: "02" })],
  ["a Source_name without its long name", globals({ Source_name: "SOLO" })],
  ["a Data_type without its long name", globals({ Data_type: "L2" })],
  ["a Project without its long name", globals({ Project: "SOLO" })],
  ["an unknown Discipline", globals({ Discipline: "Physics" })],
  ["a Generation_date that is none", globals({ Generation_date: "today" })],
  ["a missing UNITS", attributes("B", { UNITS: undefined })],
  ["a missing VAR_NOTES", attributes("B", { VAR_NOTES: undefined })],
  ["an unknown VAR_TYPE", attributes("B", { VAR_TYPE: "science" })],
  ["a pointer to nothing", attributes("B", { DEPEND_0: "NOWHERE" })],
  ["a limit of another type", attributes("B", { SCALEMAX: "5" })],
  ["a long FIELDNAM", attributes("B", { FIELDNAM: "x".repeat(60) })],
  ["an SI_CONVERSION without its factor", attributes("B", { SI_CONVERSION: "T" })],
  ["a variable before the time", changing(solo).variable("R", { ...SCALAR, r: true })],
  ["a blank in the name", solo({ name: "solo_L2_mag-rtn_20220331_V01_a b.cdf", globals: { Free_field: "a b>Words" } })],
])("ISTP and Solar Orbiter say once what they both find: %s", async (_, sample) => {
  expect((await verdictOf(sample)).findings.map(({ rule }) => rule)).toHaveLength(1);
});

test("a fill value inside the valid range of several variables is one finding, which names them", async () => {
  const zero = { attributes: { FILLVAL: typed("REAL4", 0) } };
  const { findings } = await verdictOf(istp({ variables: { FLUX: zero, ENERGY: zero } }));
  expect(findings).toMatchObject([
    { rule: "istp.fillval-in-range", count: 2, message: expect.stringContaining("ENERGY") },
  ]);
});

test("a file that has been renamed has one finding for that", async () => {
  const { file } = istp();
  expect(faultsOf(await verdictOf({ file, name: "copy_mag_l2_20220331_v02.cdf" }))).toEqual(["istp.logical-file-id"]);
});
