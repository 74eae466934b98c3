/** `flatMap` for lists of lists. V8's own is several times slower, which shows in a rule that runs on every file. */
export function gathered<T, R>(items: readonly T[], listOf: (item: T) => readonly R[]): R[] {
  const all: R[] = [];
  for (const item of items) for (const each of listOf(item)) all.push(each);
  return all;
}
