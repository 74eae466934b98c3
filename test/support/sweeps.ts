import { setTimeout as sleep } from "node:timers/promises";
import { takeSetJob } from "../../lib/pipeline/sets/job.ts";
import { jsonOf } from "../../lib/pipeline/store.ts";
import { reportJobs, startSweep, takeStep } from "../../lib/pipeline/sweep/fan-out.ts";
import { reportKey } from "../../lib/pipeline/sweep/report.ts";
import { revalidate } from "../../lib/pipeline/sweep/revalidate.ts";
import { runSweep } from "../../lib/pipeline/sweep/run.ts";
import { planSweep } from "../../lib/pipeline/sweep/staleness.ts";
import { archiveHtml } from "../../lib/report/html/overview.tsx";

async function planOf(options) {
  // A sweep leaves alone what was checked in its own millisecond.
  await sleep(2);
  return { ...planSweep({ prefix: "" }), ...options };
}

/** A sweep in one process, and its report. */
export async function sweep(pipeline, options) {
  return runSweep(pipeline, await planOf(options), { width: 4 });
}

/** The same as messages on two queues. `random` shuffles them, and has some come twice. `html` lets it make that report too. */
export async function fannedOut(pipeline, { random = () => 0, inventory, source, html, ...options } = {}) {
  const [steps, jobs, summaries, sets] = [[], [], [], []];
  const queue = (into) => ({
    async send(messages) {
      for (const message of JSON.parse(JSON.stringify(messages)))
        if (html || message.step !== "html")
          (["summary", "html"].includes(message.step) ? summaries : into).push(message);
    },
  });
  const htmlOf = (rows, subject) => archiveHtml(rows, { policy: pipeline.policy, subject });
  const queues = { steps: queue(steps), jobs: queue(jobs), sets: queue(sets) };
  const fanOut = { ...pipeline, ...queues, storeOf: () => source, htmlOf };
  const plan = await planOf(options);
  await startSweep(fanOut, plan, inventory);
  const seen = new Set();
  while (steps.length + jobs.length + summaries.length > 0) {
    if (jobs.length > 0 && (steps.length === 0 || random(2) === 0)) {
      const batch = jobs.splice(random(jobs.length), 10);
      const done = batch.map(async (job) => ({ job, outcome: await revalidate(pipeline, job.plan, job) }));
      await reportJobs(pipeline.store, await Promise.all(done));
    } else {
      const isEarly = summaries.length > 0 && random(5) === 4;
      const [step] = steps.length > 0 && !isEarly ? steps.splice(random(steps.length), 1) : summaries.splice(0, 1);
      const isNew = !seen.has(JSON.stringify(step));
      seen.add(JSON.stringify(step));
      await takeStep(fanOut, step);
      if (isNew && step.step !== "summary" && random(3) === 2) await takeStep(fanOut, step);
    }
  }
  while (sets.length > 0) await takeSetJob(pipeline, fanOut.sets, sets.shift());
  return jsonOf(await pipeline.store.read(reportKey(plan)));
}

export const WAYS = [
  ["in one process", sweep],
  ["fanned out", fannedOut],
];
