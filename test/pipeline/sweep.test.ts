import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { addBounds, shardRanges, updateIndex } from "../../lib/pipeline/index/shards.ts";
import { settle } from "../../lib/pipeline/settle.ts";
import { readManifest } from "../../lib/pipeline/sweep/inventory.ts";
import { runSweep } from "../../lib/pipeline/sweep/run.ts";
import { inventoryListing, sortPart } from "../../lib/pipeline/sweep/sorted-inventory.ts";
import { planSweep } from "../../lib/pipeline/sweep/staleness.ts";
import { cef, ENERGY, FLUX, NAME, TIME } from "../formats/cef/build.ts";
import { memoryPipeline, memoryStore } from "../support/memory-pipeline.ts";
import { seeded } from "../support/random.ts";
import { BAD, GOOD, ROTTEN, SUMMED } from "../support/samples.ts";
import { slowTest } from "../support/slow.ts";
import { fannedOut, sweep, WAYS } from "../support/sweeps.ts";

const DAY = 86_400_000;
const EASED = { collections: [{ match: "**", rules: { "fits.blank-float": "warning" } }] };

const ofFiles = ({ calls }) => calls.splice(0).filter((call) => !call.includes(" .headgate/"));
const totalsOf = async (pipeline, options) => (await sweep(pipeline, options)).totals;

async function swept(files, policy, pageSize) {
  const pipeline = memoryPipeline(memoryStore(pageSize), policy);
  for (const [key, bytes] of Object.entries(files)) pipeline.store.put(key, bytes);
  await sweep(pipeline);
  pipeline.sent.length = 0;
  return pipeline;
}

test("a first sweep finds what was there before, and a second checks nothing", async () => {
  const pipeline = memoryPipeline();
  for (const [key, bytes] of Object.entries({ "a.fits": GOOD, "b.fits": BAD, "c.txt": "?" }))
    pipeline.store.put(key, bytes);
  expect(await totalsOf(pipeline)).toEqual({
    archive: { pass: 1, warn: 0, fail: 1, unchecked: 1 },
    listed: 3,
    checked: 3,
    changed: 0,
    pass: 1,
    warn: 0,
    fail: 1,
    unchecked: 1,
  });
  expect(await totalsOf(pipeline)).toMatchObject({ listed: 3, checked: 0 });
});

test("a changed file, a lost verdict and a file that has gone are found, and reported", async () => {
  const pipeline = await swept({ "a.fits": GOOD, "b.fits": GOOD, "c.fits": GOOD, "d.fits": GOOD });
  const { store } = pipeline;
  store.put("a.fits", BAD);
  store.objects.delete("b.fits.verdict.json");
  store.objects.delete("c.fits");
  const report = await sweep(pipeline);
  expect(report).toMatchObject({
    complete: true,
    totals: { checked: 2, changed: 1 },
    removed: 1,
    changes: [{ key: "a.fits", from: "pass", to: "fail" }],
  });
  expect(store.json([...store.objects.keys()].findLast((key) => key.startsWith(".headgate/reports/")))).toEqual(report);
  expect([...store.objects.keys()].filter((key) => key.startsWith("c."))).toEqual([]);
});

test("each change of policy is found, a return to an earlier one too, and each is announced under its own id", async () => {
  const { store } = await swept({ "a.fits": BAD });
  const sent = [];
  for (const policy of [EASED, {}, EASED]) {
    const pipeline = memoryPipeline(store, policy);
    expect(await totalsOf(pipeline)).toMatchObject({ checked: 1, changed: 1 });
    sent.push(...pipeline.sent);
  }
  expect(sent.map(({ type, data }) => [type, data.status])).toEqual(
    ["warn", "fail", "warn"].map((status) => ["file.status_changed", status]),
  );
  expect(new Set(sent.map(({ id }) => id)).size).toBe(3);
});

