import { isUnrecorded } from "../pipeline/webhooks/awaited.ts";
import { type Delivery, isDelivery } from "../pipeline/webhooks/delivery.ts";
import { startTimer } from "../pipeline/webhooks/digests/queue.ts";
import { addEntry } from "../pipeline/webhooks/digests/waiting.ts";
import { isPaced, PAUSE_MS } from "../pipeline/webhooks/pace.ts";
import { attempt } from "../pipeline/webhooks/sender.ts";
import { sleep } from "../util/async.ts";
import { countOne, pipeline, setting, webhooks } from "./deployment.ts";
import { digestJobs } from "./digest-queue.ts";
import { lookUpSecret } from "./secrets.ts";
import { SqsQueue } from "./sqs.ts";

/** A verdict that is not there yet is looked for again, for longer than any write can take. */
const LONGEST_AWAITED_MS = 5 * 60_000;

/** A FIFO queue hands out one message of a group at a time, however many instances of the function there are. */
const slackQueue = new SqsQueue<{ inTurn: Delivery }>(
  () => setting("SLACK_QUEUE"),
  ({ inTurn: { subscriber, id, attempts } }) => ({
    MessageGroupId: subscriber,
    MessageDeduplicationId: `${id}-${attempts}`,
  }),
);

export async function notify(message: string): Promise<void> {
  const { inTurn, ...own }: Partial<Delivery> & { inTurn?: Partial<Delivery> } = JSON.parse(message);
  const delivery = inTurn ?? own;
  if (!isDelivery(delivery)) throw new Error("The message is not a webhook.");
  if (inTurn) return deliver(delivery).finally(() => sleep(PAUSE_MS));
  if (delivery.notBefore > Date.now()) return putBack(delivery);
  if (await isUnrecorded(pipeline.store, delivery)) {
    const waited = Date.now() - Date.parse(delivery.awaits?.checkedAt ?? "");
    if (waited < LONGEST_AWAITED_MS) return putBack({ ...delivery, notBefore: Date.now() + Math.max(2000, waited) });
    const { id, key } = delivery;
    return pipeline.log("warn", "A webhook was dropped, since its verdict was never written.", { id, key });
  }
  if (delivery.digestMs)
    return startTimer(pipeline.store, digestJobs, await addEntry(pipeline.store, delivery), delivery.id);
  return isPaced(pipeline.policy, delivery.subscriber) ? slackQueue.send([{ inTurn: delivery }]) : deliver(delivery);
}

async function deliver(delivery: Delivery): Promise<void> {
  const result = await attempt({ ...pipeline, secrets: lookUpSecret }, delivery);
  countOne({ delivered: "WebhooksDelivered", retry: "WebhooksRetried", "given up": "WebhooksGivenUp" }[result.kind]);
  if (result.kind === "retry") await putBack(result.next);
}

/** SQS delays by 15 minutes at most, so a longer wait takes several hops. */
function putBack(delivery: Delivery): Promise<void> {
  return webhooks.send([delivery], (delivery.notBefore - Date.now()) / 1000);
}
