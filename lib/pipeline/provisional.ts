// What can outdate a verdict though the file, its key and its rules stay the same.
import type { Verdict } from "../engine/schemas.ts";
import { besideKey } from "./keys.ts";
import type { Store } from "./store.ts";

/** Whether the check was cut short by something that may be gone tomorrow. */
export function wasInterrupted({ reason }: Pick<Verdict, "reason">): boolean {
  return reason !== undefined && reason.code !== "unknown-format" && reason.code !== "limit";
}

export async function haveCompanionsChanged(
  store: Pick<Store, "head">,
  key: string,
  companions: Verdict["companions"] = [],
): Promise<boolean> {
  for (const { name, etag } of companions)
    if (((await store.head(besideKey(key, name)))?.etag ?? null) !== etag) return true;
  return false;
}
