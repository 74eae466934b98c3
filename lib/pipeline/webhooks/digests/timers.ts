// The digests of one process: a timer for each that has entries. The store tells whether one is due.
import { LONGEST_TIMER_MS, oneAtATime } from "../../../util/async.ts";
import { errorFacts } from "../../log.ts";
import type { Delivery } from "../delivery.ts";
import { type Digester, settleDigest } from "./seal.ts";
import { addEntry, type Digest, nameOf, openDigests } from "./waiting.ts";

/** A run that was killed left its burst unfinished, so the next gets this long to go on with it. */
const AFTER_A_START_MS = 60_000;
const AFTER_AN_ERROR_MS = 30_000;

export class DigestTimers {
  /** By name. One without a timer is being settled. */
  readonly #open = new Map<string, { digest: Digest; timer?: NodeJS.Timeout }>();
  readonly #failed = new Set<string>();
  readonly #alone = oneAtATime();
  #isClosed = false;

  constructor(private readonly digester: Digester) {}

  /** How many could not be made at their last attempt. */
  get failed(): number {
    return this.#failed.size;
  }

  async add(delivery: Delivery): Promise<void> {
    const digest = await addEntry(this.digester.store, delivery);
    this.#wait(digest, digest.quietMs);
  }

  /** Takes up what an earlier run or another process left. */
  async resume(): Promise<void> {
    for await (const digest of openDigests(this.digester.store))
      this.#wait(digest, Math.min(digest.quietMs, AFTER_A_START_MS));
  }

  /** Queues those that are due, or with `now` all. */
  async flush(now: boolean): Promise<void> {
    for (const { digest } of [...this.#open.values()]) await this.#settle(digest, now);
  }

  close(): void {
    this.#isClosed = true;
    for (const { timer } of this.#open.values()) clearTimeout(timer);
  }

  #wait(digest: Digest, waitMs: number): void {
    if (this.#isClosed || this.#open.get(nameOf(digest))?.timer) return;
    const timer = setTimeout(() => this.#settle(digest, false), Math.min(LONGEST_TIMER_MS, waitMs)).unref();
    this.#open.set(nameOf(digest), { digest, timer });
  }

  #settle(digest: Digest, now: boolean): Promise<void> {
    const name = nameOf(digest);
    return this.#alone(name, async () => {
      clearTimeout(this.#open.get(name)?.timer);
      this.#open.set(name, { digest });
      this.#failed.delete(name);
      const waitMs = await settleDigest(this.digester, digest, { now }).catch((error: unknown) => {
        this.digester.log("error", "A digest could not be made, and will be tried again.", errorFacts(error));
        this.#failed.add(name);
        return AFTER_AN_ERROR_MS;
      });
      // An entry that came meanwhile has set a timer, for a whole span.
      const { timer } = this.#open.get(name) ?? {};
      if (timer && waitMs === undefined) return;
      clearTimeout(timer);
      this.#open.delete(name);
      if (waitMs !== undefined) this.#wait(digest, waitMs);
    });
  }
}
