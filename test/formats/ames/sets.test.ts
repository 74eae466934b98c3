import { expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { ames, ebas } from "./build.ts";

function volume(number, marks, { day = 16, of = 2, mark = "Time (UT seconds from 0 hours)" } = {}) {
  const file = ames(1001, {
    body: ["10", mark, "1", "1", "999", "Ozone (ppb)"],
    data: marks.map((each) => `${each} 41`),
  });
  return String(file).replace("1 1\n1991 1 16 1991 1 17", `${number} ${of}\n1991 1 ${day} 1991 2 17`);
}
const messagesOf = async (...files) =>
  (await judgedSet(Object.fromEntries(files.map((file, index) => [`${"abcd"[index]}.na`, file])))).messages;
const HEIGHT = { mark: "Height (m)" };

test.each([
  ["in any order of names", [volume(2, [30, 40]), volume(1, [10, 20])]],
  ["over midnight", [volume(1, [86_380, 86_390]), volume(2, [0, 10], { day: 17 })]],
  ["of two days", [16, 18].flatMap((day) => [volume(1, [10, 20], { day }), volume(2, [30, 40], { day })])],
  ["of two flights on one day", [10, 500].flatMap((at) => [volume(1, [at]), volume(2, [at + 10])])],
  ["with falling marks", [volume(1, [40, 30], HEIGHT), volume(2, [20, 10], HEIGHT)]],
])("volumes %s are whole", async (_, files) => {
  expect(await messagesOf(...files)).toEqual([]);
});

test.each([
  ["a.na is volume 1 of 2, but the folder lacks volume 2.", [volume(1, [10])]],
  ["999,999,989 more.", [volume(1, [10], { of: 1_000_000_000 })]],
  [
    "c.na is volume 2 of 2, but the folder lacks volume 1.",
    [volume(1, [10]), volume(2, [20]), volume(2, [20], { day: 18 })],
  ],
  ["starts at 1991-01-16T00:00:20, but volume 1, a.na, ends at", [volume(1, [10, 20]), volume(2, [20, 30])]],
  ["and DX is 10 seconds.", [volume(1, [10, 20]), volume(2, [40, 50])]],
  ["starts at 10, but volume 1, a.na, ends at 40.", [volume(1, [30, 40], HEIGHT), volume(2, [10, 20], HEIGHT)]],
])("%s", async (says, files) => {
  expect(await messagesOf(...files)).toEqual([expect.stringContaining(says)]);
});

test("a time that counts from each file's own day is the same variable", async () => {
  const file = (day, marks) => volume(1, marks, { day, of: 1, mark: `Time (seconds since 1991-01-${day} 00:00)` });
  const { faults } = await judgedSet({ "a19910116.na": file(16, [86_380, 86_390]), "a19910117.na": file(17, [0, 10]) });
  expect(faults).toEqual([]);
});

test("the last time is the start of the last record, so that the next file may begin at its end", async () => {
  const [{ time }] = (await judgedSet({ "a.nas": ebas() })).members;
  expect([time.last - time.first, time.end - time.last]).toEqual([3600, 3600]);
});

test("the volumes of a dataset may differ in their source, and need then not continue one another", async () => {
  expect(
    await messagesOf(volume(1, [10, 20]), volume(2, [10, 20], { day: 12 }).replace("Photometer", "Model")),
  ).toEqual([]);
});

test("the bounded variables are the grid", async () => {
  const file = (day, levels) => String(ames(2010)).replace("1991 1 16", `1991 1 ${day}`).replace("100 200 300", levels);
  const files = { "a19910115.na": file(15, "100 200 300"), "a19910116.na": file(16, "100.0 2E2 300") };
  expect((await judgedSet(files)).faults).toEqual([]);
  const { faults } = await judgedSet({ ...files, "a19910117.na": file(17, "200 300 400") });
  expect(faults).toEqual(["dataset.grid a19910117.na"]);
});

test("samples that are named for their FFI are no series", async () => {
  expect((await judgedSet({ "1001.na": ames(1001), "2110.na": ames(2110) })).faults).toEqual([]);
});
