/** What has been worked out about a file or an HDU. It is kept on the object, since a WeakMap burdens the garbage collector. */
export type Memo = unknown[];

let slots = 0;

/** Works something out once for each file or HDU, however many rules ask for it. */
export function remembered<K extends { readonly memo: Memo }, V extends NonNullable<unknown>>(
  workOut: (key: K) => V,
): (key: K) => V {
  const slot = slots++;
  return (key) => {
    key.memo[slot] ??= workOut(key);
    return key.memo[slot] as V;
  };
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
