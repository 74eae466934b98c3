import { inParallel, LONGEST_TIMER_MS, oneAtATime, sleep } from "../../util/async.ts";
import { messageOf } from "../../util/errors.ts";
import { grouped } from "../../util/words.ts";
import { DEAD, DISABLED, PENDING } from "../keys.ts";
import { entriesOf, jsonOf, jsonText } from "../store.ts";
import { isUnrecorded } from "./awaited.ts";
import { type Delivery, type Held, isDelivery, type Outbox } from "./delivery.ts";
import { DigestTimers } from "./digests/timers.ts";
import { awaitTurn, isPaced } from "./pace.ts";
import { post } from "./post.ts";
import { attempt, type Sender } from "./sender.ts";

/** How long a delivery that was never released waits, before the store is asked whether its verdict was written. */
const HOLD_MS = 5000;
const TIMER_SLACK_MS = 50;
const AT_ONCE_TO_ONE_ENDPOINT = 4;
const AFTER_A_STORE_ERROR_MS = 30_000;
/** A command that has more Slack messages than this left says why it does not end. */
const WORTH_A_WORD = 10;

/** The lane of the entries for digests, which go only as far as the store. */
const ENTRIES = "entries";

/** What is kept in memory of a delivery. */
type Scheduled = Pick<Delivery, "id" | "subscriber" | "notBefore" | "awaits" | "digestMs">;

/** The due deliveries of one endpoint. Each has its own, so that one that is dead delays no other. */
interface Lane {
  /** The subscriber's id, or `ENTRIES`. */
  readonly name: string;
  readonly isPaced: boolean;
  readonly due: Map<string, Scheduled>;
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
  readonly #digests: DigestTimers;
  /** When the last of the holds ends that another run left. */
  #heldUntil = 0;
  /** A replay is no burst of checks, so its end says nothing of when a digest is due. */
  #endsBurst = true;

  constructor(private readonly sender: Sender) {
    const { store, policy, log } = sender;
    this.#digests = new DigestTimers({ store, policy, log, outbox: this });
  }

  /** Deliveries that have been neither made nor given up. */
  get waiting(): number {
    return this.#known.size + this.#digests.failed;
  }

