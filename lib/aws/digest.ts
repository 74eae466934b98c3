import { restartTimers, takeDigestJob } from "../pipeline/webhooks/digests/job.ts";
import { pipeline } from "./deployment.ts";
import { digestJobs } from "./digest-queue.ts";

export function sendDueDigest(message: string): Promise<void> {
  return takeDigestJob(pipeline, digestJobs, JSON.parse(message));
}

export function restartDigestTimers(): Promise<void> {
  return restartTimers(pipeline.store, digestJobs);
}
