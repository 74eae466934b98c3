// A listing cannot show that a verdict is provisional, so each such file has a reminder that the next sweep reads.
import type { Verdict } from "../engine/schemas.ts";
import { digest } from "../util/digest.ts";
import { besideKey, REMINDERS } from "./keys.ts";
import { jsonText, type Store } from "./store.ts";

export interface Reminder {
  readonly schemaVersion: 1;
  readonly key: string;
}

/** Whether the check was cut short by something that may be gone tomorrow. */
export function wasInterrupted({ reason }: Verdict): boolean {
  return reason !== undefined && reason.code !== "unknown-format" && reason.code !== "limit";
}

/** A file that lacks a companion, or is faulted with one, may be mended by an upload under the companion's name. */
export function isProvisional(verdict: Verdict): boolean {
  const { companions = [], status } = verdict;
  return wasInterrupted(verdict) || companions.some(({ found }) => !found || status !== "pass");
}

export async function haveCompanionsChanged(store: Store, key: string, { companions = [] }: Verdict): Promise<boolean> {
  for (const { name, etag } of companions)
    if (((await store.head(besideKey(key, name)))?.etag ?? null) !== etag) return true;
  return false;
}

export function remind(store: Store, key: string): Promise<void> {
  return store.write(reminderKey(key), jsonText({ schemaVersion: 1, key } satisfies Reminder));
}

export function reminderKey(key: string): string {
  return `${REMINDERS}${digest(key)}.json`;
}
