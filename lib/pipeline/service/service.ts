import type { Verdict } from "../../engine/schemas.ts";
import { limiter, oneAtATime } from "../../util/async.ts";
import { takeTurn } from "../../util/turns.ts";
import type { Pipeline } from "../context.ts";
import { stampsOf } from "../index/row.ts";
import { folderOf, isSetKey } from "../keys.ts";
import { errorFacts } from "../log.ts";
import { haveCompanionsChanged } from "../provisional.ts";
import { type Outcome, settle } from "../settle.ts";
import { sidecarsOf } from "../sidecars.ts";
import { fileAt, readState, type State } from "../state.ts";
import type { Report } from "../sweep/report.ts";
import { revalidate } from "../sweep/revalidate.ts";
import { runSweep } from "../sweep/run.ts";
import { isOutdated, planSweep, type Task } from "../sweep/staleness.ts";
import type { StoredOutbox } from "../webhooks/stored-outbox.ts";
import type { EventSource, SidecarChange } from "./events.ts";
import { FileList } from "./file-list.ts";
import type { StoreHealth } from "./health.ts";
import { Lanes, type RunLong } from "./lanes.ts";
import type { LiveArchive } from "./live-archive.ts";
import { Repeater } from "./repeater.ts";
import { SetTimers } from "./set-timers.ts";
import { differences, load } from "./survey.ts";

const AT_ONCE = { sweep: 4, looks: 8 };
const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const NIGHTLY_AT_UTC = 3 * HOUR;
/** The listing that finds what no event told of, as on a network mount. Unless its rest is given, it takes at most one part in 50 of the time. */
const CATCH_UP = { everyMs: 60_000, restFactor: 50 };
const SECOND_TRY_MS = 15_000;

interface ServiceOptions {
  readonly source: EventSource;
  /** The part of the archive that it looks after. */
  readonly prefix: string;
  /** The rest between two listings. */
  readonly pollMs?: number | undefined;
  /** How many files a sweep checks at once. */
  readonly sweepWidth?: number;
  /** With it, listings pause while the store is down, and a sweep follows. */
  readonly health?: StoreHealth;
  onOutcome(key: string, outcome: Outcome): void;
  /** A data set has a new verdict. */
  onSet?(verdict: Verdict): void;
  onSwept(report: Report): void;
}

/** The pipeline as one process over any store: events from a source, a sweep at start and each night, and the webhooks. */
export class Service implements LiveArchive {
  readonly list: FileList;
  readonly sets: SetTimers;
  /** The ETags of the manifests in the last listing, which have no sidecars to show a change by. */
  readonly #manifests = new Map<string, string>();
  readonly #lanes = new Lanes();
  readonly #looks = limiter(AT_ONCE.looks);
  readonly #alone = oneAtATime();
  /** The keys whose check, or whose look at the stamps, is queued and has not begun. */
  readonly #queued = { checks: new Set<string>(), looks: new Set<string>() };
  /** The keys whose check the store has failed, with the timer of their second try. */
  readonly #secondTries = new Map<string, NodeJS.Timeout>();
  readonly #listings = new Repeater(() => this.#keepUp());
  #sweptNight: number | undefined;
  /** Each ends with a sweep. */
  readonly #outages = { ended: 0, swept: 0 };
  #isClosed = false;

  constructor(
    readonly pipeline: Pipeline & { readonly outbox: StoredOutbox },
    private readonly options: ServiceOptions,
  ) {
    this.list = new FileList(pipeline.policy);
    this.sets = new SetTimers(pipeline, options.prefix, (verdict) => {
      this.list.version += 1;
      if (verdict) options.onSet?.(verdict);
    });
  }

  get prefix(): string {
    return this.options.prefix;
  }

