/** `flatMap` for lists of lists. V8's own is several times slower, which shows in a rule that runs on every file. */
export function gathered<T, R>(items: readonly T[], listOf: (item: T) => readonly R[]): R[] {
  const all: R[] = [];
  for (const item of items) for (const each of listOf(item)) all.push(each);
  return all;
}

/** The items under each key, in their order. */
export function groupedBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
