// Digests under crashes, entries that come twice and late, and workers that interleave at every step.

import { setImmediate as nextTurn } from "node:timers/promises";
import { beforeEach, expect, test, vi } from "vitest";
import { settle } from "../../../lib/pipeline/settle.ts";
import { NOTHING_HELD } from "../../../lib/pipeline/webhooks/delivery.ts";
import { restartTimers, takeDigestJob } from "../../../lib/pipeline/webhooks/digests/job.ts";
import { startTimer } from "../../../lib/pipeline/webhooks/digests/queue.ts";
import { addEntry } from "../../../lib/pipeline/webhooks/digests/waiting.ts";
import { Crash, mortal } from "../../support/mortal.ts";
import { processWith, seconds, timedStore, told, useFakeClock } from "../../support/notices.ts";
import { seeded } from "../../support/random.ts";
import { BAD } from "../../support/samples.ts";

// The fake clock would run on while work waits for its turn.
vi.mock("../../../lib/util/turns.ts", () => ({ takeTurn() {} }));
beforeEach(useFakeClock);

const WAITING = ".headgate/webhooks/digests/waiting/";
const unlessCrash = (error) => {
  if (!(error instanceof Crash)) throw error;
};

/** The keys in all digests. One that came twice must have had one body. */
function counted(webhooks) {
  const bodies = new Map(webhooks.map(({ id, body }) => [id, body]));
  for (const { id, body } of webhooks) expect(body).toEqual(bodies.get(id));
  const all = [...bodies.values()].map(({ data }) => data);
  for (const { counts, faults } of all) expect(counts.fail).toBe(faults[0].keys.length);
  return all.flatMap(({ faults }) => faults[0].keys).sort();
}

test("after a crash at each step of a command, the next one leaves every file counted once", async () => {
  const keys = ["a.fits", "b.fits"];
  let steps = 0;
  for (let hasCrashed = true; hasCrashed; steps++) {
    const [store, posts] = [timedStore(), []];
    for (const key of keys) store.put(key, BAD, { modified: Date.now() - 1 });
    async function command(view) {
      const pipeline = processWith(told({ digest: "10m" }), { store: view, posts });
      try {
        await pipeline.outbox.resume();
        for (const key of keys) await settle(pipeline, key, { cause: "sweep" });
        let isDrained = false;
        const drained = pipeline.outbox.drain().then(() => {
          isDrained = true;
        });
        while (!isDrained) await seconds(1);
        await drained;
        return pipeline.logged.length === 0;
      } finally {
        pipeline.outbox.close();
      }
    }
    hasCrashed = !(await command(mortal({ store, outbox: {} }, () => {}, steps).store).catch(unlessCrash));
    expect(await command(store), `step ${steps}`).toBe(true);
    expect([counted(posts), store.keysUnder(WAITING)], `step ${steps}`).toEqual([keys, []]);
  }
  expect(steps).toBeGreaterThan(30);
});

/** The entries of five files, and a pipeline whose webhooks pile up in `sent`. */
async function queued(digest) {
  const [process, entries, sent] = [processWith(told({ digest })), [], []];
  const into = (list) => ({
    async hold(deliveries) {
      list.push(...deliveries);
      return NOTHING_HELD;
    },
  });
  for (const key of ["a", "b", "c", "d", "e"]) {
    process.store.put(key, BAD);
    await settle({ ...process, outbox: into(entries) }, key, { cause: "event" });
  }
  const webhooks = () => sent.map(({ id, body }) => ({ id, body: JSON.parse(body) }));
  return { pipeline: { ...process, outbox: into(sent) }, entries, webhooks };
}

test("behind a queue, every file is counted once, whatever comes twice, crashes or runs side by side", async () => {
  const { entries, ...made } = await queued("10s");
  for (let seed = 1; seed <= Number(process.env.SIMULATION_SEEDS ?? 60) * 3; seed++) {
    const [random, store, workers, start] = [seeded(seed), timedStore(), [], Date.now()];
    const before = made.webhooks().length;
    const pause = async () => {
      for (let turns = random(10) === 0 ? random(40) : random(3); turns > 0; turns--) await nextTurn();
      if (random(10) === 0) vi.setSystemTime(Date.now() + random(4000));
    };
    /** A message comes again until a worker gets through it, and sometimes even then. */
    async function deliver(work) {
      for (let isDone = false; !isDone; await pause()) {
        const worker = mortal({ ...made.pipeline, store }, pause, random(2) ? random(16) : Number.POSITIVE_INFINITY);
        const send = async (jobs, delay) => {
          await worker.store.head("");
          for (const job of jobs) workers.push(later(delay, (...args) => takeDigestJob(...args, job)));
        };
        isDone = await work(worker, { send }).then(() => random(6) > 0, unlessCrash);
      }
    }
    async function later(delay, work) {
      for (const due = Date.now() + delay * 1000; Date.now() < due; ) await pause();
      await deliver(work);
    }
    for (const entry of [...entries, ...entries.slice(random(5))]) {
      const add = async ({ store }, queue) => startTimer(store, queue, await addEntry(store, entry), entry.id);
      workers.push(later(random(90), add));
    }
    workers.push(later(random(90), ({ store }, queue) => restartTimers(store, queue)));
    while (workers.length > 0) await Promise.all(workers.splice(0));
    const result = [counted(made.webhooks().slice(before)), store.keysUnder(WAITING)];
    expect(result, `seed ${seed}`).toEqual([["a", "b", "c", "d", "e"], []]);
    vi.setSystemTime(start);
  }
});

test("a day's wait has one timer, which hops without a listing, and one that is lost is made up for", async () => {
  const { pipeline, entries, webhooks } = await queued("1d");
  const [{ store }, jobs] = [pipeline, []];
  const queue = { send: async (more) => jobs.push(...more) };
  const hop = async () => seconds(900).then(() => takeDigestJob(pipeline, queue, jobs.shift()));
  for (const entry of entries) await startTimer(store, queue, await addEntry(store, entry), entry.id);
  const list = vi.spyOn(store, "list");
  for (let n = 0; n < 40; n++) await hop();
  expect([jobs.length, list.mock.calls]).toEqual([1, []]);
  jobs.length = 0;
  await restartTimers(store, queue);
  for (let n = 0; n < 55; n++) await hop();
  expect(webhooks()).toEqual([]);
  await hop();
  expect([counted(webhooks()).length, jobs]).toEqual([5, []]);
});
