// Who is told changes no verdict, so this file is left out of the ruleset's digest.
import { STATUSES } from "../engine/statuses.ts";
import { digest } from "../util/digest.ts";
import type { Subscriber } from "./policy.ts";
import type { Collection, SubscriberEntry } from "./schema.ts";

export function subscribersOf(collections: readonly Collection[]): Subscriber[] {
  return collections.flatMap(({ notify = [] }) => notify.map(subscriberOf));
}

function subscriberOf({
  url,
  secret = [],
  events = ["file.validated", "file.status_changed"],
  statuses = [...STATUSES],
  format = "standard",
  allowPrivate = false,
}: SubscriberEntry): Subscriber {
  return { id: digest([url, format], 16), url, secrets: [secret].flat(), events, statuses, format, allowPrivate };
}

/** An endpoint that two collections name is told once, under the secrets of both. */
export function merged(subscribers: readonly Subscriber[]): Subscriber[] {
  const byId = new Map<string, Subscriber>();
  for (const later of subscribers) {
    const { events = [], statuses = [], secrets = [] } = byId.get(later.id) ?? {};
    byId.set(later.id, {
      ...later,
      events: [...events, ...later.events],
      statuses: [...statuses, ...later.statuses],
      secrets: [...new Set([...secrets, ...later.secrets])],
    });
  }
  return [...byId.values()];
}
