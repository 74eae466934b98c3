// The data sets of the service: a timer for each that is due, and the last record of each for the page.
import type { Verdict } from "../../engine/schemas.ts";
import { LONGEST_TIMER_MS, limiter, oneAtATime } from "../../util/async.ts";
import type { Pipeline } from "../context.ts";
import { errorFacts } from "../log.ts";
import { quietMsOf, setsAbove } from "../sets/nesting.ts";
import type { SetRecord } from "../sets/records.ts";
import { settleSet } from "../sets/settle-set.ts";

/** A file's own check starts the timer again, so this is only in case that never ends. */
const FOR_VERDICTS = { everyMs: 60_000, forMs: 3_600_000 };
const AFTER_AN_ERROR_MS = 300_000;
/** However short the policy's wait, a burst of uploads is not judged after each. */
const LEAST_QUIET_MS = 200;

export class SetTimers {
  /** By folder. */
  readonly records = new Map<string, SetRecord>();
  readonly #timers = new Map<string, NodeJS.Timeout>();
  readonly #alone = oneAtATime();
  readonly #inTurn = limiter(2);
  #isClosed = false;

  /** `onChange` is given the verdict if one was written. */
  constructor(
    private readonly pipeline: Pipeline,
    private readonly prefix: string,
    private readonly onChange: (verdict: Verdict | undefined) => void,
  ) {}

  /** Something in the folder has changed, so the wait begins again. */
  touch(folder: string): void {
    const quietMs = quietMsOf(this.pipeline.policy, folder);
    if (quietMs !== undefined) this.#wait(folder, Math.max(quietMs, LEAST_QUIET_MS), Date.now());
  }

  /** Settles a set now, unless it is due anyway. */
  async look(folder: string): Promise<void> {
    if (!this.#timers.has(folder)) await this.#run(folder, Date.now());
  }

  isDue(folder: string): boolean {
    return this.#timers.has(folder);
  }

  close(): void {
    this.#isClosed = true;
    for (const timer of this.#timers.values()) clearTimeout(timer);
  }

  #wait(folder: string, waitMs: number, since: number): void {
    clearTimeout(this.#timers.get(folder));
    if (this.#isClosed || !folder.startsWith(this.prefix)) return;
    const fire = () => this.#timers.delete(folder) && this.#run(folder, since);
    this.#timers.set(folder, setTimeout(fire, Math.min(LONGEST_TIMER_MS, waitMs)));
  }

  #run(folder: string, since: number): Promise<void> {
    const again = (waitMs: number) =>
      void (this.#timers.has(folder) || this.#wait(folder, Math.max(waitMs, LEAST_QUIET_MS), since));
    const work = async () => {
      if (this.#isClosed || this.#timers.has(folder)) return;
      const waitsForVerdicts = Date.now() - since < FOR_VERDICTS.forMs;
      const outcome = await settleSet(this.pipeline, folder, { waitsForQuiet: true, waitsForVerdicts });
      if (outcome.kind === "early") return again(outcome.waitMs);
      if (outcome.kind === "pending") return again(FOR_VERDICTS.everyMs);
      const before = this.records.get(folder)?.checkedAt;
      if (outcome.kind === "judged") this.records.set(folder, outcome.record);
      else this.records.delete(folder);
      if (this.records.get(folder)?.checkedAt !== before)
        this.onChange("verdict" in outcome ? outcome.verdict : undefined);
      for (const outer of await setsAbove(this.pipeline, folder)) void this.look(outer);
    };
    return this.#alone(folder, () => this.#inTurn(work)).catch((error: unknown) => {
      this.pipeline.log("error", "A data set could not be judged, and will be tried again.", {
        key: folder,
        ...errorFacts(error),
      });
      again(AFTER_AN_ERROR_MS);
    });
  }
}
