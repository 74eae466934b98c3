// Workers that interleave at every step, under events that come twice, late and out of order, and crashes.
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { settle } from "../../lib/pipeline/settle.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { Crash, mortal } from "../support/mortal.ts";
import { seeded } from "../support/random.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";

const CONTENTS = [
  [GOOD, "pass"],
  [BAD, "fail"],
  [DOUBTFUL, "warn"],
  [Buffer.from("notes"), "unchecked"],
];
const KEYS = ["a", "in/b"];

async function simulate(seed) {
  const random = seeded(seed);
  const pause = async () => {
    for (let turns = random(10) === 0 ? random(60) : random(3); turns > 0; turns--) await nextTurn();
  };
  const pipeline = memoryPipeline();
  const [truth, written, workers] = [new Map(), [], []];
  const onWrite = (key, body) => key.endsWith(".verdict.json") && written.push(JSON.parse(body));

  /** An event comes again until a worker gets through it. */
  async function deliver(key) {
    for (let isDone = false; !isDone; await pause()) {
      const worker = mortal(pipeline, pause, random(2) ? random(12) : Number.POSITIVE_INFINITY, onWrite);
      isDone = await settle(worker, key, { cause: "event" }).catch((error) => {
        if (!(error instanceof Crash) && !/changed during each/.test(error.message)) throw error;
      });
    }
  }
  for (let change = 0; change < 12; change++) {
    const key = KEYS[random(KEYS.length)];
    const [bytes, status] = random(4) === 0 ? [] : CONTENTS[random(CONTENTS.length)];
    if (bytes) pipeline.store.put(key, bytes);
    else pipeline.store.objects.delete(key);
    truth.set(key, status);
    for (let copies = 1 + random(3); copies > 0; copies--) workers.push(pause().then(() => deliver(key)));
    for (let rests = random(8); rests > 0; rests--) await pause();
  }
  await Promise.all(workers);
  return { ...pipeline, truth, written };
}

test("every file ends with the verdict of its present bytes, and every outcome is announced", async () => {
  for (let seed = 1; seed <= Number(process.env.SIMULATION_SEEDS ?? 60) * 5; seed++) {
    const { store, sent, truth, written } = await simulate(seed);
    for (const [key, status] of truth) {
      const etag = store.objects.get(key)?.etag;
      const [verdict, metadata] = [store.json(`${key}.verdict.json`), store.json(`${key}.metadata.json`)];
      expect([verdict.status, verdict.object?.etag], `seed ${seed}`).toEqual([status, etag]);
      expect(metadata.object?.etag, `seed ${seed}`).toBe(status === "unchecked" ? undefined : etag);
    }
    const announced = sent.map(({ data }) => [data.object, data.status]);
    for (const { object, status } of written) expect(announced, `seed ${seed}`).toContainEqual([object, status]);
  }
});

test("after a crash at each step, the event's second coming finishes the work under the same webhook id", async () => {
  for (let steps = 0, crashed = true; crashed; steps++) {
    const pipeline = memoryPipeline();
    pipeline.store.put("a.fits", BAD);
    crashed = await settle(mortal(pipeline, nextTurn, steps), "a.fits", { cause: "event" }).then(
      () => false,
      () => true,
    );
    await settle(pipeline, "a.fits", { cause: "event" });
    expect(pipeline.store.json("a.fits.verdict.json").status).toBe("fail");
    expect(pipeline.store.json("a.fits.metadata.json").format).toBe("fits");
    expect(new Set(pipeline.sent.map(({ id }) => id)).size).toBe(1);
  }
});
