import type { DigestJob } from "../pipeline/webhooks/digests/queue.ts";
import { setting } from "./deployment.ts";
import { SqsQueue } from "./sqs.ts";

export const digestJobs = new SqsQueue<DigestJob>(() => setting("DIGESTS_QUEUE"));