test.each([1, 2, 3, 1000])("names between a file and its sidecars do no harm, in pages of %i", async (pageSize) => {
  const names = [
    "a",
    "a b",
    "a-1",
    "a.fits",
    "a.fits.gz",
    "a.fits.n",
    "a.fits.n/x",
    "a.fits.verdict",
    "a.fits.verdict.json.old",
    "a.fits/b",
    "a.z",
  ];
  const pipeline = await swept(Object.fromEntries(names.map((name) => [name, GOOD])), {}, pageSize);
  ofFiles(pipeline.store);
  expect([await totalsOf(pipeline), ofFiles(pipeline.store)]).toMatchObject([{ listed: names.length, checked: 0 }, []]);
});

test("an overwrite in the verdict's own second, and a multipart upload that began before it, are found", async () => {
  const pipeline = await swept({ "a.fits": GOOD, "b.fits": GOOD });
  const { store } = pipeline;
  store.put("a.fits", BAD, { modified: store.objects.get("a.fits.verdict.json").modified });
  store.put("b.fits", BAD, {
    modified: store.objects.get("b.fits.verdict.json").modified - 1,
    etag: `${"0".repeat(32)}-12`,
  });
  expect(await totalsOf(pipeline)).toMatchObject({ checked: 2, fail: 2 });
});

test("a verdict with a passing cause is tried again, until the cause has gone", async () => {
  const pipeline = memoryPipeline();
  const { store } = pipeline;
  store.put("a.fits", GOOD, { fault: "unreachable" });
  expect([await totalsOf(pipeline), await totalsOf(pipeline)]).toMatchObject([
    { checked: 1, unchecked: 1 },
    { checked: 1, unchecked: 1 },
  ]);
  store.objects.get("a.fits").fault = undefined;
  expect([await totalsOf(pipeline), await totalsOf(pipeline)]).toMatchObject([{ pass: 1, changed: 1 }, { checked: 0 }]);
});

test("rot is found by the rolling deep check, announced, and not erased at header depth", async () => {
  const pipeline = await swept(
    { "a.fits": SUMMED },
    { sweep: { deepEveryDays: 3 }, collections: [{ match: "**", depth: "header" }] },
  );
  pipeline.store.objects.get("a.fits").body = ROTTEN;
  const checked = [];
  for (const night of [1, 2, 3])
    checked.push((await totalsOf(pipeline, { started: new Date(Date.now() + night * DAY).toISOString() })).checked);
  expect(checked.sort()).toEqual([0, 0, 1]);
  expect(await totalsOf(pipeline, { all: true, depth: "header" })).toMatchObject({ fail: 1, changed: 0 });
  expect(pipeline.sent).toMatchObject([
    {
      type: "file.status_changed",
      data: {
        previousStatus: "pass",
        findings: expect.arrayContaining([expect.objectContaining({ rule: "fits.checksum" })]),
      },
    },
  ]);
});

test("a change to one collection makes only its files stale", async () => {
  const policy = (name) => ({
    collections: [
      { match: "a/**", name },
      { match: "b/**", depth: "header" },
    ],
  });
  const { store } = await swept({ "a/1.fits": GOOD, "b/1.fits": GOOD, "1.fits": GOOD }, policy("^1"));
  ofFiles(store);
  expect(await totalsOf(memoryPipeline(store, policy("^2")))).toMatchObject({ checked: 1, fail: 1 });
  expect(ofFiles(store).filter((call) => !call.includes(" a/"))).toEqual([]);
});

test("a file that passed is checked again when its companion changes, at no request while it does not", async () => {
  const pipeline = await swept({
    [NAME]: cef({ variables: ['INCLUDE = "a.ceh"'] }),
    "a.ceh": [TIME, FLUX, ENERGY].join("\n"),
  });
  const { store } = pipeline;
  ofFiles(store);
  expect([(await totalsOf(pipeline)).checked, ofFiles(store)]).toEqual([0, []]);
  const { status } = store.json(`${NAME}.verdict.json`);
  store.put("a.ceh", "START_META = UNFINISHED\n");
  await sweep(pipeline);
  expect([status, store.json(`${NAME}.verdict.json`).status]).toEqual(["pass", "fail"]);
});

