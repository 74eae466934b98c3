/** `flatMap` for lists of lists. V8's own is several times slower, which shows in a rule that runs on every file. */
export function gathered<T, R>(items: readonly T[], listOf: (item: T) => readonly R[]): R[] {
  const all: R[] = [];
  for (const item of items) for (const each of listOf(item)) all.push(each);
  return all;
}

/** Adds an item to the list under its key. */
export function append<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** The items under each key, in their order. */
export function groupedBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) append<K, T>(groups, keyOf(item), item);
  return groups;
}

/** How many of the first items meet a test that none meets after one has failed it. */
export function countUpTo<T>(items: ArrayLike<T>, holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