  async hold(deliveries: readonly Delivery[]): Promise<Held> {
    const fresh = deliveries.filter(({ id }) => !this.#known.has(id) || this.#held.has(id));
    const forAll = async (act: (delivery: Delivery) => Promise<void>) => {
      for (const delivery of fresh) await this.#alone(delivery.id, () => act(delivery));
    };
    await forAll((delivery) => this.#keep({ ...delivery, notBefore: Date.now() + HOLD_MS }));
    return {
      // They are written again, since they may have been dropped meanwhile, here or by another process.
      release: () => forAll((each) => (each.digestMs ? this.#pass(each) : this.#keep({ ...each, awaits: undefined }))),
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
      if (isDelivery(delivery) && key === pendingKey(delivery.id)) {
        this.#schedule(delivery);
        if (delivery.attempts === 0) this.#heldUntil = Math.max(this.#heldUntil, delivery.notBefore);
      } else if (stored) log("warn", "A file among the pending webhooks is not one.", { key });
    });
    await this.#digests.resume();
  }

  /** Enables every endpoint again, and gives each dead letter a new start under its old id. Returns their number. */
  async replay(): Promise<number> {
    const { store } = this.sender;
    let count = 0;
    this.#endsBurst = false;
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

  /**
   * Tries what is due, and the digests, since their burst is over. It leaves an endpoint alone once that keeps failing, and
   * then closes. The rest stays in the store.
   */
  async drain(): Promise<void> {
    this.#state = "draining";
    const heldMs = Math.min(HOLD_MS, this.#heldUntil - Date.now());
    if (heldMs > -TIMER_SLACK_MS && this.#known.size > 0) await sleep(heldMs + TIMER_SLACK_MS);
    while (this.#lanes.get(ENTRIES)?.running) await Promise.race(this.#running);
    await this.#digests.flush(this.#endsBurst);
    for (const { isPaced, due } of this.#lanes.values()) {
      const message = `Slack takes one message a second, and has ${grouped(due.size)} more to come. With \`digest\` in the policy it would get one.`;
      if (isPaced && due.size > WORTH_A_WORD) this.sender.log("info", message);
    }
    while (this.#running.size > 0) await Promise.all(this.#running);
    this.close();
  }

  close(): void {
    this.#state = "closed";
    this.#digests.close();
    for (const timer of this.#known.values()) clearTimeout(timer);
  }

  async #keep(delivery: Delivery): Promise<void> {
    await this.sender.store.write(pendingKey(delivery.id), jsonText(delivery));
    this.#schedule(delivery);
  }

  #schedule({ id, subscriber, notBefore, awaits, digestMs }: Scheduled): void {
    const scheduled = { id, subscriber, notBefore, awaits, digestMs };
    if (awaits) this.#held.add(id);
    else this.#held.delete(id);
    clearTimeout(this.#known.get(id));
    const wait = Math.min(LONGEST_TIMER_MS, notBefore - Date.now());
    this.#known.set(id, wait > 0 ? setTimeout(() => this.#schedule(scheduled), wait).unref() : undefined);
    if (wait > 0) return;
    const lane = this.#laneOf(digestMs ? ENTRIES : subscriber);
    lane.due.set(id, scheduled);
    this.#advance(lane);
  }

  #laneOf(name: string): Lane {
    const lane = this.#lanes.get(name) ?? {
      name,
      isPaced: isPaced(this.sender.policy, name),
      due: new Map(),
      running: 0,
      failuresInARow: 0,
    };
    this.#lanes.set(name, lane);
    return lane;
  }

  #advance(lane: Lane): void {
    if (this.#state === "closed" || (this.#state === "draining" && lane.failuresInARow >= AT_ONCE_TO_ONE_ENDPOINT))
      return;
    for (const [id, scheduled] of lane.due) {
      if (lane.running === (lane.isPaced ? 1 : AT_ONCE_TO_ONE_ENDPOINT)) return;
      lane.due.delete(id);
      lane.running += 1;
      const run = this.#alone(id, () => (lane.isPaced ? this.#deliverInTurn(id, lane) : this.#deliver(id, lane)))
        .catch((error: unknown) => {
          this.sender.log("error", "A pending webhook could not be read or updated.", { id, error: messageOf(error) });
          const awaits = this.#held.has(id) ? scheduled.awaits : undefined;
          this.#schedule({ ...scheduled, awaits, notBefore: Date.now() + AFTER_A_STORE_ERROR_MS });
        })
        .finally(() => {
          lane.running -= 1;
          this.#running.delete(run);
          this.#advance(lane);
        });
      this.#running.add(run);
    }
  }

  /** The delivery is read only in its turn, since another process may have made it meanwhile. */
  async #deliverInTurn(id: string, lane: Lane): Promise<void> {
    const endTurn = await awaitTurn(this.sender.store, lane.name);
    let hasPosted = false;
    const noting: typeof post = (request) => {
      hasPosted = true;
      return (this.sender.post ?? post)(request);
    };
    try {
      if (this.#state !== "closed") await this.#deliver(id, lane, { ...this.sender, post: noting });
    } finally {
      await endTurn(hasPosted);
    }
  }

  async #deliver(id: string, lane: Lane, sender = this.sender): Promise<void> {
    const { store } = sender;
    const delivery = jsonOf<Delivery>(await store.read(pendingKey(id)));
    if (!isDelivery(delivery)) return this.#forget(id);
    if (await isUnrecorded(store, delivery)) return this.#remove(id);
    if (delivery.digestMs) return this.#pass(delivery);
    this.#held.delete(id);
    const result = await attempt(sender, delivery);
    lane.failuresInARow = result.kind === "retry" ? lane.failuresInARow + 1 : 0;
    if (result.kind === "retry") return this.#keep(result.next);
    this.counts[result.kind] += 1;
    await this.#remove(id);
  }

  /** Hands an entry whose verdict is written on to its digest. */
  async #pass(delivery: Delivery): Promise<void> {
    await this.#digests.add(delivery);
    await this.#remove(delivery.id);
  }

  async #remove(id: string): Promise<void> {
    await this.sender.store.remove(pendingKey(id));
    this.#forget(id);
  }

  #forget(id: string): void {
    clearTimeout(this.#known.get(id));
    this.#known.delete(id);
    this.#held.delete(id);
  }
}

function pendingKey(id: string): string {
  return `${PENDING}${id}.json`;
}
