import { compareKeys, ownerOf, VERDICT } from "./keys.ts";
import { isLongName } from "./sidecars.ts";
import type { Store } from "./store.ts";

/** The keys after one, up to and with another. */
export interface KeyRange {
  readonly after: string;
  /** Undefined for a range without an end. */
  readonly upTo?: string | undefined;
}

export const ALL_KEYS: KeyRange = { after: "" };

export function isPast(key: string, { upTo }: KeyRange): boolean {
  return upTo !== undefined && compareKeys(key, upTo) > 0;
}

export function isWithin(key: string, range: KeyRange): boolean {
  return compareKeys(key, range.after) > 0 && !isPast(key, range);
}

/** The part of `range` that is in `within` too. Undefined if that has no key with the prefix. */
export function overlapOf(range: KeyRange, within: KeyRange, prefix: string): KeyRange | undefined {
  const after = compareKeys(range.after, within.after) > 0 ? range.after : within.after;
  const upTo = range.upTo === undefined || isPast(range.upTo, within) ? within.upTo : range.upTo;
  const isEmpty = upTo !== undefined && (compareKeys(upTo, after) <= 0 || compareKeys(upTo, prefix) < 0);
  return isEmpty || (compareKeys(after, prefix) > 0 && !after.startsWith(prefix)) ? undefined : { after, upTo };
}

/** The last key that a file and its sidecars can have in a listing, given any of them. */
export function lastKeyOf(store: Store, key: string): string {
  const file = ownerOf(key) ?? key;
  return isLongName(store, file) ? key : file + VERDICT;
}

/**
 * Where to cut sorted keys after at least `least` of them: if it can be done, so that no file is parted from its
 * sidecars, even from those that it has yet to get.
 */
export function cutOf(store: Store, keys: readonly string[], least: number): { count: number; upTo: string } {
  let upTo = "";
  for (const [count, key] of keys.entries()) {
    if (count >= least && compareKeys(key, upTo) > 0) return { count, upTo };
    const last = lastKeyOf(store, key);
    if (compareKeys(last, upTo) > 0) upTo = last;
  }
  return { count: least, upTo: keys[least - 1] as string };
}
