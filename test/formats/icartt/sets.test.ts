import { describe, expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { icartt } from "./build.ts";

/** A flight on a day of July 2019, a record a second. */
function flight(day, { revision = "R1", start = 100, count = 3, volume = "1, 1", variables = ["O3, ppbv"] } = {}) {
  const data = Array.from({ length: count }, (_, at) => [start + at, ...variables.map(() => 41)].join(", "));
  return String(icartt({ data, variables }))
    .replace("2019, 07, 22", `2019, 07, ${day}`)
    .replace("EXAMPLE\n1, 1", `EXAMPLE\n${volume}`)
    .replaceAll("R1", revision);
}
const nameOf = (day, rest = "R1") => `O3_DC8_201907${day}_${rest}.ict`;
const revised = (day, revision, options) => ({ [nameOf(day, revision)]: flight(day, { revision, ...options }) });
const volume = (number, start, { day = 23, revision = "R1" } = {}) => ({
  [nameOf(day, `${revision}_V${number}`)]: flight(day, { start, revision, volume: `${number}, 3` }),
});

describe.each(["header", "deep"])("flights at %s depth", (depth) => {
  const judged = (changes, time = "ordered") =>
    judgedSet(
      { ...revised(20, "R1"), ...revised(22, "R1"), ...revised(27, "R1"), ...changes },
      { depth, set: { time } },
    );

  test.each([
    ["nothing more", {}],
    ["older revisions", { ...revised(22, "RA", { variables: ["NO, pptv"] }), ...revised(22, "R0") }],
    ["a field revision of another day", revised(24, "RB")],
    ["a second launch", { [nameOf(22, "R1_L2")]: flight(22, { start: 5000 }) }],
    ["volumes", { ...volume(1, 100), ...volume(2, 103), ...volume(3, 106) }],
    [
      "volumes of which one is revised",
      { ...volume(1, 100), ...volume(2, 103), ...volume(2, 103, { revision: "R2" }), ...volume(3, 106) },
    ],
  ])("%s is no fault", async (_, changes) => {
    expect((await judged(changes)).faults).toEqual([]);
  });

  test.each([
    [`dataset.time-overlap ${nameOf(22, "R1_L2")}`, { [nameOf(22, "R1_L2")]: flight(22, { start: 101 }) }],
    [`dataset.units ${nameOf(22, "R2")}`, revised(22, "R2", { variables: ["O3, pptv"] })],
    [`dataset.variables ${nameOf(22)}`, revised(22, "R1", { variables: ["O3, ppbv", "NO, pptv"] })],
    [`icartt.volumes-present ${nameOf(23, "R1_V3")}`, { ...volume(1, 100), ...volume(3, 106) }],
    [`icartt.volumes-continue ${nameOf(23, "R1_V3")}`, { ...volume(1, 100), ...volume(2, 103), ...volume(3, 200) }],
    [`icartt.volumes-continue ${nameOf(23, "R1_V3")}`, { ...volume(1, 100), ...volume(2, 103), ...volume(3, 10) }],
    [`dataset.time-overlap ${nameOf(23, "R1_V3")}`, { ...volume(1, 100), ...volume(2, 103), ...volume(3, 105) }],
  ])("one fault is %s alone", async (fault, changes) => {
    expect((await judged(changes)).faults).toEqual([fault]);
  });

  test("flights leave gaps, unless the policy allows them", async () => {
    expect((await judged({}, "contiguous")).faults).toEqual([22, 27].map((day) => `dataset.time-gap ${nameOf(day)}`));
  });
});

test("a large file has the same times at both depths", async () => {
  const files = { [nameOf(22)]: flight(22, { count: 30_000 }) };
  const [header, deep] = [await judgedSet(files, { depth: "header" }), await judgedSet(files)];
  expect(header.members[0].time).toEqual({ ...deep.members[0].time, step: 1 });
});
