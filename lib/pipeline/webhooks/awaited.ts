import { VERDICT } from "../keys.ts";
import { sidecarsOf, verdictOf } from "../sidecars.ts";
import type { Store } from "../store.ts";
import type { Delivery } from "./delivery.ts";

/**
 * Whether the verdict that a webhook tells of has yet to be written. Such a webhook is not sent, and may be dropped:
 * whoever writes that verdict queues it again.
 */
export async function isUnrecorded(store: Store, { key, awaits }: Delivery): Promise<boolean> {
  if (!awaits) return false;
  const isSet = awaits.kind === "dataset";
  const verdict = verdictOf(await store.read(isSet ? key + VERDICT : sidecarsOf(store, key).verdict));
  if (verdict && (isSet ? verdict.key === key : verdict.object.uri === store.uriOf(key))) {
    const isNew = verdict.checkedAt > (awaits.replaces ?? "");
    const saysSo = isNew && verdict.object.etag === awaits.etag && verdict.status === awaits.status;
    if (saysSo || verdict.checkedAt >= awaits.checkedAt) return false;
  }
  if (isSet) return true;
  // If the file has gone or changed since, its verdict may well have been written and removed.
  return (await store.head(key))?.etag === awaits.etag;
}
