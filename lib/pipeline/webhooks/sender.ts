import type { Policy } from "../../policy/policy.ts";
import { messageOf } from "../../util/errors.ts";
import type { Log } from "../context.ts";
import { DEAD, DISABLED } from "../keys.ts";
import { jsonText, type Store } from "../store.ts";
import type { Delivery } from "./delivery.ts";
import { addressesOf, Refused, type Resolver, systemResolver } from "./guard.ts";
import { type Answer, type Post, post } from "./post.ts";
import { endpointOf, type Secrets, signedHeaders } from "./secrets.ts";

const [MINUTE, HOUR] = [60, 3600];
/** In seconds: the three days that Standard Webhooks suggests, with two more early tries for a receiver that restarts. */
const SCHEDULE = [5, 10, 30, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 14 * HOUR, 20 * HOUR, 24 * HOUR];
const LONGEST_RETRY_AFTER = 24 * HOUR;

export interface Sender {
  readonly store: Store;
  readonly policy: Policy;
  readonly secrets: Secrets;
  readonly log: Log;
  readonly resolve?: Resolver;
  readonly post?: (request: Post) => Promise<Answer>;
}

type Attempt = { readonly kind: "delivered" | "given up" } | { readonly kind: "retry"; readonly next: Delivery };

/** Makes one attempt. A delivery that is given up has been put among the dead letters. */
export async function attempt(sender: Sender, delivery: Delivery): Promise<Attempt> {
  const { store, log } = sender;
  const facts = { id: delivery.id, key: delivery.key };
  let answer: Answer | undefined;
  let lastError: string;
  let delay = SCHEDULE[delivery.attempts];
  try {
    answer = await send(sender, delivery);
    if (answer.status >= 200 && answer.status < 300) return { kind: "delivered" };
    lastError = `The endpoint answered HTTP ${answer.status}${answer.status >= 300 && answer.status < 400 ? ", and redirects are not followed" : ""}.`;
  } catch (error) {
    lastError = messageOf(error);
    if (error instanceof Refused) delay = undefined;
  }
  if (answer?.status === 410) {
    await store.write(
      disabledKey(delivery),
      jsonText({ schemaVersion: 1, since: new Date().toISOString(), by: delivery.id }),
    );
    delay = undefined;
  }

  const failed = { ...delivery, attempts: delivery.attempts + 1, lastError, awaits: undefined };
  if (delay === undefined) {
    await store.write(`${DEAD}${delivery.id}.json`, jsonText(failed));
    log("error", "A webhook was given up. `headgate replay` sends it again.", { ...facts, error: lastError });
    return { kind: "given up" };
  }
  const seconds = Math.max(delay * (1 + Math.random() / 10), secondsAskedFor(answer?.retryAfter));
  log("warn", "A webhook failed, and will be tried again.", {
    ...facts,
    error: lastError,
    inSeconds: Math.round(seconds),
  });
  return { kind: "retry", next: { ...failed, notBefore: Date.now() + Math.round(seconds * 1000) } };
}

async function send(sender: Sender, delivery: Delivery): Promise<Answer> {
  const { id, key, body } = delivery;
  const subscriber = sender.policy.subscribersFor(key).find((each) => each.id === delivery.subscriber);
  if (!subscriber) throw new Refused("The policy no longer names this endpoint for this file.");
  if (await sender.store.head(disabledKey(delivery)))
    throw new Refused("The endpoint is disabled, since it answered HTTP 410.");
  const { url, keys, allowPrivate } = await endpointOf(subscriber, sender.secrets);
  const addresses = await addressesOf(url, allowPrivate, sender.resolve ?? systemResolver);
  return (sender.post ?? post)({ url, addresses, headers: signedHeaders(id, body, keys), body });
}

function disabledKey({ subscriber }: Delivery): string {
  return `${DISABLED}${subscriber}.json`;
}

/** Retry-After is a number of seconds or a date. */
function secondsAskedFor(retryAfter = ""): number {
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  return Math.min(LONGEST_RETRY_AFTER, seconds || 0);
}