describe.each(WAYS)("%s", (_, run) => {
  const LONG = `${"n".repeat(1015)}.fits`;
  const longNames = ({ objects }) => [...objects.keys()].filter((key) => key.includes("long-names"));
  const dropIndex = ({ objects }) => [...objects.keys()].map((key) => key.includes("index/") && objects.delete(key));

  test.each([true, false])(
    "a deleted file with a long name leaves no sidecar (with an index: %s)",
    async (hasIndex) => {
      const pipeline = await swept({ [LONG]: GOOD, [`b${LONG}`]: GOOD });
      pipeline.store.objects.delete(LONG);
      if (!hasIndex) dropIndex(pipeline.store);
      expect(await run(pipeline)).toMatchObject({ removed: 1, totals: { checked: 0 } });
      expect(longNames(pipeline.store)).toHaveLength(2);
    },
  );

  test("a deep fault follows the bytes through a rename, and outlasts its verdict and the index", async () => {
    const pipeline = await swept({ "a.fits": ROTTEN }, { collections: [{ match: "**", depth: "header" }] });
    const { store, sent } = pipeline;
    const shallow = store.objects.get("a.fits.verdict.json").body;
    expect((await run(pipeline, { all: true, depth: "deep" })).totals).toMatchObject({ changed: 1, fail: 1 });
    store.put("a.fits.verdict.json", shallow);
    dropIndex(store);
    expect((await run(pipeline)).totals).toMatchObject({ checked: 1, fail: 1 });

    store.objects.delete("a.fits");
    await run(pipeline);
    store.put("b.fits", ROTTEN);
    store.put("sound.fits", SUMMED);
    sent.length = 0;
    await run(pipeline);
    expect(["b", "sound"].map((name) => store.json(`${name}.fits.verdict.json`))).toMatchObject([
      { status: "fail", depth: "deep" },
      { status: "pass", depth: "header" },
    ]);
    expect(sent.filter(({ data }) => data.key === "b.fits")).toMatchObject([{ data: { status: "fail" } }]);
  });

  test("a sweep of a prefix leaves the other rows in the index", async () => {
    const pipeline = await swept({ "a/1.fits": GOOD, "b/1.fits": GOOD, "c/1.fits": GOOD });
    pipeline.store.put("b/2.fits", BAD);
    expect((await run(pipeline, { prefix: "b/" })).totals).toMatchObject({ listed: 2, checked: 1 });
    ofFiles(pipeline.store);
    expect([(await run(pipeline)).totals.listed, ofFiles(pipeline.store)]).toEqual([4, []]);
  });

  test("an archived file keeps its verdict under a new policy", async () => {
    const { store } = await swept({ "a.fits": BAD });
    Object.assign(store.objects.get("a.fits"), { archived: true, fault: "archived" });
    dropIndex(store);
    expect((await run(memoryPipeline(store, EASED))).totals.checked).toBe(0);
    expect(store.json("a.fits.verdict.json").status).toBe("fail");
  });

  test("webhooks that wait in a .headgate/ further in are named, and nothing there gets a verdict", async () => {
    const pipeline = memoryPipeline();
    pipeline.store.put("copy/.headgate/webhooks/pending/msg_1.json", "{}");
    pipeline.store.put("copy/.headgate/webhooks/digests/waiting/5e-600000/0a-01767225600000-msg_2.json", "{}");
    expect((await run(pipeline)).totals.listed).toBe(0);
    expect(pipeline.logged).toContainEqual(
      expect.objectContaining({ level: "warn", folder: "copy/.headgate/webhooks/", ids: "msg_2 and msg_1" }),
    );
  });

  slowTest(
    "13,000 files are put in shards, cost no request the second time, and take their shards when they go",
    async () => {
      const pipeline = memoryPipeline();
      const { store } = pipeline;
      const sizes = async () =>
        Promise.all((await shardRanges(store, "")).map(async ({ rows }) => (await rows()).size));
      // Each pair of names is one that a careless cut would part from its sidecars.
      for (let n = 0; n < 6500; n++) for (const ending of ["", ".gz"]) store.put(`${n % 9}/${n}.txt${ending}`, "?");
      expect((await run(pipeline)).totals).toMatchObject({ listed: 13_000, checked: 13_000 });
      expect(Math.max(...(await sizes()))).toBeLessThanOrEqual(2000);
      store.calls.length = 0;
      expect((await run(pipeline)).totals).toMatchObject({ listed: 13_000, checked: 0 });
      expect(store.calls.filter((call) => !/^read \.headgate\/index| \.headgate\/report/.test(call))).toEqual([]);

      store.objects.delete(".headgate/index/shards.json");
      expect([(await run(pipeline)).totals.listed, ofFiles(store)]).toEqual([13_000, []]);
      for (const key of store.objects.keys()) if (!key.startsWith(".")) store.objects.delete(key);
      await run(pipeline);
      expect([await sizes(), ofFiles(store)]).toEqual([[0], []]);
    },
  );
});

