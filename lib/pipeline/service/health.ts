import { sleep } from "../../util/async.ts";
import { messageOf } from "../../util/errors.ts";
import type { Log } from "../context.ts";
import { HEALTH } from "../keys.ts";
import { jsonText, type Store } from "../store.ts";

/** How long an answer stands, however often it is asked for. A write leaves a version behind in some buckets, so it is rarer. */
const KEPT_MS = { reach: 3000, write: 30_000 };
const PATIENCE_MS = 8000;

interface HealthOptions {
  /** Throws unless the store can be read. */
  reach(): Promise<unknown>;
  /** The store that is to take writes. Without it nothing is written. */
  readonly writesTo: Pick<Store, "write"> | undefined;
  readonly log: Log;
}

/** Whether the store can be reached and written. It asks only when it is asked itself, and during an outage. */
export class StoreHealth {
  /** As it was last found. Undefined while all is well. */
  problem: string | undefined;
  /** Called when an outage has ended. */
  onRecovery: () => void = () => {};
  #isReachable = false;
  /** The probe under way. It may outlast the answer that was waited for, and no other starts meanwhile. */
  #answer: Promise<void> | undefined;
  readonly #askedAt = { reach: Number.NEGATIVE_INFINITY, write: Number.NEGATIVE_INFINITY };
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly options: HealthOptions) {}

  /** The problem, if there is one. */
  async check(): Promise<string | undefined> {
    if (!this.#answer && performance.now() - this.#askedAt.reach >= KEPT_MS.reach) this.#answer = this.#probeInTime();
    await this.#answer;
    return this.problem;
  }

  /** Some work has failed, and the store may be why. */
  suspect(): void {
    this.#askedAt.write = Number.NEGATIVE_INFINITY;
    // An answer from before the failure may still stand.
    void this.check().then(() => this.#checkLater());
  }

  async untilReachable(): Promise<void> {
    for (await this.check(); !this.#isReachable; await this.check()) await sleep(KEPT_MS.reach / 10);
  }

  #probeInTime(): Promise<void> {
    return new Promise((answered) => {
      const late = setTimeout(() => {
        this.#note(`The store has not answered for ${PATIENCE_MS / 1000} seconds.`);
        answered();
      }, PATIENCE_MS);
      void this.#probe().then((problem) => {
        clearTimeout(late);
        this.#askedAt.reach = performance.now();
        this.#answer = undefined;
        this.#note(problem);
        if (problem) this.#checkLater();
        answered();
      });
    });
  }

  async #probe(): Promise<string | undefined> {
    const { reach, writesTo } = this.options;
    let step = "reached";
    try {
      this.#isReachable = false;
      await reach();
      this.#isReachable = true;
      if (!this.problem && performance.now() - this.#askedAt.write < KEPT_MS.write) return undefined;
      step = "written";
      this.#askedAt.write = performance.now();
      await writesTo?.write(HEALTH, jsonText({ schemaVersion: 1, writtenAt: new Date().toISOString() }));
      return undefined;
    } catch (error) {
      return `The store cannot be ${step}: ${messageOf(error).replace(/\.$/, "")}.`;
    }
  }

  #note(problem: string | undefined): void {
    const before = this.problem;
    this.problem = problem;
    if (problem && problem !== before)
      this.options.log("error", "The store does not work. It is tried again every few seconds.", { why: problem });
    if (problem || !before) return;
    this.options.log("info", "The store works again.");
    this.onRecovery();
  }

  #checkLater(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      // An answer that came meanwhile is too young for another probe.
      void this.check().then((problem) => problem && this.#checkLater());
    }, KEPT_MS.reach + 10).unref();
  }
}
