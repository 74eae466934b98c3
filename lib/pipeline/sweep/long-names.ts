// Sidecars under long-names/ have no file beside them in a listing, so each is asked whose it is.
import type { Verdict } from "../../engine/schemas.ts";
import { mapInOrder } from "../../util/async.ts";
import type { Pipeline } from "../context.ts";
import { LONG_NAMES } from "../keys.ts";
import { sidecarsOf } from "../sidecars.ts";
import { jsonOf, type Store } from "../store.ts";
import type { Page } from "./scan.ts";
import type { Plan } from "./staleness.ts";

/** An orphan's task for each owner. A sweep of the whole archive removes a sidecar that names none. */
export async function* longNamePages({ store }: Pipeline, plan: Plan, after?: string): AsyncGenerator<Page> {
  async function ownerOrRemove({ key }: { key: string }): Promise<string | undefined> {
    const owner = await ownerIn(store, key);
    if (owner === undefined && plan.prefix === "") await store.remove(key);
    return owner;
  }
  for await (const entries of store.list(LONG_NAMES, after)) {
    const owners = new Set<string>();
    for await (const owner of mapInOrder(entries, 16, ownerOrRemove))
      if (owner?.startsWith(plan.prefix)) owners.add(owner);
    const tasks = [...owners].map((key) => ({ key, why: "orphan" }) as const);
    yield { listed: 0, tasks, gone: [], unlisted: [], upTo: entries.at(-1)?.key };
  }
}

/** The archive may have moved since, so each ending of the URI is tried against the digest in the sidecar's name. */
async function ownerIn(store: Store, sidecar: string): Promise<string | undefined> {
  const uri = jsonOf<Verdict>(await store.read(sidecar))?.object?.uri;
  if (typeof uri !== "string") return undefined;
  const parts = (uri.startsWith("file:") ? percentDecoded(uri) : uri).split("/", 2048);
  return parts
    .map((_, from) => parts.slice(from).join("/"))
    .find((key) => Object.values(sidecarsOf(store, key)).includes(sidecar));
}

function percentDecoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
