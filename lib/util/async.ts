/** `setTimeout` fires at once if it is given more. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Maps with up to `width` items under way, and yields the results in the order of the items. */
export async function* mapInOrder<T, R>(
  items: Iterable<T> | AsyncIterable<T>,
  width: number,
  work: (item: T) => Promise<R>,
): AsyncGenerator<R> {
  const running: Promise<R>[] = [];
  for await (const item of items) {
    const result = work(item);
    result.catch(() => {}); // It is awaited, and so thrown, in its turn.
    running.push(result);
    if (running.length >= width) yield await (running.shift() as Promise<R>);
  }
  for (const result of running) yield await result;
}

/** Runs `work` on every item, up to `width` at a time. After a failure it starts no more, and throws once all have ended. */
export async function inParallel<T>(
  items: Iterable<T> | AsyncIterable<T>,
  width: number,
  work: (item: T) => Promise<unknown>,
): Promise<void> {
  const queue = (async function* () {
    yield* items;
  })();
  const lanes = Array.from({ length: width }, async () => {
    for await (const item of queue) await work(item);
  });
  for (const lane of await Promise.allSettled(lanes)) if (lane.status === "rejected") throw lane.reason;
}

/** A job in a linked list. A Set would not do: finding its first item takes longer with each that has been deleted. */
interface Waiting {
  readonly weight: number;
  start(): void;
  next?: Waiting;
}

/** A function that runs jobs in their order, as many at once as have weights that add up to `capacity`. */
export function limiter(capacity: number): <T>(job: () => Promise<T>, weight?: number) => Promise<T> {
  let first: Waiting | undefined;
  let last: Waiting | undefined;
  let used = 0;
  function enqueue(waiting: Waiting): void {
    if (first && last) last.next = waiting;
    else first = waiting;
    last = waiting;
  }
  return async (job, weight = 1) => {
    if (!first && used + weight <= capacity) used += weight;
    else await new Promise<void>((start) => enqueue({ weight, start }));
    try {
      return await job();
    } finally {
      used -= weight;
      for (; first && used + first.weight <= capacity; first = first.next) {
        used += first.weight;
        first.start();
      }
    }
  };
}

/** A function that runs the jobs of one key one after another. */
export function oneAtATime(): <T>(key: string, job: () => Promise<T>) => Promise<T> {
  const last = new Map<string, Promise<unknown>>();
  return (key, job) => {
    const result = (last.get(key) ?? Promise.resolve()).then(job);
    const done: Promise<unknown> = result.catch(() => {}).then(() => last.get(key) === done && last.delete(key));
    last.set(key, done);
    return result;
  };
}
