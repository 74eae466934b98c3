import { describe, expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { viewed } from "../../support/viewed.ts";
import { istp, solo, TIME, times, withVirtualEpoch } from "./samples.ts";

const timeOf = async ({ file, name }, depth = "deep") => (await judge(file, { name, depth })).metadata.summary.time;
const at = (time) => `2022-03-31T${time}`;

describe.each(["header", "deep"])("at %s depth", (depth) => {
  const sampled = depth === "header" ? true : undefined;

  test("a virtual epoch is its base plus its seconds, without their fill", async () => {
    expect(await timeOf(withVirtualEpoch({ seconds: [0.25, 60, -1e31] }), depth)).toEqual({
      start: at("00:00:00.250"),
      end: at("00:01:00"),
      scale: "UTC",
      source: "EPOCH0, SECONDS",
      sampled,
    });
  });

  test("the data may name the parts of an epoch that has no records", async () => {
    const more = { B: { attributes: { DEPEND_TIME: "SECONDS", DEPEND_EPOCH0: "EPOCH0" } } };
    expect(await timeOf(withVirtualEpoch({ epoch: {}, more }), depth)).toMatchObject({ end: at("00:02:00") });
  });

  test.each([
    ["a virtual epoch in an unknown unit", withVirtualEpoch({ units: "spins" })],
    ["times of another year than the name's", istp({ name: "demo_mag_l2_20110331_v01.cdf" })],
    ["data outside the stated span", solo({ globals: { TIME_MIN: at("10:00:00"), TIME_MAX: at("11:00:00") } })],
  ])("%s: no time", async (_, sample) => expect(await timeOf(sample, depth)).toBeNull());

  test("an axis that lies years from the others and from the name is left out", async () => {
    const variables = { UNSET: { ...TIME, records: [1n, 2n, 3n] }, B: { attributes: { DEPEND_0: "UNSET" } } };
    expect(await timeOf(istp({ variables }), depth)).toMatchObject({
      start: at("00:00:00"),
      source: "EPOCH",
      approximate: true,
    });
  });

  test("the stated span counts only while the data keep to it", async () => {
    expect(await timeOf(solo(), depth)).toMatchObject({ end: at("00:02:00"), source: "TIME_MIN, TIME_MAX" });
    const early = solo({ globals: { TIME_MAX: at("00:01:00") } });
    expect(await timeOf(early, depth)).toMatchObject({ end: at("00:02:00"), source: "EPOCH" });
  });
});

test("only a deep pass finds extremes that are not at the ends", async () => {
  const sample = istp({ variables: { EPOCH: { records: times(60, 600, 120) } } });
  expect(await timeOf(sample, "header")).toMatchObject({ end: at("00:02:00"), sampled: true });
  expect(await timeOf(sample)).toEqual({ start: at("00:01:00"), end: at("00:10:00"), scale: "UTC", source: "EPOCH" });
});

test("the time axis of a virtual epoch is the variable that has its values", async () => {
  const { file, name } = withVirtualEpoch();
  expect((await viewed(file, { name })).view.time.variable.name).toBe("SECONDS");
});