  async start(): Promise<void> {
    await this.options.source.start({
      settled: (key) => this.check(key),
      sidecarChanged: (key, change) =>
        void (isSetKey(key) ? this.sets.look(folderOf(key)) : this.#lookIfNews(key, change)),
      folderChanged: (folder) => {
        if (this.sets.records.has(folder)) this.sets.touch(folder);
        for (const key of this.list.keys(folder)) void this.#look(key);
      },
    });
    await this.pipeline.outbox.resume().catch(this.#complaint("The pending webhooks could not be read."));
    await load(this.pipeline, this.prefix, this.list).catch(
      this.#complaint("The verdicts could not be read for the page."),
    );
    this.list.isLoading = false;
    this.list.version += 1;
    if (this.options.health)
      this.options.health.onRecovery = () => {
        this.#outages.ended += 1;
        this.#listings.hurry();
      };
    this.#listings.start();
  }

  close(): void {
    this.#isClosed = true;
    this.#listings.close();
    for (const timer of this.#secondTries.values()) clearTimeout(timer);
    this.sets.close();
    this.options.source.close();
    this.pipeline.outbox.close();
  }

  /** Handles an upload or a deletion. `isWhole` spares the wait for a file that is known to be complete. */
  check(key: string, isWhole = false): void {
    void this.#queueCheck(key, isWhole).then(() => {
      for (const dependent of this.list.dependentsOf(key))
        if (!this.options.source.isPending(dependent)) void this.#queueCheck(dependent, false);
    });
  }

  async sidecarsOf(key: string): Promise<State["believed"]> {
    return (await readState(this.pipeline, key, this.list.lastVerdict(key))).believed;
  }

  async #queueCheck(key: string, isWhole: boolean): Promise<void> {
    const { checks } = this.#queued;
    if (!isWhole && checks.has(key)) return;
    checks.add(key);
    const work = (runLong: RunLong) => {
      checks.delete(key);
      return this.#checkIfStale(key, isWhole, runLong);
    };
    const outcome = await this.#run(key, () => this.#lanes.run(work, isWhole)).catch(
      this.#complaint("A file's sidecars could not be read or written.", key),
    );
    this.#noteTry(key, !outcome || ("row" in outcome && outcome.row.reason === "unreachable"));
    this.sets.touch(folderOf(key));
  }

  /** A moment's fault of the store must not leave a file until the next listing, or unchecked until the night. */
  #noteTry(key: string, hasFailed: boolean): void {
    clearTimeout(this.#secondTries.get(key));
    const wasSecond = this.#secondTries.delete(key);
    if (hasFailed && !wasSecond && !this.#isClosed)
      this.#secondTries.set(
        key,
        setTimeout(() => this.check(key), SECOND_TRY_MS),
      );
  }

  async #checkIfStale(key: string, isWhole: boolean, runLong: RunLong): Promise<Outcome> {
    if (this.#isClosed) return { kind: "nothing" };
    const { store, policy } = this.pipeline;
    const last = this.list.lastVerdict(key);
    const state = await readState(this.pipeline, key, last);
    const row = state.believed?.row;
    // In the file's own tick of the clock, the verdict may be that of an earlier upload of the same bytes.
    const isLater = state.sidecars.written > (state.file?.modified ?? 0);
    if (row && isLater && !row.wasInterrupted && !isOutdated(policy, row)) {
      if (!(await haveCompanionsChanged(store, key, row.companions))) return { kind: "current", row };
    }
    if (!row) this.list.doubt(key);
    const accepts = () => isWhole || !this.options.source.isPending(key);
    return settle(this.pipeline, key, { cause: "event", last, accepts, runLong }, state);
  }

  /** Runs one piece of work on a key at a time, and notes its outcome. */
  #run(key: string, work: () => Promise<Outcome>): Promise<Outcome> {
    return this.#alone(key, async () => {
      const outcome = await work();
      if ("row" in outcome) this.list.set(outcome.row);
      else if (outcome.kind !== "nothing") this.list.delete(key);
      const isWritten = outcome.kind === "checked" && outcome.row.checkedAt === outcome.verdict.checkedAt;
      if (isWritten || outcome.kind === "removed") this.options.onOutcome(key, outcome);
      return outcome;
    });
  }

  /** The event of a sidecar that this service wrote may come before the work that wrote it has ended. */
  async #lookIfNews(key: string, change: SidecarChange | undefined): Promise<void> {
    const isKnown = async () => change && this.list.lastVerdict(key)?.stamps[change.which] === change.etag;
    if (!change || !(await this.#alone(key, isKnown))) await this.#look(key);
  }

  /** Takes a file off the page, and has it settled, unless it and its sidecars are as the list has them. */
  async #look(key: string): Promise<void> {
    const { checks, looks } = this.#queued;
    if (looks.has(key) || checks.has(key)) return;
    looks.add(key);
    const { store } = this.pipeline;
    const { source } = this.options;
    const look = async () => {
      looks.delete(key);
      await takeTurn();
      const keys = sidecarsOf(store, key);
      const [file, verdict, metadata] = await Promise.all([
        fileAt(this.pipeline, key),
        store.head(keys.verdict),
        store.head(keys.metadata),
      ]);
      if (this.list.shows(key, stampsOf(store, file, { verdict: verdict?.etag, metadata: metadata?.etag }))) return;
      this.list.doubt(key);
      if ((file || verdict || metadata || this.list.lastVerdict(key)) && !source.isPending(key)) source.touch(key);
    };
    await this.#alone(key, () => this.#looks(look)).catch(this.#complaint("A file could not be looked at.", key));
  }

  /** Sweeps or lists, whichever is due, and gives the rest that follows. */
  async #keepUp(): Promise<number> {
    const { pollMs, health } = this.options;
    let rest = pollMs ?? CATCH_UP.everyMs;
    if (health?.problem) return rest;
    const [night, { ended, swept }] = [Math.floor((Date.now() - NIGHTLY_AT_UTC) / DAY), this.#outages];
    try {
      if (this.#sweptNight !== undefined || ended > 0) await this.pipeline.outbox.resume();
      if (night !== this.#sweptNight || ended > swept) await this.#sweep();
      else if (pollMs === undefined) rest = Math.max(rest, (await this.#catchUp()) * CATCH_UP.restFactor);
      else await this.#catchUp();
      [this.#sweptNight, this.#outages.swept] = [night, ended];
    } catch (error) {
      this.#complaint("The sweep failed, and will be tried again.")(error);
      return Math.min(rest, CATCH_UP.everyMs);
    }
    return Math.min(rest, (night + 1) * DAY + NIGHTLY_AT_UTC - Date.now());
  }

  async #sweep(): Promise<void> {
    const plan = planSweep({ prefix: this.prefix });
    const perform = async ({ key, ...task }: Task): Promise<Outcome> =>
      this.#isClosed || (await this.options.source.takesOver(key))
        ? { kind: "nothing" }
        : this.#run(key, () =>
            revalidate(this.pipeline, plan, { key, ...task, last: this.list.lastVerdict(key) ?? task.last }),
          );
    const performSet = (folder: string) => this.sets.look(folder);
    const { sweepWidth: width = AT_ONCE.sweep, health } = this.options;
    const report = await runSweep(this.pipeline, plan, { width, perform, performSet });
    if (!report.complete) health?.suspect();
    // The page shows the report.
    this.list.version += 1;
    this.options.onSwept(report);
  }

  /** Returns the milliseconds that it took. */
  async #catchUp(): Promise<number> {
    const started = Date.now();
    for await (const key of differences(this.pipeline, this.prefix, this.list, this.#manifests)) {
      if (this.pipeline.policy.ignores(key)) void this.sets.look(folderOf(key));
      if (!this.options.source.isPending(key)) void this.#look(key);
    }
    return Date.now() - started;
  }

  #complaint(message: string, key?: string): (error: unknown) => void {
    return (error) => {
      this.pipeline.log("error", message, { key, ...errorFacts(error) });
      this.options.health?.suspect();
    };
  }
}
