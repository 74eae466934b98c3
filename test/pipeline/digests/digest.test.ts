import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { beforeEach, expect, test, vi } from "vitest";
import { settleSet } from "../../../lib/pipeline/sets/settle-set.ts";
import { settle } from "../../../lib/pipeline/settle.ts";
import { BatchBuilder, fitted } from "../../../lib/pipeline/webhooks/digests/batch.ts";
import { slackDigest } from "../../../lib/pipeline/webhooks/digests/slack.ts";
import { listWaiting, openDigests } from "../../../lib/pipeline/webhooks/digests/waiting.ts";
import { image } from "../../formats/fits/build.ts";
import { hook, processWith, seconds, slackText, told, useFakeClock } from "../../support/notices.ts";
import { BAD, DOUBTFUL, GOOD } from "../../support/samples.ts";

// The fake clock would run on while work waits for its turn.
vi.mock("../../../lib/util/turns.ts", () => ({ takeTurn() {} }));
beforeEach(useFakeClock);

const [WAITING, DEAD] = [".headgate/webhooks/digests/waiting/", ".headgate/webhooks/dead/"];
const TEN = { digest: "10m" };
const LINK = "https://archive.example.org/file?key={key}";
const countsOf = (posts) => posts.map(({ body }) => Object.values(body.data.counts).join(" "));

async function drained(outbox) {
  const done = outbox.drain();
  await seconds(10);
  await done;
}

test("a digest comes once no file has for its span, with each fault once and each file as it was last", async () => {
  const slack = { url: "https://hooks.example.org/slack", format: "slack" };
  const { upload, posts, store } = processWith(told({ ...TEN, link: LINK }, { ...TEN, ...slack, link: LINK }));
  for (let n = 7; n > 0; n--) await upload(`in/bad_${n}.fits`, BAD);
  await upload("in/<!here> *old*.fits", DOUBTFUL);
  await upload("in/notes", "Some notes.");
  await seconds(300);
  await upload("in/bad_1.fits", GOOD);
  await seconds(599);
  expect(posts).toEqual([]);
  await seconds(86_400);
  expect([posts.length, store.keysUnder(WAITING)]).toEqual([2, []]);

  const [{ body }, message] = posts.toSorted((one, other) => one.path.localeCompare(other.path));
  const keys = [2, 3, 4, 5, 6].map((n) => `in/bad_${n}.fits`);
  const [{ message: said, fix }] = store.json(`${keys[0]}.verdict.json`).findings;
  const links = keys.map((key) => LINK.replace("{key}", key));
  expect(body.data).toMatchObject({
    counts: { pass: 1, warn: 1, fail: 6, unchecked: 1 },
    faults: [
      { rule: "fits.blank-float", severity: "error", files: 6, message: said, fix, keys, links },
      { severity: "warning", files: 1 },
    ],
    omittedFaults: 0,
    reasons: [{ code: "unknown-format", files: 1, keys: ["in/notes"] }],
  });
  expect([body.type, Date.parse(body.timestamp) - Date.parse(body.data.since)]).toEqual(["batch.validated", 300_000]);
  expect(new Ajv().validate(JSON.parse(readFileSync("schemas/batch.json", "utf8")), body)).toBe(true);
  await expect(`${slackText(message.body)}\n`).toMatchFileSnapshot("slack.txt");
});

test("files that keep coming are told of after six spans", async () => {
  const { upload, posts } = processWith(told(TEN));
  const start = Date.now();
  for (let n = 0; n < 10; n++) await upload(`${n}.fits`, GOOD).then(() => seconds(420));
  await seconds(600);
  expect([countsOf(posts), posts[0].at - start]).toEqual([["9 0 0 0", "1 0 0 0"], 3_600_000]);
});

test("it counts what the filters let through, and the last entry that asks for an event decides on it", async () => {
  const events = ["file.validated", "dataset.validated"];
  const notify = told({ ...TEN, events, statuses: ["warn", "fail"] }, { statuses: ["fail"] });
  const process = processWith([...notify, { match: "**", dataset: {} }]);
  for (const [n, bytes] of [GOOD, BAD, DOUBTFUL].entries()) await process.upload(`${n}.fits`, bytes);
  await settleSet(process, "");
  await seconds(601);
  expect(process.posts.map(({ body }) => body.type)).toEqual([...events, "batch.validated"]);
  expect(countsOf(process.posts.slice(2))).toEqual(["0 1 0 0"]);
});

test("an outcome whose verdict was never written is not counted", async () => {
  const { upload, posts, store } = processWith(told(TEN));
  await upload("a.fits", GOOD);
  const { write } = store;
  store.write = (key, ...rest) =>
    key === "b.fits.verdict.json" ? Promise.reject(new Error("Full.")) : write(key, ...rest);
  await expect(upload("b.fits", BAD)).rejects.toThrow("Full.");
  await seconds(700);
  expect(countsOf(posts)).toEqual(["1 0 0 0"]);
});

test("a command that ends sends its digest, with what a killed one left", async () => {
  const killed = processWith(told(TEN));
  await killed.upload("a.fits", BAD);
  killed.store.put("b.fits", BAD);
  const hold = async (deliveries) => ({ ...(await killed.outbox.hold(deliveries)), async release() {} });
  await settle({ ...killed, outbox: { hold } }, "b.fits", { cause: "event" });
  killed.outbox.close();
  const { outbox, posts } = processWith(told(TEN), killed);
  await outbox.resume();
  await drained(outbox);
  expect([countsOf(posts), outbox.waiting]).toEqual([["0 0 2 0"], 0]);
});

