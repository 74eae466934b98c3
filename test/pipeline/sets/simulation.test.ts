// Uploads, deletions, their events and the sets' messages come in any order, some twice, and any write may be a crash.
import { expect, onTestFinished, test, vi } from "vitest";
import { isSubmission } from "../../../lib/pipeline/keys.ts";
import { takeSetJob } from "../../../lib/pipeline/sets/job.ts";
import { queueSet } from "../../../lib/pipeline/sets/queue.ts";
import { settleSet } from "../../../lib/pipeline/sets/settle-set.ts";
import { settle } from "../../../lib/pipeline/settle.ts";
import { flipped, manifestOf, monthly, months, nameOf, under } from "../../support/delivery.ts";
import { memoryPipeline, memoryStore } from "../../support/memory-pipeline.ts";
import { seeded } from "../../support/random.ts";
import { sweep } from "../../support/sweeps.ts";

const FOLDERS = ["in/", "in/sub/"];
const NOTIFY = [{ url: "https://hooks.example.org/sets", secret: "env:SECRET", events: ["dataset.validated"] }];
const POLICY = { collections: [{ match: "in/**", dataset: { quiet: "0s" }, notify: NOTIFY }] };
const UPLOADS = [
  ...[1, 2, 3, 4].flatMap((month) => [monthly(month), monthly(month)].map((bytes) => [nameOf(month), bytes])),
  [nameOf(2), monthly(2, 'tas units="degC"')],
  [nameOf(3), flipped(monthly(3))],
  [nameOf(4), Buffer.alloc(0)],
  ["SHA256SUMS", manifestOf(months(1, 2, 3))],
  ["all.md5", manifestOf({ ...months(3), ...under("sub/", months(1, 3)) }, "md5")],
];

class Crash extends Error {}

function storeOf() {
  return Object.assign(memoryStore(3), { now: Date.now() - 3_600_000 });
}

function gistOf(store, folder) {
  const { status, findings, skipped, files } = store.json(`${folder}_dataset.verdict.json`);
  return { status, findings, skipped, files };
}

/** What a first sweep makes of the same files. */
async function expected({ objects }) {
  const store = storeOf();
  for (const [key, { body }] of objects) if (isSubmission(key)) store.put(key, body);
  await sweep(memoryPipeline(store, POLICY));
  return FOLDERS.map((folder) => gistOf(store, folder));
}

async function simulate(seed) {
  const [random, store] = [seeded(seed), storeOf()];
  const pick = (items) => items[random(items.length)];
  const unsteady = { ...store };
  for (const call of ["read", "head", "write", "remove"])
    unsteady[call] = async (...args) => {
      for (let turns = random(4); turns > 0; turns--) await null;
      const mayCrash = (call === "write" || call === "remove") && random(12) === 0;
      if (mayCrash && random(2) === 0) throw new Crash();
      const result = await store[call](...args);
      if (mayCrash) throw new Crash();
      return result;
    };
  const [pipeline, messages] = [memoryPipeline(unsteady, POLICY), []];
  const queue = {
    send: async (jobs) => void messages.push(...jobs.map((job) => () => takeSetJob(pipeline, queue, job))),
  };

  function change() {
    const [folder, [name, bytes]] = [pick(FOLDERS), pick(UPLOADS)];
    if (random(4) === 0) store.objects.delete(folder + name);
    else store.put(folder + name, bytes);
    messages.push(async () => {
      await settle(pipeline, folder + name, { cause: "event" });
      await queueSet(pipeline, queue, folder);
    });
  }
  async function deliver() {
    const [message] = messages.splice(random(messages.length), 1);
    try {
      await message?.();
      if (message && random(8) === 0) messages.push(message);
    } catch (error) {
      if (!(error instanceof Crash)) throw error;
      messages.push(message);
    }
  }

  for (let round = 0; round < 4; round++) {
    const at = `seed ${seed}, round ${round}`;
    for (let steps = 8; steps > 0; steps--) {
      const running = [deliver(), deliver()];
      for (let turns = random(60); turns > 0; turns--) await null;
      change();
      await Promise.all(running);
    }
    for (let steps = 0; messages.length > 0; steps++) {
      expect(steps, at).toBeLessThan(2000);
      await Promise.all([deliver(), deliver()]);
    }
    const gists = FOLDERS.map((folder) => gistOf(store, folder));
    expect(gists, at).toEqual(await expected(store));
    for (const folder of FOLDERS) {
      const verdict = store.json(`${folder}_dataset.verdict.json`);
      const told = pipeline.sent.filter(({ data }) => data.key === `${folder}_dataset`);
      const isOfIt = ({ data }) => data.status === verdict.status && data.object.etag === verdict.object.etag;
      if (verdict) expect(told.some(isOfIt), `${at}: ${folder} was announced`).toBe(true);
    }
    const steady = memoryPipeline(store, POLICY);
    await sweep(steady);
    expect([steady.sent, FOLDERS.map((folder) => gistOf(store, folder))], at).toEqual([[], gists]);
  }
}

test("a set's verdict ends as that of its present files, is announced, and leaves a sweep nothing to do", async () => {
  const [now, clock] = [Date.now, vi.spyOn(Date, "now")];
  onTestFinished(() => clock.mockRestore());
  // A message that is put back for a while comes at once here, so the clock has to hurry.
  clock.mockImplementation(() => now() + 1000 * clock.mock.calls.length);
  for (let seed = 1; seed <= Number(process.env.SIMULATION_SEEDS ?? 40); seed++) await simulate(seed);
});

test("a file that is replaced between the listing and its digest, and then put back, keeps no digest of the other bytes", async () => {
  const [store, key] = [storeOf(), `in/${nameOf(3)}`];
  store.put(key, monthly(3));
  await sweep(memoryPipeline(store, POLICY));
  store.put("in/all.md5", manifestOf(months(3), "md5"));
  const [listed, { connect }] = [store.objects.get(key), store];
  let isReplaced = false;
  store.connect = (name) => {
    if (name === key && !isReplaced) store.put(key, flipped(monthly(3)));
    else if (isReplaced) store.objects.set(key, listed);
    isReplaced ||= name === key;
    return connect(name);
  };
  const { list } = store;
  store.list = (...args) => {
    if (isReplaced) store.objects.set(key, listed);
    return list(...args);
  };
  await settleSet(memoryPipeline(store, POLICY), "in/");
  expect([isReplaced, gistOf(store, "in/")]).toMatchObject([true, { status: "pass" }]);
});
