import { GetQueueAttributesCommand, type QueueAttributeName, SQSClient } from "@aws-sdk/client-sqs";
import { setting } from "./deployment.ts";
import { clientSettings } from "./settings.ts";

const client = new SQSClient({ ...clientSettings(), useQueueUrlAsEndpoint: false });

const COUNTS: QueueAttributeName[] = [
  "ApproximateNumberOfMessages",
  "ApproximateNumberOfMessagesNotVisible",
  "ApproximateNumberOfMessagesDelayed",
];

/** Whether any file is in a queue, on the way to its check. */
export async function hasBacklog(): Promise<boolean> {
  for (const queue of ["UPLOADS_QUEUE", "FAILURES_QUEUE", "STALE_QUEUE"]) {
    const { Attributes = {} } = await client.send(
      new GetQueueAttributesCommand({ QueueUrl: setting(queue), AttributeNames: COUNTS }),
    );
    if (COUNTS.some((name) => Number(Attributes[name]) > 0)) return true;
  }
  return false;
}
