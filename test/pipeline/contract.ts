// What the pipeline asks of a store. The folder, the S3 stand-in and moto all run it.
import { expect, test, vi } from "vitest";
import { settle } from "../../lib/pipeline/settle.ts";
import { Conflict, entriesOf, jsonOf } from "../../lib/pipeline/store.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { sweep } from "../support/sweeps.ts";

const ODD_NAMES = ["a b.fits", "a+b.fits", "100%.fits", "%41.fits", "deep/Ångström ☉.fits", "q?#&<'.fits"];

async function keysOf(store, prefix = "") {
  const keys = [];
  for await (const { key } of entriesOf(store, prefix)) if (prefix || !key.startsWith(".headgate/")) keys.push(key);
  return keys;
}

/** `open` gives a new, empty store. */
export function storeContract(open) {
  test("what is written reads back, and what is absent is no failure", async () => {
    const store = await open();
    expect([await store.head("a/b"), await store.read("a/b"), await store.remove("a/b")]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    const etag = await store.write("a/b", "é");
    const [head, stored] = [await store.head("a/b"), await store.read("a/b")];
    expect([head.size, head.etag, stored.etag, stored.body.toString()]).toEqual([2, etag, etag, "é"]);
    await store.remove("a/b");
    expect(await store.head("a/b")).toBeUndefined();
  });

  test("of writers that race, one wins", async () => {
    const store = await open();
    const race = async (replacing) =>
      (await Promise.allSettled([1, 2, 3].map((n) => store.write("a", `${replacing} ${n}`, replacing))))
        .map(({ reason }) => reason instanceof Conflict)
        .sort();
    await expect(store.write("a", "x", "no-such-etag")).rejects.toThrow(Conflict);
    expect(await race(null)).toEqual([false, true, true]);
    expect(await race((await store.head("a")).etag)).toEqual([false, true, true]);
  });

  test("a listing is in the order of the keys, and can be taken up after any", async () => {
    const store = await open();
    const keys = ["B", "a", "a.b", "a.c/d", "a0", "b/a"];
    for (const key of keys.toReversed()) await store.write(key, key);
    expect([await keysOf(store), await keysOf(store, "a.")]).toEqual([keys, ["a.b", "a.c/d"]]);
    expect((await store.list("", "a.c/d")[Symbol.asyncIterator]().next()).value[0].key).toBe("a0");
  });

  test("a folder's listing has its own files, and none from further down", async () => {
    const store = await open();
    for (const key of ["a", "b.c", "b/c", "b/d/e", "b/f", "b0"]) await store.write(key, key);
    async function keysIn(folder) {
      const keys = [];
      for await (const page of store.listFolder(folder)) keys.push(...page.map(({ key }) => key));
      return keys;
    }
    expect([await keysIn(""), await keysIn("b/"), await keysIn("none/")]).toEqual([
      ["a", "b.c", "b0"],
      ["b/c", "b/f"],
      [],
    ]);
  });

  test("an upload, an overwrite and a deletion, under names of every kind", async () => {
    const store = await open();
    const pipeline = memoryPipeline(store);
    const statusAfter = async (key, bytes) => {
      await (bytes ? store.write(key, bytes) : store.remove(key));
      await settle(pipeline, key, { cause: "event" });
      return jsonOf(await store.read(`${key}.verdict.json`))?.status;
    };
    const story = async (key) => [
      await statusAfter(key, GOOD),
      await statusAfter(key, BAD),
      await statusAfter(key, Buffer.alloc(0)),
      await statusAfter(key),
    ];
    expect(await Promise.all(ODD_NAMES.map(story))).toEqual(ODD_NAMES.map(() => ["pass", "fail", "fail", undefined]));
    expect([await keysOf(store), pipeline.sent.length]).toEqual([[], 3 * ODD_NAMES.length]);
  });

  test("a sweep checks what is new or has just changed, and nothing else", async () => {
    const store = await open();
    const pipeline = memoryPipeline(store);
    const totals = async () => (await sweep(pipeline)).totals;
    for (const key of ODD_NAMES) await store.write(key, GOOD);
    expect(await totals()).toMatchObject({ listed: ODD_NAMES.length, pass: ODD_NAMES.length });
    await store.write(ODD_NAMES[1], BAD);
    expect([await totals(), await totals()]).toMatchObject([{ checked: 1, changed: 1 }, { checked: 0 }]);
  });

  test("once the index has a file, a sweep reads none of its sidecars; a copy with its sidecars is checked", async () => {
    const store = await open();
    const pipeline = memoryPipeline(store, { collections: [{ match: "strict/**", name: "^solo_" }] });
    for (const key of ODD_NAMES) await store.write(key, GOOD);
    await settle(pipeline, ODD_NAMES[0], { cause: "event" });
    await sweep(pipeline);
    const read = vi.spyOn(store, "read");
    await sweep(pipeline);
    expect(read.mock.calls.flat().filter((key) => !key.startsWith(".headgate/"))).toEqual([]);

    for (const key of await keysOf(store, ODD_NAMES[0]))
      await store.write(`strict/${key}`, (await store.read(key)).body);
    expect((await sweep(pipeline)).totals).toMatchObject({ checked: 1, fail: 1 });
  });
}
