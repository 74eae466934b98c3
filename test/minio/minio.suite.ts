import { createHash } from "node:crypto";
import fc from "fast-check";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { S3Store } from "../../lib/aws/s3-store.ts";
import { compareKeys } from "../../lib/pipeline/keys.ts";
import { entriesOf, jsonOf } from "../../lib/pipeline/store.ts";
import { storeContract } from "../pipeline/contract.ts";
import { serve } from "../support/command.ts";
import { months, under } from "../support/delivery.ts";
import { notified } from "../support/notified.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { startEndpoint, until } from "../support/servers.ts";
import { startMinio, TOKEN } from "./minio.ts";

const LONG = `in/${"n".repeat(245)}.fits`;

const minio = await startMinio();
afterAll(minio.close);
for (const [name, value] of Object.entries(minio.env)) vi.stubEnv(name, value);

async function openStore(options) {
  const store = new S3Store(await minio.newBucket(options));
  await store.identify();
  return store;
}

async function keysOf(store, prefix) {
  const keys = [];
  for await (const { key } of entriesOf(store, prefix)) keys.push(key);
  return keys;
}

/** A bucket, and `serve` for it. Its first listing ends before `start` does, and the next is a day away. */
async function archive(collections) {
  const store = await openStore();
  const { bucket: Bucket } = store;
  const { options, endpoint, news, run } = await notified({}, collections);
  options.env.HEADGATE_EVENTS_TOKEN = TOKEN;
  return {
    store,
    endpoint,
    news,
    run,
    put: (Key, Body) => minio.s3.putObject({ Bucket, Key, Body }),
    verdict: async (key) => jsonOf(await store.read(`${key}.verdict.json`)),
    events: () => minio.events.filter(({ path }) => path.startsWith(`${Bucket}/`)),
    async start(...args) {
      const server = await serve(store.uri, ["--poll", "1d", ...args], options);
      minio.routes.set(Bucket, server.url);
      return server;
    },
  };
}

describe("the store", () => {
  storeContract(() => openStore({ notifies: false }));

  test("its listing is in the order that the index assumes, from any key on", async () => {
    const store = await openStore({ notifies: false });
    const level = fc.string({ unit: fc.constantFrom(..."aB-. +0é\ufffd😀"), minLength: 1, maxLength: 2 });
    const path = fc
      .array(level, { minLength: 1, maxLength: 3 })
      .map((levels) => `${levels.map((own) => `k${own}`).join("/")}.f`);
    const keys = [...new Set(fc.sample(path, { seed: 7, numRuns: 120 }))].sort(compareKeys);
    await Promise.all(keys.map((key) => store.write(key, "x")));
    expect(await keysOf(store, "")).toEqual(keys);
    for (const after of keys.filter((_, at) => at % 8 === 0).map((key) => `${key}.verdict.json`)) {
      const rest = [];
      for await (const page of store.list("", after)) rest.push(...page.map(({ key }) => key));
      expect(rest).toEqual(keys.filter((key) => compareKeys(key, after) > 0));
    }
  });

  test("a HEAD gives the second of the time that a listing gives", async () => {
    const store = await openStore({ notifies: false });
    for (let n = 0; n < 20; n++) await store.write(`${n}`, "x");
    for await (const { key, modified } of entriesOf(store, ""))
      expect((await store.head(key)).modified).toBe(Math.floor(modified / 1000) * 1000);
  });
});

test("an upload's own notification brings its sidecars and its webhook, under any name, and a deletion's removes them", async () => {
  const { store, put, verdict, endpoint, news, start } = await archive();
  const server = await start();
  const keys = ["a b.fits", "a+b.fits", "100%.fits", "%41.fits", "deep/Ångström ☉.fits", LONG];
  await Promise.all(keys.map((key) => put(key, key === "a+b.fits" ? BAD : GOOD)));
  await until(() => endpoint.received.length === keys.length);
  expect(news()).toEqual(keys.map((key) => `file.validated ${key} ${key === "a+b.fits" ? "fail" : "pass"}`).sort());
  for (const key of keys.slice(0, -1))
    expect([(await verdict(key)).key, jsonOf(await store.read(`${key}.metadata.json`)).format]).toEqual([key, "fits"]);
  expect(await keysOf(store, ".headgate/long-names/")).toHaveLength(2);

  for (const key of keys) await store.remove(key);
  await until(async () => (await keysOf(store, "")).every((key) => /^\.headgate\/(?!long-names)/.test(key)));
  expect([server.stdout.match(/Swept/g).length, server.stderr]).toEqual([1, ""]);
});

test("the page, sweep, report and baseline all find the sidecars of a name of 250 bytes", async () => {
  const { store, put, run, start } = await archive();
  await put(LONG, BAD);
  expect((await run("sweep", store.uri)).lines).toMatchObject([{ checked: 1, fail: 1 }]);
  expect((await run("baseline", store.uri, "--reason", "old")).lines).toMatchObject([{ files: 1, changed: 1 }]);
  expect((await run("report", store.uri, "--format", "jsonl")).lines).toMatchObject([{ key: LONG, status: "pass" }]);
  const { url, stdout } = await start();
  expect((await (await fetch(`${url}api/verdict?key=${LONG}`)).json()).status).toBe("pass");
  expect([stdout, await keysOf(store, ".headgate/long-names/")]).toEqual([
    expect.stringContaining("0 checked"),
    [expect.stringMatching(/metadata/), expect.stringMatching(/verdict/)],
  ]);
});

