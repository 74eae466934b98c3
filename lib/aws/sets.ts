import { folderOf, isSubmission } from "../pipeline/keys.ts";
import { quietMsOf } from "../pipeline/sets/nesting.ts";
import { queueSet, type SetJob } from "../pipeline/sets/queue.ts";
import { pipeline, setting } from "./deployment.ts";
import { SqsQueue } from "./sqs.ts";

export const setJobs = new SqsQueue<SetJob>(() => setting("DATASETS_QUEUE"));

/** Has the data set that a key may bear on judged, once its folder is quiet. It comes after the key's own verdict. */
export async function touchSet(key: string): Promise<void> {
  const folder = folderOf(key);
  if (isSubmission(key) && quietMsOf(pipeline.policy, folder) !== undefined) await queueSet(pipeline, setJobs, folder);
}
