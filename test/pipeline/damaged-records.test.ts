import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readRecord, writeRecord } from "../../lib/pipeline/baseline/records.ts";
import { packed } from "../../lib/pipeline/packed.ts";
import { jsonOf } from "../../lib/pipeline/store.ts";
import { readManifest, rowsOf } from "../../lib/pipeline/sweep/inventory.ts";
import { isDelivery } from "../../lib/pipeline/webhooks/delivery.ts";
import { isEntry } from "../../lib/pipeline/webhooks/digests/entry.ts";
import { Ledger } from "../../lib/pipeline/webhooks/digests/ledger.ts";
import { memoryStore } from "../support/memory-pipeline.ts";

test("a document that is too deep to be written again is not read", () => {
  const nested = (levels) => jsonOf({ body: `{"a":${"[".repeat(levels)}${"]".repeat(levels)}}` });
  expect([typeof nested(100), typeof nested(20_000)]).toEqual(["object", "undefined"]);
});

test("a webhook and an entry of a digest are held to their shapes", () => {
  const delivery = { id: "msg_1", key: "a", subscriber: "b", body: "{}", attempts: 0, notBefore: 0 };
  const odd = [{}, { id: ["msg_1"] }, { digestMs: "10m" }, { attempts: -1 }];
  expect(odd.map((more) => isDelivery({ ...delivery, ...more }))).toEqual([true, false, false, false]);
  const entry = { key: "a", format: "slack", status: "fail", checkedAt: "2026-03-01T00:00:00.000Z" };
  expect([[], [null], [{ rule: "a.b" }]].map((faults) => isEntry({ ...entry, faults }))).toEqual([true, false, false]);
});

test.each([{ ids: 1 }, { unsent: null }, { unsent: [{}] }])("a digest's record with %j is passed over", async (odd) => {
  const store = memoryStore();
  const key = await (await Ledger.open(store, "b")).add({});
  store.put(key, packed({ schemaVersion: 1, at: 1, ids: [], unsent: [], ...odd }));
  expect((await (await Ledger.open(store, "b")).since(0).next()).done).toBe(true);
});

test.each([
  [[null], undefined, "s3://archive/manifest.json is missing, or is not the manifest.json"],
  [[{ key: "0.gz" }], undefined, "part s3://archive/0.gz is missing."],
  [[{ key: "0.gz" }], gzipSync("\n".repeat(100)).subarray(0, -9), "part s3://archive/0.gz ends too early"],
])("an inventory that is damaged is refused by its name (%#)", async (files, part, says) => {
  const store = memoryStore();
  const fileSchema = "Key, Size, LastModifiedDate, ETag";
  store.put("manifest.json", JSON.stringify({ sourceBucket: "archive", fileFormat: "CSV", fileSchema, files }));
  if (part) store.put("0.gz", part);
  const reading = readManifest(store, "manifest.json", "archive").then(([first]) => rowsOf(store, first).next());
  await expect(reading).rejects.toMatchObject({ name: "UsageError", message: expect.stringContaining(says) });
});

test("an acceptance whose time no verdict could hold is not read", async () => {
  const store = memoryStore();
  async function isRead(at) {
    const acceptances = [{ rule: "a.b", places: [], count: 1, reason: "Old", at, until: null }];
    await writeRecord(store, { schemaVersion: 1, key: "a", size: 1, etag: "e", acceptances });
    return (await readRecord(store, "a")) !== undefined;
  }
  expect([await isRead("2026-03-01T00:00:00.000Z"), await isRead("0")]).toEqual([true, false]);
});
