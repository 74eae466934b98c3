import { expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { block, merged, START } from "./build.ts";

const nameOf = (offset, band = "") => `H-1_H1_1800SFT${band}-${START + offset}-1800.sft`;
const sft = (offset, fields, band) => ({ [nameOf(offset, band)]: block({ sec: START + offset, ...fields }) });
const SERIES = { ...sft(0), ...sft(1800), ...sft(90_000) };

test("gaps are normal, unless the policy says how long they may be", async () => {
  expect((await judgedSet(SERIES)).faults).toEqual([]);
  expect((await judgedSet(SERIES, { set: { maxGapSeconds: 60 } })).faults).toEqual([
    `dataset.time-gap ${nameOf(90_000)}`,
  ]);
});

test("an overlap is one finding, whatever the policy says of time", async () => {
  const files = { ...SERIES, ...sft(2700) };
  expect((await judgedSet(files)).faults).toEqual([`dataset.time-overlap ${nameOf(2700)}`]);
  expect((await judgedSet(files, { set: { time: "off" } })).faults).toEqual([`sft.series-overlap ${nameOf(2700)}`]);
});

test("a merged file is of the same series as its parts", async () => {
  const name = `H-2_H1_1800SFT-${START}-3600.sft`;
  expect((await judgedSet({ ...SERIES, [name]: merged({}, {}) })).faults).toEqual([`dataset.time-overlap ${name}`]);
});

test("another band is a fault, unless the name tells it", async () => {
  const { faults, messages } = await judgedSet({ ...SERIES, ...sft(3600, { first: 36_000 }) });
  expect(faults).toEqual([`sft.series-band ${nameOf(3600)}`]);
  expect(messages[0]).toContain("from 20 Hz, where 3 other files of its series have 2 bins of 1/1800 Hz from 10 Hz.");
  const bands = { ...sft(0, {}, "_NBF0010Hz0W0000Hz2"), ...sft(0, { first: 36_000 }, "_NBF0020Hz0W0000Hz2") };
  expect((await judgedSet(bands)).faults).toEqual([]);
});
