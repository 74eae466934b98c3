import { describe, expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { cdf } from "./build.ts";
import { istp, solo, times } from "./samples.ts";

const DAY = 86_400;

/** The day with this index from 1 April 2022, a record every ten minutes. */
function day(index, { start = 0, count = 144, step = 600, units = "nT", more } = {}) {
  const records = times(...Array.from({ length: count }, (_, at) => (index + 1) * DAY + start + at * step));
  const field = { type: "REAL8", records: records.map(() => 1), attributes: { UNITS: units } };
  return cdf({ variables: { Epoch: { type: "TT2000", records }, B: field, C: more && field } });
}
const nameOf = (index, version = "01") => `demo_k0_mag_2022040${index + 1}_v${version}.cdf`;

describe.each(["header", "deep"])("daily files at %s depth", (depth) => {
  async function faultsWith(changes, options) {
    const sound = [0, 1, 2, 3, 4].map((index) => [nameOf(index), day(index, options)]);
    const files = Object.entries({ ...Object.fromEntries(sound), ...changes }).filter(([, file]) => file);
    return (await judgedSet(Object.fromEntries(files), { depth })).faults;
  }
  const ODD = nameOf(2);

  test.each([
    ["a late start", { [ODD]: day(2, { start: 7 }) }],
    ["one record at midnight", { [ODD]: day(2, { count: 1 }) }],
    ["one record at noon", { [ODD]: day(2, { count: 1, start: DAY / 2 }) }],
    ["two versions", { [nameOf(2, "02")]: day(2), [ODD]: day(2, { units: "T" }) }],
    ["mixed versions", { [nameOf(2, "1.10.0")]: day(2), [ODD]: undefined }],
  ])("%s is no fault", async (_, changes) => {
    expect(await faultsWith(changes)).toEqual([]);
  });

  test.each([
    [`time-gap ${nameOf(3)}`, { [ODD]: undefined }],
    [`time-gap ${nameOf(3)}`, { [ODD]: undefined, [nameOf(1)]: day(1, { count: 1 }) }],
    [`time-overlap ${nameOf(5)}`, { [nameOf(5)]: day(2) }],
    [`time-overlap ${ODD}`, { [ODD]: day(2, { start: 3600 }) }],
    [`time-overlap ${ODD}`, { [ODD]: day(1) }],
    [`time-overlap ${nameOf(0)}`, { [nameOf(0)]: day(1) }],
    [`units ${ODD}`, { [ODD]: day(2, { units: "T" }) }],
    [`variables ${ODD}`, { [ODD]: day(2, { more: true }) }],
  ])("one fault is dataset.%s alone", async (fault, changes) => {
    expect(await faultsWith(changes)).toEqual([`dataset.${fault}`]);
  });

  test("files of one record each are the steps of their series", async () => {
    expect(await faultsWith({}, { count: 1 })).toEqual([]);
    expect(await faultsWith({ [ODD]: undefined }, { count: 1 })).toEqual([`dataset.time-gap ${nameOf(3)}`]);
  });
});

test.each([
  [istp, "demo_mag_l2_20220331_v0#.cdf"],
  [solo, "solo_L2_mag-rtn_20220331_V0#_free.cdf"],
])("two versions of a product are no overlap: %#", async (sample, form) => {
  const names = ["1", "2"].map((digit) => form.replace("#", digit));
  const { faults, members } = await judgedSet(Object.fromEntries(names.map((name) => [name, sample({ name }).file])));
  expect(members[0].series).toBe(members[1].series);
  expect(faults.filter((each) => each.includes("time"))).toEqual([]);
});
