import { expect, onTestFinished, test, vi } from "vitest";
import { addBounds, MOST_ROWS, repairIndex, shardRanges, updateIndex } from "../../lib/pipeline/index/shards.ts";
import { cutOf, isWithin, overlapOf } from "../../lib/pipeline/key-ranges.ts";
import { compareKeys } from "../../lib/pipeline/keys.ts";
import { packed, unpacked } from "../../lib/pipeline/packed.ts";
import { Conflict } from "../../lib/pipeline/store.ts";
import { memoryStore } from "../support/memory-pipeline.ts";

const ROW = {
  stamps: { file: "f", verdict: "v" },
  etag: "e",
  size: 1,
  checkedAt: "2026-03-01T00:00:00.000Z",
  ruleset: "r",
  status: "pass",
  format: null,
  errors: 0,
  warnings: 0,
  rules: [],
  faults: [],
};
const put = (keys) => keys.map((key) => [key, { key, ...ROW }]);
const numbered = (count) => Array.from({ length: count }, (_, n) => String(n).padStart(5, "0"));
const shardsIn = async (store, ...args) =>
  Promise.all((await shardRanges(store, args[0] ?? "", args[1])).map(async ({ rows }) => [...(await rows()).keys()]));
const files = ({ objects }) => [...objects.keys()].filter((key) => key.endsWith(".gz"));

test("keys are in the order of their UTF-8", () => {
  const keys = ["", "a", "a.b", "a/", "a0", "é", "\uffff", "\uffffa", "😀", "😁"];
  expect(keys.toReversed().sort(compareKeys)).toEqual(keys);
  expect(compareKeys("a", "a")).toBe(0);
});

