/** What has been worked out about a file, an HDU or a keyword. It is kept on the object, since a WeakMap burdens the garbage collector. */
export type Memo = unknown[];

let slots = 0;

/** Works something out once for each of them, however many rules ask for it. */
export function remembered<K extends { readonly memo: Memo }, V extends NonNullable<unknown>>(
  workOut: (key: K) => V,
): (key: K) => V {
  const slot = slots++;
  return (key) => {
    const { memo } = key;
    const known = memo[slot] as V | undefined;
    if (known !== undefined) return known;
    const value = workOut(key);
    memo[slot] = value;
    return value;
  };
}
