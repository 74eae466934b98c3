import { expect, test } from "vitest";
import { FileList } from "../../lib/pipeline/service/file-list.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";

const STAMPS = { file: "f", verdict: "v", metadata: "m" };
const row = (key, checkedAt, more) => ({ key, checkedAt, stamps: STAMPS, rules: ["a.b"], faults: [], ...more });

function listOf(...rows) {
  const list = new FileList(memoryPipeline().policy);
  for (const each of rows) list.set(each);
  return list;
}

test("the last checked comes first, files share their lists of rules, and the order is kept until a change", () => {
  const list = listOf(row("a", "2"), row("in/b", "3"), row("c", "1"), row("in/deep/d", "4", { rules: [] }));
  const files = list.files();
  expect(files.map(({ key, rules }) => `${key} ${rules}`)).toEqual(["in/deep/d ", "in/b a.b", "a a.b", "c a.b"]);
  expect([files[1].rules === files[2].rules, list.files() === files, list.isLoading]).toEqual([true, true, true]);
  expect([list.keys("in/"), list.keys("none/"), list.keys().length]).toEqual([["in/b"], [], 4]);
});

test("a file in doubt is off the page but remembered, and the version moves only when the page does", () => {
  const list = listOf(row("a", "1"), row("b", "2"));
  function after(change) {
    const { version } = list;
    change();
    return [
      list.version - version,
      list
        .files()
        .map(({ key }) => key)
        .join(),
    ];
  }
  expect([list.shows("a", STAMPS), list.shows("a", { ...STAMPS, verdict: "other" })]).toEqual([true, false]);
  expect(after(() => list.doubt("a"))).toEqual([1, "b"]);
  expect([list.shows("a", STAMPS), list.lastVerdict("a").checkedAt]).toEqual([false, "1"]);
  for (const change of [
    () => list.doubt("a"),
    () => list.doubt("none"),
    () => list.delete("none"),
    () => list.delete("in/x"),
  ])
    expect(after(change)).toEqual([0, "b"]);
  expect(after(() => list.delete("b"))).toEqual([1, ""]);
  expect([after(() => list.set(row("c", "3"))), list.lastVerdict("b")]).toEqual([[1, "c"], undefined]);
});

test("a companion knows the files that depend on it, while they do", () => {
  const companions = [{ name: "h" }];
  const list = listOf(row("in/a", "1", { companions }), row("in/b", "1", { companions }), row("in/c", "1"));
  expect([list.dependentsOf("in/h"), list.dependentsOf("h")]).toEqual([["in/a", "in/b"], []]);
  list.set(row("in/a", "2"));
  expect(list.dependentsOf("in/h")).toEqual(["in/b"]);
  list.delete("in/b");
  expect(list.dependentsOf("in/h")).toEqual([]);
});
