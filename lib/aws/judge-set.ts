import { takeSetJob } from "../pipeline/sets/job.ts";
import { countOne, pipeline } from "./deployment.ts";
import { setJobs } from "./sets.ts";

export async function judgeDueSet(message: string, deadline: number): Promise<void> {
  const outcome = await takeSetJob(pipeline, setJobs, JSON.parse(message), deadline);
  if (outcome?.kind !== "judged" || !outcome.verdict) return;
  const { key, status, files } = outcome.verdict;
  pipeline.log("info", "A data set was judged.", { key, status, files });
  countOne("DatasetsJudged");
}
