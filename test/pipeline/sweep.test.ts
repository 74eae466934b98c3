import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { startSweep, takeStep } from "../../lib/pipeline/sweep/fan-out.ts";
import { inventoryPages, readManifest } from "../../lib/pipeline/sweep/inventory.ts";
import { listingPages } from "../../lib/pipeline/sweep/listing.ts";
import { runSweep } from "../../lib/pipeline/sweep/run.ts";
import { planSweep } from "../../lib/pipeline/sweep/staleness.ts";
import { memoryPipeline, memoryStore } from "../support/memory-pipeline.ts";
import { BAD, GOOD, ROTTEN, SUMMED } from "../support/samples.ts";

const DAY = 86_400_000;
const EASED = { collections: [{ match: "**", rules: { "fits.blank-float": "warning" } }] };

async function sweep(pipeline, options) {
  // A sweep leaves alone what was checked in its own millisecond.
  await new Promise((done) => setTimeout(done, 2));
  const plan = { ...(await planSweep(pipeline, { prefix: "" })), ...options };
  return runSweep(pipeline, plan, { width: 4 });
}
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
  const plan = await planSweep(pipeline, { prefix: "" });
  let [listed, cursor] = [0, undefined];
  do {
    // Each page starts from its cursor alone, as it does on a queue.
    const { value: page } = await listingPages(pipeline, plan, cursor && JSON.parse(JSON.stringify(cursor))).next();
    expect(page.tasks).toEqual([]);
    listed += page.listed;
    cursor = page.cursor;
  } while (cursor);
  expect(listed).toBe(names.length);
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
  expect([...store.objects.keys()].filter((key) => key.includes("retry"))).toEqual([]);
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

test("a sweep of 100,000 current files asks for none of them, and holds one page at a time", async () => {
  const pipeline = memoryPipeline();
  const { store } = pipeline;
  const plan = await planSweep(pipeline, { prefix: "" });
  store.list = async function* (prefix) {
    for (let page = 0; page < 400 && prefix === ""; page++) {
      const keys = Array.from({ length: 250 }, (_, n) => `f${String(page * 250 + n).padStart(6, "0")}.fits`);
      yield keys.flatMap((key) =>
        ["", ".metadata.json", ".verdict.json"].map((ending, later) => ({
          key: key + ending,
          size: 9,
          etag: "e",
          modified: store.now + later,
        })),
      );
    }
  };
  for await (const { cursor } of listingPages(pipeline, plan)) expect(cursor?.open ?? []).toEqual([]);
  expect((await runSweep(pipeline, plan, { width: 4 })).totals).toMatchObject({ listed: 100_000, checked: 0 });
  expect(store.calls.filter((call) => !call.includes(".headgate/"))).toEqual([]);
});

test("an inventory, in any order, stands in for the listing", async () => {
  const pipeline = await swept({ "a b.fits": GOOD, "c.fits": GOOD, "gone.fits": GOOD });
  const { store } = pipeline;
  store.put("c.fits", BAD);
  store.objects.delete("gone.fits");
  const rows = [...store.objects].map(
    ([key, { size, etag, modified }]) =>
      `"archive","${encodeURIComponent(key)}","${size}","${new Date(modified).toISOString()}","${etag}"\n`,
  );
  const source = memoryStore();
  const manifest = {
    sourceBucket: "archive",
    fileFormat: "CSV",
    fileSchema: "Bucket, Key, Size, LastModifiedDate, ETag",
    files: [{ key: "1.csv.gz" }],
  };
  source.put("1.csv.gz", gzipSync(rows.reverse().join("")));
  source.put("manifest.json", JSON.stringify(manifest));
  source.put("orc.json", JSON.stringify({ ...manifest, fileFormat: "ORC" }));
  await expect(readManifest(source, "orc.json", "archive")).rejects.toThrow("only CSV");
  await expect(readManifest(source, "manifest.json", "other")).rejects.toThrow("not other");

  const [part] = await readManifest(source, "manifest.json", "archive");
  const plan = await planSweep(pipeline, { prefix: "" });
  const report = await runSweep(pipeline, plan, { width: 2, pages: inventoryPages(pipeline, plan, source, part) });
  expect(report).toMatchObject({ totals: { listed: 2, checked: 1, fail: 1 }, removed: 1 });
});

test("a fanned-out sweep whose every step comes twice reports each file once", async () => {
  const pipeline = await swept(Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`${n}.fits`, GOOD])), {}, 2);
  const [waiting, seen] = [[], new Set()];
  const fanOut = {
    ...pipeline,
    steps: { send: async (steps) => waiting.push(...steps) },
    jobs: { send: async (jobs) => expect(jobs).toEqual([]) },
  };
  await startSweep(fanOut, await planSweep(pipeline, { prefix: "" }));
  for (const step of waiting) {
    if (step.step !== "summary" && seen.has(JSON.stringify(step))) continue;
    seen.add(JSON.stringify(step));
    await takeStep(fanOut, step);
    await takeStep(fanOut, step);
  }
  const records = [...pipeline.store.objects.keys()].filter((key) => key.startsWith(".headgate/report"));
  expect(records).toHaveLength(2);
  expect(pipeline.store.json(records.sort().at(-1))).toMatchObject({
    complete: true,
    totals: { listed: 20, checked: 0 },
  });
});
