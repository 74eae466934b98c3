import { expect, test } from "vitest";
import { settle } from "../../lib/pipeline/settle.ts";
import { webhookSchema } from "../../lib/pipeline/webhooks/schema.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { BAD, GOOD } from "../support/samples.ts";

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
