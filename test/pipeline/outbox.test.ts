// The outbox under .headgate/, with a clock that the tests move.

import { EventEmitter, once } from "node:events";
import { beforeEach, expect, test, vi } from "vitest";
import { settle } from "../../lib/pipeline/settle.ts";
import { isUnrecorded } from "../../lib/pipeline/webhooks/awaited.ts";
import { isDelivery } from "../../lib/pipeline/webhooks/delivery.ts";
import { StoredOutbox } from "../../lib/pipeline/webhooks/stored-outbox.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { seconds, useFakeClock } from "../support/notices.ts";
import { GOOD } from "../support/samples.ts";
import { SECRET } from "../support/servers.ts";

const PENDING = ".headgate/webhooks/pending/";

beforeEach(useFakeClock);

/** A file with its verdict, and the delivery that tells of it. */
async function world() {
  const pipeline = memoryPipeline();
  const { store, logged } = pipeline;
  const [held, posts, endpoint] = [[], [], { status: 204 }];
  store.put("a.fits", GOOD);
  const hold = async (deliveries) => ({ release: async () => held.push(...deliveries) });
  await settle({ ...pipeline, outbox: { hold } }, "a.fits", { cause: "event" });
  const post = async ({ headers }) => {
    posts.push(headers["webhook-id"]);
    return { status: endpoint.status };
  };
  const sender = {
    ...pipeline,
    secrets: async () => SECRET,
    resolve: async () => [{ address: "93.184.215.14", family: 4 }],
    post,
  };
  const pending = () => [...store.objects.keys()].filter((key) => key.startsWith(PENDING));
  const [delivery] = held;
  const many = (count) => Array.from({ length: count }, (_, n) => ({ ...delivery, id: `msg_${n}` }));
  return { store, logged, delivery, many, posts, endpoint, pending, sender, outbox: new StoredOutbox(sender) };
}

test("a webhook waits until it is released, and is then sent once and forgotten", async () => {
  const { outbox, delivery, posts, pending, store } = await world();
  store.objects.delete("a.fits.verdict.json");
  const held = await outbox.hold([delivery]);
  await seconds(4);
  expect([posts, pending().length, outbox.waiting]).toEqual([[], 1, 1]);
  await held.release();
  await seconds(60);
  expect([posts, pending(), outbox.waiting, outbox.counts.delivered]).toEqual([[delivery.id], [], 0, 1]);
});

test.each([
  ["never released", () => seconds(6)],
  ["abandoned", (held) => Promise.all([held.abandon(), seconds(0)])],
])("one that is %s is sent only if its verdict was written", async (_, leave) => {
  for (const isWritten of [true, false]) {
    const { outbox, delivery, posts, pending, store } = await world();
    if (!isWritten) store.objects.delete("a.fits.verdict.json");
    await leave(await outbox.hold([delivery]));
    expect([posts.length, pending()]).toEqual([Number(isWritten), []]);
  }
});

test("work that is done again does not restart a webhook's retries, but takes over one that is still held", async () => {
  const { outbox, delivery, posts, endpoint, pending, store } = await world();
  endpoint.status = 500;
  await outbox.hold([delivery]);
  await (await outbox.hold([delivery])).release();
  await seconds(1);
  await (await outbox.hold([delivery])).release();
  await seconds(1);
  expect([posts.length, store.json(pending()[0]).attempts]).toEqual([1, 1]);
  endpoint.status = 204;
  await seconds(4);
  expect([posts.length, pending()]).toEqual([2, []]);
});

test("another run takes up what was left, once, and names a file that is no webhook", async () => {
  const { outbox, delivery, posts, store, logged } = await world();
  store.put(`${PENDING}${delivery.id}.json`, JSON.stringify({ ...delivery, notBefore: Date.now() + 9000 }));
  store.put(`${PENDING}msg_misnamed.json`, JSON.stringify(delivery));
  store.put(`${PENDING}msg_cut.json`, "{");
  await outbox.resume();
  expect(logged.map(({ key }) => key).sort()).toEqual([`${PENDING}msg_cut.json`, `${PENDING}msg_misnamed.json`]);
  store.calls.length = 0;
  await outbox.resume();
  expect([posts, store.calls.filter((call) => call.includes(delivery.id))]).toEqual([[], []]);
  await seconds(10);
  expect(posts).toEqual([delivery.id]);
});