slowTest("a sweep of 100,000 current files asks for none of them, and reads each shard once", async () => {
  const pipeline = await swept({ "f.fits": GOOD });
  const { store } = pipeline;
  const [{ rows }] = await shardRanges(store, "");
  const row = (await rows()).get("f.fits");
  const entries = ["", ".metadata.json", ".verdict.json"].map((ending) => [
    ending,
    store.objects.get(`f.fits${ending}`),
  ]);
  const keys = Array.from({ length: 100_000 }, (_, n) => `f${String(n).padStart(6, "0")}.fits`);
  await updateIndex(store, [["f.fits", null], ...keys.map((key) => [key, { ...row, key }])]);
  const listOwn = store.list;
  store.list = async function* (prefix) {
    if (prefix !== "") yield* listOwn(prefix);
    for (let at = 0; at < keys.length && prefix === ""; at += 333)
      yield keys
        .slice(at, at + 333)
        .flatMap((key) => entries.map(([ending, entry]) => ({ ...entry, key: key + ending })));
  };
  store.calls.length = 0;
  expect(await totalsOf(pipeline)).toMatchObject({ listed: 100_000, checked: 0 });
  const shardReads = store.calls.filter((call) => call.endsWith(".json.gz"));
  expect([ofFiles(store), new Set(shardReads).size]).toEqual([[], shardReads.length]);
});

