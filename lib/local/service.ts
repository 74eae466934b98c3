import type { Pipeline } from "../pipeline/context.ts";
import { haveCompanionsChanged } from "../pipeline/reminders.ts";
import { type Outcome, settle } from "../pipeline/settle.ts";
import { isWanted, listingPages } from "../pipeline/sweep/listing.ts";
import type { Report } from "../pipeline/sweep/report.ts";
import { revalidate } from "../pipeline/sweep/revalidate.ts";
import { runSweep } from "../pipeline/sweep/run.ts";
import { planSweep, type Task } from "../pipeline/sweep/staleness.ts";
import type { StoredOutbox } from "../pipeline/webhooks/stored-outbox.ts";
import { limiter, oneAtATime } from "../util/async.ts";
import { messageOf } from "../util/errors.ts";
import { ArchiveIndex } from "./archive-index.ts";
import type { FolderStore } from "./folder-store.ts";
import { FolderWatcher } from "./watcher.ts";

/** The sweep has lanes of its own, so that a backlog never delays an upload. */
const AT_ONCE = { uploads: 8, sweep: 4 };
const HOUR = 3_600_000;
const NIGHTLY_AT_UTC = 3 * HOUR;
/** The listing that finds what no event told of, as on a network mount. It takes at most one part in 50 of the time. */
const CATCH_UP = { everyMs: 60_000, restFactor: 50 };

export interface FolderPipeline extends Pipeline {
  readonly store: FolderStore;
  readonly outbox: StoredOutbox;
}

export interface ServiceEvents {
  outcome(key: string, outcome: Outcome): void;
  swept(report: Report): void;
}

/** The pipeline over a folder: events from the watcher, a sweep at start and each night, and the webhooks. */
export class FolderService {
  readonly index: ArchiveIndex;
  readonly #watcher: FolderWatcher;
  readonly #inTurn = limiter(AT_ONCE.uploads);
  readonly #alone = oneAtATime();
  #timer: NodeJS.Timeout | undefined;
  #sweptNight: number | undefined;
  #isClosed = false;

  constructor(
    readonly pipeline: FolderPipeline,
    private readonly events: ServiceEvents,
  ) {
    this.index = new ArchiveIndex(pipeline);
    this.#watcher = new FolderWatcher(
      pipeline.store,
      {
        settled: (key) => this.check(key),
        verdictChanged: (key) => void this.#verdictChanged(key),
        folderGone: (prefix) => this.index.dropFolder(prefix),
      },
      pipeline.log,
    );
  }

  start(): void {
    this.index.load().catch((error: unknown) => this.#complain("The verdicts could not be read for the page.", error));
    void this.#keepHouse();
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#watcher.close();
    this.pipeline.outbox.close();
  }

  /** Handles an upload or a deletion. `isWhole` spares the wait for a file that is known to be complete. */
  check(key: string, isWhole = false): void {
    const accepts = () => isWhole || !this.#watcher.isRestless(key);
    this.#inTurn(() => this.#run(key, () => settle(this.pipeline, key, { cause: "event", accepts })))
      .then(() =>
        Promise.all(this.index.dependentsOf(key).map((dependent) => this.#checkIfCompanionsChanged(dependent))),
      )
      .catch((error: unknown) => this.#complain("A file's sidecars could not be read or written.", error, key));
  }

  async #run(key: string, work: () => Promise<Outcome>): Promise<Outcome> {
    const before = this.index.row(key)?.checkedAt;
    const outcome = await this.#alone(key, work);
    if (outcome.kind === "nothing") return outcome;
    await this.index.refresh(key);
    if (this.index.row(key)?.checkedAt !== before) this.events.outcome(key, outcome);
    return outcome;
  }

  async #checkIfCompanionsChanged(key: string): Promise<void> {
    const verdict = await this.index.verdict(key);
    if (verdict && !this.#watcher.isRestless(key) && (await haveCompanionsChanged(this.pipeline.store, key, verdict)))
      this.check(key);
  }

  async #verdictChanged(key: string): Promise<void> {
    if (!(await this.index.refresh(key)) && isWanted(this.pipeline, key) && !this.#watcher.isRestless(key))
      this.#watcher.touch(key);
  }

  async #keepHouse(): Promise<void> {
    let rest = CATCH_UP.everyMs;
    try {
      await this.pipeline.outbox.resume();
      const night = Math.floor((Date.now() - NIGHTLY_AT_UTC) / (24 * HOUR));
      if (night === this.#sweptNight) rest = Math.max(rest, (await this.#catchUp()) * CATCH_UP.restFactor);
      else await this.#sweep();
      this.#sweptNight = night;
    } catch (error) {
      this.#complain("The sweep failed, and will be tried again.", error);
    }
    if (!this.#isClosed) this.#timer = setTimeout(() => this.#keepHouse(), rest);
  }

  async #sweep(): Promise<void> {
    const plan = await planSweep(this.pipeline, { prefix: "" });
    const perform = async (task: Task): Promise<Outcome> =>
      this.#isClosed || (await this.#watcher.takesOver(task.key))
        ? { kind: "nothing" }
        : this.#run(task.key, () => revalidate(this.pipeline, plan, task));
    this.events.swept(await runSweep(this.pipeline, plan, { width: AT_ONCE.sweep, perform }));
  }

  /** Returns the milliseconds that it took. */
  async #catchUp(): Promise<number> {
    const started = Date.now();
    for await (const { tasks } of listingPages(this.pipeline, {
      started: new Date(started).toISOString(),
      rulesetSince: 0,
      prefix: "",
    })) {
      for (const { key, why } of tasks)
        if ((why === "stale" || why === "orphan") && !this.#watcher.isRestless(key)) this.#watcher.touch(key);
    }
    return Date.now() - started;
  }

  #complain(message: string, error: unknown, key?: string): void {
    this.pipeline.log("error", message, { key, error: messageOf(error) });
  }
}