test("after a restart the burst may go on, though its span has passed", async () => {
  const killed = processWith(told(TEN));
  await killed.upload("a.fits", BAD);
  killed.outbox.close();
  await seconds(900);
  const { outbox, upload, posts } = processWith(told(TEN), killed);
  await outbox.resume();
  await seconds(30);
  await upload("b.fits", BAD);
  await seconds(601);
  expect(countsOf(posts)).toEqual(["0 0 2 0"]);
});

test("files that the policy no longer tells the endpoint of end as a dead letter, which a replay sends", async () => {
  const first = processWith(told(TEN));
  for (const key of ["a/1.fits", "b/1.fits", "b/2.fits"]) await first.upload(key, BAD);
  first.outbox.close();
  const { store, posts } = first;
  const run = async (collections, start = "resume") => {
    const { outbox } = processWith(collections, first);
    await outbox[start]();
    await drained(outbox);
    return [countsOf(posts.splice(0)), store.keysUnder(WAITING).length, store.keysUnder(DEAD).length];
  };
  expect(await run([])).toEqual([[], 3, 0]);
  expect(await run(told(TEN), "replay")).toEqual([[], 3, 0]);
  expect(await run([{ match: "a/**", notify: [hook(TEN)] }])).toEqual([["0 0 1 0"], 0, 1]);
  expect(await run(told(TEN), "replay")).toEqual([["0 0 2 0"], 0, 0]);
});

test.each([
  ["no digest any more", told({}), 61, [1, 0]],
  ["no such subscriber any more", [], 601, [0, 1]],
])("what waits under a policy with %s is not left there", async (_, collections, wait, expected) => {
  const first = processWith(told(TEN));
  await first.upload("a.fits", BAD);
  first.outbox.close();
  const { outbox, posts, store } = processWith(collections, first);
  await outbox.resume();
  await seconds(wait);
  expect([posts.length, store.keysUnder(DEAD).length, store.keysUnder(WAITING)]).toEqual([...expected, []]);
});

test("a digest that is refused comes again with its id and body, and after a 410 by a replay", async () => {
  const { upload, posts, answer, outbox } = processWith(told(TEN));
  await upload("a.fits", BAD);
  for (const [status, wait] of [
    [503, 601],
    [410, 600],
  ]) {
    answer.status = status;
    await seconds(wait);
  }
  answer.status = 204;
  expect(await outbox.replay()).toBe(1);
  await seconds(1);
  expect([posts.length, new Set(posts.map(({ id, body }) => id + JSON.stringify(body))).size]).toEqual([3, 1]);
});

test("a store that fails delays a digest, a damaged entry is named, and old records go", async () => {
  const { upload, posts, store, logged, outbox } = processWith(told(TEN));
  for (const key of ["a.fits", "b.fits"]) await upload(key, BAD);
  const [damaged] = store.keysUnder(WAITING);
  store.put(damaged, "{");
  store.put(`${WAITING}notes.txt`, "");
  vi.spyOn(store, "read").mockRejectedValueOnce(new Error("The disk is gone."));
  await seconds(601);
  expect([posts, outbox.waiting]).toEqual([[], 1]);
  await seconds(30);
  expect([countsOf(posts), logged]).toMatchObject([["0 0 1 0"], [{ error: "The disk is gone." }, { key: damaged }]]);
  for (const key of ["c.fits", "d.fits", "e.fits"]) await upload(key, GOOD).then(() => seconds(10 * 86_400));
  expect([posts.length, store.keysUnder(".headgate/webhooks/digests/sealed/").length]).toEqual([4, 2]);
});

test("the entries of one file are not parted where a digest is full", async () => {
  const { upload, store } = processWith(told(TEN));
  for (const bytes of [BAD, GOOD]) for (const key of ["a", "b"]) await upload(key, bytes);
  const { value: digest } = await openDigests(store).next();
  expect(await listWaiting(store, digest, 1)).toMatchObject({ names: { length: 2 }, hasMore: true });
  expect(await listWaiting(store, digest, 4)).toMatchObject({ names: { length: 4 }, hasMore: false });
});

test("a rule with several findings counts its file once, and notes do not count", async () => {
  const { upload, posts } = processWith(told(TEN));
  await upload("a.fits", image(["a-b     = 1", "c-d     = 2"]));
  await seconds(601);
  expect(new Set(posts[0].body.data.faults.map(({ files, severity }) => `${files} ${severity}`))).toEqual(
    new Set(["1 error"]),
  );
});

test.each([20, 1000])("with 500 rules and keys of %i characters, a body keeps its errors and its limits", (length) => {
  const entry = (n) => {
    const key = String(n).padEnd(length, "<");
    const faults = [
      { rule: `r.${n % 500}`, severity: n === 499 ? "error" : "warning", message: "m".repeat(300), fix: "f" },
    ];
    const reason = { code: `c${n % 8}`, message: "r" };
    return {
      key,
      link: `https://a.example.org/${encodeURIComponent(key)}`,
      status: "fail",
      checkedAt: "1",
      faults,
      reason,
    };
  };
  const builder = new BatchBuilder(entry(0));
  for (let n = 1; n < 999; n++) builder.add(entry(n));
  const [body, slack] = [fitted, slackDigest].map((make) => make(builder.batch("s3://a/")));
  const { faults, omittedFaults } = body.data;
  expect([faults.length + omittedFaults, faults.at(-1).rule, faults[0].files]).toEqual([500, "r.499", 2]);
  expect(Buffer.byteLength(JSON.stringify(body))).toBeLessThan(20_000);
  expect(slack.blocks.length).toBeLessThanOrEqual(50);
  expect(Math.max(...slack.blocks.map(({ text }) => text.text.length))).toBeLessThanOrEqual(3000);
  expect(slackText(slack)).toContain("Not shown: 492 other rules.");
});