describe("an inventory", () => {
  const MANIFEST = {
    sourceBucket: "archive",
    fileFormat: "CSV",
    fileSchema: "Bucket, Key, Size, LastModifiedDate, ETag",
  };

  /** Of the store as it is now, shuffled into three parts. */
  async function inventoryOf({ objects }) {
    const random = seeded(1);
    const texts = [[], [], []];
    for (const [key, { size, etag, modified }] of objects) {
      const row = `"archive","${encodeURIComponent(key)}","${size}","${new Date(modified).toISOString()}","${etag}"\n`;
      const part = texts[random(3)];
      part.splice(random(part.length + 1), 0, row);
    }
    const source = memoryStore();
    for (const [n, rows] of texts.entries()) source.put(`${n}.csv.gz`, gzipSync(rows.join("")));
    source.put("manifest.json", JSON.stringify({ ...MANIFEST, files: texts.map((_, n) => ({ key: `${n}.csv.gz` })) }));
    return {
      source,
      inventory: { bucket: "inventories", parts: await readManifest(source, "manifest.json", "archive") },
    };
  }
  async function inOneProcess(pipeline, { source, inventory }) {
    const plan = planSweep({ prefix: "" });
    const pages = await Promise.all(inventory.parts.map((part) => sortPart(pipeline.store, plan, source, part)));
    return runSweep(pipeline, plan, { width: 2, listing: inventoryListing(pipeline.store, pages.flat()) });
  }
  const READERS = [inOneProcess, (pipeline, options) => fannedOut(pipeline, { ...options, random: seeded(2) })];

  test("of another bucket, or not in CSV, is refused", async () => {
    const { source } = await inventoryOf(memoryStore());
    source.put("orc.json", JSON.stringify({ ...MANIFEST, files: [], fileFormat: "ORC" }));
    await expect(readManifest(source, "orc.json", "archive")).rejects.toThrow("only CSV");
    await expect(readManifest(source, "manifest.json", "other")).rejects.toThrow("not other");
  });

  test.each(READERS)("in any order stands in for the listing, though it is old (%#)", async (run) => {
    const pipeline = await swept({ "a b.fits": GOOD, "c.fits": GOOD, "gone.fits": GOOD });
    const { store } = pipeline;
    store.put("c.fits", BAD);
    store.objects.delete("gone.fits");
    for (const ending of ["", ".metadata.json", ".verdict.json"])
      store.put(`copy.fits${ending}`, store.objects.get(`a b.fits${ending}`).body);
    const inventory = await inventoryOf(store);
    store.put("later.fits", GOOD);
    await settle(pipeline, "later.fits", { cause: "event" });
    ofFiles(store);
    expect(await run(pipeline, inventory)).toMatchObject({ totals: { listed: 3, checked: 2, fail: 1 }, removed: 1 });
    expect(ofFiles(store).filter((call) => /a b|later/.test(call))).toEqual([]);
    expect((await run(pipeline, inventory)).totals).toMatchObject({ listed: 3, checked: 0 });
  });

  test.each(READERS)(
    "gives each file its deep check, whatever part has its verdict, unless its class is billed (%#)",
    async (run) => {
      const files = Object.fromEntries(Array.from({ length: 9 }, (_, n) => [`${n}.fits`, GOOD]));
      vi.useFakeTimers({ toFake: ["Date"], now: Date.now() - 2 * DAY, shouldAdvanceTime: true });
      const pipeline = await swept(files, { sweep: { deepEveryDays: 1 } }).finally(() => vi.useRealTimers());
      // This inventory has no column for the class.
      pipeline.store.objects.get("0.fits").storageClass = "STANDARD_IA";
      expect(await run(pipeline, await inventoryOf(pipeline.store))).toMatchObject({
        totals: { checked: 8 },
        leftOut: { STANDARD_IA: { files: 1, bytes: GOOD.length } },
      });
    },
  );

  slowTest.each(READERS)("of many pages is merged with the index (%#)", async (run) => {
    const pipeline = memoryPipeline();
    for (let n = 0; n < 9000; n++) pipeline.store.put(`${n}.txt`, "?");
    expect((await run(pipeline, await inventoryOf(pipeline.store))).totals).toMatchObject({
      listed: 9000,
      checked: 9000,
    });
    const inventory = await inventoryOf(pipeline.store);
    ofFiles(pipeline.store);
    expect([(await run(pipeline, inventory)).totals.listed, ofFiles(pipeline.store)]).toEqual([9000, []]);
  });
});

test("a fanned-out sweep whose steps come twice and out of order reports each file once, and leaves no parts", async () => {
  for (let seed = 1; seed <= Number(process.env.SIMULATION_SEEDS ?? 10) * 2; seed++) {
    const pipeline = await swept(Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`${n}.fits`, GOOD])), {}, 2);
    await addBounds(pipeline.store, ["1", "3", "5"]);
    const report = await fannedOut(pipeline, { random: seeded(seed) });
    expect(report).toMatchObject({ complete: true, totals: { listed: 20, checked: 0 } });
    expect([...pipeline.store.objects.keys()].filter((key) => key.includes("report-parts"))).toEqual([]);
  }
});
