import { expect, test } from "vitest";
import { timelineOf } from "../../lib/dataset/timeline.ts";

const DAY = 86_400;

/** What is wrong with files that are given as [start, end] in the order of their names. */
function faultsOf(spans, more = {}, settings = {}) {
  const members = spans.map(([start, end], index) => ({
    name: `f${100_000 + index}`,
    time: { calendar: "standard", start, end, first: start, last: end, ...more },
  }));
  const { gaps, overlaps, shifts, knowsStep } = timelineOf({ name: "f*", members }, [], settings);
  const indexOf = ({ member }) => Number(member.name.slice(1)) - 100_000;
  return [
    ...gaps.filter(({ isOfShift }) => !isOfShift).map(({ after }) => `gap before ${indexOf(after)}`),
    ...overlaps.filter(({ isOfShift }) => !isOfShift).map(({ odd }) => `overlap ${indexOf(odd)}`),
    ...shifts.map(({ odd }) => `shift ${indexOf(odd)}`),
    ...(knowsStep ? [] : ["unknown"]),
  ];
}
const days = (...starts) => starts.map((start) => [start * DAY, (start + 1) * DAY]);
const instants = (...times) => times.map((time) => [time, time]);

test.each([
  [[0, 1, 2, 3], []],
  [
    [0, 2, 4],
    ["gap before 1", "gap before 2"],
  ],
  [[0, 1.01, 2, 3], ["shift 1"]],
  [[0, 1, 1.99, 3], ["shift 2"]],
  [[0.5, 1, 2, 3], ["overlap 0"]],
  [[0, 1, 2, 2.5], ["overlap 3"]],
  [
    [0, 2, 3, 4, 4, 5],
    ["gap before 1", "overlap 4"],
  ],
  [[3, 1, 0, 2], []],
])("cells that start on the days %j", (starts, faults) => {
  expect(faultsOf(days(...starts), { hasCells: true })).toEqual(faults);
});

test("a day may begin some seconds late, whatever its step, unless maxGap is given", () => {
  const late = (seconds) => [
    [0, DAY - 1],
    [DAY + seconds, 2 * DAY - 1],
  ];
  expect(faultsOf(late(40), { step: 1 })).toEqual([]);
  expect(faultsOf(late(90), { step: 1 })).toEqual(["gap before 1"]);
  expect(faultsOf(late(40), { step: 1 }, { maxGapSeconds: 10 })).toEqual(["gap before 1"]);
});

test("files without a step show a gap only if they come regularly", () => {
  expect(faultsOf(instants(0, 10, 30))).toEqual(["gap before 2"]);
  expect(faultsOf(instants(0, 10))).toEqual(["unknown"]);
  expect(faultsOf(instants(0, 10, 14, 39, 1000))).toEqual(["unknown"]);
});

test("100,000 files with a fault in every hundred are told apart", () => {
  const starts = Array.from({ length: 100_000 }, (_, index) => index + (index % 100 === 50 ? 0.5 : 0));
  const faults = faultsOf(
    starts.map((start) => days(start)[0]),
    { hasCells: true },
  );
  expect(faults).toEqual(Array.from({ length: 1000 }, (_, index) => `shift ${100 * index + 50}`));
});

test("a shifted file has its gap and its overlap on the timeline", () => {
  const members = days(0, 1.5, 2, 3).map(([start, end], index) => ({
    name: `f${1000 + index}`,
    time: { calendar: "standard", start, end, hasCells: true },
  }));
  const { gaps, overlaps } = timelineOf({ name: "f*", members }, [], {});
  expect(gaps.map(({ before, after }) => [before.to, after.from])).toEqual([[DAY, 1.5 * DAY]]);
  expect(overlaps.map(({ odd, other }) => [odd.member.name, other.member.name])).toEqual([["f1001", "f1002"]]);
});
