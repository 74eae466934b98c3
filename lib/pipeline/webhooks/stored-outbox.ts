import { inParallel, oneAtATime } from "../../util/async.ts";
import { messageOf } from "../../util/errors.ts";
import { DEAD, DISABLED, PENDING } from "../keys.ts";
import { entriesOf, jsonOf, jsonText } from "../store.ts";
import { isUnrecorded } from "./awaited.ts";
import { type Delivery, type Held, isDelivery, type Outbox } from "./delivery.ts";
import { attempt, type Sender } from "./sender.ts";

/** How long a delivery that was never released waits, before the store is asked whether its verdict was written. */
const HOLD_MS = 5000;
const AT_ONCE_TO_ONE_ENDPOINT = 4;
const AFTER_A_STORE_ERROR_MS = 30_000;

/** The due deliveries of one endpoint. Each has its own, so that one that is dead delays no other. */
interface Lane {
  readonly due: Set<string>;
  running: number;
  failuresInARow: number;
}

/** An outbox under `.headgate/webhooks/`, with the timers that empty it. It is for `serve` and the commands. */
export class StoredOutbox implements Outbox {
  readonly counts = { delivered: 0, "given up": 0 };
  /** By id, with the timer of each that is not yet due. Bodies stay in the store. */
  readonly #known = new Map<string, NodeJS.Timeout | undefined>();
  /** Those of them that still await their verdict. */
  readonly #held = new Set<string>();
  readonly #alone = oneAtATime();
  readonly #lanes = new Map<string, Lane>();
  readonly #running = new Set<Promise<void>>();
  #state: "open" | "draining" | "closed" = "open";

  constructor(private readonly sender: Sender) {}

  /** Deliveries that have been neither made nor given up. */
  get waiting(): number {
    return this.#known.size;
  }

  async hold(deliveries: readonly Delivery[]): Promise<Held> {
    const fresh = deliveries.filter(({ id }) => !this.#known.has(id) || this.#held.has(id));
    const keepAll = async (change: Partial<Delivery>) => {
      for (const delivery of fresh) await this.#alone(delivery.id, () => this.#keep({ ...delivery, ...change }));
    };
    await keepAll({ notBefore: Date.now() + HOLD_MS });
    return {
      // They are written again, since they may have been dropped meanwhile, here or by another process.
      release: () => keepAll({ awaits: undefined }),
      abandon: () => {
        for (const delivery of fresh) if (this.#held.has(delivery.id)) this.#schedule(delivery);
      },
    };
  }

  /** Takes up what an earlier run or another process left. */
  async resume(): Promise<void> {
    const { store, log } = this.sender;
    await inParallel(entriesOf(store, PENDING), 16, async ({ key }) => {
      if (this.#known.has(key.slice(PENDING.length, -".json".length))) return;
      const stored = await store.read(key);
      const delivery = jsonOf<Delivery>(stored);
      if (isDelivery(delivery) && key === pendingKey(delivery.id)) this.#schedule(delivery);
      else if (stored) log("warn", "A file among the pending webhooks is not one.", { key });
    });
  }

  /** Enables every endpoint again, and gives each dead letter a new start under its old id. Returns their number. */
  async replay(): Promise<number> {
    const { store } = this.sender;
    let count = 0;
    await inParallel(entriesOf(store, DISABLED), 16, ({ key }) => store.remove(key));
    await inParallel(entriesOf(store, DEAD), 16, async ({ key }) => {
      const delivery = jsonOf<Delivery>(await store.read(key));
      if (!isDelivery(delivery)) return;
      await store.write(pendingKey(delivery.id), jsonText({ ...delivery, attempts: 0, notBefore: 0 }));
      await store.remove(key);
      count += 1;
    });
    await this.resume();
    return count;
  }

  /** Tries what is due, leaving an endpoint alone once it keeps failing, and then closes. The rest stays in the store. */
  async drain(): Promise<void> {
    this.#state = "draining";
    while (this.#running.size > 0) await Promise.all(this.#running);
    this.close();
  }

  close(): void {
    this.#state = "closed";
    for (const timer of this.#known.values()) clearTimeout(timer);
  }

  async #keep(delivery: Delivery): Promise<void> {
    await this.sender.store.write(pendingKey(delivery.id), jsonText(delivery));
    this.#schedule(delivery);
  }

  #schedule({ id, subscriber, notBefore, awaits }: Pick<Delivery, "id" | "subscriber" | "notBefore" | "awaits">): void {
    if (awaits) this.#held.add(id);
    else this.#held.delete(id);
    clearTimeout(this.#known.get(id));
    const wait = Math.min(2 ** 31 - 1, notBefore - Date.now());
    this.#known.set(
      id,
      wait > 0 ? setTimeout(() => this.#schedule({ id, subscriber, notBefore, awaits }), wait).unref() : undefined,
    );
    if (wait > 0) return;
    const lane = this.#lanes.get(subscriber) ?? { due: new Set(), running: 0, failuresInARow: 0 };
    this.#lanes.set(subscriber, lane);
    lane.due.add(id);
    this.#advance(subscriber, lane);
  }

  #advance(subscriber: string, lane: Lane): void {
    if (this.#state === "closed" || (this.#state === "draining" && lane.failuresInARow >= AT_ONCE_TO_ONE_ENDPOINT))
      return;
    for (const id of lane.due) {
      if (lane.running === AT_ONCE_TO_ONE_ENDPOINT) return;
      lane.due.delete(id);
      lane.running += 1;
      const run = this.#alone(id, () => this.#deliver(id, lane))
        .catch((error: unknown) => {
          this.sender.log("error", "A pending webhook could not be read or updated.", { id, error: messageOf(error) });
          const wasHeld = this.#held.has(id);
          this.#schedule({ id, subscriber, notBefore: Date.now() + AFTER_A_STORE_ERROR_MS });
          if (wasHeld) this.#held.add(id);
        })
        .finally(() => {
          lane.running -= 1;
          this.#running.delete(run);
          this.#advance(subscriber, lane);
        });
      this.#running.add(run);
    }
  }

  async #deliver(id: string, lane: Lane): Promise<void> {
    const { store } = this.sender;
    const delivery = jsonOf<Delivery>(await store.read(pendingKey(id)));
    if (isDelivery(delivery) && (await isUnrecorded(store, delivery))) await store.remove(pendingKey(id));
    else if (isDelivery(delivery)) {
      this.#held.delete(id);
      const result = await attempt(this.sender, delivery);
      lane.failuresInARow = result.kind === "retry" ? lane.failuresInARow + 1 : 0;
      if (result.kind === "retry") return this.#keep(result.next);
      this.counts[result.kind] += 1;
      await store.remove(pendingKey(id));
    }
    clearTimeout(this.#known.get(id));
    this.#known.delete(id);
    this.#held.delete(id);
  }
}

function pendingKey(id: string): string {
  return `${PENDING}${id}.json`;
}
