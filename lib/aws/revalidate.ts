import { type Job, reportJobs } from "../pipeline/sweep/fan-out.ts";
import { revalidate } from "../pipeline/sweep/revalidate.ts";
import { observe, pipeline } from "./deployment.ts";
import { touchSet } from "./sets.ts";

/** Does the jobs of one batch together. */
export async function revalidateBatch(
  messages: readonly string[],
  deadline: number,
): Promise<PromiseSettledResult<unknown>[]> {
  const results = await Promise.allSettled(
    messages.map(async (message) => {
      const job: Job = JSON.parse(message);
      const outcome = await revalidate(pipeline, job.plan, job, deadline);
      observe(job.key, outcome);
      if (outcome.kind === "checked" || outcome.kind === "removed") await touchSet(job.key);
      return { job, outcome };
    }),
  );
  await reportJobs(
    pipeline.store,
    results.flatMap((result) => (result.status === "fulfilled" ? result.value : [])),
  );
  return results;
}