test("a tag and the sidecars fire events, which make no loop", async () => {
  const { store, put, endpoint, news, events, start } = await archive();
  await start("--tag-status");
  const about = (key) => events().filter(({ path }) => path.includes(`/${key}`));
  // A loop would have gone round by the time that a second file has had all its events.
  for (const key of ["first.fits", "second.fits"]) {
    await put(key, BAD);
    await until(() => about(key).length >= 4 && endpoint.received.some(({ body }) => body.data.key === key));
  }
  expect(
    about("first.fits")
      .map(({ name, path, status }) => `${name} ${path.split("/")[1]} ${status}`)
      .sort(),
  ).toEqual([
    "s3:ObjectCreated:Put first.fits 200",
    "s3:ObjectCreated:Put first.fits.metadata.json 200",
    "s3:ObjectCreated:Put first.fits.verdict.json 200",
    "s3:ObjectCreated:PutTagging first.fits 200",
  ]);
  expect(news()).toHaveLength(2);
  const { TagSet } = await minio.s3.getObjectTagging({ Bucket: store.bucket, Key: "first.fits" });
  expect(TagSet).toEqual([{ Key: "headgate-status", Value: "fail" }]);
});

test("what happened while serve was down is made good at its start", async () => {
  const { store, put, verdict, endpoint, news, events, start } = await archive();
  for (const key of ["changed.fits", "deleted.fits", "same.fits"]) await put(key, GOOD);
  const first = await start();
  await until(async () => endpoint.received.length === 3 && !(await store.hasAny(".headgate/webhooks/pending/")));
  await first.kill();
  news();
  await Promise.all([put("changed.fits", BAD), put("new.fits", GOOD), store.remove("deleted.fits")]);
  await until(() => events().some(({ path }) => path.endsWith("/new.fits")));
  await start();
  await until(() => endpoint.received.length === 2);
  expect(news()).toEqual(["file.status_changed changed.fits fail", "file.validated new.fits pass"]);
  expect(await verdict("deleted.fits")).toBeUndefined();
});

test("an event without the token, or for another bucket, does nothing", async () => {
  const [own, other] = [await archive(), await archive()];
  const { url } = await own.start();
  minio.routes.delete(own.store.bucket);
  minio.routes.set(other.store.bucket, url);
  await own.put("a.fits", GOOD);
  await other.put("a.fits", GOOD);
  const eventOf = ({ events }) => until(() => events().find(({ path }) => path.endsWith("/a.fits")));
  const [{ body }, foreign] = [await eventOf(own), await eventOf(other)];
  const post = (headers) => fetch(`${url}events`, { method: "POST", body, headers });
  const refused = [await post({}), await post({ authorization: "Bearer another" })];
  expect([foreign.status, ...refused.map(({ status }) => status)]).toEqual([200, 401, 401]);

  minio.routes.set(own.store.bucket, url);
  await own.put("later.fits", GOOD);
  await until(() => own.verdict("later.fits"));
  expect([await own.verdict("a.fits"), await other.verdict("a.fits")]).toEqual([undefined, undefined]);
  await post({ authorization: `Bearer ${TOKEN}` });
  await until(() => own.verdict("a.fits"));
});

test("a data set is judged, and its digest sent", async () => {
  const endpoint = await startEndpoint();
  onTestFinished(endpoint.close);
  const notify = [{ url: `${endpoint.url}/digest`, secret: "env:HOOK", allowPrivate: true, digest: "2s" }];
  const sets = await archive([{ match: "tas/**", dataset: { quiet: "1s" }, notify }]);
  await sets.start();
  await Promise.all(Object.entries(under("tas/", months(1, 2, 4))).map((file) => sets.put(...file)));
  const { findings } = await until(async () =>
    [await sets.verdict("tas/_dataset")].find((set) => set?.files.pass === 3),
  );
  expect(findings.map(({ rule }) => rule)).toEqual(["dataset.time-gap"]);
  await until(() => endpoint.received.reduce((sum, { body }) => sum + body.data.counts.pass, 0) === 3);
});

test("the page takes a file in several parts, and leaves no part of one that it refuses", async () => {
  const { store, verdict, start } = await archive();
  const { url } = await start("--max-upload", "20");
  const large = Buffer.concat([GOOD, Buffer.alloc(17 * 2 ** 20, "headgate")]);
  const put = (key, body) => fetch(`${url}api/files?key=${key}`, { method: "PUT", body, duplex: "half" });
  expect((await put("in/large.fits", large)).status).toBe(201);
  const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
  expect(sha256((await store.read("in/large.fits")).body)).toBe(sha256(large));
  expect((await until(() => verdict("in/large.fits"))).object.etag).toMatch(/-3$/);

  const unannounced = new Blob([large, large]).stream();
  const refusals = [await put("in/large.fits", GOOD), await put("in", GOOD), await put("larger.fits", unannounced)];
  expect(refusals.map(({ status }) => status)).toEqual([409, 400, 413]);
  const { Uploads = [] } = await minio.s3.listMultipartUploads({ Bucket: store.bucket });
  expect([Uploads, await store.head("larger.fits")]).toEqual([[], undefined]);
});
