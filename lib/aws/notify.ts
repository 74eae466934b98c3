import { isUnrecorded } from "../pipeline/webhooks/awaited.ts";
import { type Delivery, isDelivery } from "../pipeline/webhooks/delivery.ts";
import { attempt } from "../pipeline/webhooks/sender.ts";
import { countOne, pipeline, webhooks } from "./deployment.ts";
import { lookUpSecret } from "./secrets.ts";

/** A verdict that is not there yet is looked for again, for longer than any write can take. */
const LONGEST_AWAITED_MS = 5 * 60_000;

export async function notify(message: string): Promise<void> {
  const delivery: Partial<Delivery> = JSON.parse(message);
  if (!isDelivery(delivery)) throw new Error("The message is not a webhook.");
  if (delivery.notBefore > Date.now()) return putBack(delivery);
  if (await isUnrecorded(pipeline.store, delivery)) {
    const waited = Date.now() - Date.parse(delivery.awaits?.checkedAt ?? "");
    if (waited < LONGEST_AWAITED_MS) return putBack({ ...delivery, notBefore: Date.now() + Math.max(2000, waited) });
    const { id, key } = delivery;
    return pipeline.log("warn", "A webhook was dropped, since its verdict was never written.", { id, key });
  }
  const result = await attempt({ ...pipeline, secrets: lookUpSecret }, delivery);
  countOne({ delivered: "WebhooksDelivered", retry: "WebhooksRetried", "given up": "WebhooksGivenUp" }[result.kind]);
  if (result.kind === "retry") await putBack(result.next);
}

/** SQS delays by 15 minutes at most, so a longer wait takes several hops. */
function putBack(delivery: Delivery): Promise<void> {
  return webhooks.send([delivery], (delivery.notBefore - Date.now()) / 1000);
}
