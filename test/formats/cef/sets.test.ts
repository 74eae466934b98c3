import { expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { cef, meta, second } from "./build.ts";

function file(seconds, span) {
  const header = span
    ? [meta("FILE_TIME_SPAN", "VALUE_TYPE = ISO_TIME_RANGE", `ENTRY = ${span.map(second).join("/")}`)]
    : [];
  return cef({ header, data: seconds.map((each) => `${second(each)}, 1, 2 $`) });
}
const nameOf = (start, version = 1) => `C1_CP_DEMO__20050610_0000${start}_V0${version}.cef`;
const faultsOf = async (files) => (await judgedSet(files)).faults.filter((each) => each.includes("time"));

test("records join up by their step, and versions do not overlap", async () => {
  const first = { [nameOf(10)]: file([10, 12]), [nameOf(10, 2)]: file([10, 12, 14]) };
  expect(await faultsOf({ ...first, [nameOf(16)]: file([16, 18]) })).toEqual([]);
  expect(await faultsOf({ ...first, [nameOf(18)]: file([18, 20]) })).toEqual([`dataset.time-gap ${nameOf(18)}`]);
});

test("a file covers the span that it states", async () => {
  expect(await faultsOf({ [nameOf(10)]: file([11, 12], [10, 20]), [nameOf(20)]: file([27, 28], [20, 30]) })).toEqual(
    [],
  );
});
