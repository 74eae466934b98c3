import { takeSetJob } from "../pipeline/sets/job.ts";
import type { SetJob } from "../pipeline/sets/queue.ts";
import { hasBacklog } from "./backlog.ts";
import { countOne, pipeline } from "./deployment.ts";
import { setJobs } from "./sets.ts";

/** A set waits only so long for its files' verdicts. Once it has had to wait, a backlog starts that time afresh. */
const WAITED_MS = 10 * 60_000;

export async function judgeDueSet(message: string, deadline: number): Promise<void> {
  const job: SetJob = JSON.parse(message);
  const since = Date.now() - job.since > WAITED_MS && (await hasBacklog()) ? Date.now() : job.since;
  const outcome = await takeSetJob(pipeline, setJobs, { ...job, since }, deadline);
  if (outcome?.kind !== "judged" || !outcome.verdict) return;
  const { key, status, files } = outcome.verdict;
  pipeline.log("info", "A data set was judged.", { key, status, files });
  countOne("DatasetsJudged");
}
