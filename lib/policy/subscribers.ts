// Who is told changes no verdict, so this file is left out of the ruleset's digest.
import type { Status } from "../engine/schemas.ts";
import { STATUSES } from "../engine/statuses.ts";
import { digest } from "../util/digest.ts";
import { secondsOf } from "./duration.ts";
import type { Subscriber, Wish } from "./policy.ts";
import type { Collection, SubscriberEntry } from "./schema.ts";

export function subscribersOf(collections: readonly Collection[]): Subscriber[] {
  return collections.flatMap(({ notify = [] }) => notify.map(subscriberOf));
}

function subscriberOf({
  url,
  secret = [],
  events = ["file.validated", "file.status_changed"],
  statuses = [...STATUSES],
  digest: span,
  link,
  format = "standard",
  allowPrivate = false,
}: SubscriberEntry): Subscriber {
  const wishes = [{ events, statuses, digestMs: span ? Math.round(secondsOf(span) * 1000) : undefined }];
  return { id: digest([url, format], 16), url, secrets: [secret].flat(), wishes, link, format, allowPrivate };
}

/** An endpoint that two collections name is told once, under the secrets of both. */
export function merged(subscribers: readonly Subscriber[]): Subscriber[] {
  const byId = new Map<string, Subscriber>();
  for (const later of subscribers) {
    const { wishes = [], link, secrets = [] } = byId.get(later.id) ?? {};
    byId.set(later.id, {
      ...later,
      wishes: [...wishes, ...later.wishes],
      link: later.link ?? link,
      secrets: [...new Set([...secrets, ...later.secrets])],
    });
  }
  return [...byId.values()];
}

/** How a subscriber is told of an event, if at all. The lists of its entries add up, and the last that asks for it decides. */
export function wishFor({ wishes }: Subscriber, type: Wish["events"][number], status: Status): Wish | undefined {
  const forType = wishes.filter(({ events }) => events.includes(type));
  const hasStatus = ({ statuses }: Wish) => statuses.includes(status);
  return forType.findLast(hasStatus) ?? (wishes.some(hasStatus) ? forType.at(-1) : undefined);
}
