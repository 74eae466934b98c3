import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { settle } from "../../lib/pipeline/settle.ts";
import { webhookSchema } from "../../lib/pipeline/webhooks/schema.ts";
import { classicOf } from "../formats/netcdf/build.ts";
import { sketch } from "../formats/netcdf/sketch.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { BAD, GOOD, ROTTEN } from "../support/samples.ts";
import { slowTest } from "../support/slow.ts";

async function uploaded(key, bytes, pipeline = memoryPipeline(), more = {}) {
  pipeline.store.put(key, bytes, more);
  await settle(pipeline, key, { cause: "event" });
  return pipeline;
}
const writes = ({ calls }) => calls.filter((call) => call.startsWith("write"));

test("the metadata is written first and the verdict last, and a repeated event writes nothing", async () => {
  const pipeline = await uploaded("a.fits", BAD);
  await settle(pipeline, "a.fits", { cause: "event" });
  expect(writes(pipeline.store)).toEqual(["write a.fits.metadata.json", "write a.fits.verdict.json"]);
  expect(pipeline.sent.map((body) => webhookSchema.parse(body))).toMatchObject([
    {
      type: "file.validated",
      data: {
        status: "fail",
        previousStatus: null,
        counts: { error: 1 },
        verdictUri: "s3://archive/a.fits.verdict.json",
      },
    },
  ]);
});

test("an upload of the same bytes is announced again, under a new id", async () => {
  const { sent } = await uploaded("a.fits", GOOD, await uploaded("a.fits", GOOD));
  expect(new Set(sent.map(({ id }) => id)).size).toBe(2);
});

test("sidecars, records and ignored files get no verdict", async () => {
  const pipeline = memoryPipeline(undefined, { ignore: ["*.md5"] });
  for (const key of ["a.verdict.json", "a.metadata.json", ".headgate/x", "folder/", "a.md5"])
    await uploaded(key, GOOD, pipeline);
  expect(writes(pipeline.store)).toEqual([]);
});

test("a timeout and an archived object end as unchecked, with their webhook", async () => {
  const pipeline = await uploaded("cold.fits", GOOD, undefined, { fault: "archived" });
  pipeline.store.put("slow.fits", GOOD);
  await settle(pipeline, "slow.fits", { cause: "event", deadline: 1 });
  expect(pipeline.sent.map(({ data }) => [data.status, data.reason.code, data.object.size])).toEqual([
    ["unchecked", "archived", GOOD.length],
    ["unchecked", "timeout", GOOD.length],
  ]);
});

test("an interrupted check does not replace a complete one of the same bytes", async () => {
  const pipeline = await uploaded("a.fits", GOOD);
  await settle(pipeline, "a.fits", { cause: "sweep", deadline: 1 });
  expect([pipeline.store.json("a.fits.verdict.json").status, pipeline.sent.length]).toEqual(["pass", 1]);
});

test("a submitter's file with a sidecar's name is not lost", async () => {
  const pipeline = memoryPipeline();
  for (const key of ["notes.metadata.json", "a.fits.metadata.json"]) pipeline.store.put(key, '{"mine":true}');
  await settle(pipeline, "notes", { cause: "event" });
  const { store } = await uploaded("a.fits", GOOD, pipeline);
  const kept = [...store.objects.keys()].filter((key) => key.endsWith(".json") && store.json(key).mine);
  expect(kept).toEqual(["notes.metadata.json", expect.stringMatching(/^\.headgate\/displaced\//)]);
});

test("a key too long for its sidecars has them under .headgate/", async () => {
  const key = `${"a".repeat(1019)}.fits`;
  const pipeline = await uploaded(key, GOOD);
  expect(pipeline.sent[0].data.verdictUri).toMatch(/\.headgate\/long-names\/\w+\.verdict\.json$/);
  pipeline.store.objects.delete(key);
  await settle(pipeline, key, { cause: "event" });
  expect(pipeline.store.objects.size).toBe(0);
});

test("a verdict is later than its file by the store's clock, so an event that comes twice is announced once", async () => {
  const pipeline = memoryPipeline();
  const { store } = pipeline;
  const { put } = store;
  store.clockStep = 500;
  store.put = (key, bytes) => put(key, bytes, { modified: Math.floor(Date.now() / 500) * 500 });
  await settle(await uploaded("warm.fits", GOOD, pipeline), "warm.fits", { cause: "event" });
  // The upload comes early in a step of the clock, and its check takes far less than one.
  await sleep(505 - (Date.now() % 500));
  await settle(await uploaded("a.fits", GOOD, pipeline), "a.fits", { cause: "event" });
  expect(store.objects.get("a.fits.verdict.json").modified).toBeGreaterThan(store.objects.get("a.fits").modified);
  expect(pipeline.sent).toHaveLength(2);
});

test.each(["verdict", "metadata"])(
  "a slow worker does not write over a newer %s, even if it then dies",
  async (which) => {
    const pipeline = memoryPipeline();
    const { store } = pipeline;
    const key = `a.fits.${which}.json`;
    let newer = null;
    const slow = {
      ...store,
      head: (...args) => (newer ? Promise.reject(new Error("died")) : store.head(...args)),
      async write(...args) {
        if (args[0] === key && !newer) newer = (await uploaded("a.fits", BAD, pipeline)).store.json(key);
        return store.write(...args);
      },
    };
    store.put("a.fits", GOOD);
    await expect(settle({ ...pipeline, store: slow }, "a.fits", { cause: "event" })).rejects.toThrow("died");
    expect(store.json(key)).toEqual(newer);
  },
);

test("a check that is cut short keeps the metadata of the same bytes", async () => {
  const pipeline = await uploaded("a.fits", GOOD);
  const { store } = pipeline;
  store.objects.delete("a.fits.verdict.json");
  store.objects.get("a.fits").fault = "archived";
  const { row } = await settle(pipeline, "a.fits", { cause: "sweep" });
  expect([row.status, row.title, store.json("a.fits.metadata.json").format]).toEqual(["unchecked", "Sun", "fits"]);
});

test("a deep fault that cannot be looked for again is not passed", async () => {
  const pipeline = memoryPipeline();
  const { store } = pipeline;
  for (const key of ["a.fits", "b.fits"]) store.put(key, ROTTEN);
  await settle(pipeline, "a.fits", { cause: "event" });
  let checks = 0;
  const { connect } = store;
  store.connect = (key) => {
    if (++checks === 2) store.objects.get(key).fault = "timeout";
    return connect(key);
  };
  const { verdict } = await settle(pipeline, "b.fits", { cause: "event", depth: "header" });
  expect([verdict.status, verdict.reason.code]).toEqual(["unchecked", "timeout"]);
});

slowTest("metadata that would be too large is bounded, and its file can get another verdict", async () => {
  const file = sketch('/ history="x"');
  const attributes = file.groups.get("/");
  attributes.set("history", { ...attributes.get("history"), values: ["\x01".repeat(4 * 2 ** 20)] });
  const pipeline = await uploaded("a.nc", classicOf(file));
  const { store } = pipeline;
  expect(store.json("a.nc.metadata.json").omitted).toMatchObject([{ pointer: "/attributes/history" }]);
  expect(store.objects.get("a.nc.metadata.json").size).toBeLessThan(10_000);
  expect((await uploaded("a.nc", GOOD, pipeline)).store.json("a.nc.verdict.json").format).toBe("fits");
});