test("a range has its end and not its start", () => {
  expect(["b", "b0", "d", "d0"].map((key) => isWithin(key, { after: "b", upTo: "d" }))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test.each([
  [{ after: "b", upTo: "f" }, { after: "d" }, "", { after: "d", upTo: "f" }],
  [{ after: "d" }, { after: "b", upTo: "f" }, "", { after: "d", upTo: "f" }],
  [{ after: "b", upTo: "f" }, { after: "", upTo: "d" }, "", { after: "b", upTo: "d" }],
  [{ after: "b", upTo: "d" }, { after: "", upTo: "f" }, "d", { after: "b", upTo: "d" }],
  [{ after: "b", upTo: "d" }, { after: "d" }, "", undefined],
  [{ after: "b", upTo: "d" }, { after: "" }, "d0", undefined],
  [{ after: "b0" }, { after: "" }, "b", { after: "b0" }],
  [{ after: "c" }, { after: "" }, "b", undefined],
])("%j within %j, with the prefix %j, is %j", (range, within, prefix, expected) => {
  expect(overlapOf(range, within, prefix)).toEqual(expected);
});

test("a cut parts no file from its sidecars, if it can be helped", () => {
  const store = memoryStore();
  expect(cutOf(store, ["a", "b", "c"], 2)).toEqual({ count: 2, upTo: "b.verdict.json" });
  expect(cutOf(store, ["a", "a.gz", "a.verdict.json", "b"], 1)).toEqual({ count: 3, upTo: "a.verdict.json" });
  expect(cutOf(store, ["a", "a-1", "a-2"], 2)).toEqual({ count: 2, upTo: "a-1" });
  expect(cutOf(store, ["a".repeat(1020), "b"], 1).upTo).toBe("a".repeat(1020));
});

test("a shard is cut once it has too many rows, and goes with its last", async () => {
  const store = memoryStore();
  const keys = numbered(MOST_ROWS + 1);
  await updateIndex(store, put(keys.slice(1).toReversed()));
  expect(await shardsIn(store)).toEqual([keys.slice(1)]);
  await updateIndex(store, put(keys.slice(0, 1)));
  expect(await shardsIn(store)).toEqual([keys.slice(0, MOST_ROWS / 2), keys.slice(MOST_ROWS / 2)]);

  store.calls.length = 0;
  await updateIndex(store, [...put(keys), ["absent", null]]);
  await updateIndex(store, []);
  expect(store.calls.map((call) => call.split(" ")[0])).toEqual(["read", "read", "read"]);
  await updateIndex(
    store,
    keys.slice(1).map((key) => [key, null]),
  );
  expect([await shardsIn(store), files(store).length]).toEqual([[[keys[0]]], 1]);
});

test("each row goes to the shard of its range, and a prefix or a range reads only its own", async () => {
  const store = memoryStore();
  await addBounds(store, ["d", "b"]);
  await updateIndex(store, put(["a", "b", "c", "d", "e", "f"]));
  expect(await shardsIn(store)).toEqual([
    ["a", "b"],
    ["c", "d"],
    ["e", "f"],
  ]);
  expect([await shardsIn(store, "c"), await shardsIn(store, "", { after: "c", upTo: "e" })]).toEqual([
    [["c", "d"]],
    [["d"], ["e"]],
  ]);
  await updateIndex(store, [
    ["a", null],
    ["b", null],
  ]);
  expect(await shardsIn(store)).toEqual([[], ["c", "d"], ["e", "f"]]);
});

test("two sweeps that write one shard, or the bounds, at once both have their way", async () => {
  const store = memoryStore();
  await Promise.all([updateIndex(store, put(["a"])), updateIndex(store, put(["b"]))]);
  await Promise.all([addBounds(store, ["x"]), addBounds(store, ["y"])]);
  expect(await shardsIn(store)).toEqual([["a", "b"], [], []]);
});

test("a write that keeps failing is given up", async () => {
  const failing = (error) => ({ ...memoryStore(), write: () => Promise.reject(error) });
  await expect(updateIndex(failing(new Error("full")), put(["a"]))).rejects.toThrow("full");
  vi.spyOn(Math, "random").mockReturnValue(0);
  onTestFinished(() => vi.restoreAllMocks());
  await expect(addBounds(failing(new Conflict()), ["a"])).rejects.toThrow(Conflict);
});

test.each(["", "null", '{"bounds": 5}', '{"bounds": [5]}'])(
  "after the bounds became %j, the shards are found again",
  async (text) => {
    const store = memoryStore();
    await addBounds(store, ["b"]);
    await updateIndex(store, put(["a", "c"]));
    store.put(".headgate/index/shards.json", text);
    store.put(".headgate/index/junk.json.gz", "junk");
    store.put(".headgate/index/copy.json.gz", packed({ schemaVersion: 1, after: "a", rows: [] }));
    await repairIndex(store);
    expect([await shardsIn(store), files(store).length]).toEqual([[["a"], ["c"]], 2]);
  },
);

test.each([
  null,
  { schemaVersion: 2, rows: [put(["a"])[0][1]] },
  { schemaVersion: 1 },
  { schemaVersion: 1, rows: [null, { key: "a" }, { stamps: { file: "f" } }] },
  ...[
    { status: "fine" },
    { stamps: { file: "f" } },
    { faults: 1 },
    { start: [] },
    { fixity: { sha256: "?", since: ROW.checkedAt } },
  ].map((odd) => ({ schemaVersion: 1, rows: [{ key: "a", ...ROW, ...odd }] })),
])("a shard that holds %j has no rows", async (content) => {
  const store = memoryStore();
  await updateIndex(store, put(["a"]));
  store.put(files(store)[0], packed(content));
  expect(await shardsIn(store)).toEqual([[]]);
});

test("a shard that was edited under its digest loses the rows that are no rows", async () => {
  const store = memoryStore();
  await updateIndex(store, put(["a", "b"]));
  const [key] = files(store);
  const shard = unpacked(await store.read(key));
  expect(shard.sha256).toMatch(/^[0-9a-f]{64}$/);
  shard.rows[0].status = "good";
  await store.write(key, packed(shard));
  expect(await shardsIn(store)).toEqual([["b"]]);
});