test.each([
  [204, 20, 0],
  [500, 7, 20],
])("a command that ends tries an endpoint that answers %i no more than it must", async (status, most, left) => {
  const { outbox, many, posts, endpoint, pending, store } = await world();
  endpoint.status = status;
  for (const each of many(20)) store.put(`${PENDING}${each.id}.json`, JSON.stringify(each));
  // No attempt ends before the outbox knows that it is to close.
  const [{ read }, opening] = [store, new EventEmitter().setMaxListeners(0)];
  const opened = once(opening, "open");
  store.read = (key) => (key.startsWith(PENDING) ? read(key) : opened.then(() => read(key)));
  await outbox.resume();
  const drained = outbox.drain();
  opening.emit("open");
  await drained;
  await seconds(600);
  expect(posts.length).toBeLessThanOrEqual(most);
  expect([posts.length >= 4, pending().length]).toEqual([true, left]);
});

test("after an error of the store a webhook is tried again, and a closed outbox sends none", async () => {
  const { outbox, delivery, posts, store, logged } = await world();
  const held = await outbox.hold([delivery]);
  vi.spyOn(store, "read").mockRejectedValueOnce(new Error("The disk is gone."));
  await held.release();
  await seconds(29);
  expect([posts, logged]).toMatchObject([[], [{ level: "error", id: delivery.id, error: "The disk is gone." }]]);
  await seconds(2);
  expect(posts).toEqual([delivery.id]);
  outbox.close();
  await (await outbox.hold([delivery])).release();
  await seconds(60);
  expect(posts).toHaveLength(1);
});

test("a verdict counts as written if it says the same, is later, or has gone with its file", async () => {
  const { store, delivery } = await world();
  const awaiting = (change, key = "a.fits") =>
    isUnrecorded(store, { ...delivery, key, awaits: { ...delivery.awaits, ...change } });
  expect(await isUnrecorded(store, { ...delivery, awaits: undefined })).toBe(false);
  expect(await awaiting({ checkedAt: "9" })).toBe(false);
  expect(await awaiting({ status: "fail" })).toBe(false);
  expect(await awaiting({ status: "fail", checkedAt: "9" })).toBe(true);
  store.put("a.fits", "other");
  expect(await awaiting({ etag: store.objects.get("a.fits").etag, checkedAt: "9" })).toBe(true);
  expect(await awaiting({ status: "fail", checkedAt: "9" })).toBe(false);
  expect(await awaiting({}, "gone.fits")).toBe(false);

  for (const key of ["b.fits", "_dataset"]) {
    store.put(key, GOOD);
    store.put(`${key}.verdict.json`, store.objects.get("a.fits.verdict.json").body);
  }
  expect([await awaiting({}, "b.fits"), await awaiting({ kind: "dataset" }, "_dataset")]).toEqual([true, true]);
  store.put("_dataset.verdict.json", JSON.stringify({ ...store.json("a.fits.verdict.json"), key: "_dataset" }));
  expect(await awaiting({ kind: "dataset" }, "_dataset")).toBe(false);
});

test("a record that lacks a field, or whose id could name another path, is no delivery", async () => {
  const { delivery } = await world();
  const changes = [
    ...["id", "key", "subscriber", "body", "attempts", "notBefore"].map((field) => ({ [field]: undefined })),
    ...["../msg_a", "msg_a/b", "msg_"].map((id) => ({ id })),
  ];
  expect(changes.filter((change) => isDelivery({ ...delivery, ...change }))).toEqual([]);
  expect([isDelivery(delivery), isDelivery(undefined)]).toEqual([true, false]);
});
