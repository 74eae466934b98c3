import { mapInOrder } from "../../util/async.ts";
import type { Pipeline } from "../context.ts";
import { isSubmission, OWN, ownerOf, REMINDERS, VERDICT } from "../keys.ts";
import type { Reminder } from "../reminders.ts";
import { type Entry, jsonOf } from "../store.ts";
import { type Plan, type Task, taskFor } from "./staleness.ts";

/** Where a listing stands between two pages. */
export interface Cursor {
  readonly after: string;
  /** The files whose sidecars may still come. Each one's key is the start of `after`, so its length is enough. */
  readonly open: readonly (Omit<Entry, "key"> & { readonly length: number })[];
}

export interface Page {
  /** Files, not counting sidecars and what the policy ignores. */
  readonly listed: number;
  readonly tasks: readonly Task[];
  /** Undefined after the last page. */
  readonly cursor?: Cursor;
}

export function isWanted({ store, policy }: Pipeline, key: string): boolean {
  return isSubmission(key) && !store.hides(key) && !policy.ignores(key);
}

/**
 * Pairs files with their sidecars in a sorted listing, and asks for nothing else. Every key between a file and its
 * sidecars starts with the file's key, so the files still open are a stack of prefixes, however large the bucket.
 */
export async function* listingPages(pipeline: Pipeline, plan: Plan, from?: Cursor): AsyncGenerator<Page> {
  const open: Entry[] =
    from?.open.map(({ length, ...entry }) => ({ ...entry, key: from.after.slice(0, length) })) ?? [];
  let tasks: Task[] = [];
  function close(verdict?: Entry): void {
    const task = taskFor(pipeline, plan, open.pop() as Entry, verdict);
    if (task) tasks.push(task);
  }

  for await (const entries of pipeline.store.list(plan.prefix, from?.after)) {
    let listed = 0;
    for (const entry of entries) {
      const { key } = entry;
      while (open.length > 0 && !key.startsWith((open.at(-1) as Entry).key)) close();
      const owner = key.startsWith(OWN) ? undefined : ownerOf(key);
      const depth = owner === undefined ? -1 : open.findLastIndex((file) => file.key === owner);
      if (owner === undefined && isWanted(pipeline, key)) {
        open.push(entry);
        listed += 1;
      } else if (owner && depth < 0) {
        if (tasks.at(-1)?.key !== owner && owner.startsWith(plan.prefix)) tasks.push({ key: owner, why: "orphan" });
      } else if (owner && key.endsWith(VERDICT)) {
        open.push(...open.splice(depth, 1));
        close(entry);
      }
    }
    const after = entries.at(-1)?.key;
    if (after === undefined) continue;
    yield {
      listed,
      tasks,
      cursor: { after, open: open.map(({ key, ...entry }) => ({ ...entry, length: key.length })) },
    };
    tasks = [];
  }
  while (open.length > 0) close();
  yield { listed: 0, tasks };
}

/** The files whose verdict was provisional when the sweep began. */
export async function* reminderPages({ store }: Pipeline, plan: Plan, from?: Cursor): AsyncGenerator<Page> {
  for await (const entries of store.list(REMINDERS, from?.after)) {
    const tasks: Task[] = [];
    for await (const stored of mapInOrder(entries, 32, ({ key }) => store.read(key))) {
      const key = jsonOf<Reminder>(stored)?.key;
      if (typeof key === "string" && key.startsWith(plan.prefix)) tasks.push({ key, why: "reminder" });
    }
    const after = entries.at(-1)?.key;
    if (after !== undefined) yield { listed: 0, tasks, cursor: { after, open: [] } };
  }
  yield { listed: 0, tasks: [] };
}
