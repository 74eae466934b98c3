// Events come from outside. Each gives keys that a store can be asked for, or is refused as no event.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { BucketEvents } from "../../lib/aws/bucket-events.ts";
import { keysOf } from "../../lib/aws/events.ts";
import { failureOf } from "../../lib/aws/failures.ts";
import { canBeKey } from "../../lib/aws/uri.ts";
import { reasonSchema } from "../../lib/engine/schemas.ts";
import { jsonOf } from "../../lib/pipeline/store.ts";
import { isDelivery } from "../../lib/pipeline/webhooks/delivery.ts";
import { damagedJson, fuzz, oneOf, RAW_ERROR, restructured } from "../support/fuzz.ts";

const sample = (name) => readFileSync(`events/${name}.json`, "utf8");
const UPLOADS = ["object-created", "object-deleted", "s3-notification", "s3-test-event", "validate"].map(sample);

function expectKeys(keys) {
  for (const key of keys)
    expect(typeof key === "string" && key !== "" && canBeKey(key) && key.isWellFormed()).toBe(true);
}

/** Undefined if it is refused. */
function unlessRefused(parse) {
  try {
    return parse();
  } catch (error) {
    if (!/^The message is not /.test(error.message)) throw error;
    return undefined;
  }
}

fuzz("event", "one of EventBridge, of S3 or of headgate gives keys, or is refused", (random, keep) => {
  const text = keep(damagedJson(oneOf(UPLOADS, random), random)).toString();
  expectKeys(unlessRefused(() => keysOf(text, "archive")) ?? []);
});

fuzz("failure", "it gives a message to queue again, or files with a reason, or is refused", (random, keep) => {
  const record = JSON.parse(sample("validate-failed"));
  if (random(2)) record.requestPayload = { lastAttempt: oneOf(UPLOADS, random) };
  const text = keep(damagedJson(JSON.stringify(record), random)).toString();
  const failure = unlessRefused(() => failureOf(text, "archive"));
  if (failure?.kind !== "failed") return expect(failure?.message ?? "").toBeTypeOf("string");
  expectKeys(failure.files.map(({ key }) => key));
  for (const { etag, format } of failure.files)
    expect([typeof (etag ?? ""), typeof (format ?? "")]).toEqual(["string", "string"]);
  expect(reasonSchema.parse(failure.reason).message).not.toMatch(RAW_ERROR);
});

fuzz(
  "notification",
  "one of MinIO or Ceph gives keys under the prefix, and a bad record spoils no other",
  async (random, keep) => {
    const [sound] = JSON.parse(sample("s3-notification")).Records;
    const record = { ...structuredClone(sound), eventSource: oneOf(["minio:s3", "ceph:s3"], random) };
    record.s3.object.key = oneOf(["in/a+b.fits", "in%2Fa.fits.verdict.json"], random);
    const keys = [];
    const events = new BucketEvents({ bucket: "archive", fits: canBeKey }, "in/", () => {});
    await events.start({ settled: (key) => keys.push(key), sidecarChanged: (key) => keys.push(key) });
    events.take(JSON.parse(keep(restructured({ Records: [record] }, random))));
    expect(
      events.take(JSON.parse(keep(`{"Records":[${restructured(record, random)},${JSON.stringify(sound)}]}`))),
    ).toBe(true);
    expectKeys(keys);
    expect([keys.at(-1), keys.every((key) => key.startsWith("in/"))]).toEqual(["in/sun 1.fits", true]);
  },
);

fuzz("webhook", "one that is taken from a queue can be queued again", (random, keep) => {
  const delivery = jsonOf({ body: keep(damagedJson(sample(oneOf(["webhook", "digest-entry"], random)), random)) });
  if (!isDelivery(delivery)) return;
  const { id, digestMs = 0, attempts } = JSON.parse(JSON.stringify(delivery));
  expect([typeof id, Number.isInteger(digestMs), Number.isInteger(attempts) && attempts >= 0]).toEqual([
    "string",
    true,
    true,
  ]);
});
