/** What has been worked out about a file, an HDU or a keyword. It is kept on the object, since a WeakMap burdens the garbage collector. */
export type Memo = unknown[];

/** The memos of one kind of owner. Each kind numbers its own slots, since a file can have 200,000 keywords. */
export class Memos<Owner extends { readonly memo: Memo }> {
  #slots = 0;

  /** With room for every slot and no more. An array that grows takes several times that. */
  blank(): Memo {
    return new Array(this.#slots);
  }

  /** Works something out once for each owner, however many rules ask for it. */
  remember<V extends NonNullable<unknown>>(workOut: (owner: Owner) => V): (owner: Owner) => V {
    const slot = this.#slots++;
    return (owner) => {
      const { memo } = owner;
      const known = memo[slot] as V | undefined;
      if (known !== undefined) return known;
      const value = workOut(owner);
      memo[slot] = value;
      return value;
    };
  }
}
