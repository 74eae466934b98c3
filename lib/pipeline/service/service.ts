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
import type { EventSource } from "./events.ts";
import { FileList } from "./file-list.ts";
import { Lanes, type RunLong } from "./lanes.ts";
import { SetTimers } from "./set-timers.ts";
import { differences, load } from "./survey.ts";

const AT_ONCE = { sweep: 4, looks: 8 };
const HOUR = 3_600_000;
const NIGHTLY_AT_UTC = 3 * HOUR;
/** The listing that finds what no event told of, as on a network mount. It takes at most one part in 50 of the time. */
const CATCH_UP = { everyMs: 60_000, restFactor: 50 };

export interface ServiceOptions {
  readonly source: EventSource;
  /** The part of the archive that it looks after. */
  readonly prefix: string;
  onOutcome(key: string, outcome: Outcome): void;
  /** A data set has a new verdict. */
  onSet?(verdict: Verdict): void;
  onSwept(report: Report): void;
}

/** The pipeline as one process over any store: events from a source, a sweep at start and each night, and the webhooks. */
export class Service {
  readonly list: FileList;
  readonly sets: SetTimers;
  /** The ETags of the manifests in the last listing, which have no sidecars to show a change by. */
  readonly #manifests = new Map<string, string>();
  readonly #lanes = new Lanes();
  readonly #looks = limiter(AT_ONCE.looks);
  readonly #alone = oneAtATime();
  /** The keys whose check, or whose look at the stamps, is queued and has not begun. */
  readonly #queued = { checks: new Set<string>(), looks: new Set<string>() };
  #timer: NodeJS.Timeout | undefined;
  #sweptNight: number | undefined;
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
      sidecarChanged: (key) => void (isSetKey(key) ? this.sets.look(folderOf(key)) : this.#look(key)),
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
    void this.#keepUp();
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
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

  /** The sidecars of a file, if they are about it as it is now. */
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
    await this.#run(key, () => this.#lanes.run(work, isWhole)).catch(
      this.#complaint("A file's sidecars could not be read or written.", key),
    );
    this.sets.touch(folderOf(key));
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

  async #keepUp(): Promise<void> {
    let rest = CATCH_UP.everyMs;
    try {
      const night = Math.floor((Date.now() - NIGHTLY_AT_UTC) / (24 * HOUR));
      if (this.#sweptNight !== undefined) await this.pipeline.outbox.resume();
      if (night === this.#sweptNight) rest = Math.max(rest, (await this.#catchUp()) * CATCH_UP.restFactor);
      else await this.#sweep();
      this.#sweptNight = night;
    } catch (error) {
      this.#complaint("The sweep failed, and will be tried again.")(error);
    }
    if (!this.#isClosed) this.#timer = setTimeout(() => this.#keepUp(), rest);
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
    this.options.onSwept(await runSweep(this.pipeline, plan, { width: AT_ONCE.sweep, perform, performSet }));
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
    return (error) => this.pipeline.log("error", message, { key, ...errorFacts(error) });
  }
}
